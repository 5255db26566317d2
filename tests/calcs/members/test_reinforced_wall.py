"""Expected values are plain arithmetic from the clauses."""

import math
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from calcs.analysis.section import Band, Interaction, Layer, Section
from calcs.result_file import member_data
from calcs.working.lines import Diagram
from reports.drawings.diagrams import diagram_svg
from tests.calcs.members.reinforced_walls import FLANGED, LINKS, bars, column, masonry, reinforced
from tests.support import EN, assert_working_adds_up, check, project, refusal, value

F_D, F_YD = 5, 500 / 1.15
PLANE = {"length_mm": 3000, "end_distance_mm": 100}


def area(diameter):
    return math.pi * diameter**2 / 4


def run(member, **changes):
    result = check(member, masonry(**changes))
    assert_working_adds_up(result)
    return result


@pytest.mark.parametrize("diameter", [6, 12, 16])
def test_with_no_load_it_agrees_with_6_22(diameter):
    T = area(diameter) * F_YD
    z = min(150 - 0.5 * T / (500 * F_D), 0.95 * 150)
    assert value(run(reinforced(bars=bars(diameter))), "bending.M_Rd") == approx(T * z / 1e6)


def test_too_much_steel_gives_the_limits_of_6_24():
    heavy = reinforced(bars=bars(32, 3))
    assert value(run(heavy), "bending.M_Rd") == approx(0.4 * F_D * 500 * 150**2 / 1e6)
    assert value(run(heavy, group=2), "bending.M_Rd") == approx(0.3 * F_D * 500 * 150**2 / 1e6)


def test_the_other_sense_has_the_other_depth():
    T = area(8) * F_YD
    result = run(reinforced({"m_knm_m": -5}, bars=bars(8)))
    assert value(result, "bending.M_Rd") == approx(T * (50 - T / (2 * 500 * F_D)) / 1e6)
    assert value(result, "bending.status") == "fail"


def test_load_with_yielding_steel():
    T = area(12) * F_YD
    C = 50e3 + T
    result = run(reinforced({"n_kn_m": 100, "m_knm_m": 10}))
    assert value(result, "bending.M_Rd") == approx((C * (100 - C / (2 * 500 * F_D)) + T * 50) / 1e6)
    assert value(result, "bending.M_Ed") == approx(5 + 50 * 2.25 / 450)


@pytest.mark.parametrize(("group", "strain"), [(1, 0.0035), (2, 0.002)])
def test_elastic_steel_follows_the_groups_strain(group, strain):
    k, c, N = area(12) * 200000 * strain, 0.8 * 500 * F_D, 220e3
    x = (N - k + math.sqrt((N - k) ** 2 + 4 * c * k * 150)) / (2 * c)
    assert value(run(reinforced({"n_kn_m": 440, "m_knm_m": 10}), group=group), "bending.x") == approx(x)


def test_slenderness_moment_and_least_eccentricity():
    result = run(reinforced({"n_kn_m": 100}, height_mm=4000, effective_depth_mm=100))
    assert value(result, "bending.M_Ed") == approx(50 * (0.05 * 200 + 4000**2 / (2000 * 200)) / 1e3)
    assert value(run(reinforced(height_mm=5500)), "slenderness.status") == "fail"


def test_width_is_at_most_three_thicknesses():
    result = run(reinforced({"pressure_kn_m2": 2}, form="pocket", spacing_mm=1200), fxk2_mpa=0.4)
    assert value(result, "b_ef") == 600
    assert value(result, "bending.M_Ed") == approx(2 * 1.2 * 2.4**2 / 8)
    assert value(result, "between_bending.M_Ed") == approx(2 * 1.2**2 / 8)
    assert value(result, "shear.V_Ed") == approx(2 * 1.2 * 2.25 / 2)
    assert value(run(reinforced(spacing_mm=700)), "set_spacing.status") == "fail"


def test_a_flange_acts_in_one_sense_only():
    heavy = FLANGED | {"effective_depth_mm": 300, "bars": bars(40, 4), "height_mm": 2700}
    assert value(run(reinforced(**heavy)), "bending.M_Rd") == approx(F_D * 900 * 100 * 250 / 1e6)
    assert value(run(reinforced({"m_knm_m": -5}, **heavy)), "bending.M_Rd") == approx(0.4 * F_D * 300 * 100**2 / 1e6)
    assert value(run(reinforced(**heavy, end_rib=True)), "b_ef") == 450


def test_a_cantilever_under_pressure_on_its_front_compresses_its_back():
    result = run(reinforced({"pressure_kn_m2": 1}, free_top=True, height_factor=2))
    assert value(result, "bending.M_0") == approx(-0.5 * 2.325**2 / 2)
    assert value(result, "span_depth.utilisation") == approx(2325 / 50 / 18)
    assert value(run(reinforced({"n_kn_m": 9}, free_top=True)), "status") == "incomplete"


