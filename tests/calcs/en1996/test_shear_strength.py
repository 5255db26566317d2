"""3.6.2, through a wall of 200 × 3000 mm that is wholly compressed, so that σ_d is N / 600 kN."""

import pytest

from tests.calcs.members.shear_walls import forces, shear_wall
from tests.support import DK, EN, check, material, reason, value, words

UK = {"annex": "UK", "execution_class": 2}
STRIPS = {"strip_width_mm": 40}


def joint(n=150, basis=EN, dpc=None, **changes):
    return check(shear_wall(forces(n, 10, 0), damp_proof_course=dpc), material(**changes), basis=basis)


@pytest.mark.parametrize(
    ("changes", "f_vk0"),
    [
        ({"fm_mpa": 10}, 0.30),
        ({"fm_mpa": 9.5}, 0.20),
        ({"fm_mpa": 2.5}, 0.20),
        ({"fm_mpa": 2.4}, 0.10),
        ({"fm_mpa": 1}, 0.10),
        ({"unit": "calcium_silicate"}, 0.15),
        ({"unit": "calcium_silicate", "mortar": "thin_layer", "fm_mpa": None}, 0.40),
        ({"unit": "natural_stone", "fm_mpa": 12}, 0.20),
        ({"unit": "aggregate_concrete", "fm_mpa": 2}, 0.10),
        ({"unit": "aac", "mortar": "thin_layer"}, 0.30),
        ({"unit": "aac", "mortar": "lightweight"}, 0.15),
        ({"basis": UK, "fm_mpa": 12}, 0.30),
        ({"basis": UK, "fm_mpa": 10}, 0.20),
        ({"basis": UK, "fm_mpa": 3}, 0.10),
    ],
)
def test_table_3_4_gives_a_mortar_between_classes_the_lower(changes, f_vk0):
    assert value(joint(**changes), "f_vk0") == f_vk0


@pytest.mark.parametrize("changes", [{"fm_mpa": 0.9}, {"basis": UK, "fm_mpa": 1.5}])
def test_a_mortar_below_the_table_needs_a_declared_strength(changes):
    result = joint(**changes)
    assert result.status == "incomplete" and "fvk0_mpa" in reason(result, "shear")


@pytest.mark.parametrize(
    ("changes", "f_vk"),
    [
        ({}, 0.2 + 0.4 * 0.25),
        ({"perpends": "unfilled"}, 0.1 + 0.4 * 0.25),
        ({"shell_bedding": STRIPS}, 80 / 200 * 0.2 + 0.4 * 0.25),
        ({"shell_bedding": {"strip_width_mm": 80}}, 0.1 + 0.4 * 0.25),
        ({"n": 1500}, 0.065 * 15),
        ({"n": 1500, "perpends": "unfilled"}, 0.045 * 15),
        ({"n": 1500, "shell_bedding": STRIPS}, 0.045 * 15),
        ({"n": 1500, "basis": EN | {"overrides": {"f_vlt": 0.5}}}, 0.5),
        ({"n": 1500, "basis": EN | {"overrides": {"f_vlt": 1.1, "fvk_limit_ratio": "f_vlt"}}}, 1.1),
    ],
)
def test_equations_3_5_to_3_7_and_their_limits(changes, f_vk):
    assert value(joint(**changes), "shear.f_vd") == pytest.approx(f_vk / 1.7)


def test_shell_bedding_in_other_mortars_is_outside_the_clause():
    assert "3.6.2(5)" in reason(joint(mortar="thin_layer", shell_bedding=STRIPS), "shear")


@pytest.mark.parametrize(
    ("changes", "f_vd"),
    [
        ({}, 0.2 / 1.7 + 0.25 / 1.3),
        ({"fm_mpa": 0.4}, 0.2 / 1.7 + 0.6 * 0.25 / 1.3),
        ({"fm_mpa": None, "mortar_spec": "prescribed", "mortar_mix": "KC 60/40/850"}, 0.2 / 1.7 + 0.25 / 1.3),
        ({"perpends": "unfilled"}, 0.1 / 1.7 + 0.25 / 1.3),
        ({"n": 1500}, 0.07 * 15 / 1.7),
        ({"n": 1500, "fb_mpa": 30}, 1.5 / 1.7),
        ({"n": 1500, "unit": "aggregate_concrete", "fb_mpa": 4}, 0.2 * 4 / 1.7),
    ],
)
def test_danish_cohesion_is_the_flexural_strength_and_friction_has_its_own_factor(changes, f_vd):
    result = joint(basis=DK, fxk1_mpa=0.2, **changes)
    assert value(result, "shear.f_vd") == pytest.approx(f_vd)
    assert "divided by the factor for cohesion" in words(result)


def test_denmark_has_no_limit_for_other_units():
    result = joint(basis=DK, unit="calcium_silicate", fvk0_mpa=0.2)
    assert result.status == "incomplete" and "fvk_limit_ratio" in reason(result, "shear")


@pytest.mark.parametrize(
    ("basis", "dpc", "f_vd"),
    [
        (DK, {}, 0.4 * 0.25 / 1.3),
        (DK, {"friction_coefficient": 0.6, "fvk0_mpa": 0.1}, 0.1 / 1.7 + 0.6 * 0.25 / 1.3),
        (EN, {"friction_coefficient": 0.3, "fvk0_mpa": 0.05}, (0.05 + 0.3 * 0.25) / 1.7),
        (EN, {"friction_coefficient": 0.9, "fvk0_mpa": 0.3}, (0.2 + 0.4 * 0.25) / 1.7),
    ],
)
def test_a_damp_proof_course_has_its_own_strength_up_to_that_of_the_joint(basis, dpc, f_vd):
    assert value(joint(basis=basis, dpc=dpc, fvk0_mpa=0.2), "sliding.V_Rd") == pytest.approx(f_vd * 600)


@pytest.mark.parametrize(("dpc", "field"), [({}, "friction_coefficient"), ({"friction_coefficient": 0.3}, "fvk0_mpa")])
def test_a_damp_proof_course_with_no_values_names_the_field(dpc, field):
    result = joint(dpc=dpc)
    assert result.status == "incomplete" and f"({field}) for the damp-proof course" in reason(result, "sliding")
