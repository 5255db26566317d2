"""What earlier versions stored opens whole. README.md beside this says how to add a set."""

import json
import os
import re
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest

from calcs.project import check_project
from calcs.project_file import load_project
from tests.support import ROOT

SETS = sorted(path.parent for path in Path(__file__).parent.glob("sets/*/expected.json"))
each_set = pytest.mark.parametrize("stored", SETS, ids=lambda path: path.name)


def read(path):
    return json.loads(path.read_bytes())


def opened(stored, folder):
    with tarfile.open(stored / "data.tar.xz") as archive:
        # Python has no filters before 3.11.4.
        archive.extraction_filter = getattr(tarfile, "data_filter", None)
        archive.extractall(folder)
    plain = {name: text for name, text in os.environ.items() if not name.startswith("EC6WEB_") and "_URL" not in name}
    done = subprocess.run(
        [sys.executable, "-m", "tests.stored.opening", stored / "expected.json"],
        env=plain | {"EC6WEB_DATA": str(folder), "DJANGO_SETTINGS_MODULE": "ec6web.settings"},
        cwd=ROOT,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def test_there_is_a_set_with_linked_members():
    assert any("structure" in read(stored / "project.json") for stored in SETS)


@each_set
def test_a_stored_project_file_reads_whole_and_keeps_its_verdicts(stored):
    project, expected = load_project((stored / "project.json").read_bytes()), read(stored / "expected.json")
    assert project.as_data() == read(stored / "project.json")
    results = check_project(project)
    assert {result.ref: result.status for result in results} == expected["verdicts"]
    assert {result.ref: result.utilisation for result in results} == pytest.approx(expected["utilisations"])


@each_set
def test_a_stored_database_migrates_and_opens_whole_and_its_pack_verifies(stored, tmp_path):
    found, expected = opened(stored, tmp_path), read(stored / "expected.json")
    assert found["changed_tables"] == []
    assert found["pages"] == [302, 200, 200, 200, 200, 200]
    assert found["export"] == read(stored / "project.json")
    for name in ("verdicts", "history", "content_hash", "pack_sha256"):
        assert found[name] == expected[name], name
    assert found["utilisations"] == pytest.approx(expected["utilisations"])
    assert found["rechecked"].keys() == expected["verdicts"].keys()
    # A later version may add checks and change steps, but each check that was issued must come out the same.
    changes = [change for each in found["rechecked"].values() for change in each if ": absent →" not in change]
    assert [change for change in changes if re.search("(?i)verdict|utilisation|content hash", change)] == []
    assert found["seal"] == ["intact", "altered"]
    assert found["key_trouble"] == [None]
    assert (found["edited"], found["audit_fault"]) == ("pass", "")
    assert expected["audit_digest"] in found["audit_digests"]
