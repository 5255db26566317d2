import pytest
from pytest import approx

from calcs.working.lines import Table
from tests.calcs.members.outdoor_walls import FK_5, PIERS, SHEET, freestanding, imposed
from tests.support import check, project, reason, refusal, value

N, V, M = 18 * 0.3 * 1.5, 0.9 * 1.5, 0.9 * 1.5**2 / 2


def test_flexure_adds_the_weight_of_wall_and_coping_to_the_strength():
    result = check(freestanding(coping_kn_m=0.9), FK_5)
    assert value(result, "bending_base.utilisation") == approx(M / ((0.2 + (N + 0.9) / 300) * 300**2 / 6e3))
    assert value(result, "sliding_base.V_Rd") == approx(0.1 * 150 + 0.4 * (N + 0.9) / 1.7)
    assert result.status == "pass"


def test_gravity_uses_a_stress_block_and_is_checked_for_overturning():
    result = check(freestanding(method="gravity"), FK_5)
    assert value(result, "bending_base.M_Rd") == approx(N * (300 - N / 3) / 2e3)
    assert value(result, "bending_base.M_Ed") == approx(M + N * 3 / 450)
    assert value(result, "overturning_base.utilisation") == approx(M / (0.9 * N * 0.15))
    assert value(result, "sliding_base.l_c") == approx(3 * (150 - 1000 * M / N))


def test_a_damp_proof_course_takes_no_tension_and_slides_on_its_own_friction():
    result = check(freestanding(dpc=SHEET, dpc_height_mm=300), FK_5)
    above = 18 * 0.3 * 1.2
    assert value(result, "bending_dpc.M_Rd") == approx(above * (300 - above / 3) / 2e3)
    assert value(result, "sliding_dpc.utilisation") == approx(0.9 * 1.2 / (0.3 * above / 1.7))
    assert check(freestanding(1.0, height_ratio_limit=6), FK_5).status == "pass"
    assert check(freestanding(1.0, height_ratio_limit=6, dpc=SHEET), FK_5).status == "fail"


def test_wind_and_a_barrier_add_whatever_their_signs():
    loads = [{"action": "wind", "pressure_kn_m2": -0.6}, imposed(barrier_kn_m=0.8)]
    result = check(freestanding(loads=loads, barrier_height_mm=1100), FK_5)
    assert value(result, "bending_base.M_Ed") == approx(max(M + 0.7 * 1.2 * 1.1, 0.6 * M + 1.2 * 1.1))


def test_a_rail_above_a_gravity_wall_tips_its_top_course():
    wall = freestanding(thickness_mm=900, method="gravity", loads=[imposed(barrier_kn_m=0.5)], barrier_height_mm=1800)
    result = check(wall, FK_5)
    assert (value(result, "bending_base.status"), value(result, "bending_barrier.status")) == ("pass", "fail")


@pytest.mark.parametrize("centred", [False, True])
def test_a_pier_with_its_flanges_carries_a_whole_bay(centred):
    web, flanges, y_f = 400 * 500, 2 * 300 * 200, 250 if centred else 100
    y = (web * 250 + flanges * y_f) / (web + flanges)
    Z = (web * (500**2 / 12 + (250 - y) ** 2) + flanges * (200**2 / 12 + (y - y_f) ** 2)) / (500 - y)
    wall = freestanding(thickness_mm=200, piers=PIERS | {"centred": centred})
    result = check(wall, FK_5)
    assert value(result, "bending_base.utilisation") == approx(3 * M / ((0.2 + 0.018 * 1.5) * Z / 1e6))
    assert value(result, "panel.utilisation") == approx(0.9 * 9 / 8 / (0.6 * 200**2 / 6e3))
    assert value(result, "panel_shear.utilisation") == approx(0.9 * 1.5 / (0.1 * 200))
    weight = 18e-6 * 1500 * (web + flanges)
    by_gravity = check(wall | {"method": "gravity"}, FK_5)
    assert value(by_gravity, "bending_base.M_Rd") == approx(weight * (y - weight / (400 * 3) / 2) / 1e6)


def test_a_panel_carries_a_barrier_on_a_band_but_not_a_rail_above_it():
    wall = freestanding(piers=PIERS, loads=[imposed(barrier_kn_m=0.5)], barrier_height_mm=1500)
    unknown = check(wall, FK_5)
    assert unknown.status == "incomplete" and "barrier_band_mm" in reason(unknown, "panel")
    for entered, band in ((400, 0.4), (2000, 1.5)):
        wall["piers"] = PIERS | {"barrier_band_mm": entered}
        assert value(check(wall, FK_5), "panel.M_Ed2") == approx(1.5 * 0.5 / band * 9 / 8)
    assert value(check(wall | {"barrier_height_mm": 1600}, FK_5), "panel.status") == "incomplete"


@pytest.mark.parametrize(("wind", "dpc", "limit"), [(0.1, None, 10), (0.45, None, 8.5), (0.6, SHEET, 5.25)])
def test_proportions_follow_the_guidance(wind, dpc, limit):
    assert value(check(freestanding(wind, dpc=dpc), FK_5), "proportions.utilisation") == approx(5 / limit)


@pytest.mark.parametrize("wind", [1.0, 1.2])
def test_beyond_the_guidance_the_engineer_gives_the_limit(wind):
    result = check(freestanding(wind), FK_5)
    assert result.status == "incomplete" and "height_ratio_limit" in reason(result, "proportions")


def test_the_reactions_of_a_bay_are_printed():
    result = check(freestanding(piers=PIERS, coping_kn_m=1), FK_5)
    table = next(line for line in result.sections[-1].lines + result.sections[-2].lines if isinstance(line, Table))
    assert table.rows[0][1] == approx(3 * (N + 1) + 18 * 0.4 * 0.2 * 1.5)
    assert table.rows[1][2:] == approx((3 * V / 1.5, 3 * M / 1.5))


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"loads": [imposed(barrier_kn_m=1)]}, "barrier_height_mm"),
        ({"loads": [{"action": "earth", "pressure_kn_m2": 1}]}, "action"),
        ({"wind": 0}, "loads"),
        ({"dpc": SHEET, "dpc_height_mm": 1500}, "dpc_height_mm"),
        ({"piers": PIERS | {"depth_mm": 300}}, "depth_mm"),
        ({"piers": PIERS | {"spacing_mm": 400}}, "spacing_mm"),
    ],
)
def test_bad_input_names_its_field(changes, field):
    assert field in refusal(project(freestanding(**changes)))[0]
