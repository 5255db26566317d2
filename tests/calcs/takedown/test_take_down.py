"""Each rule of the take-down, against statics."""

import pytest
from pytest import approx

from calcs.project import check_member, check_project, read_project, with_members
from calcs.takedown.loading import fingerprint
from tests.calcs.takedown.linked import (
    MASONRY,
    block,
    confined,
    deck,
    footings,
    linked,
    lintel,
    member_in,
    panel,
    post,
    reinforced,
    result_of,
    results,
    seat,
    shear,
    source,
    stack,
    utilisations,
)
from tests.calcs.takedown.networks import CAVITY
from tests.support import DK, EN, check, load, opening, reason, refusal, value, wall, words


def force(size, action="permanent", **changes):
    return [{"action": action, "vertical_kn": size} | changes]


def by_ref(data):
    return {footing.ref + footing.end: footing.loads for footing in footings(data).footings}


def rows(result, *fields):
    return [tuple(getattr(row, field) for field in fields) for row in result.as_loaded.loads]


@pytest.mark.parametrize("build", [panel, shear, confined, reinforced])
@pytest.mark.parametrize(("floor", "area"), [(deck("Roof", 5000), 10), (deck("Roof", load_width_mm=700), 2.8)])
def test_a_floor_loads_half_its_span_or_the_width_given(build, floor, area):
    found = footings(linked(build("W", top_floors=[floor]))).totals
    assert found == approx({"permanent": 48 + 4 * area, "imposed H": 0.4 * area, "snow": 0.6 * area})


@pytest.mark.parametrize(("side", "e"), [("inner", 70), ("outer", -70)])
def test_a_floor_acts_a_third_of_its_bearing_in_from_its_own_face(side, e):
    result = result_of(linked(reinforced("W", top_floors=[deck(side=side)])), "W")
    assert rows(result, "vertical_kn_m", "eccentricity_mm") == [approx((10, e)), approx((4, e))]


def test_a_shear_wall_takes_the_greatest_eccentricity_of_any_combination():
    floors = [deck(span=6000), deck(span=2000, side="outer")]
    result = result_of(linked(shear("W", 0, "U", top_floors=floors), shear("U", 1)), "W")
    assert value(result, "e_loads") == approx(70 * (60 - 20 + 1.5 * 24) / (60 + 20 + 48))


def test_a_linked_wall_gives_what_it_would_with_its_loads_entered():
    floor = {"span_mm": 4000, "bearing_mm": 90, "permanent_kn_m2": 5, "imposed_kn_m2": 2, "category": "A"}
    entered = wall(h=3000, top_floors=[floor], loads=[load("permanent", 12 + 10, 15), load("imposed", 4, 15)])
    lower = panel("W", 0, source("U", eccentricity_mm=15), top_floors=[deck()])
    result = result_of(linked(lower, panel("U", 1, top_floors=[deck()])), "W")
    assert utilisations(result) == approx(utilisations(check(entered, MASONRY)))


def test_masonry_at_a_floors_level_is_weighed_and_loads_the_wall():
    data = linked(panel("W", height_mm=2700, top_floors=[deck()]))
    assert footings(data).totals["permanent"] == approx(48 + 40)
    assert rows(result_of(data, "W"), "vertical_kn_m") == [approx((20 * 0.2 * 0.3,))]


def test_a_beams_ends_share_by_the_lever_rule():
    beam = lintel("L", 0, source("P", position_mm=500), top_floors=[deck(bearing=None)])
    ends = post("A", 0, source("L", end="left")), post("B", 0, source("L", end="right"))
    found = by_ref(linked(post("P", 1, loads=force(50.4)), beam, *ends))
    assert found["A"] == approx({"permanent": 9.6 + (6 + 30) / 2 + 60 / 3, "imposed A": 6})
    assert found["B"] == approx({"permanent": 9.6 + (6 + 30) / 2 + 60 * 2 / 3, "imposed A": 6})


def test_each_leaf_of_a_cavity_wall_stands_on_its_own():
    result = result_of(linked(*stack("W", 2, **CAVITY)), "W0")
    assert rows(result, "leaf", "vertical_kn_m") == [approx((1, 12)), approx((2, 6))]


