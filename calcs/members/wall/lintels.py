"""The masonry under the ends of each lintel (6.1.3)."""

from dataclasses import dataclass

from calcs.analysis.supports import Edge
from calcs.en1996 import bearing, compressive_strength, vertical
from calcs.members.wall.cases import Case, Level, Pier
from calcs.members.wall.leaves import StructuralLeaf
from calcs.members.wall.model import WallModel
from calcs.members.wall.openings import Gap
from calcs.working import Incomplete, Quantity, Verdict, Working, minimum, number, quantity
from calcs.working.units import KN, MM, MM2


@dataclass(frozen=True)
class Lintel:
    """Over one gap. Openings over one another count as one, with the least bearing."""

    gap: Gap
    ends: tuple[Pier, ...]
    wall_length: float

    @property
    def number(self) -> int:
        return min(place for place, _ in self.gap.openings)

    @property
    def l_b(self) -> Quantity:
        place, opening = min(self.gap.openings, key=lambda numbered: numbered[1].bearing_mm)
        return opening.given("bearing_mm", str(place))

    @property
    def carried_width(self) -> float:
        return self.gap.width / len(self.ends)

    def room(self, pier: Pier) -> float:
        """A pier between two openings gives each lintel half of its length."""
        return pier.length.value / (2 if pier.left > 0 and pier.right < self.wall_length else 1)

    def spread_zones(self) -> list[Pier]:
        """What the reaction spreads over at mid-height (6.1.3(5)), where that is less than the whole pier."""
        reach = (self.l_b + bearing.spread(number(self.gap.lowest_head, MM) / 2)).base
        zones = []
        for pier in (pier for pier in self.ends if reach < pier.length.value):
            length = min(reach, self.room(pier))
            left = pier.left if pier.left == self.gap.right else pier.right - length
            zones.append(Pier(pier.number, left, left + length, length + self.carried_width, is_part=True))
        return zones


def lintels(model: WallModel, leaf: StructuralLeaf) -> list[Lintel]:
    each = (
        Lintel(
            gap, tuple(p for p in model.piers(leaf) if gap.left == p.right or gap.right == p.left), model.wall.length_mm
        )
        for gap in model.gaps(leaf)
    )
    return [lintel for lintel in each if lintel.gap.openings and lintel.ends]


def verify_bearing(model: WallModel, leaf: StructuralLeaf, lintel: Lintel, working: Working, case: Case) -> Verdict:
    """At the end with the less masonry."""
    t, wall, gap, ends, l_b = leaf.t, model.wall, lintel.gap, lintel.ends, lintel.l_b
    if len(ends) == 1:
        side: Edge = "left" if gap.left <= 0 else "right"
        if wall.supports[side] is None:
            raise Incomplete(
                f"The lintel has nothing under its {side} end. Hold that edge, or design it as a cantilever"
            )
        working.assume(f"The lintel's {side} end bears on what holds that edge.", "6.1.3")
    l_a = working.state(quantity("l_a", min(map(lintel.room, ends)), MM), "Length of pier that this lintel has")
    working.require("6.1.3", l_b <= l_a, "the lintel's bearing fits on the pier")
    working.assume("The lintel is as wide as the leaf, and is itself designed for the load.", "6.1.3")
    h_c = working.state(quantity("h_c", gap.lowest_head, MM), "Height to the lintel")
    level: Level = "mid" if h_c >= model.h / 2 else "bottom"
    w_o = quantity(f"w_o{lintel.number}", gap.width, MM)
    if gap.width != wall.openings[lintel.number - 1].width_mm:
        w_o = working.state(quantity("w_gap", gap.width, MM), "Width, with the openings and chases in line with it")
    reaction = case.N(working, leaf, level, f"N_{level}") * ((w_o / 2 if len(ends) == 2 else w_o) + l_b)
    N_Edc = working.step("N_Edc", "Reaction, with the load over the bearing", "6.1.3", KN, reaction, key=True)

    width, trial = t, Working()
    N, M = case.N(trial, leaf, "top", "N_top"), case.M_resisted(trial, leaf, "top", "M_top")
    if M.base:
        working.include(trial)
        size = vertical.load_eccentricity(N, M)
        falls_linearly = wall.supports.top is not None and not wall.frame and not wall.design_loads
        e = working.step(
            "e", "Eccentricity at the lintel", "6.1.3(4)", MM, size * h_c / model.h if falls_linearly else size
        )
        working.require("6.1.3(4)", e <= t / 4, "the load on the bearing lies within a quarter of the thickness")
        width = working.step("b", "Loaded width", "6.1.3", MM, t - 2 * e)
    A_b = working.step("A_b", "Loaded area", "6.1.3(2)", MM2, l_b * width)
    spread = minimum(l_b + bearing.spread(h_c / 2), l_a)
    l_efm = working.step("l_efm", "Effective length, spreading away from the opening", "6.1.3(2)", MM, spread)
    A_ef = working.step("A_ef", "Effective area", "6.1.3(2)", MM2, l_efm * t)
    masonry = leaf.masonry()
    beta = bearing.beta(working, masonry.material, quantity("a_1", 0, MM), h_c, A_b, A_ef)
    return bearing.verify_bearing(working, N_Edc, beta, A_b, compressive_strength.f_d(masonry, case.situation))
