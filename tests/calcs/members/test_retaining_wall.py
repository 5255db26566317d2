"""Unless a test says otherwise: 2 m of fill at 18 kN/m³ with K = 1/3, so 12 kN/m and 8 kNm/m at the base."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.calcs.members.retaining_walls import footing, given_soil, reinforced_stem, retaining_wall, soil, wet_soil
from tests.support import (
    BRICK_FD,
    BRICK_FK,
    DK,
    assert_working_adds_up,
    check,
    material,
    project,
    reason,
    refusal,
    value,
)

STEP = [{"level_mm": 1000, "thickness_mm": 600}]
DANISH_BRICK = material(fk_mpa=5, fvk0_mpa=0.2)


def stability_moment(N, t, f_d=BRICK_FD):
    return N * (t - N / f_d) / 2000


def test_earth_and_surcharge_are_factored_apart_from_the_weight():
    result = check(retaining_wall(surcharge_kn_m2=3))
    assert result.check("stability").combination == "1.0 G + 1.35 Ge + 1.5 Q"
    assert value(result, "stability.M_Ed") == approx(1.35 * 8 + 1.5 * 2)
    assert value(result, "stability.M_Rd") == approx(stability_moment(43.2, 1200))
    t_c = 3 * (600 - 13800 / 43.2)
    assert value(result, "shear.V_Ed") == approx(1.35 * 12 + 1.5 * 2)
    assert value(result, "shear.V_Rd") == approx((0.2 * t_c + 0.4 * 43.2) / 1.7)


def test_flexural_strength_saves_no_thin_stem():
    result = check(retaining_wall(t=700), material(fxk1_mpa=1))
    assert value(result, "stability.utilisation") == approx(10.8 / stability_moment(25.2, 700))
    assert (value(result, "stability.status"), value(result, "shear.status")) == ("fail", "fail")


def test_pressure_at_rest():
    assert value(check(retaining_wall(soil=soil(pressure="at_rest"))), "P_e") == approx(0.5 * 18 * 2**2 / 2)


def test_water_buoys_the_fill_pushes_the_stem_and_lifts_the_joint():
    result = check(retaining_wall(soil=wet_soil()))
    # 6 kN/m² at the water, and 10/3 more at the base.
    earth = 3 * (1 + 1 / 3) + 6 * 0.5 + 10 / 3 / 2 / 3
    assert value(result, "stability.M_Ed") == approx(1.35 * (earth + 10 / 6))
    assert value(result, "stability.N_Ed") == approx(43.2 - 1.35 * 10 * 1.2)


@pytest.mark.parametrize(("face", "N", "M_G"), [("back", 43.2, 0), ("front", 32.4, -10.8 * 0.3)])
def test_each_step_is_checked_and_its_weight_is_placed(face, N, M_G):
    result = check(retaining_wall(steps=STEP, stepped_face=face))
    assert value(result, "stability_step1.utilisation") == approx(1.35 / stability_moment(10.8, 600))
    assert value(result, "shear_step1.V_Ed") == approx(1.35 * 3)
    assert value(result, "stability.utilisation") == approx((10.8 + M_G) / stability_moment(N, 1200))


def test_light_fill_on_a_ledge_leaves_the_weight_towards_the_front():
    result = check(retaining_wall(steps=STEP, soil=soil(unit_weight_kn_m3=9)))
    assert value(result, "M_G") == approx((10.8 - 5.4) * 0.3)


def test_a_stem_slides_on_a_loose_damp_proof_course():
    result = check(retaining_wall(damp_proof_course={"friction_coefficient": 0.3, "fvk0_mpa": 0}))
    assert value(result, "sliding.utilisation") == approx(16.2 / (0.3 * 43.2 / 1.7))


def test_a_footing_is_checked_at_three_levels_of_load():
    result = check(retaining_wall(footing=footing()))
    P, M, G = 3 * 2.4**2, 2.4**3, 43.2 + 18 + 19.2
    about_the_toe = 43.2 * 0.9 + 18 * 1.75 + 19.2 * 1
    assert value(result, "overturning.utilisation") == approx(1.35 * M / (0.9 * about_the_toe))
    assert value(result, "base_sliding.utilisation") == approx(1.35 * P / (0.5 * G))
    e = 1 - (about_the_toe - M) / G
    assert value(result, "bearing_pressure.q_max") == approx(G / 2 * (1 + 3 * e))


def test_past_the_middle_third_the_ground_takes_no_tension():
    result = check(retaining_wall(footing=footing(toe_mm=0, heel_mm=0)))
    G = 43.2 + 11.52
    assert value(result, "bearing_pressure.q_max") == approx(2 * G / (3 * (0.6 - 2.4**3 / G)))


def test_water_lifts_the_footing():
    result = check(retaining_wall(soil=wet_soil(), footing=footing()))
    earth = 2.4**3 - 8 / 3 * 1.4**3 / 6
    assert value(result, "overturning.M_dst") == approx(1.35 * (earth + 10 * 1.4**3 / 6 + 14 * 4 / 3))
    assert value(result, "base_sliding.N_Ed") == approx(43.2 + 18 + 19.2 - 1.35 * 14)
    assert value(result, "bearing_pressure.N_k") == approx(43.2 + 19 + 19.2 - 14)


def test_surcharge_on_the_heel_bears_on_the_ground_but_never_steadies_the_wall():
    result = check(retaining_wall(surcharge_kn_m2=6, footing=footing(toe_mm=2000)))
    G, B = 43.2 + 18 + 24 * 3.7 * 0.4, 3.7
    assert value(result, "base_sliding.N_Ed") == approx(G)
    # The long toe puts the load behind the middle, where surcharge on the heel adds to it.
    M = 2.4**3 - 43.2 * 0.75 - 18 * 1.6
    loaded = (G + 3) / B + 6 * abs(M + 2.4**2 - 3 * 1.6) / B**2
    assert value(result, "bearing_pressure.q_max") == approx(max(G / B + 6 * abs(M) / B**2, loaded))


def test_missing_ground_data_is_named():
    result = check(retaining_wall(footing=footing(friction_coefficient=None, allowable_pressure_kn_m2=None)))
    assert (result.status, value(result, "overturning.status")) == ("incomplete", "pass")
    assert "friction_coefficient" in reason(result, "base_sliding")
    assert "allowable_pressure_kn_m2" in reason(result, "bearing_pressure")
    assert "Bearing pressure" in [left.title for left in check(retaining_wall()).not_run]


@pytest.mark.parametrize(("fill", "field"), [(soil(), "design_friction_angle_deg"), (given_soil(0.3), "design_coeff")])
def test_denmark_waits_for_the_soils_design_strength(fill, field):
    result = check(retaining_wall(soil=fill, footing=footing()), DANISH_BRICK, basis=DK)
    for check_id in ("stability", "shear", "overturning", "base_sliding"):
        assert value(result, f"{check_id}.status") == "incomplete"
        assert field in reason(result, check_id)


def test_danish_soil_weight_is_unfactored_and_combination_5_lowers_the_strength():
    fill = given_soil(1 / 3, design_coefficient=0.4)
    result = check(retaining_wall(soil=fill, footing=footing()), DANISH_BRICK, basis=DK)
    assert value(result, "stability.utilisation") == approx(9.6 / stability_moment(0.9 * 43.2, 1200, 5 / 1.6))
    assert value(result, "f_d_c5") == approx(5 / 1.6 / 1.2)
    assert value(result, "bearing_pressure.P_e") == approx(3 * 2.4**2)
    assert {used.standing for used in result.national_values if used.key == "gamma_g_soil"} == {"unconfirmed"}


def test_a_reinforced_stem():
    result = check(reinforced_stem())
    force = math.pi * 36 * 4 * 500 / 1.15
    z = 200 - 0.5 * force / (1000 * BRICK_FK / 1.7)
    assert value(result, "bending.utilisation") == approx(10.8e6 / (force * z))
    assert value(result, "shear.utilisation") == approx(16.2 / (0.2 / 1.7 * 200))
    assert value(result, "span_depth.utilisation") == approx(2100 / 200 / 18)


def test_bars_in_concrete_take_annex_j():
    result = check(reinforced_stem(embedment={"kind": "concrete", "concrete_class": "C25/30"}))
    f_vd = (0.35 + 17.5 * math.pi * 144 / 200e3) / 1.7 * (2.5 - 0.25 * 2000 / 3 / 200)
    assert value(result, "shear.V_Rd") == approx(f_vd * 200)


def test_bars_far_apart_act_with_three_thicknesses_and_break_the_spacing():
    result = check(reinforced_stem(bar_spacing_mm=1200))
    assert (value(result, "b"), value(result, "bar_centres.status")) == (approx(750), "fail")


@pytest.mark.parametrize(
    ("wall", "field"),
    [
        (retaining_wall(soil=None), "soil"),
        (retaining_wall(soil=soil(friction_angle_deg=None)), "friction_angle_deg"),
        (retaining_wall(soil=soil(design_friction_angle_deg=35)), "design_friction_angle_deg"),
        (retaining_wall(soil=given_soil(0.3, design_coefficient=0.2)), "design_coefficient"),
        (retaining_wall(soil=soil(water_height_mm=500)), "saturated_weight_kn_m3"),
        (retaining_wall(soil=wet_soil(2500)), "water_height_mm"),
        (retaining_wall(t=600, steps=STEP), "thickness_mm"),
        (retaining_wall(h=1000, steps=STEP), "level_mm"),
        (reinforced_stem(bars=None), "bars"),
        (reinforced_stem(axis_distance_mm=300), "axis_distance_mm"),
        (reinforced_stem(t=900, steps=STEP), "steps"),
    ],
)
def test_bad_input_names_its_field(wall, field):
    (fault,) = refusal(project(wall))
    assert field in fault


@settings(max_examples=12, deadline=None)
@given(
    st.sampled_from([retaining_wall(), retaining_wall(steps=STEP), reinforced_stem()]),
    st.tuples(st.integers(0, 10), st.integers(0, 1000), st.integers(30, 40)),
    st.tuples(st.integers(0, 10), st.integers(0, 1000), st.integers(0, 10)),
)
def test_more_load_never_helps_a_stem(wall, start, more):
    def checked(q, h_w, phi):
        return check(wall | {"surcharge_kn_m2": q, "soil": wet_soil(h_w, friction_angle_deg=phi)})

    before, after = checked(*start), checked(start[0] + more[0], start[1] + more[1], start[2] - more[2])
    assert_working_adds_up(after)
    for light, heavy in zip(before.checks, after.checks, strict=True):
        assert heavy.verdict.rank >= light.verdict.rank, light.id


def test_the_stress_block_leaves_room_for_the_least_eccentricity():
    # 1.35 x 18 x 11.4 = 277 kN/m² on the joint, which is 94 % of f_d. The thrust alone would be carried.
    weak = material(fk_mpa=0.5)
    result = check(retaining_wall(h=11400, t=6000, soil=given_soil(0.1, unit_weight_kn_m3=3)), weak)
    assert "least eccentricity" in reason(result, "stability")