@pytest.mark.parametrize(
    ("upper", "expected"),
    [
        (panel("U", 1, length_mm=1000), [(12, True)]),
        (panel("U", 1, length_mm=3000), [(12, True)]),
        (panel("U", 1, length_mm=3500), [(12, True)]),
        (panel("U", 1, length_mm=3900), [(11.7, False), (0.3, True)]),
        (panel("U", 1, length_mm=6000), [(18, False)]),
        (panel("U", 1, openings=[opening(1500, 0, 1000, 2000)]), [(20 / 1.5, True)]),
        (post("U", 1), [(9.6 / 0.4, True)]),
    ],
)
def test_load_on_part_of_a_wall_keeps_its_intensity(upper, expected):
    loads = result_of(linked(panel("W", 0, "U"), upper), "W").as_loaded.loads
    assert [(row.vertical_kn_m, bool(row.traits.local)) for row in loads] == [approx(each) for each in expected]


def test_a_local_load_never_steadies_the_rest_of_the_wall():
    wind = {"loads": [load("wind", pressure_kn_m2=0.5)]}
    under_a_post = result_of(linked(panel("W", 0, "U", **wind), post("U", 1)), "W")
    alone = result_of(linked(panel("W", **wind)), "W")
    assert under_a_post.utilisation >= alone.utilisation
    assert "Bearing under U" in [item.title for item in under_a_post.not_run]


@pytest.mark.parametrize("build", [shear, confined])
def test_a_shear_wall_is_checked_under_a_short_wall_and_needs_its_position(build):
    upper = panel("U", 1, length_mm=1000, loads=[load("permanent", 900)])
    result = result_of(linked(build("W", 0, source("U", position_mm=0)), upper), "W")
    assert value(result, "local_load.N_Ed") == approx(1.35 * (900 + 12 + 12), rel=0.01)
    assert value(result, "local_load.status") == "fail"
    assert "position_mm" in reason(result_of(linked(build("W", 0, "U"), upper), "W"), "take_down")


def test_a_wall_with_the_same_door_gathers_the_load_once():
    door = {"openings": [opening(1000, 0, 1000, 2000)]}
    # The piers weigh 14 and 26 kN with the masonry over the door, and carry 1.5 and 2.5 m.
    found = rows(result_of(linked(*stack("W", 2, **door)), "W0"), "vertical_kn_m")
    assert found == [approx((14 / 1.5,)), approx((26 / 2.5 - 14 / 1.5,))]


@pytest.mark.parametrize(
    ("length", "action", "eccentricities"), [(1000, "permanent", (-70, 70)), (4000, "imposed", (2, 70))]
)
def test_one_load_is_not_relied_on_to_centre_another(length, action, eccentricities):
    uppers = [panel(ref, 1, length_mm=length, loads=[load(action, 100)]) for ref in "UV"]
    links = [source(ref, eccentricity_mm=e) for ref, e in zip("UV", eccentricities, strict=True)]
    result = result_of(linked(panel("W", 0, *links), *uppers), "W")
    assert abs(value(result, "vertical_top.M_Ed") / value(result, "vertical_top.N_Ed")) > 0.06


def test_imposed_loads_at_opposite_ends_do_not_cancel_on_the_way_down():
    ends = [{"action": "imposed", "category": "A", "vertical_kn": 100, "position_mm": x} for x in (-1800, 1800)]
    result = result_of(linked(shear("W", 0, "U"), shear("U", 1, loads=ends)), "W")
    assert abs(value(result, "toe.M_Ed")) == approx(1.5 * 100 * 1.8)


def test_wind_that_reverses_above_reverses_below():
    def below(H):
        loads = [{"action": "permanent", "vertical_kn": 300, "position_mm": -600}]
        upper = shear("U", 1, loads=[*loads, {"action": "wind", "horizontal_kn": H}])
        return value(result_of(linked(reinforced("W", 0, "U"), upper), "W"), "in_plane_bending.utilisation")

    assert below(60) == approx(below(-60))


def test_a_veneer_takes_no_leaf_of_a_cavity_wall():
    data = linked(panel("W", 0, "U", construction="veneer", **CAVITY), panel("U", 1, **CAVITY))
    assert "stands on a veneer" in reason(result_of(data, "W"), "take_down")


