"""Expected values are from modules 1 and 2 of Camilleri's course."""

import pytest

from tests.calcs.en1996.test_materials import properties
from tests.support import DK, EN, check, material, project, refusal, value, wall, words

approx = pytest.approx

MT = {"annex": "MT"}
FRANKA = {"unit": "natural_stone", "category": None, "fb_mpa": 22.6, "fm_mpa": 2}


@pytest.mark.parametrize(("f_b", "f_m", "f_k"), [(22.6, 2, 4.91), (22.6, 4, 6.05), (20.8, 2, 4.64), (9.8, 2, 2.74)])
def test_the_sheet_strength_of_masonry(f_b, f_m, f_k):
    found = properties(MT, **FRANKA | {"fb_mpa": f_b, "fm_mpa": f_m})
    assert (found["f_k"], found["f_d"]) == approx((f_k, f_k / 2.2), abs=0.005)


def test_the_class_and_category_are_assumed_in_print_and_credited():
    result = check(None, material(**FRANKA), basis=MT)
    assert "Execution class 2 is taken" in words(result) and "Unit category II is taken" in words(result)
    used = {found.key: found.standing for found in result.national_values}
    assert used["execution_class"] == used["category"] == "secondary"


def test_a_class_and_category_that_are_given_stand():
    result = check(None, material(**FRANKA | {"category": "I"}), basis=MT | {"execution_class": 3})
    assert value(result, "gamma_M") == 2.0
    assert "is taken from the annex" not in words(result)


@pytest.mark.parametrize("basis", [EN, DK, {"annex": "UK", "execution_class": 1}])
def test_no_other_annex_assumes_a_category(basis):
    (fault,) = refusal(project(None, material(category=None), basis=basis))
    assert "category): is required" in fault


@pytest.mark.parametrize(("unit", "creeps"), [("clay", False), ("natural_stone", False), ("aggregate_concrete", True)])
def test_clay_and_natural_stone_have_no_creep_eccentricity(unit, creeps):
    result = check(wall(100, 3500), material(unit=unit), basis=MT)
    assert value(result, "vertical_mid.e_mk") > 0
    assert (result.find("e_k", "vertical_mid") is not None) == creeps


@pytest.mark.parametrize(
    ("name", "f_m"),
    [
        ("cement:lime:sand 1:2:8-9", 2),
        ("cement:lime:sand 1:0-0.25:3", 12),
        ("cement:sand 1:5-6", 4),
        ("masonry cement (filler):sand 1:2.5-3.5", 6),
        ("masonry cement (lime):sand 1:4.5", 2),
        ("cement:coralline:fine globigerina 1:2:10", 1.86),
        ("cement:coralline:fine globigerina 1:2:6", 4),
        ("cement:coralline:coarse globigerina 1:3:12", 0.92),
        ("cement:lime:coralline:coarse globigerina 1:1.14:2:4", 1.43),
        ("lime:fine globigerina 1:2", 1.32),
    ],
)
def test_a_prescribed_mix_sets_the_strengths(name, f_m):
    found = properties(MT, **FRANKA | {"fm_mpa": None, "mortar_spec": "prescribed", "mortar_mix": name})
    assert found["f_k"] == approx(0.45 * 22.6**0.7 * f_m**0.3)
    assert (found["f_xk1"], found["f_xk2"]) == ((0.10, 0.40) if f_m >= 5 else (0.05, 0.20))
