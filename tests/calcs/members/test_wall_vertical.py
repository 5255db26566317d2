"""Expected values are the clauses written out again in plain arithmetic."""

import math

import pytest

from tests.support import BRICK_FD, check, design_case, load, reason, value, wall, words

approx = pytest.approx


def opening(x, width, height):
    return {"x_mm": x, "y_mm": 0, "width_mm": width, "height_mm": height}


def rho_3(rho_2, h, length):
    return rho_2 / (1 + (rho_2 * h / (3 * length)) ** 2)


def rho_4(rho_2, h, length):
    return rho_2 / (1 + (rho_2 * h / length) ** 2)


LARGE_WALLS = {"thickness_mm": 60, "length_mm": 540}


@pytest.mark.parametrize(
    ("changes", "rho"),
    [
        ({}, 0.75),
        ({"floors": "timber"}, 1),
        ({"design_loads": [design_case(100, 5)]}, 0.75),
        ({"design_loads": [design_case(100, -5.01)]}, 1),
        ({"height_factor": 1.5}, 1.5),
        ({"stiffened_edges": 1, "length": 2000}, rho_3(0.75, 2700, 2000)),
        ({"stiffened_edges": 1, "length": 700}, 1.5 * 700 / 2700),
        ({"stiffened_edges": 1, "length": 400}, 0.3),
        ({"stiffened_edges": 1, "length": 3000}, 0.75),
        ({"stiffened_edges": 2, "floors": "timber"}, rho_4(1, 2700, 4000)),
        ({"stiffened_edges": 2, "length": 2000}, 0.5 * 2000 / 2700),
        ({"stiffened_edges": 2, "length": 6000}, 0.75),
        ({"stiffened_edges": 2, "stiffening_walls": LARGE_WALLS}, rho_4(0.75, 2700, 4000)),
        ({"stiffened_edges": 2, "stiffening_walls": LARGE_WALLS | {"thickness_mm": 59}}, 0.75),
        ({"stiffened_edges": 2, "stiffening_walls": LARGE_WALLS | {"length_mm": 539}}, 0.75),
        ({"stiffened_edges": 2, "stiffening_walls": LARGE_WALLS | {"beyond_openings_mm": 539}}, 0.75),
        ({"stiffened_edges": 2, "openings": [opening(500, 1000, 675)]}, rho_4(0.75, 2700, 4000)),
        ({"stiffened_edges": 2, "openings": [opening(500, 1000, 676)]}, rho_3(0.75, 2700, 2500)),
        ({"stiffened_edges": 2, "openings": [opening(2000, 1001, 300)]}, rho_3(0.75, 2700, 2000)),
        ({"stiffened_edges": 2, "openings": [opening(500, 900, 2100), opening(2500, 900, 2100)]}, 0.75),
        ({"stiffened_edges": 1, "length": 2000, "openings": [opening(500, 900, 2100)]}, 0.75),
    ],
)
def test_effective_height(changes, rho):
    assert value(check(wall(200, 2700, **changes)), "slenderness.h_ef") == approx(rho * 2700)


def test_each_combination_has_the_effective_height_of_its_own_eccentricity():
    result = check(wall(design_loads=[design_case(500, name="heavy"), design_case(10, 0.6, name="eccentric")]))
    assert (result.check("slenderness").combination, value(result, "slenderness.h_ef")) == ("eccentric", 2700)
    assert (result.check("vertical_mid").combination, value(result, "vertical_mid.h_ef")) == ("heavy", 2025)


def test_mid_height_with_creep_follows_annex_g():
    e_m = 0.5 / 50 * 1000 + 2700 / 450
    e_mk = e_m + 0.002 * 1.5 * 18 * math.sqrt(150 * e_m)
    u = (18 * math.sqrt(1 / 1000) - 0.063) / (0.73 - 1.17 * e_mk / 150)
    result = check(wall(150, floors="timber", design_loads=[design_case(50, 1, 0.5)]))
    assert value(result, "vertical_mid.N_Rd") == approx((1 - 2 * e_mk / 150) * math.exp(-(u**2) / 2) * 150 * BRICK_FD)


def test_creep_starts_above_the_limiting_slenderness():
    assert "Creep may be neglected" in words(check(wall(180, floors="timber")))
    assert "Creep must be allowed for" in words(check(wall(179, floors="timber")))


def test_slenderness_of_exactly_27_passes():
    assert value(check(wall(100, 2700, floors="timber")), "slenderness.status") == "pass"
    assert value(check(wall(100, 2701, floors="timber")), "slenderness.status") == "fail"


def test_a_wall_under_the_least_area_fails():
    assert check(wall(200, 1000, 200)).status == "pass"
    assert value(check(wall(199, 1000, 200)), "least_area.status") == "fail"


def test_self_weight_grows_down_the_wall():
    result = check(wall(loads=[load("permanent", 100)]))
    weight = 18 * 0.2 * 2.7
    found = [value(result, f"vertical_{level}.N_Ed") for level in ("top", "mid", "bottom")]
    assert found == approx([135, 1.35 * (100 + weight / 2), 1.35 * (100 + weight)])


def test_net_uplift_fails_with_the_weights_favourable():
    result = check(wall(loads=[load("permanent", 10), load("wind", -7)]))
    assert (result.status, result.utilisation) == ("fail", None)
    assert result.check("vertical_top").combination == "1.0 G + 1.5 W"
    assert "uplift" in reason(result, "vertical_top")


def test_a_moment_with_no_load_to_hold_it_fails():
    assert check(wall(design_loads=[design_case(0, m_mid=0.5)])).status == "fail"


def test_stiffened_edges_never_turn_a_larger_height_factor_into_a_shorter_wall():
    assert value(check(wall(100, 3300, 2900, stiffened_edges=2, height_factor=2)), "h_ef") == 6600


def test_a_load_that_vanishes_on_its_way_down_is_not_passed():
    result = check(wall(design_loads=[design_case(100, n_mid_kn_m=0)]))
    assert "n_mid_kn_m" in reason(result, "vertical_mid")


def test_a_moment_left_out_at_mid_height_is_the_mean_of_the_ends():
    case = design_case(100, 3, m_bottom=-1)
    del case["m_mid_knm_m"]
    assert value(check(wall(design_loads=[case])), "vertical_mid.M_Ed") == 1
