"""The lateral force method (4.3.3.2): seismic weights, the base shear and its share at each level."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcs.annexes.parameters import Parameters
from calcs.en1998 import spectrum
from calcs.en1998.site import at_site, has_acceleration
from calcs.inputs.earthquake import Earthquake
from calcs.working import Expr, Incomplete, Quantity, Working, number, quantity, sqrt, total
from calcs.working.units import KN, KNM, NONE, SECONDS, M, Unit

_CONDITIONS, _MASS = "EN 1998-1 4.3.3.2.1", "EN 1998-1 3.2.4"
_BASE_SHEAR, _SHARES = "EN 1998-1 4.3.3.2.2", "EN 1998-1 4.3.3.2.3"
ROUNDED = 0.99
"""A given acceleration may be the spectrum's, rounded."""


@dataclass(frozen=True)
class Level:
    """A floor or the roof, with the characteristic loads that move with it."""

    name: str
    """Fit to stand in a description."""
    z: Quantity
    """Above the foundations."""
    G: Quantity
    variable: Mapping[str, Quantity]
    """By category letter, or `snow`."""
    is_top: bool


@dataclass(frozen=True)
class SeismicAction:
    weights: tuple[Quantity, ...]
    """From the lowest level, as are the forces."""
    F_b: Quantity
    forces: tuple[Quantity, ...]
    M_b: Quantity
    q: Quantity


def seismic_action(
    working: Working, parameters: Parameters, quake: Earthquake, construction: str, levels: Sequence[Level]
) -> SeismicAction:
    """One level for each storey, from the lowest. `construction` is the least ductile among the shear walls."""
    if not levels:
        raise Incomplete("The lateral force method needs at least one storey")
    if not quake.regular_in_elevation:
        raise Incomplete(
            f"Outside the limits of {_CONDITIONS}: the building is not declared "
            '"Regular in elevation" (regular_in_elevation). An irregular one needs a modal analysis'
        )
    working.assume("The building is regular in elevation, as the engineer declares.", _CONDITIONS)
    parameters = at_site(parameters, quake)
    heights = [_as(f"z_{i}", level.z, M) for i, level in enumerate(levels, 1)]
    q = _behaviour_factor(working, parameters, quake, construction)
    T_1 = _period(working, parameters, quake, heights[-1])
    S_d, T_C = _design_acceleration(working, parameters, quake, q, T_1)

    _tabulate(working, levels)
    weights = tuple(_weight(working, parameters, quake, level, i) for i, level in enumerate(levels, 1))
    W = working.step("W", "Seismic weight of the building", _MASS, KN, total(weights))
    correction = _correction(working, parameters, T_1, T_C, len(levels))
    F_b = working.step("F_b", "Base shear, in each direction", _BASE_SHEAR, KN, S_d * W * correction, key=True)

    moments = [z * weight for z, weight in zip(heights, weights, strict=True)]
    M_W = working.step("M_W", "Sum of the weights times their heights", _SHARES, KNM, total(moments))
    forces = tuple(
        working.step(f"F_{i}", f"Seismic force, {level.name}", _SHARES, KN, F_b * moment / M_W)
        for i, (level, moment) in enumerate(zip(levels, moments, strict=True), 1)
    )
    overturning = total(F * z for F, z in zip(forces, heights, strict=True))
    M_b = working.step("M_b", "Moment at the base", _SHARES, KNM, overturning, key=True)
    return SeismicAction(weights, F_b, forces, M_b, q)


def _as(symbol: str, given: Quantity, unit: Unit) -> Quantity:
    return quantity(symbol, unit.from_base(given.base), unit)


def _behaviour_factor(working: Working, parameters: Parameters, quake: Earthquake, construction: str) -> Quantity:
    clause, national = "EN 1998-1 9.3", parameters.given(wall_construction=construction)
    working.note(f"The least ductile shear walls are of {construction} masonry.", clause)
    if quake.behaviour_factor is None:
        return national.state(working, "behaviour_factor")
    q = working.state(quake.given("behaviour_factor"), "Behaviour factor, as entered", clause)
    limit = "the behaviour factor is no more than the annex's, which only an override in the design basis can raise"
    working.require(clause, q <= _as("q_max", national.quantity("behaviour_factor"), NONE), limit)
    return q


def _period(working: Working, parameters: Parameters, quake: Earthquake, top: Quantity) -> Quantity:
    if quake.period_from != "height":
        usual = parameters.quantity("period_coefficient").value * M.from_base(top.base) ** 0.75
        working.assume(
            f"The period is from the engineer's own analysis. The height alone gives {usual:.2f} s, "
            "and a longer period can give much less force.",
            _BASE_SHEAR,
        )
    if quake.period_from == "entered":
        return working.state(quake.given("period_s"), "Fundamental period, as entered", _BASE_SHEAR)
    if quake.period_from == "displacement":
        d = _as("d", quake.given("top_displacement_mm"), M)
        working.state(d, "Top displacement under the weight applied horizontally", _BASE_SHEAR)
        return working.step("T_1", "Fundamental period", _BASE_SHEAR, SECONDS, 2 * sqrt(d.bare))
    height = working.state(_as("H", top, M), "Height above the foundations", _BASE_SHEAR)
    limit = "the building is low enough for its period to follow from its height"
    working.require(_BASE_SHEAR, height <= parameters.quantity("period_greatest_height"), limit)
    C_t = parameters.state(working, "period_coefficient")
    return working.step("T_1", "Fundamental period", _BASE_SHEAR, SECONDS, C_t * height.bare**0.75)


