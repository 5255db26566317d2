"""The bending moment coefficients α2 of EN 1996-1-1 Annex E, which annex_e.csv holds cell for cell."""

import csv
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path

from calcs.analysis.patterns import alpha_2_by_patterns
from calcs.analysis.supports import FIXED, FREE, SIMPLE, Supports
from calcs.working import Quantity, Working, interpolate_grid, number
from calcs.working.units import MM, NONE

TABLES = {
    "A": Supports(FREE, SIMPLE, SIMPLE, SIMPLE),
    "B": Supports(FREE, SIMPLE, FIXED, SIMPLE),
    "C": Supports(FREE, SIMPLE, FIXED, FIXED),
    "D": Supports(FREE, FIXED, FIXED, FIXED),
    "E": Supports(SIMPLE, SIMPLE, SIMPLE, SIMPLE),
    "F": Supports(SIMPLE, SIMPLE, FIXED, SIMPLE),
    "G": Supports(SIMPLE, SIMPLE, FIXED, FIXED),
    "H": Supports(SIMPLE, FIXED, FIXED, FIXED),
    "I": Supports(FIXED, FIXED, FIXED, FIXED),
    "J": Supports(SIMPLE, SIMPLE, SIMPLE, FREE),
    "K": Supports(SIMPLE, SIMPLE, FIXED, FREE),
    "L": Supports(SIMPLE, FIXED, FIXED, FREE),
}
"""Figure E.1."""

THICKEST = number(250, MM)


@cache
def cells() -> Mapping[str, Mapping[float, Mapping[float, float]]]:
    """By table, μ and h/l."""
    found: dict[str, dict[float, dict[float, float]]] = {letter: {} for letter in TABLES}
    with Path(__file__).with_suffix(".csv").open(encoding="ascii", newline="") as file:
        for row in csv.DictReader(file):
            table, mu = row.pop("table"), float(row.pop("mu"))
            found[table][mu] = {float(ratio): float(alpha) for ratio, alpha in row.items()}
    return found


def alpha_2(working: Working, supports: Supports, mu: Quantity, h: Quantity, l: Quantity, t: Quantity) -> Quantity:
    """From the tables where they reach, and past them from the yield-line patterns that they rest on."""
    mirrored = replace(supports, left=supports.right, right=supports.left)
    letter = next((letter for letter, edges in TABLES.items() if edges in (supports, mirrored)), None)
    ratio = working.step("r", "Height over length", "5.5.5(7)", NONE, h / l)
    if letter is None:
        working.note(f"Annex E has no table for {supports.describe()}.", "Annex E")
    elif _within_the_tables(working, mu, ratio, t):
        seen = "" if TABLES[letter] == supports else ", mirrored"
        working.note(f"Support condition {letter}{seen}: {supports.describe()}.", "Figure E.1")
        return interpolate_grid(working, "alpha_2", "Moment coefficient", "Annex E", NONE, mu, ratio, cells()[letter])
    working.note("The coefficient comes from the classical yield-line patterns, as the tables' own do.", "5.5.5(7)")
    return alpha_2_by_patterns(working, supports, mu, h, l)


def _within_the_tables(working: Working, mu: Quantity, ratio: Quantity, t: Quantity) -> bool:
    for limit in (t <= THICKEST, mu >= 0.05, mu <= 1, ratio >= 0.3, ratio <= 2):
        if not limit:
            return working.branch("Annex E", limit, "", "The panel lies outside the tables")
    return True
