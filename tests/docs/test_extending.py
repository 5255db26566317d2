"""The member type and the annex in docs/architecture.md, added to a copy of the engine as that page says."""

import json
import os
import re
import shutil
import subprocess
import sys

import pytest

from tests.support import BRICK_FK, ROOT, project

PLINTH = {"ref": "P1", "type": "plinth", "material": "M", "thickness_mm": 100, "load_kn_m": 200}


def listing(heading):
    text = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    return re.search(rf"## {heading}\n.*?```\w+\n(.*?)```", text, re.DOTALL)[1]


def test_the_member_type_is_checked_under_the_annex(tmp_path):
    engine = shutil.copytree(ROOT / "calcs", tmp_path / "calcs")
    (engine / "members/plinth.py").write_text(listing("Adding a member type"))
    annex = engine / "annexes/data/XY_2030"
    annex.mkdir()
    (annex / "annex.toml").write_text('title = "Made up"')
    (annex / "values.toml").write_text(listing("Adding an annex"))
    data = project(basis={"annex": annex.name, "execution_class": 2})
    (tmp_path / "project.json").write_text(json.dumps(data | {"members": [*data["members"], PLINTH]}))

    command = [sys.executable, "-m", "ec6web", "check", "project.json", "--json"]
    done = subprocess.run(command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(ROOT)}, capture_output=True)
    assert done.stderr == b""
    wall, plinth = json.loads(done.stdout)["members"]
    assert plinth["utilisation"] == pytest.approx(200 / (0.9 * 100 * BRICK_FK / 1.7))
    assert (900, "secondary") in [(each["value"], each["standing"]) for each in wall["national_values"]]
