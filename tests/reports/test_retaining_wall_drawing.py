import pytest

from tests.calcs.members.retaining_walls import footing, reinforced_stem, retaining_wall, wet_soil
from tests.reports.test_drawings import drawn, points, words
from tests.support import DK, project


def test_sizes_and_pressures_are_labelled():
    text = words(drawn(project(reinforced_stem(soil=wet_soil(), surcharge_kn_m2=6, footing=footing()))))
    for label in (
        "h = 2000",
        "t = 300",
        "d = 200",
        "hw = 1000",
        "300 + 300 + 500",
        "9.333Earth",
        "2Surcharge",
        "10Water",
    ):
        assert label in text


def test_no_pressure_is_drawn_until_it_is_known():
    assert "wait for the soil" in words(drawn(project(retaining_wall(), basis=DK)))


@pytest.mark.parametrize(("h", "t"), [(12000, 90), (200, 6000)])
def test_any_proportions_stay_on_the_paper(h, t):
    svg = drawn(project(retaining_wall(h, t, soil=wet_soil(h), surcharge_kn_m2=200, footing=footing())))
    _, _, width, height = map(float, svg.get("viewBox").split())
    assert all(0 <= x <= width and 0 <= y <= height for element in svg for x, y in points(element))
