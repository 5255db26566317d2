"""A reinforced wall's checks, in the order of its sheet."""

from functools import partial

from calcs.calculation import Calculation
from calcs.context import Context
from calcs.en1996 import reinforcement_detailing as details
from calcs.en1996 import slenderness, vertical
from calcs.en1996.detailing import check_least_thickness, check_masonry_detailing
from calcs.en1996.rules import Rules
from calcs.inputs.reinforcement import Protection
from calcs.members.in_plane import A_FORCE, A_MOMENT
from calcs.members.reinforced_wall import bending, in_plane, shear
from calcs.members.reinforced_wall.inputs import ReinforcedWall
from calcs.members.reinforced_wall.loading import cases, places
from calcs.members.reinforced_wall.model import Model
from calcs.results import MemberResult
from calcs.working import Expr, Verdict, Working, maximum, minimum, number, quantity
from calcs.working.units import MM, PERCENT


def check_reinforced_wall(wall: ReinforcedWall, context: Context) -> MemberResult:
    calculation = Calculation(context)
    model = Model(calculation, wall)
    loading = cases(calculation, model)
    levels = [place for case in loading for place in places(model, case)]
    each = calculation.check_each
    calculation.check("slenderness", "Slenderness", "5.5.2.1", partial(_verify_slenderness, model))
    each("span_depth", "Span over depth", "5.5.2.5", loading, partial(shear.verify_span, model))
    each("axial", "Axial load", "6.6.2", levels, partial(bending.verify_axial, model))
    axial = next((check.utilisation for check in calculation.checks if check.id == "axial"), None)
    bending.check_bending(calculation, model, levels)
    each("shear", "Shear across the thickness", "6.7.3", loading, partial(shear.verify_shear, model))
    each("shear_b", "Shear along the width", "6.7.3", loading, partial(shear.verify_shear_along_b, model))
    if shear.spans_between_bars(model):
        each(
            "between_bending",
            "Bending between the bars",
            "6.6.3",
            loading,
            partial(shear.verify_flexure_between, model),
        )
        each("between_shear", "Shear between the bars", "6.6.3", loading, partial(shear.verify_shear_between, model))
    if plane := wall.in_plane:
        in_shear = partial(in_plane.verify_shear, model, plane)
        each("in_plane_shear", "Shear in the plane", "6.7.2", loading, in_shear, needs=A_FORCE)
        in_bending = partial(in_plane.verify_bending, model, plane)
        each("in_plane_bending", "Bending in the plane", "6.6.2", loading, in_bending, needs=A_MOMENT)
    _check_details(calculation, model, axial or 0)
    return calculation.result(wall.ref, wall.type)


def _verify_slenderness(model: Model, working: Working) -> Verdict:
    least = minimum(model.t, model.bay) if model.wall.is_column else model.t_ef
    h_ef = model.strut.heights()[0]
    return slenderness.verify_slenderness(
        working, h_ef, working.step("t_ef", "Effective thickness", "5.5.1.3", MM, least)
    )


def _check_details(calculation: Calculation, model: Model, axial: float) -> None:
    wall, masonry, phi = model.wall, model.masonry, model.wall.bars.given("diameter_mm")
    all_steel = 2 * model.A_s if wall.has_two_layers else model.A_s
    details.check_least_steel(calculation, model.A_s, model.b_ef, maximum(model.d, model.d_2))
    details.check_greatest_steel(calculation, all_steel, wall.placing)
    details.check_bar_size(calculation, phi)
    if wall.is_column or wall.in_plane:
        area = model.whole_area(wall.in_plane) if wall.in_plane else model.A
        calculation.check("least_area", "Least area", "8.1.3", lambda w: vertical.verify_least_area(w, area))
    if not wall.is_column:
        calculation.check("set_spacing", "Spacing along the wall", "8.2.7", partial(_verify_spacing, wall))
        calculation.skip("Secondary steel, if it is a grouted cavity wall", "8.2.3(4)", "the engineer's own check")
    details.check_bar_spacing(
        calculation,
        phi,
        wall.placing,
        in_pockets=wall.form in ("pocket", "flanged"),
        embedment=wall.embedment,
        protection=wall.protection,
    )
    if _needs_links(model, all_steel, axial):
        details.check_restraining_links(calculation, wall.links, phi, model.least_side)
    details.check_protection(calculation, masonry, phi, wall.embedment, wall.protection)
    if wall.protection:
        calculation.check("cover_fits", "Room for the cover", "8.2.2", partial(_verify_cover, model, wall.protection))
    details.check_anchorage(calculation, masonry, wall.bars, wall.embedment, wall.anchorage)
    if wall.anchorage and model.bars_are_restrained():
        details.check_anchorage(
            calculation, masonry, wall.bars, wall.embedment, wall.anchorage, in_compression=True, suffix="_compression"
        )
    details.check_least_mortar(calculation, masonry)
    check_least_thickness(calculation, masonry.t, in_cavity_wall=False)
    check_masonry_detailing(calculation, masonry)


def _needs_links(model: Model, steel: Expr, axial: float) -> bool:
    branch, spared = partial(model.working.branch, "8.2.6(2)"), "Links are not required"
    return branch(steel > number(0.25, PERCENT) * model.A, "There is enough steel to need links", spared) and branch(
        quantity("U_N", axial) > 0.25, "Enough of the axial resistance is used to need links", spared
    )


def _verify_spacing(wall: ReinforcedWall, working: Working) -> Verdict:
    greatest, clause = (600, "8.2.7(3)") if wall.form == "wall" else (1500, "8.2.7(5)")
    rules = Rules(working, clause)
    rules.at_most(wall, "spacing_mm", number(greatest, MM))
    return rules.verdict()


def _verify_cover(model: Model, protection: Protection, working: Working) -> Verdict:
    rules = Rules(working, "8.2.2")
    rules.at_most(protection, "cover_mm", minimum(model.d, model.d_2) - model.wall.bars.given("diameter_mm") / 2)
    return rules.verdict()
