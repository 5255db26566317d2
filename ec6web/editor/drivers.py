"""What drives a check, read from its own working."""

from collections.abc import Iterator
from dataclasses import dataclass

from markupsafe import Markup

from calcs.results import CheckResult, MemberResult
from calcs.working.expression import Comparison, Expr, Operation, Quantity
from calcs.working.lines import Step
from calcs.working.substitution import compared_figures
from reports.mathematics import printed
from reports.mathematics.equations import limit_words
from reports.mathematics.formulas import formula
from reports.sheet.rows import utilisation_step


@dataclass(frozen=True)
class Limit:
    step: Step
    words: Markup


@dataclass(frozen=True)
class Drivers:
    check: CheckResult
    demand: Markup | None
    resistance: Markup | None
    """Both are None where the check stopped before it could compare them."""
    limits: tuple[Limit, ...]


def drivers_of(check: CheckResult, result: MemberResult) -> Drivers:
    limits = tuple(
        Limit(step, limit_words(limit, step.result.unit))
        for step in _steps_behind(check, result)
        if (limit := step.governing_limit) is not None
    )
    last = utilisation_step(check)
    if last is None or not isinstance(last.formula, Operation) or last.formula.operator != "/":
        return Drivers(check, None, None, limits)
    demand, resistance = last.formula.operands
    left, right, unit = compared_figures(Comparison(demand, "<=", resistance))
    return Drivers(check, _side(demand, printed(left, unit)), _side(resistance, printed(right, unit)), limits)


def _side(expr: Expr, figure: str) -> Markup:
    if next(_quantities(expr), None) is None:
        return Markup("<b>{}</b>").format(figure)
    return Markup("{} = <b>{}</b>").format(formula(expr, stack=False).html, figure)


def _steps_behind(check: CheckResult, result: MemberResult) -> list[Step]:
    """In the order of the sheet: those that its last step rests on, in its own working or the shared."""
    steps = (*result.steps, *check.steps)
    # With the value, since two leaves or two levels can share a symbol.
    wanted = {(step.result.symbol, step.result.value) for step in check.steps[-1:]}
    found = []
    for step in reversed(steps):
        if (key := (step.result.symbol, step.result.value)) in wanted:
            wanted.remove(key)
            found.append(step)
            wanted |= {(part.symbol, part.value) for part in _quantities(step.formula)}
    return found[::-1]


def _quantities(expr: Expr | None) -> Iterator[Quantity]:
    if isinstance(expr, Quantity):
        yield expr
    elif isinstance(expr, Operation):
        for operand in expr.operands:
            yield from _quantities(operand)