def test_the_moment_peaks_off_centre_under_an_eccentric_load():
    loads = [{"action": "permanent", "vertical_kn_m": 40, "eccentricity_mm": 50, "pressure_kn_m2": 3}]
    peak = max(2 * (1 - k / 1000) + 3 * 2.4**2 * k / 1000 * (1 - k / 1000) / 2 for k in range(1001))
    assert value(run(reinforced(loads=loads)), "bending.M_0") == approx(1.35 * 0.5 * peak, rel=1e-4)


def test_only_restrained_bars_count_in_compression():
    plain = 400 * 400 * F_D / 1e3
    assert value(run(column(links=LINKS)), "axial.N_Rd") == approx(plain + 4 * area(20) * 0.4)
    for links in (None, LINKS | {"spacing_mm": 250}):
        result = run(column(links=links))
        assert (value(result, "axial.N_Rd"), value(result, "restraining_links.status")) == (approx(plain), "fail")


def test_a_square_column_adds_its_two_axes():
    result = run(column({"n_kn": 100, "m_knm": 10, "m_b_knm": -20}, links=LINKS))
    assert value(result, "bending.M_Rd_b") == approx(value(result, "bending.M_Rd"))
    assert value(result, "bending.utilisation") == approx((10.5 + 20.5) / value(result, "bending.M_Rd"))


def test_links_carry_shear():
    result = run(column({"v_kn": 50}, links=LINKS))
    assert value(result, "shear.V_Rd") == approx((0.2 / 1.7 * 400 + 0.9 * 2 * area(8) / 150 * F_YD) * 0.3)


def test_uplift_needs_the_bars_to_balance_it():
    assert value(run(reinforced({"n_kn_m": -40}, effective_depth_mm=100)), "status") == "pass"
    assert value(run(reinforced({"n_kn_m": -90})), "bending.status") == "fail"
    assert value(run(reinforced({"n_kn_m": 1100})), "status") == "fail"


def test_in_the_plane():
    def shear_wall(diameter):
        steel = {"diameter_mm": diameter, "spacing_mm": 400, "fyk_mpa": 500}
        return run(reinforced({"in_plane_kn": -40}, in_plane=PLANE | {"horizontal_steel": steel}))

    V_Rd1 = 0.2 / 1.7 * 600
    assert value(shear_wall(8), "in_plane_shear.V_Rd") == approx(V_Rd1 + 0.9 * 5 * area(8) * F_YD / 1e3)
    assert value(shear_wall(6), "in_plane_shear.V_Rd") == approx(V_Rd1)
    assert value(shear_wall(32), "in_plane_shear.V_Rd") == approx(2 * 600)
    # (6.22) leaves out the slight tension in the bar at the compressed end.
    M_Rd = area(12) * F_YD * 0.95 * 2900
    assert value(shear_wall(8), "in_plane_bending.utilisation") == approx(90e6 / M_Rd, rel=0.002)


def test_the_diagram_holds_every_case():
    cases = [{"name": "A", "n_kn_m": 100, "m_knm_m": 10}, {"name": "B", "m_knm_m": -1}]
    (line,) = (line for line in run(reinforced(design_loads=cases)).check("bending").lines if isinstance(line, Diagram))
    assert isinstance(line.subject, Interaction)
    assert {(0, -0.5e6), (50e3, 5.25e6)} <= set(line.subject.cases)
    assert diagram_svg(line).count("<circle") == len(line.subject.cases) + 1


@pytest.mark.parametrize(
    ("member", "field"),
    [
        (reinforced(effective_depth_mm=198), "effective_depth_mm"),
        (reinforced(spacing_mm=None), "spacing_mm"),
        (reinforced({"n_kn": 5}), "n_kn"),
        (reinforced({"in_plane_kn": 5}), "in_plane_kn"),
        (column({"n_kn_m": 5}), "n_kn_m"),
        (column(bars=bars()), "count"),
    ],
)
def test_refusals(member, field):
    (fault,) = refusal(project(member))
    assert field in fault


@settings(max_examples=25, deadline=None)
@given(st.floats(50, 3000), st.floats(110, 280), st.sampled_from([0.002, 0.0035]), st.booleans())
def test_every_point_is_in_equilibrium_within_the_strain_limits(A_s, d, limit, restrained):
    layers = (Layer(d, A_s), Layer(40, A_s / 2))
    bands = (Band(0, 80, 900), Band(80, 300, 250))
    section = Section(bands, layers, 120, F_D, F_YD, 200000, limit, 0.002, 0.8, restrained)
    for step in range(1, 30):
        state = section.state(step / 10)
        x = state.x
        allowed = [0.01 / (d - x)] if x < d else []
        allowed += [limit / x] if x > 0 else []
        allowed += [0.002 / (x - 300 * (1 - 0.002 / limit))] if x > 300 else []
        stresses = [max(min(200000 * min(allowed) * (x - y), F_YD * restrained), -F_YD) for y in (d, 40)]
        flange, web = min(max(0.8 * x, 0), 80), min(max(0.8 * x - 80, 0), 220)
        forces = [A_s * stresses[0], A_s / 2 * stresses[1], F_D * 900 * flange, F_D * 250 * web]
        depths = [d, 40, max(flange / 2, 0.05 * d), 80 + web / 2]
        assert approx(sum(forces), abs=1) == state.N
        assert approx(sum(F * (120 - y) for F, y in zip(forces, depths, strict=True)), abs=100) == state.M


