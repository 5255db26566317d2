"""Characteristic wind pressures to EN 1991-1-4: on a building, on one of its panels and on a free-standing wall."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from calcs.annexes.parameters import Parameters
from calcs.inputs.wind import FreestandingWind, PanelWind, Wind
from calcs.working import Expr, Incomplete, Quantity, Working, figure, interpolate, maximum, minimum, number, quantity
from calcs.working.expression import operate
from calcs.working.interpolation import neighbours
from calcs.working.units import KG_M3, KN_M2, M2, MM, NONE, M, Unit

TERRAIN, PEAK, STRUCTURAL = "EN 1991-1-4 4.3.2", "EN 1991-1-4 4.5", "EN 1991-1-4 6"
PRESSURE, FORCE = "EN 1991-1-4 5.2", "EN 1991-1-4 5.3"
AREA, WALLS, INSIDE, FREESTANDING = (f"EN 1991-1-4 {part}" for part in ("7.2.1", "7.2.2", "7.2.9", "7.4.1"))

ENTER_PRESSURE = (
    'Its wind annex has its own method. Work out "Peak velocity pressure" (peak_pressure_kn_m2) by it, and enter that '
    "for the site's wind in place of the basic velocity"
)
_DENSITY = Unit(KG_M3.label, KN_M2.dimension, -6)
"""Velocities have no dimension here, so the density carries that of the product: kg/m³ times (m/s)² is N/m²."""


@dataclass(frozen=True)
class Envelope:
    """The box round a building."""

    L_x: Quantity
    L_y: Quantity
    h: Quantity
    """From the ground to the top of the roof or parapet."""


def peak_pressure(working: Working, parameters: Parameters, wind: Wind, z: Quantity) -> Quantity:
    """At the height z above the ground."""
    if z > (z_max := parameters.quantity("wind_greatest_height")):
        working.require(TERRAIN, z <= z_max, f"a height of at most {figure(z_max.value)} m")
    if wind.peak_pressure_kn_m2 is not None:
        return working.state(wind.given("peak_pressure_kn_m2"), "Peak velocity pressure, as given", PEAK, key=True)
    site, v_b, c_o = parameters.given(terrain=wind.terrain), wind.given("basic_velocity_m_s"), wind.given("orography")
    z_0 = site.quantity("wind_roughness_length", ENTER_PRESSURE)
    z_min = site.quantity("wind_least_height", ENTER_PRESSURE)
    z_e = working.step("z_e", "Reference height", TERRAIN, M, maximum(z, z_min))
    profile = operate("ln", z_e / z_0)
    terrain = 0.19 * (z_0 / number(0.05, M)) ** 0.07
    k_r = working.step("k_r", f"Terrain factor, category {wind.terrain}", TERRAIN, NONE, terrain)
    c_r = working.step("c_r", "Roughness factor", TERRAIN, NONE, k_r * profile)
    I_v = working.step("I_v", "Turbulence intensity", "EN 1991-1-4 4.4", NONE, 1 / (c_o * profile))
    density = parameters.quantity("air_density")
    peak = 0.5 * (1 + 7 * I_v) * quantity(density.symbol, density.value, _DENSITY) * (c_r * c_o * v_b) ** 2
    return working.step("q_p", "Peak velocity pressure", PEAK, KN_M2, peak, key=True)


def building_pressures(
    working: Working, parameters: Parameters, wind: Wind, envelope: Envelope
) -> dict[Literal["x", "y"], Quantity]:
    """The windward and leeward walls together, by the direction in which the wind blows."""
    c_sd = wind.given("structural_factor")
    working.assume(f"The structural factor $c_s$ $c_d$ is {figure(c_sd.value)}.", STRUCTURAL)
    working.assume(
        "The wind pressure at the top acts over the whole height, and on the roof's outline as on a wall. Friction and "
        "uplift on the roof are left out, and the lack of correlation between the two faces is not credited.",
        WALLS,
    )
    q_p = peak_pressure(working, parameters, wind, envelope.h)

    def net(axis: str, d: Quantity) -> Quantity:
        windward, leeward = parameters.curve("wind_windward_cpe_10"), parameters.curve("wind_leeward_cpe")
        r = _height_over_depth(working, f"r_h{axis}", f", wind along {axis}", envelope.h, d, windward)
        c_D = _coefficient(working, f"c_D{axis}", "Windward wall, zone D", WALLS, r, windward)
        c_E = _coefficient(working, f"c_E{axis}", "Leeward wall, zone E", WALLS, r, leeward)
        both = c_sd * (c_D - c_E) * q_p
        return working.step(f"w_k{axis}", f"Net pressure, wind along {axis}", FORCE, KN_M2, both, key=True)

    return {"x": net("x", envelope.L_x), "y": net("y", envelope.L_y)}


def panel_pressures(
    working: Working, parameters: Parameters, wind: Wind, envelope: Envelope, panel: PanelWind, area: Expr
) -> tuple[Quantity, Quantity]:
    """The greatest net pressure, which is positive, and the greatest net suction, over all directions of the wind."""
    working.assume("The building has no dominant opening, and the wind at its top acts on every panel.", INSIDE)
    q_p = peak_pressure(working, parameters, wind, envelope.h)
    # The plan's size across the face is d for wind on to the face, and b for wind along it.
    face, across = (envelope.L_x, envelope.L_y) if panel.along == "x" else (envelope.L_y, envelope.L_x)
    windward = parameters.curve("wind_windward_cpe_10")
    r = _height_over_depth(working, "r_h", "", envelope.h, across, windward)
    k_A = _area_factor(working, parameters, area)

    title = "Windward wall, zone D"
    if k_A is None:
        c_D = _coefficient(working, "c_D", title, WALLS, r, windward)
    else:
        c_10 = _coefficient(working, "c_D_10", "Zone D, for a large area", WALLS, r, windward)
        c_D = working.step("c_D", title, AREA, NONE, _by_area(parameters.quantity("wind_windward_cpe_1"), c_10, k_A))
    suction = _suction(working, parameters, _side_zone(working, parameters, panel, face, across, envelope.h), r, k_A)

    inward = _on_one_wall(wind, c_D) - parameters.quantity("wind_internal_suction")
    outward = _on_one_wall(wind, suction) - parameters.quantity("wind_internal_pressure")
    return (
        working.step("w_p", "Net pressure, with suction inside", PRESSURE, KN_M2, inward * q_p, key=True),
        working.step("w_s", "Net suction, with pressure inside", PRESSURE, KN_M2, outward * q_p, key=True),
    )


def freestanding_pressure(
    working: Working, parameters: Parameters, wind: Wind, exposure: FreestandingWind, h: Quantity
) -> Quantity:
    """On both faces together, of a wall or parapet whose own height is h."""
    working.assume("The wall is solid, and nothing shelters it from the wind.", FREESTANDING)
    top = h
    if exposure.base_height_mm:
        top = working.step("z_t", "Top above the ground", FREESTANDING, M, exposure.given("base_height_mm") + h)
    q_p = peak_pressure(working, parameters, wind, top)
    zone = "A"
    if exposure.end_distance_mm is not None:
        a = exposure.given("end_distance_mm")
        zone = _zone(working, parameters, "wind_freestanding_zone_end", FREESTANDING, "ABCD", a, h)
    zoned, title = parameters.given(zone=zone), f"Net pressure coefficient, zone {zone}"
    if exposure.return_corners:
        c = working.state(zoned.quantity("wind_returned_cp"), f"{title}, with return corners", FREESTANDING)
    else:
        table = zoned.curve("wind_freestanding_cp")
        ratio = _at_least(exposure.given("length_mm") / h, min(table))
        if ratio > max(table):
            ratio = minimum(ratio, max(table))
        r = working.step("r_l", "Length over height, within the table", FREESTANDING, NONE, ratio)
        c = _coefficient(working, "c_p_net", title, FREESTANDING, r, table)
    return working.step("w_k", "Net wind pressure", PRESSURE, KN_M2, _on_one_wall(wind, c) * q_p, key=True)


def _on_one_wall(wind: Wind, coefficient: Expr) -> Expr:
    """A structural factor below 1 comes from the building's size, which one wall does not share."""
    return wind.given("structural_factor") * coefficient if wind.structural_factor > 1 else coefficient


