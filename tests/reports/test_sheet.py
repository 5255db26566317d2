import json
import re
from dataclasses import replace

import pytest

from calcs.annexes.annex import Standing
from calcs.material_properties import material_properties
from calcs.project import check_member, read_project
from calcs.results import NotRun
from reports.assets import STATIC
from reports.fonts import missing_characters
from reports.sheet import material_html, member_html
from tests.reports.reading import awkward_project, sheet_of, text_of
from tests.support import DK, EXAMPLES, design_case, material, project, wall

OPENING = {"x_mm": 900, "y_mm": 0, "width_mm": 800, "height_mm": 2100}


def row(sheet, key):
    return text_of(re.search(rf'<tr[^>]* id="member-W1-{key}".*?</tr>', sheet, re.S)[0])


def with_result(**changes):
    read = read_project(project())
    result = check_member(read.members[0], read.context)
    changed = replace(result, **{name: change(result) for name, change in changes.items()})
    return text_of(member_html(read.members[0], changed, read.context))


def test_a_step_shows_its_clause_its_working_and_its_key_result():
    # 0.55 × 6.657 × 1.712 = 6.267
    assert row(sheet_of(project()), "masonry-f_k") == (
        "3.6.1.2 (3.2) Characteristic compressive strength f_k = K f_b^0.7 f_m,lim^0.3 "
        "= 0.55 × 15^0.7 × 6^0.3 = 6.267 N/mm² f_k = 6.267 N/mm²"
    )


@pytest.mark.parametrize(("n", "ending"), [(100, "0.151 ≤ 1 PASS 0.151"), (663.7, "1.001 > 1 FAIL 1.001")])
def test_a_verdict_stands_beside_its_utilisation(n, ending):
    # N_Rd = 0.9 × 200 × 6.267 / 1.7 = 663.6, so the second fails by less than the last digit.
    sheet = sheet_of(project(wall(design_loads=[design_case(n)])))
    assert row(sheet, "vertical_top-U").endswith(ending)


def test_a_limit_is_named_only_where_it_governs():
    sheet = sheet_of(project(wall(design_loads=[design_case(m_top=3)])))
    assert "(the limit 0.05 t governs)" in row(sheet, "vertical_bottom-e_i")
    assert "governs" not in row(sheet, "vertical_top-e_i")


def test_a_check_names_its_governing_case_and_how_many_were_tried():
    cases = [design_case(50, name="Light"), design_case(90, name="Heavy")]
    assert "Worst of 2 tried: Heavy" in row(sheet_of(project(wall(design_loads=cases))), "vertical_top")


def test_a_stopped_check_gives_its_reason_and_no_utilisation():
    sheet = sheet_of(project(wall(design_loads=[design_case(-5)])))
    assert row(sheet, "vertical_top-verdict") == "Net uplift: unreinforced masonry carries no tension. FAIL"


def test_an_incomplete_member_shows_no_utilisation_that_could_pass_for_its_own():
    text = text_of(sheet_of(project(wall(100), material(unit="natural_stone"))))
    assert re.search(r"Wall W1 INCOMPLETE (?!\d\.\d{3} )", text)
    assert 'Declare "Final creep coefficient"' in text and "PASS" in text


def test_inputs_are_listed_from_their_declarations():
    sheet = sheet_of(project(wall(t=215.125, openings=[OPENING, OPENING | {"x_mm": 2000}])))
    text = text_of(sheet[sheet.index("member-W1-inputs") : sheet.index('id="member-W1-loads"')])
    for listed in ("Thickness t = 215.125 mm", "Opening 2 From the left end x_o2 = 2000 mm", "Unit Clay"):
        assert listed in text
    assert "Perpend joints Filled *" in text and "Floors Concrete Stiffened" in text
    for left_out in ("Lightweight aggregate", "Binder", "Height factor", "Design loads"):
        assert left_out not in text


