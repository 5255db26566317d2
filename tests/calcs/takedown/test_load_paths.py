"""Loads that are not even along a member or across it, against statics or the same load entered directly."""

import pytest
from pytest import approx

from calcs.project import read_project
from calcs.takedown.loading import loading_of
from tests.calcs.members import reinforced_walls
from tests.calcs.takedown.linked import (
    confined,
    deck,
    footings,
    linked,
    lintel,
    panel,
    post,
    reinforced,
    result_of,
    seat,
    shear,
    source,
)
from tests.calcs.takedown.networks import CAVITY
from tests.calcs.takedown.uneven import (
    DOOR,
    DOORS,
    GABLE,
    MONO,
    TAN_30,
    WINDOW,
    force,
    least_and_most,
    loading,
    steps_of,
)
from tests.support import load, opening, reason, value, words


def bearing(level, left, **changes):
    """100 kN on 200 mm, at the top of a wall 4 m long."""
    sizes = {"height_mm": 3000, "wall_length_mm": 4000, "end_distance_mm": left, "bearing_length_mm": 200}
    return seat("S", level, loads=force(100), **sizes | changes)


def reactions(*members):
    """Less the beam's own weight."""
    return [x.loads["permanent"] - 3 for x in footings(linked(*members)).footings if x.end]


def test_a_pier_takes_all_of_a_bearing_that_stands_over_it():
    result = result_of(linked(bearing(0, 1900), panel("W", 0, "S", openings=DOORS)), "W")
    assert value(result, "vertical_top.N_Ed") * 0.5 >= 1.35 * 100


def test_a_lintels_end_takes_the_bearing_over_it():
    door = [opening(1400, 0, 1200, 2600, bearing_mm=150)]
    result = result_of(linked(bearing(0, 1400), panel("W", 0, "S", openings=door)), "W")
    assert value(result, "lintel1.N_Edc") >= 1.35 * 100 * 1100 / 1200


@pytest.mark.parametrize(
    ("changes", "spread"),
    [
        ({"left": 1000}, 200 + 3000 * TAN_30),
        ({"left": 1800}, 200 + 1500 * TAN_30 + 350),
        ({"left": 2900}, 200 + 2 * 900 * TAN_30),
        ({"left": 2300, "height_mm": 2100}, 200 + 1050 * TAN_30),
        ({"left": 1000, "wall_length_mm": 2500}, 200 + 2 * 900 * TAN_30),
    ],
    ids=["clear", "to the lintel", "over it", "at the jamb", "anywhere"],
)
def test_a_bearing_spreads_as_far_as_an_opening_lets_it(changes, spread):
    _, most = least_and_most("W", bearing(0, **changes), panel("W", 0, "S", openings=WINDOW))
    assert most == approx(100_000 / spread)


def test_a_bearings_own_check_stops_at_the_opening_too():
    host = panel("W", 0, "S", openings=[opening(2500, 0, 1000, 2700)])
    beside = result_of(linked(bearing(0, 2200), host), "S")
    entered = result_of(linked(bearing(0, 2200, wall_length_mm=2500)), "S")
    for check in ("bearing", "vertical_mid"):
        assert value(beside, f"{check}.utilisation") == approx(value(entered, f"{check}.utilisation"))
    long_padstone = bearing(0, 2900, padstone={"length_mm": 900, "height_mm": 200, "width_mm": 200})
    assert "Give the wall_length_mm" in loading("S", long_padstone, host).stopped.reason


@pytest.mark.parametrize(("below", "width"), [({"openings": DOORS}, 1.1), ({}, 0.5)])
def test_a_patch_comes_down_a_pier_whole(below, width):
    upper = panel("U", 1, source("P", position_mm=0), openings=DOORS)
    _, most = least_and_most("W", post("P", 2, loads=force(200)), upper, panel("W", 0, "U", **below))
    assert most * width >= 209.6


