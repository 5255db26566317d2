"""Where one member stands on another, against (6.10) in plain arithmetic. γ_M is 1.7."""

import pytest
from pytest import approx

from calcs.project import read_project
from calcs.takedown.loading import fingerprint
from tests.calcs.takedown.linked import MASONRY, linked, lintel, panel, post, result_of, seat, shear, source
from tests.calcs.takedown.uneven import force
from tests.support import load, opening, reason, value

F_D_WEAK = 2 / 1.7
TIES = {"per_m2": 4, "strength_kn": 2}


def with_weak(*members, fk=2):
    return linked(*members) | {"materials": [MASONRY, MASONRY | {"name": "Weak", "fk_mpa": fk}]}


def leaves(*each):
    return [{"material": name, "thickness_mm": t} for name, t in each]


def stacked(above, below, e=None, fk=2, **changes):
    upper = panel("U", 1, leaves=leaves(*above), loads=[load("permanent", 100), load("imposed", 20)], **changes)
    link = source("U", **({"eccentricity_mm": e} if e else {}))
    return with_weak(upper, panel("W", 0, link, leaves=leaves(*below)), fk=fk)


def contacts(data):
    return [check for check in result_of(data, "W").checks if check.id.startswith("contact")]


@pytest.mark.parametrize(
    ("above", "below", "e", "width"),
    [
        (("M", 140), ("Weak", 300), None, 140),
        (("M", 140), ("Weak", 300), 100, 100),
        (("Weak", 300), ("M", 140), None, 140),
        (("Weak", 200), ("M", 200), -30, 140),
    ],
)
def test_the_weaker_wall_is_checked_on_the_width_that_is_loaded(above, below, e, width):
    (check,) = contacts(stacked([above], [below], e))
    N_Ed = 1.35 * (100 + 20 * 3 * above[1] / 1000) + 1.5 * 20
    assert check.utilisation == approx(N_Ed / (width * F_D_WEAK))
    assert (check.status.value, check.is_under_load) == ("fail", True)


@pytest.mark.parametrize(
    ("above", "below"),
    [(("Weak", 140), ("M", 300)), (("M", 300), ("Weak", 140)), (("M", 200), ("Weak", 200)), (("M", 140), ("M", 300))],
)
def test_there_is_no_such_check_where_a_walls_own_covers_the_contact(above, below):
    assert contacts(stacked([above], [below])) == []


def test_each_leaf_of_a_cavity_wall_has_its_own_contact():
    inner, outer = contacts(stacked([("M", 100), ("M", 100)], [("Weak", 300)], ties=TIES))
    assert inner.utilisation == approx((1.35 * 106 + 30) / (100 * F_D_WEAK))
    assert outer.utilisation == approx(1.35 * 6 / (100 * F_D_WEAK))


def test_a_short_wall_bears_at_its_own_intensity():
    (check,) = contacts(stacked([("M", 140)], [("Weak", 300)], length_mm=600))
    assert check.utilisation == approx((1.35 * 108.4 + 30) / (140 * F_D_WEAK))


def test_piers_over_piers_bear_at_their_own_intensity():
    door = [opening(1550, 0, 900, 2100)]
    data = stacked([("M", 140)], [("Weak", 300)], openings=door)
    (on_a_solid_wall,) = contacts(data)
    data["members"][1]["openings"] = door
    (check,) = contacts(data)
    assert check.utilisation == approx(on_a_solid_wall.utilisation)
    assert check.utilisation >= (1.35 * (400 + 2.8 * 10.11) + 1.5 * 80) / 3.1 / (140 * F_D_WEAK) - 1e-9


def test_a_weak_wall_bears_only_on_the_length_of_the_one_under_it():
    data = stacked([("Weak", 200)], [("M", 200)])
    data["members"][1]["length_mm"] = 2000
    (check,) = contacts(data)
    assert check.utilisation == approx((1.35 * 448 + 1.5 * 80) / 2 / (200 * F_D_WEAK))


