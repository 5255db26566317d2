import math

import pytest

from tests.calcs.members.bearings_and_columns import PADSTONE, bearing, column, column_case, neighbour
from tests.reports.test_drawings import drawn, points, words
from tests.support import project


def test_a_bearing_shows_its_sizes_its_load_and_what_lies_beside_it():
    text = words(drawn(project(bearing(eccentricity_mm=20, padstone=PADSTONE, neighbours=[neighbour(1800, 9)]))))
    for label in ("lefm = 1701", "hc = 2600", "lb = 200", "wb = 150", "e = 20", "60 kN", "No. 1", "Padstone 450"):
        assert label in text


def test_the_spread_is_drawn_at_sixty_degrees_and_stops_at_the_end():
    svg = drawn(project(bearing(end_distance_mm=300)))
    wall, cone = (next(points(e) for e in svg if e.get("fill") == fill) for fill in ("#f1f1f1", "#cfcfcf"))
    (x_top, y_top), (x_foot, y_foot) = cone[3:5]
    assert math.degrees(math.atan2(y_foot - y_top, x_foot - x_top)) == pytest.approx(60, abs=0.1)
    assert cone[0] == pytest.approx((wall[0][0], (wall[0][1] + wall[2][1]) / 2), abs=0.02)


def test_a_columns_load_is_drawn_where_its_moments_put_it():
    svg = drawn(project(column(column_case(100, m_top_t_knm=3, m_top_b_knm=-9))))
    (left, top), _, (right, bottom), _ = [points(e) for e in svg if e.get("stroke-width") == "0.40" and e.get("d")][-1]
    dot = next(e for e in svg if e.tag.endswith("circle"))
    place = (float(dot.get("cx")) - left) / (right - left), (bottom - float(dot.get("cy"))) / (bottom - top)
    assert place == pytest.approx((0.5 + 30 / 300, 0.5 - 90 / 450), abs=0.002)
    assert all(label in words(svg) for label in ("t = 300", "b = 450", "h = 3000", "NEd = 100 kN", "et = 30"))