def test_the_leaves_of_a_cavity_wall_stand_flush_with_a_solid_one():
    solid = panel("W", 0, "U", leaves=[{"material": "M", "thickness_mm": 400}])
    result = result_of(linked(solid, panel("U", 1, **CAVITY)), "W")
    assert rows(result, "vertical_kn_m", "eccentricity_mm") == [approx((12, 100)), approx((6, -150))]


def test_a_bearing_must_describe_the_wall_that_takes_it():
    thin = panel("W", 0, "S", leaves=[{"material": "M", "thickness_mm": 100}])
    assert "thickness_mm must fit" in reason(result_of(linked(seat("S", loads=force(60)), thin), "S"), "take_down")


def test_a_member_whose_load_nothing_takes_does_not_pass():
    assert value(result_of(linked(panel("U", 1)), "U"), "load_path.status") == "incomplete"
    assert result_of(linked(panel("U", 1, load_path="elsewhere")), "U").status == "pass"


def test_a_cantilever_cannot_pass_on_its_load():
    parapet = panel("U", 1, edges={"top": "free", "bottom": "fixed", "left": "free", "right": "free"})
    assert "has a free top" in "".join(refusal(linked(panel("W", 0, "U"), parapet)))


def test_an_accidental_or_seismic_pressure_is_not_resisted_by_the_bed_joints_strength():
    for action in ("accidental", "seismic"):
        result = check(wall(loads=[load(action, pressure_kn_m2=0.5)]))
        assert "f_xk1 is not used" in words(result)


def test_a_bearing_spreads_into_its_wall_and_meets_that_walls_other_loads():
    data = linked(seat("S", loads=force(60)), panel("W", 0, "S", top_floors=[deck()]))
    assert rows(result_of(data, "W"), "vertical_kn_m") == [approx((60 / (0.2 + 2.6 / 3**0.5),))]
    assert rows(result_of(data, "S"), "line_kn_m")[1:] == [approx((10,)), approx((4,))]


def test_forces_in_a_walls_plane_come_down_with_their_moments():
    upper = shear("U", 1, length_mm=2000, loads=[{"action": "wind", "horizontal_kn": 10}])
    result = result_of(linked(shear("W", 0, source("U", position_mm=500)), upper), "W")
    assert rows(result, "vertical_kn", "horizontal_kn", "moment_knm") == [approx((24, 0, 12)), approx((0, 10, 30))]
    stopped = result_of(linked(panel("W", 0, "U"), upper), "W")
    assert stopped.status == "incomplete"
    assert "only a shear wall can take" in reason(stopped, "take_down")


def test_uplift_keeps_its_place_when_the_wind_from_above_reverses():
    gust = {"action": "wind", "vertical_kn": -10, "position_mm": 1500, "horizontal_kn": 5}
    result = result_of(linked(shear("W", 0, "U"), shear("U", 1, loads=[gust])), "W")
    assert value(result, "shear.z") == 0
    assert abs(value(result, "shear.M_Ed")) == approx(1.5 * (10 * 1.5 + 5 * 3))


def test_a_wall_on_part_of_a_beam_needs_its_position():
    result = result_of(linked(lintel("L", 0, "U"), panel("U", 1, length_mm=1000)), "L")
    assert result.status == "incomplete"
    assert "only part of this member" in reason(result, "take_down")


def greatest_N(own, basis=EN, storeys=5, category="A", reduce_imposed=True):
    """At the base of a pier under storeys that each bring 100 kN of imposed load."""
    piers = stack("P", storeys, shear, loads=force(100, "imposed", category=category))
    piers[0]["loads"] = [*piers[0]["loads"], *own]
    result = result_of(linked(*piers, storeys=storeys, basis=basis, reduce_imposed=reduce_imposed), "P0")
    return value(result, "toe.N_Ed")


@pytest.mark.parametrize(
    ("own", "options", "N"),
    [
        ([], {}, 1.35 * 240 + 1.5 * (100 + 400 * (2 + 3 * 0.7) / 5)),
        ([], {"basis": DK}, 240 + 1.5 * (100 + 400 * (2 + 3 * 0.5) / 5)),
        (force(900, "snow"), {}, 1.35 * 240 + 1.5 * 900 + 1.5 * 0.7 * 500),
        ([], {"reduce_imposed": False}, 1.35 * 240 + 1.5 * 500),
        ([], {"category": "E"}, 1.35 * 240 + 1.5 * 500),
        ([], {"storeys": 2}, 1.35 * 96 + 1.5 * 200),
    ],
)
def test_imposed_load_is_reduced_only_where_it_leads_and_never_with_psi_0(own, options, N):
    assert greatest_N(own, **options) == approx(N)


