"""What an engineer enters for a concentrated load on a wall."""

from collections.abc import Iterator
from typing import Literal

from calcs.actions.loads import case_rows, load_rows, loading_faults
from calcs.context import Context
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import choice, flag, material_name, measure, nested, offset, rows
from calcs.inputs.model import Input, rule
from calcs.members.bearing.load_inputs import ACROSS, MOST_NEIGHBOURS, BearingCase, BearingLoad, Neighbour
from calcs.members.strut import Floors, Restraint, height_factor
from calcs.takedown.inputs import Linkable
from calcs.working.units import MM, MPA

WALL = "More about the wall"
SEATING = "Padstone or spreader beam"
TOUCHING = 1e-6
"""Millimetres by which edges that meet may cross through rounding."""

Extent = tuple[float, float]
"""From and to, in millimetres from the wall's left end."""


def overlap(one: Extent, other: Extent) -> bool:
    return min(one[1], other[1]) - max(one[0], other[0]) > TOUCHING


class Block(Input):
    """Solid material between the bearing and the masonry."""

    length_mm: float = measure("Length", MM, 50, 10000, symbol="l_p", help="Along the wall.")
    height_mm: float = measure("Height", MM, 20, 2000, symbol="h_p", help="The load spreads through it at 60°.")
    width_mm: float = measure("Width", MM, 40, 3000, symbol="w_p", help="Across the wall.")


class Padstone(Block):
    design_strength_mpa: float | None = measure(
        "Design bearing strength",
        MPA,
        0.5,
        200,
        default=None,
        symbol="f_d_p",
        help="Of the padstone itself, from the standard for its material.",
    )


