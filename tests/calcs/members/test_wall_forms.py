"""Walls of two leaves, piers and chases. Expected values are the clauses written out again in plain arithmetic."""

import math

import pytest

from tests.support import (
    BRICK_FD,
    BRICK_FK,
    DK,
    check,
    design_case,
    load,
    material,
    project,
    reason,
    refusal,
    two_leaves,
    value,
    wall,
    words,
)

approx = pytest.approx
WEAK = material(name="weak", fb_mpa=5)
WEAK_FK = 0.55 * 5**0.7 * 6**0.3
SECOND_LEAF = {"n_top_kn_m": 30, "n_mid_kn_m": 30, "n_bottom_kn_m": 30}
GROUT = {"width_mm": 60, "fck_mpa": 20, "unit_weight_kn_m3": 24}


def ids(result):
    return {found.id for found in result.checks}


def test_a_softer_outer_leaf_adds_less_to_the_effective_thickness():
    result = check(wall(leaves=two_leaves(140, 100, "weak")), material(), WEAK)
    assert value(result, "t_ef") == approx(math.cbrt(WEAK_FK / BRICK_FK * 100**3 + 140**3))


def test_an_unloaded_leaf_counts_no_thicker_than_the_loaded_one():
    leaves, both = two_leaves(100, 215), design_case(second_leaf=SECOND_LEAF)
    assert value(check(wall(leaves=leaves)), "t_ef") == approx(math.cbrt(2 * 100**3))
    assert value(check(wall(leaves=leaves, design_loads=[both])), "t_ef") == approx(math.cbrt(100**3 + 215**3))
    sometimes = [both, design_case(name="first leaf alone")]
    assert value(check(wall(leaves=leaves, design_loads=sometimes)), "t_ef") == approx(math.cbrt(2 * 100**3))


def test_each_leaf_is_checked_with_its_own_load_thickness_and_strength():
    loads = [load("permanent", 100), load("permanent", 40, leaf=2)]
    result = check(wall(leaves=two_leaves(140, 100, "weak"), loads=loads), material(), WEAK)
    assert value(result, "vertical_top.N_Ed") == approx(135)
    assert value(result, "vertical_top_leaf2.N_Ed") == approx(54)
    assert value(result, "vertical_top_leaf2.N_Rd") == approx((1 - 2 * 6 / 100) * 100 * WEAK_FK / 1.7)
    assert value(result, "f_k_leaf2") == approx(WEAK_FK)


@pytest.mark.parametrize(("form", "t"), [("faced", 240), ("double_leaf", 240), ("grouted", 300)])
def test_leaves_that_act_as_one_take_the_weaker_units_with_a_longitudinal_joint(form, t):
    member = wall(leaves=two_leaves(140, 100, "weak"), construction=form, grout=GROUT if form == "grouted" else None)
    result = check(member, material(), WEAK)
    assert value(result, "t_ef") == t
    assert value(result, "vertical_top.N_Rd") == approx(0.9 * t * 0.8 * WEAK_FK / 1.7)


def test_grout_adds_its_weight():
    result = check(wall(leaves=two_leaves(140, 100), construction="grouted", grout=GROUT, loads=[load("permanent", 1)]))
    assert value(result, "G_sw") == approx((18 * 0.24 + 24 * 0.06) * 2.7)


def test_a_faced_wall_in_thin_layer_mortar_is_outside_the_standard():
    result = check(wall(leaves=two_leaves(), construction="faced"), material(mortar="thin_layer"))
    assert "3.6.1.2(6)" in reason(result, "vertical_top")


def test_a_veneer_adds_nothing():
    result = check(wall(leaves=two_leaves(140, 100), construction="veneer"))
    assert value(result, "vertical_mid.N_Rd") == value(check(wall(140)), "vertical_mid.N_Rd")


@pytest.mark.parametrize(
    ("spacing", "depth", "rho_t"),
    [(2400, 300, 1.4), (3200, 375, 1.5), (1200, 600, 2), (4000, 450, 1.4), (9000, 450, 1)],
)
def test_piers_stiffen_by_table_5_1(spacing, depth, rho_t):
    result = check(wall(150, length=9000, piers={"spacing_mm": spacing, "width_mm": 400, "depth_mm": depth}))
    assert value(result, "t_ef") == approx(rho_t * 150)
    assert value(result, "vertical_top.N_Rd") == approx(0.9 * 150 * BRICK_FD)


@pytest.mark.parametrize(
    ("form", "basis", "least"),
    [("cavity", None, 2), ("veneer", DK, 2), ("double_leaf", None, 2), ("double_leaf", DK, 16)],
)
def test_the_least_number_of_ties(form, basis, least):
    member = wall(leaves=two_leaves(), construction=form, ties={"per_m2": 4})
    assert value(check(member, **{"basis": basis} if basis else {}), "least_ties.utilisation") == least / 4


def test_ties_that_are_not_given_are_listed_as_not_checked():
    assert "Least number of ties" in [item.title for item in check(wall(leaves=two_leaves())).not_run]


def vertical(depth=30, width=150, x=1000, **changes):
    return {"direction": "vertical", "depth_mm": depth, "width_mm": width, "x_mm": x} | changes


def horizontal(depth=10, y=2500, width=30, **changes):
    return {"direction": "horizontal", "depth_mm": depth, "width_mm": width, "y_mm": y} | changes


