"""A free-standing wall's checks, in the order of its sheet, with those of its panels and its proportions."""

from functools import partial

from calcs.calculation import Calculation
from calcs.context import Context
from calcs.en1996 import flexural_strength, lateral, shear_strength
from calcs.en1996.detailing import check_masonry_detailing
from calcs.en1996.masonry import Masonry
from calcs.members.freestanding_wall import cantilever
from calcs.members.freestanding_wall.inputs import FreestandingWall
from calcs.members.freestanding_wall.joints import Joint, joints
from calcs.members.freestanding_wall.loading import Case, cases, print_reactions
from calcs.results import MemberResult
from calcs.working import Expr, Quantity, Verdict, Working, interpolate, maximum, minimum, quantity, sqrt
from calcs.working.units import KN_M, KN_M2, KNM_M, MM, NONE

GUIDE = "Camilleri, Table 2"


def check_freestanding_wall(wall: FreestandingWall, context: Context) -> MemberResult:
    calculation = Calculation(context)
    material, check_each = context.materials[wall.material], calculation.check_each
    upright = masonry = Masonry(calculation, material, wall.given("thickness_mm"))
    if wall.piers:
        # An annex may give a thicker section a lower flexural strength.
        upright = Masonry(calculation, material, wall.piers.given("depth_mm"), suffix="_pier", title="Piers")
    strength, equilibrium = cases(calculation, wall)
    levels, of = joints(calculation, wall, upright), " of a pier" if wall.piers else ""
    for joint in levels:
        where = f"{of} {joint.place}"
        check_each(f"bending_{joint.id}", f"Bending{where}", "6.3.1", strength, partial(cantilever.bending, joint))
        if not joint.takes_tension:
            tipping = partial(cantilever.overturning, joint)
            check_each(f"overturning_{joint.id}", f"Overturning{where}", cantilever.EQU, equilibrium, tipping)
        check_each(f"sliding_{joint.id}", f"Sliding{where}", "6.2", strength, partial(cantilever.sliding, joint))
    if wall.piers:
        s, pushed = (
            wall.piers.given("spacing_mm"),
            [case for case in strength if levels[0].is_pushed(case) or case.barrier.base],
        )
        check_each("panel", "Bending of the panel between piers", "6.3.1", pushed, partial(_panel, wall, masonry, s))
        check_each(
            "panel_shear", "Shear of the panel at a pier", "6.2", pushed, partial(_panel_shear, wall, masonry, s)
        )
    if any(case.coping.base for case in strength):
        verify = partial(cantilever.slenderness, upright, wall.given("height_mm"))
        calculation.check("slenderness", "Slenderness", "5.5.1.4", verify)
    calculation.check("proportions", "Height over thickness", "5.5.5(10)", partial(_proportions, wall, levels[0]))
    check_masonry_detailing(calculation, masonry)
    print_reactions(calculation, wall)
    return calculation.result(wall.ref, wall.type)


def _panel_pressure(wall: FreestandingWall, working: Working, case: Case) -> Quantity:
    working.assume(
        "The panel spans horizontally, simply supported on piers at both ends, with no movement joint between them "
        "and no help from its base.",
        "5.5.5",
    )
    if not case.barrier.base:
        return case.W(working)
    h = wall.given("height_mm")
    working.require("5.5.5", wall.given("barrier_height_mm") <= h, "no rail above the wall twists the panel")
    assert wall.piers
    if wall.piers.barrier_band_mm is None:
        raise wall.piers.missing("barrier_band_mm", "the standard does not say how far a line load spreads")
    working.assume("The barrier load spreads evenly over a band whose height the engineer assesses.", "5.5.5")
    above = h - wall.given("dpc_height_mm") if wall.dpc_height_mm else h
    band = working.step("h_F", "Height of the band", "", MM, minimum(wall.piers.given("barrier_band_mm"), above))
    spread = case.F(working) / band
    return working.step(
        "W_F", "Pressure on the band", "", KN_M2, case.W(working) + spread if case.pressure.base else spread
    )


def _panel(wall: FreestandingWall, masonry: Masonry, s: Quantity, working: Working, case: Case) -> Verdict:
    W = _panel_pressure(wall, working, case)
    M_Ed = working.step("M_Ed2", "Design moment", "5.5.5(9)", KNM_M, W * s**2 / 8, key=True)
    f_xd2, Z = flexural_strength.f_xd2(masonry, case.situation), lateral.section_modulus(working, masonry.t)
    M_Rd = lateral.resistance(working, 2, f_xd2, Z, str(masonry.parameters.facts["edition"]))
    return working.verify("6.3.1(1)", M_Ed, M_Rd)


def _panel_shear(wall: FreestandingWall, masonry: Masonry, s: Quantity, working: Working, case: Case) -> Verdict:
    V_Ed = working.step("V_Ed", "Design shear", "5.5.5(4)", KN_M, _panel_pressure(wall, working, case) * s / 2)
    resistance = shear_strength.f_vd_vertical(masonry, case.situation) * masonry.t
    V_Rd = working.step("V_Rd", "Shear resistance of the junction", "6.2 (6.13)", KN_M, resistance, key=True)
    return working.verify("6.2 (6.12)", V_Ed, V_Rd)


def _proportions(wall: FreestandingWall, base: Joint, working: Working) -> Verdict:
    t = wall.given("thickness_mm")
    if wall.piers and (pier := base.pier()):
        equal = maximum(sqrt(6 * pier.Z / wall.piers.given("spacing_mm")), t)
        t = working.step("t_eq", "Thickness of a plain wall with the piers' section modulus", "", MM, equal)
    ratio = working.step("r_h", "Height over thickness", "5.5.5(10)", NONE, wall.given("height_mm") / t, key=True)
    if wall.height_ratio_limit:
        working.note("Annex F has no figure for a cantilever, so the engineer's limit is used.", "Annex F")
        return working.verify("5.5.5(10)", ratio, working.state(wall.given("height_ratio_limit"), "Limit, as given"))
    working.note("Annex F has no figure for a cantilever, so the guidance of Camilleri's course is used.", "Annex F")
    limit = _guide(wall, base, working)
    if ratio > limit:
        working.branch(GUIDE, ratio > limit, "The wall is more slender than the guidance", "")
        raise wall.missing("height_ratio_limit", "the wall is more slender than the guidance, or else thicken it")
    return working.verify(GUIDE, ratio, limit)


def _guide(wall: FreestandingWall, base: Joint, working: Working) -> Expr:
    parameters = base.calculation.parameters
    table = parameters.curve("freestanding_height_ratio")
    wind = sum(abs(load.pressure_kn_m2) for load in wall.loads if load.action == "wind")
    pressure = max([wind, min(table), *(abs(case.pressure_kn_m2) for case in wall.design_loads)])
    w = working.state(quantity("w", pressure, KN_M2), "Wind pressure as entered, and at least the table's first", GUIDE)
    if pressure > max(table):
        raise wall.missing("height_ratio_limit", f"the guidance stops at {max(table):g} kN/m²")
    limit = interpolate(working, "r_tab", "Limit for this pressure", GUIDE, NONE, w, table)
    if wall.dpc is None:
        return limit
    reduced = parameters.state(working, "freestanding_dpc_factor") * limit
    return working.step("r_max", "Limit with a damp-proof course", GUIDE, NONE, reduced)
