import re
from xml.etree import ElementTree

import pytest

from calcs.project import check_member, read_project
from calcs.project_file import load_project
from calcs.results import CheckResult, MemberResult
from calcs.working import Status, Verdict
from reports.drawings import drawing
from reports.drawings.kit import Canvas, Rect, fit, hatch, support
from reports.sheet import member_html
from tests.reports.reading import awkward_project
from tests.support import EXAMPLES, design_case, load, project, wall


def drawn(data, place=0):
    read = read_project(data)
    member = read.members[place]
    return ElementTree.fromstring(drawing(member, check_member(member, read.context), read.context))


def words(svg):
    return "".join(svg.itertext()).replace("\u00a0", " ")


def points(element):
    return [(float(x), float(y)) for x, y in re.findall(r"[ML](\S+) (-?[\d.]+)", element.get("d", ""))]


def test_a_wall_shows_its_sizes_its_loads_and_their_eccentricity():
    text = words(drawn(project(wall(loads=[load("permanent", 60, 10), load("imposed", 15, 23)]))))
    # N = 1.35 × 60 + 1.5 × 15; e = (81 × 10 + 22.5 × 23) / 103.5
    for label in (
        "t = 200",
        "h = 2700",
        "l = 4000",
        "NEd = 103.5 kN/m",
        "e = 12.83",
        "ΣGk = 60 kN/m",
        "1.35 G + 1.5 Q",
    ):
        assert label in text


@pytest.mark.parametrize(("moment", "face"), [(5, "inner"), (-5, "outer")])
def test_the_load_is_drawn_towards_the_face_that_its_sign_gives(moment, face):
    svg = drawn(project(wall(design_loads=[design_case(m_top=moment)])))
    shaft = next(points(e) for e in svg if e.get("stroke-width") == "0.40" and len(points(e)) == 2)
    faces = {e.text[:5]: float(re.search(r"-90 (\S+)", e.get("transform"))[1]) for e in svg if "face" in (e.text or "")}
    assert min(faces, key=lambda name: abs(faces[name] - shaft[0][0])) == face


def test_an_opening_lies_where_it_was_entered():
    svg = drawn(project(wall(h=2000, openings=[{"x_mm": 1000, "y_mm": 0, "width_mm": 1000, "height_mm": 1500}])))
    (left, top), _, (right, bottom), _ = next(points(e) for e in svg if e.get("fill") == "#f1f1f1")
    corner, _, opposite, _ = next(points(e) for e in svg if e.get("fill") == "#fff")
    assert corner == pytest.approx((left + (right - left) / 4, top + (bottom - top) / 4), abs=0.02)
    assert opposite == pytest.approx(((left + right) / 2, bottom), abs=0.02)
    assert "100010002000l = 4000" in words(svg)


@pytest.mark.parametrize("place", [0, 1])
def test_a_wall_of_absurd_proportions_stays_on_the_paper_and_says_that_it_is_distorted(place):
    svg = drawn(awkward_project(), place)
    _, _, width, height = map(float, svg.get("viewBox").split())
    assert all(0 <= x <= width and 0 <= y <= height for element in svg for x, y in points(element))
    assert "Not to scale" in words(svg)


def test_users_text_is_escaped():
    svg = drawn(project(wall(ref='"<a>', design_loads=[design_case(name="<g>&")])))
    assert "<g>&" in words(svg) and '"<a>' in svg.get("aria-label")


def test_a_view_keeps_its_proportions_where_it_can():
    view = fit(4000, 2000, Rect(10, 5, 40, 40))
    assert view.outline == Rect(10, 5, 40, 20) and view.in_proportion


def test_hatching_stays_inside_its_rectangle():
    canvas = Canvas()
    hatch(canvas, Rect(10, 20, 5, 30))
    ends = points(ElementTree.fromstring(canvas.svg(60, ""))[0])
    assert len(ends) > 40 and all(10 <= x <= 15 and 20 <= y <= 50 for x, y in ends)


@pytest.mark.parametrize(("kind", "hatchings"), [("free", 0), ("simple", 1), ("fixed", 2)])
def test_a_support_is_hatched_outside_the_panel(kind, hatchings):
    canvas = Canvas()
    support(canvas, (10, 10), (40, 10), kind)
    _, *marks = ElementTree.fromstring(canvas.svg(20, ""))
    assert len(marks) == hatchings and all(y <= 10 for mark in marks for _, y in points(mark))


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_a_member_whose_check_stopped_at_once_still_has_a_sheet(example):
    read = load_project(example.read_bytes())
    stopped = CheckResult("take_down", "Load take-down", "", Verdict(Status.INCOMPLETE, None, "Not known"), ())
    for member in read.members:
        result = MemberResult(member.ref, member.type, (), (stopped,), (), ())
        assert "Not known" in member_html(member, result, read.context)
