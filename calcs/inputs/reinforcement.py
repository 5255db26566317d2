"""What an engineer enters about the steel of any reinforced member."""

from collections.abc import Iterator
from typing import Literal

from calcs.context import Context
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import choice, flag, integer, measure
from calcs.inputs.model import Input, rule
from calcs.working.units import DEGREES, MM, MM2, MPA

ConcreteClass = Literal["C12/15", "C16/20", "C20/25", "C25/30"]
Steel = Literal["carbon", "galvanised", "stainless_304", "stainless_316"]
"""From the least durable to the most."""

STEELS = {
    "carbon": "Unprotected carbon steel",
    "galvanised": "Heavily galvanised, or equivalent",
    "stainless_304": "Austenitic stainless, AISI 304",
    "stainless_316": "Austenitic stainless, AISI 316",
}


class Bars(Input):
    count: int = integer("Number of bars", 1, 100, symbol="n", help="All of one size, at one depth.")
    diameter_mm: float = measure("Bar diameter", MM, 3, 50, symbol="phi", clause="8.2.4", help="The nominal size.")
    fyk_mpa: float = measure("Yield strength", MPA, 200, 600, symbol="f_yk", clause="3.4.2", help="Characteristic.")
    surface: Literal["ribbed", "plain"] = choice(
        "Surface", default="ribbed", clause="3.6.4", help="Sets the anchorage strength. Ribbed bars are high-bond."
    )


class Links(Input):
    diameter_mm: float = measure("Link diameter", MM, 3, 25, symbol="phi_w", help="The nominal size.")
    spacing_mm: float = measure("Link spacing", MM, 25, 2000, symbol="s", help="Between centres, along the member.")
    fyk_mpa: float = measure("Yield strength of the links", MPA, 200, 600, symbol="f_ywk", help="Characteristic.")
    legs: int = integer("Legs", 1, 12, default=2, symbol="n_w", help="Of one link, that cross a shear crack.")


class InclinedLinks(Links):
    angle_deg: float = measure(
        "Angle to the axis",
        DEGREES,
        45,
        90,
        default=90,
        symbol="alpha",
        clause="6.7.3(3)",
        help="Inclined links must lean so that they cross the shear cracks.",
    )


class Embedment(Input):
    kind: Literal["mortar", "concrete"] = choice(
        "Bars lie in", {"concrete": "Concrete infill"}, clause="3.3", help="Mortar is that of the masonry."
    )
    concrete_class: ConcreteClass | None = choice(
        "Class of the infill",
        {"C25/30": "C25/30 or stronger"},
        default=None,
        when={"kind": ("concrete",)},
        clause="3.3.3",
        help="Sets its strengths in compression, shear and anchorage.",
    )
    confined: bool = flag(
        "Infill is confined",
        when={"kind": ("concrete",)},
        clause="3.6.4(3)",
        help="Held within the units, or at least 150 mm across.",
    )

    @rule
    def _concrete_has_a_class(self, context: Context) -> Iterator[Fault]:
        if self.kind == "concrete" and self.concrete_class is None:
            yield fault("concrete_class", 'is required for concrete infill, such as "C25/30".')


class Protection(Input):
    exposure_class: Literal["MX1", "MX2", "MX3", "MX4", "MX5"] = choice(
        "Exposure class",
        {f"MX{n}": f"MX{n}" for n in range(1, 6)},
        clause="4.3.3",
        help="To EN 1996-2. Take MX2 for the inner leaf of a cavity wall that is likely to become damp.",
    )
    steel: Steel = choice("Kind of steel", STEELS, clause="4.3.3(3)", help="The least protected in the member.")
    cover_mm: float = measure(
        "Cover", MM, 0, 300, symbol="c", clause="8.2.2", help="Of concrete or mortar, over the outermost steel."
    )
    concrete_mix: Literal["275/0.65", "300/0.60", "325/0.55", "350/0.50", "400/0.45"] | None = choice(
        "Concrete mix",
        default=None,
        clause="4.3.3(4)",
        help="Least cement in kg/m³ with 20 mm aggregate, and greatest water/cement ratio. Sets the cover needed.",
    )
    rendered: bool = flag("Exposed face is rendered", clause="4.3.3(3)", help="Eases the rules for steel in mortar.")


class Placing(Input):
    clear_distance_mm: float | None = measure(
        "Clear distance between bars", MM, 0, 3000, default=None, symbol="s_cl", help="Between adjacent parallel bars."
    )
    aggregate_mm: float | None = measure(
        "Largest aggregate", MM, 0.5, 40, default=None, symbol="d_g", help="In the infill or the mortar."
    )
    core_area_mm2: float | None = measure(
        "Area of the cores",
        MM2,
        100,
        5_000_000,
        default=None,
        symbol="A_core",
        clause="8.2.7(4)",
        help="Of all the infill round the bars, where they lie in cores or small pockets.",
    )


class Anchorage(Input):
    length_mm: float = measure(
        "Anchorage length", MM, 10, 10000, symbol="l_b_prov", clause="8.2.5.1", help="Past where the bar is needed."
    )
    end: Literal["straight", "bend", "hook"] = choice(
        "End of the bars", {"hook": "Hook or loop"}, default="straight", help="A curved end shortens the anchorage."
    )
    lap_mm: float | None = measure(
        "Lap length", MM, 10, 10000, default=None, symbol="l_0_prov", clause="8.2.5.2", help="Empty with no laps."
    )
    laps_staggered: bool = flag("Laps are staggered", help="Under 30 % of the bars are lapped at any one section.")
    laps_spaced: bool = flag(
        "Laps are well spaced", help="At least 10 bar diameters apart, with a cover of at least 5 diameters."
    )
