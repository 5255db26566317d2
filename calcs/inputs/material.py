"""A masonry material: its units, its mortar, how they are laid, and any declared properties."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal

from calcs.annexes.annex import MissingFact
from calcs.annexes.cells import Fact
from calcs.inputs.detailing import Joints, UnitHoles
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import GIVEN, choice, describe, flag, integer, measure, nested, text
from calcs.inputs.messages import shown
from calcs.inputs.model import Input, rule
from calcs.working.units import KG_M3, KN_M3, MM, MPA, NONE, PERCENT

if TYPE_CHECKING:
    from calcs.context import Context

UnitKind = Literal["clay", "calcium_silicate", "aggregate_concrete", "aac", "manufactured_stone", "natural_stone"]

GROUPS: dict[str, tuple[int, ...]] = {
    "clay": (1, 2, 3, 4),
    "calcium_silicate": (1, 2),
    "aggregate_concrete": (1, 2, 3, 4),
    "aac": (1,),
    "manufactured_stone": (1,),
    "natural_stone": (1,),
}
"""The groups that 3.1.1(4) and Table 3.1 know for each kind of unit."""

FROM_DECLARED = "Unit strength from the declared strength"
MORTAR = "More about the mortar"
LAYING = "Laying"
FLEXURE = "For the annex's flexural strengths"
FLEXURE_CLAUSE = "3.6.3 (A1: 3.6.4)"
DECLARED = "Declared properties of the masonry"


class ShellBedding(Input):
    strip_width_mm: float = measure(
        "Width of each mortar strip", MM, 30, 300, symbol="g_s", clause="3.6.1.3", help="At least 30 mm."
    )
    strips: int = integer("Number of strips", 2, 6, default=2, symbol="n_s", help="Two lie at the faces of the wall.")
    tested_shell_bedded: bool = flag(
        "Units were tested shell bedded", clause="3.6.1.3(2)", help="The unit strength then holds the reduction."
    )


class Material(Input):
    name: str = text("Name", 60, help="Members choose the material by this name.")
    unit: UnitKind = choice("Unit", {"aac": "Autoclaved aerated concrete"}, clause="3.1.1", help="What it is made of.")
    lightweight_aggregate: bool = flag(
        "Lightweight aggregate",
        default=True,
        when={"unit": ("aggregate_concrete",)},
        clause="3.7.4",
        help="Lightweight is the safer reading for creep. Clear it for dense concrete.",
    )
    group: int = integer(
        "Group", 1, 4, {n: f"Group {n}" for n in range(1, 5)}, clause="Table 3.1", help="By the holes in the unit."
    )
    category: Literal["I", "II"] = choice(
        "Category",
        {"I": "Category I", "II": "Category II"},
        clause="3.1.1(2)",
        help="Category I units reach their declared strength with 95 % confidence.",
    )
    fb_mpa: float | None = measure(
        "Normalised unit strength",
        MPA,
        0.5,
        300,
        default=None,
        symbol="f_b",
        clause="3.1.2",
        help="Leave it empty to derive it from the declared strength and the unit's size.",
    )
    mortar: Literal["general_purpose", "thin_layer", "lightweight"] = choice(
        "Mortar", clause="3.2.1", help="Thin layer mortar is laid in joints of 0.5 to 3 mm."
    )
    mortar_density_kg_m3: float | None = measure(
        "Dry density of the mortar",
        KG_M3,
        600,
        1300,
        default=None,
        symbol="rho_d",
        when={"mortar": ("lightweight",)},
        clause="Table 3.3",
        help="Chooses the column of the table for clay units.",
    )
    mortar_spec: Literal["designed", "prescribed"] = choice(
        "Mortar specification", clause="3.2.2", help="Designed by its strength, or prescribed by its mix."
    )
    fm_mpa: float | None = measure(
        "Mortar strength", MPA, 0.1, 50, default=None, symbol="f_m", clause="3.2.3", help="4 for an M4 mortar."
    )
    mortar_mix: str | None = text(
        "Prescribed mix",
        40,
        default=None,
        when={"mortar_spec": ("prescribed",)},
        annex_fact=True,
        clause="3.2.2",
        help="A mix that the annex gives a strength, such as KC 35/65/650, in place of the mortar strength.",
    )
    unit_weight_kn_m3: float = measure(
        "Weight of the masonry", KN_M3, 2, 35, symbol="rho", help="Units and mortar together, for the self-weight."
    )

    declared_strength_mpa: float | None = measure(
        "Declared unit strength",
        MPA,
        0.5,
        300,
        default=None,
        symbol="f_c",
        section=FROM_DECLARED,
        clause="3.1.2",
        help="The maker's figure, before the shape factor.",
    )
    declared_as: Literal["mean", "characteristic"] = choice(
        "Declared as",
        {"mean": "Mean (50 % fractile)", "characteristic": "Characteristic (5 % fractile)"},
        default="mean",
        when={"declared_strength_mpa": (GIVEN,)},
        section=FROM_DECLARED,
        clause="3.1.2(2)",
        help="A characteristic strength is raised to the mean if the variation is given.",
    )
    variation_percent: float | None = measure(
        "Variation of unit strength",
        PERCENT,
        1,
        25,
        default=None,
        symbol="V",
        section=FROM_DECLARED,
        clause="3.6.1.2(2)",
        help="The coefficient of variation. The standard's strengths and factors hold up to 25 %.",
    )
    conditioning: Literal["air_dry", "oven_dry", "immersed"] = choice(
        "Conditioning at test",
        default="air_dry",
        when={"declared_strength_mpa": (GIVEN,), "fb_mpa": (None,)},
        section=FROM_DECLARED,
        clause="3.1.2",
        help="Makers declare the air-dry strength.",
    )
    unit_height_mm: float | None = measure(
        "Unit height", MM, 20, 1000, default=None, symbol="h_u", section=FROM_DECLARED, help="As laid, without joint."
    )
    unit_width_mm: float | None = measure(
        "Unit width", MM, 40, 1000, default=None, symbol="w_u", section=FROM_DECLARED, help="Its lesser size on plan."
    )
    fb_parallel_mpa: float | None = measure(
        "Normalised unit strength along the bed joints",
        MPA,
        0.1,
        300,
        default=None,
        symbol="f_b_par",
        section=FROM_DECLARED,
        clause="3.6.1.2(3)",
        help="From units tested in that direction, with a shape factor of at most 1.0.",
    )
    fk_method: Literal["formula", "annex_table"] = choice(
        "Strength of the masonry from",
        {"formula": "The standard's formula", "annex_table": "The annex's table"},
        default="formula",
        when={"fk_mpa": (None,)},
        section=FROM_DECLARED,
        clause="3.6.1.2(1)",
        help="Denmark tabulates solid lightweight and aerated blocks by their declared strength.",
    )

    mortar_binder: Literal["cement", "lime"] = choice(
        "Binder",
        {"cement": "With cement", "lime": "Lime, with no cement"},
        default="cement",
        when={"mortar_mix": (None,)},
        annex_fact=True,
        section=MORTAR,
        clause="3.7.2",
        help="Lime mortar makes a less stiff wall.",
    )
    mortar_strength_class: Literal["MC", "ML"] = choice(
        "Mortar strength declared as",
        {"MC": "MC", "ML": "ML"},
        default="ML",
        when={"mortar_mix": (None,)},
        annex_fact=True,
        section=MORTAR,
        help="Danish tables ask twice as much of an ML strength as of an MC strength. A prescribed mix sets its own.",
    )
    frost_agent: bool = flag(
        "Frost agent in the mix",
        when={"mortar_mix": (GIVEN,)},
        section=MORTAR,
        clause="3.2.2",
        help="Alcohol added against freezing weakens the mortar.",
    )

    perpends: Literal["filled", "unfilled"] = choice(
        "Perpend joints", default="filled", section=LAYING, clause="8.1.5", help="Unfilled joints resist less shear."
    )
    longitudinal_joint: bool = flag(
        "Joint parallel to the face",
        when={"mortar": ("general_purpose",), "shell_bedding": (None,)},
        section=LAYING,
        clause="3.6.1.2(6)",
        help="The wall is thicker than one unit. The standard covers this for general purpose mortar only.",
    )
    shell_bedding: ShellBedding | None = nested(
        "Shell bedding", section=LAYING, clause="3.6.1.3", help="Units laid on strips of mortar."
    )
    joints: Joints | None = nested(
        "Bond and joints", section=LAYING, clause="8.1", help="Enter them to have the detailing checked."
    )
    holes: UnitHoles | None = nested(
        "Holes, webs and shells", section=LAYING, clause="Table 3.1", help="Enter them to have the group checked."
    )
    infill_fck_mpa: float | None = measure(
        "Strength of concrete infill",
        MPA,
        12,
        60,
        default=None,
        symbol="f_ck",
        when={"unit": ("aggregate_concrete",), "group": (2, 3), "mortar": ("general_purpose",)},
        section=LAYING,
        clause="3.6.1.2(4)",
        help="For units whose vertical holes are all filled with concrete.",
    )

    unit_format: Literal["brick", "block"] | None = choice(
        "Bricks or blocks",
        {"brick": "Bricks", "block": "Blocks"},
        default=None,
        when={"unit": ("calcium_silicate", "aggregate_concrete", "aac")},
        annex_fact=True,
        section=FLEXURE,
        clause=FLEXURE_CLAUSE,
        help="Left empty, concrete units count as blocks and calcium silicate units as bricks.",
    )
    water_absorption_percent: float | None = measure(
        "Water absorption of the units",
        PERCENT,
        0.1,
        40,
        default=None,
        symbol="w_a",
        when={"unit": ("clay",)},
        annex_fact=True,
        section=FLEXURE,
        clause=FLEXURE_CLAUSE,
        help="By mass. Bricks that absorb less bond better.",
    )
    bond_strength_mpa: float | None = measure(
        "Bond strength of the mortar",
        MPA,
        0,
        2,
        default=None,
        symbol="f_m_xk1",
        when={"unit": ("clay",), "fxk1_mpa": (None,)},
        annex_fact=True,
        section=FLEXURE,
        clause=FLEXURE_CLAUSE,
        help="Declared to EN 1052-5, for bricks. It takes the place of the annex's value for the mortar.",
    )
    flexure_method: Literal["table", "equations"] = choice(
        "Flexural strengths from",
        {"table": "The tables", "equations": "The equations in the unit strength"},
        default="table",
        when={"unit": ("aac",), "mortar": ("thin_layer",)},
        annex_fact=True,
        section=FLEXURE,
        clause=FLEXURE_CLAUSE,
        help="The standard offers both for aerated concrete. Only the equations cover unfilled perpends.",
    )
    unit_flexural_strength_mpa: float | None = measure(
        "Flexural strength of the units",
        MPA,
        0.01,
        30,
        default=None,
        symbol="f_bx",
        section=FLEXURE,
        clause=FLEXURE_CLAUSE,
        help="The masonry's strength across the bed joints is taken as no more than this.",
    )

    fk_mpa: float | None = measure(
        "Compressive strength",
        MPA,
        0.2,
        60,
        default=None,
        symbol="f_k",
        section=DECLARED,
        clause="3.6.1.1",
        help="From tests, for a fully bedded wall one unit thick. It takes the place of the formula.",
    )
    fk_parallel_mpa: float | None = measure(
        "Compressive strength along the bed joints",
        MPA,
        0.1,
        60,
        default=None,
        symbol="f_k_par",
        section=DECLARED,
        clause="3.6.1.2(3)",
        help="For beams and horizontal arching.",
    )
    fxk1_mpa: float | None = measure(
        "Flexural strength, failing along the bed joints",
        MPA,
        0,
        3,
        default=None,
        symbol="f_xk1",
        section=DECLARED,
        clause=FLEXURE_CLAUSE,
        help="It takes the place of the annex's value.",
    )
    fxk2_mpa: float | None = measure(
        "Flexural strength, failing across the bed joints",
        MPA,
        0.01,
        5,
        default=None,
        symbol="f_xk2",
        section=DECLARED,
        clause=FLEXURE_CLAUSE,
        help="It takes the place of the annex's value.",
    )
    fvk0_mpa: float | None = measure(
        "Initial shear strength",
        MPA,
        0,
        2,
        default=None,
        symbol="f_vk0",
        section=DECLARED,
        clause="3.6.2",
        help="Under no vertical stress. It takes the place of the annex's value.",
    )
    unit_density_kg_m3: float | None = measure(
        "Gross dry density of the units",
        KG_M3,
        200,
        3200,
        default=None,
        symbol="rho_u",
        section=DECLARED,
        help="For the flexural strength of aerated concrete, and for the fire tables.",
    )
    elastic_modulus_mpa: float | None = measure(
        "Modulus of elasticity",
        MPA,
        100,
        60000,
        default=None,
        symbol="E",
        section=DECLARED,
        clause="3.7.2(1)",
        help="The short-term secant modulus, from tests.",
    )
    creep_coefficient: float | None = measure(
        "Final creep coefficient",
        NONE,
        0,
        5,
        default=None,
        symbol="phi_inf",
        section=DECLARED,
        clause="3.7.4",
        help="Without it, the annex's value or the top of the standard's range.",
    )

    @property
    def whose(self) -> str:
        return f' for material "{self.name}"'

    @property
    def facts(self) -> dict[str, Fact]:
        """What an annex's tables may choose by."""
        return {name: value for name, value in self.__dict__.items() if not isinstance(value, Input)}

    @property
    def strength_group(self) -> int:
        """3.6.1.2(4): units filled with concrete count as Group 1 in compression."""
        return self.group if self.infill_fck_mpa is None else 1

    @rule
    def _group_exists(self, context: Context) -> Iterator[Fault]:
        if self.group not in GROUPS[self.unit]:
            groups = " or ".join(map(str, GROUPS[self.unit]))
            yield fault("group", f"must be {groups} for {self.unit} units (3.1.1), not {self.group}.")

    @rule
    def _unit_strength_is_given(self, context: Context) -> Iterator[Fault]:
        if self.fb_mpa is not None:
            return
        if self.declared_strength_mpa is None:
            yield fault("fb_mpa", "is required, or declared_strength_mpa with unit_height_mm and unit_width_mm.")
            return
        sizes = {"unit_height_mm": self.unit_height_mm, "unit_width_mm": self.unit_width_mm}
        for name, size in sizes.items():
            least = min(map(float, context.annex.patterns("shape_factor", name)))
            if size is None or size < least:
                yield fault(name, f"must be at least {least:g} mm for the shape factor. Enter it, or enter fb_mpa.")

    @rule
    def _mortar_strength_is_given(self, context: Context) -> Iterator[Fault]:
        if self.mortar_mix and self.fm_mpa is not None:
            yield fault("mortar_mix", "sets the mortar's strength. Leave out either it or fm_mpa.")
        elif self.mortar_mix:
            mixes = context.annex.patterns("mortar_strength", "mortar_mix")
            if self.mortar_mix not in mixes:
                known = f"Allowed: {', '.join(mixes)}." if mixes else "Enter fm_mpa instead."
                yield fault("mortar_mix", f"annex {context.annex.code} has no mix {shown(self.mortar_mix)}. {known}")
            elif self.frost_agent and not context.annex.find("frost_agent_factor", self.facts):
                yield fault("frost_agent", f"the annex allows none in {self.mortar_mix}.")
        elif self.fm_mpa is None and self.mortar != "thin_layer":
            yield fault("fm_mpa", f"is required: a number from 0.1 to {describe(Material)['fm_mpa'].high:g} N/mm².")

    @rule
    def _shell_bedding_is_allowed_for(self, context: Context) -> Iterator[Fault]:
        by_formula = self.fk_mpa is None and self.fk_method == "formula"
        if self.shell_bedding and self.shell_bedding.tested_shell_bedded and not by_formula:
            yield fault(
                ("shell_bedding", "tested_shell_bedded"), "applies only where f_k follows from the unit strength."
            )

    @rule
    def _annex_has_a_strength(self, context: Context) -> Iterator[Fault]:
        if self.fk_mpa is not None or self.group not in GROUPS[self.unit]:
            return
        annex, mortar = context.annex, self.mortar
        if self.fk_method == "annex_table":
            if "fk_table" not in annex.parameters:
                yield fault("fk_method", f'annex {annex.code} has no table of strengths. Use "formula".')
            return
        try:
            found = annex.find("k", self.facts | {"group": self.strength_group})
        except MissingFact as missing:
            if (name := missing.args[0]) in self.__dict__:
                yield fault(name, f"is required to find K for {self.unit} units in {mortar} mortar.")
            return
        if found is None:
            yield fault(
                "mortar",
                f"annex {annex.code} has no K for Group {self.group} {self.unit} units in {mortar} mortar "
                "(Table 3.3). Choose another mortar, or declare fk_mpa from tests.",
            )
