"""Expected values are read from 3.6.3, the Danish Tables 3.4 to 3.7 and the UK tables, or interpolated in them here."""

import pytest

from calcs.actions.expressions import ORDINARY
from calcs.calculation import Calculation
from calcs.en1996 import flexural_strength
from calcs.en1996.masonry import Masonry
from calcs.project import read_project
from calcs.working import Incomplete, quantity
from calcs.working.units import MM
from tests.calcs.en1996.test_materials import properties
from tests.support import DK, EN, assert_working_adds_up, material, project, refusal, words

approx = pytest.approx

UK = {"annex": "UK", "execution_class": 2}
THIN = {"mortar": "thin_layer", "fm_mpa": 10}
LIGHT = {"mortar": "lightweight", "fm_mpa": 5, "mortar_density_kg_m3": 700}
AAC = {"unit": "aac", "fb_mpa": 4, "unit_density_kg_m3": 500}
DANISH_BRICK = {"unit_height_mm": 55, "fb_mpa": 20, "fm_mpa": 3.5, "mortar_strength_class": "MC"}
DANISH_BLOCK = AAC | {"unit_height_mm": 200, "declared_strength_mpa": 3, "fm_mpa": 7}


def worked(basis=EN, t=100, **changes):
    """f_xk1 and f_xk2, each a value or the reason for none, and a result that holds their working."""
    context = read_project(project(None, material(**changes), basis=basis)).context
    calculation = Calculation(context)
    masonry = Masonry(calculation, context.materials["M"], quantity("t", t, MM))
    found = []
    for characteristic, design in (("f_xk1", "f_xd1"), ("f_xk2", "f_xd2")):
        try:
            strength = getattr(flexural_strength, characteristic)(masonry)
            assert strength.symbol == characteristic
            assert getattr(flexural_strength, design)(masonry, ORDINARY).symbol == design
            found.append(strength.value)
        except Incomplete as stop:
            found.append(str(stop))
    result = calculation.result("W1", "wall")
    assert_working_adds_up(result)
    return tuple(found), result


def strengths(basis=EN, t=100, **changes):
    return worked(basis, t, **changes)[0]


def mix(name, **changes):
    prescribed = {"fm_mpa": None, "mortar_strength_class": None, "mortar_spec": "prescribed", "mortar_mix": name}
    return DANISH_BRICK | prescribed | changes


def block(strength, **changes):
    return {"unit": "aggregate_concrete", "declared_strength_mpa": strength} | changes


@pytest.mark.parametrize(
    ("unit", "weak", "strong", "thin", "light"),
    [
        ({"unit": "clay"}, (0.10, 0.20), (0.10, 0.40), (0.15, 0.15), (0.10, 0.10)),
        ({"unit": "calcium_silicate"}, (0.05, 0.20), (0.10, 0.40), (0.20, 0.30), None),
        ({"unit": "aggregate_concrete"}, (0.05, 0.20), (0.10, 0.40), (0.20, 0.30), None),
        (AAC | {"unit_density_kg_m3": 399}, (0.05, 0.20), (0.10, 0.20), (0.15, 0.20), (0.10, 0.15)),
        (AAC | {"unit_density_kg_m3": 400}, (0.05, 0.20), (0.10, 0.40), (0.15, 0.30), (0.10, 0.15)),
        ({"unit": "manufactured_stone"}, (0.05, 0.20), (0.10, 0.40), None, None),
        ({"unit": "natural_stone"}, (0.05, 0.20), (0.10, 0.40), (0.15, 0.15), None),
    ],
)
def test_the_recommended_tables(unit, weak, strong, thin, light):
    for mortar, expected in (({"fm_mpa": 4.9}, weak), ({"fm_mpa": 5}, strong), (THIN, thin), (LIGHT, light)):
        first, second = strengths(**unit, **mortar, fk_mpa=3)
        if expected:
            assert (first, second) == approx(expected)
        else:
            assert "Declare fxk1_mpa" in first and "Declare fxk2_mpa" in second


@pytest.mark.parametrize(("perpends", "ratio"), [("filled", 0.035), ("unfilled", 0.025)])
def test_the_equations_for_aerated_concrete(perpends, ratio):
    assert strengths(**AAC, **THIN, flexure_method="equations", perpends=perpends) == approx((0.035 * 4, ratio * 4))


@pytest.mark.parametrize("basis", [EN, DK, UK])
def test_declared_strengths_come_first(basis):
    laid = {"perpends": "unfilled", "shell_bedding": {"strip_width_mm": 40}}
    assert strengths(basis, fxk1_mpa=0, fxk2_mpa=0.77, **laid) == (0, 0.77)


@pytest.mark.parametrize(("declared", "unit", "expected"), [(None, 0.3, 0.3), (None, 0.5, 0.4), (0.9, 0.5, 0.5)])
def test_the_units_limit_the_strength_across_the_joints(declared, unit, expected):
    assert strengths(fxk2_mpa=declared, unit_flexural_strength_mpa=unit)[1] == approx(expected)


