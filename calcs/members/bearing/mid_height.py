"""The wall at mid-height under a bearing (6.1.3(5)), for each metre of the effective length."""

from dataclasses import dataclass
from itertools import combinations

from calcs.calculation import Calculation
from calcs.en1996 import compressive_strength, vertical
from calcs.members.bearing.layout import Layout
from calcs.members.bearing.loading import Case, refuse_uplift
from calcs.members.strut import Strut
from calcs.working import Expr, Quantity, Verdict, Working, number, total
from calcs.working.units import KN_M, KNM_M, M2


@dataclass(frozen=True)
class Stretch:
    """A part of the effective length under one case, with the neighbours whose loads reach it."""

    case: Case
    neighbours: tuple[int, ...]

    @property
    def name(self) -> str:
        return self.case.name


def _subsets(places: tuple[int, ...]) -> list[tuple[int, ...]]:
    return [some for count in range(len(places), -1, -1) for some in combinations(places, count)]


class MidHeight:
    def __init__(self, calculation: Calculation, layout: Layout, cases: list[Case]) -> None:
        self.layout, bearing = layout, layout.bearing
        overlaps = layout.overlaps()
        # A neighbour's one design load is its greatest, so it cannot be relied on to balance a moment.
        if bearing.design_loads:
            overlaps = list(dict.fromkeys(some for together in overlaps for some in _subsets(together)))
        self.stretches = [Stretch(case, neighbours) for case in cases for neighbours in overlaps]
        working = calculation.section("Effective height")
        if bearing.wall_height_mm is None:
            working.assume("The load is at the top of the wall, so $h_c$ is its clear height.", "5.5.1.2")
        self.strut = Strut(layout.masonry, working, layout.t, layout.h, bearing.restraint, self.stretches, self._at_top)

    def verify(self, working: Working, stretch: Stretch) -> Verdict | None:
        layout, case = self.layout, stretch.case
        working.assume(
            "The wall has no horizontal load, and is stable in its own plane. Check an isolated pier as a column too.",
            "6.1.3(5)",
        )
        if stretch.neighbours:
            which = " and ".join(f"neighbour {place}" for place in stretch.neighbours)
            working.note(f"The worst part of the effective length lies also under {which}.", "6.1.3(5)")
        N_top, M_top = self._at_top(working, stretch)
        for place in (0, *stretch.neighbours):
            refuse_uplift(case.forces[place], f"neighbour {place}" if place else "the bearing")
        with_weight = N_top + case.gamma_sw * layout.weight_above("mid")
        N = working.step("N_Ed", "Design load at mid-height", "6.1.3(5)", KN_M, with_weight, key=True)
        M = self._moment(working, M_top)
        vertical.require_compression(N, M)
        if not N.base:
            return None
        Phi = self.strut.Phi_m(working, N, M)
        f_d = compressive_strength.f_d(layout.masonry, case.situation)
        if layout.A_ef < vertical.SMALL_AREA:
            loaded = working.step("A_mid", "Loaded area at mid-height", "6.1.2.1(3)", M2, layout.l_efm * layout.t)
            f_d = vertical.small_area_strength(working, f_d, loaded)
        return vertical.verify_per_length(working, N, Phi, layout.t, f_d)

    def _at_top(self, working: Working, stretch: Stretch) -> tuple[Quantity, Expr]:
        layout, case = self.layout, stretch.case
        shares = [(case.F(working), layout.l_efm, layout.e)]
        for place in stretch.neighbours:
            e_n = layout.bearing.neighbours[place - 1].given("eccentricity_mm", str(place))
            shares.append((case.F(working, place), layout.l_efm_of(place), e_n))
        load = total([*(F / length for F, length, _ in shares), case.q(working)])
        N = working.step("N_top", "Applied load, each bearing's over its effective length", "6.1.3(5)", KN_M, load)
        terms = [*(F * e / length for F, length, e in shares), case.line_moment]
        moment = total(term for term in terms if term.base)
        if not moment.base:
            return N, number(0)
        return N, working.step("M_top", "Moment of the applied load", "5.5.1.1", KNM_M, moment)

    def _moment(self, working: Working, M_top: Expr) -> Expr:
        if not M_top.base:
            return M_top
        if self.strut.restraint.sways:
            working.assume("The top sways, so the moment does not fall down the wall.", "5.5.1.1")
            return working.step("M_Ed", "Design moment at mid-height", "5.5.1.1", KNM_M, M_top)
        working.assume("The moment of the eccentric loads falls linearly to zero at the bottom.", "5.5.1.1")
        return working.step("M_Ed", "Design moment at mid-height", "5.5.1.1", KNM_M, M_top / 2)
