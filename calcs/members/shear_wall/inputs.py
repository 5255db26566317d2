"""What an engineer enters for a shear wall."""

from collections.abc import Iterator
from typing import Literal

from calcs.actions.loads import AnyLoad, DesignCase, case_rows, load_rows, loading_faults
from calcs.context import Context
from calcs.en1996.shear_section import End
from calcs.inputs.damp_proof_course import DampProofCourse
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import choice, flag, material_name, measure, nested, offset
from calcs.inputs.model import Input, rule
from calcs.takedown.inputs import BearingFloor, Bracer, bearing_faults, carried_floors
from calcs.working.units import KN, KNM, MM

FLANGES = "Flanges"
MORE = "More about the wall"
RIGHTWARDS = "Along the wall; positive to the right."
MOMENT = "In the wall's plane, about its mid-length; positive where it presses on the right end."
REACH = "From the face of the shear wall to the end of the cross wall, or to an opening over h/4 or l/4. 0 if none."


class ShearWallLoad(AnyLoad):
    vertical_kn: float = measure(
        "Vertical force", KN, -1e5, 1e5, default=0, symbol="N", help="At the top, downwards; uplift is negative."
    )
    position_mm: float = offset(
        "Its position", 50000, symbol="x", help="From the wall's mid-length; positive to the right."
    )
    horizontal_kn: float = measure(
        "Horizontal force", KN, -1e5, 1e5, default=0, symbol="H", help=f"At the top. {RIGHTWARDS}"
    )
    moment_knm: float = measure("Moment", KNM, -1e6, 1e6, default=0, symbol="M", help=f"At the top. {MOMENT}")


class ShearWallCase(DesignCase):
    n_kn: float = measure("Vertical force", KN, -1e5, 1e5, symbol="N", help="At the base, with the self-weight.")
    v_kn: float = measure("Shear force", KN, -1e5, 1e5, symbol="V", help=RIGHTWARDS)
    m_knm: float = measure("Moment", KNM, -1e6, 1e6, symbol="M", help=f"At the base. {MOMENT}")


class CrossWall(Input):
    thickness_mm: float = measure("Thickness", MM, 40, 3000, symbol="t_f", help="It is of the shear wall's material.")
    front_mm: float = measure("Reach at the front", MM, 0, 100000, default=0, symbol="a_front", help=REACH)
    back_mm: float = measure("Reach at the back", MM, 0, 100000, default=0, symbol="a_back", help=REACH)
    spacing_mm: float | None = measure(
        "Distance to the next shear wall",
        MM,
        100,
        100000,
        default=None,
        symbol="l_s",
        clause="5.5.3(3)",
        help="The clear distance to the nearest one that this cross wall also joins. Empty if there is none.",
    )

    @rule
    def _stands_out(self, context: Context) -> Iterator[Fault]:
        if not self.front_mm and not self.back_mm:
            yield fault("front_mm", "or back_mm must be above 0: a flange stands out from the wall.")