@pytest.mark.parametrize("build", [panel, post, lintel])
def test_a_share_does_not_divide_a_patch(build):
    members = bearing(2, 3900, wall_length_mm=8000), panel("U", 2, "S", length_mm=8000)
    stopped = loading("X", *members, build("X", 1, source("U", share=0.375))).stopped
    assert "The load from S is not even along U" in stopped.reason


def test_a_share_does_not_divide_a_gable_or_a_patch_that_has_spread_from_one_end():
    half = panel("X", 0, source("U", share=0.5))
    assert "not even along U" in loading("X", panel("U", 1, **GABLE), half).stopped.reason
    upper = panel("U", 1, source("P", position_mm=700), length_mm=2000)
    assert "not even along U" in loading("X", post("P", 2), upper, half).stopped.reason


@pytest.mark.parametrize("build", [panel, shear])
def test_a_share_does_not_divide_a_load_that_is_off_centre(build):
    def half_under(x):
        upper = shear("U", 1, length_mm=6000, loads=[force(200)[0] | {"position_mm": x}])
        return loading("X", upper, build("X", 0, source("U", share=0.5), length_mm=3000)).stopped

    assert "a share cannot divide it" in half_under(1300).reason
    assert half_under(0) is None


def test_openings_excuse_only_the_weight_that_they_put_off_centre():
    def half_under(top):
        upper = panel("U", 1, "T", openings=[opening(1850, 900, 300, 300)])
        return loading("X", top, upper, panel("X", 0, source("U", share=0.5), length_mm=2000)).stopped

    assert "a share cannot divide it" in half_under(shear("T", 2, loads=[force(400)[0] | {"position_mm": 500}])).reason
    assert half_under(panel("T", 2, openings=[opening(500, 900, 600, 600)])) is None


def test_a_wall_with_openings_can_be_shared():
    upper = panel("U", 1, openings=[opening(1500, 0, 1000, 2000)])
    _, most = least_and_most("X", upper, panel("X", 0, source("U", share=0.5), length_mm=2000))
    assert most == approx(20 / 1.5)


def test_the_leaves_of_a_cavity_wall_stand_flush_with_a_column():
    upper = panel("U", 1, length_mm=1000, **CAVITY)
    rows = loading("C", upper, post("C", 0, "U")).member.loads
    assert [(row.vertical_kn, row.eccentricity_t_mm) for row in rows] == [approx((12, 100)), approx((6, -150))]
    column = reinforced_walls.column(thickness_mm=400, height_mm=3000)
    column |= {"ref": "C", "storey": "L0", "from_above": [source("U")], "design_loads": [], "loads": []}
    assert [row.eccentricity_mm for row in loading("C", upper, column).member.loads] == approx([100, -150])


def test_a_cavity_wall_stops_a_bearing_and_twists_a_beam():
    upper = panel("U", 1, length_mm=3000, **CAVITY)
    assert "eccentricity_mm" in loading("S", upper, seat("S", 0, "U")).stopped.reason
    assert "torsion" in words(result_of(linked(upper, lintel("L", 0, "U")), "L"))


@pytest.mark.parametrize("H", [40, -40])
@pytest.mark.parametrize("heights", [(3000, 3000, 2500), (2500, 3000, 3000), (2700, 2400, 2600), (3000, 2000, 3000)])
def test_a_horizontal_force_keeps_its_height_above_each_base(H, heights):
    top, middle, lowest = heights
    push = [{"action": "permanent", "horizontal_kn": H, "moment_knm": 50}]
    above = shear("U", 2, height_mm=top, loads=push), shear("V", 1, "U", height_mm=middle)
    rows = loading("W", *above, shear("W", 0, "V", height_mm=lowest)).member.loads
    at_the_base = sum(row.moment_knm + row.horizontal_kn * lowest / 1000 for row in rows)
    assert at_the_base == approx(50 + H * (6 + top / 1000))


