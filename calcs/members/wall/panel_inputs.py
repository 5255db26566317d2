"""What makes a wall more than a plain rectangle: openings, a sloping top, wind posts and reinforcement."""

from typing import Literal

from calcs.analysis.yield_line.problem import Spans
from calcs.inputs.fields import choice, flag, integer, measure
from calcs.inputs.model import Input
from calcs.working.units import CM3, CM4, MM, MPA, NONE


class Opening(Input):
    x_mm: float = measure("From the left end", MM, 0, 100000, symbol="x_o", help="To the opening's left side.")
    y_mm: float = measure("From the bottom", MM, 0, 30000, symbol="y_o", help="To the sill; 0 for a door.")
    width_mm: float = measure("Width", MM, 50, 100000, symbol="w_o", clause="5.5.1.2(9)", help="Clear width.")
    height_mm: float = measure("Height", MM, 50, 30000, symbol="h_o", clause="5.5.1.2(9)", help="Clear height.")
    spans: Spans = choice(
        "Its wind goes to",
        {
            "horizontal": "The jambs",
            "vertical": "Head and sill",
            "all_sides": "All four sides",
            "none": "Nothing: it is open",
        },
        default="horizontal",
        help="Where the window or door is fixed.",
    )
    bearing_mm: float = measure(
        "Lintel's bearing", MM, 90, 2000, default=150, symbol="l_b", clause="8.1.6", help="At each end, on each leaf."
    )


class SlopingTop(Input):
    left_mm: float = measure("Height at the left", MM, 0, 30000, symbol="h_left", help="0 for a triangular gable.")
    right_mm: float = measure("Height at the right", MM, 0, 30000, symbol="h_right", help="0 for a triangular gable.")
    ridge_x_mm: float | None = measure(
        "Ridge, from the left end",
        MM,
        50,
        100000,
        default=None,
        symbol="x_ridge",
        help="It stands at the wall's clear height. Empty for a single slope, whose higher end does.",
    )


class WindPost(Input):
    x_mm: float = measure("From the left end", MM, 50, 100000, symbol="x_post", help="To its centre.")
    fixing: Literal["both_ends", "cantilever"] = choice(
        "Fixing",
        {"both_ends": "Pinned at top and bottom", "cantilever": "Fixed at the bottom only"},
        default="both_ends",
        help="To the structure, which is designed for its reactions.",
    )
    continuous: bool = flag("The masonry runs past it", help="Unbroken, in every leaf. Otherwise it is jointed there.")
    section_modulus_cm3: float = measure("Section modulus", CM3, 0.1, 100000, symbol="W_el", help="The least, elastic.")
    second_moment_cm4: float = measure("Second moment of area", CM4, 0.1, 1e7, symbol="I_post", help="Across the wall.")
    strength_mpa: float = measure(
        "Design strength",
        MPA,
        1,
        1000,
        symbol="f_d_post",
        help="With its partial factor, and any allowance for buckling.",
    )
    elastic_modulus_mpa: float = measure(
        "Modulus of elasticity", MPA, 1000, 250000, symbol="E_post", help="Of the post."
    )
    deflection_ratio: float = measure(
        "Height over allowed deflection", NONE, 100, 2000, symbol="n_post", help="Stiff enough to hold the masonry."
    )


class BedJointReinforcement(Input):
    leaf: int = integer("Leaf", 1, 2, {1: "First", 2: "Second"}, default=1, help="The leaf that it lies in.")
    wire_diameter_mm: float = measure(
        "Wire diameter",
        MM,
        1.5,
        12,
        symbol="phi_s",
        help="Of the one wire at each face; for a flat wire, of equal area.",
    )
    spacing_mm: float = measure("Spacing", MM, 50, 2000, symbol="s_s", clause="8.2.7(7)", help="Up the wall.")
    effective_depth_mm: float = measure(
        "Effective depth", MM, 20, 1000, symbol="d", clause="6.6.2", help="From a face to the centre of the far wire."
    )
    fyk_mpa: float = measure("Yield strength", MPA, 200, 700, symbol="f_yk", clause="3.4", help="Characteristic.")
