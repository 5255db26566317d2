"""Adds up what a member passes down. Loads are merged only where no check below could tell them apart."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from calcs.actions.loads import PERMANENT
from calcs.takedown.carrier import Carrier
from calcs.takedown.inputs import End
from calcs.takedown.parcels import WEIGHT, ZERO, Entry, Kind, Parcel, sign
from calcs.working import Expr, Quantity, Working, maximum, minimum, quantity, tan, total
from calcs.working.units import KN, KNM, MM, NONE

SPREAD = tan(30)
"""6.1.3(2): load spreads at 60° to the horizontal."""


class _Alike(NamedTuple):
    """What loads must have in common to go down as one."""

    kind: Kind
    leaf: int
    local: int = 0
    lever: float = 0
    spread: int = 0
    widens: bool = True
    first_leaf: float | None = None
    slack: int = 0
    is_linear: bool = False

    @classmethod
    def of(cls, entry: Entry, carrier: Carrier[Any]) -> "_Alike":
        keeps_its_place = carrier.is_wall and (entry.patch or entry.kind.action not in PERMANENT)
        alike = cls(entry.kind, entry.leaf, lever=entry.lever if keeps_its_place else 0, slack=round(entry.slack))
        if not entry.spread:
            return alike
        local, spread = sign(entry.N.base), round(entry.spread)
        alike = alike._replace(widens=entry.widens, first_leaf=entry.first_leaf, is_linear=entry.least is not None)
        return alike._replace(local=local, spread=spread)


def passed_down(working: Working, carrier: Carrier[Any], entries: Sequence[Entry], end: End | None) -> Iterator[Parcel]:
    lengths = _Lengths(working, carrier)
    groups: dict[_Alike, list[Entry]] = defaultdict(list)
    for entry in (lengths.widened(each) for each in entries if each.N.base or each.H.base or each.M.base):
        groups[_Alike.of(entry, carrier)].append(entry)
    numbers = Counter[str]()
    for key, alike in sorted(groups.items(), key=lambda group: group[0].kind != WEIGHT):
        kind, leaf = key.kind, key.leaf
        numbers[kind.letter] += 1
        tag = f"{kind.letter}{numbers[kind.letter]}" + (f"_{end[0].upper()}" if end else "")
        ungathered = min(entry.spread or carrier.footprint for entry in alike)
        length = lengths.gathered(ungathered)
        where = (f", at the {end} end" if end else "") + (", leaf 2" if leaf == 2 else "")
        title = kind.words[0].upper() + kind.words[1:] + where + (f", over {length:.0f} mm" if key.local else "")
        forces = [carrier.reaction(entry, end) for entry in alike if entry.N.base]
        N = working.step(f"R_{tag}", title, "", KN, total(forces), key=True)
        H, M = _in_plane(working, carrier, tag, alike) if carrier.is_wall else (0, 0)
        yield Parcel(
            kind,
            N.symbol,
            N.value,
            H,
            M,
            leaf,
            length,
            by_storey(alike, carrier.member.storey),
            unplaced=max(entry.unplaced for entry in alike),
            patch=max(entry.patch for entry in alike),
            widens=key.widens,
            first_leaf=key.first_leaf,
            ungathered=ungathered,
            least=min(entry.least or 0 for entry in alike) if key.is_linear else None,
            slack=max(entry.slack for entry in alike),
            by_openings=all(entry.by_openings for entry in alike if entry.lever),
        )


class _Lengths:
    """The lengths that loads act on at a wall's base. Each is worked once, however many loads share it."""

    def __init__(self, working: Working, carrier: Carrier[Any]) -> None:
        self._working, self._carrier = working, carrier
        self._widened: dict[tuple[float, float], float] = {}
        self._gathered: dict[float, float] = {}

    def widened(self, entry: Entry) -> Entry:
        """A patch widens to one side only, since it may stand at an end."""
        carrier = self._carrier
        if not carrier.is_wall:
            return replace(entry, spread=None, patch="")
        if entry.spread is None or not entry.widens:
            return entry
        if carrier.has_openings:
            self._working.note("A patch does not widen on its way down this wall, as it may all come down one pier.")
            return entry
        self._working.assume(
            "The floors tie the wall along its length, so that a patch near an end can spread inwards."
        )
        fall = entry.above_the_base or carrier.fall
        if (key := (entry.spread, fall.base)) not in self._widened:
            wider = minimum(quantity(f"l_{entry.tag}", entry.spread, MM) + SPREAD * fall, carrier.length)
            self._widened[key] = self._step(f"Length at the base of the load from {entry.name}", wider)
        if self._widened[key] < carrier.footprint:
            return replace(entry, spread=self._widened[key])
        return replace(entry, spread=None, patch=entry.patch if entry.lever or entry.unplaced else "")

    def gathered(self, length: float) -> float:
        """A pier cannot take more than all of a load, however many walls have gathered it."""
        if self._carrier.gathering is None:
            return length
        if length not in self._gathered:
            k_g, l_pier = self._piers
            l_0 = quantity("l_0", length, MM)
            title = f"Length that gives a load on {length:.0f} mm its intensity under a pier"
            self._gathered[length] = self._step(title, maximum(l_0 / k_g, minimum(l_0, l_pier)))
        return self._gathered[length]

    @cached_property
    def _piers(self) -> tuple[Quantity, Quantity]:
        gathering, working = self._carrier.gathering, self._working
        assert gathering is not None
        working.note(
            "A pier's load spreads at 60° below the sills. A wall below takes the greatest intensity at the base, "
            "unless it has the same openings."
        )
        return (
            working.step("k_g", "Greatest load per metre under a pier, over the mean", "", NONE, gathering.ratio),
            working.step("l_pier", "Least length that a pier bears on", "", MM, gathering.narrowest),
        )

    def _step(self, title: str, length: Expr) -> float:
        number = len(self._widened) + len(self._gathered) + 1
        return self._working.step(f"l_base{number}", title, "6.1.3(2)", MM, length).base


def by_storey(entries: Sequence[Entry], own: str) -> dict[str, float]:
    """The share of their vertical force that arises in each storey."""
    shares: dict[str, float] = defaultdict(float)
    whole = sum(abs(entry.N.base) for entry in entries) or 1
    for entry in entries:
        for storey, share in (entry.storeys or {own: 1}).items():
            shares[storey] += share * abs(entry.N.base) / whole
    return dict(shares)


def _in_plane(working: Working, carrier: Carrier[Any], tag: str, entries: Sequence[Entry]) -> tuple[float, float]:
    H, M = total(entry.H for entry in entries), total(entry.M for entry in entries)
    if H.base:
        H = working.step(f"R_H{tag}", "Its horizontal force", "", KN, H)
        M = total([M, H * (carrier.height or ZERO)])
    if M.base:
        working.step(f"R_M{tag}", "Its moment about mid-length", "", KNM, M)
    return KN.from_base(H.base), KNM.from_base(M.base)
