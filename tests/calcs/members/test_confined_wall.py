import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.calcs.members.special_members import BRICK, confined_wall, element, ring_beam
from tests.support import EN, assert_working_adds_up, check, value

PHI = 0.9 * math.exp(-(((2025 / 200 * math.sqrt(0.001) - 0.063) / (0.73 - 1.17 * 0.05)) ** 2) / 2)
Q = PHI * 200 * 5
"""The stress block's force for each millimetre, in N."""


def test_a_wall_whose_steel_yields():
    result = check(confined_wall(), BRICK)
    F_s = 4 * math.pi * 36 * 500 / 1.15
    a = (300e3 + F_s) / Q
    expected = {
        "vertical.N_Rd": Q * 4,
        "bending.M_Rd": (F_s * (3900 - a / 2) + 300e3 * (2000 - a / 2)) / 1e6,
        "shear.V_Rd": ((0.2 + 0.4 * 0.375) * 200 * 3600 + 2 * 200 * 200 * 0.39) / 1.7 / 1e3,
    }
    assert {key: value(result, key) for key in expected} == approx(expected)
    assert result.status == "pass"


def test_steel_adds_nothing_in_shear_or_past_the_compression_limit():
    heavy = check(confined_wall(n=0, columns=element(count=10, diameter=32)), BRICK)
    a = 0.8 * 3900 * 0.0035 / (0.0035 + 500 / 1.15 / 200000)
    assert value(heavy, "bending.M_Rd") == approx(Q * a * (3900 - a / 2) / 1e6)
    assert value(heavy, "shear.V_Rd") == approx((0.2 * 200 * 3600 + 80000 * 0.39) / 1700)


def test_the_block_depth_and_the_steels_modulus_come_from_the_annex():
    basis = EN | {"overrides": {"stress_block_depth": 0.7, "steel_modulus": 160000}}
    result = check(confined_wall(n=0, columns=element(count=10, diameter=32)), BRICK, basis=basis)
    a = 0.7 * 3900 * 0.0035 / (0.0035 + 500 / 1.15 / 160000)
    assert value(result, "bending.M_Rd") == approx(Q * a * (3900 - a / 2) / 1e6)
    assert value(result, "lambda_b") == 0.7
    assert_working_adds_up(result)


def test_under_a_great_load_the_masonry_alone_resists():
    assert value(check(confined_wall(n=2500), BRICK), "bending.M_Rd") == approx(2.5 * (4000 - 2.5e6 / Q) / 2)


def test_wind_is_reversed_onto_a_permanent_moment():
    loads = [{"action": "permanent", "vertical_kn": 100, "moment_knm": -40}, {"action": "wind", "horizontal_kn": 80}]
    result = check(confined_wall(loads=loads), BRICK)
    assert value(result, "bending.M_Ed") == approx(-40 - 1.5 * 80 * 2.9)
    assert value(result, "bending.N_Ed") == approx(100 + 18 * 0.2 * 4 * 2.9)


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"n": -200, "m": 0, "v": 0}, "bending"),
        ({"n": -10}, "shear"),
        ({"length_mm": 4210}, "confinement"),
        ({"height_mm": 3810}, "confinement"),
        ({"cast_after": False}, "confinement"),
        ({"toothed": False}, "confinement"),
        ({"toothed": False, "dowels": {"diameter_mm": 6, "spacing_mm": 310}}, "confinement"),
        ({"thickness_mm": 140}, "tie_columns"),
        ({"columns": element(size=140)}, "tie_columns"),
        ({"columns": element(diameter=10)}, "tie_columns"),
        ({"columns": element(stirrup=5)}, "tie_columns"),
        ({"beam": ring_beam(spacing=310)}, "ring_beam"),
        ({"beam": ring_beam(size=95)}, "ring_beam"),
        ({"beam": ring_beam(size=100, count=2, diameter=11)}, "ring_beam"),
    ],
)
def test_what_fails(changes, name):
    assert value(check(confined_wall(**changes), BRICK), f"{name}.status") == "fail"


@settings(max_examples=15, deadline=None)
@given(st.integers(-300, 4000), st.integers(1, 400), st.integers(1, 2000))
def test_signs_do_not_matter_and_the_working_adds_up(n, v, m):
    one, other = (check(confined_wall(n, sign * v, sign * m), BRICK) for sign in (1, -1))
    assert_working_adds_up(other)
    assert [each.verdict for each in one.checks] == [each.verdict for each in other.checks]
