"""The wall and its footing as one rigid body on the ground."""

from dataclasses import dataclass
from functools import partial
from itertools import product

from calcs.actions.combinations import SELF_WEIGHT, Combination
from calcs.actions.earth import WATER
from calcs.actions.expressions import is_danish
from calcs.members.retaining_wall.inputs import Footing
from calcs.members.retaining_wall.structure import Structure
from calcs.working import Expr, NoResistance, Verdict, Working, figure, total
from calcs.working.units import KN_M, KN_M2, KNM_M, MM

EQU = "EN 1990 6.4.2"
TITLES = {
    "overturning": "Overturning about the toe",
    "base_sliding": "Sliding on the ground",
    "bearing_pressure": "Bearing pressure",
}


@dataclass(frozen=True)
class ServiceCase:
    name: str
    is_wet: bool
    has_surcharge: bool
    over_the_wall: bool


def check_footing(structure: Structure) -> None:
    calculation, footing = structure.calculation, structure.wall.footing
    if footing is None:
        for title in TITLES.values():
            calculation.skip(title, "", '"Footing" (footing)')
        return
    structure.loads.assume(
        "The footing is rigid. Its own strength, settlement and a slip of the whole slope are checked elsewhere."
    )
    overturning, sliding, bearing = TITLES.items()
    calculation.check_each(*overturning, EQU, _tipping_cases(structure), partial(_overturning, structure, footing))
    calculation.check_each(*sliding, "", structure.combinations, partial(_sliding, structure, footing))
    calculation.check_each(*bearing, "", _service_cases(structure, footing), partial(_bearing, structure, footing))


def _tipping_cases(structure: Structure) -> list[Combination]:
    """The actions that overturn, each with the greater of its own factor and that of EQU."""
    parameters = structure.calculation.parameters
    least: Expr = parameters.quantity("gamma_g_dst")
    if K_FI := parameters.find("k_fi"):
        least = K_FI.quantity * least
    cases = {}
    for combination in structure.combinations:
        factors = tuple(
            (action, own if action.is_variable or own > least else least)
            for action, own in combination.factors
            if action != SELF_WEIGHT
        )
        name = "EQU with " + " + ".join(f"{figure(own.base, 5)} {action.tag[:-1]}" for action, own in factors)
        cases[name] = Combination(name, factors)
    return list(cases.values())


def _overturning(structure: Structure, footing: Footing, working: Working, case: Combination) -> Verdict:
    plane = structure.formation(footing)
    working.note("At the ultimate state. The weights have the factor of EQU, and the thrusts no less than it.", EQU)
    moments = plane.pushing_moments + ([(WATER, plane.U_w * 2 * plane.t / 3)] if plane.U_w else [])
    M_dst = working.step("M_dst", "Overturning moment about the toe", EQU, KNM_M, case.combine(moments), key=True)
    weights = plane.G * plane.t / 2
    restoring = structure.calculation.parameters.quantity("gamma_g_stb") * (
        weights - plane.M_G if plane.M_G else weights
    )
    return working.verify(EQU, M_dst, working.step("M_stb", "Restoring moment", EQU, KNM_M, restoring, key=True))


def _sliding(structure: Structure, footing: Footing, working: Working, case: Combination) -> Verdict:
    plane, mu_d = structure.formation(footing), footing.given("friction_coefficient")
    working.note("At the ultimate state, by friction alone, with the engineer's design coefficient.")
    V_Ed, N_Ed = plane.V_Ed(working, case), plane.N_Ed(working, case)
    if N_Ed.base <= 0:
        raise NoResistance("The water lifts the footing")
    return working.verify("", V_Ed, working.step("V_Rd", "Resistance to sliding", "", KN_M, mu_d * N_Ed, key=True))


def _ledges(structure: Structure, footing: Footing) -> Expr:
    """The width of fill that the wall carries."""
    steps = len(structure.wall.steps) if structure.wall.stepped_face == "back" else 0
    heel = footing.given("heel_mm")
    return heel + structure.t - structure.thickness(steps) if steps else heel


def _service_cases(structure: Structure, footing: Footing) -> list[ServiceCase]:
    surcharges = {"": (False, False)}
    if structure.surcharge:
        surcharges[" + Q behind the heel"] = True, False
        if _ledges(structure, footing).base:
            surcharges[" + Q up to the stem"] = True, True
    return [
        ServiceCase(f"Unfactored G + Ge{' + Gw' if is_wet else ''}{name}", is_wet, *surcharges[name])
        for is_wet, name in product((True, False) if structure.is_wet else (False,), surcharges)
    ]


def _bearing(structure: Structure, footing: Footing, working: Working, case: ServiceCase) -> Verdict:
    q_a = footing.given("allowable_pressure_kn_m2")
    working.note("Under unfactored loads and the soil's characteristic strength. The ground takes no tension.")
    soil, parameters = structure.wall.soil, structure.calculation.parameters
    if not (structure.is_wet or soil.has_design_strength or is_danish(parameters)):
        plane = structure.formation(footing)
    else:
        plane = structure.under(working, footing, structure.K(False), case.is_wet, saturated=case.is_wet)
    B = plane.t
    vertical: Expr = plane.G - plane.U_w if plane.U_w else plane.G
    moments = [M for action, M in plane.pushing_moments if case.has_surcharge or not action.is_variable]
    moment = total([*moments, *(M for M in (plane.M_G, plane.M_U) if M)])
    if case.over_the_wall:
        b_q = working.step("b_q", "Width of fill that the wall carries", "", MM, _ledges(structure, footing))
        Q = working.step("Q", "Surcharge on it", "", KN_M, structure.wall.given("surcharge_kn_m2") * b_q)
        vertical, moment = vertical + Q, moment - Q * (B - b_q) / 2
    N = working.step("N_k", "Vertical load", "", KN_M, vertical)
    if N.base <= 0:
        raise NoResistance("The water lifts the footing")
    M = working.step("M_k", "Moment about the middle", "", KNM_M, moment)
    e = working.step("e", "Eccentricity", "", MM, abs(M) / N)
    if e >= B / 2:
        raise NoResistance("The load lies outside the footing")
    within = working.branch("", e <= B / 6, "The whole footing bears", "One edge of the footing lifts")
    pressure = N / B * (1 + 6 * e / B) if within else 2 * N / (3 * (B / 2 - e))
    return working.verify("", working.step("q_max", "Greatest bearing pressure", "", KN_M2, pressure, key=True), q_a)