def _height_over_depth(
    working: Working, symbol: str, case: str, h: Quantity, d: Quantity, table: Mapping[float, float]
) -> Quantity:
    r = working.step(symbol, f"Height over depth{case}", WALLS, NONE, _at_least(h / d, min(table)))
    if r > max(table):
        working.require(WALLS, r <= max(table), f"a building's height is at most {figure(max(table))} times its depth")
    return r


def _at_least(formula: Expr, least: float) -> Expr:
    """A limit that does not govern is not printed, since every panel's sheet carries these lines."""
    return formula if formula.base >= least else maximum(formula, least)


def _coefficient(
    working: Working, symbol: str, description: str, clause: str, ratio: Quantity, table: Mapping[float, float]
) -> Quantity:
    values = {table[point] for point in neighbours(ratio, table, clause)}
    if len(values) == 1:
        return working.state(quantity(symbol, values.pop()), description, clause)
    return interpolate(working, symbol, description, clause, NONE, ratio, table)


def _area_factor(working: Working, parameters: Parameters, area: Expr) -> Quantity | None:
    """From 0 for a small area towards 1. None for a large area."""
    A = working.step("A_w", "Loaded area", AREA, M2, area)
    A_10 = parameters.quantity("wind_large_area")
    if A >= A_10:
        working.branch(AREA, A >= A_10, "The coefficients for a large area hold", "")
        return None
    A_1 = parameters.quantity("wind_small_area")
    share, decades = operate("log10", A / A_1), operate("log10", A_10 / A_1)
    # The recommended areas are one decade apart, which leaves nothing to divide by.
    return working.step("k_A", "Area factor", AREA, NONE, _at_least(share if decades.base == 1 else share / decades, 0))


