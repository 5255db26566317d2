import pytest

from calcs.en1996.detailing import check_least_thickness, check_masonry_detailing
from tests.calcs.en1996.bare_masonry import result_of
from tests.support import DK, EN, material, project, reason, refusal, value, wall

UK = {"annex": "UK", "execution_class": 2}
COLUMNS = ("volume_percent", "largest_percent", "gripholes_percent", "web_mm", "shell_mm", "combined_percent")
TABLE_3_1 = {
    ("clay", 2): (55, 2, 12.5, 5, 8, 16),
    ("calcium_silicate", 2): (55, 15, 30, 5, 10, 20),
    ("aggregate_concrete", 2): (60, 30, 30, 15, 18, 18),
    ("clay", 3): (70, 2, 12.5, 3, 6, 12),
    ("aggregate_concrete", 3): (70, 30, 30, 15, 15, 15),
    ("clay", 4): (70, 30, 30, 5, 6, 12),
    ("aggregate_concrete", 4): (50, 25, 25, 20, 20, 45),
}


def detailed(**changes):
    return result_of(check_masonry_detailing, material(fk_mpa=5, **changes))


def at_the_limits(unit, group):
    direction = "horizontal" if group == 4 else "vertical"
    return dict(zip(COLUMNS, TABLE_3_1[unit, group], strict=True), direction=direction)


def group_status(unit, group, holes):
    return value(detailed(unit=unit, group=group, holes=holes), "unit_group.status")


@pytest.mark.parametrize(("unit", "group"), TABLE_3_1)
def test_a_unit_passes_on_every_limit_of_its_group_and_fails_past_any(unit, group):
    holes = at_the_limits(unit, group)
    assert group_status(unit, group, holes) == "pass"
    for name, step in zip(COLUMNS, (0.1, 0.1, 0.1, -0.1, -0.1, -0.1), strict=True):
        assert group_status(unit, group, holes | {name: holes[name] + step}) == "fail", name
    assert group_status(unit, group, holes | {"direction": "vertical" if group == 4 else "horizontal"}) == "fail"


@pytest.mark.parametrize(("unit", "group"), TABLE_3_1)
def test_only_group_3_clay_may_have_just_25_percent_of_holes(unit, group):
    holes = at_the_limits(unit, group) | {"volume_percent": 25, "largest_percent": 1, "gripholes_percent": 0}
    assert group_status(unit, group, holes) == ("pass" if (unit, group) == ("clay", 3) else "fail")


@pytest.mark.parametrize("unit", ["clay", "aac"])
@pytest.mark.parametrize(
    ("holes", "status"),
    [
        ({"volume_percent": 0}, "pass"),
        ({"volume_percent": 25, "largest_percent": 12.5}, "pass"),
        ({"volume_percent": 25, "largest_percent": 12.6}, "fail"),
        ({"volume_percent": 25, "largest_percent": 2, "gripholes_percent": 13}, "fail"),
        ({"volume_percent": 20}, "incomplete"),
        ({"volume_percent": 25.1}, "fail"),
    ],
)
def test_group_1(unit, holes, status):
    assert group_status(unit, 1, holes) == status


def test_a_group_names_every_broken_rule_and_every_missing_input():
    broken = detailed(group=2, holes=at_the_limits("clay", 2) | {"web_mm": 4, "shell_mm": 4})
    assert reason(broken, "unit_group") == "Not met: Thickness of the webs; Thickness of the shells"
    waiting = reason(detailed(group=2, holes={"volume_percent": 40}), "unit_group")
    assert all(name in waiting for name in ("largest_percent", "web_mm", "shell_mm", "combined_percent"))


def test_one_hole_cannot_be_more_than_all():
    (fault,) = refusal(project(wall(), material(holes={"volume_percent": 10, "largest_percent": 11})))
    assert "holes.largest_percent" in fault


@pytest.mark.parametrize(
    ("unit", "size", "least"),
    [
        ("clay", 65, 40),
        ("clay", 250, 100),
        ("aac", 251, 100),
        ("aac", 600, 120),
        ("manufactured_stone", 215, 86),
        ("natural_stone", 100, 40),
        ("natural_stone", 560, 140),
    ],
)
def test_least_overlap(unit, size, least):
    for overlap, status in ((least, "pass"), (least - 1, "fail")):
        if unit == "natural_stone":
            result = detailed(unit=unit, joints={"overlap_mm": overlap, "smaller_stone_mm": size})
        else:
            result = detailed(unit=unit, unit_height_mm=size, joints={"overlap_mm": overlap})
        assert value(result, "overlap.l_o_min") == pytest.approx(least)
        assert value(result, "overlap.status") == status


