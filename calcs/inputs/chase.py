"""A chase or recess in a wall."""

from typing import Literal

from calcs.inputs.fields import choice, flag, integer, measure
from calcs.inputs.model import Input
from calcs.working.units import MM

VERTICAL = {"direction": ("vertical",)}
HORIZONTAL = {"direction": ("horizontal",)}


class Chase(Input):
    direction: Literal["vertical", "horizontal"] = choice(
        "Direction",
        {"horizontal": "Horizontal or inclined"},
        clause="8.6",
        help="Enter an inclined chase at its level farthest from a floor.",
    )
    leaf: int = integer("Leaf", 1, 2, {1: "First", 2: "Second"}, default=1, help="Each leaf is judged on its own.")
    face: Literal["inner", "outer"] = choice("Face", default="inner", help="Chases in both faces add up.")
    depth_mm: float = measure("Depth", MM, 1, 1000, symbol="d_ch", help="With the depth of any hole that it reaches.")
    width_mm: float = measure("Width", MM, 1, 5000, symbol="w_ch", help="Across the chase.")
    x_mm: float = measure("From the left end", MM, 0, 100000, default=0, symbol="x_ch", help="To its left side or end.")
    y_mm: float | None = measure(
        "From the bottom", MM, 0, 30000, default=None, symbol="y_ch", when=HORIZONTAL, help="To its lower side."
    )
    length_mm: float | None = measure(
        "Length",
        MM,
        10,
        100000,
        default=None,
        symbol="l_ch",
        help="Empty if it runs through. For a vertical chase, the height that it reaches above the floor.",
    )
    recess: bool = flag("A recess", when=VERTICAL, clause="8.6.2", help="Recesses must lie further apart than chases.")
    built_in: bool = flag("Formed during construction", when=VERTICAL, clause="8.6.2", help="Not cut afterwards.")
    machine_cut: bool = flag("Machine cut", when=HORIZONTAL, clause="8.6.3", help="Accurately, to the depth given.")