@pytest.mark.parametrize(("build", "level"), [(shear, 1), (confined, 1), (reinforced, 1), (shear, 2)])
def test_each_kind_of_shear_wall_has_the_floor_zone_in_its_lever(build, level):
    upper = shear("U", level, loads=[{"action": "wind", "horizontal_kn": 40}])
    lower = build("W", 0, "U")
    lower["height_mm"] -= 500
    row = next(row for row in loading("W", upper, lower).member.loads if row.action == "wind")
    assert (row.in_plane_knm if build is reinforced else row.moment_knm) == approx(40 * (3 * level + 0.5))


@pytest.mark.parametrize(
    ("shape", "left", "right"),
    [(GABLE, 9, 9), (MONO, 6, 12), (DOOR, 18 - 11.52 * 0.7, 18 - 11.52 * 0.3)],
)
def test_a_beam_takes_a_walls_weight_where_it_is(shape, left, right):
    members = panel("U", 1, **shape), lintel("L", 0, "U")
    assert reactions(*members) == approx([left, right])
    assert least_and_most("L", *members, field="line_kn_m")[1] * 1.5 >= right


def test_a_gable_bends_a_beam_by_at_least_a_sixth_of_its_weight_times_the_span():
    result = result_of(linked(panel("U", 1, **GABLE), lintel("L", 0, "U")), "L")
    assert value(result, "bending.M_Ed") >= 1.35 * (18 * 3 / 6 + 6 * 3 / 8)


def test_a_beam_is_not_held_down_by_more_than_a_wall_weighs():
    least, _ = least_and_most("L", panel("U", 1, **DOOR), lintel("L", 0, "U"), field="line_kn_m")
    assert least * 3 <= 36 - 11.52


@pytest.mark.parametrize(
    ("slope", "least"), [(GABLE, 0), (MONO | {"sloping_top": {"left_mm": 2000, "right_mm": 3000}}, 8)]
)
def test_walls_under_a_slope_take_the_weight_of_its_greatest_and_least_heights(slope, least):
    members = panel("U", 2, **slope), panel("V", 1, "U", length_mm=3000), panel("W", 0, "V", length_mm=3000)
    assert least_and_most("V", *members) == approx((least, 12))
    assert least_and_most("W", *members) == approx((least + 12, 24))


def test_a_wall_off_its_centre_stops_a_column_and_turns_a_shear_wall():
    upper = panel("U", 1, **MONO)
    assert "off its centre" in loading("C", upper, post("C", 0, "U")).stopped.reason
    rows = loading("W", upper, shear("W", 0, "U", length_mm=3000)).member.loads
    assert sum(row.moment_knm for row in rows) == approx(18 * 0.5)


def test_a_wall_on_most_of_a_span_needs_its_position_and_is_a_line_load():
    upper = panel("U", 1, length_mm=2700, loads=[load("permanent", 20)])
    assert "Give its position_mm" in reason(result_of(linked(upper, lintel("L", 0, "U")), "L"), "take_down")
    placed = upper, lintel("L", 0, source("U", position_mm=150))
    assert reactions(*placed) == approx([0.45 * 86.4, 0.55 * 86.4])
    assert least_and_most("L", *placed, field="line_kn_m")[1] == approx(32)


def test_a_short_wall_on_a_beam_acts_at_the_centre_of_its_weight():
    upper = panel("U", 1, **MONO | {"length_mm": 1500})
    assert reactions(upper, lintel("L", 0, source("U", position_mm=500))) == approx([9 * 0.25, 9 * 0.75])


def test_a_beam_takes_a_patch_through_a_wall_by_the_lever_rule():
    members = post("P", 2, loads=force(200)), panel("U", 1, source("P", position_mm=1300), length_mm=3000)
    members += (lintel("L", 0, "U"),)
    assert reactions(*members) == approx([18 + 209.6 * 0.2 / 3, 18 + 209.6 * 2.8 / 3])
    assert least_and_most("L", *members, field="line_kn_m")[1] * 1.5 >= (18 + 209.6 * 2.8 / 3) * (1 - 1e-9)


