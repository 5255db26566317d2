"""The checks right under the load: the masonry, and any padstone or spreader beam."""

from calcs.en1996 import bearing as clause
from calcs.en1996 import compressive_strength, vertical
from calcs.members.bearing.inputs import Block, Padstone
from calcs.members.bearing.layout import Layout
from calcs.members.bearing.loading import Case, refuse_uplift
from calcs.working import Expr, NoResistance, Quantity, Verdict, Working, maximum, minimum, total
from calcs.working.units import KN, MM, MM2, MPA


def under_the_bearing(layout: Layout, working: Working, case: Case) -> Verdict:
    """On the masonry itself, or on a spreader beam."""
    material = layout.least_solid
    N_Edc, A_b = _on_the_bearing(layout, working, case)
    if beam := layout.bearing.spreader_beam:
        sizes = (beam.given(name) for name in ("length_mm", "height_mm", "width_mm"))
        beta = clause.beta_under_spreader(working, layout.t, layout.l_b, *sizes)
    else:
        if material.group != 1:
            working.assume(
                "The load bears on a Group 1 unit or other solid material, whose spread is not counted.", "6.1.3(6)"
            )
        beta = clause.beta(working, material, layout.a_1, layout.h_c, A_b, layout.A_ef)
    return _verify(layout, working, case, N_Edc, beta, A_b)


def under_the_block(layout: Layout, block: Block, working: Working, case: Case) -> Verdict:
    """Only the part of a padstone or spreader beam that lies within the 60° spread is loaded."""
    s_p, l_s = layout.through(block)
    length = working.step("l_c", "Loaded length", "6.1.3(6)", MM, minimum(l_s, block.given("length_mm")))
    N_Edc, centred = _load(layout, working, case, length, "base")
    spread = minimum(layout.w_b + 2 * s_p, block.given("width_mm"), *centred)
    width = working.step("w_c", "Loaded width, centred on the load", "6.1.3(6)", MM, spread)
    A_b = working.step("A_b", "Loaded area", "6.1.3(2)", MM2, length * width)
    a_1 = working.step("a_1_p", "From that area to the nearer end", "6.1.3(2)", MM, maximum(layout.a_1 - s_p, 0))
    beta = clause.beta(working, layout.least_solid, a_1, layout.h_c, A_b, layout.A_ef)
    return _verify(layout, working, case, N_Edc, beta, A_b)


def padstone_length(layout: Layout, padstone: Padstone, working: Working) -> Verdict:
    working.note("The padstone must be as long as the spread at its base.", "6.1.3(6)")
    return working.verify("6.1.3(6)", layout.through(padstone)[1], padstone.given("length_mm"))


def padstone_stress(layout: Layout, padstone: Padstone, working: Working, case: Case) -> Verdict:
    N_Edc, A_b = _on_the_bearing(layout, working, case)
    sigma = working.step("sigma_Ed", "Stress on the padstone", "6.1.3(6)", MPA, N_Edc / A_b, key=True)
    return working.verify("6.1.3(6)", sigma, padstone.given("design_strength_mpa"))


def least_bearing(layout: Layout, working: Working) -> Verdict:
    if span := layout.bearing.span:
        return clause.verify_least_bearing(working, layout.w_b if span == "across" else layout.l_b)
    working.assume("The direction of the span is not given, so both sides of the bearing must be long enough.", "8.1.6")
    lesser = working.step("l_seat", "Lesser side of the bearing", "8.1.6", MM, minimum(layout.l_b, layout.w_b))
    return clause.verify_least_bearing(working, lesser)


def _verify(layout: Layout, working: Working, case: Case, N_Edc: Quantity, beta: Quantity, A_b: Quantity) -> Verdict:
    if layout.e.base:
        working.require("6.1.3(4)", abs(layout.e) <= layout.t / 4, "the load is within a quarter of the thickness")
    f_d = vertical.small_area_strength(working, compressive_strength.f_d(layout.masonry, case.situation), layout.A)
    return clause.verify_bearing(working, N_Edc, beta, A_b, f_d)


def _on_the_bearing(layout: Layout, working: Working, case: Case) -> tuple[Quantity, Quantity]:
    """N_Edc and A_b."""
    N_Edc, centred = _load(layout, working, case, layout.l_b, "bearing")
    width = layout.w_b
    if centred:
        width = working.step("w_c", "Loaded width, centred on the load", "6.1.2.2(1)", MM, minimum(width, *centred))
    return N_Edc, working.step("A_b", "Loaded area", "6.1.3(2)", MM2, layout.l_b * width)


def _load(layout: Layout, working: Working, case: Case, length: Quantity, level: str) -> tuple[Quantity, list[Expr]]:
    """All that acts on this length of wall, and the limits that eccentricity sets on the loaded width."""
    weight = layout.weight_above(level)
    alone = not (case.line.base or weight.base)
    F = case.F(working, symbol="N_Edc" if alone else "F_Ed")
    refuse_uplift(F, "the bearing")
    N_Edc = F
    if not alone:
        along_the_wall = total([case.q(working), *([case.gamma_sw * weight] if weight.base else [])])
        title = "With all other load on the loaded length"
        N_Edc = working.step("N_Edc", title, "6.1.3(1)", KN, F + along_the_wall * length)
        refuse_uplift(along_the_wall, "the wall beside the bearing")
    eccentricities = [layout.e] if layout.e.base else []
    if case.line_moment.base:
        vertical.require_compression(N_Edc, case.line_moment)
        moment = total([*(F * e for e in eccentricities), case.line_moment * length])
        e_c = working.step("e_c", "Eccentricity of all that load", "6.1.2.2(1)", MM, moment / N_Edc)
        if abs(e_c) >= layout.t / 2:
            raise NoResistance("The load lies outside the section")
        eccentricities.append(e_c)
    return N_Edc, [layout.t - 2 * abs(e) for e in eccentricities]
