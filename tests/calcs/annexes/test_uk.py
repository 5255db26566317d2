"""Expected values are the UK annexes' figures as others quote them, in plain arithmetic."""

import pytest

from calcs.annexes.shipped import shipped_annexes
from tests.calcs.en1996.test_materials import properties
from tests.support import check, load, material, project, refusal, value, wall

approx = pytest.approx

UK = {"annex": "UK", "execution_class": 2}
ANNEX = shipped_annexes()["UK"]
MORTARS = (
    {"mortar": "general_purpose"},
    {"mortar": "thin_layer"},
    {"mortar": "lightweight", "mortar_density_kg_m3": 800},
    {"mortar": "lightweight", "mortar_density_kg_m3": 801},
)


@pytest.mark.parametrize(
    ("unit", "group", "laid_flat", "constants"),
    [
        ("clay", 1, False, (0.50, 0.75, 0.30, 0.40)),
        ("clay", 2, False, (0.40, 0.70, 0.25, 0.30)),
        ("clay", 3, False, (None,) * 4),
        ("clay", 4, False, (None,) * 4),
        ("calcium_silicate", 1, False, (0.50, 0.80, None, None)),
        ("calcium_silicate", 2, False, (0.40, 0.70, None, None)),
        ("aggregate_concrete", 1, False, (0.75, 0.90, 0.45, 0.45)),
        ("aggregate_concrete", 1, True, (0.50, 0.70, 0.40, 0.40)),
        ("aggregate_concrete", 2, False, (0.70, 0.76, 0.45, 0.45)),
        ("aggregate_concrete", 3, False, (None,) * 4),
        ("aac", 1, False, (0.75, 0.90, 0.45, 0.45)),
        ("manufactured_stone", 1, False, (0.75, 0.90, None, None)),
        ("natural_stone", 1, False, (0.45, None, None, None)),
    ],
)
def test_k_with_no_recommended_value_in_its_gaps(unit, group, laid_flat, constants):
    for mortar, K in zip(MORTARS, constants, strict=True):
        changes = {"unit": unit, "group": group, "laid_flat": laid_flat, **mortar}
        if K is None:
            (fault,) = refusal(project(None, material(**changes), basis=UK))
            assert "annex UK has no K" in fault
        elif mortar["mortar"] == "thin_layer":
            assert properties(UK, **changes)["f_k"] == approx(K * 15 ** (0.7 if (unit, group) == ("clay", 2) else 0.85))
        else:
            assert properties(UK, **changes)["f_k"] == approx(K * 15**0.7 * 6**0.3)


def test_the_recalled_values_of_k_are_unconfirmed():
    recalled = {found.cell[::3] for found in ANNEX.parameters["k"].values if found.standing == "unconfirmed"}
    thin = {(unit, "thin_layer") for unit in ("aggregate_concrete", "aac", "manufactured_stone")}
    assert recalled == thin | {("manufactured_stone", "general_purpose")}


@pytest.mark.parametrize(
    ("changes", "f_k"),
    [
        ({"fb_mpa": 150, "fm_mpa": 20}, 0.5 * 110**0.7 * 12**0.3),
        ({"fb_mpa": 4, "fm_mpa": 12}, 0.5 * 4**0.7 * 8**0.3),
        ({"fb_mpa": 60, **MORTARS[1]}, 0.75 * 50**0.85),
        ({"fm_mpa": 12, **MORTARS[2]}, 0.3 * 15**0.7 * 10**0.3),
    ],
)
def test_the_limits_on_the_strengths(changes, f_k):
    assert properties(UK, **changes)["f_k"] == approx(f_k)


def test_roberts_block():
    """J. Roberts, Design Example V3, 2013."""
    assert properties(UK, unit="aggregate_concrete", fb_mpa=3.77, fm_mpa=4)["f_k"] == approx(2.88, abs=0.005)


@pytest.mark.parametrize(
    ("execution_class", "category", "compression", "flexure"),
    [(1, "I", 2.3, 2.3), (1, "II", 2.6, 2.3), (2, "I", 2.7, 2.7), (2, "II", 3.0, 2.7)],
)
def test_the_partial_factors(execution_class, category, compression, flexure):
    basis = UK | {"execution_class": execution_class}
    found = properties(basis, category=category, fk_mpa=6, fxk1_mpa=0.3)
    assert (found["f_d"], found["f_xd1"]) == approx((6 / compression, 0.3 / flexure))
    assert ANNEX.find("gamma_m_shear", basis).value == 2.5


@pytest.mark.parametrize("basis", [{"annex": "UK"}, UK | {"execution_class": 3}])
def test_there_are_two_execution_classes_and_no_default(basis):
    (fault,) = refusal(project(basis=basis))
    assert "one of 1, 2 under annex UK" in fault


def test_stiffness_and_creep():
    found = properties(UK, unit="natural_stone", fk_mpa=5)
    assert (found["E"], found["E_long"]) == approx((5000, 5000 / 2.5))
    assert check(wall(100, 3500), basis=UK).find("e_k", "vertical_mid") is None
    assert check(wall(100, 3500)).find("e_k", "vertical_mid") is not None


@pytest.mark.parametrize(("combination", "gamma_G"), [("6.10", 1.35), ("6.10ab", 0.925 * 1.35)])
def test_a_roof_load_accompanies_a_floor_load(combination, gamma_G):
    loads = [load("permanent", 50), load("imposed", 40), load("imposed", 10, category="H")]
    result = check(wall(loads=loads), basis=UK | {"combination": combination})
    assert value(result, "vertical_top.N_Ed") == approx(gamma_G * 50 + 1.5 * 40 + 1.5 * 0.7 * 10)


def test_the_combination_factors():
    expected = {"A": 0.7, "B": 0.7, "C": 0.7, "D": 0.7, "E": 1.0, "H": 0.7, "snow": 0.5, "wind": 0.5}
    assert {action: ANNEX.find("psi_0", {"action": action}).value for action in expected} == expected


def test_the_title_warns_that_the_edition_is_superseded():
    assert "2013" in ANNEX.title and "superseded" in ANNEX.title


def test_only_an_annex_with_the_standards_expressions_offers_the_choice_of_them():
    offers = {code: shipped_annexes()[code].asks_for("combination") for code in ("EN", "DK", "UK", "MT")}
    assert offers == {"EN": True, "DK": False, "UK": True, "MT": True}
