"""Linear interpolation that prints its neighbours, and never extrapolates."""

import math
from bisect import bisect_left
from collections.abc import Mapping

from calcs.working.expression import ROUNDING, Expr, Quantity, number, quantity
from calcs.working.figures import figure
from calcs.working.units import Unit
from calcs.working.verdict import Incomplete
from calcs.working.working import Working


def neighbours(x: Quantity, points: Mapping[float, object], clause: str) -> tuple[float, ...]:
    """The tabulated value that x lies on, or the two that it lies between."""
    known = sorted(points)
    for point in known:
        if math.isclose(point, x.value, rel_tol=ROUNDING):
            return (point,)
    place = bisect_left(known, x.value)
    if not 0 < place < len(known):
        raise Incomplete(
            f"Outside the table of {clause}: ${x.symbol}$ is {figure(x.value)}, "
            f"and the table runs from {figure(known[0])} to {figure(known[-1])} {x.unit.label}".strip()
        )
    return known[place - 1], known[place]


def interpolate(
    working: Working, symbol: str, description: str, clause: str, unit: Unit, x: Quantity, points: Mapping[float, float]
) -> Quantity:
    near = neighbours(x, points, clause)
    if len(near) == 1:
        return working.state(quantity(symbol, points[near[0]], unit), description, clause)
    return working.step(symbol, description, clause, unit, _between(x, {at: number(points[at], unit) for at in near}))


def interpolate_grid(
    working: Working,
    symbol: str,
    description: str,
    clause: str,
    unit: Unit,
    row: Quantity,
    column: Quantity,
    grid: Mapping[float, Mapping[float, float]],
) -> Quantity:
    """`grid[row][column]`: along each of the two nearest rows, then between them."""
    near = neighbours(row, grid, clause)
    if len(near) == 1:
        return interpolate(working, symbol, description, clause, unit, column, grid[near[0]])
    along = {
        at: interpolate(
            working,
            f"{symbol}_{letter}",
            f"From the table at ${row.symbol}$ = {figure(at)} {row.unit.label}".strip(),
            clause,
            unit,
            column,
            grid[at],
        )
        for letter, at in zip("ab", near, strict=True)
    }
    return working.step(symbol, description, clause, unit, _between(row, along))


def _between(x: Quantity, ends: Mapping[float, Expr]) -> Expr:
    (low, y_low), (high, y_high) = ends.items()
    x_low, x_high = number(low, x.unit), number(high, x.unit)
    return y_low + (y_high - y_low) * ((x - x_low) / (x_high - x_low))