class Bearing(Linkable):
    type: Literal["bearing"]
    material: str = material_name(help="The masonry of the wall.")
    thickness_mm: float = measure(
        "Wall thickness", MM, 40, 3000, symbol="t", help="Of the loaded leaf, less any joint recessed over 5 mm."
    )
    height_mm: float = measure(
        "Height to the load", MM, 200, 30000, symbol="h_c", clause="6.1.3(2)", help="From the floor below."
    )
    wall_length_mm: float = measure(
        "Wall length", MM, 100, 100000, symbol="l", help="Between the ends, openings or joints that stop the spread."
    )
    end_distance_mm: float = measure(
        "From the left end", MM, 0, 100000, symbol="a_L", clause="6.1.3(2)", help="To the bearing's left edge."
    )
    bearing_length_mm: float = measure("Bearing length", MM, 20, 5000, symbol="l_b", help="Along the wall.")
    bearing_width_mm: float = measure("Bearing width", MM, 20, 3000, symbol="w_b", help="Across the wall.")
    eccentricity_mm: float | None = offset(
        "Eccentricity", 1500, default=None, symbol="e", clause="6.1.3(4)", help=f"{ACROSS} If empty, it is central."
    )
    span: Literal["across", "along"] | None = choice(
        "The beam spans",
        {"across": "Across the wall", "along": "Along the wall"},
        default=None,
        clause="8.1.6",
        help="Says which side of the bearing must be 90 mm. If empty, both must.",
    )
    loads: tuple[BearingLoad, ...] = load_rows("The program adds the wall's weight and combines them.")
    design_loads: tuple[BearingCase, ...] = case_rows("Already factored. The program adds the wall's weight.")
    padstone: Padstone | None = nested(
        "Padstone", section=SEATING, clause="6.1.3(6)", help="Centred on the load, as far as the wall allows."
    )
    spreader_beam: Block | None = nested(
        "Spreader beam", section=SEATING, clause="6.1.3(7)", help="Centred on the load, as far as the wall allows."
    )
    neighbours: tuple[Neighbour, ...] = rows(
        "Neighbours",
        0,
        MOST_NEIGHBOURS,
        in_working=True,
        section="Neighbouring bearings",
        clause="6.1.3(5)",
        help="Other bearings at this level, numbered from 1. Each needs its own check too.",
    )
    wall_height_mm: float | None = measure(
        "Clear height of the wall",
        MM,
        200,
        30000,
        default=None,
        symbol="h",
        section=WALL,
        clause="5.5.1.2",
        help="If the wall runs on above the load before a floor holds it.",
    )
    second_material: str | None = material_name(
        "Material of the second leaf",
        default=None,
        section=WALL,
        clause="6.1.2.1(5)",
        help="Only of a double-leaf, faced or grouted wall, whose leaves act as one.",
    )
    floors: Floors | None = choice(
        "Floors", default=None, section=WALL, clause="5.5.1.2(11)", help="If empty, both ends of the wall are pinned."
    )
    free_top: bool = flag(
        "The top is free", section=WALL, clause="5.5.1.2(1)", help="Nothing holds it sideways. Enter a height factor."
    )
    height_factor: float | None = height_factor("Height factor", "rho_2", WALL)

    @property
    def materials(self) -> tuple[str, ...]:
        return (self.material, self.second_material) if self.second_material else (self.material,)

    @property
    def block(self) -> Block | None:
        return self.padstone or self.spreader_beam

    @property
    def restraint(self) -> Restraint:
        return Restraint(self, "height_factor", self.floors, self.free_top)

    @property
    def seat(self) -> Extent:
        """The padstone or spreader beam, or else the bearing itself."""
        length = self.block.length_mm if self.block else self.bearing_length_mm
        centred = self.end_distance_mm + (self.bearing_length_mm - length) / 2
        left = max(min(centred, self.wall_length_mm - length), 0)
        return left, left + length

    @rule
    def _is_loaded_one_way(self, context: Context) -> Iterator[Fault]:
        yield from loading_faults(self.loads, self.design_loads, may_be_unloaded=self.is_linked)
        if (
            self.loads
            and not self.from_above
            and not any(load.vertical_kn and not load.neighbour for load in self.loads)
        ):
            yield fault("loads", "none acts on this bearing: give one a vertical_kn and no neighbour.")

    @rule
    def _wall_has_proportion(self, context: Context) -> Iterator[Fault]:
        yield from self.restraint.faults()
        if self.wall_length_mm < self.thickness_mm:
            yield fault("wall_length_mm", f"must be at least the thickness, {self.thickness_mm:g} mm.")
        if self.wall_height_mm is not None and self.wall_height_mm < self.height_mm:
            yield fault("wall_height_mm", f"must be at least the height to the load, {self.height_mm:g} mm.")

    @rule
    def _lies_along_the_wall(self, context: Context) -> Iterator[Fault]:
        if self.bearing_length_mm > self.wall_length_mm:
            yield fault("bearing_length_mm", f"is more than the wall's length of {self.wall_length_mm:g} mm.")
        else:
            yield from self._past_the_end(self)

    @rule
    def _lies_across_the_wall(self, context: Context) -> Iterator[Fault]:
        if self.bearing_width_mm > self.thickness_mm:
            yield fault("bearing_width_mm", f"is more than the wall's thickness of {self.thickness_mm:g} mm.")
        yield from self._off_the_wall(self)

    @rule
    def _block_fits(self, context: Context) -> Iterator[Fault]:
        if self.padstone and self.spreader_beam:
            yield fault("spreader_beam", "give either a padstone or a spreader beam, not both.")
        if not (block := self.block):
            return
        name = "padstone" if self.padstone else "spreader_beam"
        for size, least, most in (
            ("length_mm", self.bearing_length_mm, self.wall_length_mm),
            ("width_mm", self.bearing_width_mm, self.thickness_mm),
        ):
            if not least <= getattr(block, size) <= most:
                yield fault((name, size), f"must be from the bearing's {least:g} mm to the wall's {most:g} mm.")
        if block.height_mm > self.height_mm / 2:
            yield fault((name, "height_mm"), f"must be at most half the height to the load, {self.height_mm / 2:g} mm.")

    @rule
    def _neighbours_fit(self, context: Context) -> Iterator[Fault]:
        for index, neighbour in enumerate(self.neighbours):
            for found in (*self._past_the_end(neighbour), *self._off_the_wall(neighbour)):
                yield found.under("neighbours", index)
            if overlap(extent(neighbour), self.seat):
                yield fault(
                    ("neighbours", index, "end_distance_mm"),
                    f"puts it on this bearing's seat, which runs from {self.seat[0]:g} to {self.seat[1]:g} mm. "
                    "Enter loads that share a seat as one bearing.",
                )

    @rule
    def _neighbours_are_loaded(self, context: Context) -> Iterator[Fault]:
        for index, load in enumerate(self.loads):
            if (load.neighbour or 0) > len(self.neighbours):
                yield fault(("loads", index, "neighbour"), f"there is no neighbour {load.neighbour}.")
        for index, neighbour in enumerate(self.neighbours):
            if self.design_loads and neighbour.n_kn is None:
                yield fault(("neighbours", index, "n_kn"), "is required with design_loads.")
            elif not self.design_loads and neighbour.n_kn is not None:
                yield fault(("neighbours", index, "n_kn"), "applies only with design_loads. Enter its load in loads.")
            elif not self.design_loads and all(load.neighbour != index + 1 for load in self.loads):
                yield fault("loads", f"none acts on neighbour {index + 1}.")

    def _past_the_end(self, bearing: "Bearing | Neighbour") -> Iterator[Fault]:
        if (right := extent(bearing)[1]) > self.wall_length_mm + TOUCHING:
            yield fault(
                "end_distance_mm",
                f"puts the bearing's far edge at {right:g} mm, past the wall's length of {self.wall_length_mm:g} mm.",
            )

    def _off_the_wall(self, bearing: "Bearing | Neighbour") -> Iterator[Fault]:
        if abs(bearing.eccentricity_mm or 0) >= self.thickness_mm / 2:
            yield fault(
                "eccentricity_mm", f"puts the load off the wall, whose faces are at ±{self.thickness_mm / 2:g} mm."
            )


def extent(bearing: Bearing | Neighbour) -> Extent:
    return bearing.end_distance_mm, bearing.end_distance_mm + bearing.bearing_length_mm
