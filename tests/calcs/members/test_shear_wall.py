import math

import pytest

from tests.calcs.members.shear_walls import cross_wall, forces, shear_wall, top_load
from tests.support import BRICK_FD, DK, EN, check, material, project, reason, refusal, value

G_SW = 18 * 0.2 * 3 * 2.6
COHESIVE = material(fvk0_mpa=0.2)


def V_Rd(N, M, length=3):
    """(6.13) for the default brick, in kN and m."""
    return (0.2 * 200 * min(length, 3 * (length / 2 - abs(M) / N)) + 0.4 * N) / 1.7


def test_the_least_vertical_load_governs_shear_and_the_greatest_the_toe():
    result = check(shear_wall(loads=[top_load("permanent", 200), top_load("imposed", 150), top_load("wind", h=50)]))
    assert result.check("shear").combination == "1.0 G + 1.5 W"
    assert value(result, "shear.V_Rd") == pytest.approx(V_Rd(200 + G_SW, 75 * 2.6))
    assert result.check("toe_mid").combination == "1.35 G + 1.05 Q + 1.5 W"


def test_the_top_governs_a_wall_that_stays_compressed():
    result = check(shear_wall(loads=[top_load("permanent", 200), top_load("wind", h=10)]))
    assert value(result, "shear.z") == 0 and value(result, "shear.V_Rd") == pytest.approx(V_Rd(200, 0))


@pytest.mark.parametrize("on_top", [0, 1, 5, 12])
def test_the_weakest_depth_is_found_between_the_top_and_the_base(on_top):
    result = check(shear_wall(loads=[top_load("permanent", on_top), top_load("wind", h=6)]))
    least = min(V_Rd(on_top + G_SW * z / 2600, 9 * z / 1000) for z in range(1, 2601))
    assert value(result, "shear.V_Rd") == pytest.approx(least, rel=1e-4)


def test_wind_is_reversed_towards_an_eccentric_load_unless_that_is_turned_off():
    loads = [top_load("permanent", 200, x=-400), top_load("wind", h=40)]
    either, one = check(shear_wall(loads=loads)), check(shear_wall(loads=loads, wind_reverses=False))
    assert either.check("shear").combination == "1.0 G + 1.5 W, wind reversed"
    assert value(either, "shear.V_Rd") == pytest.approx(V_Rd(200 + G_SW, 80 + 60 * 2.6))
    assert value(one, "shear.V_Rd") == pytest.approx(V_Rd(200, 80))


def test_earth_is_factored_apart_from_the_weights():
    result = check(shear_wall(loads=[top_load("permanent", 100), top_load("earth", h=30)]))
    assert value(result, "shear.utilisation") == pytest.approx(40.5 / V_Rd(100 + G_SW, 40.5 * 2.6))


def test_equilibrium_takes_nine_tenths_of_the_weight():
    result = check(shear_wall(loads=[top_load("permanent", 50), top_load("wind", h=28)]))
    assert value(result, "overturning.utilisation") == pytest.approx(1.5 * 28 * 2.6 / (0.9 * (50 + G_SW) * 1.5))
    assert result.check("overturning").status == "fail"


def test_a_permanent_push_overturns_while_the_weight_restores():
    result = check(shear_wall(loads=[top_load("permanent", 50, h=-10, x=500)]))
    restoring = 0.9 * (50 * 2 + G_SW * 1.5)
    assert value(result, "overturning.utilisation") == pytest.approx(1.1 * 10 * 2.6 / restoring)


@pytest.mark.parametrize(
    ("wall", "cause"),
    [
        (shear_wall(forces(100, 10, 150)), "overturns"),
        (shear_wall(forces(-5, 10, 0)), "uplift"),
        (shear_wall(forces(0, 10, 0)), "no part"),
        (shear_wall(loads=[top_load("permanent", 10), top_load("wind", -10, 1)]), "uplift"),
    ],
)
def test_a_wall_that_nothing_holds_down_fails(wall, cause):
    result = check(wall)
    assert result.status == "fail" and result.utilisation is None and cause in reason(result, "shear")


