import pytest

from tests.calcs.members.shear_walls import cross_wall, forces, shear_wall, top_load
from tests.reports.test_drawings import drawn, points, words
from tests.support import project


@pytest.mark.parametrize("sense", [1, -1])
def test_the_compressed_length_is_drawn_at_the_end_that_the_moment_presses(sense):
    svg = drawn(project(shear_wall(forces(150, 40, 150 * sense), floors="timber")))
    (left, _), (right, _), *_ = next(points(e) for e in svg if e.get("fill") == "#f1f1f1")
    (start, _), (finish, _), *_ = next(points(e) for e in svg if e.get("fill") == "#cfcfcf")
    assert (start, finish) == pytest.approx(sorted([(left + right) / 2, right if sense > 0 else left]), abs=0.02)
    assert "lc = 1500" in words(svg)


def test_sizes_flanges_and_loads_are_labelled():
    loads = [top_load("permanent", 200), top_load("wind", h=30)]
    text = words(drawn(project(shear_wall(loads=loads, left_flange=cross_wall()))))
    for label in ("l = 3000", "h = 2600", "t = 200", "bfL = 1240", "tfL = 150", "H = 30 kN", "VEd = "):
        assert label in text


@pytest.mark.parametrize(("length", "h"), [(100000, 200), (700, 30000), (3000, 2600)])
def test_an_overturned_wall_of_any_proportions_stays_on_the_paper(length, h):
    flanges = {"left_flange": cross_wall(300), "right_flange": cross_wall(back=0)}
    svg = drawn(project(shear_wall(forces(1, 5, 900), length=length, h=h, **flanges)))
    _, _, width, height = map(float, svg.get("viewBox").split())
    assert all(0 <= x <= width and 0 <= y <= height for element in svg for x, y in points(element))
    assert "No compressed length" in words(svg)


@pytest.mark.parametrize(("push", "end"), [(8, "right"), (-8, "left")])
def test_overturning_is_drawn_where_it_is_worse_than_shear(push, end):
    loads = [top_load("permanent", 80), top_load("wind", h=push)]
    text = words(drawn(project(shear_wall(length=1500, loads=loads, wind_reverses=False))))
    # 1.5 × 8 × 2.6
    for label in ("for overturning: EQU", "Mdst = 31.2 kNm", "Mstb = ", f"about the {end} end"):
        assert label in text
    assert "No compressed length" not in text


def test_the_forces_at_the_top_stand_clear_of_the_horizontal_arrow():
    svg = drawn(project(shear_wall(loads=[top_load("permanent", 300), top_load("wind", h=30)])))
    assert "at the top, for shear" in words(svg)
    wall_top = min(y for _, y in next(points(e) for e in svg if e.get("fill") == "#f1f1f1"))
    N = max((e for e in svg if e.text == "N"), key=lambda e: float(e.get("y")))
    assert float(N.get("y")) - float(N.get("font-size")) > wall_top


def test_a_load_of_nothing_is_not_listed():
    text = words(drawn(project(shear_wall(loads=[top_load("permanent", 0), top_load("permanent", 50)]))))
    assert "G2: N = 50 kN" in text and "G1" not in text
