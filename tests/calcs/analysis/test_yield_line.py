"""Expected values are the exact solutions of plastic plate theory, or the work equation of a strip."""

import math
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcs.analysis.patterns import alpha_2_by_patterns
from calcs.analysis.supports import Supports
from calcs.analysis.yield_line.problem import Hole, Loading, Post, Unsolved
from calcs.analysis.yield_line.solver import solve
from calcs.en1996.annex_e import TABLES
from calcs.working import Working, quantity
from calcs.working.units import M
from tests.calcs.analysis.panels import panel

approx = pytest.approx
VERTICAL, HORIZONTAL = Supports(0, 0, None, None), Supports(None, None, 0, 0)


def collapse(*arguments, **more):
    return solve(panel(*arguments, **more)).load_factor


def test_the_simply_supported_square():
    assert collapse(1, 1, spacing=0.05) == approx(24, rel=0.005)


def test_the_clamped_square():
    assert 42.851 <= collapse(1, 1, Supports(1, 1, 1, 1), spacing=0.05) <= 42.851 * 1.02


@pytest.mark.parametrize(
    ("supports", "load"),
    [
        (VERTICAL, 8 * 0.4 / 4),
        (HORIZONTAL, 8 / 9),
        (Supports(1, 1, None, None), 16 * 0.4 / 4),
        (Supports(0.5, 0.5, None, None), 12 * 0.4 / 4),
        (Supports(None, None, 1, 0), 2 * (1 + math.sqrt(2)) ** 2 / 9),
        (Supports(None, 1, None, None), 2 * 0.4 / 4),
        (Supports(1, None, None, None), 2 * 0.4 / 4),
        (Supports(None, None, None, 1), 2 / 9),
    ],
)
def test_one_way_strips(supports, load):
    assert collapse(3, 2, supports, m_1=0.4, spacing=0.25) == approx(load, rel=0.002)


@pytest.mark.parametrize("supports", [Supports(None, 0, None, None), Supports(None, None, None, None)])
def test_a_mechanism_has_no_strength(supports):
    assert collapse(3, 2, supports) == approx(0, abs=1e-9)


def test_a_triangular_pressure_on_a_strip():
    assert collapse(1, 2, VERTICAL, spacing=0.1, loading=Loading(1, -0.5)) == approx(9 * math.sqrt(3) / 4, rel=0.003)


def test_a_line_load_on_a_strip():
    assert collapse(2, 3, VERTICAL, loading=Loading(0, 0, ((1.1, 1),))) == approx(3 / (1.1 * 1.9))


def test_an_equilateral_gable_lies_between_its_bounds():
    # The pyramid gives 72 m/a², and the lower bound of the inscribed circle's fan cannot be far under it.
    height = math.sqrt(3) / 2
    found = collapse(1, height, top=((0, 0), (0.5, height), (1, 0)), spacing=0.04)
    assert 0.88 * 72 <= found <= 72


@pytest.mark.parametrize(("continuous", "load"), [(False, 8 / 4), (True, 2 * (1 + math.sqrt(2)) ** 2 / 4)])
def test_a_post_halves_a_horizontal_span(continuous, load):
    assert collapse(4, 1, HORIZONTAL, spacing=0.17, posts=(Post(2, continuous),)) == approx(load, rel=0.002)


@pytest.mark.parametrize(("spans", "moment"), [("horizontal", 3 * 1.125), ("none", 2 * 1.125), ("vertical", 2 * 1.125)])
def test_a_full_height_opening_leaves_two_piers_with_its_load_or_without(spans, moment):
    found = collapse(3, 3, VERTICAL, m_2=1000, holes=[Hole(1, 0, 2, 3, spans)], spacing=0.25)
    assert found == approx(2 / moment, rel=0.002)


def test_a_line_load_across_an_opening_reaches_its_jambs():
    slot = {"m_2": 1000, "holes": [Hole(1, 0, 2, 3, "none")], "spacing": 0.25}
    assert collapse(3, 3, VERTICAL, loading=Loading(0, 0, ((1.5, 1),)), **slot) == approx(2 / (3 * 3 / 4), rel=0.002)


