"""Vertical movement joints: their spacing, and their width by the method of Camilleri's course."""

from calcs.annexes.parameters import state
from calcs.calculation import Calculation
from calcs.en1996.masonry import Masonry
from calcs.inputs.movement import Movement
from calcs.working import Expr, Incomplete, Quantity, Verdict, Working, minimum
from calcs.working.units import MM, MM_M

SPACING, CORNER, WIDTH = "Spacing of movement joints", "Movement joint near a corner", "Width of movement joints"
TABLE = "Camilleri, Table 5"
METHOD = "Camilleri, module 1"


def check_movement(calculation: Calculation, movement: Movement | None, masonry: Masonry, load_bearing: bool) -> None:
    if movement is None:
        calculation.skip("Movement joints", METHOD, '"Spacing of the movement joints" (movement.spacing_mm)')
        return
    calculation.check("movement_spacing", SPACING, TABLE, lambda w: _verify_spacing(w, movement, masonry, load_bearing))
    calculation.check("movement_corner", CORNER, TABLE, lambda w: _verify_corner(w, movement, masonry, load_bearing))
    if movement.joint_width_mm is None:
        calculation.skip(WIDTH, METHOD, '"Width of the movement joints" (movement.joint_width_mm)')
    else:
        calculation.check("movement_width", WIDTH, METHOD, lambda w: _verify_width(w, movement, masonry))


def _verify_spacing(working: Working, movement: Movement, masonry: Masonry, load_bearing: bool) -> Verdict:
    l_m = _for_a_parapet(working, movement, masonry, _greatest_spacing(working, movement, masonry, load_bearing))
    return working.verify(TABLE, movement.given("spacing_mm"), l_m)


def _greatest_spacing(working: Working, movement: Movement, masonry: Masonry, load_bearing: bool) -> Quantity:
    remedy = "Enter movement.greatest_spacing_mm from other guidance"
    if movement.greatest_spacing_mm is None:
        if load_bearing:
            raise Incomplete(f"The table of spacings covers only walls that bear no load. {remedy}")
        working.assume("The wall is external and unreinforced, as in the table of spacings.", TABLE)
        return masonry.parameters.state(working, "movement_joint_spacing", remedy)
    own = working.state(movement.given("greatest_spacing_mm"), "Greatest spacing, as the engineer entered it")
    if movement.bed_joint_reinforcement:
        working.assume("The spacing is the maker's, for bed joint reinforcement to EN 845-3.", f"{TABLE}, note 1")
        return own
    tabulated = None if load_bearing else masonry.parameters.find("movement_joint_spacing")
    if tabulated is None:
        working.assume("The table of spacings does not cover this wall: the limit is the engineer's.", TABLE)
        return own
    description = "Without reinforcement, the table's spacing cannot be exceeded"
    return working.step("l_m_max", description, TABLE, MM, minimum(own, state(working, tabulated)))


def _verify_corner(working: Working, movement: Movement, masonry: Masonry, load_bearing: bool) -> Verdict | None:
    if tabulated := masonry.parameters.find("movement_corner_distance"):
        limit = state(working, tabulated)
    elif movement.corner_distance_mm is None:
        return None
    else:
        working.note("These units have no limit of their own at corners, so the greatest spacing applies.", TABLE)
        limit = _greatest_spacing(working, movement, masonry, load_bearing)
    a_max = _for_a_parapet(working, movement, masonry, limit)
    if movement.corner_distance_mm is not None:
        return working.verify(TABLE, movement.given("corner_distance_mm"), a_max)
    l_j = movement.given("spacing_mm")
    if not working.branch(TABLE, l_j <= a_max, "No corner is further from a joint", "A corner may be too far"):
        raise movement.missing("corner_distance_mm")
    return working.verify(TABLE, l_j, a_max)


def _for_a_parapet(working: Working, movement: Movement, masonry: Masonry, limit: Quantity) -> Quantity:
    if not movement.parapet:
        return limit
    k_p = masonry.parameters.state(working, "movement_parapet_factor")
    return working.step(f"{limit.symbol}_p", "Limit for an unrestrained parapet", METHOD, MM, limit / k_p)


def _verify_width(working: Working, movement: Movement, masonry: Masonry) -> Verdict:
    thermal = _alpha_t(working, movement, masonry) * movement.given("temperature_range_k")
    epsilon_T = working.step("epsilon_T", "Thermal movement", METHOD, MM_M, thermal)
    strain = epsilon_T + _moisture(working, movement, masonry)
    epsilon = working.step("epsilon", "Thermal and effective moisture movement", METHOD, MM_M, strain)
    at_a_joint = working.step("Delta_l", "Movement at a joint", METHOD, MM, epsilon * movement.given("spacing_mm"))
    width = at_a_joint / movement.given("filler_movement_percent")
    if movement.parapet:
        width = masonry.parameters.state(working, "movement_parapet_factor") * width
    w_req = working.step("w_req", "Width of joint required", METHOD, MM, width, key=True)
    return working.verify(METHOD, w_req, movement.given("joint_width_mm"))


def _alpha_t(working: Working, movement: Movement, masonry: Masonry) -> Quantity:
    if movement.thermal_expansion_micro_k is not None:
        return working.state(movement.given("thermal_expansion_micro_k"), "Thermal expansion, declared", "3.7.4")
    if movement.stone_origin and masonry.material.unit != "natural_stone":
        raise Incomplete("movement.stone_origin applies to natural stone only. Remove it")
    parameters = masonry.parameters.given(stone_origin=movement.stone_origin)
    value = parameters.get("thermal_expansion", "Enter movement.thermal_expansion_micro_k")
    working.assume("No thermal expansion is declared: the top of the standard's range is taken.", "3.7.4(2)")
    return state(working, value)


def _moisture(working: Working, movement: Movement, masonry: Masonry) -> Expr:
    if movement.moisture_movement_mm_m is not None:
        given = movement.given("moisture_movement_mm_m")
        epsilon_m = working.state(given, "Moisture expansion or shrinkage, declared", "3.7.4")
    else:
        value = masonry.parameters.get("moisture_movement", "Enter movement.moisture_movement_mm_m")
        working.assume(
            "No moisture movement is declared: the greater end of the standard's range is taken.", "3.7.4(2)"
        )
        epsilon_m = state(working, value)
    size = abs(epsilon_m) if epsilon_m.base < 0 else epsilon_m
    if share := masonry.parameters.find("moisture_movement_share"):
        return state(working, share) * size
    working.note("Long-term expansion or shrinkage is added to the thermal movement in full.", METHOD)
    return size
