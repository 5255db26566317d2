"""What an engineer enters for a wall."""

from collections.abc import Iterator
from typing import Literal

from calcs.actions.loads import loading_faults
from calcs.context import Context
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import choice, integer, material_name, measure, nested, rows
from calcs.inputs.model import Input, rule
from calcs.members.member import Member
from calcs.members.wall.load_inputs import WallCase, WallLoad
from calcs.members.wall.support_inputs import Opening, StiffeningWalls
from calcs.working.units import MM, NONE

SUPPORTS = "More about the supports"


class Leaf(Input):
    material: str = material_name(help="One of the project's materials.")
    thickness_mm: float = measure(
        "Thickness", MM, 40, 3000, symbol="t", help="Without finishes, and less any joint recessed over 5 mm."
    )


class Wall(Member):
    type: Literal["wall"]
    leaves: tuple[Leaf, ...] = rows("Leaves", 1, 1, help="The first carries the vertical load.")
    height_mm: float = measure("Clear height", MM, 200, 30000, symbol="h", clause="5.5.1.2", help="Between the floors.")
    length_mm: float = measure(
        "Length", MM, 100, 100000, symbol="l", clause="5.5.1.2", help="Between stiffening walls or ends."
    )
    floors: Literal["concrete", "timber"] = choice(
        "Floors", clause="5.5.1.2(11)", help="Choose concrete only if the floors at both top and bottom are concrete."
    )
    stiffened_edges: int = integer(
        "Stiffened vertical edges",
        0,
        2,
        {0: "None", 1: "One", 2: "Both"},
        default=0,
        clause="5.5.1.2(3)",
        help="Edges bonded or tied to a cross wall, or to a member as stiff.",
    )
    loads: tuple[WallLoad, ...] = rows(
        "Characteristic loads", 0, 30, in_working=True, help="The program adds the self-weight and combines them."
    )
    design_loads: tuple[WallCase, ...] = rows(
        "Design loads",
        0,
        50,
        in_working=True,
        section="Design loads, in place of characteristic loads",
        help="Already factored, and used exactly as given.",
    )
    stiffening_walls: StiffeningWalls | None = nested(
        "Stiffening walls",
        when={"stiffened_edges": (1, 2)},
        section=SUPPORTS,
        clause="5.5.1.2(4)",
        help="Without their sizes, they are assumed to be large enough.",
    )
    height_factor: float | None = measure(
        "Height factor",
        NONE,
        0.75,
        4,
        default=None,
        symbol="rho_2",
        section=SUPPORTS,
        clause="5.5.1.2(1)",
        help="Your own effective height over clear height, where the floors are not as 5.5.1.2(11) describes.",
    )
    openings: tuple[Opening, ...] = rows(
        "Openings", 0, 50, section="Openings", clause="5.5.1.2(9)", help="A large opening makes a free edge."
    )

    @rule
    def _is_loaded_one_way(self, context: Context) -> Iterator[Fault]:
        yield from loading_faults(self.loads, self.design_loads)

    @rule
    def _is_longer_than_thick(self, context: Context) -> Iterator[Fault]:
        if self.length_mm < (thickest := max(leaf.thickness_mm for leaf in self.leaves)):
            yield fault(
                "length_mm", f"must be at least the thickness, {thickest:g} mm: a pier buckles across its lesser side."
            )

    @rule
    def _openings_lie_in_the_wall(self, context: Context) -> Iterator[Fault]:
        for index, opening in enumerate(self.openings):
            if opening.x_mm + opening.width_mm > self.length_mm:
                yield fault(("openings", index, "width_mm"), f"runs past the wall's length of {self.length_mm:g} mm.")
            if opening.y_mm + opening.height_mm > self.height_mm:
                yield fault(("openings", index, "height_mm"), f"runs past the wall's height of {self.height_mm:g} mm.")
