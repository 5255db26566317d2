import re

import pytest
from hypothesis import given, settings

from tests.calcs.members.bearings_and_columns import bearings, columns
from tests.calcs.members.wall_strategies import bases, materials
from tests.reports.test_drawings import drawn, points
from tests.support import assert_working_adds_up, check, project

thorough = settings(max_examples=100, deadline=None, derandomize=True)
OTHER_AXIS = {"t": "b", "b": "t", "thickness": "width", "width": "thickness"}


def rewritten(data, change):
    if isinstance(data, list):
        return [rewritten(item, change) for item in data]
    if isinstance(data, dict):
        return dict(change(key, rewritten(item, change)) for key, item in data.items())
    return data


def reversed_signs(member, pattern):
    return rewritten(member, lambda key, item: (key, -item if re.search(pattern, key) else item))


def swapped(name):
    return "_".join(OTHER_AXIS.get(part, part) for part in name.split("_"))


def assert_same_verdicts(one, other, rename=str):
    expected = {rename(found.id): (found.status, pytest.approx(found.utilisation)) for found in one.checks}
    assert {found.id: (found.status, found.utilisation) for found in other.checks} == expected


@thorough
@given(bearings() | columns(), materials(), bases)
def test_all_printed_working_adds_up(member, material, basis):
    assert_working_adds_up(check(member, material, basis=basis))


@thorough
@given(bearings())
def test_a_bearing_seen_from_the_other_face_is_the_same(member):
    def from_the_other_end(seat):
        return seat | {
            "end_distance_mm": member["wall_length_mm"] - seat["end_distance_mm"] - seat["bearing_length_mm"]
        }

    result = check(member)
    mirrored = from_the_other_end(member) | {"neighbours": [*map(from_the_other_end, member["neighbours"])]}
    assert_same_verdicts(result, check(mirrored))
    assert_same_verdicts(result, check(reversed_signs(member, "eccentricity_mm")))


@thorough
@given(columns())
def test_a_column_mirrored_in_either_axis_is_the_same(member):
    for axis in "tb":
        assert_same_verdicts(check(member), check(reversed_signs(member, f"_{axis}_(mm|knm)")))


@thorough
@given(columns())
def test_swapping_a_columns_axes_changes_nothing(member):
    turned = rewritten(member, lambda key, item: (swapped(key), swapped(item) if key == "free_top" else item))
    assert_same_verdicts(check(member), check(turned), swapped)


@thorough
@given(columns())
def test_both_axes_together_never_resist_more_than_one_alone(member):
    result = check(member)
    for level in ("top", "mid", "bottom"):
        both, *alone = (result.find(f"N_Rd{axis}", f"column_{level}") for axis in ("", "_t", "_b"))
        assert both is None or both.value <= min(one.value for one in alone)


@thorough
@given(bearings() | columns())
def test_every_drawing_stays_on_the_paper(member):
    svg = drawn(project(member))
    _, _, width, height = map(float, svg.get("viewBox").split())
    assert all(0 <= x <= width and 0 <= y <= height for element in svg for x, y in points(element))
