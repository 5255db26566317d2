"""The characteristic loads that no member takes: those on the foundations, and any that go astray."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from calcs.actions.action import LETTERS
from calcs.labels import by_label
from calcs.takedown.network import TakeDown
from calcs.working import Working
from calcs.working.plain_text import literal

Fate = Literal["foundation", "elsewhere", "astray"]
FATES: dict[Fate, str] = {"foundation": "Foundation", "elsewhere": "Other structure", "astray": "Nothing"}
_LEAST_SHARE = 1e-6


@dataclass(frozen=True)
class Footing:
    ref: str
    end: str
    storey: str
    fate: Fate
    """`astray` is load from an upper storey that no member takes."""
    length: float | None
    """Of a wall, in millimetres."""
    loads: dict[str, float]
    """Vertical, in kN, by action: `permanent`, `imposed A`, `snow`, `wind uplift`."""


@dataclass(frozen=True)
class Foundations:
    footings: tuple[Footing, ...]
    unknown: tuple[str, ...]
    """Why loads are missing from the table, if any are."""

    @property
    def is_empty(self) -> bool:
        return not self.footings and not self.unknown

    @property
    def actions(self) -> list[str]:
        found = {action for footing in self.footings for action in footing.loads}
        return sorted(found, key=lambda action: (list(LETTERS).index(action.split()[0]), action))

    @property
    def totals(self) -> dict[str, float]:
        return {action: sum(footing.loads.get(action, 0) for footing in self.footings) for action in self.actions}

    @property
    def astray(self) -> list[Footing]:
        return [footing for footing in self.footings if footing.fate == "astray"]


def foundations(take_down: TakeDown) -> Foundations:
    footings, unknown = list[Footing](), [take_down.obstacle("")]
    for ref, carrier in take_down.carriers.items():
        if carrier.member.load_path != "second_check":
            unknown.append(take_down.node(ref).unknown)
            footings += footings_of(ref, take_down)
    return Foundations(tuple(footings), tuple(filter(None, dict.fromkeys(unknown))))


def footings_of(ref: str, take_down: TakeDown) -> Iterator[Footing]:
    """What no member takes from this one."""
    carrier = take_down.carriers[ref]
    member = carrier.member
    rests = take_down.context.structure.level_of(member.storey) == 0 and carrier.height is not None
    fate: Fate = "elsewhere" if member.load_path != "down" else "foundation" if rests else "astray"
    for end, parcels in take_down.node(ref).passed.items():
        left = 1 - sum(share for _, _, share in take_down.takers.get((ref, end), ()))
        loads: dict[str, float] = defaultdict(float)
        for parcel in parcels:
            is_uplift = parcel.N < 0 and bool(parcel.kind.sense)
            if parcel.N:
                loads[parcel.kind.words + " uplift" * is_uplift] += left * parcel.N
        if left > _LEAST_SHARE and loads:
            length = carrier.length.base if carrier.is_wall else None
            yield Footing(ref, end or "", member.storey, fate, length, dict(loads))


def tabulate(working: Working, found: Foundations) -> None:
    for reason in found.unknown:
        working.note(f"The table is not whole. {by_label(reason)}.")
    if not found.footings:
        return
    actions, is_mixed = found.actions, any(footing.fate != "foundation" for footing in found.footings)
    rows: list[list[str | float]] = [
        [
            literal(footing.ref) + (f", {footing.end} end" if footing.end else ""),
            *([FATES[footing.fate]] if is_mixed else []),
            footing.length or "",
            *(footing.loads.get(action, 0.0) for action in actions),
        ]
        for footing in found.footings
    ]
    rows.append(["All", *[""] * (1 + is_mixed), *found.totals.values()])
    headings = ["Member", *(["Rests on"] if is_mixed else []), "Length (mm)"]
    title = "Characteristic vertical loads at foundation level, in kN, with no reduction for the number of storeys"
    working.table(title, "", [*headings, *(action[0].upper() + action[1:] for action in actions)], rows)
