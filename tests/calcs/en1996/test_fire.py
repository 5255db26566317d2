import math

import pytest

from calcs.en1996.fire import check_fire
from calcs.inputs.faults import Refused
from calcs.inputs.fire import Fire
from tests.calcs.en1996.bare_masonry import entered, result_of
from tests.support import material, reason, value, words

STONE = {"unit": "manufactured_stone", "unit_density_kg_m3": 2000}
AS_PRINTED = [
    (None, "none", "50 70/90 90 90/100 100 100/170"),
    (None, "both_faces", "50 50/70 70 70/90 90/100 100/140"),
    (1.0, "none", "90/170 90/170 90/170 100/190 140/240 150/300"),
    (0.601, "both_faces", "90/140 90/140 90/140 90/170 100/190 100/240"),
    (0.6, "none", "70/140 70/140 90/170 90/170 100/190 140/240"),
    (0.1, "both_faces", "60/100 70/100 70/100 70/140 90/170 100/190"),
]


def burnt(minutes=120, finish="none", load_ratio=None, single_leaf=True, t=200, **changes):
    fire = entered(Fire, {"resistance_min": minutes, "finish": finish} if minutes else None)
    return result_of(
        lambda calculation, masonry: check_fire(calculation, fire, masonry, load_ratio, single_leaf),
        material(**STONE | changes),
        t,
    )


def unfilled(width):
    return {"perpends": "unfilled", "joints": {"perpend_mm": width}}


@pytest.mark.parametrize(("load_ratio", "finish", "row"), AS_PRINTED)
def test_every_cell_gives_the_safe_end_of_its_range(load_ratio, finish, row):
    for minutes, cell in zip((30, 60, 90, 120, 180, 240), row.split(), strict=True):
        result = burnt(minutes, finish, load_ratio)
        assert value(result, "fire.t_F") == max(map(int, cell.split("/")))
        assert "greater end" in words(result)


@pytest.mark.parametrize(("t", "status"), [(190, "pass"), (189, "fail")])
def test_the_wall_is_as_thick_as_the_table_asks(t, status):
    result = burnt(load_ratio=0.9, t=t)
    assert (result.checks[0].title, result.status) == ("Fire resistance, REI 120", status)


@pytest.mark.parametrize(
    ("changes", "thickness"),
    [
        ({"finish": "skim"}, 100),
        ({"finish": "both_faces", "single_leaf": False}, 100),
        ({"finish": "both_faces"} | unfilled(2), 90),
        ({"finish": "both_faces"} | unfilled(3), 100),
        ({"finish": "skim"} | unfilled(4.9), 100),
        (unfilled(0), 100),
        ({"unit_density_kg_m3": 1200}, 100),
        ({"unit_density_kg_m3": 2200}, 100),
    ],
)
def test_which_row_applies(changes, thickness):
    assert value(burnt(**changes), "fire.t_F") == thickness


@pytest.mark.parametrize(
    ("changes", "why"),
    [
        ({"unit": "natural_stone", "unit_density_kg_m3": None}, "manufactured stone"),
        ({"unit": "clay", "unit_density_kg_m3": None}, "manufactured stone"),
        ({"unit_density_kg_m3": None}, "unit_density_kg_m3"),
        ({"unit_density_kg_m3": 1199}, "at least 1200"),
        ({"unit_density_kg_m3": 2201}, "at most 2200"),
        ({"shell_bedding": {"strip_width_mm": 40}}, "shell bedded"),
        ({"load_ratio": 0.5, "single_leaf": False}, "single leaf"),
        ({"load_ratio": 1.01}, "within the wall's resistance"),
        ({"load_ratio": math.inf}, "load ratio"),
        ({"perpends": "unfilled"}, "perpend_mm"),
        (unfilled(3), "1 mm of plaster"),
        ({"finish": "both_faces"} | unfilled(5), "less than 5 mm"),
    ],
)
def test_outside_the_tables_the_check_is_incomplete_and_says_why(changes, why):
    result = burnt(**changes)
    assert value(result, "fire.status") == "incomplete"
    assert why in reason(result, "fire")


def test_a_period_between_the_columns_is_refused():
    with pytest.raises(Refused, match="resistance_min: must be one of 30, 60"):
        burnt(45)


def test_without_inputs_the_check_is_listed_as_not_run():
    assert [item.title for item in burnt(None).not_run] == ["Fire resistance"]
