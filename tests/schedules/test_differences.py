from reports.schedules.merging import differences
from tests.calcs.members.reinforced_beams import beam
from tests.support import load, wall

LINKS = {"diameter_mm": 8, "spacing_mm": 150, "fyk_mpa": 500}


def test_a_default_that_is_left_out_or_written_in_is_no_change():
    entered, left_out = beam(links=LINKS | {"legs": 2}), beam(links=LINKS)
    assert differences(entered, left_out) == differences(left_out, entered) == []


def test_a_value_that_is_left_out_says_what_takes_its_place():
    assert differences(wall(stiffened_edges=2), wall()) == ["Stiffened vertical edges: 2 → 0 (the default)"]


def test_a_row_that_goes_lists_only_what_was_entered_in_it():
    kept = load("permanent", 30)
    found = differences(wall(loads=[kept, {"action": "snow", "vertical_kn_m": 2}]), wall(loads=[kept]))
    assert [line.rpartition(": ")[2] for line in found] == ["snow → empty", "2 → empty"]
