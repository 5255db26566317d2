"""A column's checks, in the order of its sheet."""

from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from calcs.calculation import Calculation
from calcs.context import Context
from calcs.en1996 import compressive_strength, vertical
from calcs.en1996.detailing import check_least_thickness, check_masonry_detailing
from calcs.en1996.masonry import Masonry, once
from calcs.members.column.inputs import AXES, SIDES, Axis, Column
from calcs.members.column.loading import PLACES, Case, Level, cases
from calcs.members.strut import Strut
from calcs.results import MemberResult
from calcs.working import Expr, Incomplete, Quantity, Verdict, Working, minimum
from calcs.working.units import KN, M2, NONE

BOTH_AXES = (
    "The standard has no rule for bending about both axes. A stress block of $Phi_t$ $t$ by $Phi_b$ $b$, centred on "
    "the load, balances it about both. That is on the safe side: it is not the largest block that does, and it "
    "takes the imperfections and the slenderness of both directions at once."
)


def check_column(column: Column, context: Context) -> MemberResult:
    calculation = Calculation(context)
    loading = cases(calculation, column)
    section = _Section(calculation, column, loading)
    for axis, strut in section.struts.items():
        calculation.check(
            f"slenderness_{axis}", f"Slenderness of the {SIDES[axis]}", "5.5.1.4", strut.verify_slenderness
        )
    for level, place in PLACES.items():
        calculation.check_each(
            f"column_{level}", f"Vertical load {place}", "6.1.2", loading, partial(section.verify, level)
        )
    calculation.check("least_area", "Least area", "8.1.3", lambda w: vertical.verify_least_area(w, section.A()))
    check_least_thickness(calculation, section.masonry.t, in_cavity_wall=False)
    check_masonry_detailing(calculation, section.masonry)
    return calculation.result(column.ref, column.type)


@contextmanager
def _along(working: Working, axis: Axis) -> Iterator[Working]:
    """Marks each symbol with its axis. The lines print even if the check stops."""
    marked = Working(f"_{axis}")
    try:
        yield marked
    finally:
        working.include(marked)


class _Section:
    def __init__(self, calculation: Calculation, column: Column, loading: list[Case]) -> None:
        self.column = column
        self.memo: dict[Hashable, Any] = {}
        lesser_side = min(map(column.side, AXES), key=lambda side: side.base)
        self.masonry = Masonry(calculation, calculation.context.materials[column.material], lesser_side)
        self.geometry = calculation.section("Section")
        self.struts = {
            axis: Strut(
                self.masonry,
                calculation.section(f"Effective height for buckling along the {SIDES[axis]}", f"_{axis}"),
                column.side(axis),
                column.given("height_mm"),
                column.restraint(axis),
                loading,
                partial(_at_top, axis),
            )
            for axis in AXES
        }

    @once
    def A(self) -> Quantity:
        return self.geometry.step("A", "Area on plan", "6.1.2.1(3)", M2, self.column.side("t") * self.column.side("b"))

    def verify(self, level: Level, working: Working, case: Case) -> Verdict | None:
        N = case.N(working, level)
        for axis in AXES:
            vertical.require_compression(N, case.moments[axis][level])
        if not N.base:
            return None
        f_d = vertical.small_area_strength(working, compressive_strength.f_d(self.masonry, case.situation), self.A())
        alone, waiting = [], []
        for axis in AXES:
            with _along(working, axis) as marked:
                try:
                    alone.append(self._resistance(marked, case, axis, level, N, f_d))
                except Incomplete as stop:
                    # The other axis may still fail, and that outranks it.
                    waiting.append(stop)
        if waiting:
            raise waiting[0]
        (Phi_t, N_Rd_t), (Phi_b, N_Rd_b) = alone
        if case.bends:
            self.geometry.assume(BOTH_AXES, "6.1.2.2(1)")
            Phi = working.step("Phi", "Reduction factor for both axes together", "6.1.2.2(1)", NONE, Phi_t * Phi_b)
            title, resistance = "Design resistance", Phi * self.A() * f_d
        else:
            title, resistance = "Design resistance to a load that is central throughout", minimum(N_Rd_t, N_Rd_b)
        return working.verify("6.1.2.1 (6.1)", N, working.step("N_Rd", title, "6.1.2.1", KN, resistance, key=True))

    def _resistance(
        self, working: Working, case: Case, axis: Axis, level: Level, N: Quantity, f_d: Quantity
    ) -> tuple[Quantity, Quantity]:
        """Φ and N_Rd for one axis alone."""
        strut = self.struts[axis]
        at_a_swaying_end = level != "mid" and strut.restraint.sways
        reason = ". The top sways, so buckling counts at the ends as at mid-height" if at_a_swaying_end else ""
        working.note(f"Along the {SIDES[axis]} ${axis}${reason}:")
        M = case.M(working, axis, level)
        Phi = (strut.Phi_m if level == "mid" or at_a_swaying_end else strut.Phi_i)(working, N, M)
        return Phi, working.step("N_Rd", "Resistance for this axis alone", "6.1.2.1 (6.2)", KN, Phi * self.A() * f_d)


def _at_top(axis: Axis, working: Working, case: Case) -> tuple[Quantity, Expr]:
    return case.N(working, "top", "N_top"), case.M(working, axis, "top", "M_top")
