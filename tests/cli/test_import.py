import json

import pytest

from ec6web.cli import main
from tests.schedules.schedules import EXAMPLES

HOUSE, WALLS = EXAMPLES / "house.json", EXAMPLES / "walls.csv"


@pytest.fixture
def run(capsys):
    def command(schedule, project, *options):
        return main(["import", str(schedule), "--into", str(project), *options]), *capsys.readouterr()

    return command


def test_the_example_schedule_goes_into_the_example_house(run, tmp_path):
    status, out, _ = run(WALLS, HOUSE)
    merged, house = json.loads(out), json.loads(HOUSE.read_text())
    assert status == 0
    assert merged | {"members": merged["members"][:-4]} == house
    assert merged["members"][-1] == {
        "ref": "EX-4",
        "type": "wall",
        "title": "Study partition",
        "leaves": [{"material": "Aircrete 3.6", "thickness_mm": 100}],
        "height_mm": 2400,
        "length_mm": 3300,
        "floors": "timber",
        "loads": [{"action": "permanent", "vertical_kn_m": 6.5, "eccentricity_mm": 0}],
    }
    (tmp_path / "merged.json").write_text(out)
    assert run(WALLS, tmp_path / "merged.json") == (0, out, "Members: 0 added, 0 replaced, 4 unchanged.\n")


def test_a_member_is_replaced_in_its_place_and_only_when_asked(run, tmp_path):
    (schedule := tmp_path / "walls.csv").write_text(WALLS.read_text().replace("EX-2", "GF-1"))
    status, out, error = run(schedule, HOUSE)
    assert (status, out) == (2, "")
    assert error.startswith('Row 3, column A (Reference): the project already has a different "GF-1".')
    assert json.loads(run(schedule, HOUSE, "--replace")[1])["members"][0]["title"] == "Extension utility wall"


def test_every_fault_is_printed_and_no_project(run, tmp_path):
    (schedule := tmp_path / "walls.csv").write_text(WALLS.read_text().replace("timber", "steel"))
    status, out, error = run(schedule, HOUSE)
    assert (status, out) == (2, "")
    assert [line.partition(":")[0] for line in error.splitlines()] == [f"Row {n}, column G (Floors)" for n in (4, 5)]
