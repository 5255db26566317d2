"""Shear across the thickness, the span, and the masonry between the bars (5.5.2.5, 6.6.3, 6.7.3)."""

from calcs.en1996 import flexural_strength, reinforced_bending, reinforced_strength, shear_strength
from calcs.en1996.reinforcement_detailing import LEAST_SHARE, link_area
from calcs.members.reinforced_wall.loading import Case, design_pressure, effect, places
from calcs.members.reinforced_wall.model import Face, Model
from calcs.working import Comparison, Expr, Incomplete, Quantity, Verdict, Working, minimum, number, quantity, total
from calcs.working.units import KN, KN_M, KNM_M, MM, MM2, NONE

SPAN_RATIOS = {(False, False): 35, (False, True): 18, (True, False): 20, (True, True): 7}
"""Table 5.2, by whether the member is a column, which is taken as a beam, and whether it is a cantilever."""


def _least_depth(model: Model, case: Case) -> Quantity:
    """Over the senses in which the case bends the member."""
    moments = [place.M(model, case.pressure).base for place in places(model, case)]
    faces: list[Face] = ["front" if moment > 0 else "back" for moment in moments if moment]
    return min(map(model.depth, faces or ("front", "back")), key=lambda depth: depth.base)


def _verify_shear(
    model: Model, working: Working, case: Case, V: Expr, b: Quantity, d: Expr, title: str = "Design shear"
) -> Verdict:
    V_Ed = effect(working, "V_Ed", title, KN, V)
    if case.N_top.base < 0:
        raise Incomplete("Outside the limits of 6.7.3: the standard gives no shear resistance under axial tension")
    f_vd = reinforced_strength.f_vd(model.masonry, case.situation, model.wall.embedment)
    resistance: Expr = working.step("V_Rd1", "Resistance of the masonry", "6.7.3 (6.39)", KN, f_vd * b * d)
    if V_Rd2 := _links_share(model, working, case, b, d):
        resistance = minimum(resistance + V_Rd2, 0.25 * model.strengths(case.situation)[0] * b * d)
    V_Rd = working.step("V_Rd", "Shear resistance", "6.7.3 (6.41), (6.43)", KN, resistance, key=True)
    return working.verify("6.7.1 (6.32)", V_Ed, V_Rd)


def _links_share(model: Model, working: Working, case: Case, b: Quantity, d: Expr) -> Quantity | None:
    """Only links round two layers of bars cross the section."""
    links = model.wall.links
    if links is None or not model.wall.has_two_layers:
        return None
    # The legs entered run through the thickness. Along a column's width only the two of the outer link are certain.
    area = (
        2 * reinforced_bending.bar_area(links.given("diameter_mm"))
        if b is model.t and links.legs > 2
        else link_area(links)
    )
    s, A_sw = links.given("spacing_mm"), working.step("A_sw", "Area of one link", "6.7.3(3)", MM2, area)
    if not counts_in_shear(
        working, A_sw >= LEAST_SHARE * b * d, links.given("diameter_mm"), s <= minimum(0.75 * d, number(300, MM))
    ):
        return None
    f_yd = reinforced_bending.f_yd(working, model.masonry, links.given("fyk_mpa"), case.situation)
    return working.step("V_Rd2", "Resistance of the links", "6.7.3 (6.42)", KN, 0.9 * d * A_sw / s * f_yd)


def counts_in_shear(working: Working, enough: Comparison, phi: Quantity, close: Comparison) -> bool:
    rules = (("8.2.3(5)", enough, "area"), ("8.2.4(2)", phi >= number(5, MM), "size"), ("8.2.7", close, "spacing"))
    return all(
        working.branch(clause, holds, f"The {name} of the shear steel: met", "The shear steel is not counted")
        for clause, holds, name in rules
    )


def verify_shear(model: Model, working: Working, case: Case) -> Verdict | None:
    terms = [abs(case.V)] if case.V.base else []
    if (w := design_pressure(working, case)).base:
        load = abs(w) * model.bay * model.h
        terms.append(load if model.wall.restraint.sways else load / 2)
    if not terms:
        return None
    d = _least_depth(model, case)
    return _verify_shear(model, working, case, total(terms), model.shear_width(d), d)


def verify_shear_along_b(model: Model, working: Working, case: Case) -> Verdict | None:
    if not (case.fades and case.M_b_top.base):
        return None
    V, title = abs(case.M_b_top) / model.h, "Design shear from the top moment"
    return _verify_shear(model, working, case, V, model.t, model.bay - model.d_2, title)


def verify_span(model: Model, working: Working, case: Case) -> Verdict | None:
    # A load outside the section needs the bars to hold it, so the member is then one in bending.
    to_the_face = model.y.base if case.M_top.base > 0 else model.t.base - model.y.base
    if not case.pressure.base and abs(case.M_top.base) <= max(case.N_top.base, 0) * to_the_face:
        return None
    wall = model.wall
    ratio = working.step("r", "Span over effective depth", "5.5.2.5", NONE, model.l_ef() / _least_depth(model, case))
    kind = ("Cantilever " if wall.restraint.sways else "Simply supported ") + ("beam" if wall.is_column else "wall")
    limit = working.state(quantity("r_max", SPAN_RATIOS[wall.is_column, wall.restraint.sways]), kind, "Table 5.2")
    return working.verify("5.5.2.5(1)", ratio, limit)


def spans_between_bars(model: Model) -> bool:
    return not model.wall.is_column and (model.wall.form != "wall" or model.b_ef.base < model.bay.base)


def verify_flexure_between(model: Model, working: Working, case: Case) -> Verdict | None:
    if not (w := design_pressure(working, case)).base:
        return None
    moment = abs(w) * model.wall.given("spacing_mm") ** 2 / 8
    M_Ed = working.step("M_Ed", "Moment, simply supported between centres", "6.6.3(1)", KNM_M, moment)
    resistance = flexural_strength.f_xd2(model.masonry, case.situation) * model.t_w**2 / 6
    M_Rd = working.step("M_Rd", "Resistance of the unreinforced masonry", "6.3.1", KNM_M, resistance, key=True)
    return working.verify("6.3.1", M_Ed, M_Rd)


def verify_shear_between(model: Model, working: Working, case: Case) -> Verdict | None:
    if not (w := design_pressure(working, case)).base:
        return None
    V_Ed = working.step("V_Ed", "Shear at a support", "6.6.3(1)", KN_M, abs(w) * model.wall.given("spacing_mm") / 2)
    f_vd = shear_strength.f_vd_vertical(model.masonry, case.situation)
    V_Rd = working.step("V_Rd", "Resistance of the unreinforced masonry", "6.2", KN_M, f_vd * model.t_w, key=True)
    return working.verify("6.2", V_Ed, V_Rd)
