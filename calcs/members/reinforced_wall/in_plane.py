"""Shear and bending in the plane of a wall (6.7.2, 6.6.2)."""

from functools import partial

from calcs.calculation import attempt
from calcs.en1996 import reinforced_bending, reinforced_strength, shear_strength
from calcs.en1996.reinforcement_detailing import LEAST_SHARE
from calcs.members.reinforced_wall import bending
from calcs.members.reinforced_wall.inputs import HorizontalSteel, InPlane
from calcs.members.reinforced_wall.loading import Case, Place, effect, places
from calcs.members.reinforced_wall.model import Model
from calcs.members.reinforced_wall.shear import counts_in_shear
from calcs.working import Expr, Incomplete, NoResistance, Quantity, Verdict, Working, maximum, minimum, number, quantity
from calcs.working.expression import operate
from calcs.working.units import KN, KNM, MM, MM2, MPA


def verify_shear(model: Model, plane: InPlane, working: Working, case: Case) -> Verdict | None:
    if not case.H.base:
        return None
    t, l = model.t, plane.given("length_mm")
    V_Ed = effect(working, "V_Ed", "Design shear in the plane", KN, abs(case.H))
    sigma_d = effect(working, "sigma_d", "Mean stress at the top", MPA, case.N_top / (model.bay * t))
    f_vd: Expr = shear_strength.f_vd(working, model.masonry, case.situation, sigma_d)
    if (embedment := model.wall.embedment) and embedment.concrete_class:
        f_cvk = quantity("f_cvk", reinforced_strength.F_CVK[embedment.concrete_class], MPA)
        working.state(f_cvk, "Shear strength of the infill", "Table 3.2")
        f_vd = minimum(f_vd, f_cvk / reinforced_strength.gamma_shear(model.masonry, case.situation))
    resistance: Expr = working.step("V_Rd1", "Resistance of the masonry", "6.7.2 (6.34)", KN, f_vd * t * l)
    if plane.horizontal_steel and (V_Rd2 := _steel_share(model, l, plane.horizontal_steel, working, case)):
        resistance = minimum(resistance + V_Rd2, number(2, MPA) * t * l)
    V_Rd = working.step("V_Rd", "Shear resistance", "6.7.2 (6.35), (6.37)", KN, resistance, key=True)
    return working.verify("6.7.1 (6.32)", V_Ed, V_Rd)


def _steel_share(model: Model, l: Quantity, steel: HorizontalSteel, working: Working, case: Case) -> Quantity | None:
    phi, s = steel.given("diameter_mm"), steel.given("spacing_mm")
    bar = reinforced_bending.bar_area(phi)
    if not counts_in_shear(working, bar >= LEAST_SHARE * model.t * s, phi, s <= number(600, MM)):
        return None
    working.assume("The horizontal bars are fully anchored. Those that cross a crack at 45° are counted.", "6.7.2(2)")
    crossing = operate("floor", minimum(model.h, l) / s)
    A_sw = working.step("A_sw", "Area of the horizontal steel", "6.7.2(2)", MM2, crossing * bar)
    f_yd = reinforced_bending.f_yd(working, model.masonry, steel.given("fyk_mpa"), case.situation)
    return working.step("V_Rd2", "Resistance of the steel", "6.7.2 (6.36)", KN, 0.9 * A_sw * f_yd)


def verify_bending(model: Model, plane: InPlane, working: Working, case: Case) -> Verdict | None:
    if not case.M_in.base:
        return None
    l, a = plane.given("length_mm"), plane.given("end_distance_mm")
    M_Ed = effect(working, "M_Ed", "Design moment in the plane, at the base", KNM, abs(case.M_in))
    N = effect(working, "N_Ed", "Design load on the whole wall", KN, Place(case, "", 1).N * l / model.bay)
    working.assume("Only the set of bars at each end counts in the plane, and only in tension.", "6.6.2")
    d = working.step("d_l", "Depth to the bars at the far end", "", MM, l - a)
    A_s = working.step("A_s_l", "Area of the bars at one end", "", MM2, (1 + model.wall.has_two_layers) * model.A_s)
    y = working.step("y_l", "Depth of the centroid", "", MM, l / 2)
    section = model.rectangle(
        l, _compressed_thickness(model, working), (d, a), A_s, y, case.situation, restrained=False
    )
    M_Rd = section.M_Rd(working, N)
    title = "Greatest utilisation in bending across the thickness, in this case"
    across = working.state(quantity("U_t", _utilisation_across(model, case)), title, "6.6.2")
    return bending.verify_together(model, working, across, M_Ed, M_Rd)


def _compressed_thickness(model: Model, working: Working) -> Quantity:
    """The compressed end carries far more than the mean load, so it has its own eccentricity across the wall."""
    (h_ef, e_init), t = model.strut.heights(), model.t
    e = maximum(e_init, 0.05 * t)
    if working.branch("6.6.2(7)", h_ef / t > bending.SLENDER, "The wall is slender", "No slenderness moment"):
        e += h_ef**2 / (2000 * t)
    e_c = working.step("e_c", "Eccentricity of the compressed end, across the wall", "6.6.2(7)", MM, e)
    if e_c >= t / 2:
        raise NoResistance("The compressed end is too slender to carry load")
    return working.step("t_c", "Thickness that carries the compression", "6.1.2.2 (6.4)", MM, t - 2 * e_c)


def _utilisation_across(model: Model, case: Case) -> float:
    greatest = 0.0
    for place in places(model, case):
        for face in bending.SENSES:
            if verdict := attempt(partial(bending.verify_bending, model, face, Working(), place)):
                if verdict.utilisation is None:
                    raise Incomplete(f"Bending across the thickness has no utilisation: {verdict.reason}")
                greatest = max(greatest, verdict.utilisation)
    return greatest
