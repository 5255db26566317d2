"""The mechanism's drawing, and what a sheet and a result file say of a panel."""

import json
import math
from itertools import combinations
from xml.etree import ElementTree

import pytest

from calcs.analysis.supports import Supports
from calcs.analysis.yield_line.problem import Collapse, Hole, Loading, Mechanism, Problem, Strength, YieldLine
from calcs.project import check_member, read_project
from calcs.result_file import member_data
from calcs.sizing.lightest import Allowed, find_lightest
from calcs.sizing.trials import Trials
from calcs.working.lines import Diagram
from reports.drawings.diagrams import diagram_svg
from reports.sheet import member_html
from tests.reports.reading import text_of
from tests.reports.test_drawings import points, words
from tests.reports.test_wall_drawing import FACE, assert_legible, bounds
from tests.support import design_case, edges, material, opening, project, value, wall, wind_post

BRICK = material(fxk1_mpa=0.34, fxk2_mpa=0.68, fk_parallel_mpa=3.4)
STEEL = {"wire_diameter_mm": 5, "spacing_mm": 450, "effective_depth_mm": 130, "fyk_mpa": 500}


def drawn(lines, length=4, height=2, holes=(), numbered=14):
    top, supports = ((0, height), (length, height)), Supports(0, 1, None, 0.5)
    problem = Problem(top, supports, Strength((), (), (), ()), Loading(1), holes)
    collapse = Collapse(problem, Mechanism(tuple(lines), 1, 1, 0, 0, 0, 0), numbered)
    return ElementTree.fromstring(diagram_svg(Diagram("", collapse)))


def circles(svg):
    return [(float(e.get("cx")), float(e.get("cy"))) for e in svg if e.get("r") == "1.70"]


def test_lines_stop_at_openings_and_show_their_sense_and_their_work():
    lines = [YieldLine((0, 0), (4, 2), 1, 1, 4), YieldLine((0, 1.5), (4, 1.5), -1, 1, 2)]
    svg = drawn(lines, holes=(Hole(1, 0.2, 2, 1.5),), numbered=1)
    left, _, right, foot = next(bounds(e) for e in svg if e.get("fill") == FACE)
    scale = (right - left) / 4
    sagging, hogging = (
        e for e in svg if len(points(e)) == 4 and float(e.get("stroke-width")) > 0.5 and e.get("stroke") == "#000"
    )
    found = [
        [(round((x - left) / scale, 2), round((foot - y) / scale, 2)) for x, y in points(e)] for e in (sagging, hogging)
    ]
    assert found == [[(0, 0), (1, 0.5), (2, 1), (4, 2)], [(0, 1.5), (1, 1.5), (2, 1.5), (4, 1.5)]]
    assert hogging.get("stroke-dasharray") and not sagging.get("stroke-dasharray")
    assert float(sagging.get("stroke-width")) > float(hogging.get("stroke-width"))
    assert len(circles(svg)) == 1 and "SaggingHoggingFreeSimpleFixedPartly fixed" in words(svg)


@pytest.mark.parametrize(("length", "height"), [(4, 2), (100, 0.2), (0.1, 30)])
def test_the_numbers_of_a_tight_fan_never_collide(length, height):
    fan = [YieldLine((0, 0), (length / 5, height * step / 40), 1, 1, 20 - step) for step in range(14)]
    svg = drawn(fan, length, height)
    assert all(math.dist(*pair) > 3.4 for pair in combinations(circles(svg), 2))
    assert (len(circles(svg)) < 14) == ("Numbers with no room" in words(svg))
    assert len(circles(svg)) >= 6
    assert_legible(svg)


def test_a_mechanism_with_no_lines_still_draws_its_panel():
    assert_legible(drawn([]))


@pytest.fixture(scope="module")
def panel():
    member = wall(
        h=2000,
        edges=edges(left="fixed", right="fixed"),
        openings=[opening(1000, 800, 600, 600)],
        wind_posts=[wind_post(3000)],
        reinforcement=[STEEL],
        design_loads=[design_case(5, pressure_kn_m2=0.6, pressure_top_kn_m2=0.2)],
    )
    read = read_project(project(member, BRICK))
    return read.members[0], check_member(read.members[0], read.context), read.context


def test_the_sheet_draws_the_mechanism_and_lists_rows_under_the_symbols_of_the_working(panel):
    sheet = member_html(*panel)
    assert 'data-line="lateral-collapse_mechanism"' in sheet and sheet.count("<svg") == 2
    inputs, working = text_of(sheet).partition("Basis and inputs")[2].split("so the default is assumed")
    symbols = ("w_o1", "l_b1", "W_el1", "I_post1", "n_post1", "φ_s", "s_s")
    assert [each for each in symbols if f" {each} = " not in inputs or each not in working] == []


def test_the_result_file_has_the_work_balance_and_every_line(panel):
    result = panel[1]
    lateral = next(check for check in json.loads(json.dumps(member_data(result)))["checks"] if check["id"] == "lateral")
    grids, balance = lateral["tables"][-2:]
    assert grids["headings"][3] == "Load factor" and "$" not in "".join(balance["headings"])
    *rows, total = balance["rows"]
    assert [math.prod(row[3:6]) for row in rows] == pytest.approx([row[6] for row in rows])
    lines = lateral["yield_lines"]
    assert sum(line["work_knm"] for line in lines) == pytest.approx(total[-1]) == sum(row[6] for row in rows)
    assert all(line["length_m"] <= math.dist(line["start_m"], line["end_m"]) + 1e-9 for line in lines)
    assert 0.2 < value(result, "lateral.W_mean") < 0.6


def test_a_search_does_not_carry_an_effective_depth_to_another_thickness():
    member = wall(150, edges=edges(), reinforcement=[STEEL], design_loads=[design_case(5, pressure_kn_m2=0.2)])
    read = read_project(project(member, BRICK))
    allowed = Allowed((((140, 150, 190),),), (BRICK,), (None,))
    found = find_lightest(read.members[0], read.context, allowed, Trials())
    assert [offer.parts[0].sizes for offer in found.offers] == [(150,)]
    assert "effective depth" in found.misses[0].notes[-1]