@pytest.mark.parametrize(("ratio", "nodes"), [(0.5, 200), (1, 400), (2, 200)])
@pytest.mark.parametrize("letter", TABLES)
def test_solid_panels_agree_with_the_classical_patterns(letter, ratio, nodes):
    """A check has 400 nodes. Fewer are quicker, and find less moment, so the safe bound is harder to meet."""
    supports = TABLES[letter]
    classical = alpha_2_by_patterns(
        Working(), supports, quantity("mu", 0.5), quantity("h", ratio, M), quantity("l", 1, M)
    )
    found = 1 / collapse(1, ratio, supports, m_1=0.5, spacing=math.sqrt(ratio / nodes)) / classical.value
    assert 0.98 <= found <= (1.2 if 1 in (supports.top, supports.bottom, supports.left, supports.right) else 1.02)


def test_adding_lines_as_needed_gives_the_optimum_over_all_of_them():
    problem = panel(4, 2.6, Supports(None, 0, 1, 0), 0.4, holes=[Hole(1, 0.9, 2.3, 2)], posts=(Post(3),))
    assert solve(problem).load_factor == approx(solve(problem, adaptive=False).load_factor, rel=0.001)


def test_running_out_of_time_is_no_result():
    with pytest.raises(Unsolved, match="out of time"):
        solve(panel(6, 3, Supports(1, 1, 1, 1), spacing=0.2), time_limit=1e-6)


def test_a_grid_too_large_to_solve_is_no_result():
    with pytest.raises(Unsolved, match="too many"):
        solve(panel(10, 10, spacing=0.03))


fixities = st.sampled_from([None, 0, 0, 0.5, 1])


@st.composite
def panels(draw):
    length, height = draw(st.integers(20, 60)) / 10, draw(st.integers(20, 35)) / 10
    left, bottom = draw(st.integers(1, 8)) / 10, draw(st.integers(0, 8)) / 10
    spans = draw(st.sampled_from(["horizontal", "vertical", "all_sides", "none"]))
    hole = Hole(
        left,
        bottom,
        round(left + draw(st.integers(3, 10)) / 10, 1),
        round(bottom + draw(st.integers(3, 10)) / 10, 1),
        spans,
    )
    supports = Supports(draw(fixities), draw(st.sampled_from([0, 1])), draw(st.sampled_from([0, 1])), draw(fixities))
    loading = Loading(1, draw(st.sampled_from([0, -0.2])), draw(st.sampled_from([(), ((1.1, 0.7),)])))
    return {
        "length": length,
        "height": height,
        "supports": supports,
        "m_1": 0.4,
        "holes": [hole],
        "spacing": 0.45,
        "loading": loading,
    }


quick = settings(max_examples=15, deadline=None, derandomize=True)


@quick
@given(panels())
def test_mirroring_changes_nothing(given):
    supports, (hole,), length = given["supports"], given["holes"], given["length"]
    mirrored = {
        "supports": replace(supports, left=supports.right, right=supports.left),
        "holes": [replace(hole, left=round(length - hole.right, 1), right=round(length - hole.left, 1))],
    }
    assert collapse(**given | mirrored) == approx(collapse(**given), rel=0.002)


@quick
@given(panels(), st.sampled_from(["top", "bottom", "left", "right"]))
def test_a_stronger_or_better_supported_panel_is_never_weaker(given, edge):
    supports, before = given["supports"], collapse(**given)
    better = replace(supports, **{edge: 0 if supports[edge] is None else 1})
    assert collapse(**given | {"supports": better}) >= 0.999 * before
    assert collapse(**given | {"m_1": 0.6}) >= 0.999 * before


@quick
@given(panels())
def test_each_line_does_the_work_of_johansens_criterion(given):
    for line in solve(panel(**given | {"supports": Supports(1, 1, 1, 1)})).lines:
        cos_2 = (line.end[0] - line.start[0]) ** 2 / math.dist(line.start, line.end) ** 2
        assert line.work == approx(line.length * abs(line.rotation) * (0.4 * cos_2 + 1 - cos_2), rel=1e-4, abs=1e-7)
