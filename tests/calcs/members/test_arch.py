import math

import pytest
from pytest import approx

from tests.calcs.members.outdoor_walls import FK_5, abutment, arch, arch_case, imposed
from tests.support import check, project, reason, refusal, value, words

# The centre line has a radius of 2.5 m, and a slope of 3 in 4 at the springing.
RING = 18 * 0.3 * 0.4 * (5 * math.asin(0.6)) / 3


def half_loaded(left, right, edge=1.5):
    """Normal force, shear and eccentricity (kN, m), from the moments about each joint of the part to its left."""
    R_A = left * 1.5 + (right - left) * (3 - edge) ** 2 / 6
    H = (R_A * 1.5 - left * 1.5**2 / 2 - (right - left) * max(1.5 - edge, 0) ** 2 / 2) / 0.5
    for step in range(601):
        x, slope = step / 200, math.asin((1.5 - step / 200) / 2.5)
        past = max(x - edge, 0)
        V = R_A - left * x - (right - left) * past
        M = R_A * x - left * x**2 / 2 - (right - left) * past**2 / 2 - H * (2.5 * math.cos(slope) - 2)
        N = H * math.cos(slope) + V * math.sin(slope)
        yield N, abs(V * math.cos(slope) - H * math.sin(slope)), abs(M / N)


@pytest.mark.parametrize("loads", [(20, 20), (30, 12), (12, 30)])
def test_each_check_finds_the_worst_joint(loads):
    result, joints = check(arch(design_loads=[arch_case(*loads)]), FK_5), list(half_loaded(*loads))
    worst = {
        "thrust_line": max(e / 0.15 for _, _, e in joints),
        "compression": max(N / (0.4 * (0.3 - 2 * e)) / (1.5 * 3000) for N, _, e in joints),
        "ring_shear": max(S / (100 * 0.4 * min(3 * (0.15 - e), 0.3) + 0.4 * N / 1.7) for N, S, e in joints),
    }
    assert {name: value(result, f"{name}.utilisation") for name in worst} == approx(worst, rel=0.003)
    assert value(result, "ring_axial.N_Ed") == approx(max(N for N, _, _ in joints))
    assert "outside EN 1996-1-1" in words(result)


def test_a_variable_load_is_tried_on_the_worst_part_of_the_span():
    result = check(arch(), FK_5)
    assert value(result, "ring_axial.H_Ed") == approx((1.35 * (12 + RING) + 6) * 9 / 4)
    worst = max(e for edge in range(5, 30) for *_, e in half_loaded(18 + RING, 12 + RING, edge / 10))
    assert value(result, "thrust_line.e") == approx(1000 * worst, rel=0.01)
    assert result.status == "pass"
    assert value(check(arch(depth_mm=200, loads=[imposed(line_kn_m=20)]), FK_5), "thrust_line.status") == "fail"


def test_a_point_load_that_throws_the_thrust_out_of_the_ring_fails():
    result = check(arch(design_loads=[arch_case(0.01, 0.01, point_kn=100, position_mm=800)]), FK_5)
    H, R_A, sine = 100 * 0.8 / 2 / 0.5, 100 * 2.2 / 3, 0.28
    e = (R_A * 0.8 - H * 0.4) / (H * 0.96 + (R_A - 100) * sine)
    assert value(result, "thrust_line.e") == approx(1000 * e, rel=0.002)
    assert result.status == "fail" and "leaves the ring" in reason(result, "compression")


def test_the_abutment_slides_on_its_compressed_length_and_overturns():
    result = check(arch(design_loads=[arch_case()]), FK_5)
    N, restoring = 30 + 60, 30 * (1 - 0.15 * 0.6)
    assert value(result, "abutment_shear.utilisation") == approx(45 / (100 * 0.4 * 2 + 0.4 * N / 1.7))
    assert value(result, "abutment_overturning.utilisation") == approx((45 - restoring) / (N * (2 - N / 1200) / 2))
    tall = check(arch(design_loads=[arch_case()], abutment=abutment(height_mm=2200)), FK_5)
    assert value(tall, "abutment_base.l_c") == approx(3000 * (1 - (99 - restoring) / N))
    assert check(arch(abutment=abutment(length_mm=600)), FK_5).status == "fail"


@pytest.mark.parametrize("changes", [{"depth_mm": 149}, {"rise_mm": 134}, {"rise_mm": 751}])
def test_outside_its_limits_the_method_gives_no_pass(changes):
    assert value(check(arch(**changes), FK_5), "proportions.status") == "incomplete"


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"loads": [imposed(point_kn=5)]}, "position_mm"),
        ({"loads": [imposed(point_kn=5, position_mm=3001)]}, "position_mm"),
        ({"loads": [imposed(line_kn_m=5, start_mm=900, end_mm=900)]}, "start_mm"),
        ({"rise_mm": 1501}, "rise_mm"),
        ({"abutment": None}, "abutment"),
        ({"abutment": abutment(thickness_mm=300)}, "thickness_mm"),
    ],
)
def test_bad_input_names_its_field(changes, field):
    assert field in refusal(project(arch(**changes)))[0]


def test_a_slender_ring_buckles_though_the_thrust_stays_inside_it():
    result = check(arch(depth_mm=160, design_loads=[arch_case(22, 12)]), FK_5)
    N, _, e = max(half_loaded(22, 12), key=lambda joint: joint[2])
    s = 5 * math.asin(0.6)
    e_m = e + s / 450
    e_mk = e_m + 0.002 * 1.5 * s / 0.16 * math.sqrt(0.16 * e_m)
    u = (s / 0.16 / math.sqrt(1000) - 0.063) / (0.73 - 1.17 * e_mk / 0.16)
    N_Rd = (1 - 2 * e_mk / 0.16) * math.exp(-(u**2) / 2) * 0.064 * 3000 * (0.7 + 3 * 0.064)
    assert value(result, "ring_buckling.utilisation") == approx(N / N_Rd, rel=0.01)
    assert [found.id for found in result.checks if found.status != "pass"] == ["ring_buckling"]


def test_a_narrow_ring_buckles_sideways_over_its_whole_length_unless_the_engineer_holds_it():
    assert value(check(arch(width_mm=100), FK_5), "ring_axial.status") == "incomplete"
    held = check(arch(width_mm=100, buckling_factor=0.6), FK_5)
    assert value(held, "ring_axial.h_ef") == approx(0.6 * 5000 * math.asin(0.6))
