import pytest

from tests.calcs.members.outdoor_walls import FK_5, basement
from tests.support import DK, check, project, reason, refusal, value

WEIGHT = 18 * 0.3 * (2.6 - 1.1)


def test_the_combinations_give_the_greatest_and_least_load_at_half_the_fill():
    result = check(basement(), FK_5)
    assert result.status == "pass"
    assert value(result, "greatest_load.utilisation") == pytest.approx((1.35 * (30 + WEIGHT) + 15) / (300 * 3 / 3))
    assert value(result, "least_load.N_Ed_min") == pytest.approx(30 + WEIGHT)
    assert {found.standing for found in result.national_values if found.key.startswith("basement")} == {"secondary"}


@pytest.mark.parametrize(("spacing", "beta"), [(1000, 40), (2600, 40), (3900, 30), (5200, 20), (9000, 20), (None, 20)])
def test_cross_walls_lower_the_load_that_is_needed(spacing, beta):
    result = check(basement(cross_wall_spacing_mm=spacing))
    assert value(result, "least_load.N_req") == pytest.approx(18 * 2.6 * 2.2**2 / (beta * 0.3))


@pytest.mark.parametrize("uplift", [10, 40])
def test_uplift_takes_from_the_least_load(uplift):
    loads = [{"action": "permanent", "vertical_kn_m": 30}, {"action": "wind", "vertical_kn_m": -uplift}]
    result = check(basement(loads=loads))
    assert value(result, "least_load.N_Ed_min") == pytest.approx(30 + WEIGHT - 1.5 * uplift)
    assert result.status == "fail"


@pytest.mark.parametrize(
    ("field", "to", "named"),
    [
        ("height_mm", 2601, "Clear height"),
        ("thickness_mm", 199, "Thickness"),
        ("fill_height_mm", 2601, "Height of the fill"),
        ("surcharge_kn_m2", 5.1, "Surcharge"),
        ("point_load_kn", 15.1, "Point load"),
        *((flag, None, flag) for flag in ("level_ground", "no_water", "floor_diaphragm", "no_slip_plane")),
    ],
)
def test_outside_any_condition_the_wall_is_incomplete(field, to, named):
    result = check(basement(**{field: to}))
    assert result.status == "incomplete" and named in reason(result, "conditions")
    assert result.check("least_load") is None


def test_a_design_case_gives_both_loads_in_order():
    case = {"name": "ULS", "n_max_kn_m": 301, "n_min_kn_m": 25}
    result = check(basement(design_loads=[case]), FK_5)
    assert value(result, "greatest_load.status") == value(result, "least_load.status") == "fail"
    assert "n_min_kn_m" in refusal(project(basement(design_loads=[case | {"n_max_kn_m": 20}])))[0]


@pytest.mark.parametrize(("consequence", "on_earth", "on_wind"), [("CC1", 1, 1.5), ("CC3", 1.1, 1.65)])
def test_denmark_tries_its_geotechnical_combinations_and_raises_the_earth(consequence, on_earth, on_wind):
    loads = [{"action": "permanent", "vertical_kn_m": 60}, {"action": "wind", "vertical_kn_m": -10}]
    member = basement(loads=loads, cross_wall_spacing_mm=None)
    result = check(member, FK_5, basis=DK | {"consequence_class": consequence})
    assert value(result, "least_load.N_Ed_min") == pytest.approx(0.9 * (60 + WEIGHT) - on_wind * 10)
    assert value(result, "least_load.N_req") == pytest.approx(on_earth * 18 * 2.6 * 2.2**2 / (20 * 0.3))
