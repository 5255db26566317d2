"""A confined wall's checks, in the order of its sheet."""

from collections.abc import Hashable
from dataclasses import replace
from typing import Any

from calcs.annexes.parameters import state
from calcs.calculation import Calculation
from calcs.context import Context
from calcs.en1996 import compressive_strength, deformation, shear_strength, slenderness, vertical
from calcs.en1996.compression_limit import limit_factor
from calcs.en1996.detailing import check_least_thickness, check_masonry_detailing
from calcs.en1996.masonry import Masonry, once
from calcs.en1996.partial_factors import gamma_M
from calcs.en1996.reinforced_bending import f_yd
from calcs.en1996.reinforced_strength import F_CK, F_CVK
from calcs.en1996.reinforcement_detailing import steel_area
from calcs.members.confined_wall.detailing import check_details
from calcs.members.confined_wall.inputs import ConfinedWall
from calcs.members.confined_wall.loading import Case, cases
from calcs.members.in_plane import A_FORCE, A_MOMENT
from calcs.members.load_lines import design_value
from calcs.results import MemberResult
from calcs.takedown.local_load import check_local_load
from calcs.working import NoResistance, Quantity, Verdict, Working, maximum, minimum, quantity, sqrt
from calcs.working.units import KN, KN_M, KNM, M2, MM, MM2, MM_M, MPA

BENDING, SHEAR = "6.9.2(1)", "6.9.2(2)"


def check_confined_wall(wall: ConfinedWall, context: Context) -> MemberResult:
    calculation = Calculation(context)
    loading = cases(calculation, wall)
    section = _Section(calculation, wall)
    calculation.check("slenderness", "Slenderness", "5.5.1.4", section.verify_slenderness)
    calculation.check_each("vertical", "Vertical load", "6.1.2", loading, section.verify_vertical)
    calculation.check_each(
        "bending", "Bending in the wall's plane", BENDING, loading, section.verify_bending, needs=A_MOMENT
    )
    calculation.check_each("shear", "Shear", SHEAR, loading, section.verify_shear, needs=A_FORCE)
    check_local_load(
        calculation, wall.loads, section.masonry, section.l, wall.given("height_mm"), lambda _: section.Phi()
    )
    check_details(calculation, wall, section.masonry)
    check_least_thickness(calculation, section.t, in_cavity_wall=False)
    check_masonry_detailing(calculation, section.masonry)
    calculation.skip("Pressure on the panel's face", "6.9.2(3)", "a wall of its own, held by the confining elements")
    calculation.skip("Cracking and deflection in service", "7.5", "a check of the wall as unreinforced masonry")
    return calculation.result(wall.ref, wall.type)


