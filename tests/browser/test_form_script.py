"""forms.js on a form with every kind of field, held against what the server makes of the same form."""

import pytest
from django.http import QueryDict
from playwright.sync_api import expect

from ec6web.forms.sources import Posted, Stored
from reports.assets import STATIC
from tests.browser.steps import add_row, field, fill
from tests.site.every_kind import form_html, form_of


@pytest.fixture
def form(page):
    page.set_content(form_html(form_of(Stored({}))))
    page.add_script_tag(path=STATIC / "site" / "forms.js")
    return page.locator("form")


def sent(form):
    return QueryDict(form.evaluate("form => new URLSearchParams(new FormData(form)).toString()"))


def test_fields_come_and_go_with_their_conditions(form):
    expect(field(form, "Gap")).to_have_count(0)
    fill(form, {"Count": "1", "Gap": "7,5"})
    field(form, "Filled").uncheck()
    assert form_of(Posted(sent(form))).data() == {"count": 1, "gap_mm": 7.5, "filled": False}
    fill(form, {"Count": "0"})
    expect(field(form, "Filled")).to_have_count(0)
    assert not {"gap_mm", "filled"} & sent(form).keys()


def test_rows_nest_in_rows_in_a_group(form):
    field(form, "Cage").check()
    add_row(form, "Layers", {"Material": "M"})
    add_row(form, "Layers", {"Material": "N"})
    second = form.locator("[data-field='cage.layers.1.bars']").locator("..")
    for size in ("8", "10"):
        add_row(second, "Bars", {"Bar size": size})
    expect(second.get_by_role("button", name="Add a row")).to_be_disabled()
    second.get_by_role("button", name="Remove this row").first.click()
    expect(second.get_by_role("button", name="Add a row")).to_be_focused()
    layers = [{"material": "M"}, {"material": "N", "bars": [{"size_mm": 10}]}]
    assert form_of(Posted(sent(form))).data() == {"cage": {"layers": layers}}
    field(form, "Cage").uncheck()
    assert [name for name in sent(form) if name.startswith("cage")] == []
