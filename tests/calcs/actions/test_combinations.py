import pytest

from calcs.actions.combinations import combinations, numbered
from calcs.calculation import Calculation
from calcs.project import read_project
from calcs.working import Working
from tests.support import DK, EN, check, load, project, value, wall, words

G, QA, QE, SNOW, WIND = ("permanent", None), ("imposed", "A"), ("imposed", "E"), ("snow", None), ("wind", None)


def combine(*kinds, basis=EN):
    calculation = Calculation(read_project(project(basis=basis)).context)
    return combinations(numbered(kinds), calculation.parameters, Working())


def names(*kinds, basis=EN):
    return {combination.name for combination in combine(*kinds, basis=basis)}


def test_each_variable_action_is_tried_leading_accompanying_and_absent():
    variable = [" + 1.5 Q + 0.9 W", " + 1.05 Q + 1.5 W", " + 1.5 Q", " + 1.5 W", ""]
    assert names(G, QA, WIND) == {f"{g} G{rest}" for g in ("1.35", "1.0") for rest in variable}


def test_weights_are_one_source_and_earth_is_another():
    assert names(G, G, ("earth", None)) == {f"{g} G + {e} Ge" for g in ("1.35", "1.0") for e in ("1.35", "1.0")}


def test_loads_of_one_category_lead_together_and_each_may_be_absent():
    assert {"1.35 G + 1.5 Q", "1.0 G + 1.5 Q1", "1.0 G + 1.5 Q2"} <= names(G, QA, QA)


def test_6_10a_and_6_10b():
    assert names(G, QA, basis=EN | {"combination": "6.10ab"}) == {
        "1.35 G + 1.05 Q (6.10a)", "1.35 G (6.10a)", "1.0 G + 1.05 Q (6.10a)", "1.0 G (6.10a)",
        "1.1475 G + 1.5 Q (6.10b)", "1.1475 G (6.10b)", "1.0 G + 1.5 Q (6.10b)",
    }  # fmt: skip


def test_danish_combinations_raise_only_unfavourable_loads_by_the_consequence_class():
    assert names(G, QA, basis=DK | {"consequence_class": "CC3"}) == {
        "1.32 G (combination 1)", "1.0 G (combination 1)",
        "1.1 G + 1.65 Q (combination 2)", "1.1 G (combination 2)",
        "0.9 G + 1.65 Q (combination 2)", "0.9 G (combination 2)",
    }  # fmt: skip


def test_danish_snow_depends_on_what_leads():
    found = names(G, QE, SNOW, WIND, basis=DK)
    assert "1.0 G + 1.5 Q + 0.9 S + 0.9 W (combination 2)" in found
    assert "1.0 G + 1.2 Q + 1.5 W (combination 2)" in found
    assert "1.0 G + 1.2 Q + 1.5 S + 0.45 W (combination 2)" in found


def test_danish_earth_brings_the_combinations_that_lower_the_resistance():
    found = combine(G, ("earth", None), basis=DK | {"consequence_class": "CC3"})
    gamma_0 = {item.situation.title: item.situation.gamma_0.base for item in found if item.situation.gamma_0}
    assert gamma_0 == pytest.approx({"combination 3": 1.1, "combination 4": 1.1, "combination 5": 1.32})


def test_a_consequence_class_that_the_annex_does_not_use_is_not_passed_over_in_silence():
    loaded = wall(loads=[load("permanent", 100)])
    assert "leaves the factors as they are" in words(check(loaded, basis=EN | {"consequence_class": "CC3"}))
    assert value(check(loaded, basis=EN | {"overrides": {"k_fi": 1.1}}), "vertical_top.N_Ed") == pytest.approx(148.5)


def test_load_on_one_side_only_is_found():
    both_sides = [load("permanent", 5), load("imposed", 30, 70), load("imposed", 30, -70)]
    result = check(wall(floors="timber", loads=both_sides))
    assert result.check("vertical_top").combination == "1.0 G + 1.5 Q1"
    assert value(result, "vertical_top.e_i") == pytest.approx(45 * 70 / 50 + 2700 / 450)
