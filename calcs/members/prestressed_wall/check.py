"""A post-tensioned wall's checks, in the order of its sheet."""

from functools import partial

from calcs.calculation import Calculation
from calcs.context import Context
from calcs.en1996 import compressive_strength, deformation, shear_strength, slenderness, vertical
from calcs.en1996.detailing import check_least_thickness, check_masonry_detailing
from calcs.members.load_lines import design_value
from calcs.members.prestressed_wall.inputs import PrestressedWall
from calcs.members.prestressed_wall.loading import Case, loading
from calcs.members.prestressed_wall.prestress import Prestress
from calcs.results import MemberResult
from calcs.working import NoResistance, Quantity, Verdict, Working, maximum, minimum, number
from calcs.working.units import KN_M, KNM_M, MM, MM2, MPA

SERVICE, ULTIMATE = "7.4(3)", "6.8.2"


def check_prestressed_wall(wall: PrestressedWall, context: Context) -> MemberResult:
    calculation = Calculation(context)
    transfer, service, ultimate = loading(calculation, wall)
    greatest = max([*(case.N for case in service), number(0, KN_M)], key=lambda N: N.base)
    prestress, each = Prestress(calculation, wall, greatest), calculation.check_each
    calculation.check("tendon", "Tendon stress in use", "6.8.1(3)", partial(_tendon, prestress, False))
    for stage, when, cases in (("transfer", "at transfer", transfer), ("service", "in service", service)):
        each(f"{stage}_tension", f"No tension {when}", "7.4", cases, partial(_no_tension, prestress, stage))
        each(f"{stage}_compression", f"Compression {when}", "7.4", cases, partial(_compression, prestress, stage))
    calculation.check("tendon_ultimate", "Tendon stress, ultimate", ULTIMATE, partial(_tendon, prestress, True))
    each("bending", "Bending with the least prestress", ULTIMATE, ultimate, partial(_bending, prestress, False))
    each("bending_upper", "Bending with the most prestress", ULTIMATE, ultimate, partial(_bending, prestress, True))
    each("shear", "Shear", "6.8.2(5)", ultimate, partial(_shear, prestress))
    for name, bound, is_upper in (("vertical", "most", True), ("vertical_lower", "least", False)):
        title = f"Vertical load with the {bound} prestress"
        each(name, title, "6.8.2(4)", ultimate, partial(_vertical, prestress, is_upper))
    each("anchor", "Bearing under an anchor", "6.8.1(4)", ultimate, partial(_anchor, prestress))
    calculation.check(
        "slenderness",
        "Slenderness",
        "5.5.1.4",
        lambda working: slenderness.verify_slenderness(working, prestress.heights()[0], prestress.t),
    )
    check_least_thickness(calculation, prestress.t, in_cavity_wall=False)
    check_masonry_detailing(calculation, prestress.masonry)
    calculation.skip("Bursting, and the details of the anchorages", "6.8.1(4), 8.3", "a design to EN 1992-1-1")
    calculation.skip("Protection of the tendons", "4.3.4", "a specification to EN 1992-1-1")
    calculation.skip("Deflection", "7.4(4)", "a separate calculation, where it matters")
    return calculation.result(wall.ref, wall.type)


def _tendon(prestress: Prestress, is_ultimate: bool, working: Working) -> Verdict:
    limits, sigma = prestress.wall.limits, prestress.forces().sigma_max
    clause = "6.8.2(1)" if is_ultimate else "6.8.1(3)"
    if is_ultimate:
        sigma = working.step("sigma_pd", "Design stress", "6.8.2(3)", MPA, limits.given("gamma_p_unfavourable") * sigma)
    share = limits.given("tendon_ultimate_ratio" if is_ultimate else "tendon_ratio")
    allowed = share * prestress.wall.tendons.given("fpk_mpa")
    return working.verify(clause, sigma, working.step("sigma_p_lim", "The engineer's limit", clause, MPA, allowed))


