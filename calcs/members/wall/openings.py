"""The piers that openings leave, and the share of the vertical load that each takes."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcs.en1996.chases import Stretch
from calcs.members.wall.cases import PLACES, Case, Level, Pier
from calcs.members.wall.inputs import Wall
from calcs.members.wall.leaves import StructuralLeaf
from calcs.members.wall.panel_inputs import Opening
from calcs.working import Expr, Quantity, Working, quantity
from calcs.working.expression import is_zero
from calcs.working.units import KN_M, KNM_M, MM


@dataclass(frozen=True)
class Gap:
    """A stretch of the wall's length that carries no load down. Openings over one another make one gap."""

    left: float
    right: float
    openings: tuple[tuple[int, Opening], ...]
    """With their numbers. A gap made by a chase alone has none."""

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def lowest_head(self) -> float:
        return min(opening.y_mm + opening.height_mm for _, opening in self.openings)


def gaps(wall: Wall, wall_ends: Sequence[Stretch] = ()) -> list[Gap]:
    each = [Gap(o.x_mm, o.x_mm + o.width_mm, ((number, o),)) for number, o in enumerate(wall.openings, 1)]
    merged: list[Gap] = []
    for gap in sorted([*each, *(Gap(left, right, ()) for left, right in wall_ends)], key=lambda gap: gap.left):
        if merged and gap.left <= merged[-1].right:
            last = merged.pop()
            gap = Gap(last.left, max(last.right, gap.right), last.openings + gap.openings)
        merged.append(gap)
    return merged


def piers(wall: Wall, between: Sequence[Gap]) -> list[Pier]:
    """Each takes half of the gap to either side, and all of one that has no pier beyond it."""
    found: list[Pier] = []
    for before, after in zip((None, *between), (*between, None), strict=True):
        left, right = before.right if before else 0, after.left if after else wall.length_mm
        if right > left:
            carried = sum(
                g.width if g.left <= 0 or g.right >= wall.length_mm else g.width / 2 for g in (before, after) if g
            )
            found.append(Pier(len(found) + 1, left, right, right - left + carried))
    return found


class PierCase(Case):
    """A load case as one pier feels it."""

    def __init__(self, whole: Case, pier: Pier) -> None:
        super().__init__()
        self._whole, self.pier, self._pier = whole, pier, pier
        self.name, self.situation = f"{whole.name}, pier {pier.number}", whole.situation
        self.lateral = whole.lateral

    @property
    def whole(self) -> Case:
        return self._whole

    def N(self, working: Working, leaf: StructuralLeaf, level: Level, symbol: str = "N_Ed") -> Quantity:
        gathered = self._gathered(self._whole.N(working, leaf, level, f"{symbol}_w"))
        title = f"On pier {self._pier.number}, with the load over the openings"
        if self._pier.is_part:
            title = "Over the bearing's spread $l_efm$, with the lintel's share of the opening in $b_efm$"
        return working.step(symbol, title, "Annex I(3)", KN_M, gathered, key=symbol == "N_Ed")

    def M(self, working: Working, leaf: StructuralLeaf, level: Level, symbol: str = "M_Ed") -> Expr:
        moment = self._whole.M(working, leaf, level, f"{symbol}_w")
        if is_zero(moment):
            return moment
        return working.step(symbol, f"Moment on the pier {PLACES[level]}", "Annex I(3)", KNM_M, self._gathered(moment))

    def _gathered(self, per_metre: Expr) -> Expr:
        return per_metre * quantity(f"b_{self._pier.mark}", self._pier.carries, MM) / self._pier.length

    def N_permanent(self, working: Working, leaf: StructuralLeaf, level: Level) -> Quantity:
        return self._whole.N_permanent(working, leaf, level)

    def can_shed_moment(self, leaf: StructuralLeaf, level: Level) -> bool:
        return self._whole.can_shed_moment(leaf, level)
