import datetime
import subprocess
from dataclasses import replace
from io import BytesIO

import pikepdf
import pytest
import weasyprint
from markupsafe import Markup
from weasyprint.urls import FatalURLFetchingError

from calcs.inputs.faults import Refused
from calcs.project import read_project
from reports.pdf import SignOff, TitleBlock, project_pdf
from reports.pdf.bundle import BASE_URL
from reports.pdf.characters import require_printable
from reports.pdf.pages import pages
from reports.pdf.renderer import BundledAssets
from tests.reports.reading import WIDEST, Cache, awkward_project, page_texts, word_boxes
from tests.support import design_case, load, material, project, wall

BLOCK = TitleBlock("Æble & Ħajt <Ltd>", "Terrace", "J-1", "P01", SignOff("A. Åø", datetime.date(2026, 3, 4)))


def two_walls(n=900):
    first = wall(title="Spine", loads=[load("permanent", 60, 10), load("imposed", 15, 23)])
    return read_project(project(members=[first, wall(ref="W2", design_loads=[design_case(n)])]))


@pytest.fixture(scope="module")
def cache():
    return Cache()


@pytest.fixture(scope="module")
def pdf(cache):
    return project_pdf(two_walls(), BLOCK, cache=cache)


def test_every_page_has_the_title_block_and_is_marked_not_reviewed(pdf):
    texts = page_texts(pdf)
    for number, text in enumerate(texts, 1):
        for words in (BLOCK.firm, "Terrace", "J-1", "P01", "A. Åø", "2026-03-04", "NOT REVIEWED", "Ref Calculations"):
            assert words in text
        assert f" {number} of {len(texts)} " in text
    assert "W1: Spine" in texts[2] and "W1" not in texts[-1]


def test_several_members_open_with_the_basis_and_a_schedule_that_finds_them(pdf):
    texts = page_texts(pdf)
    second = next(number for number, text in enumerate(texts, 1) if "Wall W2" in text)
    for words in ("5.5.3 to 6.3.1", "Execution class 2", "6.267", "Sheet 2 W1 Spine PASS", "1 of 2 members pass"):
        assert words in texts[0]
    assert f"Sheet {second} W2 FAIL" in texts[0]


def test_bookmarks_lead_to_each_member_and_its_checks(pdf):
    texts, document = page_texts(pdf), pikepdf.open(BytesIO(pdf))
    marks = document.open_outline().root
    assert [mark.title for mark in marks] == ["Design basis and schedule", "W1: Spine", "W2"]
    assert "Least area" in [child.title for child in marks[2].children]
    for child in marks[2].children:
        text = texts[pikepdf.Page(child.destination[0]).index]
        assert child.title in text and "W2" in text


def test_only_the_bundled_fonts_are_used(pdf):
    listed = subprocess.run(["pdffonts", "-"], input=pdf, capture_output=True, check=True).stdout.decode()
    names = listed.splitlines()[2:]
    assert names and all("+Sheet-" in name for name in names)


def test_a_simple_wall_alone_takes_three_pages_and_states_its_basis(pdf, cache):
    texts = page_texts(project_pdf(two_walls(), BLOCK, refs=["W1"], cache=cache))
    assert len(texts) == 3
    assert "Wall W1" in texts[0] and "annex EN" in texts[0] and "Schedule" not in texts[0]


def test_only_what_changed_is_rendered_again(pdf, cache, monkeypatch):
    rendered, real = [], weasyprint.HTML
    monkeypatch.setattr(weasyprint, "HTML", lambda **given: rendered.append(given["string"]) or real(**given))
    reissued = project_pdf(two_walls(), replace(BLOCK, revision="C07"), cache=cache)
    assert rendered == []
    assert page_texts(reissued)[1].replace("C07", "P01") == page_texts(pdf)[1]

    changed = project_pdf(two_walls(n=77), BLOCK, cache=cache)
    assert ["Wall W2" in html for html in rendered if "Wall W" in html] == [True]
    assert "2 of 2 members pass" in page_texts(changed)[0]


def test_nothing_crosses_a_margin_or_a_rule():
    block = TitleBlock(WIDEST, WIDEST, WIDEST[:30], WIDEST[:20], *[SignOff(WIDEST[:60])] * 3)
    boxes = word_boxes(project_pdf(read_project(awkward_project()), block))
    assert len(boxes) > 3000
    for word, left, top, right, bottom in boxes:
        assert left >= 14.9 and right <= 200 and top >= 10 and bottom <= 290, word
        assert not top < 285 < bottom and not top < 38 < bottom - 0.5, word
        if 38 < top < 285:
            assert not any(left < rule < right for rule in (39.05, 170.4)), word


def test_a_character_that_cannot_print_is_refused_with_its_place():
    member = wall(title="Wall 墙", leaves=[{"material": "M☃", "thickness_mm": 200}])
    with pytest.raises(Refused) as refused:
        project_pdf(read_project(project(member, material(name="M☃"))), replace(BLOCK, firm="A\u202eB"))
    firm, name, title = map(str, refused.value.faults)
    assert firm.startswith("title block (Firm)") and "U+202E" in firm
    assert name.startswith("material M☃ (materials[0].name)") and "SNOWMAN" in name
    assert title.startswith("member W1 (members[0].title)") and '"墙" (U+5899' in title


def test_such_a_character_outside_the_inputs_is_refused_too():
    with pytest.raises(Refused, match=r'W1, at "Source ☃ one".*SNOWMAN'):
        require_printable(Markup("<p>Source ☃ one</p>"), "W1")


def test_a_title_that_cannot_fit_is_refused_and_never_cut():
    with pytest.raises(Refused, match=r"Revision.*too long"):
        project_pdf(two_walls(), replace(BLOCK, revision=WIDEST))


@pytest.mark.parametrize(("refs", "words"), [(["W1", "W9"], 'no member "W9"'), ([], "none to print")])
def test_the_members_asked_for_must_exist(refs, words):
    with pytest.raises(Refused, match=words):
        project_pdf(two_walls(), BLOCK, refs=refs)


def test_the_renderer_reads_bundled_assets_and_nothing_else(tmp_path):
    own = tmp_path / "own.css"
    own.write_text("p { color: red }")
    assert b".sheet" in BundledAssets().fetch(BASE_URL + "sheet.css").read()
    for url in (own.as_uri(), BASE_URL + "../../pyproject.toml", BASE_URL + "absent.css"):
        with pytest.raises(ValueError, match="Not a bundled asset"):
            BundledAssets().fetch(url)
    with pytest.raises(FatalURLFetchingError):
        pages(Markup('<link rel="stylesheet" href="{}">').format(own.as_uri()))
