"""What an engineer enters to have the detailing of a material or a wall checked."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal

from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import GIVEN, choice, flag, integer, measure, nested
from calcs.inputs.model import Input, rule
from calcs.working.units import KELVIN, MICRO_PER_K, MM, MM_M, PERCENT

if TYPE_CHECKING:
    from calcs.context import Context

FIRE_PERIODS = (30, 60, 90, 120, 180, 240)
WITH_A_WIDTH = {"joint_width_mm": (GIVEN,)}


class BondingUnits(Input):
    length_mm: float = measure("Length into the wall", MM, 20, 3000, symbol="l_bu", help="Across the wall's thickness.")
    height_mm: float = measure("Height", MM, 20, 1000, symbol="h_bu", help="Of one bonding unit, as laid.")
    spacing_mm: float = measure("Spacing", MM, 50, 10000, symbol="s_bu", help="The greater of vertical and horizontal.")


class Joints(Input):
    thickness_mm: float | None = measure(
        "Joint thickness", MM, 0.1, 50, default=None, symbol="t_j", clause="8.1.5", help="Of the bed joints, as built."
    )
    perpend_mm: float | None = measure(
        "Width of the perpend joints",
        MM,
        0,
        50,
        default=None,
        symbol="t_p",
        clause="8.1.5",
        help="Filled ones are otherwise taken as thick as the bed joints. The fire tables need it for unfilled ones.",
    )
    special_mortar: bool = flag(
        "Mortar developed for joints of 3 to 6 mm",
        when={"thickness_mm": (GIVEN,)},
        clause="8.1.5(1)",
        help="It is designed as general purpose mortar.",
    )
    pocket_percent: float | None = measure(
        "Width of the mortar pockets",
        PERCENT,
        1,
        100,
        default=None,
        symbol="w_p",
        when={"thickness_mm": (GIVEN,)},
        clause="8.1.5(3)",
        help="As a share of the unit's width, for perpends that are filled only in pockets, over their full height.",
    )
    overlap_mm: float | None = measure(
        "Overlap of the units", MM, 1, 2000, default=None, symbol="l_o", clause="8.1.4", help="The least in the bond."
    )
    corner_overlap_mm: float | None = measure(
        "Overlap at corners and junctions",
        MM,
        1,
        2000,
        default=None,
        symbol="l_oc",
        when={"overlap_mm": (GIVEN,)},
        clause="8.1.4.1(3)",
        help="Where it is less than in the rest of the wall.",
    )
    smaller_stone_mm: float | None = measure(
        "Length of the smaller stone",
        MM,
        20,
        3000,
        default=None,
        symbol="l_u",
        when={"overlap_mm": (GIVEN,)},
        clause="8.1.4.2(2)",
        help="Natural stone only: the smaller of two that overlap.",
    )
    bonding_units: BondingUnits | None = nested(
        "Bonding stones", clause="8.1.4.2(3)", help="Natural stone only, where the stones do not pass through the wall."
    )


class UnitHoles(Input):
    volume_percent: float = measure(
        "Volume of all holes", PERCENT, 0, 90, symbol="v_h", clause="Table 3.1", help="Of the unit's gross volume."
    )
    direction: Literal["vertical", "horizontal"] = choice(
        "Direction of the holes", default="vertical", clause="Table 3.1", help="As the unit is laid."
    )
    largest_percent: float | None = measure(
        "Volume of the largest hole",
        PERCENT,
        0,
        90,
        default=None,
        symbol="v_1",
        clause="Table 3.1",
        help="Other than the gripholes entered below.",
    )
    gripholes_percent: float | None = measure(
        "Volume of all gripholes",
        PERCENT,
        0,
        90,
        default=None,
        symbol="v_g",
        clause="Table 3.1",
        help="As a share of the unit's gross volume.",
    )
    web_mm: float | None = measure(
        "Thickness of the webs",
        MM,
        1,
        300,
        default=None,
        symbol="t_web",
        clause="Table 3.1",
        help="In concrete units with conical or cellular holes, the mean.",
    )
    shell_mm: float | None = measure(
        "Thickness of the shells",
        MM,
        1,
        300,
        default=None,
        symbol="t_shell",
        clause="Table 3.1",
        help="The material between a hole and the unit's face.",
    )
    combined_percent: float | None = measure(
        "Combined thickness of webs and shells",
        PERCENT,
        1,
        100,
        default=None,
        symbol="c_t",
        clause="Table 3.1",
        help="As a share of the unit's overall width.",
    )

    @rule
    def _parts_fit_the_whole(self, context: Context) -> Iterator[Fault]:
        for name in ("largest_percent", "gripholes_percent"):
            if (getattr(self, name) or 0) > self.volume_percent:
                yield fault(name, f"must be at most the volume of all holes, {self.volume_percent:g} %.")


class Movement(Input):
    spacing_mm: float = measure(
        "Spacing of the movement joints", MM, 500, 200_000, symbol="l_j", help="The greatest, between vertical joints."
    )
    corner_distance_mm: float | None = measure(
        "Distance from a corner to its joint",
        MM,
        0,
        200_000,
        default=None,
        symbol="a_j",
        help="The greatest; 0 if the wall has no corner.",
    )
    parapet: bool = flag("Unrestrained parapet", help="It needs twice the provision for movement.")
    bed_joint_reinforcement: bool = flag(
        "Bed joint reinforcement",
        when={"greatest_spacing_mm": (GIVEN,)},
        help="To EN 845-3. The maker's spacing may then exceed the table's.",
    )
    greatest_spacing_mm: float | None = measure(
        "Greatest spacing, from other guidance",
        MM,
        500,
        200_000,
        default=None,
        symbol="l_m_own",
        help="For a load-bearing or reinforced wall, which the table does not cover.",
    )
    joint_width_mm: float | None = measure(
        "Width of the movement joints", MM, 1, 200, default=None, symbol="w_j", help="Enter it to have it checked."
    )
    temperature_range_k: float | None = measure(
        "Change of temperature",
        KELVIN,
        0,
        120,
        default=None,
        symbol="Delta_T",
        when=WITH_A_WIDTH,
        help="Of the masonry. Maltese practice takes 20 K.",
    )
    filler_movement_percent: float | None = measure(
        "Movement that the joint's filler takes",
        PERCENT,
        1,
        90,
        default=None,
        symbol="c_f",
        when=WITH_A_WIDTH,
        help="As a share of the joint's width: the least of filler and sealant, closing or opening.",
    )
    thermal_expansion_micro_k: float | None = measure(
        "Coefficient of thermal expansion",
        MICRO_PER_K,
        1,
        30,
        default=None,
        symbol="alpha_t",
        when=WITH_A_WIDTH,
        clause="3.7.4",
        help="Without it, the top of the standard's range.",
    )
    stone_origin: Literal["magmatic", "sedimentary", "metamorphic"] | None = choice(
        "Origin of natural stone",
        default=None,
        when={**WITH_A_WIDTH, "thermal_expansion_micro_k": (None,)},
        clause="3.7.4",
        help="Chooses the range of thermal expansion.",
    )
    moisture_movement_mm_m: float | None = measure(
        "Moisture expansion or shrinkage",
        MM_M,
        -3,
        3,
        default=None,
        symbol="epsilon_m",
        when=WITH_A_WIDTH,
        clause="3.7.4",
        help="Shrinkage is negative. Without it, the end of the standard's range that moves most.",
    )

    @rule
    def _width_has_its_data(self, context: Context) -> Iterator[Fault]:
        for name in ("temperature_range_k", "filler_movement_percent"):
            if self.joint_width_mm is not None and getattr(self, name) is None:
                yield fault(name, "is required with joint_width_mm.")


class Fire(Input):
    resistance_min: int = integer(
        "Fire resistance required",
        FIRE_PERIODS[0],
        FIRE_PERIODS[-1],
        {minutes: f"{minutes} minutes" for minutes in FIRE_PERIODS},
        clause="EN 1996-1-2",
        help="REI for a load-bearing wall, otherwise EI. Only separating walls of manufactured stone are covered.",
    )
    finish: Literal["none", "skim", "both_faces"] = choice(
        "Plaster or render",
        {"skim": "At least 1 mm on one face", "both_faces": "At least 10 mm on both faces"},
        default="none",
        clause="EN 1996-1-2 4.2(1)",
        help="A 10 mm finish counts only if it is of a kind that the clause accepts.",
    )

    @rule
    def _period_is_tabulated(self, context: Context) -> Iterator[Fault]:
        if self.resistance_min not in FIRE_PERIODS:
            periods = ", ".join(map(str, FIRE_PERIODS))
            yield fault("resistance_min", f"must be one of {periods}, not {self.resistance_min}.")
