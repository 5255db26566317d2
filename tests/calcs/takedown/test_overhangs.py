"""A wall that is longer than the one under it, against statics."""

import pytest
from pytest import approx

from calcs.project import read_project
from calcs.takedown.loading import loading_of
from tests.calcs.takedown.linked import confined, linked, panel, post, result_of, shear, source
from tests.calcs.takedown.uneven import (
    HELD,
    MONO,
    TAN_30,
    WINDOW,
    force,
    least_and_most,
    loading,
)
from tests.support import load, opening, refusal, words


def test_a_wall_that_overhangs_keeps_its_moment():
    def under(x):
        upper = panel("U", 1, source("P", **x), length_mm=6000)
        return post("P", 2, loads=force(120)), upper, panel("W", 0, "U", length_mm=2000)

    assert "past the end" in loading("W", *under({"position_mm": 2800})).stopped.reason
    assert "P needs its position_mm" in loading("W", *under({})).stopped.reason
    assert least_and_most("W", *under({"position_mm": 300}))[1] == approx(36 + 129.6 / 2 * 1.9)


def test_an_end_pier_bears_only_where_it_stands_on_the_wall():
    def under(length):
        upper = panel("U", 1, length_mm=5000, openings=[opening(1500, 0, 2000, 2100)], loads=[load("permanent", 80)])
        return upper, panel("W", 0, "U", length_mm=length)

    assert least_and_most("W", *under(4000))[1] == approx(443.2 / 2)
    assert "Pier 1 of U stands past the end" in loading("W", *under(1800)).stopped.reason


@pytest.mark.parametrize(("length", "x"), [(5000, 500), (4100, -50)])
def test_a_longer_wall_can_be_flush_at_one_end(length, x):
    upper, mean = panel("U", 1, length_mm=length), 12 * length / 4000
    found = least_and_most("W", upper, panel("W", 0, source("U", position_mm=x)))
    assert found == approx((mean * (1 - 6 * abs(x) / 4000), mean * (1 + 6 * abs(x) / 4000)))
    assert "overhangs each end alike" in words(result_of(linked(upper, panel("W", 0, "U")), "W"))
    assert "past the end of U" in refusal(linked(upper, panel("W", 0, source("U", position_mm=2 * x))))[0]


@pytest.mark.parametrize("changes", [{"openings": WINDOW}, MONO, {"from_above": [source("P")]}])
def test_a_small_overhang_changes_little(changes):
    def under(length):
        members = post("P", 2), panel("U", 1, **changes | {"length_mm": length}), panel("W", 0, "U")
        return least_and_most("W", *members)

    assert under(4100) == approx(under(4000), rel=0.05)


def test_a_small_overhang_is_no_part_of_a_patch():
    def under(x, length):
        upper = panel("U", 1, source("P", position_mm=x), length_mm=length + 380)
        return post("P", 2, loads=force(150)), upper, panel("W", 0, "U", length_mm=length)

    assert least_and_most("W", *under(1700, 4000))[1] == approx(12 * 4.38 / 4 + 159.6 / (0.4 + 3 * TAN_30 - 0.19))
    assert "past the end" in loading("W", *under(505, 1000)).stopped.reason


def test_a_pier_does_not_spread_under_a_window_that_stands_on_nothing():
    holes = [opening(0, 900, 1000, 1200), opening(1500, 0, 3000, 2100), opening(5000, 900, 1000, 1200)]
    upper = panel("U", 1, length_mm=6000, openings=holes, loads=[load("snow", 35)], **HELD)
    rows = loading("W", upper, panel("W", 0, "U")).member.loads
    assert sum(row.vertical_kn_m for row in rows if row.action == "snow") == approx(35 * 6 / (2 * 0.5))


@pytest.mark.parametrize("build", [shear, confined])
def test_a_shear_wall_takes_the_lever_of_an_overhang_on_the_piers(build):
    """The piers bear on 600 and 1400 mm, centred 2300 and 5300 mm from the upper wall's left end."""
    upper = panel("U", 1, length_mm=6000, openings=[opening(2600, 0, 2000, 2100)], loads=[load("snow", 40)])
    rows = loading("W", upper, build("W", 0, source("U", position_mm=-1000), length_mm=4000)).member.loads
    snow = next(row for row in rows if row.action == "snow")
    assert snow.vertical_kn / snow.traits.spread >= 240 * (5300 - 3000) / 3000 / 600


def test_a_share_with_openings_cannot_overhang():
    def under(length):
        upper = panel("U", 1, length_mm=10000, openings=[opening(x, 0, 2000, 2100) for x in (1500, 6500)])
        return loading("W", upper, panel("W", 0, source("U", share=0.5), length_mm=length)).stopped

    assert "Make U one wall for each member" in under(4000).reason
    assert under(4990) is None


@pytest.mark.parametrize(("length", "x"), [(4000, 0), (4010, -5), (4100, -50)])
def test_a_pier_takes_the_patch_over_it_whatever_the_overhang_two_walls_up(length, x):
    """The end pier carries 950 mm, and the post stands 300 mm from that end."""
    upper = panel("U", 2, source("P", position_mm=length / 2 - 300), length_mm=length)
    above = post("P", 3, loads=force(170)), upper, panel("V", 1, source("U", position_mm=x))
    project = read_project(linked(*above, panel("W", 0, "V", openings=[opening(2600, 0, 900, 2100)]), storeys=4))
    rows = loading_of(project.members[-1], project.context).member.loads
    assert sum(row.vertical_kn_m for row in rows) * 0.95 == approx(179.6 + 24 * 0.95, rel=0.02)


@pytest.mark.parametrize("x", [0, 1, 100])
def test_the_peak_under_a_flush_overhang_does_not_ease_in_the_next_wall(x):
    """244 kN and 14.4 kN stand at least 100 mm off the centre of a metre."""
    upper = panel("U", 2, source("P", position_mm=x), length_mm=1200)
    above = panel("P", 3, length_mm=1000, loads=[load("permanent", 232)]), upper
    below = panel("V", 1, source("U", position_mm=100), length_mm=1000), panel("W", 0, "V", length_mm=1000)
    project = read_project(linked(*above, *below, storeys=4))
    rows = loading_of(project.members[-1], project.context).member.loads
    assert sum(row.vertical_kn_m for row in rows) == approx(258.4 * 1.6 + 12)
