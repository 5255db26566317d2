"""Adds up what a member passes down. Loads are merged only where no check below could tell them apart."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from calcs.actions.loads import PERMANENT
from calcs.takedown.carrier import Carrier
from calcs.takedown.inputs import End
from calcs.takedown.parcels import WEIGHT, ZERO, Entry, Kind, Parcel, sign
from calcs.working import Working, tan, total
from calcs.working.units import KN, KNM

SPREAD = tan(30).base
"""6.1.3(2): load spreads at 60° to the horizontal."""


def passed_down(working: Working, carrier: Carrier[Any], entries: Sequence[Entry], end: End | None) -> Iterator[Parcel]:
    groups: dict[tuple[Kind, int, int, float, bool], list[Entry]] = defaultdict(list)
    for entry in (_at_the_base(carrier, each) for each in entries):
        if entry.N.base or entry.H.base or entry.M.base:
            local = sign(entry.N.base) if entry.spread else 0
            lever = entry.lever if carrier.is_wall and entry.kind.action not in PERMANENT else 0
            groups[entry.kind, entry.leaf, local, lever, entry.widens or not local].append(entry)
    numbers = Counter[str]()
    for (kind, leaf, local, _, widens), alike in sorted(groups.items(), key=lambda group: group[0][0] != WEIGHT):
        numbers[kind.letter] += 1
        tag = f"{kind.letter}{numbers[kind.letter]}" + (f"_{end[0].upper()}" if end else "")
        length = min(entry.spread or carrier.footprint for entry in alike) / carrier.gathering
        where = (f", at the {end} end" if end else "") + (", leaf 2" if leaf == 2 else "")
        title = kind.words[0].upper() + kind.words[1:] + where + (f", over {length:.0f} mm" if local else "")
        forces = [carrier.reaction(entry, end) for entry in alike if entry.N.base]
        N = working.step(f"R_{tag}", title, "", KN, total(forces), key=True)
        H, M = _in_plane(working, carrier, tag, alike) if carrier.is_wall else (0, 0)
        storeys, unplaced = by_storey(alike, carrier.member.storey), max(entry.unplaced for entry in alike)
        patch = max(entry.patch for entry in alike)
        yield Parcel(kind, N.symbol, N.value, H, M, leaf, length, storeys, unplaced, patch, widens)
    if carrier.has_openings and any(entry.spread and entry.widens for entry in entries):
        working.note("A patch does not widen on its way down this wall, as it may all come down one pier.")
    if carrier.gathering > 1:
        working.note(
            f"At the base, the most loaded pier has {carrier.gathering:.3f} times the mean load, after spreading at "
            "60° below the sills. A wall below takes that intensity, unless it has the same openings."
        )


def by_storey(entries: Sequence[Entry], own: str) -> dict[str, float]:
    """The share of their vertical force that arises in each storey."""
    shares: dict[str, float] = defaultdict(float)
    whole = sum(abs(entry.N.base) for entry in entries) or 1
    for entry in entries:
        for storey, share in (entry.storeys or {own: 1}).items():
            shares[storey] += share * abs(entry.N.base) / whole
    return dict(shares)


def _at_the_base(carrier: Carrier[Any], entry: Entry) -> Entry:
    """A patch widens to one side only, since it may stand at an end."""
    if not carrier.is_wall:
        return replace(entry, spread=None, patch="")
    if entry.spread is None or carrier.has_openings or not entry.widens:
        return entry
    fall = (carrier.height or ZERO).base if entry.above_the_base is None else entry.above_the_base
    if (wider := entry.spread + SPREAD * fall) < carrier.footprint:
        return replace(entry, spread=wider)
    return replace(entry, spread=None, patch=entry.patch if entry.lever or entry.unplaced else "")


def _in_plane(working: Working, carrier: Carrier[Any], tag: str, entries: Sequence[Entry]) -> tuple[float, float]:
    H, M = total(entry.H for entry in entries), total(entry.M for entry in entries)
    if H.base:
        H = working.step(f"R_H{tag}", "Its horizontal force", "", KN, H)
        M = total([M, H * (carrier.height or ZERO)])
    if M.base:
        working.step(f"R_M{tag}", "Its moment about mid-length", "", KNM, M)
    return KN.from_base(H.base), KNM.from_base(M.base)