def test_a_patch_on_a_slope_widens_only_in_the_least_height():
    slope = MONO | {"sloping_top": {"left_mm": 600, "right_mm": 3000}}
    members = post("P", 2, loads=force(200)), panel("U", 1, source("P", position_mm=-1300), **slope)
    _, most = least_and_most("W", *members, panel("W", 0, "U", length_mm=3000))
    assert most == approx(209.6 / (0.4 + 0.6 * TAN_30) + 12)


@pytest.mark.parametrize(("left", "is_refused"), [(400, True), (1400, False)])
def test_a_bearing_is_no_higher_than_the_slope_where_it_stands(left, is_refused):
    purlin = bearing(0, left, wall_length_mm=3000, height_mm=2000)
    stopped = loading("S", purlin, panel("U", 0, "S", **GABLE)).stopped
    assert bool(stopped and "height_mm must fit" in stopped.reason) == is_refused


def test_a_wall_past_one_end_of_a_span_stops_the_beam():
    members = panel("U", 1, length_mm=3000), lintel("L", 0, source("U", position_mm=1200))
    assert "runs past one end" in loading("L", *members).stopped.reason
    on_the_span = panel("U", 1, length_mm=3000), lintel("L", 0, source("U", share=0.6, position_mm=600))
    assert reactions(*on_the_span) == approx([21.6 * 0.3, 21.6 * 0.7])


def test_a_narrow_patch_does_not_squeeze_a_wide_one():
    short = panel("A", 2, length_mm=3000, loads=[load("permanent", 88)])
    upper = panel("U", 1, source("A", position_mm=0), source("P", position_mm=0), length_mm=8000)
    _, most = least_and_most("W", short, post("P", 2), upper, panel("W", 0, "U", length_mm=8000))
    assert most == approx(12 + 300 / (3 + 3 * TAN_30) + 9.6 / (0.4 + 3 * TAN_30))


def test_doors_that_are_staggered_gather_a_load_onto_one_pier_at_most():
    doors = [[opening(x, 0, 1000, 2000)] for x in (1000, 2000)]
    walls = [panel(f"U{i}", i, f"U{i + 1}", openings=doors[i % 2]) for i in range(1, 6)]
    top = panel("U6", 6, loads=[load("imposed", 10)])
    project = read_project(linked(top, *walls, panel("W", 0, "U1"), storeys=7))
    rows = loading_of(project.members[-1], project.context).member.loads
    assert sum(row.vertical_kn_m for row in rows if row.action == "imposed") == approx(40 / 1.0)


def test_a_wall_with_the_same_openings_gathers_a_patch_once():
    upper = panel("U", 1, source("P", position_mm=0), openings=DOORS)
    rows = loading("W", post("P", 2, loads=force(200)), upper, panel("W", 0, "U", openings=DOORS)).member.loads
    assert max(row.vertical_kn_m for row in rows) == approx(209.6 / 0.4)


def test_a_window_in_a_cavity_wall_leaves_the_eccentricity_of_its_leaves_on_a_shear_wall():
    """The leaves weigh 2 to 1 and stand at +100 and -150 mm, wherever along the wall they are."""
    upper = panel("U", 1, openings=WINDOW, **CAVITY)
    members = upper, shear("W", 0, "U", thickness_mm=400)
    assert loading("W", *members).member.eccentricity_mm == approx((2 * 100 - 150) / 3)
    assert steps_of(result_of(linked(*members), "W"))["e_u1"].result.value == approx((2 * 100 - 150) / 3)


def test_the_uneven_part_of_a_weight_does_not_centre_a_floor_beside_it():
    upper = panel("U", 1, **GABLE)
    lower = shear("W", 0, "U", length_mm=3000, top_floors=[deck()])
    assert loading("W", upper, lower).member.eccentricity_mm == approx(100 - 90 / 3)


