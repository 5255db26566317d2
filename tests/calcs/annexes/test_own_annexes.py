"""A firm's annexes and confirmations, as a project file carries them."""

import pytest

from calcs.annexes.facts import domain_of
from calcs.annexes.library import read_library
from calcs.annexes.shipped import shipped_annexes
from calcs.project import check_project, read_project
from reports.sheet import member_html
from tests.own_annexes import GAMMA_M, NEW_K, OWN, annex, confirmation, entry, lightweight_brick
from tests.support import BRICK_FK, DK, EN, check, load, material, project, refusal, value, wall

LOADED = wall(loads=[load("permanent", 50), load("imposed", 10)])


def used(result, key):
    return next(found for found in result.national_values if found.key == key)


def sheet(data):
    read = read_project(data)
    return member_html(read.members[0], check_project(read)[0], read.context).striptags()


def test_an_annex_sets_a_whole_parameter_a_cell_and_a_new_cell():
    own = annex(entry("k_e", 700), entry(GAMMA_M, 2.4), entry(NEW_K, 0.3, clause="NA 7"))
    result = check(None, lightweight_brick(), basis=OWN, annexes=[own])
    f_k = 0.3 * 15**0.7 * 6**0.3
    assert [value(result, name) for name in ("f_k", "f_d", "E")] == pytest.approx([f_k, f_k / 2.4, 700 * f_k])
    assert (used(result, NEW_K).clause, used(result, NEW_K).annex, used(result, NEW_K).standing) == (
        "NA 7",
        "XX",
        "text",
    )


def test_annexes_stack_in_any_order_and_the_sheet_names_the_bases():
    top, under = annex(entry("k_e", 500), base="YY"), annex(entry("k_e", 700), entry(GAMMA_M, 2), code="YY")
    data = project(basis=OWN, annexes=[top, under])
    result = check_project(read_project(data))[0]
    assert (value(result, "E"), value(result, "f_d")) == pytest.approx((500 * BRICK_FK, BRICK_FK / 2))
    assert "XX (Test annex), a firm's own annex laid over YY (Test annex), a firm's own annex laid over EN" in sheet(
        data
    )


def test_a_cell_over_a_single_value_leaves_that_value_for_other_cases():
    for unit, K_E in (("clay", 600), ("aac", 1000)):
        result = check(basis=OWN, annexes=[annex(entry(f"k_e[{unit}, *]", 600))])
        assert value(result, "E") == pytest.approx(K_E * BRICK_FK)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (["kk"], 'Did you mean "k"'),
        (["k[clai, 1, lightweight, *]"], 'Did you mean "clay"'),
        (["k[clay, 5, lightweight, *]"], "group must be one of 1, 2, 3, 4"),
        (["k[clay, 1]"], "one pattern for each of k[unit, group, mortar, mortar_density_kg_m3]"),
        (["k[clay|, 1, lightweight, *]"], 'not ""'),
        (["k[clay, 1, lightweight, >900 <800]"], "from 600 to 1300"),
        (["k[clay, 1, lightweight, =>800]"], "from 600 to 1300"),
        (["k[clay, 1, lightweight, 700.0]"], "Write it as 700"),
        (["psi_0[snoww]"], 'Did you mean "snow"'),
        (["xi[clay]"], "has one value and no cells"),
        (["shape_factor"], "name one cell"),
        (["shape_factor[*, 100]"], "must be one number"),
        (["shape_factor[100|120, 100]"], "must be one number"),
        (["shape_factor[300, 100]"], "also needs unit_width_mm 50, 75"),
        (["fk_table[aac, true, 1, I, general_purpose, mean, 3]"], "two or more"),
        (["combination_rule"], "cannot be changed alone"),
        ([NEW_K, NEW_K.replace(", ", ",")], "Keep one of the two"),
        ([NEW_K, "k"], "Keep one of the two"),
        (["k[*, *, *, *]", NEW_K], "would never be used"),
        (
            ["k[aac, 2, lightweight, <=900]", "k[aac, 2, lightweight, >900]", "k[aac, 2, lightweight, *]"],
            "never be used",
        ),
    ],
)
def test_a_key_that_would_match_nothing_or_spoil_a_table_is_refused(keys, message):
    fault = refusal(project(basis=OWN, annexes=[annex(*(entry(key, 1) for key in keys))]))[0]
    assert fault.startswith(f"annex XX (annexes[0].values[{len(keys) - 1}].key)") and message in fault


def test_every_shipped_pattern_would_be_accepted_from_a_firm():
    tables = [table for shipped in shipped_annexes().values() for table in shipped.parameters.values()]
    patterns = {pair for table in tables for found in table.values for pair in zip(table.by, found.cell, strict=True)}
    assert [(fact, pattern) for fact, pattern in patterns if domain_of(fact).fault(pattern)] == []


