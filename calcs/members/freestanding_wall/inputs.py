"""What an engineer enters for a free-standing wall or a parapet."""

from collections.abc import Iterator
from typing import Any, Literal

from calcs.actions.loads import DesignCase, Load, case_rows, load_rows, loading_faults
from calcs.context import Context
from calcs.inputs.damp_proof_course import DampProofCourse
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import GIVEN, choice, flag, material_name, measure, nested
from calcs.inputs.model import Input, rule
from calcs.inputs.wind import FreestandingWind
from calcs.members.member import Member
from calcs.working.units import KN_M, KN_M2, MM, NONE

EITHER_WAY = "It is taken to act either way, so enter it once."
HEAVIEST_COPING = 5
"""In kN/m. A wall that carries more is load-bearing, and needs the vertical checks of a `wall`."""


def _pressure() -> Any:
    return measure("Net pressure", KN_M2, -20, 20, default=0, symbol="w", help=f"Both faces together. {EITHER_WAY}")


def _line_load() -> Any:
    return measure("Barrier load", KN_M, -20, 20, default=0, symbol="F", help=f"A horizontal line load. {EITHER_WAY}")


class FreestandingLoad(Load):
    action: Literal["imposed", "wind"] = choice(
        "Action", clause="EN 1990 4.1", help="A barrier's load is imposed. Earth and water need a retaining wall."
    )
    pressure_kn_m2: float = _pressure()
    barrier_kn_m: float = _line_load()


class FreestandingCase(DesignCase):
    pressure_kn_m2: float = _pressure()
    barrier_kn_m: float = _line_load()
    coping_kn_m: float = measure(
        "Weight of the coping", KN_M, 0, HEAVIEST_COPING, default=0, symbol="N_c", help="With its favourable factor."
    )
    weight_kn_m: float = measure(
        "Weight of the wall", KN_M, 0, 500, symbol="N_w", help="Full height, without piers, with its favourable factor."
    )


class FreestandingPiers(Input):
    width_mm: float = measure("Pier width", MM, 100, 3000, symbol="b_p", help="Along the wall.")
    depth_mm: float = measure("Pier depth", MM, 100, 3000, symbol="d_p", help="Overall, with the wall's thickness.")
    spacing_mm: float = measure("Pier spacing", MM, 300, 15000, symbol="s", help="Between centres; one at each end.")
    centred: bool = flag("Piers project equally from both faces", help="Otherwise they are flush with one face.")
    barrier_band_mm: float | None = measure(
        "Height of panel that carries the barrier load",
        MM,
        50,
        10000,
        default=None,
        symbol="h_band",
        help="The courses that span together between the piers. A barrier load needs it: the standard gives no rule.",
    )

    @rule
    def _leave_a_panel(self, context: Context) -> Iterator[Fault]:
        if self.spacing_mm <= self.width_mm:
            yield fault("spacing_mm", f"must be more than the pier's width, {self.width_mm:g} mm.")


class FreestandingWall(Member):
    type: Literal["freestanding_wall"]
    material: str = material_name(help="Of the wall and its piers.")
    thickness_mm: float = measure("Thickness", MM, 75, 2000, symbol="t", help="Of one solid leaf, without finishes.")
    height_mm: float = measure(
        "Height", MM, 200, 10000, symbol="h", help="From the foundation or roof to the very top."
    )
    method: Literal["flexure", "gravity"] = choice(
        "Stands by",
        {"flexure": "Flexural strength and weight", "gravity": "Weight alone"},
        clause="6.3.1",
        help="Flexure needs a base that is bonded to its support. A damp-proof course never takes tension.",
    )
    coping_kn_m: float = measure(
        "Weight of the coping",
        KN_M,
        0,
        HEAVIEST_COPING,
        default=0,
        symbol="G_c",
        help="Characteristic and central. The height includes the coping, so enter only the extra weight.",
    )
    barrier_height_mm: float | None = measure(
        "Height of the barrier load", MM, 100, 12000, default=None, symbol="h_b", help="Above the base; may be a rail."
    )
    piers: FreestandingPiers | None = nested("Piers", clause="6.3.1(5)", help="Bonded in, and as high as the wall.")
    dpc: DampProofCourse | None = nested("Damp-proof course", clause="5.5.5(1)", help="Right through wall and piers.")
    dpc_height_mm: float = measure(
        "Height of the damp-proof course",
        MM,
        0,
        10000,
        default=0,
        symbol="z_dpc",
        when={"dpc": (GIVEN,)},
        help="Above the base.",
    )
    height_ratio_limit: float | None = measure(
        "Limit of height over thickness",
        NONE,
        1,
        30,
        default=None,
        symbol="r_max",
        clause="5.5.5(10)",
        help="Your own, for serviceability. If empty, the guidance of Camilleri's course.",
    )
    wind: FreestandingWind | None = nested(
        "The site's wind", clause="EN 1991-1-4 7.4.1", help="From the project's wind. It adds to the loads."
    )
    loads: tuple[FreestandingLoad, ...] = load_rows("Horizontal. The program adds the self-weight.", most=4)
    design_loads: tuple[FreestandingCase, ...] = case_rows("Already factored. Include the case for overturning.")

    @property
    def has_site_loads(self) -> bool:
        return self.wind is not None

    @rule
    def _is_loaded_one_way(self, context: Context) -> Iterator[Fault]:
        yield from loading_faults(self.loads, self.design_loads, may_be_unloaded=self.has_site_loads)
        if self.design_loads and self.wind:
            yield fault("wind", "applies only with characteristic loads, not with design_loads.")
        if self.design_loads and self.coping_kn_m:
            yield fault("coping_kn_m", "applies only with characteristic loads: each design case has its own.")

    @rule
    def _is_pushed(self, context: Context) -> Iterator[Fault]:
        entered: tuple[FreestandingLoad | FreestandingCase, ...] = (*self.loads, *self.design_loads)
        if any(row.barrier_kn_m for row in entered):
            if self.barrier_height_mm is None:
                yield fault("barrier_height_mm", "is required with a barrier load.")
        elif entered and not any(row.pressure_kn_m2 for row in entered):
            yield fault("loads" if self.loads else "design_loads", "needs a pressure or a barrier load.")

    @rule
    def _course_is_in_the_wall(self, context: Context) -> Iterator[Fault]:
        if self.dpc_height_mm >= self.height_mm:
            yield fault("dpc_height_mm", f"must be less than the height, {self.height_mm:g} mm.")

    @rule
    def _piers_project(self, context: Context) -> Iterator[Fault]:
        if self.piers and self.piers.depth_mm <= self.thickness_mm:
            yield fault(("piers", "depth_mm"), f"must be more than the wall's thickness, {self.thickness_mm:g} mm.")
