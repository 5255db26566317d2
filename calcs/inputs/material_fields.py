"""Declares the fields of a material. `material.py` holds the rules between them."""

from typing import Literal

from calcs.inputs.fields import GIVEN, choice, flag, integer, measure, nested, text
from calcs.inputs.holes import UnitHoles
from calcs.inputs.joints import Joints
from calcs.inputs.model import Input
from calcs.working.units import KG_M3, KN_M3, MM, MPA, NONE, PERCENT

UnitKind = Literal["clay", "calcium_silicate", "aggregate_concrete", "aac", "manufactured_stone", "natural_stone"]

FROM_DECLARED = "Declared strength and size of the units"
UNITS = "More about the units"
MORTAR = "More about the mortar"
LAYING = "Laying"
METHODS = "Choice of method"
DECLARED = "Declared properties of the masonry"

FLEXURE_CLAUSE = "3.6.3 (A1: 3.6.4)"


class ShellBedding(Input):
    strip_width_mm: float = measure(
        "Width of each mortar strip", MM, 30, 300, symbol="g_s", clause="3.6.1.3", help="At least 30 mm."
    )
    strips: int = integer("Number of strips", 2, 6, default=2, symbol="n_s", help="Two lie at the faces of the wall.")
    tested_shell_bedded: bool = flag(
        "Units were tested shell bedded", clause="3.6.1.3(2)", help="The unit strength then holds the reduction."
    )


class MaterialFields(Input):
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
    category: Literal["I", "II"] | None = choice(
        "Category",
        {"I": "Category I", "II": "Category II"},
        default=None,
        clause="3.1.1(2)",
        help="Category I units reach their declared strength with 95 % confidence. Only Maltese practice assumes one.",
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
        60,
        default=None,
        when={"mortar_spec": ("prescribed",)},
        annex_fact=True,
        clause="3.2.2",
        help="A mix that the annex gives a strength, such as KC 35/65/650 or cement:sand 1:5-6. It sets $f_m$.",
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

    unit_format: Literal["brick", "block"] | None = choice(
        "Bricks or blocks",
        {"brick": "Bricks", "block": "Blocks"},
        default=None,
        when={"unit": ("calcium_silicate", "aggregate_concrete", "aac")},
        annex_fact=True,
        section=UNITS,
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
        section=UNITS,
        clause=FLEXURE_CLAUSE,
        help="By mass. Bricks that absorb less bond better.",
    )
    unit_density_kg_m3: float | None = measure(
        "Gross dry density of the units",
        KG_M3,
        200,
        3200,
        default=None,
        symbol="rho_u",
        when={"unit": ("aac", "manufactured_stone")},
        section=UNITS,
        help="For the flexural strength of aerated concrete, and for the fire tables.",
    )
    fb_parallel_mpa: float | None = measure(
        "Normalised unit strength along the bed joints",
        MPA,
        0.1,
        300,
        default=None,
        symbol="f_b_par",
        when={"fk_parallel_mpa": (None,)},
        section=UNITS,
        clause="3.6.1.2(3)",
        help="From units tested in that direction, with a shape factor of at most 1.0.",
    )
    unit_flexural_strength_mpa: float | None = measure(
        "Flexural strength of the units",
        MPA,
        0.01,
        30,
        default=None,
        symbol="f_bx",
        section=UNITS,
        clause=FLEXURE_CLAUSE,
        help="The masonry's strength across the bed joints is taken as no more than this.",
    )
    holes: UnitHoles | None = nested(
        "Holes, webs and shells", section=UNITS, clause="Table 3.1", help="Enter them to have the group checked."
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
        annex_fact=True,
        section=MORTAR,
        clause="3.2.2",
        help="Alcohol added against freezing weakens the mortar.",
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
        section=MORTAR,
        clause=FLEXURE_CLAUSE,
        help="Declared to EN 1052-5, for bricks. It takes the place of the annex's value for the mortar.",
    )

    perpends: Literal["filled", "unfilled"] = choice(
        "Perpend joints", default="filled", section=LAYING, clause="8.1.5", help="Unfilled joints resist less shear."
    )
    laid_flat: bool = flag(
        "Blocks laid flat",
        when={"unit": ("aggregate_concrete",), "group": (1,)},
        annex_fact=True,
        section=LAYING,
        clause="3.6.1.2",
        help="The UK gives them a lower $K$. Enter the unit's strength for that way of laying.",
    )
    longitudinal_joint: bool = flag(
        "Joint parallel to the face",
        when={"mortar": ("general_purpose",), "shell_bedding": (None,)},
        section=LAYING,
        clause="3.6.1.2(6)",
        help="The wall is thicker than one unit. Taken anyway where it is over 1.5 times the unit width. "
        "The standard covers this for general purpose mortar only.",
    )
    through_units: bool = flag(
        "Every unit runs through the wall",
        when={"longitudinal_joint": (False,)},
        section=LAYING,
        clause="3.6.1.2(2)",
        help="As in header bond: a wall thicker than the unit width still has no joint parallel to its face.",
    )
    shell_bedding: ShellBedding | None = nested(
        "Shell bedding", section=LAYING, clause="3.6.1.3", help="Units laid on strips of mortar."
    )
    joints: Joints | None = nested(
        "Bond and joints", section=LAYING, clause="8.1", help="Enter them to have the detailing checked."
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

    fk_method: Literal["formula", "annex_table"] = choice(
        "Strength of the masonry from",
        {"formula": "The standard's formula", "annex_table": "The annex's table"},
        default="formula",
        when={"fk_mpa": (None,)},
        annex_fact=True,
        section=METHODS,
        clause="3.6.1.2(1)",
        help="Denmark tabulates solid lightweight and aerated blocks by their declared strength.",
    )
    flexure_method: Literal["table", "equations"] = choice(
        "Flexural strengths from",
        {"table": "The tables", "equations": "The equations in the unit strength"},
        default="table",
        when={"unit": ("aac",), "mortar": ("thin_layer",)},
        annex_fact=True,
        section=METHODS,
        clause=FLEXURE_CLAUSE,
        help="The standard offers both for aerated concrete. Only the equations cover unfilled perpends.",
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
