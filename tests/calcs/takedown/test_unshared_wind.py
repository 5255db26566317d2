"""Walls that could brace a project which has no building."""

import pytest

from calcs.project import read_project
from calcs.takedown.loading import fingerprint
from tests.calcs.takedown.linked import PLAN, confined, deck, linked, panel, reinforced, result_of, shear
from tests.support import reason, words

each_kind = pytest.mark.parametrize("build", [shear, confined, reinforced])


def windy(*members):
    return linked(*members, plan=PLAN, wind={"peak_pressure_kn_m2": 1})


def pushed(build, action):
    return [{"action": action, "in_plane_kn" if build is reinforced else "horizontal_kn": 2}]


@each_kind
def test_a_wall_that_no_wind_reaches_is_incomplete(build):
    result = result_of(windy(build("X", top_floors=[deck()])), "X")
    assert result.status == "incomplete"
    assert "Add a building" in reason(result, "building")


@each_kind
@pytest.mark.parametrize("said", [{"secondary": True}, {"load_path": "second_check"}])
def test_the_engineer_may_say_that_it_takes_none(build, said):
    assert result_of(windy(build("X", top_floors=[deck()], **said)), "X").status == "pass"


@each_kind
def test_wind_entered_on_it_or_above_it_is_assumed_to_be_its_share(build):
    data = windy(build("X", 0, "Y"), build("Y", 1, top_floors=[deck()], loads=pushed(build, "wind")))
    for ref in "XY":
        result = result_of(data, ref)
        assert result.check("building") is None
        assert "are its whole share" in words(result)


@pytest.mark.parametrize("loads", [pushed(shear, "earth"), [{"action": "wind", "vertical_kn": -2, "position_mm": 500}]])
def test_earth_and_uplift_do_not_stand_for_the_wind(loads):
    assert "Add a building" in reason(result_of(windy(shear("X", loads=loads)), "X"), "building")


def test_a_wall_that_cannot_brace_is_not_asked():
    assert result_of(windy(panel("X", top_floors=[deck()])), "X").status == "pass"


@each_kind
def test_the_fingerprint_follows_the_wind(build):
    wall = build("X", top_floors=[deck()])
    calm, exposed = read_project(linked(wall, plan=PLAN)), read_project(windy(wall))
    assert fingerprint(calm.members[0], calm.context) != fingerprint(exposed.members[0], exposed.context)


@pytest.mark.parametrize(
    ("build", "titles"),
    [
        (shear, {"Shear", "Overturning"}),
        (confined, {"Shear", "Bending in the wall's plane"}),
        (reinforced, {"Shear in the plane", "Bending in the plane"}),
    ],
)
def test_with_no_horizontal_force_the_checks_in_the_plane_are_listed_as_not_run(build, titles):
    def not_run(**changes):
        result = result_of(linked(build("X", top_floors=[deck()], **changes)), "X")
        assert result.status == "pass"
        return {item.title for item in result.not_run}

    assert not_run() - not_run(loads=pushed(build, "wind")) == titles
