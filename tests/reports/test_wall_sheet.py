import json
import re

import pytest

from calcs.working.units import MICRO_PER_K
from reports.mathematics import printed, symbol
from tests.reports.reading import sheet_of, text_of
from tests.support import ROOT, design_case, project, wall


def example(name, ref):
    data = json.loads((ROOT / "examples" / f"{name}.json").read_text(encoding="utf-8"))
    return text_of(sheet_of(data | {"members": [member for member in data["members"] if member["ref"] == ref]}))


@pytest.mark.parametrize(
    ("name", "ref", "title", "symbols"),
    [
        ("walls", "W1", "Leaf 2, outer", ("t_leaf 2", "ρ_leaf 2", "f_b,leaf 2", "a_f1")),
        ("walls", "W4", "Facing brick (leaf 2)", ("t_1", "t_2", "ρ_1", "ρ_2", "t_g")),
        ("walls", "W7", "Floor 4, at the bottom", ("l_f2", "EI_f3", "q_f4", "h_s,above", "t_s,below")),
        ("walls", "W10", "Chase 4", ("d_ch1", "w_ch2", "y_ch4")),
        ("shear-walls", "SV2", "Left flange", ("t_fL", "a_front,L")),
    ],
)
def test_like_parts_are_listed_under_the_symbols_of_the_working(name, ref, title, symbols):
    inputs, working = example(name, ref).partition("Basis and inputs")[2].split("so the default is assumed")
    assert title in inputs
    assert [each for each in symbols if f" {each} = " not in inputs or each not in working] == []


def test_a_single_leaf_lists_no_default_that_only_two_leaves_could_change():
    assert "Leaves share" not in example("walls", "W6") and "Leaves share" in example("walls", "W1")


@pytest.mark.parametrize(("n", "shown"), [(100, True), (600, False)])
def test_the_utilisation_under_load_is_added_where_a_limit_of_size_governs(n, shown):
    # Slenderness is 0.75 × 2700 / 200 / 27 = 0.375, against 100 or 600 on about 600 kN/m.
    text = text_of(sheet_of(project(wall(design_loads=[design_case(n)]))))
    at_mid_height = re.search(r"Vertical load at mid-height .*? PASS (\S+)", text)[1]
    assert re.findall(r"Under load (\S+)", text) == [at_mid_height] * shown


def test_slenderness_is_not_under_load_even_where_it_has_a_combination():
    cases = [design_case(20, name="Central"), design_case(20, m_top=1.1, name="Eccentric")]
    text = text_of(sheet_of(project(wall(design_loads=cases))))
    assert "Slenderness (governs)" in text and "Under load 0." in text


def test_a_unit_that_is_a_power_of_ten_is_multiplied():
    assert text_of(printed(4, MICRO_PER_K)) == "4 × 10⁻⁶/K"


def test_a_change_is_not_a_subscript():
    assert symbol("Delta_T") == "ΔT"
