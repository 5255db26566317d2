"""Checks a firm's chain from its first entry to its head."""

from dataclasses import dataclass

from ec6web.audit.models import Entry, Head


@dataclass(frozen=True)
class Verification:
    sound: int
    """How many entries, from the first, check out."""
    digest: str
    """Of the last of those."""
    fault: str = ""


def verify_chain(firm_id: int) -> Verification:
    # Read first, since others may add entries meanwhile.
    head = _head(firm_id)
    sound, digest = 0, ""
    for entry in Entry.objects.filter(firm=firm_id).iterator():
        if entry.number != sound + 1:
            return Verification(sound, digest, f"Entry {sound + 1} is missing.")
        if entry.previous != digest:
            return Verification(max(sound - 1, 0), "", f"Entry {entry.number} does not follow the one before it.")
        if entry.computed_digest() != entry.digest or (entry.number == head.number and entry.digest != head.digest):
            return Verification(sound, digest, f"Entry {entry.number} has been altered.")
        sound, digest = entry.number, entry.digest
    if sound < head.number:
        return Verification(sound, digest, f"Entry {sound + 1} is missing.")
    if sound > (last := _head(firm_id)).number:
        return Verification(last.number, last.digest, f"Entry {last.number + 1} lies beyond the end of the chain.")
    return Verification(sound, digest)


def _head(firm_id: int) -> Head:
    return Head.objects.filter(firm=firm_id).first() or Head()
