"""A stem that stands as a reinforced cantilever (5.5.2, 6.6.2, 6.7.3), by the metre."""

from dataclasses import dataclass
from functools import partial

from calcs.actions.combinations import Combination
from calcs.en1996 import reinforced_bending, reinforced_strength
from calcs.en1996 import reinforcement_detailing as detailing
from calcs.en1996.rules import Rules
from calcs.inputs.reinforcement import Bars
from calcs.members.retaining_wall.structure import Structure
from calcs.working import Quantity, Verdict, Working, minimum, number, quantity
from calcs.working.units import KN_M, KNM_M, MM, MM2, MPA, NONE

STRIP = quantity("l", 1000, MM)


@dataclass(frozen=True)
class _Strip:
    structure: Structure
    bars: Bars
    A_s1: Quantity
    A_s: Quantity
    b: Quantity
    d: Quantity


def check_reinforced_stem(structure: Structure, bars: Bars) -> None:
    calculation, wall, masonry = structure.calculation, structure.wall, structure.masonry
    strip, phi = _strip(structure, bars), bars.given("diameter_mm")
    calculation.check_each("bending", "Bending at the base", "6.6.2", structure.combinations, partial(_bending, strip))
    calculation.check_each("shear", "Shear at the base", "6.7.3", structure.combinations, partial(_shear, strip))
    calculation.check("span_depth", "Span over depth", "5.5.2.5", partial(_span_over_depth, strip))
    calculation.check("bar_centres", "Spacing along the wall", "8.2.7", partial(_centres, strip))
    detailing.check_least_steel(calculation, strip.A_s, STRIP, strip.d)
    is_lapped = bool(wall.anchorage and wall.anchorage.lap_mm)
    detailing.check_greatest_steel(calculation, strip.A_s1, wall.placing, lapped=is_lapped)
    detailing.check_bar_size(calculation, phi)
    detailing.check_bar_spacing(calculation, phi, wall.placing, embedment=wall.embedment, protection=wall.protection)
    detailing.check_protection(calculation, masonry, phi, wall.embedment, wall.protection)
    detailing.check_anchorage(calculation, masonry, bars, wall.embedment, wall.anchorage)
    detailing.check_least_mortar(calculation, masonry)


def _strip(structure: Structure, bars: Bars) -> _Strip:
    working, wall = structure.calculation.section("Reinforced section"), structure.wall
    s = wall.given("bar_spacing_mm")
    working.assume("The bars run the full height, and the footing holds them and the base's moment.")
    working.assume("A grouted cavity has horizontal steel of at least 0.05 % of the effective section.", "8.2.3(4)")
    working.state(STRIP, "Length of wall considered")
    d = working.step("d", "Effective depth", "6.6.2(4)", MM, structure.t - wall.given("axis_distance_mm"))
    A_s1 = working.step("A_s1", "Steel at one place", "6.6.2(4)", MM2, detailing.steel_area(bars))
    A_s = working.step("A_s", "Steel in the length considered", "6.6.2(4)", MM2, A_s1 * STRIP / s)
    b = working.step("b", "Width that acts with it", "6.6.2(6)", MM, minimum(STRIP, 3 * structure.t * STRIP / s))
    return _Strip(structure, bars, A_s1, A_s, b, d)


def _bending(strip: _Strip, working: Working, case: Combination) -> Verdict:
    structure, masonry = strip.structure, strip.structure.masonry
    base = structure.joint(0)
    M_Ed, N_Ed = base.M_Ed(working, case), base.N_Ed(working, case)
    f_d = reinforced_strength.f_d(masonry, case.situation, along_the_beds=False, embedment=structure.wall.embedment)
    sigma_d = working.step("sigma_d", "Axial stress", "6.6.2(8)", MPA, N_Ed / structure.t)
    working.require("6.6.2 (6.26)", sigma_d <= 0.3 * f_d, "the axial stress is small enough to leave out")
    f_yd = reinforced_bending.f_yd(working, masonry, strip.bars.given("fyk_mpa"), case.situation)
    M_Rd = reinforced_bending.moment_of_resistance(working, masonry.material, strip.A_s, f_yd, strip.b, strip.d, f_d)
    per_metre = working.step("m_Rd", "Moment of resistance per metre", "6.6.2", KNM_M, M_Rd / STRIP, key=True)
    return working.verify("6.6.2 (6.21)", M_Ed, per_metre)


def _shear(strip: _Strip, working: Working, case: Combination) -> Verdict:
    structure, b, d = strip.structure, strip.b, strip.d
    base, masonry, embedment = structure.joint(0), structure.masonry, structure.wall.embedment
    V_Ed = base.V_Ed(working, case)
    if reinforced_strength.annex_j_applies(masonry, embedment):
        a_v = working.step("a_v", "Shear span", "Annex J(2)", MM, base.M_Ed(working, case) / V_Ed)
        rho = working.step("rho", "Share of steel", "Annex J (J.2)", NONE, strip.A_s / (b * d))
        f_vd = reinforced_strength.f_vd_annex_j(working, masonry, case.situation, rho, a_v / d)
    else:
        f_vd = reinforced_strength.f_vd(masonry, case.situation, embedment)
    f_d = reinforced_strength.f_d(masonry, case.situation, along_the_beds=False, embedment=embedment)
    resistance = minimum(f_vd, 0.25 * f_d) * b * d / STRIP
    V_Rd = working.step("V_Rd", "Design shear resistance", "6.7.3 (6.39), (6.43)", KN_M, resistance, key=True)
    return working.verify("6.7.3 (6.38)", V_Ed, V_Rd)


def _span_over_depth(strip: _Strip, working: Working) -> Verdict:
    l_ef = working.step("l_ef", "Effective span", "5.5.2.2", MM, strip.structure.h + strip.d / 2)
    ratio = working.step("lambda", "Span over effective depth", "5.5.2.5", NONE, l_ef / strip.d)
    limit = working.state(quantity("lambda_max", 18), "Limit for a cantilever wall", "Table 5.2")
    return working.verify("5.5.2.5(1)", ratio, limit)


def _centres(strip: _Strip, working: Working) -> Verdict:
    rules = Rules(working, "8.2.7(3)")
    rules.at_most(strip.structure.wall, "bar_spacing_mm", number(600, MM))
    return rules.verdict()
