"""An expression as a line of plain arithmetic."""

import re
from decimal import Decimal

from calcs.working.expression import Expr, Number, Operation, Quantity

INLINE_SYMBOL = re.compile(r"\$([A-Za-z]\w*)\$")
"""Descriptions mark a symbol as `$f_k$`, and the sheet sets it as mathematics."""

_BINDING = {"+": 1, "-": 1, "neg": 1, "*": 2, "/": 2, "^": 3}
_ATOM = 4


def binding(expr: Expr) -> int:
    """How tightly the expression holds together; an operand that binds less needs brackets."""
    if isinstance(expr, Operation):
        return _BINDING.get(expr.operator, _ATOM)
    return _BINDING["neg"] if type(expr) is Number and expr.base < 0 else _ATOM


def needs_brackets(parent: Operation, place: int) -> bool:
    operand, operator = parent.operands[place], parent.operator
    if operator not in _BINDING:
        return False
    if operator == "^":
        return binding(operand) < _ATOM
    if operator == "neg":
        return binding(operand) < _BINDING["*"]
    if place == 0:
        return binding(operand) < _BINDING[operator]
    if operator in ("-", "/") or starts_with_minus(operand):
        return binding(operand) <= _BINDING[operator]
    return binding(operand) < _BINDING[operator]


def starts_with_minus(expr: Expr) -> bool:
    if isinstance(expr, Operation):
        return expr.operator == "neg" or (expr.operator in ("+", "-") and starts_with_minus(expr.operands[0]))
    return type(expr) is Number and expr.base < 0


def plain(expr: Expr) -> str:
    if isinstance(expr, Quantity):
        return expr.symbol
    if isinstance(expr, Number):
        return f"{Decimal(repr(expr.value + 0.0)).normalize():f}"
    assert isinstance(expr, Operation)
    parts = [
        f"({plain(operand)})" if needs_brackets(expr, place) else plain(operand)
        for place, operand in enumerate(expr.operands)
    ]
    if expr.operator == "neg":
        return f"-{parts[0]}"
    if expr.operator == "^":
        return "^".join(parts)
    if expr.operator in _BINDING:
        return f" {expr.operator} ".join(parts)
    return f"{expr.operator}({', '.join(parts)})"


def plain_words(text: str) -> str:
    return as_typed(INLINE_SYMBOL.sub(r"\1", text))


def literal(text: str) -> str:
    """Users' text, fit to stand in a description: none of it will be taken for a symbol."""
    return text.replace("$", "\\$")


def as_typed(text: str) -> str:
    return text.replace("\\$", "$")