def test_one_material_is_weaker_where_it_is_two_units_thick():
    (check,) = contacts(stacked([("M", 215)], [("M", 440)]) | {"materials": [MASONRY | {"unit_width_mm": 215}]})
    assert check.utilisation == approx((1.35 * 112.9 + 30) / (215 * 0.8 * 5 / 1.7))


@pytest.mark.parametrize(
    ("upper", "x"),
    [(shear("U", 1, thickness_mm=140), 0), (panel("U", 1, leaves=leaves(("M", 140)), length_mm=5000), 500)],
)
def test_a_contact_with_a_moment_in_its_plane_is_incomplete(upper, x):
    lower = shear("W", 0, source("U", position_mm=x), thickness_mm=300, material="Weak")
    (check,) = contacts(with_weak(upper, lower))
    assert (check.status.value, "Give both the weaker material" in check.verdict.reason) == ("incomplete", True)


def test_the_strength_of_the_wall_above_reaches_the_one_below():
    def given(fk):
        project = read_project(stacked([("Weak", 300)], [("M", 140)], fk=fk))
        return fingerprint(project.members[1], project.context)

    assert given(2) != given(3)


@pytest.mark.parametrize(
    ("upper", "lower", "is_listed"),
    [
        (panel("U", 1), post, True),
        (post("U", 1, material="Weak"), post, True),
        (post("U", 1, thickness_mm=500), post, True),
        (post("U", 1, thickness_mm=300, width_mm=900), post, True),
        (post("U", 1), post, False),
        (panel("U", 1, length_mm=3000, leaves=leaves(("M", 300))), lintel, True),
        (panel("U", 1, length_mm=3000), lintel, False),
    ],
)
def test_a_contact_with_a_column_or_beam_is_listed_as_not_run(upper, lower, is_listed):
    result = result_of(with_weak(upper, lower("W", 0, "U")), "W")
    assert ("Bearing under U" in [item.title for item in result.not_run]) is is_listed


def in_a_faced_wall(**materials):
    wall = panel("W", 0, "B", construction="faced", leaves=leaves(("M", 100), ("Weak", 100)))
    return with_weak(seat("B", loads=force(80), **materials), wall)


@pytest.mark.parametrize(("first", "second"), [("M", "Weak"), ("Weak", "M")])
def test_a_bearing_in_two_leaves_has_the_weaker_with_a_joint_and_the_lesser_enhancement(first, second):
    data = in_a_faced_wall(material=first, second_material=second)
    data["materials"][0] = MASONRY | {"group": 2, "unit_weight_kn_m3": 22}
    result = result_of(data, "B")
    assert value(result, "bearing.N_Rdc") == approx(200 * 150 * 0.8 * F_D_WEAK / 1000)
    assert value(result, "g_mid") == approx(22 * 0.2 * 1.3)


@pytest.mark.parametrize("materials", [{}, {"material": "Weak"}, {"second_material": "M"}])
def test_a_bearing_must_name_both_leaves_of_its_wall(materials):
    assert "its second_material must fit" in reason(result_of(in_a_faced_wall(**materials), "B"), "take_down")


@pytest.mark.parametrize(("own", "linked_at"), [(None, 45), (45, 0)])
def test_a_link_cannot_move_a_bearings_load(own, linked_at):
    data = linked(
        seat("B", loads=force(80), eccentricity_mm=own), panel("W", 0, source("B", eccentricity_mm=linked_at))
    )
    assert all("Give it on the bearing alone" in reason(result_of(data, ref), "take_down") for ref in "BW")


@pytest.mark.parametrize(
    ("start", "e", "overlaps"), [(900, 0, True), (1090, 0, True), (1100, 0, False), (900, 45, False)]
)
def test_two_bearings_cannot_share_a_seat(start, e, overlaps):
    size = {"loads": force(10), "bearing_width_mm": 90}
    pair = seat("B", eccentricity_mm=-e, **size), seat("C", end_distance_mm=start, eccentricity_mm=e, **size)
    stopped = result_of(linked(*pair, panel("W", 0, "B", "C")), "B").check("take_down")
    assert bool(stopped and "It overlaps C" in stopped.verdict.reason) is overlaps
