import errno
import json
import os

import pytest

from ec6web.cli import main
from tests.reports.reading import page_texts
from tests.support import ROOT, design_case, project, wall


@pytest.fixture(autouse=True)
def installation(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("EC6WEB_DATA", str(tmp_path_factory.getbasetemp() / "sheet-data"))


def saved(folder, member):
    path = folder / "project.json"
    path.write_text(json.dumps(project(member)))
    return str(path)


def test_the_stone_wall_gives_a_sealed_sheet_with_the_published_resistance(tmp_path, capsys):
    output = tmp_path / "wall.pdf"
    assert main(["sheet", str(ROOT / "examples/stone-wall.json"), "-o", str(output), "--firm", "A Firm"]) == 0
    assert "1 of 1 members pass" in capsys.readouterr().out
    texts = page_texts(output.read_bytes())
    assert 2 <= len(texts) <= 3 and all("NOT REVIEWED" in text and "A Firm" in text for text in texts)
    assert "286 / 302." in texts[0]
    assert main(["verify", str(output)]) == 0
    assert list(tmp_path.iterdir()) == [output]


def test_a_failing_member_gives_status_1_and_still_its_sheet(tmp_path):
    output = tmp_path / "wall.pdf"
    assert main(["sheet", saved(tmp_path, wall(design_loads=[design_case(900)])), "-o", str(output)]) == 1
    assert "FAIL" in page_texts(output.read_bytes())[0]


@pytest.mark.parametrize(("member", "words"), [(wall(t=0.2), "thickness_mm"), (wall(title="☃"), "SNOWMAN")])
def test_refused_input_writes_nothing(tmp_path, capsys, member, words):
    assert main(["sheet", saved(tmp_path, member), "-o", str(tmp_path / "wall.pdf")]) == 2
    assert words in capsys.readouterr().err
    assert not (tmp_path / "wall.pdf").exists()


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("absent/wall.pdf", "No such file or directory"),
        (".", "it is a folder"),
        ("project.json", "it is the project file"),
    ],
)
def test_a_place_that_cannot_be_written_gives_status_2_and_the_cause(tmp_path, capsys, name, cause):
    assert main(["sheet", saved(tmp_path, wall()), "-o", str(tmp_path / name)]) == 2
    assert capsys.readouterr().err == f"Cannot write {tmp_path / name}: {cause}.\n"


def test_a_write_that_fails_leaves_the_earlier_file_whole(tmp_path, capsys, monkeypatch):
    from ec6web.installation import installation_seal

    def full_disk(_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    installation_seal()
    source, output = saved(tmp_path, wall()), tmp_path / "wall.pdf"
    output.write_bytes(b"earlier")
    monkeypatch.setattr(os, "fsync", full_disk)
    assert main(["sheet", source, "-o", str(output)]) == 2
    assert "No space left" in capsys.readouterr().err
    assert output.read_bytes() == b"earlier" and len(list(tmp_path.iterdir())) == 2