def test_assumptions_and_checks_that_did_not_run_are_marked():
    text = with_result(not_run=lambda _: (NotRun("Overlap", "8.1.4", "the unit's length"),))
    assert "8.1.4 Overlap: needs the unit's length Not run" in text
    assert "Assumed: The floors span" in text


def test_a_member_with_no_check_does_not_pass():
    text = with_result(checks=lambda _: ())
    assert "INCOMPLETE" in text and "No check applies" in text and "PASS" not in text


@pytest.mark.parametrize(
    ("standing", "notices", "approver"),
    [(Standing.TEXT, 0, False), (Standing.SECONDARY, 1, False), (Standing.UNCONFIRMED, 1, True)],
)
def test_the_standing_of_national_values_decides_the_notice(standing, notices, approver):
    text = with_result(national_values=lambda result: [replace(v, standing=standing) for v in result.national_values])
    assert text.count("to be confirmed against the standard") == notices
    assert ("An approver must confirm" in text) == approver


def test_an_override_prints_as_a_departure():
    text = text_of(sheet_of(project(basis=DK | {"overrides": {"lambda_c": 10}})))
    assert re.search(r"Departure from the annex: [^=]+ λ_c = 10 Departure", text)
    assert "annex DK" in text and "Execution class" not in text


@pytest.mark.parametrize(("edition", "stated"), [("A1", True), ("2005", False)])
def test_the_basis_says_how_much_of_the_amendment_is_applied(edition, stated):
    assert ("5.5.3 to 6.3.1" in text_of(sheet_of(project(basis=DK | {"edition": edition})))) == stated


def test_row_ids_are_distinct_and_survive_a_change_of_figures():
    before, after = (re.findall(r' id="(.*?)"', sheet_of(project(wall(t=t)))) for t in (200, 215))
    assert before == after and len(set(before)) == len(before) > 30


def test_users_text_stays_text():
    typed = '"><script>x</script>&amp;'
    member = wall(ref=typed, title=typed, design_loads=[design_case(name=typed)])
    member["leaves"][0]["material"] = typed
    sheet = sheet_of(project(member, material(name=typed)))
    assert "<script" not in sheet and f"Wall {typed} {typed}" in text_of(sheet)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_every_example_prints_each_step_with_the_bundled_fonts_and_no_inline_style(path):
    read = read_project(json.loads(path.read_text(encoding="utf-8")))
    one_of_each_type = {member.type: member for member in read.members}.values()
    for member in one_of_each_type if len(read.members) > 30 else read.members:
        result = check_member(member, read.context)
        sheet = member_html(member, result, read.context)
        assert sheet.count("data-line=") >= sum(len(part.lines) for part in (*result.sections, *result.checks))
        assert "<svg" in sheet and not re.search(r"<style| style=|<script|\$", sheet)
        assert missing_characters(sheet.striptags()) == []


def test_a_material_shows_its_working_and_what_it_lacks():
    context = read_project(project()).context
    text = text_of(material_html(material_properties(context.materials["M"], context)))
    assert "E = K_E f_k = 1000 × 6.267 = 6267 N/mm²" in text
    assert "Not worked out f_k,∥:" in text


def test_in_a_browser_with_a_strict_policy_nothing_leaves_its_cell(browser):
    document = (
        f'<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="sheet.css">{sheet_of(awkward_project())}'
    )

    def serve(route):
        if name := route.request.url.removeprefix("http://localhost/"):
            route.fulfill(path=STATIC / "sheet" / name)
        else:
            route.fulfill(
                body=document, content_type="text/html", headers={"Content-Security-Policy": "default-src 'self'"}
            )

    page = browser.new_page()
    complaints = []
    page.on("console", lambda message: complaints.append(message.text))
    page.route("**/*", serve)
    page.goto("http://localhost/", wait_until="networkidle")
    cells = page.locator("td").evaluate_all("all => all.map(td => td.scrollWidth - td.clientWidth)")
    fonts = page.evaluate("[...document.fonts].filter(font => font.status == 'loaded').length")
    assert len(cells) > 200 and max(cells) <= 1
    assert fonts >= 3 and complaints == []