def test_what_is_taken_for_granted_is_printed():
    assert "flexural strength of the units is at least" in words(worked()[1])
    assert "Unfilled perpends leave" in words(worked(perpends="unfilled")[1])
    assert "admixture" in words(worked(DK, **DANISH_BRICK)[1])
    assert "count as lightweight" in words(worked(DK, **DANISH_BLOCK | block(3, unit_density_kg_m3=None))[1])
    assert "count as blocks" in words(worked(UK, **block(7.3))[1])


@pytest.mark.parametrize(("edition", "clause"), [("A1", "3.6.4"), ("2005", "3.6.3")])
@pytest.mark.parametrize("changes", [{}, {"fxk1_mpa": 0.2, "fxk2_mpa": 0.5}, {"unit_flexural_strength_mpa": 1}])
def test_the_clause_follows_the_edition(edition, clause, changes):
    steps = worked(EN | {"edition": edition}, **changes)[1].steps
    assert {step.clause[:5] for step in steps if step.result.symbol.startswith("f_xk")} == {clause}


@pytest.mark.parametrize(("basis", "gamma_M"), [(EN, 1.7), (DK, 1.7), (UK, 2.7), ({"annex": "MT"}, 1.7)])
def test_the_materials_properties_include_the_design_strengths(basis, gamma_M):
    found = properties(basis, fxk1_mpa=0.2, fxk2_mpa=0.5)
    assert (found["f_xd1"], found["f_xd2"]) == approx((0.2 / gamma_M, 0.5 / gamma_M))


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (DANISH_BLOCK, (0.20, 0.45)),
        (DANISH_BLOCK | {"declared_strength_mpa": 2.4, "declared_as": "characteristic"}, (0.20, 0.45)),
        (DANISH_BRICK | {"unit_height_mm": 185, "declared_strength_mpa": 15}, (0.20, 0.45)),
        (DANISH_BRICK | block(2.9, unit_height_mm=190), (0.20, 0.45)),
        (DANISH_BRICK, (0.21, 0.54 + 0.05 / 5)),
        (DANISH_BRICK | {"fm_mpa": 7, "mortar_strength_class": "ML"}, (0.21, 0.55)),
        (DANISH_BRICK | {"fm_mpa": 6.9, "mortar_strength_class": "ML"}, (0.14, 0.34 + 0.15 * 4 / 5)),
        (DANISH_BRICK | {"fm_mpa": 1.5}, (0.14, 0.46)),
        (mix("KC 20/80/550"), (0.21, 0.55)),
        (mix("KC 35/65/650"), (0.14, 0.46)),
        (mix("KC 50/50/700"), (0.10, 0.34)),
        (mix("KC 50/50/700", frost_agent=True), (0.08, (0.21 + 0.34) / 2)),
        (DANISH_BRICK | {"bond_strength_mpa": 0.325, "fb_mpa": 12.5}, ((0.18 + 0.21 + 0.20 + 0.23) / 4, 0.459)),
        (DANISH_BRICK | {"bond_strength_mpa": 0.9, "fb_mpa": 60}, (0.55, 0.98)),
        (DANISH_BRICK | {"bond_strength_mpa": 0}, (0, 0)),
        (DANISH_BRICK | {"fxk1_mpa": 0.25, "fb_mpa": 30, "fm_mpa": 1}, (0.25, 0.69)),
        (DANISH_BRICK | {"fxk1_mpa": 0.6}, (0.6, 0.71)),
    ],
)
def test_the_danish_tables(changes, expected):
    assert strengths(DK, **changes) == approx(expected)


def test_an_interpolation_prints_its_neighbours():
    result = worked(DK, **DANISH_BRICK | {"bond_strength_mpa": 0.325, "fb_mpa": 12.5})[1]
    assert (result.find("f_xk1_a").value, result.find("f_xk1_b").value) == approx((0.195, 0.215))


@pytest.mark.parametrize(
    ("unit", "m12", "m4", "m2"),
    [
        ({"water_absorption_percent": 6.9}, (0.70, 2.0), (0.50, 1.5), (0.40, 1.2)),
        ({"water_absorption_percent": 7}, (0.50, 1.5), (0.40, 1.1), (0.35, 1.0)),
        ({"water_absorption_percent": 12}, (0.50, 1.5), (0.40, 1.1), (0.35, 1.0)),
        ({"water_absorption_percent": 12.1}, (0.40, 1.1), (0.30, 0.9), (0.25, 0.8)),
        ({"unit": "calcium_silicate"}, (0.30, 0.9), (0.30, 0.9), (0.20, 0.6)),
        ({"unit": "aggregate_concrete", "unit_format": "brick"}, (0.30, 0.9), (0.30, 0.9), (0.20, 0.6)),
    ],
)
def test_the_uk_table_of_bricks(unit, m12, m4, m2):
    for f_m, expected in ((12, m12), (11.9, m4), (4, m4), (3.9, m2), (2, m2)):
        assert strengths(UK, **unit, fm_mpa=f_m) == approx(expected)


