"""Expected values are the standard's formulas and tables, written out again in plain arithmetic."""

import pytest

from calcs.material_properties import material_properties
from calcs.project import read_project
from tests.calcs.members.bearings_and_columns import column
from tests.support import BRICK_FK, DK, EN, check, material, project, reason, refusal, value, wall, words

approx = pytest.approx


def properties(basis=EN, **changes):
    context = read_project(project(None, material(**changes), basis=basis)).context
    result = material_properties(context.materials["M"], context)
    return {found.symbol: found.value for found in result.properties} | dict(result.unavailable)


def declared(strength, height, width, **changes):
    return material(fb_mpa=None, declared_strength_mpa=strength, unit_height_mm=height, unit_width_mm=width, **changes)


@pytest.mark.parametrize(
    ("height", "width", "delta"),
    [(215, 100, 1.38), (65, 102.5, 0.845), (265, 230, 1.19), (265, 180, 1.29), (500, 365, 1.15), (120, 95, 1.0925)],
)
def test_the_shape_factor_comes_from_the_table(height, width, delta):
    assert value(check(None, declared(10, height, width)), "f_b") == approx(10 * delta)


@pytest.mark.parametrize(("conditioning", "factor"), [("air_dry", 1), ("oven_dry", 0.8), ("immersed", 1.2)])
def test_conditioning_scales_the_unit_strength(conditioning, factor):
    assert value(check(None, declared(10, 100, 100, conditioning=conditioning)), "f_b") == approx(10 * factor)


@pytest.mark.parametrize(
    ("t", "changes", "factor", "said"),
    [
        (215, {}, 0.8, "215 mm thick and its units are 102.5 mm wide, so it has a joint"),
        (178, {"longitudinal_joint": False}, 0.8, "so it has a joint"),
        (215, {"longitudinal_joint": True}, 0.8, ""),
        (215, {"through_units": True}, 1, "all laid across it"),
        (140, {}, 1, "one unit thick"),
    ],
)
def test_a_wall_thicker_than_its_units_are_wide_has_a_joint_unless_they_run_through(t, changes, factor, said):
    result = check(wall(t), material(unit_width_mm=102.5, **changes))
    assert value(result, "f_k") == approx(factor * BRICK_FK)
    assert said in words(result)


def test_a_column_takes_the_joint_by_its_lesser_side():
    brick = material(unit_width_mm=102.5)
    assert value(check(column(t=215, b=215), brick), "f_k") == approx(0.8 * BRICK_FK)
    assert value(check(column(t=440, b=102.5), brick), "f_k") == approx(BRICK_FK)


@pytest.mark.parametrize("laying", [{"mortar": "thin_layer"}, {"shell_bedding": {"strip_width_mm": 70}}])
def test_an_inferred_joint_that_the_standard_does_not_cover_is_incomplete(laying):
    assert "through_units" in reason(check(wall(215), material(unit_width_mm=100, **laying)), "vertical_mid")
    assert check(wall(215), material(unit_width_mm=100, through_units=True, **laying)).status == "pass"


def test_units_cannot_both_run_through_and_have_a_joint_between_them():
    [refused] = refusal(project(None, material(longitudinal_joint=True, through_units=True)))
    assert "through_units): applies only" in refused


def test_a_gap_in_the_shape_table_is_not_filled():
    result = check(None, declared(10, 45, 230))
    assert result.status == "incomplete"
    assert "Outside the table" in reason(result, "vertical_top")


def test_a_characteristic_strength_is_raised_to_the_mean_only_with_its_variation():
    units = {"declared_as": "characteristic"}
    assert value(check(None, declared(10, 100, 100, **units)), "f_b") == approx(10)
    assert value(check(None, declared(10, 100, 100, **units, variation_percent=10)), "f_b") == approx(10 / 0.8355)


