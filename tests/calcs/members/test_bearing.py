"""Expected values are the clauses written out again in plain arithmetic."""

import math

import pytest

from tests.calcs.members.bearings_and_columns import PADSTONE, SPREADER, action, annex_g, bearing, neighbour
from tests.support import BRICK_FD, check, material, project, reason, refusal, value, words

approx = pytest.approx
S = 1300 / math.sqrt(3)
L_EFM = 200 + 2 * S
WEIGHT = 18 * 0.2 * 1.3


def case(n=60, **changes):
    return {"design_loads": [{"name": "ULS", "n_kn": n} | changes]}


@pytest.mark.parametrize(
    ("changes", "l_efm", "beta"),
    [
        ({}, L_EFM, 1.25 + 900 / 5200),
        ({"end_distance_mm": 0}, 200 + S, 1.25),
        ({"end_distance_mm": 3700}, 300 + S, 1.25 + 100 / 5200),
        ({"end_distance_mm": 1900}, L_EFM, 1.5),
        ({"end_distance_mm": 100, "wall_length_mm": 500}, 500, (1 + 0.3 * 100 / 2600) * (1.5 - 1.1 * 0.3)),
        ({"end_distance_mm": 0, "wall_length_mm": 250}, 250, 1.5 - 1.1 * 0.45),
    ],
)
def test_spread_and_enhancement(changes, l_efm, beta):
    result = check(bearing(**changes))
    assert (value(result, "bearing.l_efm"), value(result, "bearing.beta")) == approx((l_efm, beta))


@pytest.mark.parametrize(
    "changes", [{"group": 2}, {"group": 3}, {"group": 4}, {"shell_bedding": {"strips": 2, "strip_width_mm": 50}}]
)
def test_only_solid_fully_bedded_masonry_is_enhanced(changes):
    assert value(check(bearing(), material(**changes)), "bearing.beta") == 1


def test_a_small_pier_has_a_reduced_strength():
    result = check(bearing(end_distance_mm=0, wall_length_mm=250))
    assert value(result, "bearing.N_Rdc") == approx(1.005 * 30 * 0.85 * BRICK_FD)
    assert value(result, "vertical_mid.N_Rd") == approx(annex_g(0, 2600, 200) * 200 * 0.85 * BRICK_FD)


def test_the_defaults_are_printed():
    text = words(check(bearing()))
    for default in (
        "narrower than the wall",
        "No floors are given",
        "leave out the wall's weight",
        "both sides of the",
    ):
        assert default in text


@pytest.mark.parametrize("e", [50, -50])
def test_an_eccentric_load_bears_on_a_width_that_is_centred_on_it(e):
    result = check(bearing(eccentricity_mm=e))
    assert (value(result, "bearing.A_b"), result.status) == (200 * 100, "pass")


@pytest.mark.parametrize("seating", [{}, {"padstone": PADSTONE}, {"spreader_beam": SPREADER}])
def test_a_load_beyond_a_quarter_of_the_thickness_fails(seating):
    result = check(bearing(5, eccentricity_mm=-51, **seating))
    assert (result.status, value(result, "bearing.status")) == ("fail", "incomplete")


def test_the_wall_and_the_line_load_above_press_on_the_bearing_too():
    loads = [action("permanent", 30, line_kn_m=40), action("imposed", 10, line_kn_m=20)]
    result = check(bearing(loads=loads, wall_height_mm=3600))
    assert value(result, "bearing.N_Edc") == approx(1.35 * (30 + 0.2 * (40 + 3.6)) + 1.5 * (10 + 0.2 * 20))
    assert value(result, "slenderness.h_ef") == 3600


def test_an_eccentric_line_load_narrows_the_loaded_width():
    result = check(bearing(**case(20, line_kn_m=100, line_eccentricity_mm=80)))
    assert value(result, "bearing.A_b") == approx(200 * (200 - 2 * 40))


@pytest.mark.parametrize(
    "changes",
    [
        case(-1, line_kn_m=100),
        case(60, line_kn_m=-1),
        {"loads": [action("permanent", 10), action("wind", -7)]},
        {"neighbours": [neighbour(1500, -1)]},
    ],
)
def test_uplift_fails(changes):
    result = check(bearing(**changes))
    assert (result.status, result.utilisation) == ("fail", None) and "uplift" in result.governing.verdict.reason


