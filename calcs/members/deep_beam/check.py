"""A deep beam's checks, in the order of its sheet."""

from functools import partial

from calcs.calculation import Calculation
from calcs.context import Context
from calcs.en1996 import bearing, compressive_strength, deformation, reinforced_strength, slenderness, vertical
from calcs.en1996 import reinforcement_detailing as details
from calcs.en1996.compression_limit import limit_factor
from calcs.en1996.detailing import check_least_thickness, check_masonry_detailing
from calcs.en1996.reinforced_bending import f_yd
from calcs.en1996.rules import Rules
from calcs.members.deep_beam.beam import Beam, Case, cases
from calcs.members.deep_beam.inputs import DeepBeam
from calcs.results import MemberResult
from calcs.working import Expr, Status, Verdict, Working, maximum, minimum, number, quantity
from calcs.working.units import KN, KNM, MM, MM2, MPA, NONE, PERCENT


def check_deep_beam(inputs: DeepBeam, context: Context) -> MemberResult:
    calculation = Calculation(context)
    loading = cases(calculation, inputs)
    beam = Beam(calculation, inputs)
    calculation.check("proportions", "Height over span", "5.5.2.3", partial(_proportions, beam))
    calculation.check_each("bending", "Bending", "6.6.4", loading, partial(_bending, beam))
    calculation.check_each("shear", "Shear", "6.7.4", loading, partial(_shear, beam))
    calculation.check_each("bearing", "Bearing at the supports", "6.6.4(6)", loading, partial(_bearing, beam))
    calculation.check("least_bearing", "Least bearing", "6.6.5" if inputs.lintel else "8.1.6", partial(_seat, inputs))
    if inputs.top_restrained:
        beam.geometry.assume("The compression zone is held sideways along the span, so it cannot buckle.", "6.6.4(5)")
    else:
        calculation.check("slenderness", "Slenderness of the compression zone", "5.5.1.4", partial(_slenderness, beam))
        calculation.check_each("buckling", "Buckling of that zone", "6.6.4(5)", loading, partial(_buckling, beam))
    calculation.check("crack_steel", "Steel against cracking", "6.6.4(3)", partial(_crack_steel, beam))
    _check_the_bars(calculation, beam)
    details.check_least_mortar(calculation, beam.masonry)
    check_least_thickness(calculation, beam.t, in_cavity_wall=False)
    check_masonry_detailing(calculation, beam.masonry)
    calculation.skip("The wall and its jambs between floors", "6.1.2", "a wall or a column of their own")
    return calculation.result(inputs.ref, inputs.type)


def _proportions(beam: Beam, working: Working) -> Verdict:
    beam.require_depth(working)
    return Verdict(Status.PASS, None, "The wall acts as a deep beam")


def _bending(beam: Beam, working: Working, case: Case) -> Verdict:
    (z, d), M_Ed, material = beam.depths(), beam.M_Ed(working, case), beam.masonry.material
    tie: Expr
    if bars := beam.inputs.bars:
        A_s = working.step("A_s", "Area of the main bars", "6.6.4(1)", MM2, details.steel_area(bars))
        tie = A_s * f_yd(working, beam.masonry, bars.given("fyk_mpa"), case.situation)
    else:
        assert beam.inputs.lintel
        tie = beam.inputs.lintel.given("tension_kn")
    factor, equation = limit_factor(material)
    crushing = factor * beam.f_d(case) * beam.b * d**2
    M_lim = working.step("M_lim", "Limit from the compression", f"6.6.4 (6.31{equation})", KNM, crushing)
    moments: list[Expr] = [tie * z, M_lim]
    if beam.h - beam.inputs.given("tie_height_mm") < 1.3 * z:
        moments.append(_moment_under_the_top(beam, working, case, tie))
    M_Rd = working.step("M_Rd", "Moment of resistance", "6.6.4(1)", KNM, minimum(*moments), key=True)
    return working.verify("6.6.2 (6.21)", M_Ed, M_Rd)


def _moment_under_the_top(beam: Beam, working: Working, case: Case, tie: Expr) -> Expr:
    """(6.30) takes no account of the tie's height, so its lever arm may leave the compression no room."""
    d, q, clause = beam.depths()[1], beam.b * beam.f_d(case), "6.6.2 (6.23)"
    working.note("The wall ends less than 1.3 $z$ above the tie, so the stress block must also fit in it.", "6.6.2(4)")
    F_t = working.step("F_t", "Force in the tie, within what the masonry balances", clause, KN, minimum(tie, q * d))
    lever_arm = minimum(d - F_t / (2 * q), 0.95 * d)
    z_b = working.step("z_b", "Lever arm to the centre of that block", clause, MM, lever_arm)
    return working.step("M_b", "Moment with that lever arm", "6.6.2 (6.22)", KNM, F_t * z_b)


def _shear(beam: Beam, working: Working, case: Case) -> Verdict:
    d, b = beam.depths()[1], beam.b
    V_Ed = working.step(
        "V_Ed", "Shear at the support's edge", "6.7.4", KN, case.w_Ed(working) * beam.l_cl / 2, key=True
    )
    f_vd = reinforced_strength.f_vd(beam.masonry, case.situation, beam.inputs.embedment)
    if working.branch("6.7.3(2)", f_vd < number(0.3, MPA), "The strength may be raised", "No increase is allowed"):
        beam.geometry.assume("The increase in shear strength is that of mid-span, where it is least.", "6.7.3(2)")
        k_v = working.step("k_v", "Increase near a support", "6.7.3 (6.40)", NONE, minimum(2 * d / (beam.l_cl / 2), 4))
        f_vd = working.step("f_vd_a", "Raised shear strength", "6.7.3(2)", MPA, minimum(k_v * f_vd, number(0.3, MPA)))
    limits = [0.25 * beam.f_d(case) * b * d, *([beam.inputs.lintel.given("shear_kn")] if beam.inputs.lintel else [])]
    V_Rd = working.step(
        "V_Rd", "Shear resistance", "6.7.3 (6.39), (6.43)", KN, minimum(f_vd * b * d, *limits), key=True
    )
    return working.verify("6.7.3 (6.38)", V_Ed, V_Rd)


