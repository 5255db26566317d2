"""Level, cohesionless fill against a vertical face: its inputs, and the thrusts of earth, surcharge and water."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from calcs.actions.combinations import Action
from calcs.context import Context
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import choice, measure
from calcs.inputs.model import Input, rule
from calcs.working import Expr, Quantity, Working, quantity
from calcs.working.expression import operate
from calcs.working.units import DEGREES, KN_M, KN_M2, KN_M3, KNM_M, MM, NONE

EARTH, WATER = Action("earth", mark="1"), Action("water", mark="1")
GAMMA_W = quantity("gamma_w", 10, KN_M3)
"""Rounded up, which adds to the thrust and the uplift."""

_FROM_AN_ANGLE = {"pressure": ("active", "at_rest")}
_GIVEN = {"pressure": ("given",)}
_DESIGN = "With every partial factor on the soil's strength, γ0 too. Denmark needs it; elsewhere it is used if given."


class Soil(Input):
    unit_weight_kn_m3: float = measure("Weight", KN_M3, 3, 28, symbol="gamma_s", help="Moist, above any water.")
    pressure: Literal["active", "at_rest", "given"] = choice(
        "Earth pressure",
        {"given": "From a given coefficient"},
        default="active",
        help="Active only if the wall can lean enough to ease the fill. Give a coefficient for compacted fill.",
    )
    friction_angle_deg: float | None = measure(
        "Angle of friction", DEGREES, 10, 50, default=None, symbol="phi_k", when=_FROM_AN_ANGLE, help="Characteristic."
    )
    design_friction_angle_deg: float | None = measure(
        "Design angle of friction", DEGREES, 5, 50, default=None, symbol="phi_d", when=_FROM_AN_ANGLE, help=_DESIGN
    )
    coefficient: float | None = measure(
        "Pressure coefficient",
        NONE,
        0.1,
        1,
        default=None,
        symbol="K_k",
        when=_GIVEN,
        help="Horizontal over vertical effective stress, from the soil's characteristic strength.",
    )
    design_coefficient: float | None = measure(
        "Design pressure coefficient", NONE, 0.1, 1, default=None, symbol="K_d", when=_GIVEN, help=_DESIGN
    )
    water_height_mm: float | None = measure(
        "Height of the water",
        MM,
        0,
        12000,
        default=None,
        symbol="h_w",
        help="Its highest level in the fill, above the base of the stem. Empty if the fill is drained to its foot.",
    )
    saturated_weight_kn_m3: float | None = measure(
        "Saturated weight", KN_M3, 10, 28, default=None, symbol="gamma_sat", help="Of the fill below the water."
    )

    @property
    def whose(self) -> str:
        return " for the soil"

    @property
    def strength_field(self) -> str:
        return "coefficient" if self.pressure == "given" else "friction_angle_deg"

    @property
    def has_design_strength(self) -> bool:
        return getattr(self, f"design_{self.strength_field}") is not None

    @rule
    def _has_a_strength(self, context: Context) -> Iterator[Fault]:
        field = self.strength_field
        characteristic, design = getattr(self, field), getattr(self, f"design_{field}")
        if characteristic is None:
            yield fault(field, f'is required where pressure is "{self.pressure}".')
        elif design is not None and (design < characteristic if self.pressure == "given" else design > characteristic):
            yield fault(f"design_{field}", f"must not give less pressure than {field}, {characteristic:g}.")

    @rule
    def _water_has_a_saturated_weight(self, context: Context) -> Iterator[Fault]:
        field, saturated = "saturated_weight_kn_m3", self.saturated_weight_kn_m3
        if saturated is None:
            if self.water_height_mm is not None:
                yield fault(field, "is required where there is water.")
        elif self.water_height_mm is None:
            yield fault(field, "applies only with water_height_mm.")
        elif saturated < self.unit_weight_kn_m3:
            yield fault(field, f"must be at least the moist weight, {self.unit_weight_kn_m3:g} kN/m³.")


@dataclass(frozen=True)
class Thrust:
    """On a metre of wall above some level, before the factors on actions."""

    action: Action
    P: Quantity
    M: Quantity


def pressure_coefficient(working: Working, soil: Soil, *, design: bool) -> Quantity:
    given = soil.given(("design_" if design else "") + soil.strength_field)
    symbol, strength = ("K_d", "design") if design else ("K_k", "characteristic")
    if soil.pressure == "given":
        return working.state(given, f"Pressure coefficient at the soil's {strength} strength, as given")
    sine = operate("sin", given)
    if soil.pressure == "active":
        working.assume("The wall can lean enough for the pressure to fall to the active value.")
        title = f"Rankine's active coefficient, at the soil's {strength} strength"
        return working.step(symbol, title, "", NONE, (1 - sine) / (1 + sine))
    working.assume("The fill is normally consolidated, and compaction locks no pressure into it.")
    return working.step(symbol, f"Jaky's coefficient at rest, at the soil's {strength} strength", "", NONE, 1 - sine)


def earth_thrust(working: Working, soil: Soil, K: Quantity, z: Quantity, z_w: Quantity | None) -> Thrust:
    """At `z` below the surface and `z_w` below the water: a triangle of dry fill, less one for its buoyancy."""
    gamma = soil.given("unit_weight_kn_m3")
    p_e = working.step("p_e", "Earth pressure" + (", were the fill dry" if z_w else ""), "", KN_M2, K * gamma * z)
    force, moment = p_e * z / 2, p_e * z**2 / 6
    if z_w:
        lost = gamma - (soil.given("saturated_weight_kn_m3") - GAMMA_W)
        p_b = working.step("p_b", "Earth pressure lost to buoyancy", "", KN_M2, K * lost * z_w)
        force, moment = force - p_b * z_w / 2, moment - p_b * z_w**2 / 6
    return _thrust(working, EARTH, "e", "earth", force, moment)


def surcharge_thrust(working: Working, action: Action, q: Quantity, K: Quantity, z: Quantity) -> Thrust:
    p_q = working.step("p_q", "Pressure from the surcharge", "", KN_M2, K * q)
    return _thrust(working, action, "q", "surcharge", p_q * z, p_q * z**2 / 2)


def water_thrust(working: Working, p_w: Quantity, z_w: Quantity) -> Thrust:
    return _thrust(working, WATER, "w", "water", p_w * z_w / 2, p_w * z_w**2 / 6)


def _thrust(working: Working, action: Action, mark: str, name: str, force: Expr, moment: Expr) -> Thrust:
    P = working.step(f"P_{mark}", f"Thrust of the {name}", "", KN_M, force)
    return Thrust(action, P, working.step(f"M_{mark}", f"Moment of the {name}", "", KNM_M, moment))