@pytest.mark.parametrize(("span", "status"), [(None, "fail"), ("along", "fail"), ("across", "pass")])
def test_least_bearing_is_measured_along_the_span(span, status):
    assert value(check(bearing(bearing_length_mm=89, bearing_width_mm=90, span=span)), "least_bearing.status") == status


def test_a_padstone_spreads_the_load_at_sixty_degrees_and_no_further():
    s_p = 200 / math.sqrt(3)
    result = check(bearing(padstone=PADSTONE | {"length_mm": 900}))
    area = (200 + 2 * s_p) * 200
    beta = (1 + 0.3 * (900 - s_p) / 2600) * (1.5 - 1.1 * area / (200 * L_EFM))
    assert value(result, "bearing.N_Rdc") == approx(beta * area * BRICK_FD / 1000)
    assert value(result, "bearing.N_Edc") == approx(60 + 1.35 * 18 * 0.2 * area / 1e6)
    assert value(result, "padstone_stress.utilisation") == approx(2 / 15)


@pytest.mark.parametrize(("at", "needed"), [(900, 431), (0, 316), (3800, 316), (50, 366)])
def test_a_padstone_must_hold_the_spread(at, needed):
    for length, status in ((needed, "pass"), (needed - 1, "fail")):
        result = check(bearing(end_distance_mm=at, padstone=PADSTONE | {"length_mm": length}))
        assert value(result, "padstone_length.status") == status


def test_a_padstone_of_unknown_strength_is_not_passed():
    result = check(bearing(padstone=SPREADER))
    assert result.status == "incomplete" and "design_strength_mpa" in reason(result, "padstone_stress")


def test_a_spreader_beam_allows_one_and_a_half_times_the_strength():
    assert value(check(bearing(end_distance_mm=0, spreader_beam=SPREADER)), "bearing.N_Rdc") == approx(45 * BRICK_FD)


@pytest.mark.parametrize(
    ("change", "limit"), [({"width_mm": 199}, "wide"), ({"height_mm": 200}, "high"), ({"length_mm": 600}, "long")]
)
def test_a_spreader_beam_outside_its_conditions_is_incomplete(change, limit):
    result = check(bearing(spreader_beam=SPREADER | change))
    assert result.status == "incomplete" and limit in reason(result, "bearing")


def test_a_spreader_beam_does_not_hide_the_crushing_of_hollow_units_under_it():
    beam = SPREADER | {"length_mm": 1000}
    member = bearing(265, end_distance_mm=0, bearing_length_mm=300, bearing_width_mm=200, spreader_beam=beam)
    result = check(member, material(group=2))
    assert (value(result, "bearing.status"), value(result, "under_spreader.status")) == ("pass", "fail")


def test_mid_height_takes_the_spread_load_the_line_load_and_the_weight():
    result = check(bearing(eccentricity_mm=40, **case(100, line_kn_m=30, line_eccentricity_mm=20)))
    N = 100_000 / L_EFM + 30 + 1.35 * WEIGHT
    e = (100_000 / L_EFM * 40 + 30 * 20) / 2 / N
    assert value(result, "vertical_mid.N_Ed") == approx(N)
    assert value(result, "vertical_mid.N_Rd") == approx(annex_g(e, 2600, 200) * 200 * BRICK_FD)


@pytest.mark.parametrize(
    ("places", "extra"),
    [
        ([2601], 40_000 / L_EFM),
        ([2602], 0),
        ([0], 40_000 / (200 + S)),
        ([0, 2000], 40_000 / (200 + S)),
        ([1300, 2000], 80_000 / L_EFM),
    ],
)
def test_neighbours_add_only_where_their_spreads_lie_together(places, extra):
    result = check(bearing(neighbours=[neighbour(at, 40) for at in places], **case(weight_factor=0)))
    assert value(result, "vertical_mid.N_Ed") == approx(60_000 / L_EFM + extra)