def test_a_beam_has_no_reduction_for_the_storeys_that_it_carries():
    members = [*stack("W", 4, top_floors=[deck()])[1:], lintel("L", 0, "W1")]
    reduced, in_full = (result_of(linked(*members, storeys=4, reduce_imposed=on), "L") for on in (True, False))
    assert utilisations(reduced) == utilisations(in_full)


@pytest.mark.parametrize(
    ("members", "message"),
    [
        ([panel("A", 0, "A")], "circular: A loads A."),
        ([panel("A", 0, "B"), panel("B", 0, "C"), panel("C", 0, "A")], "circular: A loads C loads B loads A."),
        ([panel("A", 0, "B")], 'there is no member "B" with a storey'),
        ([panel("A", 0, "W1"), wall()], 'there is no member "W1" with a storey'),
        ([panel("A", 1, "B"), panel("B")], "B is in a lower storey"),
        ([panel("A", 0, "U"), panel("B", 0, source("U", share=0.5)), panel("U", 1)], "(A, B) add up to 1.5"),
        ([panel("A", 0, "U"), panel("U", 1, load_path="elsewhere")], "does not come down to a member"),
        ([panel("A", 0, "U"), post("U", 1, free_top="b")], "U has a free top"),
        ([panel("A", 0, source("L", end="left")), lintel("L", support="cantilever")], "is not simply supported"),
        ([panel("A", 0, "L"), lintel("L")], 'is required for L: "left" or "right"'),
        ([panel("A", 0, source("U", end="left")), panel("U", 1)], "U has no ends"),
        ([post("A", 0, "S"), seat("S")], "one wall must take all of it"),
        ([panel("A", 0, source("S", share=0.5)), seat("S")], "one wall must take all of it"),
        ([shear("A", 0, "P"), post("P", 1)], "is required: P is a point load"),
        ([post("A", 0, source("P", position_mm=10)), post("P", 1)], "has no use on a column"),
        ([shear("A", 0, source("P", position_mm=2001)), post("P", 1)], "within ±2000 mm"),
        ([lintel("A", 0, source("U", eccentricity_mm=10)), panel("U", 1)], "has no use on a beam"),
        ([panel("A", 7)], "storey"),
        ([shear("A", top_floors=[deck("Attic")])], "Attic"),
        ([shear("A", top_floors=[deck(), deck()])], "must differ from that of the other floor"),
        ([shear("A", top_floors=[deck(bearing=201)])], "must fit in the wall's 200 mm"),
        ([wall(storey="L0")], "cannot be mixed with design_loads"),
    ],
)
def test_a_faulty_link_is_refused_by_name(members, message):
    assert message in "\n".join(refusal(linked(*members)))


def test_a_fault_that_is_stored_stops_the_member_and_all_below_it():
    project = read_project(linked(*stack("W", 3), panel("X")))
    without_the_top = with_members(project.context, project.members[:2] + project.members[3:])
    found = [check_member(project.members[i], without_the_top) for i in (0, 1, 3)]
    assert [result.status for result in found] == ["incomplete", "incomplete", "pass"]
    assert "The links of W1 need mending" in reason(found[0], "take_down")
    assert (
        check_member(project.members[3], with_members(project.context, project.members, ["Y"])).status == "incomplete"
    )


def test_load_that_no_member_takes_is_astray():
    members = panel("W", 0, source("U", share=0.75)), panel("U", 1), panel("V", 1, load_path="elsewhere"), lintel("L")
    found = [(x.ref, x.fate, x.loads["permanent"]) for x in footings(linked(*members)).footings]
    expected = [("W", "foundation", 84), ("U", "astray", 12), ("V", "elsewhere", 48), *[("L", "astray", 3)] * 2]
    assert found == [approx(each) for each in expected]


def test_a_second_check_has_the_load_and_counts_in_no_total():
    data = linked(*stack("W", 2, shear), panel("Again", 0, "W1", load_path="second_check"))
    assert by_ref(data) == {"W0": approx({"permanent": 96})}
    assert rows(result_of(data, "Again"), "vertical_kn_m") == [approx((12,))]


