"""What an engineer enters for a basement wall."""

from collections.abc import Iterator
from typing import Literal

from calcs.actions.loads import DesignCase, Load, case_rows, load_rows, loading_faults
from calcs.context import Context
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import flag, material_name, measure
from calcs.inputs.model import rule
from calcs.members.member import Member
from calcs.working.units import KN, KN_M, KN_M2, KN_M3, MM

CLAUSE = "EN 1996-3"
AFFIRMED = ("level_ground", "no_water", "floor_diaphragm", "no_slip_plane")
AT_HALF_THE_FILL = "At half the height of the fill, with the self-weight."


class BasementLoad(Load):
    vertical_kn_m: float = measure("Load at the top", KN_M, -500, 5000, symbol="N", help="Uplift is negative.")


class BasementCase(DesignCase):
    n_max_kn_m: float = measure("Greatest load", KN_M, 0, 5000, symbol="N_max", help=AT_HALF_THE_FILL)
    n_min_kn_m: float = measure("Least load", KN_M, -500, 5000, symbol="N_min", help=AT_HALF_THE_FILL)

    @rule
    def _is_in_order(self, context: Context) -> Iterator[Fault]:
        if self.n_min_kn_m > self.n_max_kn_m:
            yield fault("n_min_kn_m", f"must be at most n_max_kn_m, {self.n_max_kn_m:g} kN/m.")


class BasementWall(Member):
    type: Literal["basement_wall"]
    material: str = material_name(
        help="If the wall is over one unit thick, give the material its unit width or a joint parallel to the face."
    )
    thickness_mm: float = measure("Thickness", MM, 40, 1500, symbol="t", help="Without finishes or tanking.")
    height_mm: float = measure("Clear height", MM, 200, 10000, symbol="h", help="Between the floors.")
    fill_height_mm: float = measure("Height of the fill", MM, 50, 10000, symbol="h_e", help="Above the wall's base.")
    cross_wall_spacing_mm: float | None = measure(
        "Distance between cross walls",
        MM,
        200,
        100000,
        default=None,
        symbol="b_c",
        help="Or other buttresses that hold both ends. If empty, the wall only spans vertically.",
    )
    soil_weight_kn_m3: float = measure(
        "Weight of the soil", KN_M3, 5, 30, symbol="rho_e", help="Characteristic, moist."
    )
    surcharge_kn_m2: float = measure(
        "Surcharge", KN_M2, 0, 200, symbol="q", help="Characteristic, on the ground that presses on the wall."
    )
    point_load_kn: float = measure(
        "Point load on the ground", KN, 0, 2000, symbol="P", help="The greatest within 1.5 m of the wall; 0 if none."
    )
    level_ground: bool = flag("The ground is level", clause=CLAUSE, help="It does not rise away from the wall.")
    no_water: bool = flag("No water presses on the wall", clause=CLAUSE, help="The fill is drained at all times.")
    floor_diaphragm: bool = flag(
        "The floor above is a diaphragm", clause=CLAUSE, help="It holds the wall's top against the earth's pressure."
    )
    no_slip_plane: bool = flag(
        "There is no slip plane", clause=CLAUSE, help="No damp-proof course or membrane lets the wall slide."
    )
    loads: tuple[BasementLoad, ...] = load_rows(
        "At the top. Enter as permanent only what is built before the fill is placed, or prop the wall till then."
    )
    design_loads: tuple[BasementCase, ...] = case_rows("Already factored: the least load with the favourable factors.")

    @rule
    def _is_loaded_one_way(self, context: Context) -> Iterator[Fault]:
        yield from loading_faults(self.loads, self.design_loads)