@pytest.mark.parametrize(("x", "peak"), [(0, 25), (400, 40), (-600, 47.5)])
def test_a_wall_takes_the_peak_of_a_shear_walls_linear_stress(x, peak):
    upper = shear("U", 1, loads=[{"action": "snow", "vertical_kn": 100, "position_mm": x}])
    assert least_and_most("W", upper, panel("W", 0, "U"))[1] == approx(12 + peak)


def test_a_load_outside_a_shear_walls_middle_third_gives_no_tension():
    def under(**sizes):
        return shear("U", 1, loads=[{"action": "snow"} | sizes]), panel("W", 0, "U")

    assert least_and_most("W", *under(vertical_kn=100, position_mm=1000)) == approx((0, 12 + 2 * 100 / 3))
    assert "past the end" in loading("W", *under(vertical_kn=100, moment_knm=200)).stopped.reason
    assert "only a shear wall" in loading("W", *under(moment_knm=20)).stopped.reason


def test_a_window_off_centre_comes_down_through_a_shear_wall():
    members = panel("U", 2, openings=WINDOW), shear("V", 1, "U"), panel("W", 0, "V")
    assert result_of(linked(*members), "W").status == "pass"
    assert least_and_most("W", *members)[1] >= 24


def test_beams_can_share_a_wall_whose_opening_is_off_centre():
    upper = panel("U", 1, length_mm=6000, openings=[opening(500, 2000, 200, 200)])
    members = upper, lintel("L", 0, source("U", share=0.5)), lintel("M", 0, source("U", share=0.5))
    assert least_and_most("M", *members, field="line_kn_m")[1] == approx(4 * (3 - 0.02 / 5.4))


def test_the_sheet_works_the_face_and_the_spread():
    members = bearing(0, 1800), panel("W", 0, "S", openings=WINDOW)
    steps = steps_of(result_of(linked(*members), "W"))
    expected = {"A_face": 10.8, "x_G": -1200 / 10.8, "h_min": 2400, "h_max": 2800, "s_L": 1500 * TAN_30, "s_R": 350}
    assert {symbol: steps[symbol].result.value for symbol in expected} == approx(expected)
    assert all(steps[symbol].formula for symbol in expected)


def test_a_linear_stress_does_not_widen_in_the_next_wall():
    upper = shear("U", 2, loads=[{"action": "snow", "vertical_kn": 640, "position_mm": 600}])
    assert least_and_most("W", upper, panel("V", 1, "U"), panel("W", 0, "V")) == approx(
        (24 + 160 * 0.1, 24 + 160 * 1.9)
    )


@pytest.mark.parametrize(("place", "on_a_pier"), [({"position_mm": -1800}, 1), ({}, 1), ({"position_mm": 400}, 0.8)])
def test_a_pier_takes_a_patch_by_where_it_stands_two_walls_up(place, on_a_pier):
    """Each of the two piers carries 2 m. A linear stress at 400 mm off centre peaks at 1.6 times its mean."""
    above = post("P", 3, loads=force(170)), panel("U", 2, source("P", **place)), panel("V", 1, "U")
    project = read_project(linked(*above, panel("W", 0, "V", openings=[opening(500, 0, 3000, 2100)]), storeys=4))
    rows = loading_of(project.members[-1], project.context).member.loads
    assert sum(row.vertical_kn_m for row in rows) * 2 == approx(48 + on_a_pier * 179.6)


def test_a_bearing_cannot_stand_in_two_places():
    stopped = loading("W", bearing(0, 1900), panel("W", 0, source("S", position_mm=-1800))).stopped
    assert "runs past an end" in stopped.reason
    assert (
        loading("W", bearing(0, 100, wall_length_mm=2000), panel("W", 0, source("S", position_mm=-1800))).stopped
        is None
    )


