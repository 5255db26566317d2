"""What an engineer enters for a confined wall."""

from collections.abc import Iterator
from typing import Any, Literal

from calcs.actions.loads import AnyLoad, DesignCase, case_rows, load_rows, loading_faults
from calcs.context import Context
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import choice, flag, integer, material_name, measure, nested, offset
from calcs.inputs.model import Input, rule
from calcs.inputs.reinforcement import Anchorage, Bars, ConcreteClass, Protection
from calcs.members.strut import Floors
from calcs.takedown.inputs import BearingFloor, Bracer, bearing_faults, carried_floors
from calcs.working.units import KN, KNM, MM

DETAILS = "Details of the steel"


class Ties(Input):
    diameter_mm: float = measure("Diameter", MM, 3, 25, symbol="phi_w", help="The nominal size.")
    spacing_mm: float = measure("Spacing", MM, 25, 2000, symbol="s", help="Between centres.")


class BeamBars(Input):
    count: int = integer("Number of bars", 1, 100, symbol="n", help="All of one size.")
    diameter_mm: float = measure("Bar diameter", MM, 3, 50, symbol="phi", help="The nominal size.")


class Element(Input):
    """It is as wide as the wall is thick."""

    size_mm: float = measure(
        "Size in the wall's plane", MM, 50, 1500, symbol="c", help="Across, it is the wall's size."
    )
    stirrups: Ties = nested("Stirrups", default=..., clause="8.4(4)", help="Round the longitudinal bars.")


class TieColumn(Element):
    bars: Bars = nested("Longitudinal bars", default=..., clause="8.4(4)", help="In one column, about its centre.")


class RingBeam(Element):
    bars: BeamBars = nested("Longitudinal bars", default=..., clause="8.4(4)", help="Only their area is checked.")


class ConcreteProtection(Protection):
    """Render eases the rules only for steel in mortar, so it is not asked for."""

    rendered: Literal[False] = False


def _force(label: str, symbol: str, help: str, default: Any = ...) -> Any:
    return measure(label, KN, -50000, 50000, symbol=symbol, help=help, default=default)


class ConfinedLoad(AnyLoad):
    vertical_kn: float = _force("Vertical load", "N", "At the top, at mid-length; uplift is negative.", 0)
    horizontal_kn: float = _force("Horizontal load", "H", "At the top, in the wall's plane, to the right.", 0)
    moment_knm: float = measure("Moment", KNM, -1e5, 1e5, default=0, symbol="M", help="At the top, clockwise.")


class ConfinedCase(DesignCase):
    n_kn: float = _force("Vertical force", "N_Ed", "At the section, with the self-weight.")
    v_kn: float = _force("Shear force", "V_Ed", "In the wall's plane.")
    m_knm: float = measure("Moment", KNM, -1e5, 1e5, symbol="M_Ed", help="In the wall's plane, about mid-length.")


class ConfinedWall(Bracer):
    type: Literal["confined_wall"]
    material: str = material_name(help="Of the panel.")
    thickness_mm: float = measure(
        "Thickness", MM, 70, 1000, symbol="t", help="Of the panel and its confining elements."
    )
    length_mm: float = measure("Length", MM, 400, 20000, symbol="l", help="Overall, with both tie columns.")
    height_mm: float = measure("Clear height", MM, 500, 10000, symbol="h", help="To the underside of the ring beam.")
    floors: Floors = choice("Floors", clause="5.5.1.2(11)", help="They hold the top and the bottom sideways.")
    eccentricity_mm: float = offset(
        "Eccentricity across the wall", 500, symbol="e", help="The greatest, taken over the whole height."
    )
    concrete_class: ConcreteClass = choice(
        "Concrete", {"C25/30": "C25/30 or stronger"}, clause="3.3.3", help="Of the confining elements."
    )
    columns: TieColumn = nested("Tie columns", default=..., clause="8.4", help="One at each end, both alike.")
    beam: RingBeam = nested("Ring beam", default=..., clause="8.4", help="At the top, and at every floor.")
    cast_after: bool = flag("Cast after the masonry", clause="8.4(2)", help="The columns and beam, against the panel.")
    toothed: bool = flag("Toothed into the columns", clause="8.4(5)", help="The units overlap there as in 8.1.4.")
    dowels: Ties | None = nested(
        "Bars into the bed joints", when={"toothed": (False,)}, clause="8.4(5)", help="Anchored in column and joint."
    )
    loads: tuple[ConfinedLoad, ...] = load_rows("The program adds the self-weight, and reverses the wind.")
    top_floors: tuple[BearingFloor, ...] = carried_floors()
    design_loads: tuple[ConfinedCase, ...] = case_rows(
        "Already factored. Give the least and the greatest vertical force."
    )
    anchorage: Anchorage | None = nested("Anchorage", section=DETAILS, help="Of the columns' bars, below the wall.")
    protection: ConcreteProtection | None = nested(
        "Protection", section=DETAILS, help="Of the confining elements' steel."
    )

    @rule
    def _floors_bear_on_it(self, context: Context) -> Iterator[Fault]:
        yield from bearing_faults(self.top_floors, self.thickness_mm)

    @rule
    def _is_loaded_one_way(self, context: Context) -> Iterator[Fault]:
        yield from loading_faults(self.loads, self.design_loads, may_be_unloaded=self.is_linked)

    @rule
    def _has_a_panel(self, context: Context) -> Iterator[Fault]:
        if 4 * self.columns.size_mm > self.length_mm:
            yield fault(("columns", "size_mm"), f"must be at most a quarter of the length, {self.length_mm / 4:g} mm.")