@settings(max_examples=15, deadline=None)
@given(st.integers(-150, 1100), st.integers(1, 40), st.integers(120, 180), st.sampled_from([None, LINKS]))
def test_a_symmetric_wall_ignores_the_sign_and_its_working_balances(n, m, d, links):
    one, other = (
        run(reinforced({"n_kn_m": n, "m_knm_m": M}, both_faces=True, effective_depth_mm=d, links=links, bars=bars(16)))
        for M in (m, -m)
    )
    assert value(one, "bending.utilisation") == approx(value(other, "bending.utilisation"))
    if n and value(one, "bending.utilisation"):
        assert value(one, "bending.N_int") == approx(n / 2, abs=1e-4)
        assert value(one, "bending.M_Rd") <= value(one, "bending.M_int")


def test_the_diagram_crosses_no_load_at_6_22():
    (line,) = (line for line in run(reinforced()).check("bending").lines if isinstance(line, Diagram))
    (N_1, M_1), (N_2, M_2) = next(pair for pair in pairwise(line.subject.boundary) if pair[0][0] <= 0 < pair[1][0])
    T = area(12) * F_YD
    assert approx(T * (150 - T / (2 * 500 * F_D)), rel=0.002) == M_1 - N_1 * (M_2 - M_1) / (N_2 - N_1)


def test_the_recalled_figures_are_unconfirmed_and_can_be_overridden():
    overrides = {"stress_block_depth": 0.7, "steel_modulus": 190000, "uniform_strain": 1.75}
    listed = member_data(run(reinforced()))["national_values"]
    assert sum(row["standing"] == "unconfirmed" and "EN 1992-1-1" in row["source"] for row in listed) == 3
    basis = EN | {"overrides": overrides}
    k, c, N = area(12) * 190000 * 0.0035, 0.7 * 500 * F_D, 220e3
    x = (N - k + math.sqrt((N - k) ** 2 + 4 * c * k * 150)) / (2 * c)
    assert value(check(reinforced({"n_kn_m": 440, "m_knm_m": 10}), masonry(), basis=basis), "bending.x") == approx(x)
    N_Rd = 400 * 400 * F_D + 4 * area(20) * 190000 * 0.00175
    assert value(check(column(links=LINKS), masonry(), basis=basis), "axial.N_Rd") == approx(N_Rd / 1e3)


def test_no_level_of_a_column_is_worse_than_the_one_reported():
    loads = [{"action": "permanent", "vertical_kn": 100, "eccentricity_b_mm": 300, "pressure_kn_m2": 60}]
    result = run(column(loads=loads, links=LINKS))
    along_t = [1.35 * 60 * 0.4 * 2.55**2 * k / 100 * (1 - k / 100) / 2 for k in range(101)]
    worst = max(M + 1.35 * 30 * (1 - k / 100) for k, M in enumerate(along_t))
    assert value(result, "bending.M_0_b") == approx(1.35 * 30)
    assert value(result, "bending.utilisation") >= worst / value(result, "bending.M_Rd")


@pytest.mark.parametrize(("moment", "d"), [(3, 60), (-3, 140)])
def test_a_pocket_wall_has_the_flange_limits_in_both_senses(moment, d):
    pocket = {"form": "pocket", "spacing_mm": 1000, "effective_depth_mm": d, "bars": bars(25, 2)}
    result = run(reinforced({"m_knm_m": moment, "v_kn_m": 1}, **pocket))
    assert value(result, "bending.M_Rd") == approx(F_D * 360 * 30 * 45 / 1e6)
    assert value(result, "shear.V_Rd") == approx(0.2 / 1.7 * 360 * 60 / 1e3)


def test_a_token_load_does_not_lift_the_span_limit():
    tall = {"height_mm": 4500, "effective_depth_mm": 100}
    assert value(run(reinforced({"n_kn_m": 1, "m_knm_m": 3}, **tall)), "span_depth.utilisation") == approx(46 / 35)
    assert run(reinforced({"n_kn_m": 100, "m_knm_m": 3}, **tall)).check("span_depth") is None


def test_links_do_not_restrain_a_single_layer():
    result = run(reinforced({"n_kn_m": 100}, bars=bars(20), links=LINKS))
    assert value(result, "axial.N_Rd") == approx(500 * 200 * F_D / 1e3)


def test_a_short_wall_needs_the_least_area():
    stub = {"thickness_mm": 100, "effective_depth_mm": 50, "spacing_mm": 200}
    result = run(reinforced({"n_kn_m": 10}, in_plane={"length_mm": 350, "end_distance_mm": 75}, **stub))
    assert value(result, "least_area.utilisation") == approx(0.04 / 0.035)
