"""Masonry that can buckle across one side and has no stiffened edge: a column's axis, or the wall under a bearing."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from calcs.calculation import Named
from calcs.en1996 import compressive_strength, deformation, slenderness, vertical
from calcs.en1996.masonry import Masonry, once
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import measure
from calcs.inputs.model import Input
from calcs.working import Expr, Quantity, Verdict, Working, quantity
from calcs.working.units import MM, NONE

Floors = Literal["concrete", "timber"]
CANTILEVER = 2
"""The height factor of a cantilever with a perfectly fixed base, so the least that a free top can have."""


def height_factor(label: str, symbol: str, section: str) -> Any:
    return measure(
        label,
        NONE,
        0.75,
        4,
        default=None,
        symbol=symbol,
        section=section,
        clause="5.5.1.2(1)",
        help="Your own effective height over clear height. Above 1, the top is taken to sway.",
    )


@dataclass(frozen=True)
class Restraint:
    """How a member's top and bottom are held in one direction."""

    member: Input
    factor_field: str
    floors: Floors | None
    free_top: bool

    @property
    def factor(self) -> float | None:
        entered: float | None = getattr(self.member, self.factor_field)
        return entered

    @property
    def sways(self) -> bool:
        return self.free_top or (self.factor or 0) > 1

    def faults(self) -> Iterator[Fault]:
        if self.free_top and self.factor is not None and self.factor < CANTILEVER:
            yield fault(self.factor_field, f"must be at least {CANTILEVER} with a free top, not {self.factor:g}.")


@dataclass
class Strut:
    masonry: Masonry
    working: Working
    t: Quantity
    h: Quantity
    restraint: Restraint
    cases: Sequence[Named]
    at_top: Callable[[Working, Any], tuple[Quantity, Expr]]
    """The load and the moment at the top in one of the cases."""
    memo: dict[Hashable, Any] = field(default_factory=dict)

    @once
    def heights(self) -> tuple[Quantity, Quantity]:
        """h_ef and e_init."""
        h_ef = slenderness.h_ef(self.working, self._rho_2(), self.h)
        return h_ef, vertical.e_init(self.working, h_ef)

    def verify_slenderness(self, working: Working) -> Verdict:
        h_ef = self.heights()[0]
        t_ef = working.step("t_ef", "Effective thickness", "5.5.1.3(1)", MM, self.t)
        return slenderness.verify_slenderness(working, h_ef, t_ef)

    def Phi_i(self, working: Working, N: Quantity, M: Expr) -> Quantity:
        return vertical.Phi_i(working, self.t, vertical.load_eccentricity(N, M), self.heights()[1])

    def Phi_m(self, working: Working, N: Quantity, M: Expr) -> Quantity:
        masonry, (h_ef, e_init) = self.masonry, self.heights()
        ratio, lambda_c = h_ef / self.t, masonry.parameters.quantity("lambda_c")
        e_load = vertical.load_eccentricity(N, M)
        e_mk = vertical.e_mk(working, self.t, ratio, lambda_c, lambda: deformation.phi_inf(masonry), e_load, e_init)
        return vertical.Phi_m(working, self.t, e_mk, ratio, compressive_strength.f_k(masonry), deformation.E(masonry))

    def _rho_2(self) -> Quantity:
        working, restraint = self.working, self.restraint
        if restraint.factor is not None:
            given = quantity("rho_2", restraint.factor)
            return working.state(given, "Height factor, as the engineer assesses it", "5.5.1.2(1)")
        if restraint.free_top:
            raise restraint.member.missing(restraint.factor_field, "the floors give no restraint to a free top")
        if restraint.floors is None:
            working.assume(
                "No floors are given: the top and the bottom are held sideways, but are free to rotate.", "5.5.1.2(11)"
            )
            return working.state(quantity("rho_2", 1.0), "Pinned at both ends", "5.5.1.2(11)")
        least = f"2/3 of ${self.t.symbol}$" + (", and 85 mm" if restraint.floors == "timber" else "")
        working.assume(
            f"The floors hold both ends, and span from both sides or bear on at least {least}.", "5.5.1.2(11)"
        )
        e_top = self._greatest_e_top() if restraint.floors == "concrete" else None
        return slenderness.rho_2(working, restraint.floors, self.t, e_top)

    def _greatest_e_top(self) -> Quantity | None:
        """One effective height serves every combination, so the most eccentric decides it."""

        def size(case: Named) -> float:
            N, M = self.at_top(Working(), case)
            return abs(M.base / N.base) if N.base > 0 else 0

        case = max(self.cases, key=size)
        if not size(case):
            return None
        N, M = self.at_top(self.working, case)
        title = f"Eccentricity at the top, greatest under {case.name}"
        return self.working.step("e_top", title, "5.5.1.2(11)", MM, abs(M / N))