@pytest.mark.parametrize(
    ("width", "corner", "status"), [(75, 75, "pass"), (75, 74, "fail"), (200, 100, "pass"), (200, 99, "fail")]
)
def test_at_a_corner_a_thin_unit_overlaps_by_its_thickness(width, corner, status):
    result = detailed(unit_height_mm=250, unit_width_mm=width, joints={"overlap_mm": 100, "corner_overlap_mm": corner})
    assert value(result, "overlap.status") == status


STONES = {"length_mm": 130, "height_mm": 39, "spacing_mm": 1000}


@pytest.mark.parametrize(
    ("change", "status"),
    [
        ({}, "pass"),
        ({"length_mm": 119}, "fail"),
        ({"length_mm": 141, "height_mm": 100}, "fail"),
        ({"height_mm": 38}, "fail"),
        ({"spacing_mm": 1001}, "fail"),
    ],
)
def test_bonding_stones_in_a_200_mm_wall(change, status):
    result = detailed(unit="natural_stone", joints={"bonding_units": STONES | change})
    assert value(result, "bonding_units.status") == status


@pytest.mark.parametrize(
    ("changes", "check_id", "named"),
    [
        ({"joints": {"overlap_mm": 50}}, "overlap", "unit_height_mm"),
        ({"unit": "natural_stone", "joints": {"overlap_mm": 50}}, "overlap", "smaller_stone_mm"),
        ({"joints": {"overlap_mm": 50, "smaller_stone_mm": 200}}, "overlap", "natural stone only"),
        ({"joints": {"bonding_units": STONES}}, "bonding_units", "natural stone only"),
        ({"joints": {"perpend_mm": 10}}, "joint_thickness", "thickness_mm"),
        ({"mortar": "thin_layer", "joints": {"thickness_mm": 4, "special_mortar": True}}, "joint_thickness", "general"),
    ],
)
def test_what_cannot_be_judged_is_incomplete(changes, check_id, named):
    result = detailed(**changes)
    assert value(result, f"{check_id}.status") == "incomplete"
    assert named in reason(result, check_id)


@pytest.mark.parametrize(
    ("mortar", "special", "least", "greatest"),
    [
        ("general_purpose", False, 6, 15),
        ("general_purpose", True, 3, 15),
        ("lightweight", False, 6, 15),
        ("thin_layer", False, 0.5, 3),
    ],
)
def test_joint_thickness_has_two_limits(mortar, special, least, greatest):
    for thickness, status in ((least - 0.1, "fail"), (least, "pass"), (greatest, "pass"), (greatest + 0.1, "fail")):
        result = detailed(mortar=mortar, joints={"thickness_mm": thickness, "special_mortar": special})
        assert value(result, "joint_thickness.status") == status, thickness


@pytest.mark.parametrize(
    ("perpends", "joints", "status"),
    [
        ("filled", {"perpend_mm": 2}, "fail"),
        ("unfilled", {"perpend_mm": 2}, "pass"),
        ("filled", {"pocket_percent": 40}, "pass"),
        ("filled", {"pocket_percent": 39}, "fail"),
    ],
)
def test_perpend_joints(perpends, joints, status):
    result = detailed(perpends=perpends, joints={"thickness_mm": 10} | joints)
    assert value(result, "joint_thickness.status") == status


def test_checks_without_inputs_are_listed_and_a_second_leaf_is_named():
    bare = material(joints={"thickness_mm": 10})
    result = result_of(lambda calculation, masonry: check_masonry_detailing(calculation, masonry, "_leaf2"), bare)
    assert [(check.id, check.title) for check in result.checks] == [("joint_thickness_leaf2", "Mortar joints (leaf 2)")]
    assert [item.title for item in result.not_run] == ["Group of the units (leaf 2)", "Overlap of the units (leaf 2)"]


def least_thickness(t, in_cavity_wall, basis):
    return result_of(lambda c, masonry: check_least_thickness(c, masonry.t, in_cavity_wall), material(), t, basis)


@pytest.mark.parametrize(("in_cavity_wall", "least", "standing"), [(True, 75, "secondary"), (False, 90, "unconfirmed")])
def test_least_thickness_in_the_uk(in_cavity_wall, least, standing):
    assert least_thickness(least - 1, in_cavity_wall, UK).status == "fail"
    result = least_thickness(least, in_cavity_wall, UK)
    assert result.status == "pass"
    assert [found.standing for found in result.national_values] == [standing]


@pytest.mark.parametrize("basis", [EN, DK])
def test_other_annexes_have_a_least_thickness_only_if_one_is_entered(basis):
    assert least_thickness(50, False, basis).check("least_thickness") is None
    assert least_thickness(50, False, basis | {"overrides": {"least_thickness": 100}}).utilisation == 2
