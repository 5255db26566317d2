"""Elastic moments of a strip under uniform pressure, and the pressure that each edge of a panel takes."""

from typing import Literal

from calcs.analysis.patterns import fixity
from calcs.analysis.supports import ENDS, OPPOSITE, SIDES, Edge, Pair, Supports
from calcs.working import Expr, NoResistance, Quantity, Working, maximum, minimum, number, quantity
from calcs.working.units import MM, NONE

CLAUSE = "5.5.5(9)"


def moment_coefficient(
    working: Working, symbol: str, supports: Supports, pair: Pair, where: Edge | Literal["span", "greatest"]
) -> Quantity:
    """M over w L². Partial fixity takes its share of the moment at a fixed end."""
    if not supports.spans(pair):
        raise NoResistance(f"The wall cannot stand with {supports.describe(pair)}")
    held = supports.held(pair)
    if len(held) == 1:
        # A partly fixed cantilever has only that share of its strength at the root.
        root = 1 / (2 * fixity(supports, held[0]))
        found = {held[0]: root, OPPOSITE[held[0]]: number(0), "span": number(1) / 8, "greatest": root}[where]
    else:
        i_a, i_b = (fixity(supports, edge) for edge in pair)
        m_a, m_b = i_a * (3 - i_b) / 24, i_b * (3 - i_a) / 24
        span = number(1) / 8 - (m_a + m_b) / 2 + (m_a - m_b) ** 2 / 2
        found = {pair[0]: m_a, pair[1]: m_b, "span": span, "greatest": maximum(span, m_a, m_b)}[where]
    place = {"span": " in the span", "greatest": ""}.get(where, f" at the {where}")
    title = f"Elastic moment coefficient{place} of a strip with {supports.describe(pair)}"
    if all(supports[edge] in (0, 1) for edge in held):
        return working.state(quantity(symbol, found.base), title, CLAUSE)
    return working.step(symbol, title, CLAUSE, NONE, found)


def loaded_width(working: Working, supports: Supports, edge: Edge, h: Quantity, l: Quantity) -> Quantity:
    """The mean width of panel whose pressure goes to a held edge, shared at 45° from the corners."""
    across, along, neighbours = (h, l, SIDES) if edge in ENDS else (l, h, ENDS)
    own, other = fixity(supports, edge), fixity(supports, OPPOSITE[edge])
    depth: Expr = across
    if supports[OPPOSITE[edge]] is not None:
        # The more fixed end of a strip takes more than half.
        depth = across * (0.5 + (own - other) / 8) if own > other else across / 2
    title, symbol = f"Width that loads the {edge} edge", f"b_{edge}"
    corners = len(supports.held(neighbours))
    if not corners:
        return working.step(symbol, title, "5.5.5(4)", MM, depth)
    run: Expr = along / 2 if corners == 2 else along
    d = working.step(f"d_{edge}", f"Depth of the area that loads the {edge} edge", "5.5.5(4)", MM, minimum(depth, run))
    return working.step(symbol, title, "5.5.5(4)", MM, d * (1 - d / (along if corners == 2 else 2 * along)))