@pytest.mark.parametrize(
    ("changes", "f_k"),
    [
        ({"group": 3}, 0.35 * 15**0.7 * 6**0.3),
        ({"fb_mpa": 120, "fm_mpa": 30}, 0.55 * 75**0.7 * 20**0.3),
        ({"fb_mpa": 2, "fm_mpa": 12}, 0.55 * 2**0.7 * 4**0.3),
        ({"mortar": "thin_layer", "fm_mpa": None}, 0.75 * 15**0.85),
        ({"mortar": "thin_layer", "fb_mpa": 60}, 0.75 * 50**0.85),
        ({"mortar": "thin_layer", "group": 2}, 0.70 * 15**0.7),
        ({"mortar": "thin_layer", "group": 4}, 0.35 * 15**0.85),
        ({"mortar": "lightweight", "mortar_density_kg_m3": 800, "fm_mpa": 12}, 0.30 * 15**0.7 * 10**0.3),
        ({"mortar": "lightweight", "mortar_density_kg_m3": 801}, 0.40 * 15**0.7 * 6**0.3),
        ({"mortar": "lightweight", "unit": "aac"}, 0.45 * 15**0.7 * 6**0.3),
        ({"longitudinal_joint": True}, 0.8 * BRICK_FK),
        ({"longitudinal_joint": True, "fk_mpa": 5}, 4),
        ({"shell_bedding": {"strip_width_mm": 40}}, 0.5 * BRICK_FK),
        ({"shell_bedding": {"strip_width_mm": 70}}, 0.75 * BRICK_FK),
        ({"shell_bedding": {"strip_width_mm": 30, "tested_shell_bedded": True}}, BRICK_FK),
        ({"unit": "aggregate_concrete", "group": 2, "infill_fck_mpa": 12}, 0.55 * 12**0.7 * 6**0.3),
        ({"unit": "aggregate_concrete", "group": 3, "infill_fck_mpa": 25}, BRICK_FK),
    ],
)
def test_compressive_strength_applies_every_limit_and_factor(changes, f_k):
    assert value(check(wall(200), material(**changes)), "f_k") == approx(f_k)


@pytest.mark.parametrize(("strip", "limit"), [(39, "at least 0.4"), (101, "fit in the thickness")])
def test_shell_bedding_past_its_limits_is_incomplete(strip, limit):
    result = check(wall(200), material(shell_bedding={"strip_width_mm": strip}))
    assert result.status == "incomplete"
    assert limit in reason(result, "vertical_mid")


def test_strength_along_the_bed_joints():
    assert properties(fb_parallel_mpa=8)["f_k_par"] == approx(0.55 * 8**0.7 * 6**0.3)
    assert properties(fb_parallel_mpa=8, group=2)["f_k_par"] == approx(0.5 * 0.45 * 8**0.7 * 6**0.3)
    assert properties(fk_parallel_mpa=2.2)["f_k_par"] == 2.2
    assert properties(DK)["f_k_par"] == approx(0.5 * BRICK_FK)
    assert "fk_parallel_mpa" in properties()["f_k_par"]


def test_moduli_follow_from_the_strength():
    found = properties()
    assert (found["E"], found["G"], found["E_long"]) == approx((1000 * BRICK_FK, 400 * BRICK_FK, 400 * BRICK_FK))
    assert properties(elastic_modulus_mpa=3000, creep_coefficient=1)["E_long"] == 1500


@pytest.mark.parametrize(
    ("changes", "creep"),
    [({}, 1.5), ({"unit": "calcium_silicate"}, 2), ({"unit": "aggregate_concrete"}, 3),
     ({"unit": "aggregate_concrete", "lightweight_aggregate": False}, 2), ({"unit": "aac"}, 1.5)],
)  # fmt: skip
def test_creep_defaults_to_the_top_of_the_range_and_says_so(changes, creep):
    result = check(wall(100), material(**changes))
    assert value(result, "phi_inf") == creep
    assert "No creep coefficient is declared" in words(result)


def test_missing_creep_data_stops_only_the_check_that_needs_it():
    result = check(wall(100), material(unit="natural_stone"))
    assert "creep_coefficient" in reason(result, "vertical_mid")
    assert (value(result, "vertical_mid.status"), value(result, "vertical_top.status")) == ("incomplete", "pass")


