import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.calcs.members.reinforced_beams import CONCRETE, LINKS, bars, beam, brick, case, line, point
from tests.reports.test_drawings import drawn
from tests.support import DK, EN, assert_working_adds_up, check, project, reason, refusal, value

SELF = 18 * 0.215 * 0.475
W = 1.35 * (5 + SELF)
A_S = 2 * math.pi * 36
F_YD = 500 / 1.15
BD = 215 * 400 / 1000
F_VD = 0.3 / 1.7
F_VD_J = (0.35 + 17.5 * A_S / (215 * 400)) / 1.7
TOP = {"opposite_bars": bars(), "opposite_depth_mm": 400}


def run(basis=EN, masonry=None, **changes):
    return check(beam(**changes), masonry or brick(), basis=basis)


@pytest.mark.parametrize(
    ("support", "moment", "shear"),
    [("simple", W * 9 / 8, W * 1.3), ("cantilever", W * 9 / 2, W * 2.8), ("continuous", W * 9 / 8, W * (15 / 8 - 0.2))],
)
def test_a_uniform_load_gives_its_moment_and_its_shear_at_half_the_depth(support, moment, shear):
    result = run(support=support, loads=[line(5)])
    assert (value(result, "bending.M_Ed"), abs(value(result, "shear.V_Ed"))) == approx((moment, shear))


def test_a_point_load_leaves_the_shear_at_the_support():
    result, w = run(loads=[point(20, 2000)]), 1.35 * SELF
    assert value(result, "bending.M_Ed") == approx(27 * 2 / 3 + w)
    assert value(result, "shear.V_Ed") == approx(-(18 + 1.5 * w))


def test_a_continuous_beam_needs_top_steel_for_its_fixing_moment():
    loads = [point(20, 1500)]
    assert "opposite_bars" in reason(run(support="continuous", loads=loads), "bending_reversed")
    result = run(support="continuous", loads=loads, **TOP)
    assert value(result, "bending_reversed.M_Ed") == approx(3 * 27 * 3 / 16 + 1.35 * SELF * 9 / 8)
    assert value(result, "shear.V_Ed") == approx(27 * 11 / 16 + 1.35 * SELF * 15 / 8)


def test_uplift_fails_without_steel_at_the_other_face():
    assert value(run(loads=[line(-4, "wind")]), "bending_reversed.status") == "fail"
    result = run(loads=[line(-4, "wind")], **TOP)
    assert (value(result, "bending_reversed.M_Ed"), result.status) == (approx((6 - SELF) * 9 / 8), "pass")


@pytest.mark.parametrize(
    ("support", "left", "right", "span"),
    [("simple", 200, 300, 2250), ("simple", 600, 600, 2400), ("cantilever", 600, None, 2200)],
)
def test_the_effective_span_follows_from_the_clear_span(support, left, right, span):
    result = run(support=support, span_mm=None, clear_span_mm=2000, left_support_mm=left, right_support_mm=right)
    assert value(result, "l_ef") == span


@pytest.mark.parametrize(
    ("changes", "V_Rd"),
    [
        ({}, F_VD * BD),
        ({"links": LINKS | {"spacing_mm": 300}}, F_VD * BD + 0.36 * 32 * math.pi / 300 * F_YD),
        (
            {"links": LINKS | {"spacing_mm": 300, "diameter_mm": 6, "angle_deg": 45}},
            F_VD * BD + 0.36 * 18 * math.pi / 300 * F_YD * math.sqrt(2),
        ),
        ({"links": LINKS | {"spacing_mm": 50}}, 0.25 * 7 / 1.7 * BD),
        ({"links": LINKS | {"diameter_mm": 5}}, F_VD * BD),
        ({"design_loads": case(shear_distance_mm=640)}, 1.25 * F_VD * BD),
        ({"design_loads": case(shear_distance_mm=100)}, 0.3 * BD),
        ({"design_loads": case(shear_distance_mm=1200)}, F_VD * BD),
        ({"embedment": CONCRETE}, F_VD_J * BD),
        ({"embedment": CONCRETE, "bars": bars(4, 25)}, 0.7 / 1.7 * BD),
        (
            {"embedment": CONCRETE, "loads": [line(5)], "shear_near_supports": "enhanced"},
            (2.5 - 0.25 * (9 / 8 / 1.3) / 0.4) * F_VD_J * BD,
        ),
    ],
)
def test_shear_resistance(changes, V_Rd):
    assert value(run(**changes), "shear.V_Rd") == approx(V_Rd)


def test_enhancement_still_checks_the_shear_further_out():
    result = run(loads=[point(20, 1500)], shear_near_supports="enhanced")
    at_2d = (13.5 + 1.35 * SELF * 0.7) / (F_VD * BD)
    assert at_2d <= value(result, "shear.utilisation") < 1.03 * at_2d


@pytest.mark.parametrize(
    ("basis", "gamma"),
    [
        (DK, 1.45),
        (DK | {"construction": "precast"}, 1.40),
        (DK | {"overrides": {"gamma_m_compression": 2.5}}, 2.5),
        ({"annex": "UK", "execution_class": 1}, 2.0),
    ],
)
def test_the_annex_has_its_own_factor_for_reinforced_masonry(basis, gamma):
    assert value(run(basis), "f_d_par") == approx(7 / gamma)


