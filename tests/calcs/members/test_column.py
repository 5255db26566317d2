"""Expected values are the clauses written out again in plain arithmetic."""

import pytest

from tests.calcs.members.bearings_and_columns import action, annex_g, column, column_case
from tests.support import BRICK_FD, check, project, reason, refusal, value, words

approx = pytest.approx
SQUASH = 300 * 450 * BRICK_FD / 1000
E_INIT = 3000 / 450


def test_a_central_load_has_the_resistance_of_the_weaker_axis():
    result = check(column())
    assert value(result, "column_top.N_Rd") == approx(0.9 * SQUASH)
    assert value(result, "column_mid.N_Rd") == approx(annex_g(0, 3000, 300) * SQUASH)


def test_bending_about_both_axes_fails_a_column_that_each_axis_alone_would_pass():
    result = check(column(column_case(250, m_top_t_knm=12.5, m_top_b_knm=-20)))
    Phi_t, Phi_b = 1 - 2 * (50 + E_INIT) / 300, 1 - 2 * (80 + E_INIT) / 450
    found = [value(result, f"column_top.N_Rd{axis}") for axis in ("_t", "_b", "")]
    assert found == approx([Phi_t * SQUASH, Phi_b * SQUASH, Phi_t * Phi_b * SQUASH])
    assert min(found[:2]) > 250 and result.status == "fail"
    assert "no rule for bending about both axes" in words(result)


def test_each_axis_has_its_own_height_and_creep():
    result = check(column(column_case(100, m_mid_t_knm=2, m_mid_b_knm=3), h=6000, height_factor_b=0.8))
    assert value(result, "column_mid.N_Rd") == approx(annex_g(20, 6000, 300) * annex_g(30, 4800, 450) * SQUASH)
    assert (value(result, "slenderness_t.h_ef_t"), value(result, "slenderness_b.h_ef_b")) == (6000, 4800)


def test_concrete_floors_restrain_only_the_axis_whose_load_is_near_the_centre():
    result = check(column(column_case(100, m_top_t_knm=-7.6, m_top_b_knm=7.6), floors="concrete"))
    assert (value(result, "h_ef_t"), value(result, "h_ef_b")) == (3000, 2250)


def test_a_small_section_is_weaker_and_a_very_small_one_fails():
    assert value(check(column(t=200, b=250)), "column_top.N_Rd") == approx(0.9 * 50 * 0.85 * BRICK_FD)
    assert check(column(column_case(10), t=200, b=200)).status == "pass"
    assert value(check(column(column_case(10), t=200, b=199)), "least_area.status") == "fail"


def test_slenderness_over_27_fails_about_either_axis():
    assert value(check(column(t=450, b=111)), "slenderness_b.status") == "fail"
    assert value(check(column(t=112)), "slenderness_t.status") == "pass"


def test_characteristic_loads_gain_the_weight_and_lose_their_moment_down_the_column():
    result = check(column(loads=[action("permanent", 100, eccentricity_t_mm=20, moment_t_knm=1)]))
    weight = 18 * 0.3 * 0.45 * 3
    found = [value(result, f"column_{level}.N_Ed") for level in ("top", "mid", "bottom")]
    assert found == approx([135, 1.35 * (100 + weight / 2), 1.35 * (100 + weight)])
    assert [value(result, f"column_{level}.M_Ed_t") for level in ("top", "mid")] == approx([4.05, 2.025])


def test_the_least_load_governs_a_large_moment():
    result = check(column(loads=[action("permanent", 20), action("wind", moment_b_knm=2.5)]))
    assert result.check("column_top").combination == "1.0 G + 1.5 W"


@pytest.mark.parametrize(("ends", "mid"), [({}, 2), ({"m_bottom_b_knm": -1}, 1.5), ({"m_bottom_b_knm": 4}, 4)])
def test_a_moment_left_out_at_mid_height_is_the_mean_of_the_ends(ends, mid):
    assert value(check(column(column_case(m_top_b_knm=4, **ends))), "column_mid.M_Ed_b") == mid


def test_a_free_top_waits_for_its_own_height_factor():
    result = check(column(free_top="b", height_factor_t=1))
    assert result.status == "incomplete" and "height_factor_b" in reason(result, "column_mid")


@pytest.mark.parametrize(
    "loading",
    [
        {"design_loads": [column_case(100, m_top_t_knm=2.7)]},
        {"loads": [action("permanent", 100, eccentricity_t_mm=20)]},
    ],
)
def test_a_cantilever_carries_its_moment_and_its_buckling_to_the_base(loading):
    result = check(column(free_top="t", height_factor_t=2, **loading))
    assert value(result, "column_bottom.M_Ed_t") == approx(2.7)
    assert value(result, "column_bottom.Phi_t") == approx(
        annex_g(2700 / value(result, "column_bottom.N_Ed"), 6000, 300)
    )


@pytest.mark.parametrize(
    "case", [column_case(-1), column_case(0, m_mid_b_knm=1), column_case(10, m_bottom_t_knm=2, m_bottom_b_knm=3)]
)
def test_uplift_a_bare_moment_and_a_load_outside_the_section_fail(case):
    result = check(column(case))
    assert (result.status, result.utilisation) == ("fail", None)


@pytest.mark.parametrize(
    ("member", "field"),
    [
        (column(column_case(n_mid_kn=0)), "design_loads[0].n_mid_kn"),
        (column(column_case(n_bottom_kn=20)), "design_loads[0].n_bottom_kn"),
        (column(loads=[action("permanent", 9, eccentricity_b_mm=0.05)]), "loads[0].eccentricity_b_mm"),
        (column(free_top="both", height_factor_b=1), "height_factor_b"),
        (column(design_loads=None), "loads"),
    ],
)
def test_slips_are_refused_by_their_field(member, field):
    (fault,) = refusal(project(member))
    assert f"members[0].{field})" in fault


@pytest.mark.parametrize("top", [{"free_top": "t", "height_factor_t": 2}, {"height_factor_t": 1.5}])
def test_wind_on_a_swaying_shaft_needs_the_moment_at_the_base(top):
    """Uniform wind gives a cantilever four times the moment of mid-height at its base: here e = 160 mm > t/2."""
    (fault,) = refusal(project(column(column_case(50, m_mid_t_knm=2), **top)))
    assert "design_loads[0].m_bottom_t_knm" in fault
    result = check(column(column_case(50, m_mid_t_knm=2, m_bottom_t_knm=8), **top))
    assert (value(result, "column_mid.status"), value(result, "column_bottom.status")) == ("pass", "fail")