def _design_acceleration(
    working: Working, parameters: Parameters, quake: Earthquake, q: Quantity, T_1: Quantity
) -> tuple[Quantity, Quantity]:
    """S_d and T_C. A given S_d is set beside the spectrum's wherever that can be worked."""
    is_given = quake.design_acceleration_g is not None
    if is_given and not has_acceleration(parameters, quake):
        T_C = parameters.state(working, "spectrum_t_c")
        _require_short_period(working, parameters, T_1, T_C)
        return _given_acceleration(working, quake), T_C
    curve = spectrum.design_curve(working, parameters, quake, q)
    _require_short_period(working, parameters, T_1, curve.T_C)
    S_d = spectrum.safe_ordinate(working, curve, T_1, "S_d_spectrum" if is_given else "S_d")
    if is_given:
        own, S_d = S_d, _given_acceleration(working, quake)
        limit = "the given design acceleration covers the spectrum's, whose values only an override can lower"
        working.require(spectrum.CLAUSE, S_d >= ROUNDED * own, limit)
    spectrum.plot(working, parameters, quake, curve, T_1, S_d)
    return S_d, curve.T_C


def _given_acceleration(working: Working, quake: Earthquake) -> Quantity:
    working.assume("The given design acceleration includes the importance and behaviour factors.", spectrum.CLAUSE)
    return working.state(quake.given("design_acceleration_g"), "Design acceleration, as given", spectrum.CLAUSE)


def _require_short_period(working: Working, parameters: Parameters, period: Quantity, T_C: Quantity) -> None:
    near_plateau = period <= parameters.quantity("lateral_force_period_ratio") * T_C
    working.require(_CONDITIONS, near_plateau, "the period is near enough to the plateau for one mode to govern")
    short = period <= parameters.quantity("lateral_force_greatest_period")
    working.require(_CONDITIONS, short, "the period is short enough for the lateral force method")


def _tabulate(working: Working, levels: Sequence[Level]) -> None:
    actions = sorted({action for level in levels for action in level.variable})
    rows: list[list[str | float]] = []
    for i, level in enumerate(levels, 1):
        loads = (level.G, *(level.variable.get(action, number(0)) for action in actions))
        rows.append([str(i), level.name, M.from_base(level.z.base), *(KN.from_base(load.base) for load in loads)])
    headings = ["$i$", "Level", "$z$ (m)", "$G$ (kN)", *(f"$Q_{action}$ (kN)" for action in actions)]
    working.table("Loads that move with each level", _MASS, headings, rows)


def _weight(working: Working, parameters: Parameters, quake: Earthquake, level: Level, i: int) -> Quantity:
    occupancy = "top" if level.is_top else "correlated" if quake.correlated_occupancy else "independent"
    terms: list[Expr] = [_as(f"G_{i}", level.G, KN)]
    for action, Q in sorted(level.variable.items()):
        # A load that lifts takes no mass away.
        if Q.base <= 0:
            continue
        of_action = parameters.given(action=action, occupancy=occupancy)
        psi_2 = _as(f"psi_2_{action}", of_action.quantity("psi_2"), NONE)
        if not psi_2.value:
            working.note(f"$Q_{action}$ adds no mass, as its $psi_2$ is 0.", _MASS)
            continue
        if not level.is_top:
            together = "together" if quake.correlated_occupancy else "independently"
            working.assume(f"The storeys are occupied {together}.", "EN 1998-1 4.2.4")
        phi = _as(f"phi_{action}", of_action.quantity("seismic_mass_factor"), NONE)
        terms.append(phi * psi_2 * _as(f"Q_{action}_{i}", Q, KN))
    return working.step(f"W_{i}", f"Seismic weight, {level.name}", _MASS, KN, total(terms))


def _correction(working: Working, parameters: Parameters, T_1: Quantity, T_C: Quantity, storeys: int) -> Quantity:
    full = "The whole mass counts"
    is_tall = working.branch(_BASE_SHEAR, quantity("n", storeys) > 2, "Over two storeys", full)
    if is_tall and working.branch(_BASE_SHEAR, T_1 <= 2 * T_C, "The first mode moves less than the whole mass", full):
        return parameters.state(working, "base_shear_correction")
    return working.state(quantity("lambda", 1), "Correction factor", _BASE_SHEAR)
