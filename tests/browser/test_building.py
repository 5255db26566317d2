"""Storeys, the take-down and the plan, against a real server."""

import json
import re

import pytest
from playwright.sync_api import expect

from tests import support
from tests.browser.accessibility import assert_accessible
from tests.browser.steps import field, press
from tests.site import linked

PATIENCE_MS = 120_000


def open_project(page, firm):
    page.set_default_timeout(PATIENCE_MS)
    firm.sign_in(page)
    return firm.project_url


def permanent_kn(page, ref):
    return float(page.get_by_role("row").filter(has_text=ref).locator(".force").first.inner_text())


def test_a_heavier_roof_reaches_a_ground_floor_wall(new_firm, page):
    url = open_project(page, new_firm(json.loads((support.ROOT / "examples" / "apartments.json").read_text())))
    page.goto(f"{url}take-down/")
    before = permanent_kn(page, "C2-0")
    assert_accessible(page)
    page.goto(f"{url}?q=C2-0")
    usage = page.locator("[data-live^=usage-]").inner_text()

    press(page, "Edit storeys and loads")
    assert_accessible(page)
    field(page, "Permanent load").last.fill("9")
    press(page, "Save")
    expect(page.get_by_text("members were checked again")).to_be_visible(timeout=PATIENCE_MS)
    wall = page.locator("[data-member]").filter(has_text="C2-0")
    assert wall.locator("[data-live^=usage-]").inner_text() != usage

    press(page, "Load take-down")
    # 3 kN/m² more, on two widths of 1.5 m, along 5.64 m.
    assert permanent_kn(page, "C2-0") - before == pytest.approx(3 * 3 * 5.64, abs=0.1)


def place_of(page, row):
    return [page.locator(f"[name='walls.{row}.{name}']").input_value() for name in ("direction", "x_mm", "y_mm")]


def drag(page, grip, across_mm, up_mm):
    plan, box = page.locator("[data-plan]").bounding_box(), grip.bounding_box()
    # Off its middle, where another wall may cross it.
    x, y, scale = box["x"] + box["width"] / 4, box["y"] + box["height"] / 4, plan["width"] / 8000
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + across_mm * scale, y - up_mm * scale, steps=4)
    page.mouse.up()


def test_walls_are_placed_and_dragged_on_the_plan(new_firm, page):
    shear_walls = [member for member in linked.WHOLE if member["type"] == "shear_wall"]
    page.goto(open_project(page, new_firm(linked.file_of(shear_walls))) + "members/new/building/")
    drawing = page.get_by_role("region", name="Drawing")
    north, south, east = (page.get_by_role("button", name=f"Wall {ref},") for ref in ("N0", "S0", "E0"))
    expect(page.get_by_text("The place of 3 shear walls")).to_be_visible()

    # Each is 5000 by 240, and stops with its face on the edge of the 8000 by 6000 plan.
    press(page, "Place N0")
    drag(page, north, 0, 4000)
    press(page, "Place S0")
    for _ in range(7):
        south.press("Shift+ArrowDown")
    press(page, "Place E0")
    east.press("t")
    assert [place_of(page, row) for row in range(3)] == [
        ["x", "4000", "5880"],
        ["x", "4000", "120"],
        ["y", "4000", "3000"],
    ]

    # The only wall along y holds the centre of stiffness on its line, midway between two equal walls along x.
    field(page, "Floors, in their own plane").select_option("rigid")
    expect(drawing).to_contain_text("centre of stiffness, at 4000, 3000", timeout=PATIENCE_MS)
    cross = page.locator("[data-centre=stiffness]")
    was = float(cross.get_attribute("x"))
    drag(page, east, 4500, 0)
    assert place_of(page, 2) == ["y", "7880", "3000"]
    expect(drawing).to_contain_text("centre of stiffness, at 7880, 3000", timeout=PATIENCE_MS)
    assert float(cross.get_attribute("x")) > was
    expect(east).to_be_focused()
    assert_accessible(page)

    press(page, "Save")
    page.wait_for_url(re.compile(r"/members/[0-9a-f-]{36}/$"))
    east.press("ArrowLeft")
    # Its face goes from 7760 to the step at 7700.
    assert place_of(page, 2) == ["y", "7820", "3000"]
    press(page, "Save")
    expect(page.locator(".news")).to_contain_text("checked again", timeout=PATIENCE_MS)


def test_add_in_the_load_path_gives_an_empty_list_its_first_row(new_firm, page):
    page.goto(open_project(page, new_firm(linked.file_of([linked.wall(1, top_floors=None)]))))
    page.get_by_role("link", name="W1", exact=True).click()
    expect(page.get_by_text("Floors", exact=True).filter(visible=True).and_(page.locator("dt, label"))).to_have_count(1)
    for name, path in (("Add floors", "top_floors"), ("Add members that it carries", "from_above")):
        page.get_by_role("link", name=name).click()
        expect(page.locator(f"[data-field={path}] [data-row]")).to_have_count(1)
        expect(page.locator(f"[data-field={path}] [data-row] :focus")).to_be_visible()
