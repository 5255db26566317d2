"""The one addition that a seal allows: a person's signature in a field that was left empty."""

from dataclasses import dataclass
from datetime import UTC, datetime

from asn1crypto import parser
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import DEFAULT_DIFF_POLICY, ModificationLevel, SuspiciousModification
from pyhanko.sign.fields import MDPPerm, enumerate_sig_fields
from pyhanko.sign.validation import EmbeddedPdfSignature, SignatureCoverageLevel
from pyhanko.sign.validation.generic_cms import validate_sig_integrity

from reports.sealing.certificates import describe_certificate, from_asn1
from reports.sealing.revisions import Revision

# pyHanko lets a signer rewrite any metadata, but readers show these as the document's own.
DESCRIPTIVE_ENTRIES = ("/Title", "/Author", "/Subject", "/Keywords")


@dataclass(frozen=True)
class PersonalSignature:
    """As the signer describes it. Its certificate is never one that we vouch for."""

    field: str
    name: str
    fingerprint: str
    time: datetime | None
    """By the signer's own clock."""
    intact: bool


def personal_signatures(
    pdf: bytes, reader: PdfFileReader, seal: EmbeddedPdfSignature
) -> tuple[PersonalSignature, ...] | None:
    """In the order of signing. None unless each update since the seal is one signature, and nothing follows them."""
    later = [each for each in reader.embedded_signatures if each.field_name != seal.field_name]
    revisions = list(range(seal.signed_revision + 1, reader.xrefs.total_revisions))
    if not later or [each.signed_revision for each in later] != revisions or signed_length(later[-1]) != len(pdf):
        return None
    if not all(_adds_only_itself(each, reader) for each in later):
        return None
    return tuple(_described(each, pdf) for each in later)


def signed_length(signature: EmbeddedPdfSignature) -> int:
    return int(signature.byte_range[2] + signature.byte_range[3])


def holds(signature: EmbeddedPdfSignature) -> bool:
    """The mathematics alone: no dates, no trust and no network."""
    return all(validate_sig_integrity(signature.signer_info, signature.signer_cert, "data", signature.compute_digest()))


def _adds_only_itself(signature: EmbeddedPdfSignature, reader: PdfFileReader) -> bool:
    before = Revision(reader, signature.signed_revision - 1)
    after = Revision(reader, signature.signed_revision)
    empty_fields = {name for name, _, _ in enumerate_sig_fields(before, filled_status=False)}
    if (
        signature.field_name not in empty_fields
        or signature.sig_object_type != "/Sig"
        or signature.evaluate_signature_coverage() < SignatureCoverageLevel.ENTIRE_REVISION
        or _description(before) != _description(after)
        or before.bookmark_objects & reader.xrefs.explicit_refs_in_revision(after.revision)
    ):
        return False
    try:
        changes = DEFAULT_DIFF_POLICY.apply(before, after, doc_mdp=MDPPerm.FILL_FORMS)
    except SuspiciousModification:
        return False
    only_its_field = changes.changed_form_fields == {signature.field_name}
    return only_its_field and changes.modification_level <= ModificationLevel.FORM_FILLING


def _description(revision: Revision) -> list[str]:
    trailer = revision.trailer_view
    info = trailer["/Info"] if "/Info" in trailer else {}  # noqa: SIM401 (`get` would not follow a reference)
    return [str(info[entry]) if entry in info else "" for entry in DESCRIPTIVE_ENTRIES]


def _described(signature: EmbeddedPdfSignature, pdf: bytes) -> PersonalSignature:
    signer = describe_certificate(from_asn1(signature.signer_cert))
    time = signature.self_reported_timestamp
    _, gap_start, gap_end, _ = signature.byte_range
    container = signature.pkcs7_content[: parser.peek(signature.pkcs7_content)]
    padded = container.hex().ljust(gap_end - gap_start - 2, "0")
    intact = pdf[gap_start:gap_end].lower() == f"<{padded}>".encode() and holds(signature)
    return PersonalSignature(
        signature.field_name, signer.name, signer.fingerprint, time.astimezone(UTC) if time else None, intact
    )
