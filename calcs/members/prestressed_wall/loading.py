"""The forces from everything but the prestress: at transfer, in service and at the ultimate state."""

from dataclasses import dataclass
from typing import NamedTuple

from calcs.actions.combinations import SELF_WEIGHT, Action, combinations
from calcs.actions.expressions import ORDINARY, Situation
from calcs.calculation import Calculation
from calcs.members.load_tables import tabulate_cases, tabulate_loads
from calcs.members.prestressed_wall.inputs import PrestressedLoad, PrestressedWall
from calcs.working import Expr, Quantity, Working, number, sqrt, total
from calcs.working.units import KN_M, KNM_M


@dataclass(frozen=True)
class Case:
    """M and V are sizes: the section is symmetrical."""

    name: str
    N: Expr
    M: Expr
    V: Expr
    situation: Situation = ORDINARY


class Loading(NamedTuple):
    transfer: list[Case]
    service: list[Case]
    ultimate: list[Case]


class _Effects(NamedTuple):
    action: Action
    N: Quantity
    M: Expr
    V: Expr


def loading(calculation: Calculation, wall: PrestressedWall) -> Loading:
    working = calculation.section("Loads")
    weight = calculation.context.materials[wall.material].given("unit_weight_kn_m3")
    G_sw = working.step("G_sw", "Self-weight", "", KN_M, weight * wall.given("thickness_mm") * wall.given("height_mm"))
    if wall.design_loads:
        return _given(working, wall, G_sw)
    paired = tabulate_loads(working, wall.loads)
    working.assume(
        "The greatest moments and shears of the loads are added as sizes, so none relieves another. "
        "They are tried with no self-weight and with all of it, which covers every level."
    )
    effects = [_effects(working, wall, action, load) for action, load in paired]
    permanent = [each for each in effects if not each.action.is_variable]
    ultimate = []
    for combination in combinations([*(each.action for each in effects), SELF_WEIGHT], calculation.parameters, working):
        M = combination.combine((each.action, each.M) for each in effects)
        V = combination.combine((each.action, each.V) for each in effects)
        for place, own in (("top", []), ("base", [(SELF_WEIGHT, G_sw)])):
            N = combination.combine([*((each.action, each.N) for each in effects), *own])
            ultimate.append(Case(f"{combination.name}, N at the {place}", N, M, V, combination.situation))
    working.assume(
        "At transfer any permanent load may be on the wall or absent. In service every variable load acts in full, "
        "and its vertical part is left out where it helps.",
        "7.4(2)",
    )
    return Loading(_envelope(permanent, [], G_sw), _envelope(effects, permanent, G_sw), ultimate)


def _given(working: Working, wall: PrestressedWall, G_sw: Quantity) -> Loading:
    tabulate_cases(working, wall.design_loads)
    working.assume("The cases cover every critical section. At transfer the wall bears only its own weight.", "7.4(2)")
    service, ultimate = [], []
    for case in wall.design_loads:
        M_ser, M = number(abs(case.m_service_knm_m), KNM_M), number(abs(case.m_knm_m), KNM_M)
        service.append(Case(case.name, number(case.n_service_kn_m, KN_M), M_ser, number(0)))
        ultimate.append(Case(case.name, number(case.n_kn_m, KN_M), M, number(abs(case.v_kn_m), KN_M)))
    return Loading(_envelope([], [], G_sw), service, ultimate)


def _effects(working: Working, wall: PrestressedWall, action: Action, load: PrestressedLoad) -> _Effects:
    h, tag = wall.given("height_mm"), action.tag
    fields = "vertical_kn_m", "eccentricity_mm", "pressure_kn_m2", "base_pressure_kn_m2"
    N, e, w, p = (load.given(field, f"_{tag}") for field in fields)
    if wall.support == "cantilever":
        moments, shears = [N * e, w * h**2 / 2, p * h**2 / 6], [w * h, p * h / 2]
    else:
        moments, shears = [N * e, w * h**2 / 8, p * h**2 / (9 * sqrt(3))], [N * e / h, w * h / 2, p * h / 3]
    M, V = (total(abs(term) if term.base < 0 else term for term in terms if term.base) for terms in (moments, shears))
    if M.base:
        M = working.step(f"M_{tag}", f"Greatest moment from ${action.symbol}$", "", KNM_M, M)
    if V.base:
        V = working.step(f"V_{tag}", f"Greatest shear from ${action.symbol}$", "", KN_M, V)
    return _Effects(action, N, M, V)


def _envelope(possible: list[_Effects], certain: list[_Effects], G_sw: Quantity) -> list[Case]:
    M, always = total(each.M for each in possible if each.M.base), {each.action for each in certain}
    loads = [(each.N, each.action in always) for each in possible if each.N.base]
    least = total(N for N, is_certain in loads if is_certain or N.base < 0)
    greatest = total([*(N for N, is_certain in loads if is_certain or N.base > 0), G_sw])
    return [Case("Least vertical load", least, M, number(0)), Case("Greatest vertical load", greatest, M, number(0))]
