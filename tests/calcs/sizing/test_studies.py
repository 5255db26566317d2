"""The greatest load, the sweep with its chart, and the annexes side by side."""

import pytest
from lxml import etree

from calcs.project import read_project
from calcs.sizing.annexes import compare_annexes
from calcs.sizing.greatest_load import find_greatest_load, loads_of
from calcs.sizing.sweep import sweep
from calcs.sizing.trials import Trials
from reports.charts import utilisation_chart
from tests.support import BRICK_FD, DK, EN, check, design_case, floor, load, material, project, wall

SQUAT_RESISTANCE = 0.9 * 200 * BRICK_FD
"""kN/m, at the least eccentricity of 0.05 t."""


def subject(member, *materials, basis=EN):
    read = read_project(project(member, *materials, basis=basis))
    return read.members[0], read.context


def shear_wall(vertical, horizontal):
    sizes = {"thickness_mm": 200, "length_mm": 3000, "height_mm": 2500, "floors": "concrete"}
    loads = [{"action": "permanent", "vertical_kn": vertical}, {"action": "wind", "horizontal_kn": horizontal}]
    return {"ref": "S", "type": "shear_wall", "material": "M", **sizes, "loads": loads}


@pytest.mark.parametrize("n", [100, 2000])
def test_the_greatest_load_of_a_squat_wall_is_its_resistance(n):
    found = find_greatest_load(*subject(wall(h=400, design_loads=[design_case(n)])), "all", Trials())
    assert 0.99 * SQUAT_RESISTANCE < found.greatest.factor * n <= SQUAT_RESISTANCE
    assert found.present.outcome.passes == (n == 100)
    assert (found.above.outcome.status, found.below) == ("fail", None)
    assert check(wall(h=400, design_loads=[design_case(found.loads[0].greatest)])).status == "pass"


@pytest.mark.parametrize("vertical", [300, 40])
def test_it_says_where_less_load_is_worse(vertical):
    found = find_greatest_load(*subject(shear_wall(vertical, 50)), "permanent", Trials())
    assert found.present.outcome.passes == (vertical == 300)
    for trial, status in (
        (found.below, "fail"),
        (found.least, "pass"),
        (found.greatest, "pass"),
        (found.above, "fail"),
    ):
        assert check(shear_wall(vertical * trial.factor, 50)).status == status
    assert found.below.factor == pytest.approx(found.least.factor, rel=0.011)


def test_a_member_that_no_load_saves_has_no_greatest_load():
    found = find_greatest_load(*subject(wall(t=60, h=4000)), "all", Trials())
    assert (found.greatest, found.loads, found.cut_short) == (None, (), False)


def test_loads_are_forces_and_pressures_and_include_the_floors():
    member, _ = subject(wall(loads=[load("permanent", 30, 10), load("wind", pressure_kn_m2=1)], top_floors=[floor()]))
    assert {group: [number.path[-1] for number in found] for group, found in loads_of(member).items()} == {
        "all": ["vertical_kn_m", "pressure_kn_m2", "permanent_kn_m2", "imposed_kn_m2"],
        "permanent": ["vertical_kn_m", "permanent_kn_m2"],
        "wind": ["pressure_kn_m2"],
        "imposed": ["imposed_kn_m2"],
    }


def test_a_sweep_of_the_mortar_follows_equation_3_2():
    found = sweep(*subject(wall(h=400, design_loads=[design_case(600)])), "materials.M.fm_mpa", 2, 12, Trials())
    for point in found.points:
        # Annex G takes a trace more off at mid-height.
        assert point.outcome.utilisation == pytest.approx(600 / SQUAT_RESISTANCE * (6 / point.value) ** 0.3, rel=1e-3)
    assert {point.outcome.status for point in found.points} == {"pass", "fail"}


def test_a_chart_leaves_a_gap_where_the_inputs_are_refused_and_keeps_names_as_text():
    member = shear_wall(300, 10)
    member["loads"][0] |= {"name": '<script>"&', "position_mm": 100}
    found = sweep(*subject(member), "loads.0.position_mm", 0, 3000, Trials())
    assert all((point.outcome.status == "refused") == (point.value > 1500) for point in found.points)
    chart = etree.fromstring(str(utilisation_chart(found)))
    [gap], [limit] = chart.xpath("*[@class='gap']"), chart.xpath("*[@class='limit']")
    corners = [corner for line in chart.xpath("polyline/@points") for corner in line.split()]
    assert max(float(corner.split(",")[0]) for corner in corners) < float(gap.get("x"))
    assert min(map(float, chart.xpath("circle/@cy"))) >= float(limit.get("y1"))
    assert '<script>"&' in chart.get("aria-label")


def by_code(*parts, **basis):
    return {each.code: each for each in compare_annexes(*subject(*parts, **basis), Trials()).annexes}


def test_each_annex_gives_what_a_project_under_it_gives():
    member = wall(loads=[load("permanent", 300)])
    found = by_code(member, basis=EN | {"execution_class": 4})
    bases = {"DK": DK, "UK": {"annex": "UK", "execution_class": 2}, "MT": {"annex": "MT"}}
    for code, basis in bases.items():
        assert found[code].outcome.utilisation == check(member, basis=basis).utilisation
    assert "Execution class 2, this annex's least control on site." in found["UK"].choices


def test_a_national_mix_goes_abroad_by_its_strength():
    mixed = material(fm_mpa=None, mortar_spec="prescribed", mortar_mix="KC 35/65/650")
    found = by_code(wall(), mixed, basis=DK)["EN"]
    plain = material(fm_mpa=2, mortar_spec="prescribed")
    assert found.outcome.utilisation == check(wall(), plain, basis=EN | {"execution_class": 5}).utilisation
    assert "M: KC 35/65/650 is taken at the 2 N/mm² that DK gives it." in found.choices


def test_an_annex_that_cannot_be_run_says_why():
    found = by_code(wall(), material(group=3))["UK"].outcome
    assert (found.status, found.utilisation) == ("refused", None)
    assert "annex UK has no K for Group 3" in found.reason
