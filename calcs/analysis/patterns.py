"""The classical yield-line patterns of a solid rectangular panel under uniform pressure.

Dividing the height by √μ makes the panel isotropic, with the strength M_Rd2. An edge of fixity i has
a hogging strength of i times the sagging one. Each pattern's free dimensions are optimised in closed form.
"""

from calcs.analysis.supports import ENDS, SIDES, Edge, Pair, Supports
from calcs.working import Expr, Quantity, Working, maximum, minimum, number, quantity, sqrt, total
from calcs.working.units import MM, NONE

CLAUSE = "5.5.5(7)"


def alpha_2_by_patterns(working: Working, supports: Supports, mu: Quantity, h: Quantity, l: Quantity) -> Quantity:
    """For a panel held on at least one end and one side."""
    h_a = working.step("h_a", "Height of the equivalent isotropic panel", CLAUSE, MM, h / sqrt(mu))
    working.note("An edge's fixity $i$ is 0 if it is simply supported, and 1 if it is fixed.", CLAUSE)
    spans = {ENDS: h_a, SIDES: l}
    C = {
        pair: working.step(symbol, f"Factor for {supports.describe(pair)}", CLAUSE, NONE, _restraint(supports, pair))
        for pair, symbol in ((ENDS, "C_v"), (SIDES, "C_h"))
    }
    open_pairs = [pair for pair in (ENDS, SIDES) if len(supports.held(pair)) == 1]
    patterns = [_ridge(working, spans, C, open_pairs)] if len(open_pairs) < 2 else []
    for pair in open_pairs:
        across = SIDES if pair == ENDS else ENDS
        patterns.append(_to_a_free_edge(working, supports, pair, spans[pair], spans[across], C[across], l))
    found = [pattern for pattern in patterns if pattern is not None]
    return working.step("alpha_2", "Moment coefficient of the worst pattern", CLAUSE, NONE, maximum(*found))


def fixity(supports: Supports, edge: Edge) -> Quantity:
    return quantity(f"i_{edge}", supports[edge] or 0)


def _restraint(supports: Supports, pair: Pair) -> Expr:
    return total(sqrt(1 + fixity(supports, edge)) for edge in supports.held(pair))


def _ridge(
    working: Working, spans: dict[Pair, Quantity], C: dict[Pair, Quantity], open_pairs: list[Pair]
) -> Quantity | None:
    """Lines from the corners to a ridge. A free edge cuts the pattern in half, square to the ridge."""
    reduced = {
        pair: working.step(symbol, f"Reduced {name}", CLAUSE, MM, 2 * spans[pair] / C[pair])
        for pair, symbol, name in ((ENDS, "h_r", "height"), (SIDES, "l_r", "length"))
    }
    for pair in open_pairs:
        runs_to_the_edge = reduced[pair] >= reduced[SIDES if pair == ENDS else ENDS]
        if not working.branch(CLAUSE, runs_to_the_edge, "A ridge can run to the free edge", "No ridge can form"):
            return None
    short, long = sorted(reduced.values(), key=lambda span: span.base)
    shape = (sqrt(3 + (short / long) ** 2) - short / long) ** 2
    title = "Pattern with lines from the corners to a ridge"
    return working.step("alpha_ridge", title, CLAUSE, NONE, (short / spans[SIDES]) ** 2 * shape / 24)


def _to_a_free_edge(
    working: Working, supports: Supports, pair: Pair, a: Quantity, b: Quantity, C: Quantity, l: Quantity
) -> Quantity:
    """Lines from the corners to the free edge, which is b long and lies a from the held edge of `pair`."""
    (held,) = supports.held(pair)
    free, i = next(edge for edge in pair if edge != held), fixity(supports, held)
    k = working.step(f"k_{free}", f"Proportion, seen from the free {free} edge", CLAUSE, NONE, (a * C / b) ** 2)
    best = minimum((sqrt(k**2 + 3 * (3 + i) * k) - k) / (3 + i), number(1))
    s = working.step(f"s_{free}", "Share of that edge which the lines cut off", CLAUSE, NONE, best)
    work = (a / l) ** 2 * (s * (3 - s) / (6 * (k + s**2 + i * s)))
    return working.step(f"alpha_{free}", "Pattern with lines to the free edge", CLAUSE, NONE, work)
