"""Masonry details that numbers can decide (8.1), and the grouping of the units."""

from collections.abc import Callable

from calcs.annexes.parameters import state
from calcs.calculation import Calculation
from calcs.en1996.grouping import GROUPED_BY_HOLES, verify_group
from calcs.en1996.masonry import Masonry
from calcs.en1996.rules import Rules
from calcs.inputs.joints import BondingUnits, Joints
from calcs.inputs.material import Material
from calcs.working import Incomplete, Quantity, Verdict, Working, maximum, minimum, number
from calcs.working.units import MM, PERCENT

JOINT_LIMITS_MM = {"general_purpose": (6, 15), "lightweight": (6, 15), "thin_layer": (0.5, 3)}
SPECIAL_MORTAR_LEAST_MM = 3


def check_masonry_detailing(calculation: Calculation, masonry: Masonry, suffix: str = "") -> None:
    material = masonry.material
    holes, joints = material.holes, material.joints or Joints()
    is_stone = material.unit == "natural_stone"

    def run(check_id: str, title: str, clause: str, verify: Callable[[Working], Verdict]) -> None:
        calculation.check(check_id + suffix, _titled(title, suffix), clause, verify)

    def skip(title: str, clause: str, field: str) -> None:
        calculation.skip(_titled(title, suffix), clause, field + material.whose)

    if holes:
        run("unit_group", "Group of the units", "3.1.1", lambda working: verify_group(working, material, holes))
    elif material.unit in GROUPED_BY_HOLES:
        skip("Group of the units", "3.1.1", '"Holes, webs and shells" (holes)')

    if joints.overlap_mm is not None:
        run("overlap", "Overlap of the units", "8.1.4", lambda working: _verify_overlap(working, material, joints))
    else:
        skip("Overlap of the units", "8.1.4", '"Overlap of the units" (joints.overlap_mm)')

    if stones := joints.bonding_units:
        run("bonding_units", "Bonding stones", "8.1.4.2", lambda working: _verify_bonding(working, masonry, stones))
    elif is_stone and masonry.longitudinal_joint:
        skip("Bonding stones", "8.1.4.2", '"Bonding stones" (joints.bonding_units)')

    if joints.thickness_mm is not None or (joints.perpend_mm is not None and material.perpends == "filled"):
        run("joint_thickness", "Mortar joints", "8.1.5", lambda working: _verify_joints(working, material, joints))
    else:
        skip("Mortar joints", "8.1.5", '"Joint thickness" (joints.thickness_mm)')


def check_least_thickness(calculation: Calculation, t: Quantity, in_cavity_wall: bool, suffix: str = "") -> None:
    """For a load-bearing leaf. Where the annex gives no figure there is no check: the calculations decide."""

    def verify(working: Working) -> Verdict | None:
        t_min = calculation.parameters.given(in_cavity_wall=in_cavity_wall).find("least_thickness")
        return working.verify("8.1.2", state(working, t_min), t) if t_min else None

    calculation.check(f"least_thickness{suffix}", _titled("Least thickness", suffix), "8.1.2", verify)


def _titled(title: str, suffix: str) -> str:
    return f"{title} (leaf 2)" if suffix == "_leaf2" else title


def _verify_overlap(working: Working, material: Material, joints: Joints) -> Verdict:
    is_stone = material.unit == "natural_stone"
    rules = Rules(working, "8.1.4.2(2)" if is_stone else "8.1.4.1(3)")
    least = _stone_overlap(working, joints) if is_stone else _manufactured_overlap(working, material, joints)
    rules.at_least(joints, "overlap_mm", least)
    if joints.corner_overlap_mm is not None:
        # Only 8.1.4.1 eases the rule at corners.
        if not is_stone:
            eased = minimum(least, material.given("unit_width_mm"))
            least = working.step("l_oc_min", "Least overlap at corners and junctions", "8.1.4.1(3)", MM, eased)
        rules.at_least(joints, "corner_overlap_mm", least)
    return rules.verdict()


def _stone_overlap(working: Working, joints: Joints) -> Quantity:
    least = maximum(0.25 * joints.given("smaller_stone_mm"), number(40, MM))
    return working.step("l_o_min", "Least overlap", "8.1.4.2(2)", MM, least)


def _manufactured_overlap(working: Working, material: Material, joints: Joints) -> Quantity:
    if joints.smaller_stone_mm is not None:
        raise Incomplete(f"joints.smaller_stone_mm applies to natural stone only. Remove it{material.whose}")
    h_u = material.given("unit_height_mm")
    is_low = working.branch("8.1.4.1(3)", h_u <= number(250, MM), "The rule for low units", "The rule for tall units")
    least = maximum(0.4 * h_u, number(40, MM)) if is_low else maximum(0.2 * h_u, number(100, MM))
    return working.step("l_o_min", "Least overlap", "8.1.4.1(3)", MM, least)


def _verify_bonding(working: Working, masonry: Masonry, stones: BondingUnits) -> Verdict:
    if masonry.material.unit != "natural_stone":
        raise Incomplete(f"joints.bonding_units applies to natural stone only. Remove it{masonry.material.whose}")
    rules, l_bu = Rules(working, "8.1.4.2(3)"), stones.given("length_mm")
    rules.hold("Length, lower limit", l_bu >= 0.6 * masonry.t)
    rules.hold("Length, upper limit", l_bu <= 0.7 * masonry.t)
    rules.at_least(stones, "height_mm", 0.3 * l_bu)
    rules.at_most(stones, "spacing_mm", number(1000, MM))
    return rules.verdict()


def _verify_joints(working: Working, material: Material, joints: Joints) -> Verdict:
    rules = Rules(working, "8.1.5(1)")
    least, greatest = JOINT_LIMITS_MM[material.mortar]
    working.note(
        f"Joints in {material.mortar.replace('_', ' ')} mortar are {least} to {greatest} mm thick.", "8.1.5(1)"
    )
    if joints.special_mortar:
        if material.mortar != "general_purpose":
            raise Incomplete(
                f"joints.special_mortar is designed as general purpose mortar. Choose that{material.whose}"
            )
        least = SPECIAL_MORTAR_LEAST_MM
        working.assume(f"The mortar is specially developed for joints down to {least} mm.", "8.1.5(1), note")

    thicknesses = {"Bed joints": joints.given("thickness_mm")}
    if material.perpends == "unfilled":
        working.note("The perpend joints hold no mortar, so the limits do not apply to them.", "8.1.5(1)")
    elif joints.perpend_mm is None:
        working.assume("The perpend joints are as thick as the bed joints.", "8.1.5(1)")
    else:
        thicknesses["Perpend joints"] = joints.given("perpend_mm")
    for name, thickness in thicknesses.items():
        rules.hold(f"{name}, lower limit", thickness >= number(least, MM))
        rules.hold(f"{name}, upper limit", thickness <= number(greatest, MM))
    if joints.pocket_percent is not None and material.perpends == "filled":
        wide_enough = joints.given("pocket_percent") >= number(40, PERCENT)
        rules.hold("Pockets wide enough for the perpends to count as filled", wide_enough, "8.1.5(3)")
    return rules.verdict()