class ShearWall(Bracer):
    type: Literal["shear_wall"]
    material: str = material_name(help="One of the project's materials.")
    thickness_mm: float = measure(
        "Thickness", MM, 40, 3000, symbol="t", help="Without finishes, and less any chase or recess that counts."
    )
    length_mm: float = measure(
        "Length", MM, 100, 100000, symbol="l", help="Between ends or openings, over the thickness of any flange."
    )
    height_mm: float = measure("Clear height", MM, 200, 30000, symbol="h", clause="5.5.1.2", help="Between the floors.")
    floors: Literal["concrete", "timber"] = choice(
        "Floors", clause="5.5.1.2(11)", help="Choose concrete only if the floors at both top and bottom are concrete."
    )
    loads: tuple[ShearWallLoad, ...] = load_rows("The program adds the self-weight and combines them.")
    top_floors: tuple[BearingFloor, ...] = carried_floors()
    design_loads: tuple[ShearWallCase, ...] = case_rows("At the base, already factored, and used exactly as given.")
    damp_proof_course: DampProofCourse | None = nested(
        "Damp-proof course at the base", section=MORE, clause="3.6.2", help="The wall is checked for sliding on it."
    )
    eccentricity_mm: float = offset(
        "Eccentricity across the wall",
        2000,
        symbol="e_top",
        section=MORE,
        clause="6.1.2.2",
        help="Of the vertical load at the top, from the centre of the thickness; the greatest in any combination.",
    )
    wind_reverses: bool = flag(
        "Wind acts either way",
        default=True,
        section=MORE,
        help="The horizontal forces and moments of characteristic wind loads are tried reversed too.",
    )
    shear_resistance: Literal["compressed_length", "limiting"] = choice(
        "Shear resistance",
        {"compressed_length": "Of the compressed length (6.13)", "limiting": "The annex's limiting value (6.14)"},
        default="compressed_length",
        section=MORE,
        clause="6.2(2)",
        help="Denmark allows the whole length where no part of the wall is in tension.",
    )
    toe: Literal["linear", "stress_block"] = choice(
        "Stress at the toe",
        {"linear": "Linear, with no tension", "stress_block": "A rectangular block, with no tension"},
        default="linear",
        when={"left_flange": (None,), "right_flange": (None,)},
        section=MORE,
        clause="6.1.1(2)",
        help="For the check of compression only. Shear always takes the linear compressed length.",
    )
    left_flange: CrossWall | None = nested(
        "Cross wall at the left end", section=FLANGES, clause="5.5.3(2)", help="Bonded to the shear wall."
    )
    right_flange: CrossWall | None = nested(
        "Cross wall at the right end", section=FLANGES, clause="5.5.3(2)", help="Bonded to the shear wall."
    )
    total_height_mm: float | None = measure(
        "Overall height",
        MM,
        200,
        200000,
        default=None,
        symbol="h_tot",
        section=FLANGES,
        clause="5.5.3(3)",
        help="Of the shear wall through all its storeys. If empty, the clear height.",
    )

    @property
    def cross_walls(self) -> dict[End, CrossWall]:
        given: dict[End, CrossWall | None] = {"left": self.left_flange, "right": self.right_flange}
        return {end: wall for end, wall in given.items() if wall}

    @rule
    def _floors_bear_on_it(self, context: Context) -> Iterator[Fault]:
        yield from bearing_faults(self.top_floors, self.thickness_mm)

    @rule
    def _is_loaded_one_way(self, context: Context) -> Iterator[Fault]:
        yield from loading_faults(self.loads, self.design_loads, may_be_unloaded=self.is_linked)
        if self.design_loads and not self.wind_reverses:
            yield fault("wind_reverses", "applies only with loads: design_loads are used as given.")

    @rule
    def _is_longer_than_thick(self, context: Context) -> Iterator[Fault]:
        if self.length_mm < self.thickness_mm:
            yield fault("length_mm", f"must be at least the thickness, {self.thickness_mm:g} mm.")
        elif self.length_mm <= (flanges := sum(wall.thickness_mm for wall in self.cross_walls.values())):
            yield fault("length_mm", f"must be more than the {flanges:g} mm that the flanges take up.")

    @rule
    def _loads_lie_on_the_wall(self, context: Context) -> Iterator[Fault]:
        for index, load in enumerate(self.loads):
            place = ("loads", index, "position_mm")
            if abs(load.position_mm) > self.length_mm / 2:
                yield fault(place, f"runs from the mid-length, so it must be within ±{self.length_mm / 2:g} mm.")
            elif load.position_mm and not load.vertical_kn:
                yield fault(place, "places a vertical force, and this load has none.")

    @rule
    def _overall_height_serves_a_flange(self, context: Context) -> Iterator[Fault]:
        if self.total_height_mm is None:
            return
        if not self.cross_walls:
            yield fault("total_height_mm", "applies only to a wall with a flange.")
        elif self.total_height_mm < self.height_mm:
            yield fault("total_height_mm", f"must be at least the clear height, {self.height_mm:g} mm.")

    @rule
    def _annex_has_a_limiting_resistance(self, context: Context) -> Iterator[Fault]:
        if self.shear_resistance != "limiting":
            return
        option = context.annex.find("v_rdlt", context.basis.facts)
        if context.basis.edition == "2005":
            yield fault("shear_resistance", 'the 2005 edition has no (6.14). Use "compressed_length".')
        elif option is None or option.value == "not_used":
            yield fault("shear_resistance", f'annex {context.annex.code} gives no V_Rdlt. Use "compressed_length".')
