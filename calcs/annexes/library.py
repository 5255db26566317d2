"""The annexes on offer: the shipped ones and a firm's own, with its confirmations laid on."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from calcs.annexes.annex import Annex, NationalValue
from calcs.annexes.cells import key_of, split_key
from calcs.annexes.confirmations import Confirmation, confirmation_fault, with_recommended_corrections
from calcs.annexes.own import read_own_annex
from calcs.annexes.shipped import RECOMMENDED, shipped_annexes
from calcs.context import Context
from calcs.inputs.faults import Fault, Refused, fault
from calcs.inputs.messages import shown
from calcs.inputs.reading import read

MOST = {"annexes": 100, "confirmations": 20_000}
"""The keys of a project file that it reads, and the length of each."""

Data = dict[str, Any]


@dataclass
class Library:
    annexes: dict[str, Annex] = field(default_factory=dict)
    """By code. One with a fault, or on a base with a fault, is left out, so that nothing is designed to it."""
    unconfirmed: dict[str, Annex] = field(default_factory=dict)
    """Each annex before its own confirmations."""
    own: dict[str, Data] = field(default_factory=dict)
    confirmations: list[Data] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)

    def lineage(self, code: str) -> list[str]:
        """The code and those of its bases, down to the recommended values."""
        codes = [code]
        while (base := _word(self.own.get(codes[-1]), "base") or RECOMMENDED) not in codes:
            codes.append(base)
        return codes

    def faults_of(self, code: str) -> list[Fault]:
        owners = {_owner(other) for other in self.lineage(code)}
        return [] if code in self.annexes else [found for found in self.faults if found.owner in owners]

    def needed_by(self, code: str) -> Data:
        """The keys of a project file that designs to this annex. Bases come first."""
        lineage = self.lineage(code)
        confirmations = [entry for entry in self.confirmations if entry.get("annex") in lineage]
        if annex := self.annexes.get(code):
            used = {mark for value in annex.values for mark in value.confirmations}
            confirmations = [entry for entry in confirmations if (entry["annex"], entry.get("key")) in used]
        own = [self.own[other] for other in reversed(lineage) if other in self.own]
        return {key: entries for key, entries in zip(MOST, (own, confirmations), strict=True) if entries}


def read_library(data: Mapping[str, Any]) -> Library:
    """From the top of a project file. It keeps its faults, since a firm's other annexes are still of use."""
    return _Reader(data).library


class _Reader:
    def __init__(self, data: Mapping[str, Any]) -> None:
        self.library = Library()
        self._own: dict[str, tuple[int, Data]] = {}
        self._confirmations: dict[str, list[tuple[int, Data]]] = defaultdict(list)
        self._done: set[str] = set()
        for place, entry in self._entries(data, "annexes"):
            code = _word(entry, "code")
            if code and code not in self._own:
                self._own[code], self.library.own[code] = (place, entry), entry
                continue
            self._read_own(place, entry, None)
            if code:
                self._note([fault("code", f"another annex is already {shown(code)}.")], "annexes", place, code)
        for place, entry in self._entries(data, "confirmations"):
            self._confirmations[_word(entry, "annex")].append((place, entry))
        for code in (*shipped_annexes(), *self._own, *self._confirmations):
            self._build(code)

    def _entries(self, data: Mapping[str, Any], key: str) -> Iterator[tuple[int, Data]]:
        entries = data.get(key, [])
        if not isinstance(entries, list) or len(entries) > MOST[key]:
            self.library.faults.append(
                fault(key, f"must be a list of at most {MOST[key]} objects, not {shown(entries)}.")
            )
            return
        for place, entry in enumerate(entries):
            if isinstance(entry, dict):
                yield place, entry
            else:
                self.library.faults.append(fault((key, place), f"must be an object, not {shown(entry)}."))

    def _build(self, code: str) -> None:
        if code in self._done:
            return
        self._done.add(code)
        annex = self._own_annex(code) if code in self._own else self._shipped(code)
        if annex is not None:
            self.library.unconfirmed[code] = annex
        confirmed = self._confirmed(code, annex)
        if annex is not None and confirmed is not None:
            self.library.annexes[code] = annex.with_values(confirmed)

    def _shipped(self, code: str) -> Annex | None:
        annex, recommended = shipped_annexes().get(code), self.library.annexes.get(RECOMMENDED)
        if annex is None or code == RECOMMENDED or RECOMMENDED not in self._confirmations:
            return annex
        return recommended and with_recommended_corrections(annex, recommended)

    def _own_annex(self, code: str) -> Annex | None:
        place, entry = self._own[code]
        name, base = _word(entry, "base"), None
        if name in self._own and code in (circle := self.library.lineage(name)):
            names = " on ".join([code, *circle[: circle.index(code) + 1]])
            self._note([fault("base", f"an annex cannot rest on itself: {names}.")], "annexes", place, code)
        elif name in self._own or name in shipped_annexes():
            self._build(name)
            base = self.library.annexes.get(name)
            if base is None:
                # Only to name its own faults in the same pass.
                self._read_own(place, entry, self.library.unconfirmed.get(name))
                return None
            if name == RECOMMENDED:
                base = with_recommended_corrections(shipped_annexes()[RECOMMENDED], base)
        elif name:
            self._note([self._no_annex("base", name)], "annexes", place, code)
        return self._read_own(place, entry, base)

    def _read_own(self, place: int, entry: Data, base: Annex | None) -> Annex | None:
        try:
            own, annex = read_own_annex(entry, base)
        except Refused as refused:
            self._note(list(refused.faults), "annexes", place, _word(entry, "code"))
            return None
        if annex is not None:
            self.library.own[own.code] = own.as_data()
        return annex

    def _confirmed(self, code: str, annex: Annex | None) -> list[NationalValue] | None:
        """None if any of the annex's confirmations has a fault."""
        values, seen, before = [], set(), len(self.library.faults)
        for place, entry in self._confirmations.get(code, ()):
            faults, key = [], key_of(*split_key(_word(entry, "key")))
            if code and code not in self._own and code not in shipped_annexes():
                faults.append(self._no_annex("annex", code))
            elif key and key in seen:
                faults.append(fault("key", f"{shown(key)} is confirmed twice. Keep one of the two."))
            elif key and annex and (wrong := confirmation_fault(annex, key, entry.get("value"))):
                faults.append(wrong)
            seen.add(key)
            try:
                confirmation = read(Confirmation, entry, Context({}))
            except Refused as refused:
                faults += refused.faults
            if not faults and annex and (known := annex.value_at(key)):
                values.append(confirmation.applied_to(known))
                entry = confirmation.as_data() | {"key": key}
            self._note(faults, "confirmations", place, code)
            self.library.confirmations.append(entry)
        return values if len(self.library.faults) == before else None

    def _no_annex(self, key: str, code: str) -> Fault:
        return fault(key, f"there is no annex {shown(code)}. Allowed: {', '.join([*shipped_annexes(), *self._own])}.")

    def _note(self, faults: list[Fault], key: str, place: int, code: str) -> None:
        self.library.faults += [found.under(key, place, owner=_owner(code)) for found in faults]


def _word(entry: Data | None, key: str) -> str:
    """Empty where the entry's model will refuse it anyway."""
    word = entry.get(key) if entry else None
    return word.strip() if isinstance(word, str) and word.strip().isprintable() else ""


def _owner(code: str) -> str:
    return f"annex {code[:60]}" if code else ""
