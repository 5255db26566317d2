"""How a wall is held, and what interrupts it."""

from calcs.inputs.fields import measure
from calcs.inputs.model import Input
from calcs.working.units import MM


class StiffeningWalls(Input):
    thickness_mm: float = measure(
        "Thickness", MM, 40, 2000, symbol="t_sw", clause="5.5.1.2(4)", help="Of the thinner stiffening wall."
    )
    length_mm: float = measure(
        "Length",
        MM,
        100,
        100000,
        symbol="l_sw",
        clause="5.5.1.2(4)",
        help="Of the shorter stiffening wall. With openings, the solid length between them.",
    )
    beyond_openings_mm: float | None = measure(
        "Length beyond openings",
        MM,
        0,
        100000,
        default=None,
        symbol="l_beyond",
        clause="5.5.1.2(5)",
        help="The least by which a stiffening wall runs on past an opening in it. Empty if it has none.",
    )


class Opening(Input):
    x_mm: float = measure("From the left end", MM, 0, 100000, symbol="x_o", help="To the opening's left side.")
    y_mm: float = measure("From the bottom", MM, 0, 30000, symbol="y_o", help="To the sill; 0 for a door.")
    width_mm: float = measure("Width", MM, 50, 100000, symbol="w_o", clause="5.5.1.2(9)", help="Clear width.")
    height_mm: float = measure("Height", MM, 50, 30000, symbol="h_o", clause="5.5.1.2(9)", help="Clear height.")