def test_a_bearing_under_a_slope_needs_its_position():
    purlin = bearing(0, 400, wall_length_mm=2900)
    assert "give the bearing's position_mm" in loading("S", purlin, panel("U", 0, "S", **GABLE)).stopped.reason


def test_the_leaves_of_one_gable_do_not_centre_another():
    gables = panel("A", 2, **GABLE | CAVITY), panel("B", 2, **GABLE)
    upper = panel("U", 1, source("A", position_mm=-1500), source("B", position_mm=1500), length_mm=6000, **CAVITY)
    assert (
        loading("W", *gables, upper, shear("W", 0, "U", length_mm=6000, thickness_mm=400)).member.eccentricity_mm == 100
    )


def test_a_wall_that_is_all_opening_says_so():
    assert "no masonry" in loading("W", panel("W", 0, openings=[opening(0, 0, 4000, 3000)])).stopped.reason


@pytest.mark.parametrize("place", [{}, {"position_mm": 50}])
def test_a_storey_a_little_shorter_stays_nearly_even_on_piers(place):
    windows = {"length_mm": 8000, "openings": [opening(x, 900, 1000, 1200) for x in (1000, 3500, 6000)]}
    upper = panel("U", 2, length_mm=7900, loads=[load("snow", 10)])
    rows = loading(
        "W", upper, panel("V", 1, source("U", **place), **windows), panel("W", 0, "V", **windows)
    ).member.loads
    snow = [row.vertical_kn_m for row in rows if row.action == "snow"]
    assert (snow[0], sum(snow)) == approx((79 / 8 * (1 - 0.3 / 8), 79 / 8 * (1 + 0.3 / 8)))


@pytest.mark.parametrize(("size", "x"), [(100, 1500), (10, 1000), (10, -1800)])
def test_a_load_outside_the_middle_third_takes_from_the_least_of_the_others(size, x):
    """The shear wall has 108 kN at its centre, and the post weighs 9.6 kN."""
    upper = shear("U", 1, source("P", position_mm=x), loads=force(60))
    members = post("P", 2, loads=force(size)), upper, panel("W", 0, "U")
    relief = (size + 9.6) * (6 * abs(x) / 4000 - 1)
    least, _ = least_and_most("W", *members)
    assert least == approx(max(108 - 1.35 * relief, 0) / 4)
    assert least <= max(108 - relief, 0) / 4
    steps = steps_of(result_of(linked(*members), "W"))
    assert [step.result.value for symbol, step in steps.items() if symbol.endswith("_rest")] == approx([least / 27])


def test_an_uplift_outside_the_middle_third_stops_a_wall():
    upper = shear("U", 1, loads=[{"action": "wind", "vertical_kn": -20, "position_mm": 1800}])
    assert "uplift from outside the middle third" in loading("W", upper, panel("W", 0, "U")).stopped.reason


def test_short_thick_walls_rely_on_the_least_of_a_linear_stress():
    """114.4 kN and 7.5 kNm, on 1.2 m. The wall between adds 18 kN/m."""
    sizes = {"length_mm": 1200, "leaves": [{"material": "M", "thickness_mm": 300}]}
    upper = shear("U", 2, length_mm=1200, loads=[force(100)[0] | {"position_mm": 75}])
    members = upper, panel("V", 1, "U", **sizes), panel("W", 0, "V", **sizes)
    least = 114.4 / 1.2 - 6 * 7.5 / 1.2**2
    assert [least_and_most(ref, *members)[0] for ref in "VW"] == approx([least, least + 18])


def test_a_patch_that_could_be_at_the_very_end_goes_to_one_pier():
    above = lintel("P", 2), panel("U", 2, source("P", end="left")), panel("V", 1, "U")
    steps = steps_of(result_of(linked(*above, panel("W", 0, "V", openings=WINDOW)), "W"))
    assert [step.result.value for symbol, step in steps.items() if symbol.endswith("_pier") and "a" in symbol] == [1000]
    assert not [symbol for symbol in steps if symbol.endswith("_above")]
