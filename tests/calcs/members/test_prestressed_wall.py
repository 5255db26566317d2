import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.calcs.members.special_members import BRICK, LOSSES, TENDONS, prestressed_wall
from tests.support import EN, assert_working_adds_up, check, project, refusal, value

ELASTIC = 200000 / 8500 * 260 / (0.95 * 300)
FRICTION = 600 * (1 - math.exp(-0.2 * math.radians(2)))
P_0 = 0.4 * (600 - FRICTION - 40 - ELASTIC)
P_MIN = P_0 - 0.4 * (1.5 * ELASTIC + 40 + 18 + 20)
P_MAX = 0.4 * (600 + 20 + 60)
N_CR = math.pi**2 * 8500 / 2.5 * 0.95 * 300**3 / 12 / 3000**2


def in_service(P, N=20, M=5000):
    return (M + 5 * P + (P + N) * 3000 / 450) / (1 - (P + N) / N_CR)


def test_losses_and_stresses_in_service():
    result = check(prestressed_wall(), BRICK)
    expected = {
        "P_0": P_0,
        "P_min": P_MIN,
        "P_max": P_MAX,
        "tendon.utilisation": 680 / (0.7 * 1030),
        "transfer_tension.utilisation": in_service(P_MAX, 0, 0) / (P_MAX * 50),
        "service_tension.utilisation": in_service(P_MIN) / ((P_MIN + 20) * 50),
        "service_compression.sigma_c": ((P_MAX + 20) / 300 + in_service(P_MAX) / 15000) / 0.95,
        "service_compression.sigma_lim": 0.33 * 8.5,
        "transfer_compression.sigma_lim": 0.3 * 8.5,
    }
    assert {key: value(result, key) for key in expected} == approx(expected)
    assert result.status == "pass"


def test_the_ultimate_state():
    result, C, upper = check(prestressed_wall(), BRICK), 0.9 * P_MIN + 20, 1.2 * P_MAX + 20
    M = 8000 + 0.9 * P_MIN * 5 + C * (3000 / 450 + 3000**2 / 2000 / 300)
    e = (8000 + 1.2 * P_MAX * 5) / upper + 3000 / 450
    Phi = (1 - e / 150) * math.exp(-(((10 * math.sqrt(0.001) - 0.063) / (0.73 - 1.17 * e / 300)) ** 2) / 2)
    expected = {
        "bending.utilisation": M / (C * (300 - C / 0.95 / 5) / 2),
        "bending_upper.M_Rd": upper * (300 - upper / 0.95 / 5) / 2e3,
        "shear.V_Rd": (0.2 * 0.95 * 3 * (150 - M / C) + 0.4 * C) / 1.7,
        "vertical.N_Rd": Phi * 0.95 * 300 * 5,
        "anchor.utilisation": (1.2 * P_MAX * 1000 / (400 * 250) + 20 / 285) / 5,
        "tendon_ultimate.utilisation": 1.2 * 680 / (0.85 * 1030),
    }
    assert {key: value(result, key) for key in expected} == approx(expected)


@pytest.mark.parametrize(
    ("support", "M_wind", "M_earth", "V"),
    [("cantilever", 0.4 * 4.5, 1.5, 1.5 * 1.2 + 1.35 * 1.5), ("propped", 0.45, 0.57735, 1.5 * 0.6 + 1.35)],
)
def test_characteristic_loads_never_relieve_each_other(support, M_wind, M_earth, V):
    loads = [{"action": "wind", "pressure_kn_m2": -0.4}, {"action": "earth", "base_pressure_kn_m2": 1}]
    result = check(prestressed_wall(support=support, loads=loads), BRICK)
    assert value(result, "service_tension.M_ser") == approx(M_wind + M_earth, rel=1e-5)
    assert value(result, "bending.M_Ed") == approx(1.5 * M_wind + 1.35 * M_earth, rel=1e-5)
    assert value(result, "shear.V_Ed") == approx(V)
    assert value(result, "bending.P_d") == approx(0.9 * value(result, "P_min"))


@pytest.mark.parametrize(
    ("changes", "name", "status"),
    [
        ({"m_service": 9}, "service_tension", "fail"),
        ({"n": -200}, "bending", "fail"),
        ({"n": 1200}, "bending_upper", "fail"),
        ({"losses": LOSSES | {"draw_in_mm": 9}}, "service_tension", "fail"),
        ({"height_mm": 9000, "support": "cantilever"}, "service_compression", "fail"),
        ({"tendons": TENDONS | {"spacing_mm": 2300}}, "bending", "incomplete"),
    ],
)
def test_what_does_not_pass(changes, name, status):
    assert value(check(prestressed_wall(**changes), BRICK), f"{name}.status") == status


def test_a_soft_wall_buckles_under_its_least_prestress():
    result = check(prestressed_wall(m=15), BRICK, basis=EN | {"overrides": {"k_e": 400}})
    elastic = ELASTIC * 1000 / 400
    P = 0.9 * 0.4 * (600 - FRICTION - 40 - 2.5 * elastic - 40 - 18 - 20)
    e = (15000 + 5 * P) / (P + 20) + 3000 / 450
    Phi = (1 - e / 150) * math.exp(-(((10 / 20 - 0.063) / (0.73 - 1.17 * e / 300)) ** 2) / 2)
    assert value(result, "vertical_lower.utilisation") == approx((P + 20) / (Phi * 0.95 * 300 * 5))
    statuses = [value(result, f"{name}.status") for name in ("bending", "vertical", "vertical_lower")]
    assert statuses == ["pass", "pass", "fail"]


def test_an_anchor_wider_than_the_wall_is_refused():
    assert "plate_width_mm" in refusal(project(prestressed_wall(thickness_mm=215), BRICK))[0]


@settings(max_examples=12, deadline=None)
@given(st.integers(-200, 1500), st.integers(1, 40), st.integers(1, 80))
def test_signs_do_not_matter_and_the_working_adds_up(n, m, v):
    one, other = (check(prestressed_wall(n, sign * m, sign * v, sign * m / 2), BRICK) for sign in (1, -1))
    assert_working_adds_up(other)
    assert [each.verdict for each in one.checks] == [each.verdict for each in other.checks]