def _bearing(beam: Beam, working: Working, case: Case) -> Verdict:
    clause, l_cl = "6.6.4(6)", beam.l_cl
    beam.geometry.assume("The supports are of the beam's masonry, and their bearing is not enhanced.", clause)
    length = minimum(beam.inputs.given("bearing_length_mm"), beam.l_ef - l_cl)
    l_b = working.step("l_b_ef", "Bearing that counts, within the reach of the effective span", clause, MM, length)
    N_Edc = working.step("N_Edc", "Reaction", clause, KN, case.w_Ed(working) * maximum(l_cl + 2 * l_b, beam.l_ef) / 2)
    A_b = working.step("A_b", "Loaded area", "6.1.3(2)", MM2, l_b * beam.b)
    f_d = compressive_strength.f_d(beam.masonry, case.situation)
    return bearing.verify_bearing(working, N_Edc, quantity("beta", 1), A_b, f_d)


def _seat(inputs: DeepBeam, working: Working) -> Verdict:
    l_b = inputs.given("bearing_length_mm")
    if inputs.lintel is None:
        return bearing.verify_least_bearing(working, l_b)
    least = maximum(inputs.lintel.given("least_bearing_mm"), number(100, MM))
    return working.verify("6.6.5(1)", working.step("l_min", "Least bearing of the lintel", "6.6.5(1)", MM, least), l_b)


def _slenderness(beam: Beam, working: Working) -> Verdict:
    beam.geometry.assume("The top of the beam is held sideways at both supports, and buckles between them.", "6.6.4(5)")
    return slenderness.verify_slenderness(working, beam.l_ef, beam.t)


def _buckling(beam: Beam, working: Working, case: Case) -> Verdict:
    (z, d), masonry, t, clause = beam.depths(), beam.masonry, beam.t, "6.6.4(5)"
    N_Ed = working.step("N_Ed", "Force in the compression zone", clause, KN, beam.M_Ed(working, case) / z)
    a = working.step("a", "Depth of a zone centred on that force", clause, MM, 2 * (d - z))
    ratio, lambda_c = beam.l_ef / t, masonry.parameters.quantity("lambda_c")
    e_init = vertical.e_init(working, beam.l_ef)
    e_mk = vertical.e_mk(working, t, ratio, lambda_c, lambda: deformation.phi_inf(masonry), e_init)
    strengths = compressive_strength.f_k(masonry), compressive_strength.f_k_parallel(masonry)
    Phi = vertical.Phi_m(working, t, e_mk, ratio, max(strengths, key=lambda f_k: f_k.base), deformation.E(masonry))
    N_Rd = working.step("N_Rd", "Design resistance", "6.1.2.1 (6.2)", KN, Phi * t * a * beam.f_d(case), key=True)
    return working.verify(clause, N_Ed, N_Rd)


def _crack_steel(beam: Beam, working: Working) -> Verdict:
    steel, rules = beam.inputs.crack_steel, Rules(working, "6.6.4(3)")
    reach = minimum(0.5 * beam.l_ef, 0.5 * beam.depths()[1])
    h_min = working.step("h_cr_min", "Height to be reinforced", "6.6.4(3)", MM, reach)
    if steel is None:
        raise beam.inputs.missing("crack_steel")
    s = steel.given("spacing_mm")
    least = working.step("A_cr_min", "Least area in a joint", "8.2.3(3)", MM2, number(0.03, PERCENT) * beam.t * s)
    rules.at_least(steel, "height_mm", h_min)
    rules.hold("Area in a joint", steel.given("area_mm2") >= least, "8.2.3(3)")
    rules.hold("Vertical spacing", s <= number(600, MM), "8.2.7(7)")
    return rules.verdict()


def _check_the_bars(calculation: Calculation, beam: Beam) -> None:
    inputs, bars = beam.inputs, beam.inputs.bars
    if bars is None:
        return
    beam.geometry.assume("The main bars run, whole or lapped, over the full effective span.", "6.6.4(4)")
    A_s, phi = details.steel_area(bars), bars.given("diameter_mm")

    def least_steel(working: Working) -> Verdict:
        least = details.LEAST_SHARE * beam.b * beam.depths()[1]
        A_s_min = working.step("A_s_min", "Least main steel", "8.2.3(1)", MM2, least)
        return working.verify("8.2.3(1)", A_s_min, working.step("A_s", "Area of the main bars", "8.2.3(1)", MM2, A_s))

    def unanchored(working: Working) -> Verdict:
        raise inputs.missing("anchorage", "the tie is fully stressed at the supports")

    calculation.check("least_steel", "Least reinforcement", "8.2.3", least_steel)
    details.check_greatest_steel(calculation, A_s, inputs.placing)
    details.check_bar_size(calculation, phi)
    details.check_bar_spacing(
        calculation, phi, inputs.placing, embedment=inputs.embedment, protection=inputs.protection
    )
    details.check_protection(calculation, beam.masonry, phi, inputs.embedment, inputs.protection)
    if inputs.anchorage is None:
        calculation.check("anchorage", "Anchorage of the bars", "6.6.4(4)", unanchored)
    else:
        details.check_anchorage(calculation, beam.masonry, bars, inputs.embedment, inputs.anchorage)