class _Section:
    def __init__(self, calculation: Calculation, wall: ConfinedWall) -> None:
        self.wall = wall
        self.t, self.l, self.c = wall.given("thickness_mm"), wall.given("length_mm"), wall.columns.given("size_mm")
        self.e = quantity("e", abs(wall.eccentricity_mm), MM)
        self.masonry = Masonry(calculation, calculation.context.materials[wall.material], self.t)
        self.geometry = calculation.section("Section and buckling")
        self.memo: dict[Hashable, Any] = {}

    @once
    def h_ef(self) -> Quantity:
        working = self.geometry
        working.assume("The floors bear as 5.5.1.2(11) asks. The tie columns do not stiffen the edges.", "5.5.1.2")
        bearings = [floor.bearing_mm for floor in self.wall.top_floors]
        rho = slenderness.rho_2_under(working, self.wall.floors, self.t, self.e if self.e.base else None, bearings)
        return slenderness.h_ef(working, rho, self.wall.given("height_mm"))

    @once
    def Phi(self) -> Quantity:
        working, masonry, t, ratio = self.geometry, self.masonry, self.t, self.h_ef() / self.t
        f_k, f_ck = compressive_strength.f_k(masonry), quantity("f_ck", F_CK[self.wall.concrete_class], MPA)
        working.require("6.6.1(4)", f_k <= f_ck, "the concrete is at least as strong as the masonry")
        e_init, lambda_c = vertical.e_init(working, self.h_ef()), masonry.parameters.quantity("lambda_c")
        e_mk = vertical.e_mk(working, t, ratio, lambda_c, lambda: deformation.phi_inf(masonry), self.e, e_init)
        working.note("The eccentricity is the same at every level, so mid-height governs.", "6.1.2.2")
        return vertical.Phi_m(working, t, e_mk, ratio, f_k, deformation.E(masonry))

    @once
    def depths(self) -> tuple[Quantity, Quantity]:
        """d, and the deepest stress block that (6.24) allows."""
        working, material = self.geometry, self.masonry.material
        d = working.step("d", "Effective depth, to the centre of a tie column", BENDING, MM, self.l - self.c / 2)
        k, equation = limit_factor(material)
        clause = f"6.6.2 (6.24{equation})"
        limit = working.state(quantity("k_M", k), "Factor in the limit to the moment", clause)
        return d, working.step("a_lim", "Stress block at that limit", clause, MM, d * (1 - sqrt(1 - 2 * limit)))

    @once
    def laws(self) -> tuple[Quantity, Quantity, Quantity]:
        """The depth of the block over that of the neutral axis, E_s, and the masonry's limiting strain."""
        working, parameters = self.geometry, self.masonry.parameters
        strain = quantity("epsilon_mu", 3.5 if self.masonry.material.group == 1 else 2, MM_M)
        epsilon_mu = working.state(strain, "Limiting strain of the masonry", "6.6.1(1)")
        depth = parameters.get("stress_block_depth")
        # Annex G has already used lambda on this sheet.
        block = state(working, replace(depth, definition=replace(depth.definition, symbol="lambda_b")))
        return block, parameters.state(working, "steel_modulus"), epsilon_mu

    def verify_slenderness(self, working: Working) -> Verdict:
        return slenderness.verify_slenderness(working, self.h_ef(), self.t)

    def _f_d(self, working: Working, case: Case) -> Quantity:
        return vertical.small_area_strength(
            working, compressive_strength.f_d(self.masonry, case.situation), self._area()
        )

    @once
    def _area(self) -> Quantity:
        return self.geometry.step("A", "Area on plan", "6.1.2.1(3)", M2, self.t * self.l)

    def verify_vertical(self, working: Working, case: Case) -> Verdict | None:
        """Uplift is left to the check of bending, where the steel carries it."""
        if case.N.base <= 0:
            return None
        N_Ed = design_value(working, "N_Ed", "Design vertical force", KN, case.N, key=True)
        resistance = self.Phi() * self.t * self.l * self._f_d(working, case)
        N_Rd = working.step("N_Rd", "Resistance, all taken as masonry", "6.1.2.1 (6.2)", KN, resistance, key=True)
        return working.verify("6.1.2.1 (6.1)", N_Ed, N_Rd)

    def verify_bending(self, working: Working, case: Case) -> Verdict | None:
        if not case.M.base and case.N.base >= 0:
            return None
        N = design_value(working, "N_Ed", "Design vertical force", KN, case.N)
        M = design_value(working, "M_Ed", "Design moment", KNM, case.M, key=True)
        (d, a_lim), bars, l = self.depths(), self.wall.columns.bars, self.l
        self.geometry.assume(
            "The stress block has the masonry's strength, reduced by $Phi$ against buckling. "
            "Steel in compression is ignored. The bars are anchored below the wall for their force.",
            BENDING,
        )
        q = working.step(
            "q", "Resistance of the block for its length", BENDING, KN_M, self.Phi() * self.t * self._f_d(working, case)
        )
        A_s = working.step("A_s", "Steel in one tie column", BENDING, MM2, steel_area(bars))
        f_y = f_yd(working, self.masonry, bars.given("fyk_mpa"), case.situation)
        block, E_s, epsilon_mu = self.laws()
        yielding = block * d * epsilon_mu / (epsilon_mu + f_y / E_s)
        a_max = working.step("a_max", "Deepest block with the steel yielding", "6.6.1(1)", MM, minimum(yielding, a_lim))
        pull = minimum(A_s * f_y, maximum(q * a_max - N, 0))
        F_s = working.step("F_s", "Force in the steel, within what that block balances", BENDING, KN, pull)
        if (N + F_s).base <= 0:
            raise NoResistance("The uplift exceeds the strength of one tie column's steel")
        a = working.step(
            "a", "Stress block, with the lever arm at most 0.95 $d$", "6.6.2(4)", MM, maximum((N + F_s) / q, 0.1 * d)
        )
        resistance = F_s * (d - l / 2) + (N + F_s) * (l - a) / 2
        return working.verify(
            "6.6.2 (6.21)", M, working.step("M_Rd", "Moment of resistance", BENDING, KNM, resistance, key=True)
        )

    def verify_shear(self, working: Working, case: Case) -> Verdict | None:
        if not case.V.base:
            return None
        masonry, t = self.masonry, self.t
        N = design_value(working, "N_Ed", "Design vertical force", KN, case.N)
        V = design_value(working, "V_Ed", "Design shear force", KN, case.V, key=True)
        self.geometry.assume(
            "Masonry and concrete share the vertical force by area, and have one partial factor in shear. "
            "The steel adds nothing in shear, and no damp-proof course crosses the panel.",
            SHEAR,
        )
        l_c = working.step("l_c", "Length of the masonry", SHEAR, MM, self.l - 2 * self.c)
        sigma_d = working.step("sigma_d", "Mean vertical stress", "3.6.2", MPA, N / (t * self.l))
        f_vd = shear_strength.f_vd(working, masonry, case.situation, sigma_d)
        V_m = working.step("V_Rd_m", "Resistance of the masonry", "6.2 (6.13)", KN, f_vd * t * l_c)
        grade = self.wall.concrete_class
        f_cvk = working.state(quantity("f_cvk", F_CVK[grade], MPA), f"Shear strength of {grade}", "Table 3.2")
        concrete = 2 * t * self.c * f_cvk / gamma_M(masonry, "gamma_m_shear", case.situation)
        V_c = working.step("V_Rd_c", "Resistance of the two columns' concrete", SHEAR, KN, concrete)
        return working.verify(SHEAR, V, working.step("V_Rd", "Design shear resistance", SHEAR, KN, V_m + V_c, key=True))
