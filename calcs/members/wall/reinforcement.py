"""Bed joint reinforcement that helps a leaf to span horizontally (6.6.2(9), 8.2)."""

from functools import partial

from calcs.actions.expressions import Situation
from calcs.en1996 import compressive_strength, flexural_strength, reinforced_bending
from calcs.en1996.masonry import once
from calcs.en1996.rules import Rules
from calcs.en1996.units_and_mortar import f_m
from calcs.members.wall.leaves import StructuralLeaf
from calcs.members.wall.model import WallModel
from calcs.members.wall.panel_inputs import BedJointReinforcement
from calcs.working import Incomplete, Quantity, Verdict, Working, maximum, number, quantity
from calcs.working.units import MM, MM2, MPA, PERCENT

_ONE_METRE = quantity("b", 1000, MM)


def steel_in(leaf: StructuralLeaf) -> BedJointReinforcement | None:
    return next((steel for steel in leaf.wall.reinforcement if steel.leaf == leaf.index + 1), None)


def unreinforced_strength(leaf: StructuralLeaf, situation: Situation) -> Quantity:
    return leaf.least(lambda masonry: flexural_strength.f_xd2(masonry, situation))


@once
def horizontal_strength(model: WallModel, leaf: StructuralLeaf, situation: Situation) -> Quantity:
    """f_xd2, or f_xd2,app of a reinforced leaf."""
    plain = unreinforced_strength(leaf, situation)
    steel = steel_in(leaf)
    if steel is None:
        return plain
    if model.sections[leaf].counted:
        raise Incomplete("Outside the limits of 8.6.1(2): chases past the tables would cut reinforced masonry")
    working = model.calculation.section(f"Bed joint reinforcement{leaf.label}", leaf.suffix + situation.suffix)
    working.assume("The reinforcement runs unbroken between the edges, and is lapped and anchored.", "8.2.5")
    wires = (
        reinforced_bending.bar_area(steel.given("wire_diameter_mm", leaf.suffix))
        * _ONE_METRE
        / steel.given("spacing_mm", leaf.suffix)
    )
    A_s = working.step("A_s", "Steel in tension, in one metre's height", "6.6.2(9)", MM2, wires)
    f_yd = reinforced_bending.f_yd(working, leaf.masonry(), steel.given("fyk_mpa", leaf.suffix), situation)
    f_d = leaf.least(lambda masonry: compressive_strength.f_d_parallel(masonry, situation))
    d = steel.given("effective_depth_mm", leaf.suffix)
    M_Rd = reinforced_bending.moment_of_resistance(working, leaf.masonry().material, A_s, f_yd, _ONE_METRE, d, f_d)
    apparent = maximum(6 * M_Rd / (_ONE_METRE * leaf.t**2), plain)
    return working.step("f_xd2_app", "Apparent flexural strength", "6.6.2 (6.27)", MPA, apparent, key=True)


def check_reinforcement(model: WallModel) -> None:
    for leaf in model.leaves:
        if steel := steel_in(leaf):
            check = model.calculation.check
            check(
                f"least_steel{leaf.suffix}",
                f"Least reinforcement{leaf.label}",
                "8.2.3",
                partial(_least_area, leaf, steel),
            )
            check(
                f"steel_details{leaf.suffix}",
                f"Details of the reinforcement{leaf.label}",
                "8.2",
                partial(_details, leaf, steel),
            )


def _least_area(leaf: StructuralLeaf, steel: BedJointReinforcement, working: Working) -> Verdict:
    share = reinforced_bending.bar_area(steel.given("wire_diameter_mm", leaf.suffix)) / (
        steel.given("spacing_mm", leaf.suffix) * leaf.t
    )
    rho_s = working.step("rho_s", "Steel at each face, over the gross section", "8.2.3(2)", PERCENT, share)
    return working.verify("8.2.3(2)", working.state(quantity("rho_min", 0.015, PERCENT), "Least", "8.2.3(2)"), rho_s)


def _details(leaf: StructuralLeaf, steel: BedJointReinforcement, working: Working) -> Verdict:
    rules, wire = Rules(working, "8.2"), steel.given("wire_diameter_mm", leaf.suffix)
    rules.hold("Spacing", steel.given("spacing_mm", leaf.suffix) <= number(600, MM), "8.2.7(7)")
    rules.hold(
        "Cover at the face",
        leaf.t - steel.given("effective_depth_mm", leaf.suffix) - wire / 2 >= number(15, MM),
        "8.2.2(1)",
    )
    rules.hold("Mortar strength", leaf.least(f_m) >= number(2, MPA), "8.1.1(2)")
    working.assume("The joints are 5 mm thicker than the wire, whose protection suits the exposure.", "8.2.2(1)")
    return rules.verdict()