def _pressing(working: Working, clause: str, P: Quantity, N: Quantity) -> Quantity:
    C = working.step("C", "Force on the masonry", clause, KN_M, P + N)
    if C.base <= 0:
        raise NoResistance("The uplift exceeds the prestress")
    return C


def _uncracked(prestress: Prestress, working: Working, case: Case, P: Quantity) -> tuple[Quantity, Quantity]:
    """The force on the masonry, and its moment with second order effects."""
    prestress.geometry.assume("In service plane sections stay plane, and stress is proportional to strain.", SERVICE)
    C = _pressing(working, SERVICE, P, working.step("N_ser", "Vertical load", SERVICE, KN_M, case.N))
    M, N_cr = working.step("M_ser", "Moment from the loads", SERVICE, KNM_M, case.M), prestress.N_cr()
    if not working.branch(SERVICE, N_cr > C, "The wall is stable", "The wall buckles"):
        raise NoResistance("The wall buckles under its prestress and load")
    moment = (M + P * prestress.e_p + C * prestress.heights()[1]) / (1 - C / N_cr)
    return C, working.step("M_tot", "Moment with the tendons' play, imperfection and sway", SERVICE, KNM_M, moment)


def _no_tension(prestress: Prestress, stage: str, working: Working, case: Case) -> Verdict:
    forces = prestress.forces()

    def ratio(P: Quantity) -> float:
        C, M = _uncracked(prestress, Working(), case, P)
        return M.base / C.base

    # More prestress can be worse: it brings the wall nearer to buckling.
    P = max(forces.at_transfer if stage == "transfer" else forces.least, forces.greatest, key=ratio)
    C, M = _uncracked(prestress, working, case, P)
    M_0 = working.step("M_0", "Moment at which a face loses its compression", SERVICE, KNM_M, C * prestress.t / 6)
    return working.verify("6.8.1(4)", M, M_0)


def _compression(prestress: Prestress, stage: str, working: Working, case: Case) -> Verdict:
    (C, M), t = _uncracked(prestress, working, case, prestress.forces().greatest), prestress.t
    sigma = working.step("sigma_c", "Greatest compression", SERVICE, MPA, (C / t + 6 * M / t**2) / prestress.k_n())
    limit = prestress.wall.limits.given(f"{stage}_ratio") * compressive_strength.f_k(prestress.masonry)
    return working.verify("7.4(2)", sigma, working.step("sigma_lim", "The engineer's limit", "7.4(2)", MPA, limit))


def _design_forces(prestress: Prestress, working: Working, case: Case, is_upper: bool) -> tuple[Quantity, Quantity]:
    """P_d, and the force on the masonry."""
    forces, given = prestress.forces(), prestress.wall.limits.given
    prestress.geometry.assume(
        "At the ultimate state the tendons gain no stress as the wall bends, and the prestress is factored apart from "
        "the weights. The masonry has the partial factors of unreinforced masonry.",
        ULTIMATE,
    )
    P = given("gamma_p_unfavourable") * forces.greatest if is_upper else given("gamma_p_favourable") * forces.least
    P_d = working.step("P_d", "Design prestress", "6.8.2(3)", KN_M, P)
    return P_d, _pressing(working, ULTIMATE, P_d, design_value(working, "N_Ed", "Design vertical load", KN_M, case.N))


def _first_order(prestress: Prestress, working: Working, case: Case, P_d: Quantity) -> Quantity:
    M_Ed = design_value(working, "M_Ed", "Design moment from the loads", KNM_M, case.M)
    return working.step(
        "M_1", "With the tendons at the end of their play", "6.8.2(1)", KNM_M, M_Ed + P_d * prestress.e_p
    )


