import json
import subprocess
import sys

import pytest

from calcs.project import check_project
from calcs.project_file import load_project
from ec6web.cli import main
from tests.support import EXAMPLES, ROOT, assert_working_adds_up, design_case, material, project, value, wall


@pytest.fixture
def run(tmp_path, capsys):
    def run(data, *options):
        path = tmp_path / "project.json"
        path.write_text(json.dumps(data))
        return main(["check", str(path), *options]), *capsys.readouterr()

    return run


def test_the_result_file_stands_alone_on_standard_output(run):
    status, out, err = run(project(), "--json")
    result = json.loads(out)
    assert (status, err, result["format"], result["program"][:7]) == (0, "", "ec6web-result/1", "ec6web ")
    top = next(check for check in result["members"][0]["checks"] if check["id"] == "vertical_top")
    Phi = next(step for step in top["steps"] if step["symbol"] == "Phi")
    assert (Phi["formula"], Phi["substituted"], Phi["value"]) == ("1 - 2 * e_i / t", "1 - 2 * 10 / 200", 0.9)


def test_the_table_says_why_a_member_does_not_pass(run):
    status, out, _ = run(project(wall(ref="[red]W", design_loads=[design_case(10, 5)])))
    assert status == 1
    assert "[red]W, vertical_top: fail. The load lies outside the section." in out


def test_an_incomplete_member_is_no_pass(run):
    assert run(project(wall(100), material(unit="natural_stone")))[0] == 1


def test_refused_input_prints_every_fault_and_no_result(run):
    status, out, err = run(project(wall(0, 2.7)), "--json")
    assert (status, out, len(err.splitlines())) == (2, "", 2)


def test_a_project_with_no_member_is_no_pass(run):
    assert run(project(members=[]))[0] == 2


def test_a_missing_file_is_named(capsys):
    assert main(["check", "nowhere.json"]) == 2
    assert "Cannot read nowhere.json" in capsys.readouterr().err


def test_checking_loads_neither_the_site_nor_the_renderer():
    script = (
        "import sys; from ec6web.cli import main; main(['check', 'examples/house.json']);"
        "assert not {'django', 'weasyprint', 'pyhanko', 'celery'} & sys.modules.keys()"
    )
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True).returncode == 0


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_every_example_passes_and_its_working_adds_up(path):
    for result in check_project(load_project(path.read_bytes())):
        assert result.status == "pass", (result.ref, result.governing.id, result.governing.verdict)
        assert_working_adds_up(result)


def test_the_stone_wall_example_carries_what_the_course_finds():
    (result,) = check_project(load_project((ROOT / "examples/stone-wall.json").read_bytes()))
    assert value(result, "vertical_mid.N_Rd") == pytest.approx(302, rel=0.005)


def test_a_name_that_the_terminal_cannot_show_does_not_stop_the_table(tmp_path):
    path = tmp_path / "project.json"
    path.write_text(json.dumps(project(title="Ħal Għaxaq")))
    command = [sys.executable, "-m", "ec6web", "check", path]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, env={"PYTHONIOENCODING": "ascii"})
    assert (done.returncode, done.stderr) == (0, b"")
