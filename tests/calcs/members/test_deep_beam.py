import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.calcs.members.special_members import BRICK, CRACK_STEEL, LINTEL, bars, deep_beam
from tests.support import assert_working_adds_up, check, project, refusal, value

L_EF, Z = 3450, 0.4 * 2400 + 0.2 * 3450
D = 1.3 * Z


def test_a_beam_with_bars():
    result = check(deep_beam(), BRICK)
    M_Ed = 50 * 3.45**2 / 8
    u = (L_EF / 200 * math.sqrt(1 / 1000) - 0.063) / (0.73 - 1.17 * (e := _e_mk()) / 200)
    expected = {
        "l_ef": L_EF,
        "z": Z,
        "bending.M_Ed": M_Ed,
        "bending.M_Rd": 2 * math.pi * 36 * 500 / 1.15 * Z / 1e6,
        "shear.V_Ed": 75,
        "shear.V_Rd": 0.3 * 200 * D / 1e3,
        "bearing.utilisation": 50 * 3600 / 2 / (300 * 200 * 5),
        "buckling.N_Ed": M_Ed / Z * 1e3,
        "buckling.N_Rd": (1 - e / 100) * math.exp(-(u**2) / 2) * 200 * 0.6 * Z * 2 / 1e3,
    }
    assert {key: value(result, key) for key in expected} == approx(expected)
    assert result.status == "pass"


def _e_mk():
    return max(L_EF / 450 + 0.002 * 1.5 * L_EF / 200 * math.sqrt(200 * L_EF / 450), 10)


@pytest.mark.parametrize(("group", "factor"), [(1, 0.4), (2, 0.3)])
def test_much_steel_meets_the_compression_limit(group, factor):
    result = check(deep_beam(bars=bars(6, 25)), BRICK | {"group": group})
    assert value(result, "bending.M_Rd") == approx(factor * 2 * 200 * D**2 / 1e6)


def test_the_lever_arm_and_depth_have_their_limits():
    assert value(check(deep_beam(height_mm=6000), BRICK), "z") == approx(0.7 * L_EF)
    assert value(check(deep_beam(height_mm=1725), BRICK), "d") == 1650


def test_a_high_tie_leaves_a_shorter_lever_arm():
    # With the z of (6.30), 1380 mm, the tie would give 339 kNm and the limit 325: both over the 298 that acts.
    result = check(deep_beam(200, height_mm=1725, tie_height_mm=300, bars=bars(5), top_restrained=True), BRICK)
    F = 5 * math.pi * 36 * 500 / 1.15
    assert value(result, "bending.M_Rd") == approx(F * (1425 - F / (2 * 200 * 2)) / 1e6)
    assert value(result, "bending.status") == "fail"
    assert_working_adds_up(result)
    heavy = check(deep_beam(height_mm=1725, tie_height_mm=300, bars=bars(6, 25)), BRICK)
    assert value(heavy, "bending.M_Rd") == approx(0.4 * 2 * 200 * 1425**2 / 1e6)


def test_a_shallow_wall_has_no_resistance_worked_out():
    result = check(deep_beam(height_mm=1720), BRICK)
    assert {value(result, f"{name}.status") for name in ("proportions", "bending", "shear")} == {"incomplete"}


def test_a_lintel_brings_its_declared_values_and_width():
    result = check(deep_beam(lintel=LINTEL), BRICK)
    assert value(result, "bending.M_Rd") == approx(40 * Z / 1e3)
    assert value(result, "shear.V_Rd") == approx(70)
    assert value(result, "bearing.N_Rdc") == approx(300 * 150 * 5 / 1e3)
    short = deep_beam(lintel=LINTEL | {"least_bearing_mm": 80}, bearing_length_mm=95)
    assert value(check(short, BRICK), "least_bearing.utilisation") == approx(100 / 95)


def test_characteristic_loads_take_the_self_weight():
    loads = [{"action": "permanent", "vertical_kn_m": 10}, {"action": "snow", "vertical_kn_m": 4}]
    assert value(check(deep_beam(loads=loads), BRICK), "bending.w_Ed") == approx(1.35 * (10 + 18 * 0.2 * 2.4) + 6)


@pytest.mark.parametrize(
    ("changes", "name", "status"),
    [
        ({"w": -1}, "bending", "fail"),
        ({"anchorage": None}, "anchorage", "incomplete"),
        ({"crack_steel": None}, "crack_steel", "incomplete"),
        ({"crack_steel": CRACK_STEEL | {"height_mm": 1070}}, "crack_steel", "fail"),
        ({"crack_steel": CRACK_STEEL | {"area_mm2": 13}}, "crack_steel", "fail"),
        ({"thickness_mm": 125}, "slenderness", "fail"),
    ],
)
def test_what_does_not_pass(changes, name, status):
    assert value(check(deep_beam(**changes), BRICK), f"{name}.status") == status


def test_a_beam_has_exactly_one_tie():
    assert "not both" in refusal(project(deep_beam() | {"lintel": LINTEL}, BRICK))[0]
    assert "no tie" in refusal(project(deep_beam(lintel=None), BRICK))[0]


@settings(max_examples=15, deadline=None)
@given(st.integers(-50, 400), st.integers(1200, 6000))
def test_uplift_never_passes_and_the_working_adds_up(w, height):
    result = check(deep_beam(w, height_mm=height), BRICK)
    assert_working_adds_up(result)
    assert w >= 0 or result.status != "pass"