@pytest.mark.parametrize(
    ("t", "chases", "allowed"),
    [
        (200, [vertical()], True),
        (200, [vertical(31)], False),
        (200, [vertical(width=151)], False),
        (175, [vertical()], False),
        (80, [vertical(10, 20)], False),
        (200, [vertical(60, 300, built_in=True)], True),
        (200, [vertical(61, 300, built_in=True)], False),
        (200, [vertical(60, 301, built_in=True)], False),
        (225, [vertical(80, 120, length_mm=900)], True),
        (225, [vertical(80, 120, length_mm=901)], False),
        (224, [vertical(80, 120, length_mm=900)], False),
        (200, [vertical(), vertical(x=1375)], True),
        (200, [vertical(), vertical(x=1374)], False),
        (200, [vertical(recess=True), vertical(x=1450, recess=True)], True),
        (200, [vertical(recess=True), vertical(x=1449, recess=True)], False),
        (200, [vertical(x=x) for x in (0, 1000, 2000, 3000)], False),
        (200, [horizontal()], True),
        (200, [horizontal(11)], False),
        (200, [horizontal(y=307)], True),
        (200, [horizontal(y=308)], False),
        (200, [horizontal(20, length_mm=1250)], True),
        (200, [horizontal(20, length_mm=1251)], False),
        (200, [horizontal(20, machine_cut=True)], True),
        (175, [horizontal(10, machine_cut=True)], False),
        (200, [horizontal(width=96)], False),
        (200, [horizontal(20, length_mm=1000), horizontal(20, length_mm=1000, x_mm=3000)], True),
        (200, [horizontal(20, length_mm=1000), horizontal(20, length_mm=1000, x_mm=2999)], False),
        (225, [horizontal(machine_cut=True), horizontal(machine_cut=True, face="outer")], True),
        (225, [horizontal(), horizontal(face="outer")], False),
        (224, [horizontal(machine_cut=True), horizontal(machine_cut=True, face="outer")], False),
    ],
)
def test_the_tables_of_chases_with_their_notes(t, chases, allowed):
    assert ("Chase 1 may be neglected" in words(check(wall(t, chases=chases)))) is allowed


def test_an_allowed_chase_changes_no_resistance():
    result = check(wall(chases=[vertical(), horizontal()]))
    assert value(result, "vertical_mid.N_Rd") == value(check(), "vertical_mid.N_Rd")
    assert "vertical_chase2" not in ids(result)


def test_a_vertical_chase_past_the_table_is_a_wall_end_and_a_free_edge():
    result = check(wall(stiffened_edges=2, chases=[vertical(60, 400, x=1400)]))
    assert value(result, "vertical_top.N_Rd") == approx(3600 / 4000 * 0.9 * 200 * BRICK_FD)
    assert value(result, "h_ef") == approx(2700 * 0.75 / (1 + (0.75 * 2700 / (3 * 2200)) ** 2))


def test_a_sliver_beside_a_chase_carries_nothing():
    assert value(check(wall(chases=[vertical(60, 400, x=150)])), "k_l") == approx(3450 / 4000)


def test_a_horizontal_chase_past_the_table_is_checked_on_what_remains():
    result = check(wall(chases=[horizontal(40)], design_loads=[design_case(100, 1)]))
    e = 10 + 20 + 2025 / 450
    assert value(result, "vertical_chase1.N_Rd") == approx((1 - 2 * e / 160) * 160 * BRICK_FD)


def test_an_allowed_horizontal_chase_is_checked_once_the_load_is_eccentric():
    assert "vertical_chase1" in ids(check(wall(chases=[horizontal()], design_loads=[design_case(100, 6.2)])))


def test_a_chase_past_the_table_thins_the_wall_in_bending():
    result = check(wall(chases=[vertical(50)], design_loads=[design_case(0, pressure_kn_m2=0.2)]))
    assert value(result, "lateral.Z") == approx(1000 * 150**2 / 6)


def test_chases_count_against_the_least_area():
    result = check(wall(200, 1000, 1000, chases=[vertical(30, 100, 400)]))
    assert value(result, "least_area.utilisation") == approx(0.04 / 0.197)


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"construction": "faced"}, "construction): applies only to a wall of two leaves"),
        ({"leaves": two_leaves(), "construction": "grouted"}, "grout): is required"),
        ({"loads": [load("permanent", 9, leaf=2)]}, "loads[0].leaf): must be 1"),
        ({"design_loads": [design_case(second_leaf=SECOND_LEAF)]}, "second_leaf): only a cavity wall"),
        ({"piers": {"spacing_mm": 2000, "width_mm": 300, "depth_mm": 200}}, "piers.depth_mm): includes the leaf"),
        ({"chases": [vertical(200)]}, "depth_mm): must be less than the leaf's 200 mm"),
        ({"chases": [vertical(x=3900)]}, "x_mm): runs past the wall's length"),
        ({"chases": [horizontal(y=2690)]}, "y_mm): runs past the wall's height"),
        ({"chases": [horizontal(y=None)]}, "y_mm): is required"),
    ],
)
def test_parts_that_do_not_fit_together_are_refused(changes, fault):
    (found,) = refusal(project(wall(**changes)))
    assert fault in found


@pytest.mark.parametrize(("inner", "outer", "token_on"), [(100, 215, 2), (215, 100, 1)])
def test_a_token_load_does_not_make_the_thicker_leaf_count_in_full(inner, outer, token_on):
    loads = [load("permanent", 100, leaf=3 - token_on), load("permanent", 0.01, leaf=token_on)]
    result = check(wall(leaves=two_leaves(inner, outer), loads=loads))
    found = sorted(value(result, symbol) for symbol in ("t_ef", "t_ef_leaf2"))
    assert found == approx([math.cbrt(2 * 100**3), math.cbrt(100**3 + 215**3)])


def test_floors_do_not_restrain_a_loaded_second_leaf_against_turning():
    result = check(wall(leaves=two_leaves(), design_loads=[design_case(second_leaf=SECOND_LEAF)]))
    assert (value(result, "h_ef"), value(result, "h_ef_leaf2")) == (2025, 2700)