@pytest.mark.parametrize(
    ("category", "spec", "factors"),
    [("I", "designed", (1.5, 1.7, 2.0, 2.2, 2.5)), ("I", "prescribed", (1.7, 2.0, 2.2, 2.5, 2.7)),
     ("II", "designed", (2.0, 2.2, 2.5, 2.7, 3.0)), ("II", "prescribed", (2.0, 2.2, 2.5, 2.7, 3.0))],
)  # fmt: skip
def test_the_partial_factor_follows_category_mortar_and_class(category, spec, factors):
    for execution_class, gamma_M in enumerate(factors, 1):
        found = properties(EN | {"execution_class": execution_class}, category=category, mortar_spec=spec)
        assert found["f_d"] == approx(BRICK_FK / gamma_M)


@pytest.mark.parametrize(
    ("basis", "category", "gamma_M"),
    [({}, "I", 1.6), ({}, "II", 1.7), ({"construction": "precast"}, "I", 1.55),
     ({"construction": "precast"}, "II", 1.65),
     ({"checking_level": "extended"}, "I", 1.6 * 0.95), ({"consequence_class": "CC3"}, "I", 1.6)],
)  # fmt: skip
def test_danish_partial_factors(basis, category, gamma_M):
    assert properties(DK | basis, category=category)["f_d"] == approx(BRICK_FK / gamma_M)


@pytest.mark.parametrize(
    ("changes", "K_E"),
    [({}, 300), ({"fb_mpa": 40, "fm_mpa": 1.5}, 600), ({"fb_mpa": 60}, 1000), ({"unit": "aac"}, 450),
     ({"mortar_binder": "lime", "fm_mpa": 1}, 150), ({"unit": "aggregate_concrete"}, 1000)],
)  # fmt: skip
def test_danish_modulus(changes, K_E):
    found = properties(DK, **changes)
    assert found["E"] / found["f_k"] == approx(K_E)


def test_the_danish_annex_has_no_modulus_for_stone_so_the_engineer_enters_it():
    assert "elastic_modulus_mpa" in reason(check(None, material(unit="natural_stone"), basis=DK), "vertical_mid")


@pytest.mark.parametrize(
    ("mix", "frost", "f_m"),
    [
        ("KC 60/40/850", False, 0.8),
        ("KC 50/50/700", True, 0.72),
        ("KC 35/65/650", False, 2),
        ("KC 20/80/550", False, 4.5),
    ],
)
def test_danish_mortars_give_their_strength(mix, frost, f_m):
    found = properties(DK, mortar_spec="prescribed", fm_mpa=None, mortar_mix=mix, frost_agent=frost)
    assert found["f_k"] == approx(0.55 * 15**0.7 * f_m**0.3)


TABULATED = {
    "unit": "aac",
    "fk_method": "annex_table",
    "declared_strength_mpa": 3.25,
    "unit_height_mm": 200,
    "variation_percent": 8,
}


def test_the_danish_table_gives_the_strength_of_light_blocks():
    assert properties(DK, **TABULATED)["f_k"] == approx(2.5)
    assert properties(DK, **TABULATED, declared_as="characteristic")["f_k"] == approx(2.85)
    assert properties(DK, **TABULATED, fm_mpa=1.25, mortar_strength_class="MC")["f_k"] == approx(2.5)


@pytest.mark.parametrize(
    ("changes", "limit"),
    [({"unit_height_mm": 180}, "tall enough"), ({"variation_percent": 11}, "varies little"),
     ({"fm_mpa": 2.4}, "mortar"), ({"category": "II"}, "no value"), ({"unit": "clay"}, "no value"),
     ({"declared_strength_mpa": 5.5}, "Outside"), ({"variation_percent": None}, "variation_percent")],
)  # fmt: skip
def test_the_danish_table_holds_only_within_its_conditions(changes, limit):
    assert limit in properties(DK, **TABULATED | changes)["f_k"]