def changed_by(data, ref, **changes):
    def prints():
        project = read_project(data)
        return {member.ref: fingerprint(member, project.context) for member in project.members}

    before = prints()
    member_in(data, ref).update(changes)
    return {ref for ref, after in prints().items() if after != before[ref]}


def test_an_edit_changes_the_fingerprint_of_what_lies_below_it():
    data = linked(*stack("A", 3, top_floors=[deck()]), *stack("B", 3, top_floors=[deck()]))
    assert changed_by(data, "A1", top_floors=[deck(span=5000)]) == {"A1", "A0"}
    assert changed_by(data, "B2", floors="timber") == {"B2"}


def test_an_edit_reaches_the_shear_walls_through_the_buildings_mass():
    data = block()
    data["members"] += [*stack("P", 2), *stack("Q", 2)]
    shear_walls = {f"{side}{level}" for side in "SNWE" for level in (0, 1)}
    assert changed_by(data, "P1", loads=[load("permanent", 5)]) == {"P1", "P0", "B", *shear_walls}


def test_part_of_a_project_gives_the_same_results_also_from_its_own_data():
    data = block()
    part, whole = read_project(data).only({"S0"}), results(data)
    assert [utilisations(result) for result in check_project(part)] == [utilisations(whole["S0"])]
    again = results(part.as_data())
    assert next(iter(again)) == "S0"
    assert {ref: utilisations(x) for ref, x in again.items()} == {
        ref: approx(utilisations(x)) for ref, x in whole.items()
    }


def test_a_member_with_no_storey_takes_no_neighbours_with_it():
    part = read_project(linked(wall(), *stack("P", 2))).only({"W1"})
    assert [member["ref"] for member in part.as_data()["members"]] == ["W1"]


def test_a_point_load_keeps_its_place_through_a_wall_or_stops_what_is_below():
    def below(build, **place):
        members = post("P", 2, loads=force(200)), panel("W", 1, source("P", **place), length_mm=3000)
        return result_of(linked(*members, build), "X")

    assert "off its centre" in reason(below(post("X", 0, "W"), position_mm=1300), "take_down")
    assert "needs its position_mm" in reason(below(shear("X", 0, "W", length_mm=3000)), "take_down")
    placed = below(shear("X", 0, "W", length_mm=3000), position_mm=1000)
    assert sum(row.moment_knm for row in placed.as_loaded.loads) == approx(209.6)


def test_a_patch_does_not_centre_a_shear_walls_floor():
    floored = shear("S", 0, source("U", position_mm=0), top_floors=[deck()])
    result = result_of(linked(floored, panel("U", 1, length_mm=3000, loads=[load("permanent", 60)])), "S")
    assert value(result, "e_loads") == approx(100 - 90 / 3)


@pytest.mark.parametrize("build", [shear, confined])
def test_a_floor_with_a_short_bearing_does_not_restrain_a_shear_wall(build):
    def under(bearing):
        heavy = panel("U", 1, loads=[load("permanent", 200)])
        return result_of(linked(build("S", 0, "U", top_floors=[deck(bearing=bearing)]), heavy), "S")

    assert (value(under(190), "rho_2"), value(under(90), "rho_2")) == (0.75, 1)
    assert "bears on less" in reason(under(50), "slenderness")


def test_a_bearing_is_checked_without_a_patch_elsewhere_on_its_wall():
    def utilisation(*others):
        host = panel(
            "W", 0, "S", *(source(x["ref"], eccentricity_mm=-60) for x in others), loads=[load("permanent", 100, 60)]
        )
        return value(result_of(linked(seat("S", loads=force(15)), host, *others), "S"), "vertical_mid.utilisation")

    assert utilisation(post("P", 1, loads=force(10))) >= utilisation()


def test_the_buildings_fingerprint_follows_its_heaviest_floor():
    def of(*weights):
        own = {"span_mm": 4000, "bearing_mm": 90, "imposed_kn_m2": 2, "category": "A"}
        floors = [
            own | {"side": side, "permanent_kn_m2": g} for side, g in zip(("inner", "outer"), weights, strict=True)
        ]
        data = block(storeys=1)
        project = read_project(data | {"members": [*data["members"], panel("W", top_floors=floors)]})
        return fingerprint(project.members[0], project.context)

    assert of(7, 7) != of(11, 3)
