"""The group of a unit, by its holes, webs and shells (3.1.1, Table 3.1)."""

from dataclasses import dataclass

from calcs.en1996.rules import Rules
from calcs.inputs.holes import UnitHoles
from calcs.inputs.material import Material
from calcs.working import Verdict, Working, number
from calcs.working.units import MM, PERCENT

TABLE = "Table 3.1"
GROUP_1_HOLES = number(25, PERCENT)
GROUP_1_ANY_HOLE = number(12.5, PERCENT)


@dataclass(frozen=True)
class Limits:
    """Greatest volumes in % of the gross volume; least thicknesses in mm, and combined in % of the width."""

    holes: float
    each_hole: float
    gripholes: float | None
    web: float
    shell: float
    combined: float


LIMITS = {
    ("clay", 2): Limits(55, 2, 12.5, 5, 8, 16),
    ("clay", 3): Limits(70, 2, 12.5, 3, 6, 12),
    ("clay", 4): Limits(70, 30, None, 5, 6, 12),
    ("calcium_silicate", 2): Limits(55, 15, 30, 5, 10, 20),
    ("aggregate_concrete", 2): Limits(60, 30, 30, 15, 18, 18),
    ("aggregate_concrete", 3): Limits(70, 30, 30, 15, 15, 15),
    ("aggregate_concrete", 4): Limits(50, 25, None, 20, 20, 45),
}
GROUPED_BY_HOLES = frozenset(unit for unit, _ in LIMITS)


def verify_group(working: Working, material: Material, holes: UnitHoles) -> Verdict:
    working.note(f"The units are declared as Group {material.group}.", "3.1.1(3)")
    rules = Rules(working, TABLE)
    if material.group == 1:
        _group_1(rules, material, holes)
    else:
        _groups_2_to_4(rules, material, holes)
    return rules.verdict()


def _group_1(rules: Rules, material: Material, holes: UnitHoles) -> None:
    if material.unit not in GROUPED_BY_HOLES:
        rules.working.note("These units count as Group 1, so their holes are held to its limits.", "3.1.1(4)")
    v_h = holes.given("volume_percent")
    rules.hold("Volume of all holes", v_h <= GROUP_1_HOLES)
    if holes.largest_percent is None and v_h <= GROUP_1_ANY_HOLE:
        rules.hold("Volume of any hole, which is no more than that of all", v_h <= GROUP_1_ANY_HOLE)
    else:
        rules.at_most(holes, "largest_percent", GROUP_1_ANY_HOLE)
    _gripholes_as_one_hole(rules, holes, GROUP_1_ANY_HOLE.value)
    rules.working.note("Group 1 has no limits for webs and shells, nor for the direction of the holes.", TABLE)


def _groups_2_to_4(rules: Rules, material: Material, holes: UnitHoles) -> None:
    limits = LIMITS[material.unit, material.group]
    wanted = "horizontal" if material.group == 4 else "vertical"
    rules.fact(f"Group {material.group} has {wanted} holes", holes.direction == wanted)
    v_h = holes.given("volume_percent")
    # The table prints "≥ 25" for this column alone.
    includes_25 = (material.unit, material.group) == ("clay", 3)
    rules.hold("Volume of all holes, lower limit", v_h >= GROUP_1_HOLES if includes_25 else v_h > GROUP_1_HOLES)
    rules.hold("Volume of all holes, upper limit", v_h <= number(limits.holes, PERCENT))
    rules.at_most(holes, "largest_percent", number(limits.each_hole, PERCENT))
    if limits.gripholes is None:
        _gripholes_as_one_hole(rules, holes, limits.each_hole)
    elif holes.gripholes_percent is None:
        rules.working.assume("The units have no gripholes.", TABLE)
    else:
        rules.at_most(holes, "gripholes_percent", number(limits.gripholes, PERCENT))
    rules.at_least(holes, "web_mm", number(limits.web, MM))
    rules.at_least(holes, "shell_mm", number(limits.shell, MM))
    rules.at_least(holes, "combined_percent", number(limits.combined, PERCENT))


def _gripholes_as_one_hole(rules: Rules, holes: UnitHoles, greatest: float) -> None:
    if holes.gripholes_percent:
        rules.working.assume("This group makes no allowance for gripholes: together they count as one hole.", TABLE)
        rules.at_most(holes, "gripholes_percent", number(greatest, PERCENT))