def test_a_wall_with_no_load_does_not_pass():
    assert check(shear_wall(forces(0, 0, 0))).status == "incomplete"


@pytest.mark.parametrize(("m", "peak"), [(150, 1 * (1 + 6 * 0.25 / 3)), (600, 2 * 600 / (200 * 1.5))])
def test_the_toe_takes_the_peak_stress_and_the_slenderness(m, peak):
    result = check(shear_wall(forces(600, 10, m)))
    u = (1950 / 200 / math.sqrt(1000) - 0.063) / (0.73 - 1.17 * 0.05)
    assert value(result, "toe.utilisation") == pytest.approx(peak / (0.9 * BRICK_FD))
    assert value(result, "toe_mid.utilisation") == pytest.approx(peak / (0.9 * math.exp(-(u**2) / 2) * BRICK_FD))


def test_a_load_off_centre_across_the_wall_weakens_the_toe_and_frees_the_floors():
    result = check(shear_wall(eccentricity_mm=-60))
    assert value(result, "h_ef") == 2600
    assert value(result, "toe.Phi") == pytest.approx(1 - 2 * (60 + 2600 / 450) / 200)


def test_a_small_compressed_area_has_a_lower_strength():
    assert value(check(shear_wall(forces(10, 1, 14))), "toe.f_d_A") == pytest.approx((0.7 + 3 * 0.06) * BRICK_FD)


def test_slenderness_and_least_area_fail():
    result = check(shear_wall(forces(1, 0.1, 0), t=90, length=400, floors="timber"))
    assert value(result, "slenderness.utilisation") == pytest.approx(2600 / 90 / 27)
    assert value(result, "least_area.utilisation") == pytest.approx(0.04 / 0.036)


@pytest.mark.parametrize(
    ("flange", "total_height", "outstands"),
    [
        (cross_wall(), None, 2 * 520),
        (cross_wall(), 9000, 2 * 900),
        (cross_wall(t=300), 9000, 2 * 1300),
        (cross_wall(spacing_mm=800), 9000, 2 * 400),
        (cross_wall(front=250, back=0), 9000, 250),
    ],
)
def test_each_limit_on_the_width_of_a_flange(flange, total_height, outstands):
    assert value(check(shear_wall(left_flange=flange, total_height_mm=total_height)), "b_fL") == 200 + outstands


def fibres(widths, N, M):
    """Stresses in 1 mm slices, by dropping those in tension until none is left."""
    live = dict(enumerate(widths))
    while True:
        A = sum(live.values())
        centre = sum(b * (x + 0.5) for x, b in live.items()) / A
        inertia = sum(b * (x + 0.5 - centre) ** 2 for x, b in live.items())
        moment = M - N * (centre - len(widths) / 2)
        stress = {x: N / A + moment * (x + 0.5 - centre) / inertia for x in live}
        if min(stress.values()) >= 0:
            return stress
        live = {x: b for x, b in live.items() if stress[x] >= 0}


@pytest.mark.parametrize("m", [0, 40, -60, 105, -135, -140, 150, -190, 200, -216])
def test_an_unequal_i_section_agrees_with_a_model_of_slices(m):
    wall = shear_wall(forces(150, 1, m), left_flange=cross_wall(), right_flange=cross_wall(t=300, front=200, back=0))
    result = check(wall)
    widths = [1240] * 150 + [200] * 2550 + [400] * 300
    base, top = fibres(widths, 150e3, m * 1e6), fibres(widths, 150e3, (m - 2.6) * 1e6)
    assert value(result, "shear.l_c") == pytest.approx(len(base), abs=1.5)
    assert value(result, "shear.sigma_d") == pytest.approx(sum(base.values()) / len(base), rel=0.005)
    assert value(result, "toe.sigma_max") == pytest.approx(max(base.values()), rel=0.005)
    for end, slices in (("left", range(150)), ("right", range(2700, 3000))):
        gain = sum(widths[x] * (base.get(x, 0) - top.get(x, 0)) for x in slices) / 1000
        assert value(result, f"junction_{end}.V_j") == pytest.approx(abs(gain), rel=0.01, abs=0.01)


