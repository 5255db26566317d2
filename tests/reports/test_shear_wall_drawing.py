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