def _by_area(c_1: Quantity, c_10: Quantity, k_A: Quantity) -> Expr:
    return c_1 - (c_1 - c_10) * k_A


def _side_zone(
    working: Working, parameters: Parameters, panel: PanelWind, face: Quantity, b: Quantity, h: Quantity
) -> str:
    if panel.corner_distance_mm is None:
        return "A"
    a = panel.given("corner_distance_mm")
    if a > face / 2:
        raise Incomplete(
            '"Distance from the corner" (corner_distance_mm) is to the nearer corner, '
            f"so it cannot be over half the face, {figure(face.base / 2)} mm"
        )
    scale = minimum(b, parameters.quantity("wind_zone_heights") * h)
    e = working.step("e_w", "Scale of the zones", WALLS, MM, scale)
    return _zone(working, parameters, "wind_side_zone_end", WALLS, "ABC", a, e)


def _zone(
    working: Working, parameters: Parameters, ends: str, clause: str, zones: str, a: Quantity, scale: Quantity
) -> str:
    """The zone at the distance a. Prints the boundary that it lies past, since every later zone is milder."""
    zone = zones[0]
    boundary = None
    for following in zones[1:]:
        beyond = a >= parameters.given(zone=zone).quantity(ends) * scale
        if not beyond:
            break
        zone, boundary = following, beyond
    working.branch(clause, beyond if boundary is None else boundary, f"Zone {zone}", f"Zone {zone}")
    return zone


def _suction(working: Working, parameters: Parameters, zone: str, r: Quantity, k_A: Quantity | None) -> Expr:
    """The worse of the face as a side wall and as the leeward wall."""
    zoned, title = parameters.given(zone=zone), f"Side wall, zone {zone}"
    c_10 = zoned.quantity("wind_side_cpe_10")
    if k_A is None:
        c_S = working.state(quantity("c_S", c_10.value), title, WALLS)
    else:
        c_S = working.step("c_S", title, AREA, NONE, _by_area(zoned.quantity("wind_side_cpe_1"), c_10, k_A))
    pad = Working(working.suffix)
    c_E = _coefficient(pad, "c_E", "Leeward wall, zone E", WALLS, r, parameters.curve("wind_leeward_cpe"))
    if c_E >= c_S:
        return c_S
    working.include(pad)
    return minimum(c_S, c_E)
