"""The ties between a wall's leaves (6.5, 8.5.2)."""

from functools import partial

from calcs.en1996.lateral import equation
from calcs.en1996.partial_factors import gamma_M
from calcs.members.wall import pressure
from calcs.members.wall.cases import Case
from calcs.members.wall.form_inputs import Ties
from calcs.members.wall.model import WallModel
from calcs.working import Verdict, Working, sqrt, total
from calcs.working.units import KN, PER_M2


def check_ties(model: WallModel) -> None:
    calculation, wall = model.calculation, model.wall
    if wall.form in ("single_leaf", "faced"):
        return
    calculation.check_each("ties", "Strength of the ties", "6.5", model.under_pressure, partial(_strength, model))
    if wall.ties:
        calculation.check("least_ties", "Least number of ties", "8.5.2", partial(_number, model, wall.ties))
    else:
        calculation.skip("Least number of ties", "8.5.2", '"Ties" (ties)')


def _strength(model: WallModel, working: Working, case: Case) -> Verdict:
    ties = model.wall.ties
    if ties is None:
        raise model.wall.missing("ties", "they carry the pressure from one leaf to the other")
    W = case.lateral.W(working)
    working.assume("The ties carry all the pressure, and suit the movement between the leaves.", "6.5")
    design = ties.given("strength_kn") / gamma_M(model.leaves[0].parts[0], "gamma_m_ties", case.situation)
    F_d = working.step("F_d", "Design resistance of a tie", "6.5(4)", KN, design)
    clause = f"6.5 {equation('ties', model.edition)}"
    n_t = ties.given("per_m2")
    # A line load falls on the one row of ties that is nearest to it.
    pressures = [W, *(q * sqrt(n_t) for _, q in case.lateral.line_loads(working))]
    return working.verify(
        clause, working.step("n_req", "Ties needed", clause, PER_M2, total(pressures) / F_d, key=True), n_t
    )


def _number(model: WallModel, ties: Ties, working: Working) -> Verdict:
    share = any(pressure.sole_carrier(model, case) is None for case in model.under_pressure)
    name = "least_ties_double_leaf" if model.wall.form in ("double_leaf", "grouted") else "least_ties"
    least = model.calculation.parameters.given(leaves_share_wind=share).state(working, name)
    return working.verify("8.5.2", least, ties.given("per_m2"))
