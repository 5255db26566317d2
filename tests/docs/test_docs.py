import os
import re

import pytest

from calcs.project import check_project
from calcs.project_file import load_project
from tests.docs import input_reference, validation_page
from tests.support import ROOT

GENERATED = {"inputs.md": input_reference.page, "validation.md": validation_page.page}
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("name", GENERATED)
def test_a_generated_page_is_up_to_date(name):
    path, page = ROOT / "docs" / name, GENERATED[name]()
    if os.environ.get("REWRITE_DOCS"):
        path.write_text(page, encoding="utf-8")
    assert path.read_text(encoding="utf-8") == page, "run REWRITE_DOCS=1 scripts/test tests/docs"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def test_the_project_file_in_the_manual_passes():
    example = re.search(r"```json\n(.*?)```", (ROOT / "docs/project-file.md").read_text(encoding="utf-8"), re.DOTALL)
    assert [result.status for result in check_project(load_project(example[1].encode()))] == ["pass"]
