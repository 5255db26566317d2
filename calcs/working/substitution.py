"""Puts the printed numbers and the unit factors into a formula."""

import math

from calcs.working.expression import (
    KEEP_THE_UNIT,
    ROOTS,
    Comparison,
    Expr,
    Number,
    Operation,
    is_zero,
    number,
    operate,
)
from calcs.working.figures import SIGNIFICANT, digits_and_power, rounded
from calcs.working.units import BY_LABEL, NONE, Unit, shift

AGREEMENT = 0.002
_FULL_PRECISION = 17


def substitute(formula: Expr, unit: Unit) -> Expr:
    """A tree of plain numbers that gives the formula's value in `unit` on a calculator.

    Where rounding would spoil the result, as in a difference of near-equal figures, more digits print.
    """
    wanted = unit.from_base(formula.base)
    for significant in range(SIGNIFICANT, _FULL_PRECISION):
        try:
            printed = _in_scale(formula, unit.scale, significant)
        except ArithmeticError:
            continue
        if math.isclose(printed.base, wanted, rel_tol=AGREEMENT, abs_tol=1e-9):
            return printed
    return _in_scale(formula, unit.scale, _FULL_PRECISION)


def compared_figures(comparison: Comparison) -> tuple[float, float, Unit]:
    """Both sides in one unit, with enough digits to show that the relation holds."""
    sides = (comparison.left, comparison.right)
    unit = _natural_unit(sides)
    for significant in range(SIGNIFICANT, _FULL_PRECISION):
        left, right = (rounded(unit.from_base(side.base), significant) for side in sides)
        if bool(Comparison(number(left), comparison.relation, number(right))) == bool(comparison):
            break
    return left, right, unit


def _natural_unit(sides: tuple[Expr, ...]) -> Unit:
    telling = [side for side in sides if not is_zero(side)]
    for side in telling:
        while isinstance(side, Operation) and side.operator in ("abs", "neg"):
            side = side.operands[0]
        if isinstance(side, Number):
            return side.unit
    fitting = (unit for unit in BY_LABEL.values() if telling and unit.dimension == telling[0].dimension)
    return next(fitting, NONE)


def _scale(expr: Expr) -> float:
    """The power of ten that the expression's printed numbers give, before any factor."""
    if isinstance(expr, Number):
        return expr.unit.scale
    assert isinstance(expr, Operation)
    first, last = expr.operands[0], expr.operands[-1]
    if expr.operator in KEEP_THE_UNIT:
        terms = [term for term in expr.operands if not is_zero(term)] or [first]
        return _scale(next((term for term in terms if isinstance(term, Number)), terms[0]))
    if expr.operator == "*":
        return _scale(first) + _scale(last)
    if expr.operator == "/":
        return _scale(first) - _scale(last)
    if expr.operator == "^":
        return _scale(first) * last.base
    return _scale(first) / ROOTS[expr.operator] if expr.operator in ROOTS else 0


def _in_scale(expr: Expr, scale: float, significant: int) -> Expr:
    if is_zero(expr):
        return number(0)
    if isinstance(expr, Operation) and expr.operator in KEEP_THE_UNIT:
        return operate(expr.operator, *(_in_scale(term, scale, significant) for term in expr.operands))
    power = _scale(expr) - scale
    if type(expr) is Number:
        return _figure(rounded(shift(expr.value, power), significant))
    if isinstance(expr, Number):
        printed = _figure(rounded(expr.value, significant))
    else:
        assert isinstance(expr, Operation)
        scales = [_operand_scale(expr.operator, place, term) for place, term in enumerate(expr.operands)]
        printed = operate(
            expr.operator, *(_in_scale(term, own, significant) for term, own in zip(expr.operands, scales, strict=True))
        )
    return printed * number(10) ** power if power else printed


def _operand_scale(operator: str, place: int, operand: Expr) -> float:
    carries_its_unit = operator in ("*", "/") or operator in ROOTS or (operator == "^" and place == 0)
    return _scale(operand) if carries_its_unit else 0


def _figure(value: float) -> Expr:
    digits, power = digits_and_power(value)
    return number(float(digits)) * number(10) ** power if power else number(value)
