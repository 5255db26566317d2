"""What an engineer enters for a column. Each direction is named by the side that it runs along, t or b."""

from collections.abc import Iterator
from typing import Any, Literal

from calcs.actions.loads import AnyLoad, DesignCase, case_rows, load_rows, loading_faults
from calcs.context import Context
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import choice, material_name, measure, offset
from calcs.inputs.model import rule
from calcs.members.strut import Floors, Restraint, height_factor
from calcs.takedown.inputs import Linkable
from calcs.working import Quantity
from calcs.working.units import KN, KNM, MM

Axis = Literal["t", "b"]
AXES: tuple[Axis, ...] = ("t", "b")
SIDES: dict[Axis, str] = {"t": "thickness", "b": "width"}
SUPPORTS = "More about the supports"
SIGNED = "Signed as the moment of a load with a positive eccentricity."
MEAN = "If empty, the mean of the two ends."
BASE = "If empty, zero; or the moment at the top, where the top sways."


def _force(label: str, symbol: str, help: str) -> Any:
    return measure(label, KN, -5000, 50000, symbol=symbol, help=help)


def _moment(label: str, symbol: str, help: str, default: float | None = None) -> Any:
    return measure(label, KNM, -5000, 5000, default=default, symbol=symbol, help=help)


class ColumnLoad(AnyLoad):
    vertical_kn: float = _force("Load at the top", "N", "Downwards; uplift is negative.")
    eccentricity_t_mm: float = offset("Eccentricity along t", 3000, symbol="e_t", help="From the centre; signed.")
    eccentricity_b_mm: float = offset("Eccentricity along b", 3000, symbol="e_b", help="From the centre; signed.")
    moment_t_knm: float = _moment("Top moment along t", "M_t", f"Adds to that of the eccentricity. {SIGNED}", 0)
    moment_b_knm: float = _moment("Top moment along b", "M_b", f"Adds to that of the eccentricity. {SIGNED}", 0)


class ColumnCase(DesignCase):
    n_top_kn: float = _force("Load at the top", "N_top", "Downwards.")
    n_mid_kn: float = _force("Load at mid-height", "N_mid", "With the self-weight.")
    n_bottom_kn: float = _force("Load at the bottom", "N_bottom", "With the self-weight.")
    m_top_t_knm: float = _moment("Top moment along t", "M_top_t", SIGNED, 0)
    m_mid_t_knm: float | None = _moment("Mid-height moment along t", "M_mid_t", MEAN)
    m_bottom_t_knm: float | None = _moment("Bottom moment along t", "M_bottom_t", BASE)
    m_top_b_knm: float = _moment("Top moment along b", "M_top_b", SIGNED, 0)
    m_mid_b_knm: float | None = _moment("Mid-height moment along b", "M_mid_b", MEAN)
    m_bottom_b_knm: float | None = _moment("Bottom moment along b", "M_bottom_b", BASE)

    @rule
    def _load_arrives_at_the_bottom(self, context: Context) -> Iterator[Fault]:
        for above, below in (("n_top_kn", "n_mid_kn"), ("n_mid_kn", "n_bottom_kn")):
            if getattr(self, below) < (load := getattr(self, above)):
                yield fault(below, f"must be at least {above}, {load:g} kN: nothing takes load out on the way down.")


class Column(Linkable):
    type: Literal["column"]
    material: str = material_name(
        help="If the column is over one unit thick, give the material its unit width or a joint parallel to the face."
    )
    thickness_mm: float = measure("Thickness", MM, 40, 3000, symbol="t", help="One side on plan, without finishes.")
    width_mm: float = measure("Width", MM, 40, 3000, symbol="b", help="The other side on plan.")
    height_mm: float = measure("Clear height", MM, 200, 30000, symbol="h", clause="5.5.1.2", help="Between the floors.")
    floors: Floors = choice(
        "Floors", clause="5.5.1.2(11)", help="Choose concrete only if concrete floors restrain both ends both ways."
    )
    loads: tuple[ColumnLoad, ...] = load_rows("At the top. The program adds the self-weight.")
    design_loads: tuple[ColumnCase, ...] = case_rows(
        "Already factored. A moment along t moves the load along the side t."
    )
    free_top: Literal["t", "b", "both"] | None = choice(
        "Top free to move",
        {"t": "Along t", "b": "Along b", "both": "Both ways"},
        default=None,
        section=SUPPORTS,
        clause="5.5.1.2(1)",
        help="Where nothing holds the top sideways. That direction then needs your height factor.",
    )
    height_factor_t: float | None = height_factor("Height factor along t", "rho_2_t", SUPPORTS)
    height_factor_b: float | None = height_factor("Height factor along b", "rho_2_b", SUPPORTS)

    def side(self, axis: Axis) -> Quantity:
        return self.given(f"{SIDES[axis]}_mm")

    def restraint(self, axis: Axis) -> Restraint:
        return Restraint(self, f"height_factor_{axis}", self.floors, self.free_top in (axis, "both"))

    @rule
    def _is_loaded_one_way(self, context: Context) -> Iterator[Fault]:
        yield from loading_faults(self.loads, self.design_loads, may_be_unloaded=self.is_linked)

    @rule
    def _height_factors_suit_the_top(self, context: Context) -> Iterator[Fault]:
        for axis in AXES:
            yield from self.restraint(axis).faults()

    @rule
    def _a_swaying_shaft_has_its_base_moment(self, context: Context) -> Iterator[Fault]:
        """A moment that changes down a cantilever comes from a horizontal load, and goes on changing."""
        for axis in (axis for axis in AXES if self.restraint(axis).sways):
            for index, case in enumerate(self.design_loads):
                top, mid, bottom = (getattr(case, f"m_{level}_{axis}_knm") for level in ("top", "mid", "bottom"))
                if bottom is None and mid not in (None, top):
                    yield fault(
                        ("design_loads", index, f"m_bottom_{axis}_knm"),
                        "is required: the top sways, and the moment changes between the top and mid-height.",
                    )