def test_one_neighbour_is_not_relied_on_to_balance_another():
    beside = [neighbour(1100, 150, e=90), neighbour(1300, 60, e=-90)]
    result = check(bearing(neighbours=beside, free_top=True, height_factor=2, **case(20, weight_factor=0)))
    assert value(result, "vertical_mid.N_Ed") == approx(170_000 / L_EFM)
    assert value(result, "vertical_mid.M_Ed") == approx(150 * 90 / L_EFM)


def test_characteristic_loads_reach_the_neighbour_that_they_name():
    loads = [action("permanent", 30), action("imposed", 20, neighbour=2), action("permanent", 99, neighbour=1)]
    result = check(bearing(loads=loads, neighbours=[neighbour(3500), neighbour(1500)]))
    assert value(result, "bearing.N_Edc") == approx(40.5)
    assert value(result, "vertical_mid.N_Ed") == approx(70_500 / L_EFM + 1.35 * WEIGHT)


@pytest.mark.parametrize(
    ("changes", "rho"),
    [
        ({}, 1),
        ({"floors": "concrete"}, 0.75),
        ({"floors": "concrete", **case(10, line_kn_m=50, line_eccentricity_mm=70)}, 1),
        ({"free_top": True, "height_factor": 2}, 2),
    ],
)
def test_effective_height(changes, rho):
    assert value(check(bearing(**changes)), "slenderness.h_ef") == rho * 2600


def test_a_slender_wall_fails_under_a_bearing_that_passes():
    result = check(bearing(10, height_mm=5401))
    assert (value(result, "bearing.status"), result.status) == ("pass", "fail")


def test_a_free_top_needs_a_height_factor_and_keeps_its_moment():
    assert "height_factor" in reason(check(bearing(free_top=True, floors="concrete")), "vertical_mid")
    result = check(bearing(free_top=True, height_factor=2, eccentricity_mm=20))
    assert value(result, "vertical_mid.M_Ed") == approx(60 * 20 / L_EFM)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"end_distance_mm": 3801}, "end_distance_mm"),
        ({"end_distance_mm": 0.3}, "end_distance_mm"),
        ({"bearing_length_mm": 4001}, "bearing_length_mm"),
        ({"bearing_width_mm": 201}, "bearing_width_mm"),
        ({"eccentricity_mm": -100}, "eccentricity_mm"),
        ({"eccentricity_mm": 0.04}, "eccentricity_mm"),
        ({"wall_height_mm": 2599}, "wall_height_mm"),
        ({"wall_length_mm": 199, "end_distance_mm": 0, "bearing_length_mm": 100}, "wall_length_mm"),
        ({"free_top": True, "height_factor": 1}, "height_factor"),
        ({"padstone": PADSTONE | {"width_mm": 201}}, "padstone.width_mm"),
        ({"padstone": PADSTONE | {"length_mm": 199}}, "padstone.length_mm"),
        ({"spreader_beam": SPREADER | {"height_mm": 1301}}, "spreader_beam.height_mm"),
        ({"padstone": PADSTONE, "spreader_beam": SPREADER}, "spreader_beam"),
        ({"neighbours": [neighbour(1099, 10)]}, "neighbours[0].end_distance_mm"),
        ({"neighbours": [neighbour(1200, 10)], "padstone": PADSTONE}, "neighbours[0].end_distance_mm"),
        ({"neighbours": [neighbour(3900, 10)]}, "neighbours[0].end_distance_mm"),
        ({"neighbours": [neighbour(2000)]}, "neighbours[0].n_kn"),
        ({"neighbours": [neighbour(2000, 10)], "loads": [action("permanent", 9)]}, "neighbours[0].n_kn"),
        ({"neighbours": [neighbour(2000)], "loads": [action("permanent", 9)]}, "loads"),
        ({"loads": [action("permanent", 9), action("snow", 9, neighbour=1)]}, "loads[1].neighbour"),
        ({"loads": [action("permanent", 9, line_eccentricity_mm=30)]}, "loads[0].line_eccentricity_mm"),
        ({"loads": [action("permanent", line_kn_m=9)]}, "loads"),
        ({"design_loads": None}, "loads"),
    ],
)
def test_what_cannot_be_built_is_refused_by_its_field(changes, field):
    (fault,) = refusal(project(bearing(**changes)))
    assert f"members[0].{field})" in fault
