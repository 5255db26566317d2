"""The checks of an arch's ring, each at its own worst joint."""

import math
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from calcs.en1996 import central_load, compressive_strength, deformation, shear_strength, vertical
from calcs.en1996.masonry import Masonry, once
from calcs.members.arch.forces import Forces
from calcs.members.arch.inputs import METHOD, Arch
from calcs.members.arch.loading import Case
from calcs.members.arch.statics import Cut
from calcs.working import Expr, NoResistance, Quantity, Verdict, Working, minimum, number
from calcs.working.units import KN, M2, MM, MPA


@dataclass
class Ring:
    arch: Arch
    masonry: Masonry
    geometry: Working
    R: Quantity
    length: Quantity
    memo: dict[Hashable, Any] = field(default_factory=dict)

    @property
    def sides(self) -> tuple[Quantity, Quantity]:
        return self.arch.given("width_mm"), self.arch.given("depth_mm")

    def thrust_line(self, working: Working, case: Case) -> Verdict:
        _, e, _ = Forces(working, case).at(max(case.cuts, key=lambda cut: abs(cut.e)), self.R)
        d = self.sides[1]
        working.branch(METHOD, e <= d / 6, "The whole joint is compressed", "The joint opens: expect a crack here")
        return working.verify(METHOD, e, working.step("e_max", "Distance to the ring's face", METHOD, MM, d / 2))

    def _closed_joint(self, working: Working, case: Case, cut: Cut) -> tuple[Quantity, Quantity, Expr]:
        N, e, S = Forces(working, case).at(cut, self.R)
        if e >= self.sides[1] / 2:
            raise NoResistance("The line of thrust leaves the ring")
        return N, e, S

    def compression(self, working: Working, case: Case) -> Verdict:
        b, d = self.sides

        def stress(cut: Cut) -> float:
            return cut.N / block if (block := d.base - 2 * abs(cut.e)) > 0 else math.inf

        N, e, _ = self._closed_joint(working, case, max(case.cuts, key=stress))
        sigma = working.step("sigma_Ed", "Stress on a block centred on the thrust", METHOD, MPA, N / (b * (d - 2 * e)))
        local = 1.5 * compressive_strength.f_d(self.masonry, case.situation)
        limit = working.step("sigma_Rd", "Local strength, as at the hinge of a wall", "6.3.2(6)", MPA, local, key=True)
        return working.verify(METHOD, sigma, limit)

    @once
    def _lengths(self) -> tuple[Quantity, Quantity]:
        """h_ef and e_init."""
        working, rho_s = self.geometry, self.arch.given("buckling_factor")
        if self.arch.buckling_factor == 1:
            words = "The ring buckles as a pin-ended strut of its whole length: the springings alone hold it sideways."
        else:
            words = "The ring's buckling length, in its plane and sideways, is as the engineer assesses it."
        working.assume(words, METHOD)
        h_ef = working.step("h_ef", "Effective length", METHOD, MM, rho_s * self.length)
        return h_ef, vertical.e_init(working, h_ef)

    @once
    def _strut(self) -> tuple[Quantity, Quantity]:
        """Φ_m and the area."""
        working, (b, d), (h_ef, e_init) = self.geometry, self.sides, self._lengths()
        t = working.step("t", "Lesser side of the ring", "", MM, minimum(d, b))
        working.require("5.5.1.4(2)", h_ef / t <= 27, "the ring's slenderness is at most 27")
        Phi = central_load.Phi_m(working, self.masonry, t, h_ef, e_init)
        return Phi, working.step("A", "Area of the ring", "", M2, b * d)

    def axial(self, working: Working, case: Case) -> Verdict:
        """The local strength of 1.5 f_d does not hold for the whole section."""
        (Phi, A), N = self._strut(), Forces(working, case).at(max(case.cuts, key=lambda cut: cut.N), self.R)[0]
        f_d = vertical.small_area_strength(working, compressive_strength.f_d(self.masonry, case.situation), A)
        N_Rd = working.step("N_Rd", "Resistance of the whole ring", "6.1.2.1 (6.2)", KN, Phi * A * f_d, key=True)
        return working.verify("6.1.2.1 (6.1)", N, N_Rd)

    def buckling(self, working: Working, case: Case) -> Verdict:
        """In the ring's plane. The joint where the thrust strays furthest stands for a wall's mid-height."""
        masonry, (b, d), (h_ef, e_init) = self.masonry, self.sides, self._lengths()
        N, e, _ = self._closed_joint(working, case, max(case.cuts, key=lambda cut: abs(cut.e)))
        ratio, lambda_c = h_ef / d, masonry.parameters.quantity("lambda_c")
        working.require("5.5.1.4(2)", ratio <= 27, "the ring's slenderness is at most 27")
        e_mk = vertical.e_mk(working, d, ratio, lambda_c, partial(deformation.phi_inf, masonry), e, e_init)
        Phi = vertical.Phi_m(working, d, e_mk, ratio, compressive_strength.f_k(masonry), deformation.E(masonry))
        A = working.step("A", "Area of the ring", "", M2, b * d)
        f_d = vertical.small_area_strength(working, compressive_strength.f_d(masonry, case.situation), A)
        N_Rd = working.step("N_Rd", "Resistance to this eccentric thrust", "6.1.2.1 (6.2)", KN, Phi * A * f_d, key=True)
        return working.verify("6.1.2.1 (6.1)", N, N_Rd)

    def shear(self, working: Working, case: Case) -> Verdict:
        b, d = self.sides
        N, e, S = self._closed_joint(working, case, self._likeliest_to_slide(case))
        V_Ed = working.step("V_Ed", "Shear along the joint", METHOD, KN, abs(S), key=True)
        l_c = working.step("l_c", "Compressed depth", "6.2(3)", MM, minimum(3 * (d / 2 - e), d))
        return verify_joint(working, self.masonry, case, V_Ed, N, b, l_c)

    def _likeliest_to_slide(self, case: Case) -> Cut:
        """The strength is a straight line up to a limit, so three values of it rank every joint."""
        b, d, slight = self.arch.width_mm, self.arch.depth_mm, 0.001
        cohesion, raised, limit = (
            shear_strength.f_vd(Working(), self.masonry, case.situation, number(stress, MPA)).base
            for stress in (0, slight, 1000)
        )

        def utilisation(cut: Cut) -> float:
            area = b * min(3 * (d / 2 - abs(cut.e)), d)
            resistance = min(cohesion * area + (raised - cohesion) / slight * cut.N, limit * area)
            return abs(cut.S) / resistance if area > 0 and resistance > 0 else math.inf

        return max(case.cuts, key=utilisation)


def verify_joint(
    working: Working, masonry: Masonry, case: Case, V_Ed: Quantity, N: Quantity, width: Quantity, l_c: Quantity
) -> Verdict:
    sigma_d = working.step("sigma_d", "Mean stress on the compressed part", "3.6.2", MPA, N / (width * l_c))
    resistance = shear_strength.f_vd(working, masonry, case.situation, sigma_d) * width * l_c
    V_Rd = working.step("V_Rd", "Design shear resistance", "6.2 (6.13)", KN, resistance, key=True)
    return working.verify("6.2 (6.12)", V_Ed, V_Rd)
