"""A wall goes from designer to checker to approver, and a stranger verifies its pack."""

import pikepdf
import pytest
from playwright.sync_api import expect

from tests import support
from tests.browser.steps import field, fill, press
from tests.chromium import SCREEN
from tests.site.pages import PASSWORD


@pytest.fixture
def firm(new_firm):
    people = {f"Test {role}": role for role in ("checker", "approver")}
    return new_firm(support.project(), roles=["engineer"], colleagues=people)


@pytest.fixture
def signed_in(browser, firm):
    """Gives each person a browser of their own, and fails the test on an error in any console."""
    errors = []

    def person(role):
        page = browser.new_page(**SCREEN)
        page.on("pageerror", lambda error: errors.append(str(error)))
        page.on("console", lambda message: errors.append(message.text) if message.type == "error" else None)
        firm.sign_in(page, f"Test {role}")
        return page

    yield person
    assert errors == []


def take_up(page, task):
    page.get_by_role("link", name="Waiting for you").click()
    press(page, task)


def submit(engineer, project_url, description):
    engineer.goto(project_url)
    press(engineer, "Submit for review")
    fill(engineer, {"Description": description})
    engineer.get_by_role("checkbox", name="W1").check()
    press(engineer, "Submit revision")


def approve(approver, label):
    take_up(approver, f"Approve {label}")
    press(approver, "Approve")
    fill(approver, {"Your password": PASSWORD})
    press(approver, "Approve and issue")
    expect(approver.get_by_role("status")).to_contain_text(f"Revision {label} is approved")


def verify(stranger, server, path):
    stranger.goto(f"{server.url}/verify/")
    field(stranger, "PDF").set_input_files(path)
    press(stranger, "Verify PDF")
    return stranger.locator("#report")


def test_three_people_take_a_wall_from_submission_to_a_pack_that_a_stranger_verifies(firm, signed_in, page, tmp_path):
    server, project_url = firm.server, firm.project_url
    engineer, checker, approver = map(signed_in, ("engineer", "checker", "approver"))
    submit(engineer, project_url, "For checking")

    take_up(checker, "Check W1")
    step = checker.locator("[data-line$='-h_ef']").first
    step.hover()
    step.get_by_role("button").click()
    checker.keyboard.type("The section shows a clear height of 2850 mm.")
    press(checker, "Add comment")
    thread = checker.get_by_role("article")
    expect(thread).to_be_in_viewport()
    assert thread.bounding_box()["y"] == pytest.approx(step.bounding_box()["y"], abs=3)
    press(checker, "Return P01")
    fill(checker, {"Reason": "Mend the height."})
    press(checker, "Return revision")

    take_up(engineer, "Revise P01")
    expect(engineer.get_by_text("Mend the height.")).to_be_visible()
    press(engineer, "W1")
    engineer.get_by_role("textbox", name="Answer").fill("Agreed, and changed.")
    press(engineer, "Answer")
    engineer.goto(project_url)
    press(engineer, "W1")
    fill(engineer, {"Clear height": "2850"})
    press(engineer, "Save")
    expect(engineer.locator(".save-state")).to_have_text("Saved")
    submit(engineer, project_url, "Height mended")

    take_up(checker, "Check W1")
    changes = checker.get_by_role("region", name="Changes since P01")
    expect(changes.get_by_role("row", name="Clear height 2700 mm 2850 mm")).to_be_visible()
    expect(thread).to_contain_text("Agreed, and changed.")
    press(checker, "Resolve")
    expect(thread).to_contain_text("Resolved by Test checker")
    press(checker, "Accept W1")

    approve(approver, "P02")
    issued, changed = tmp_path / "issued.pdf", tmp_path / "changed.pdf"
    approver.get_by_role("link", name="Download pack").wait_for(timeout=120_000)
    with approver.expect_download() as download:
        press(approver, "Download pack")
    download.value.save_as(issued)

    report = verify(page, server, issued)
    expect(report.get_by_role("heading")).to_have_text("Intact")
    expect(report.get_by_role("definition")).to_have_text(["Test firm", "P02", "Not superseded"])
    with pikepdf.open(issued) as pdf:
        drawn = pdf.pages[-1].Contents
        drawn = (drawn[-1] if isinstance(drawn, pikepdf.Array) else drawn).read_raw_bytes()
    changed.write_bytes(issued.read_bytes().replace(drawn, drawn[:-1] + bytes([drawn[-1] ^ 1])))
    expect(verify(page, server, changed).get_by_role("heading")).to_have_text("Altered")

    # Unchanged, the wall keeps its acceptance and goes straight to the approver.
    submit(engineer, project_url, "For construction")
    approve(approver, "P03")
    expect(verify(page, server, issued).get_by_role("heading")).to_have_text("Intact, but superseded")
