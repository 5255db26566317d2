import pytest

from calcs.en1996.movement import check_movement
from calcs.inputs.faults import Refused
from calcs.inputs.movement import Movement
from tests.calcs.en1996.bare_masonry import entered, result_of
from tests.support import EN, material, reason, value

MT = {"annex": "MT", "execution_class": 2}
WIDTH = {"spacing_mm": 5000, "joint_width_mm": 20, "temperature_range_k": 50, "filler_movement_percent": 25}


def moved(data, basis=EN, load_bearing=False, **changes):
    movement = entered(Movement, data)
    return result_of(
        lambda calculation, masonry: check_movement(calculation, movement, masonry, load_bearing),
        material(**changes),
        basis=basis,
    )


@pytest.mark.parametrize("basis", [EN, MT])
@pytest.mark.parametrize(
    ("unit", "metres"),
    [("clay", 12), ("calcium_silicate", 8), ("aggregate_concrete", 6), ("manufactured_stone", 6), ("aac", 6)],
)
def test_spacing_by_the_table(basis, unit, metres):
    result = moved({"spacing_mm": 7000}, basis, unit=unit)
    assert result.utilisation == pytest.approx(7 / metres)
    assert [found.standing for found in result.national_values] == ["secondary"]
    assert [item.title for item in result.not_run] == ["Width of movement joints"]


def test_the_spacing_for_natural_stone_is_maltese():
    data = {"spacing_mm": 20_000, "corner_distance_mm": 8000}
    assert [check.utilisation for check in moved(data, MT, unit="natural_stone").checks] == [1, 1]
    elsewhere = moved(data, EN, unit="natural_stone")
    assert elsewhere.status == "incomplete"
    assert "greatest_spacing_mm" in reason(elsewhere, "movement_spacing")


@pytest.mark.parametrize(
    ("data", "status"),
    [
        ({"spacing_mm": 8000}, "pass"),
        ({"spacing_mm": 9000}, "incomplete"),
        ({"spacing_mm": 9000, "corner_distance_mm": 0}, "pass"),
        ({"spacing_mm": 9000, "corner_distance_mm": 8100}, "fail"),
        ({"spacing_mm": 9000, "corner_distance_mm": 4100, "parapet": True}, "fail"),
    ],
)
def test_a_joint_in_stone_is_within_8_m_of_a_corner(data, status):
    assert value(moved(data, MT, unit="natural_stone"), "movement_corner.status") == status


@pytest.mark.parametrize(
    ("data", "load_bearing", "metres"),
    [
        ({"parapet": True}, False, 6),
        ({"greatest_spacing_mm": 18_000}, False, 12),
        ({"greatest_spacing_mm": 9000}, False, 9),
        ({"greatest_spacing_mm": 18_000, "bed_joint_reinforcement": True}, False, 18),
        ({"greatest_spacing_mm": 18_000}, True, 18),
    ],
)
def test_what_changes_the_greatest_spacing_of_clay(data, load_bearing, metres):
    result = moved({"spacing_mm": 10_000, "corner_distance_mm": 3000} | data, load_bearing=load_bearing)
    assert [check.utilisation for check in result.checks] == pytest.approx([10 / metres, 3 / metres])


def test_the_table_does_not_cover_a_load_bearing_wall():
    result = moved({"spacing_mm": 3000}, load_bearing=True)
    assert result.status == "incomplete"
    assert "bear no load" in reason(result, "movement_spacing")


@pytest.mark.parametrize(
    ("changes", "data", "mm_per_m"),
    [
        ({"unit": "clay"}, {}, 0.40 + 1.0),
        ({"unit": "calcium_silicate"}, {}, 0.55 + 0.4),
        ({"unit": "aggregate_concrete"}, {}, 0.60 + 1.0),
        ({"unit": "aggregate_concrete", "lightweight_aggregate": False}, {}, 0.60 + 0.6),
        ({"unit": "manufactured_stone"}, {}, 0.60 + 0.6),
        ({"unit": "aac"}, {}, 0.45 + 0.4),
        ({"unit": "natural_stone"}, {"stone_origin": "magmatic", "moisture_movement_mm_m": 0.2}, 0.45 + 0.1),
        ({"unit": "natural_stone"}, {"stone_origin": "sedimentary", "moisture_movement_mm_m": -0.2}, 0.35 + 0.1),
        ({"unit": "natural_stone"}, {"stone_origin": "metamorphic", "moisture_movement_mm_m": 0}, 0.90),
        ({}, {"thermal_expansion_micro_k": 6, "moisture_movement_mm_m": -0.2}, 0.30 + 0.2),
        ({}, {"parapet": True}, 2 * 1.4),
    ],
)
def test_width_of_joints_5_m_apart_over_50_kelvin(changes, data, mm_per_m):
    result = moved(WIDTH | data, **changes)
    assert value(result, "movement_width.w_req") == pytest.approx(mm_per_m * 5 / 0.25)
    assert value(result, "movement_width.utilisation") == pytest.approx(mm_per_m)


@pytest.mark.parametrize(
    ("unit", "data", "named"),
    [
        ("natural_stone", {}, "stone_origin"),
        ("natural_stone", {"stone_origin": "magmatic"}, "moisture_movement_mm_m"),
        ("clay", {"stone_origin": "magmatic"}, "natural stone only"),
    ],
)
def test_a_width_waits_for_the_properties_of_stone(unit, data, named):
    result = moved(WIDTH | data, unit=unit)
    assert value(result, "movement_width.status") == "incomplete"
    assert named in reason(result, "movement_width")


def test_a_width_is_refused_without_its_temperature_and_filler():
    with pytest.raises(Refused) as refused:
        entered(Movement, {"spacing_mm": 5000, "joint_width_mm": 10})
    assert [fault.place for fault in refused.value.faults] == ["temperature_range_k", "filler_movement_percent"]


def test_without_inputs_the_check_is_listed_as_not_run():
    assert [item.title for item in moved(None).not_run] == ["Movement joints"]