def test_the_junction_of_a_compressed_section_carries_the_elastic_shear_flow():
    loads = [top_load("permanent", 600), top_load("wind", h=30)]
    result = check(shear_wall(loads=loads, left_flange=cross_wall(), right_flange=cross_wall()))
    inertia = (1240 * 3000**3 - 1040 * 2700**3) / 12
    tau = 45e3 * (1240 * 150 * 1425) / (inertia * 200)
    assert value(result, "junction_left.utilisation") == pytest.approx(tau / (0.2 / 1.7))


def test_a_thin_one_sided_flange_shears_at_its_root():
    result = check(shear_wall(forces(300, 20, 30), t=300, right_flange=cross_wall(t=100, back=0)))
    tau = value(result, "junction_right.V_j") * 1000 * 520 / 820 / (100 * 2600)
    assert value(result, "junction_right.utilisation") == pytest.approx(tau / (0.2 / 1.7))


def test_a_cross_wall_that_would_buckle_is_no_flange():
    result = check(shear_wall(right_flange=cross_wall(t=70)))
    assert result.status == "incomplete" and "5.5.3(2)" in reason(result, "flange_right")


def test_the_danish_limiting_resistance_takes_the_whole_length():
    result = check(shear_wall(forces(150, 40, 150), shear_resistance="limiting"), COHESIVE, basis=DK)
    assert value(result, "shear.V_Rd") == pytest.approx(0.2 / 1.7 * 600 + 150 / 1.3)


def test_the_limiting_resistance_does_not_win_back_friction_that_the_limit_denies():
    """l_c = 3 (1500 - 1200) = 900 mm at 1.67 N/mm², so 0.07 f_b governs there. A mean stress would give 301 kN."""
    result = check(shear_wall(forces(300, 200, 360), shear_resistance="limiting"), COHESIVE, basis=DK)
    assert value(result, "shear.V_Rd") == pytest.approx((0.07 * 15 * 900 + 0.2 * 2100) * 0.2 / 1.7)
    assert value(result, "shear.status") == "fail"


def test_the_limiting_resistance_needs_a_distribution_without_tension():
    result = check(shear_wall(forces(150, 40, 220), shear_resistance="limiting"), COHESIVE, basis=DK)
    assert result.check("shear").status == "incomplete" and result.status == "fail"


@pytest.mark.parametrize(
    ("changes", "basis", "field"),
    [
        ({"shear_resistance": "limiting"}, EN, "shear_resistance"),
        ({"shear_resistance": "limiting"}, DK | {"edition": "2005"}, "shear_resistance"),
        ({"length": 150}, EN, "length_mm"),
        ({"length": 300, "left_flange": cross_wall(), "right_flange": cross_wall()}, EN, "length_mm"),
        ({"left_flange": cross_wall(front=0, back=0)}, EN, "left_flange.front_mm"),
        ({"total_height_mm": 6000}, EN, "total_height_mm"),
        ({"total_height_mm": 2000, "left_flange": cross_wall()}, EN, "total_height_mm"),
        ({"loads": [top_load("permanent", 10, x=1600)]}, EN, "position_mm"),
        ({"loads": [top_load("wind", h=10, x=100)]}, EN, "position_mm"),
        ({"loads": []}, EN, "loads"),
    ],
)
def test_bad_input_names_its_field(changes, basis, field):
    (fault,) = refusal(project(shear_wall(**changes), basis=basis))
    assert field in fault.split(":")[0]
