"""A wall's checks, in the order of its sheet, by the most favourable method that applies."""

from dataclasses import replace
from functools import partial

from calcs.analysis.supports import ENDS, SIDES
from calcs.calculation import Calculation
from calcs.context import Context
from calcs.members.wall import pressure, vertical
from calcs.members.wall.arch import check_arch
from calcs.members.wall.detailing import check_detailing, check_proportions
from calcs.members.wall.edges import check_edges
from calcs.members.wall.inputs import Wall
from calcs.members.wall.model import Plan, WallModel
from calcs.members.wall.piers import check_piers
from calcs.members.wall.reinforcement import check_reinforcement
from calcs.members.wall.ties import check_ties
from calcs.members.wall.wind_posts import check_wind_posts
from calcs.members.wall.yield_lines import YieldLines
from calcs.results import MemberResult, Section
from calcs.working import Status, Verdict, Working
from calcs.working.figures import utilisation_figure

METHODS = {
    "apparent_strength": ("flexure, with the apparent strength", "6.4.3"),
    "phi": ("the Φ factor, spanning vertically", "6.4.2"),
    "equivalent": ("the Φ factor, with the pressure reduced by Annex I", "6.4.4"),
    "arching": ("arching", "6.3.2"),
}
DECIDED_BY_THE_METHOD = ("vertical_", "lateral", "edge_shear", "pier_shear", "arch")


def check_wall(wall: Wall, context: Context) -> MemberResult:
    first = WallModel(
        Calculation(context), wall, Plan("arching" if wall.arching else wall.combined_method or "apparent_strength")
    )
    tried = [(first.plan, _run(first))]
    for other in _other_plans(first):
        # Annex I's horizontal bending is no easier than that of the flexure check, so it is a last resort.
        if other.method != "equivalent" or all(_deciding(result).status is not Status.PASS for _, result in tried):
            tried.append((other, _run(WallModel(Calculation(context), wall, other))))
    plan, result = min(tried, key=lambda found: (found[1].status.severity, _deciding(found[1]).rank))
    if not first.under_pressure:
        return result
    return replace(result, sections=(*result.sections, _choice(first, plan, tried)))


def _other_plans(model: WallModel) -> list[Plan]:
    wall, supports, plans = model.wall, model.wall.supports, []
    if wall.arching or model.is_solved or not model.under_pressure:
        return []
    if (
        wall.piers
        and model.plan.method == "apparent_strength"
        and (wall.piers.at_ends or len(supports.held(SIDES)) == 2)
    ):
        plans.append(Plan("apparent_strength", between_piers=True))
    if wall.combined_method is None and _is_combined(model):
        plans += [Plan("phi")] if supports.spans(ENDS) else []
        wind_alone = not any(case.lateral.sustained for case in model.cases)
        plans += [Plan("equivalent")] if len(supports.held()) >= 3 and wind_alone else []
    return plans


def _is_combined(model: WallModel) -> bool:
    return any(case.is_loaded(leaf) for case in model.under_pressure for leaf in model.leaves)


def _run(model: WallModel) -> MemberResult:
    calculation = model.calculation
    for leaf in model.leaves:
        vertical.check_leaf(model, leaf)
    vertical.check_floor_bearings(model)
    _check_flexure(model)
    check_wind_posts(model)
    check_reinforcement(model)
    check_piers(model)
    check_arch(model)
    check_edges(model)
    check_ties(model)
    check_proportions(model)
    if any(check.id.startswith(DECIDED_BY_THE_METHOD) for check in calculation.checks):
        check_detailing(model)
        return calculation.result(model.wall.ref, model.wall.type)
    return Calculation(calculation.context).result(model.wall.ref, model.wall.type)


def _check_flexure(model: WallModel) -> None:
    leaves, cases, clause, verify = model.leaves, model.under_pressure, "6.3.1", partial(pressure.verify_flexure, model)
    if model.is_solved:
        solved = YieldLines(model)
        leaves, cases, clause, verify = solved.leaves, solved.cases(), "5.5.5(11)", partial(solved.verify)
    for leaf in leaves:
        model.calculation.check_each(
            f"lateral{leaf.suffix}", f"Lateral load{leaf.label}", clause, cases, partial(verify, leaf)
        )


def _deciding(result: MemberResult) -> Verdict:
    verdicts = (check.verdict for check in result.checks if check.id.startswith(DECIDED_BY_THE_METHOD))
    return max(verdicts, key=lambda verdict: verdict.rank, default=Verdict(Status.INCOMPLETE))


def _name(plan: Plan) -> str:
    return METHODS[plan.method][0] + (", spanning between the piers" if plan.between_piers else "")


def _choice(model: WallModel, chosen: Plan, tried: list[tuple[Plan, MemberResult]]) -> Section:
    working, clause = Working(), METHODS[chosen.method][1]
    if not model.wall.edges:
        working.assume(f"No edges are given, so they are: {model.wall.supports.describe()}.", "5.5.5")
    if not model.wall.dpc:
        working.assume("There is no damp-proof course.", "5.5.5(1)")
    if chosen.method != "arching" and not _is_combined(model):
        chosen, clause = replace(chosen, method="apparent_strength"), "6.3.1"
    working.note(f"The pressure is carried by {_name(chosen)}.", clause)
    if chosen.method in ("apparent_strength", "arching") and _is_combined(model):
        working.assume("The vertical checks leave out the eccentricity from the pressure.", clause)
    if len(tried) > 1:
        verdicts = ((plan, _deciding(result)) for plan, result in tried)
        rows = [
            (f"By {_name(plan)}", found.status.value, utilisation_figure(found.utilisation)) for plan, found in verdicts
        ]
        working.table(
            "The most favourable of the methods that apply is used", "6.4.1", ("Method", "Verdict", "Utilisation"), rows
        )
    return Section("Method for the lateral load", working.lines)
