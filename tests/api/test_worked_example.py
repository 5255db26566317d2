"""Runs the commands of docs/api.md with curl, against a real server and its worker."""

import os
import re
import subprocess

from tests.site.pages import PASSWORD
from tests.site.server import PATIENCE_SECONDS
from tests.support import ROOT

TWO_TOKENS = f"""
from ec6web.accounts.services import create_account, create_first_account
from ec6web.api.tokens import create_token
designer = create_first_account(firm_name="Test firm", name="Designer", email="d@example.com", password={PASSWORD!r})
firm, roles = designer.firm, ["approver"]
approver = create_account(firm, name="Approver", email="a@example.com", password={PASSWORD!r}, roles=roles)
print(create_token(designer, "curl"), create_token(approver, "curl"))
"""


def test_the_example_ends_in_a_pack_under_the_firms_seal(server, tmp_path):
    (commands,) = re.findall(r"```sh\n(.*?)```", (ROOT / "docs" / "api.md").read_text(), re.DOTALL)
    server.queues = ["ec6web.packs"]
    designer, approver = server.start().shell(TWO_TOKENS).split()
    given = {"SITE": server.url, "DESIGNER": designer, "APPROVER": approver, "PASSWORD": PASSWORD}
    done = subprocess.run(
        ["bash", "-euo", "pipefail", "-c", commands],
        cwd=tmp_path,
        env={"PATH": os.environ["PATH"], **given},
        capture_output=True,
        text=True,
        timeout=PATIENCE_SECONDS,
    )
    assert (done.returncode, done.stdout) == (0, "W1 pass\nApprover\napproved\nGarage\n"), done.stderr + server.log
    verified = server.command("verify", tmp_path / "pack.pdf")
    assert verified.returncode == 0, verified.stdout
    assert "Test firm" in verified.stdout
    assert "not reviewed" not in verified.stdout.lower()
