"""Formulas that print themselves. Clause code imports what it needs from here, and units from `units`."""

from calcs.working.expression import (
    Comparison,
    Expr,
    Quantity,
    cbrt,
    empirical,
    exp,
    maximum,
    minimum,
    number,
    quantity,
    sqrt,
    tan,
    total,
)
from calcs.working.figures import figure
from calcs.working.interpolation import interpolate, interpolate_grid
from calcs.working.verdict import Incomplete, NoResistance, Status, Verdict
from calcs.working.working import Working

__all__ = [
    "Comparison", "Expr", "Incomplete", "NoResistance", "Quantity", "Status", "Verdict", "Working",
    "cbrt", "empirical", "exp", "figure", "interpolate", "interpolate_grid", "maximum", "minimum",
    "number", "quantity", "sqrt", "tan", "total",
]  # fmt: skip
