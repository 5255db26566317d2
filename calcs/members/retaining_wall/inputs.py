"""What an engineer enters for a retaining wall."""

from collections.abc import Iterator
from typing import Literal

from calcs.actions.earth import Soil
from calcs.actions.loads import CATEGORIES, Category
from calcs.context import Context
from calcs.inputs.damp_proof_course import DampProofCourse
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import choice, material_name, measure, nested, rows
from calcs.inputs.model import Input, rule
from calcs.inputs.reinforcement import Anchorage, Bars, Embedment, Placing, Protection
from calcs.members.member import Member
from calcs.working.units import KN_M2, KN_M3, MM, NONE

GRAVITY = {"stem": ("gravity",)}
REINFORCED = {"stem": ("reinforced",)}
STEPS, DETAILS = "Steps and damp-proof course", "Details of the steel"


class Step(Input):
    level_mm: float = measure("Level", MM, 50, 12000, symbol="y", help="Of the ledge, above the base of the stem.")
    thickness_mm: float = measure("Thickness above it", MM, 90, 6000, symbol="t", help="Less than that below.")


class Footing(Input):
    toe_mm: float = measure("Toe", MM, 0, 6000, default=0, symbol="b_toe", help="Its reach in front of the stem.")
    heel_mm: float = measure("Heel", MM, 0, 10000, default=0, symbol="b_heel", help="Its reach under the fill.")
    depth_mm: float = measure("Depth", MM, 100, 3000, symbol="h_f", help="The fill presses on this depth too.")
    unit_weight_kn_m3: float = measure("Weight", KN_M3, 10, 28, symbol="gamma_f", help="Of its concrete or masonry.")
    friction_coefficient: float | None = measure(
        "Design friction on the ground",
        NONE,
        0.05,
        1,
        default=None,
        symbol="mu_d",
        help="From the geotechnical design, with every partial factor included. Sliding needs it.",
    )
    allowable_pressure_kn_m2: float | None = measure(
        "Allowable bearing pressure",
        KN_M2,
        10,
        10000,
        default=None,
        symbol="q_a",
        help="Gross, for unfactored loads, allowing for their inclination. The bearing check needs it.",
    )

    @property
    def whose(self) -> str:
        return " for the footing"


class RetainingWall(Member):
    type: Literal["retaining_wall"]
    material: str = material_name(help="One of the project's materials.")
    stem: Literal["gravity", "reinforced"] = choice(
        "Stem", default="gravity", clause="6.3.4", help="It stands by its weight, or by vertical bars in tension."
    )
    height_mm: float = measure(
        "Height", MM, 200, 12000, symbol="h", help="Of the stem above its base. The fill is level with its top."
    )
    thickness_mm: float = measure("Thickness", MM, 90, 6000, symbol="t", help="At the base, without finishes.")
    soil: Soil = nested("Retained soil", default=..., help="From the geotechnical design.")
    surcharge_kn_m2: float = measure(
        "Surcharge", KN_M2, 0, 200, default=0, symbol="q_k", help="A characteristic variable load, even over the fill."
    )
    surcharge_category: Category = choice(
        "Category of the surcharge",
        CATEGORIES,
        default="E",
        clause="EN 1990 A1.2",
        help="Sets its factor in (6.10a). Storage is the most severe.",
    )
    bars: Bars | None = nested("Vertical bars at one place", when=REINFORCED, help="In one core or pocket.")
    bar_spacing_mm: float | None = measure(
        "Spacing", MM, 50, 1500, default=None, symbol="s", when=REINFORCED, help="Of those places, along the wall."
    )
    axis_distance_mm: float | None = measure(
        "Depth to the bars",
        MM,
        10,
        3000,
        default=None,
        symbol="a",
        when=REINFORCED,
        help="From the retained face to their centres. The rest of the thickness is the effective depth.",
    )
    embedment: Embedment | None = nested("Embedment", when=REINFORCED, help="What the bars lie in.")
    protection: Protection | None = nested(
        "Protection", when=REINFORCED, section=DETAILS, clause="4.3.3", help="Against corrosion."
    )
    placing: Placing | None = nested(
        "Placing", when=REINFORCED, section=DETAILS, clause="8.2.7", help="The room round the bars."
    )
    anchorage: Anchorage | None = nested(
        "Anchorage", when=REINFORCED, section=DETAILS, clause="8.2.5", help="Of the bars at the base, and their laps."
    )
    steps: tuple[Step, ...] = rows("Steps", 0, 6, when=GRAVITY, section=STEPS, help="From the lowest up.")
    stepped_face: Literal["back", "front"] = choice(
        "Stepped face",
        {"back": "Back, under the fill"},
        default="back",
        when=GRAVITY,
        section=STEPS,
        help="The other face is plumb.",
    )
    damp_proof_course: DampProofCourse | None = nested(
        "Damp-proof course at the base",
        when=GRAVITY,
        section=STEPS,
        clause="3.6.2",
        help="The stem is checked for sliding on it.",
    )
    footing: Footing | None = nested("Footing", help="Without one, the stem alone is checked.")

    @rule
    def _steps_rise_and_narrow(self, context: Context) -> Iterator[Fault]:
        level, thickness = 0.0, self.thickness_mm
        for index, step in enumerate(self.steps):
            if not level < step.level_mm < self.height_mm:
                yield fault(("steps", index, "level_mm"), f"must lie between {level:g} and {self.height_mm:g} mm.")
            if step.thickness_mm >= thickness:
                yield fault(("steps", index, "thickness_mm"), f"must be less than the {thickness:g} mm below it.")
            level, thickness = step.level_mm, step.thickness_mm
        if self.stepped_face == "front" and not self.steps:
            yield fault("stepped_face", "applies only to a stem with steps.")

    @rule
    def _water_lies_in_the_fill(self, context: Context) -> Iterator[Fault]:
        if (self.soil.water_height_mm or 0) > self.height_mm:
            yield fault(("soil", "water_height_mm"), f"must be at most the height, {self.height_mm:g} mm.")

    @rule
    def _reinforced_stem_has_bars(self, context: Context) -> Iterator[Fault]:
        for field in ("bars", "bar_spacing_mm", "axis_distance_mm") if self.stem == "reinforced" else ():
            if getattr(self, field) is None:
                yield fault(field, "is required for a reinforced stem.")

    @rule
    def _bars_fit(self, context: Context) -> Iterator[Fault]:
        if not (self.bars and self.axis_distance_mm and self.bar_spacing_mm):
            return
        phi = self.bars.diameter_mm
        cover = min(self.axis_distance_mm, self.thickness_mm - self.axis_distance_mm) - phi / 2
        if cover <= 0:
            yield fault("axis_distance_mm", f"must put the bars within the thickness, {self.thickness_mm:g} mm.")
        elif self.protection and self.protection.cover_mm > cover:
            yield fault(("protection", "cover_mm"), f"cannot exceed the {cover:g} mm from the bars to the nearer face.")
        room = self.bar_spacing_mm / self.bars.count - phi
        if room <= 0:
            yield fault("bar_spacing_mm", "leaves no room between the bars.")
        elif self.placing and (self.placing.clear_distance_mm or 0) > room:
            yield fault(("placing", "clear_distance_mm"), f"cannot exceed the {room:g} mm that the spacing leaves.")