@pytest.mark.parametrize(
    ("t", "f_m", "along", "across"),
    [
        (90, 12, [0.25] * 5, [0.40, 0.45, 0.60, 0.75, 0.90]),
        (100, 2, [0.20] * 5, [0.40, 0.40, 0.50, 0.60, 0.70]),
        (250, 4, [0.15, 0.15, 0.15, 0.25, 0.25], [0.25, 0.25, 0.35, 0.75, 0.90]),
        (300, 2, [0.10, 0.10, 0.10, 0.20, 0.20], [0.20, 0.20, 0.30, 0.60, 0.70]),
    ],
)
def test_the_uk_table_of_blocks(t, f_m, along, across):
    for strength, *expected in zip((2.9, 3.6, 7.3, 10.4, 17.5), along, across, strict=True):
        assert strengths(UK, t, **block(strength), fm_mpa=f_m) == approx(tuple(expected))


@pytest.mark.parametrize(
    ("t", "strength", "expected"),
    [
        pytest.param(190, 7.3, (0.19, 0.45), id="JRC workshop example"),
        (100, 5.45, (0.25, (0.45 + 0.60) / 2)),
        (175, 5.45, (0.20, (0.45 + 0.60 + 0.25 + 0.35) / 4)),
        (250, 10.3, (0.15, 0.35)),
        (100, 17.4, (0.25, 0.75)),
        (100, 40, (0.25, 0.90)),
    ],
)
def test_uk_blocks_are_interpolated_only_where_the_annex_allows(t, strength, expected):
    assert strengths(UK, t, **block(strength)) == approx(expected)


@pytest.mark.parametrize(("mortar", "expected"), [(THIN, (0.70, 2.0)), (LIGHT, (0.40, 1.2))])
def test_the_uk_classes_of_other_mortars_are_unconfirmed(mortar, expected):
    found, result = worked(UK, water_absorption_percent=5, **mortar)
    assert found == approx(expected)
    assert [used.definition.name for used in result.national_values if used.standing == "unconfirmed"] == [
        "flexure_mortar_class"
    ]


@pytest.mark.parametrize(
    ("basis", "changes", "wanted"),
    [
        (EN, THIN | {"fm_mpa": None}, "(fm_mpa)"),
        (EN, THIN | {"fm_mpa": 4.9}, "mortar is strong enough"),
        (EN, LIGHT | {"fm_mpa": 4.9}, "mortar is strong enough"),
        (EN, AAC | THIN | {"fm_mpa": 4, "flexure_method": "equations"}, "mortar is strong enough"),
        (EN, {"unit": "aac"}, "Enter unit_density_kg_m3"),
        (EN, {"perpends": "unfilled"}, "(fxk2_mpa)"),
        (EN, {"shell_bedding": {"strip_width_mm": 40}}, "not shell bedding"),
        (DK, {}, "Enter unit_height_mm"),
        (DK, DANISH_BRICK | {"unit_height_mm": 60}, "Declare fxk2_mpa"),
        (DK, DANISH_BRICK | {"unit": "calcium_silicate"}, "Declare fxk2_mpa"),
        (DK, DANISH_BRICK | {"fb_mpa": 4.9}, "bricks are in the table"),
        (DK, DANISH_BRICK | {"fm_mpa": 1.4}, "Declare bond_strength_mpa"),
        (DK, mix("KC 60/40/850"), "Declare bond_strength_mpa"),
        (DK, DANISH_BRICK | block(5, unit_height_mm=190, lightweight_aggregate=False), "Declare fxk2_mpa"),
        (DK, DANISH_BLOCK | {"unit_height_mm": 184}, "Declare fxk2_mpa"),
        (DK, DANISH_BLOCK | {"fm_mpa": 6.9}, "mortar is strong enough"),
        (DK, DANISH_BLOCK | {"declared_strength_mpa": 2.8}, "units are strong enough"),
        (DK, DANISH_BLOCK | {"declared_strength_mpa": None}, "(declared_strength_mpa)"),
        (DK, DANISH_BLOCK | THIN | {"flexure_method": "equations"}, "Set flexure_method"),
        (UK, {}, "Enter water_absorption_percent"),
        (UK, {"water_absorption_percent": 5, "fm_mpa": 1.9}, "Declare fxk2_mpa"),
        (UK, {"water_absorption_percent": 5, "group": 3, "fk_mpa": 3}, "Declare fxk2_mpa"),
        (UK, {"unit": "natural_stone"}, "Declare fxk2_mpa"),
        (UK, {"unit": "calcium_silicate", "unit_format": "block"}, "Declare fxk2_mpa"),
        (UK, block(None), "(declared_strength_mpa)"),
        (UK, block(2.8), "blocks are in the table"),
        (UK, AAC | THIN | {"flexure_method": "equations"}, "Set flexure_method"),
    ],
)
def test_with_no_value_the_engineer_is_told_what_to_enter(basis, changes, wanted):
    stop = strengths(basis, **changes)[1]
    assert isinstance(stop, str) and wanted in stop


def test_the_equations_are_refused_for_other_masonry():
    (fault,) = refusal(project(None, material(flexure_method="equations")))
    assert "flexure_method): applies only" in fault
