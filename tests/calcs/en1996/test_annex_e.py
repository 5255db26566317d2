import itertools
import math

import pytest

from calcs.analysis.patterns import alpha_2_by_patterns
from calcs.analysis.supports import Supports
from calcs.en1996.annex_e import TABLES, alpha_2
from calcs.working import Working, quantity
from calcs.working.lines import Note
from calcs.working.units import MM

MUS = (1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.35, 0.3, 0.25, 0.2, 0.15, 0.1, 0.05)
RATIOS = (0.3, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2)

KNOWN_DEPARTURES = {
    "E": (0.25, 0.2, 0.15),
    "G": (0.2, 0.15, 0.1),
    "H": (0.25, 0.2),
    "I": (0.2, 0.1),
    "J": (0.05,),
    "L": (0.05,),
}
"""By table and μ, the cells at h/l = 2 that differ from the patterns by over 0.0015 and 2 % of the printed figure."""


def sizes(mu, ratio):
    return quantity("mu", mu), quantity("h", 1000 * ratio, MM), quantity("l", 1000, MM)


def looked_up(supports, mu, ratio, t=100):
    """The coefficient, and whether a table gave it."""
    working = Working()
    found = alpha_2(working, supports, *sizes(mu, ratio), quantity("t", t, MM))
    return found.value, any(
        isinstance(line, Note) and line.text.startswith("Support condition") for line in working.lines
    )


def by_patterns(supports, mu, ratio):
    return alpha_2_by_patterns(Working(), supports, *sizes(mu, ratio)).value


def test_all_1344_cells_agree_with_the_classical_patterns_but_for_twelve():
    cells, departures = list(itertools.product(TABLES, MUS, RATIOS)), set()
    for letter, mu, ratio in cells:
        printed, from_a_table = looked_up(TABLES[letter], mu, ratio)
        theory = by_patterns(TABLES[letter], mu, ratio)
        assert from_a_table
        if abs(printed - theory) > max(0.0015, 0.02 * printed):
            departures.add((letter, mu, ratio))
    assert len(cells) == 1344
    assert departures == {(letter, mu, 2) for letter, mus in KNOWN_DEPARTURES.items() for mu in mus}
    assert len(departures) == 12


def test_the_worst_departure_is_used_as_printed():
    assert looked_up(TABLES["J"], 0.05, 2)[0] == 0.959
    assert by_patterns(TABLES["J"], 0.05, 2) == pytest.approx(1.038, abs=0.001)


def test_between_cells_the_tables_are_interpolated_both_ways():
    assert looked_up(TABLES["A"], 0.45, 0.625)[0] == pytest.approx((0.056 + 0.073 + 0.061 + 0.077) / 4)


def test_left_and_right_may_be_swapped():
    assert looked_up(Supports(0, 0, None, 1), 0.35, 1) == looked_up(TABLES["K"], 0.35, 1) == (0.104, True)


@pytest.mark.parametrize(
    ("supports", "mu", "ratio", "t"),
    [(TABLES["E"], 1.01, 1, 100), (TABLES["E"], 0.04, 1, 100), (TABLES["A"], 0.5, 0.29, 100),
     (TABLES["J"], 0.5, 2.1, 100), (TABLES["E"], 0.5, 1, 251), (Supports(1, 0, 0, 0), 0.5, 1, 100),
     (Supports(0, 0, 0.5, 0.5), 0.5, 1, 100)],
)  # fmt: skip
def test_past_the_tables_the_patterns_are_solved(supports, mu, ratio, t):
    assert looked_up(supports, mu, ratio, t) == (by_patterns(supports, mu, ratio), False)


@pytest.mark.parametrize(
    ("supports", "ratio", "alpha"),
    [
        (Supports(0, 0, 0, 0), 1, 1 / 24),
        (Supports(1, 1, 1, 1), 1, 1 / 48),
        (Supports(0.5, 0.5, 0.5, 0.5), 1, 1 / 36),
        (Supports(0, 0, 0, 0), 1000, 1 / 8),
        (Supports(None, 0, 1, 0), 1000, 1 / (2 * (1 + math.sqrt(2)) ** 2)),
    ],
)
def test_the_patterns_give_the_textbook_collapse_moments(supports, ratio, alpha):
    assert by_patterns(supports, 1, ratio) == pytest.approx(alpha, rel=0.002)


@pytest.mark.parametrize(("i_bottom", "i_left", "ratio"), [(0, 0, 1), (1, 0, 0.5), (0.3, 1, 2), (1, 1, 0.2)])
def test_two_adjacent_edges_agree_with_a_search_of_the_work_equation(i_bottom, i_left, ratio):
    def line_to_a_free_edge(depth, length, i_along, i_beside):
        reaches = (length * step / 2000 for step in range(1, 2001))
        return max(
            depth * (length / 2 - x / 6) / ((1 + i_beside) * depth / x + (x + i_along * length) / depth)
            for x in reaches
        )

    searched = max(line_to_a_free_edge(ratio, 1, i_bottom, i_left), line_to_a_free_edge(1, ratio, i_left, i_bottom))
    assert by_patterns(Supports(None, i_bottom, i_left, None), 1, ratio) == pytest.approx(searched, rel=1e-4)
