"""An upgrade is stood in for by an engine that reads one input differently."""

import re
from copy import deepcopy

import pytest

from calcs.project import read_project
from ec6web.cli import main
from tests.packs.reviewing import TITLE, approved, submitted, walls
from tests.support import BRICK_FK


@pytest.fixture
def recheck(capsys, monkeypatch):
    def printed(*options, upgrade=lambda data: None):
        def read(data):
            upgrade(data := deepcopy(data))
            return read_project(data)

        monkeypatch.setattr("ec6web.packs.recheck.read_project", read)
        return main(["recheck", *options]), capsys.readouterr().out

    return printed


def test_only_issued_members_that_still_stand_are_checked(owner, approver, pack, recheck):
    approved(approver, submitted(owner, pack.revision.project))
    submitted(owner, walls(owner))
    status, text = recheck()
    assert (status, "0 of 1 issued" in text, "0 of 2 issued" in recheck("--superseded")[1]) == (0, True, True)


def test_it_gives_the_old_and_new_verdict_and_figures(pack, recheck):
    status, text = recheck("--full", upgrade=lambda data: data["materials"][0].update(fb_mpa=15.01))
    old, new = map(float, re.search(r"f_k: ([\d.]+) \S+ → ([\d.]+)", text).groups())
    assert (old, new) == pytest.approx((BRICK_FK, 0.55 * 15.01**0.7 * 6**0.3))
    assert (status, f"{TITLE}, revision P01, member W1" in text, "Verdict" in text) == (1, True, False)
    _, text = recheck(upgrade=lambda data: data["members"][0]["design_loads"][0].update(n_top_kn_m=2000))
    assert "Verdict: pass → fail" in text


def test_a_member_that_is_now_refused_is_listed_without_its_neighbour(owner, approver, recheck):
    approved(approver, submitted(owner, walls(owner, 2)))
    status, text = recheck(upgrade=lambda data: [x.update(height_mm=-1) for x in data["members"] if x["ref"] == "W2"])
    assert (status, "1 of 2" in text, "W1" in text) == (1, True, False)
    assert "pass → inputs refused" in text and "height_mm" in text


def test_an_empty_data_folder_is_not_an_all_clear(server):
    done = server.command("recheck")
    assert (done.returncode, "empty or out of date" in done.stderr) == (2, True)