def _second_order(prestress: Prestress, working: Working, case: Case, is_upper: bool) -> tuple[Quantity, Quantity]:
    P_d, C = _design_forces(prestress, working, case, is_upper)
    M_1, (h_ef, e_init) = _first_order(prestress, working, case, P_d), prestress.heights()
    prestress.geometry.assume("The prestress bends the wall further as an outside load would.", "6.8.2(2)")
    M_ad = working.step("M_ad", "Second order moment", "6.6.2 (6.25)", KNM_M, C * h_ef**2 / (2000 * prestress.t))
    return C, working.step("M_tot", "Total design moment", "6.8.2(2)", KNM_M, M_1 + C * e_init + M_ad, key=True)


def _bending(prestress: Prestress, is_upper: bool, working: Working, case: Case) -> Verdict:
    C, M = _second_order(prestress, working, case, is_upper)
    f_d = compressive_strength.f_d(prestress.masonry, case.situation)
    a = working.step("a", "Depth of the uniform stress block", "6.8.2(1)", MM, C / (prestress.k_n() * f_d))
    M_Rd = working.step("M_Rd", "Moment of resistance", "6.8.2(1)", KNM_M, C * (prestress.t - a) / 2, key=True)
    return working.verify(ULTIMATE, M, M_Rd)


def _shear(prestress: Prestress, working: Working, case: Case) -> Verdict | None:
    if not case.V.base:
        return None
    V_Ed = design_value(working, "V_Ed", "Design shear", KN_M, case.V, key=True)
    (C, M), t = _second_order(prestress, working, case, False), prestress.t
    prestress.geometry.assume("Shear is resisted as in 6.2, with no dowel action and no damp-proof course.", "6.8.2(5)")
    t_c = working.step("t_c", "Compressed depth, with linear stress", "6.2(3)", MM, minimum(3 * (t / 2 - M / C), t))
    if t_c.base <= 0:
        raise NoResistance("The force lies outside the section")
    sigma_d = working.step("sigma_d", "Mean stress on it", "3.6.2", MPA, C / (prestress.k_n() * t_c))
    resistance = shear_strength.f_vd(working, prestress.masonry, case.situation, sigma_d) * prestress.k_n() * t_c
    V_Rd = working.step("V_Rd", "Design shear resistance", "6.2 (6.13)", KN_M, resistance, key=True)
    return working.verify("6.8.2(5)", V_Ed, V_Rd)


def _vertical(prestress: Prestress, is_upper: bool, working: Working, case: Case) -> Verdict:
    """Less prestress can be worse: the force is more eccentric, and (6.25) knows nothing of a low modulus."""
    masonry, t, (h_ef, e_init) = prestress.masonry, prestress.t, prestress.heights()
    P_d, C = _design_forces(prestress, working, case, is_upper)
    e = _first_order(prestress, working, case, P_d) / C
    lambda_c = masonry.parameters.quantity("lambda_c")
    e_mk = vertical.e_mk(working, t, h_ef / t, lambda_c, lambda: deformation.phi_inf(masonry), e, e_init)
    Phi = vertical.Phi_m(working, t, e_mk, h_ef / t, compressive_strength.f_k(masonry), deformation.E(masonry))
    f_d = compressive_strength.f_d(masonry, case.situation)
    return vertical.verify_per_length(working, C, Phi * prestress.k_n(), t, f_d)


def _anchor(prestress: Prestress, working: Working, case: Case) -> Verdict:
    given, clause = prestress.wall.tendons.given, "6.8.1(4)"
    P_d, C = _design_forces(prestress, working, case, True)
    prestress.geometry.assume(
        "The anchors are stiff, the masonry has its full strength at stressing, and no enhancement is taken.", clause
    )
    area = (given("plate_length_mm") - given("duct_mm")) * given("plate_width_mm")
    A_b = working.step("A_b", "Bearing area, clear of the duct", clause, MM2, area)
    stress = P_d * prestress.s / A_b + maximum(C - P_d, 0) / (prestress.k_n() * prestress.t)
    sigma = working.step("sigma_b", "Bearing stress, with that of the vertical load", clause, MPA, stress)
    return working.verify(clause, sigma, compressive_strength.f_d(prestress.masonry, case.situation))
