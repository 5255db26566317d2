"""axe-core on the page as it stands."""

from axe_playwright_python.sync_playwright import Axe

SERIOUS = ("serious", "critical")


def assert_accessible(page):
    """Fails on any serious or critical finding, and names the elements."""
    findings = [
        f"{violation['id']} at {node['target']}: {node['failureSummary']}"
        for violation in Axe().run(page).response["violations"]
        if violation["impact"] in SERIOUS
        for node in violation["nodes"]
    ]
    assert not findings, "\n".join(findings)
