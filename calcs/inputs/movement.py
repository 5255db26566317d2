"""What an engineer enters to have a wall's movement joints checked."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal

from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import GIVEN, choice, flag, measure
from calcs.inputs.model import Input, rule
from calcs.working.units import KELVIN, MICRO_PER_K, MM, MM_M, PERCENT

if TYPE_CHECKING:
    from calcs.context import Context

WITH_A_WIDTH = {"joint_width_mm": (GIVEN,)}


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