def test_the_uk_annex_has_no_reinforced_masonry_in_class_2():
    assert value(run({"annex": "UK", "execution_class": 2}), "bending.status") == "incomplete"


def test_denmark_does_not_use_annex_j_and_weak_infill_governs():
    masonry = brick(fk_parallel_mpa=14, fvk0_mpa=0.4, fk_mpa=14)
    result = run(DK, masonry, embedment=CONCRETE | {"concrete_class": "C12/15"})
    assert (value(result, "f_d_par"), value(result, "shear.V_Rd")) == approx((12 / 1.45, 0.27 / 1.7 * BD))


def test_limits_of_size():
    result = run(support="cantilever")
    assert value(result, "span_depth.utilisation") == approx(7.5 / 7)
    assert value(result, "lateral_restraint.l_r_max") == 25 * 215
    assert value(run(width_mm=90), "lateral_restraint.l_r_max") == approx(250 * 90**2 / 400)
    assert "deep beam" in reason(run(span_mm=900), "span_depth")


def test_anchorage_and_laps():
    result = run(embedment=CONCRETE, anchorage={"length_mm": 300, "end": "hook", "lap_mm": 900}, design_loads=case(30))
    l_b = 12 * F_YD / (4 * 4.1 / 2.0)
    assert value(result, "anchorage.l_b_req") == approx(0.7 * l_b * 30 / 33.876, rel=1e-4)
    assert value(result, "laps.l_0") == approx(2 * l_b)
    plain = run(embedment={"kind": "mortar"}, anchorage={"length_mm": 5000}, bars=bars(surface="plain"))
    assert (value(plain, "anchorage.f_bok"), value(plain, "anchorage.status")) == (1.2, "fail")


@pytest.mark.parametrize(
    ("embedment", "exposure", "steel", "cover", "more", "status"),
    [
        (CONCRETE, "MX3", "carbon", 30, {"concrete_mix": "350/0.50"}, "pass"),
        (CONCRETE, "MX3", "carbon", 29, {"concrete_mix": "350/0.50"}, "fail"),
        (CONCRETE, "MX3", "carbon", 60, {"concrete_mix": "300/0.60"}, "fail"),
        (CONCRETE, "MX3", "carbon", 60, {}, "incomplete"),
        (CONCRETE, "MX3", "galvanised", 20, {}, "pass"),
        (CONCRETE, "MX1", "stainless_316", 19, {}, "fail"),
        ({"kind": "mortar"}, "MX3", "galvanised", 30, {}, "fail"),
        ({"kind": "mortar"}, "MX3", "carbon", 30, {"rendered": True}, "pass"),
        ({"kind": "mortar"}, "MX3", "carbon", 25, {"rendered": True}, "fail"),
    ],
)
def test_protection(embedment, exposure, steel, cover, more, status):
    protection = {"exposure_class": exposure, "steel": steel, "cover_mm": cover} | more
    assert value(run(embedment=embedment, protection=protection), "protection.status") == status


@pytest.mark.parametrize(
    ("check_id", "changes"),
    [
        ("least_steel", {"bars": bars(1, 6)}),
        ("bar_size", {"bars": bars(6, 4)}),
        ("greatest_steel", {"placing": {"core_area_mm2": 5000}}),
        ("bar_spacing", {"placing": {"clear_distance_mm": 24, "aggregate_mm": 20}}),
        ("links", {"links": LINKS | {"spacing_mm": 310}}),
        ("least_mortar", {"masonry": brick(fm_mpa=2)}),
    ],
)
def test_a_broken_detail_fails(check_id, changes):
    assert value(run(**changes), f"{check_id}.status") == "fail"


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("effective_depth_mm", {"depth_mm": 402}),
        ("span_mm", {"span_mm": None}),
        ("position_mm", {"loads": [point(5, 3100)]}),
        ("opposite_depth_mm", {"loads": [line(1)], "opposite_bars": bars()}),
    ],
)
def test_bad_input_names_its_field(field, changes):
    assert field in " ".join(refusal(project(beam(**changes), brick())))


def test_the_drawing_gives_the_sizes():
    text = "".join(drawn(project(beam(links=LINKS, loads=[point(5, 900)]), brick())).itertext())
    assert all(size in text for size in ("215", "475", "400", "Bottom"))


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.integers(-20, 20), st.integers(-40, 40).filter(bool), st.integers(0, 3000))
def test_the_peak_moments_bound_the_whole_diagram(w, p, a):
    result = run(loads=[line(w), point(p, a)], **TOP)
    assert_working_adds_up(result)
    moments = [
        factor * ((w + SELF) * x * (3000 - x) / 2e6 + p * min(x, a) * (3000 - max(x, a)) / 3e6)
        for x in (a, *range(0, 3001, 5))
        for factor in (1, 1.35)
    ]
    for check_id, peak in (("bending", max(moments)), ("bending_reversed", -min(moments))):
        found = value(result, f"{check_id}.M_Ed") if result.check(check_id) else 0
        assert found == approx(peak, abs=0.002)


@settings(max_examples=10, deadline=None, derandomize=True)
@given(st.integers(0, 80), st.integers(0, 80))
def test_a_design_cases_sign_is_only_its_direction(m, v):
    one, other = (run(design_loads=case(sign * m, sign * v)) for sign in (1, -1))
    assert [found.verdict for found in one.checks] == [found.verdict for found in other.checks]
