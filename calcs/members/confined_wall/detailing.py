"""The details of confined masonry (8.4)."""

from functools import partial

from calcs.calculation import Calculation
from calcs.en1996 import reinforcement_detailing as details
from calcs.en1996.masonry import Masonry
from calcs.en1996.reinforced_bending import bar_area
from calcs.en1996.rules import Rules
from calcs.inputs.reinforcement import Embedment
from calcs.members.confined_wall.inputs import ConfinedWall, RingBeam, TieColumn, Ties
from calcs.working import Quantity, Verdict, Working, maximum, number
from calcs.working.units import M2, MM, MM2, PERCENT

LEAST_SIDE = number(150, MM)
GREATEST_SPACING = number(4000, MM)


def check_details(calculation: Calculation, wall: ConfinedWall, masonry: Masonry) -> None:
    calculation.check("confinement", "Layout of the confinement", "8.4", partial(_layout, wall, masonry))
    calculation.check("tie_columns", "Tie columns", "8.4(4)", partial(_element, wall.columns, masonry.t))
    calculation.check("ring_beam", "Ring beam", "8.4(4)", partial(_element, wall.beam, masonry.t))
    is_wide = min(wall.thickness_mm, wall.columns.size_mm) >= LEAST_SIDE.value
    concrete = Embedment(kind="concrete", concrete_class=wall.concrete_class, confined=is_wide)
    phi = max((bars.given("diameter_mm") for bars in (wall.columns.bars, wall.beam.bars)), key=lambda size: size.base)
    details.check_protection(calculation, masonry, phi, concrete, wall.protection)
    details.check_anchorage(calculation, masonry, wall.columns.bars, concrete, wall.anchorage)


def _layout(wall: ConfinedWall, masonry: Masonry, working: Working) -> Verdict:
    rules = Rules(working, "8.4")
    working.assume(
        "The panel has no opening. There are confining elements at every floor, at every junction of walls, "
        "and on both sides of every opening of over 1.5 m².",
        "8.4(3)",
    )
    rules.fact("The confining elements are cast after the masonry", wall.cast_after)
    across = wall.given("length_mm") - wall.columns.given("size_mm")
    rules.hold("Spacing of the columns", across <= GREATEST_SPACING, "8.4(3)")
    up = wall.given("height_mm") + wall.beam.given("size_mm", "_b")
    rules.hold("Spacing of the beams", up <= GREATEST_SPACING, "8.4(3)")
    if wall.dowels:
        _ties(rules, "bars into the bed joints", wall.dowels, "8.4(5)")
    elif masonry.material.group in (1, 2):
        rules.fact("The panel is toothed into the columns, or tied to them by bars", wall.toothed)
    return rules.verdict()


def _element(element: TieColumn | RingBeam, t: Quantity, working: Working) -> Verdict:
    rules, c = Rules(working, "8.4(4)"), element.given("size_mm")
    A_c = working.step("A_c", "Cross-section", "8.4(4)", M2, t * c)
    rules.hold("Cross-section", A_c >= number(0.02, M2))
    rules.hold("Size across the wall", t >= LEAST_SIDE)
    if isinstance(element, TieColumn):
        rules.hold("Size along the wall", c >= LEAST_SIDE)
    phi = element.bars.given("diameter_mm")
    A_s = working.step("A_s", "Longitudinal steel", "8.4(4)", MM2, element.bars.given("count") * bar_area(phi))
    least = working.step("A_s_min", "Least steel", "8.4(4)", MM2, maximum(number(0.8, PERCENT) * A_c, number(200, MM2)))
    rules.hold("Longitudinal steel", A_s >= least)
    rules.hold("Greatest steel", A_s <= number(4, PERCENT) * A_c, "8.2.7(4)")
    rules.hold("Bar diameter", phi >= number(5, MM), "8.2.4(2)")
    _ties(rules, "stirrups", element.stirrups, "8.4(4)")
    return rules.verdict()


def _ties(rules: Rules, name: str, ties: Ties, clause: str) -> None:
    rules.hold(f"Diameter of the {name}", ties.given("diameter_mm") >= number(6, MM), clause)
    rules.hold(f"Spacing of the {name}", ties.given("spacing_mm") <= number(300, MM), clause)