def test_a_new_point_is_interpolated():
    block = material(fb_mpa=None, declared_strength_mpa=10, unit_height_mm=100, unit_width_mm=105)
    result = check(None, block, basis=OWN, annexes=[annex(entry("shape_factor[100, 110]", 0.8))])
    assert value(result, "f_b") == pytest.approx(10 * (1.0 + 0.8) / 2)


def test_a_covered_cell_of_the_base_cannot_be_overridden_in_vain():
    basis = OWN | {"overrides": {"k[clay, 1, general_purpose, *]": 0.3}}
    (fault,) = refusal(project(basis=basis, annexes=[annex(entry("k[clay, *, *, *]", 0.5))]))
    assert "has no cell" in fault


@pytest.mark.parametrize(
    ("annexes", "message"),
    [
        ([annex(base="YY"), annex(code="YY", base="XX")], "cannot rest on itself: XX on YY on XX"),
        ([annex(base="XX")], "cannot rest on itself"),
        ([annex(base="ZZ")], 'there is no annex "ZZ"'),
        ([annex(), annex(code="DK")], "comes with the program"),
        ([annex(), annex()], 'another annex is already "XX"'),
        ([annex(), annex(code="x y")], "must be a capital"),
        ([annex(), 3], "must be an object"),
        ([annex(values=[3, {"key": []}])], "must be an object"),
        ([annex(entry("k_e", 700, standing="confirmed"))], "standing"),
        ({}, "must be a list"),
    ],
)
def test_a_faulty_list_of_annexes_is_refused(annexes, message):
    assert message in refusal(project(basis=OWN, annexes=annexes))[0]


def test_every_fault_is_named_at_once():
    own = annex(entry("k[clai, 1, *, *]", 9, source=""), title="")
    wrong = [
        confirmation("gamma_qq", 1.5, on="2025-02-30"),
        confirmation("xi", "low"),
        confirmation("xi", 1, annex="Q"),
    ]
    faults = refusal(project(wall(h=2), basis=OWN, annexes=[own], confirmations=wrong))
    places = [f"annexes[0].{place}" for place in ("title", "values[0].source", "values[0].key", "values[0].value")]
    places += [f"confirmations{place}" for place in ("[0].key", "[0].on", "[1].value", "[2].annex")]
    assert sorted(fault.split("(")[1].split(")")[0] for fault in faults) == sorted([*places, "members[0].height_mm"])


def test_confirming_every_open_value_ends_the_notice_and_is_cited():
    assert "to be confirmed" in sheet(project(LOADED))
    waiting = [found for found in check(LOADED).national_values if found.standing.needs_confirming]
    text = sheet(project(LOADED, confirmations=[confirmation(found.key, found.value) for found in waiting]))
    assert "to be confirmed" not in text
    assert "Confirmed for annex EN by Tester on 2025-03-31, against Test document" in text


def test_a_correction_changes_the_result():
    result = check(confirmations=[confirmation(GAMMA_M, 2)])
    assert value(result, "f_d") == pytest.approx(BRICK_FK / 2)
    assert used(result, GAMMA_M).source.startswith("Corrected from 1.7")


def standing(code, key, *confirmations, annexes=()):
    found = read_library({"annexes": list(annexes), "confirmations": list(confirmations)}).annexes[code].value_at(key)
    return found.value, found.standing


def test_a_value_taken_from_the_recommended_ones_is_confirmed_for_one_annex():
    key = "conditioning_factor[oven_dry]"
    assert standing("DK", key, confirmation(key, 0.8, annex="DK")) == (0.8, "confirmed")
    assert standing("EN", key, confirmation(key, 0.8, annex="DK")) == (0.8, "secondary")
    for code in ("DK", "XX"):
        assert standing(code, key, confirmation(key, 0.8), annexes=[annex()]) == (0.8, "secondary")
        assert standing(code, key, confirmation(key, 0.7), annexes=[annex()]) == (0.7, "secondary")
    assert standing("XX", key, confirmation(key, 0.7, annex="DK"), annexes=[annex(base="DK")]) == (0.7, "confirmed")


def test_a_project_keeps_only_what_its_annex_uses():
    kept = [confirmation("lambda_c", 14), confirmation("k_fi[CC2]", 1, annex="DK")]
    unused = [
        confirmation("gamma_q", 1.6),
        confirmation("k_fi[CC1]", 0.9, annex="DK"),
        confirmation("xi", 1, annex="YY"),
    ]
    own = annex(entry("k_fi[CC1]", 1), base="DK")
    data = project(basis={"annex": "XX"}, annexes=[annex(code="YY"), own], confirmations=unused + kept)
    written = read_project(data).as_data()
    assert (written["annexes"], written["confirmations"]) == ([own], kept)
    assert "annexes" not in read_project(data | {"basis": EN}).as_data()


def test_a_rule_prints_in_words():
    assert "From the strengths of the unit and the mortar" in sheet(project(basis=DK))
