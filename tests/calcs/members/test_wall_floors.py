"""Floors on a wall. Expected values are Annex C written out again, in kN and metres."""

import pytest

from tests.support import BRICK_FD, BRICK_FK, DK, check, design_case, floor, load, project, reason, refusal, value, wall

approx = pytest.approx

WALL = 4 * (BRICK_FK * 1e6) * 0.2**3 / 12 / 2.7
SLAB = 4 * 15000 / 4
STOREY = {"height_mm": 2700, "thickness_mm": 200}
ABOVE = [load("permanent", 150)]
W = 1.35 * 5 + 1.5 * 2


def slab(**changes):
    return floor(stiffness_knm2_m=15000) | changes


def framed(floors=None, loads=ABOVE, stress_block=None, **frame):
    return wall(loads=loads, top_floors=floors or [slab()], frame=frame, stress_block=stress_block)


def test_a_floor_loads_the_wall_at_a_third_of_its_bearing():
    result = check(wall(loads=[], top_floors=[floor(bearing=150)]))
    assert value(result, "vertical_top.N_Ed") == approx(W * 2)
    assert value(result, "vertical_top.M_Ed") == approx(W * 2 * 0.05)
    assert value(result, "floor_bearing1.utilisation") == approx(W * 2 / (150 * BRICK_FD))


def test_floors_from_both_sides_are_tried_with_one_side_empty():
    floors = [floor(bearing=90, imposed_kn_m2=30), floor(bearing=90, imposed_kn_m2=30, side="outer")]
    result = check(wall(loads=[], top_floors=floors, floors="timber"))
    assert result.check("vertical_top").combination == "1.0 G + 1.5 Qf1"
    assert value(result, "vertical_top.M_Ed") == approx(1.5 * 60 * 0.07)


@pytest.mark.parametrize(
    ("floors", "bearing", "h_ef"), [("concrete", 134, 2025), ("concrete", 133, 2700), ("timber", 134, 2700)]
)
def test_a_short_bearing_restrains_less(floors, bearing, h_ef):
    assert value(check(wall(floors=floors, loads=ABOVE, top_floors=[floor(bearing=bearing)])), "h_ef") == h_ef


@pytest.mark.parametrize(("floors", "t", "bearing"), [("timber", 200, 133), ("timber", 100, 84), ("concrete", 200, 84)])
def test_a_bearing_shorter_than_the_standard_covers_waits_for_the_height_factor(floors, t, bearing):
    result = check(wall(t, floors=floors, loads=ABOVE, top_floors=[floor(bearing=bearing)]))
    assert "height_factor" in reason(result, "vertical_mid")


def test_the_frame_shares_the_floors_moment_by_stiffness():
    result = check(framed(wall_above=STOREY, reduce_fixity=False))
    assert value(result, "vertical_top.M_Ed") == approx(WALL / (2 * WALL + SLAB) * W * 4**2 / 12)


def test_eta_reduces_it_and_stops_at_a_half():
    eta = 1 - SLAB / (2 * WALL) / 4
    assert value(check(framed(wall_above=STOREY)), "vertical_top.M_Ed") == approx(
        eta * WALL / (2 * WALL + SLAB) * W * 16 / 12
    )
    assert value(check(framed()), "eta_top") == 0.5


def test_a_pinned_far_end_raises_the_moment():
    result = check(framed([slab(far_end="pinned")], reduce_fixity=False))
    assert value(result, "vertical_top.M_Ed") == approx(WALL / (WALL + 0.75 * SLAB) * W * 4**2 / 8)


def test_a_floor_at_the_bottom_bends_the_wall_the_other_way():
    result = check(framed(bottom_floors=[slab()], wall_above=STOREY, wall_below=STOREY, reduce_fixity=False))
    share = WALL / (2 * WALL + SLAB)
    assert value(result, "vertical_bottom.M_Ed") == approx(-share * W * 16 / 12)


def test_a_large_eccentricity_fails_unless_it_is_taken_on_a_stress_block():
    roof = {"floors": [slab(span_mm=7000)], "loads": [], "reduce_fixity": False}
    assert value(check(framed(**roof)), "vertical_top.status") == "fail"
    result = check(framed(**roof, stress_block=True))
    N = W * 3.5
    assert value(result, "vertical_top.utilisation") == approx(N / (0.1 * 200 * BRICK_FD))
    assert value(result, "vertical_mid.M_Ed") == approx(N * (0.2 - N / BRICK_FD / 1000) / 2 / 2)


def test_a_load_that_stands_off_the_wall_is_not_excused_by_a_stress_block():
    assert check(framed(loads=[load("permanent", 40, 250)], stress_block=True)).status == "fail"


def test_a_partial_bearing_may_take_the_lesser_moment_of_c6():
    roof = {"floors": [slab(bearing_mm=150)], "loads": []}
    result = check(framed(**roof, partial_bearing=True))
    assert value(result, "vertical_top.M_Ed") == approx(W * 2 * 0.05 / 2)
    heavy = check(framed([slab(bearing_mm=150)], partial_bearing=True))
    assert value(heavy, "vertical_top.M_Ed") == approx(0.5 * WALL / (WALL + SLAB) * W * 16 / 12)
    assert value(heavy, "vertical_top.N_Rd") == approx(150 * BRICK_FD)


def test_annex_c_is_not_used_where_the_annex_or_the_floors_forbid_it():
    assert "does not apply under annex DK" in reason(check(framed(), basis=DK), "vertical_top")
    on_a_block = wall(stress_block=True, design_loads=[design_case(10, 2, 0)])
    assert "does not apply under annex DK" in reason(check(on_a_block, basis=DK), "vertical_top")
    assert "timber" in reason(check(framed() | {"floors": "timber"}), "vertical_top")


@pytest.mark.parametrize(
    ("member", "fault"),
    [
        (wall(top_floors=[floor()]), "top_floors): bring characteristic loads"),
        (wall(loads=[], top_floors=[floor(bearing=201)]), "bearing_mm): the bearings must fit"),
        (wall(loads=[], top_floors=[floor(bearing=90)] * 2), "top_floors[1].side): must differ"),
        (wall(loads=[], top_floors=[slab()]), "stiffness_knm2_m): applies only with frame"),
        (framed([floor()]), "stiffness_knm2_m): is required for the frame"),
        (framed(wall_below=STOREY), "wall_below): applies only with bottom_floors"),
        (wall(loads=ABOVE, frame={}), "frame): needs the floors"),
        (wall(loads=ABOVE, stress_block=True), "stress_block): applies only to moments from a frame"),
    ],
)
def test_floors_that_do_not_fit_are_refused(member, fault):
    (found,) = refusal(project(member))
    assert fault in found
