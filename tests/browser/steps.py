"""What a person does in the browser."""

import re

from tests.site.pages import PASSWORD

EMAIL = "engineer@example.com"


def press(page, name):
    page.get_by_role("button", name=name, exact=True).or_(page.get_by_role("link", name=name, exact=True)).click()


def field(holder, label):
    """By its label, which in a table also gives the unit."""
    return holder.get_by_label(re.compile(rf"^\s*{re.escape(label)}( \(.*\))?$")).filter(visible=True)


def fill(holder, values):
    for label, value in values.items():
        control = field(holder, label)
        if control.evaluate("control => control.tagName") == "SELECT":
            control.select_option(value)
        else:
            control.fill(value)


def add_row(holder, title, values):
    rows = holder.get_by_role("group", name=title, exact=True)
    rows.get_by_role("button", name=f"Add a row to {title}").click()
    fill(rows.locator("[data-row]").last, values)


def create_first_account(page, server):
    page.goto(server.url)
    person = {"Firm": "Test firm", "Your name": "Test engineer", "Email": EMAIL}
    fill(page, person | {"Password": PASSWORD, "Password again": PASSWORD})
    press(page, "Create account")


def sign_in(page, server, email=EMAIL):
    page.goto(server.url)
    fill(page, {"Email": email, "Password": PASSWORD})
    press(page, "Sign in")


def download_pdf(page, path):
    # Not by its role, which takes a walk of the whole page at each look.
    page.locator("#sheet-state a", has_text="Download PDF").wait_for(timeout=120_000)
    with page.expect_download() as download:
        press(page, "Download PDF")
    download.value.save_as(path)
    return download.value.suggested_filename
