"""A building's shares, sway and drift, against statics and the clauses.

`block()` has two storeys of 3 m on 120 m². Its floors weigh 600 kN and carry 240 kN, and a storey's walls weigh 192 kN.
"""

from math import sqrt

import pytest
from pytest import approx

from calcs.working.lines import Table
from tests.calcs.members.shear_walls import cross_wall
from tests.calcs.takedown.linked import (
    QUAKE,
    SIDES,
    block,
    confined,
    deck,
    member_in,
    panel,
    reinforced,
    result_of,
    results,
    shear,
    source,
    utilisations,
)
from tests.support import DK, EN, assert_working_adds_up, reason, refusal, value

G_1, G_2, Q = 600 + 192, 600 + 96, 240
N_D1, N_D2 = 1.35 * G_1 + 1.5 * Q, 1.35 * G_2 + 1.5 * Q
N_ED = N_D1 + N_D2 + 1.35 * 96
NU = 1 / (100 * sqrt(6))
EI, GA = 5e6 * 0.2 * 4**3 / 12, 2e6 * 0.2 * 4
C_T = 4 / (2 * 4**2 + 2 * 5**2)
"""Of a wall along x, per metre."""
WIND_X = (1.0 + 0.3 * (6 / 12 - 0.25) / 0.75) * 10
"""Per metre of height: zones D and E of Table 7.1 in EN 1991-1-4, with no reduction for lack of correlation."""
WIND_SHARE = 0.5 + 0.05 * 10 * C_T
EDGES = {"S": ("x", 6000, 200), "N": ("x", 6000, 9800), "W": ("y", 200, 5000), "E": ("y", 11800, 5000)}
SLENDER = {side: {"length_mm": 1500} for side in SIDES}


def stiffness(length, inertia=None):
    return 1 / (6**3 / (3 * 5e6 * (inertia or 0.2 * length**3 / 12)) + 1.2 * 6 / (2e6 * 0.2 * length))


def sway_loads(result, action):
    return [row for row in result.as_loaded.loads if row.action == action and row.traits.reverses]


def test_wind_is_shared_with_its_torque_and_its_moment_comes_down():
    upper, lower = (result_of(block(), ref) for ref in ("S1", "S0"))
    assert value(upper, "V_Wb") == approx(WIND_SHARE * WIND_X * 1.5)
    assert value(lower, "V_Wb") == approx(WIND_SHARE * WIND_X * 4.5)
    assert value(lower, "M_Wb") == approx(WIND_SHARE * WIND_X * 1.5 * 3)
    assert value(lower, "shear.V_Ed") == approx(1.5 * WIND_SHARE * WIND_X * 4.5 + NU * (N_D1 + N_D2) / 2)


def test_a_wall_lower_than_its_storey_has_the_same_moment_at_its_base():
    result = result_of(block(each={side: {"height_mm": 2600} for side in SIDES}), "S0")
    [wind] = sway_loads(result, "wind")
    assert wind.moment_knm + 2.6 * wind.horizontal_kn == approx(WIND_SHARE * WIND_X * (3 * 3 + 1.5 * 6))


def test_stiffness_takes_in_shear_and_flanges():
    flange = cross_wall(200, 400, 400)
    inertia = 0.2 * 4**3 / 12 + 2 * (0.8 * 0.2**3 / 12 + 0.8 * 0.2 * 1.9**2)
    k_S, k_N = stiffness(4, inertia), stiffness(2)
    data = block(each={"S": {"left_flange": flange, "right_flange": flange}, "N": {"length_mm": 2000}})
    building = result_of(data, "B")
    assert value(building, "K_x1") == approx((k_S + k_N) / 1000)
    assert value(building, "y_s1") == approx((1000 * k_S + 9000 * k_N) / (k_S + k_N))
    assert value(result_of(data, "N1"), "c_V") == approx(k_N / (k_S + k_N))


def test_flexible_floors_share_by_width_whatever_the_stiffness():
    sides = EDGES | {"M": ("x", 6000, 4000)}
    data = block(sides, each={"M": {"length_mm": 2000}}, diaphragm="flexible", wind_eccentricity_percent=0)
    found = [value(result_of(data, ref), "V_Wb") for ref in ("S1", "M1", "N1")]
    assert found == approx([WIND_X * 1.5 * width / 10 for width in (2.1, 4.8, 3.1)])


def test_what_one_wall_sheds_the_others_take():
    sides = SIDES | {"M": ("x", 6000, 5000)}
    data = block(sides, placings={"M": {"relief_percent": 15}}, wind_eccentricity_percent=0)
    found = [value(result_of(data, ref), "V_Wb") for ref in ("S1", "M1", "N1")]
    assert found == approx([WIND_X * 1.5 / 3 * factor for factor in (1.075, 0.85, 1.075)])


def only(*names):
    return {name: SIDES[name] for name in names}


@pytest.mark.parametrize(
    ("data", "status", "why"),
    [
        (block(only("S", "N")), "fail", "include none along y"),
        (block(only("W", "E")), "fail", "include none along x"),
        (block(only("S", "W")), "fail", "nothing resists torsion"),
        (block(only("S", "W") | {"T": ("x", 10000, 1100)}), "fail", "nothing resists torsion"),
        (block(only("S", "W", "E"), diaphragm="flexible"), "fail", "along x lie in one line"),
        (block(each={"W": {"storeys": 1}, "E": {"storeys": 1}}), "fail", "storey L1 include none along y"),
        (block(placings={side: {"relief_percent": 10} for side in "SN"}), "incomplete", "5.5.3(8)"),
        (block(placings={"S": {"relief_percent": 10}}, diaphragm="flexible"), "incomplete", "none in the same line"),
        (block(diaphragm="flexible"), "incomplete", "past the last line of walls along x"),
        (
            block(EDGES | {"M": ("y", 6000, 5000)}, each={"M": {"storeys": 1}}, diaphragm="flexible"),
            "incomplete",
            "along y does not reach storey L1",
        ),
        (block(structure={"plan": None}), "incomplete", "Enter the plan"),
    ],
)
def test_a_plan_that_cannot_resist_says_so_and_none_of_its_walls_passes(data, status, why):
    found = results(data)
    building = found.pop("B")
    assert (building.status, why in reason(building, "bracing")) == (status, True)
    assert {result.status for result in found.values()} == {"incomplete"}
    assert why in reason(found["W0" if "W0" in found else "S0"], "take_down")


@pytest.mark.parametrize(
    ("data", "why"),
    [
        (block(structure={"wind": None}), "Enter the site's wind"),
        (block(each={side: {"top_floors": None} for side in SIDES}), "its mass is not known"),
        (block(earthquake=QUAKE | {"regular_in_elevation": False}), "regular_in_elevation"),
        (block(each=SLENDER), "Annex B needs rotational_stiffness_mnm_rad"),
    ],
)
def test_a_missing_input_leaves_the_building_and_its_walls_incomplete(data, why):
    building, wall = result_of(data, "B"), result_of(data, "S0")
    assert (building.status, wall.status) == ("incomplete", "incomplete")
    assert why in reason(wall, "take_down")


def test_load_that_goes_astray_leaves_the_building_incomplete():
    data = block()
    data["members"].append(panel("Lost", 1))
    assert "No member takes all the load of Lost" in reason(result_of(data, "B"), "load_path")


def test_a_shear_wall_that_is_not_on_the_plan_says_so():
    data = block()
    data["members"].append(shear("Loose"))
    assert "Place it on the plan of B" in reason(result_of(data, "Loose"), "building")
    member_in(data, "Loose")["secondary"] = True
    assert result_of(data, "Loose").status == "pass"


def edited(ref, *more, **changes):
    data = block()
    member_in(data, ref).update(changes)
    return data | {"members": [*data["members"], *more]}


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (block(placings={"S": {"member": "Z"}}), 'there is no member "Z"'),
        (block(placings={"S": {"member": "S1"}}), "S1 must stand on the foundations"),
        (block(placings={"S": {"member": "N0"}}), '"N0" stands twice'),
        (block(placings={"S": {"x_mm": 1900}}), "puts S0 outside the plan"),
        (block(SIDES | {"T": ("x", 9000, 1100)}), "puts T0 where S0 stands"),
        (block(each={"S": {"secondary": True}}), "S0 says that it does not brace"),
        (block(levels=[{"storey": "L0", "mass_x_mm": 17000}]), "lies outside the plan"),
        (block(levels=[{"storey": "L0", "floor_area_m2": 121}]), "at most the plan's 120 m²"),
        (block(each={"S": {"build": panel}}), "S0 must be a shear wall"),
        (edited("S0", from_above=[source("S1", share=0.5)]), "must carry one whole shear wall"),
        (edited("S0", shear("Under", 0, "S0")), "S0 stands on Under"),
        (edited("B", block()["members"][0] | {"ref": "B2"}), "A project has one building"),
        (block(each={"S": {"build": reinforced, "in_plane": None}}), "in_plane"),
    ],
)
def test_a_faulty_plan_is_refused_by_name(data, message):
    assert message in "\n".join(refusal(data))


def test_inclination_the_sway_criterion_and_drift():
    building = result_of(block(), "B")
    assert value(building, "nu") == approx(NU)
    assert [value(building, key) for key in ("F_I1", "F_I2")] == approx([NU * N_D1, NU * N_D2])
    assert value(building, "sway_x.utilisation") == approx(6 * sqrt(N_ED / (2 * EI)) / 0.4)
    forces = {3: WIND_SHARE * WIND_X * 3, 6: WIND_SHARE * WIND_X * 1.5}
    delta = sum(F * z**2 * (3 * 6 - z) / (6 * EI) + 1.2 * F * z / GA for z, F in forces.items())
    assert value(building, "drift_x.utilisation") == approx(delta / (6 / 300))
    assert building.status == "pass"


def test_the_limit_of_sway_stops_rising_at_four_storeys():
    assert value(result_of(block(storeys=5), "B"), "sway_x.alpha_max") == approx(0.6)


def on_footings(k_r):
    return block(each=SLENDER, placings={side: {"rotational_stiffness_mnm_rad": k_r} for side in SIDES})


def test_annex_b_magnifies_each_walls_forces_and_adds_its_moment():
    walls = 192 * 1.5 / 4
    weights = 1.35 * (1200 + 1.5 * walls) + 1.5 * 2 * Q
    Q_d = (weights + 1.35 * walls / 2) / 2
    xi = 30000 / (30000 - 0.5 * Q_d * 6)
    M_c = xi * Q_d * 4.5 * 1.5 * (6 / (100 * 1.5)) ** 2
    wall = result_of(on_footings(30), "S0")
    assert value(wall, "V_Wb") == approx(xi * WIND_SHARE * WIND_X * 4.5)
    assert value(wall, "V_Ib") == approx(xi * NU * weights / 2 + M_c / 6)
    building = result_of(on_footings(30), "B")
    table = next(line for line in building.check("drift_x").lines if isinstance(line, Table))
    turn = table.rows[0][table.headings.index("$theta$ (mrad)")] / 1000
    assert turn == approx(xi * WIND_SHARE * WIND_X * (3 * 3 + 1.5 * 6) / 30000)


def test_a_footing_that_is_too_flexible_fails_the_building():
    assert value(result_of(on_footings(1), "B"), "sway_x.status") == "fail"
    assert result_of(on_footings(1), "S0").status == "incomplete"


def test_only_denmark_has_a_mass_load():
    assert value(result_of(block(basis=DK), "S0"), "V_Ab") == approx(0.015 * (G_1 + G_2 + 0.2 * 2 * Q) / 2)
    assert sway_loads(result_of(block(), "S0"), "accidental") == []


def test_denmark_divides_the_modulus_by_its_partial_factor():
    N_Ed = 1.2 * (G_1 + G_2 + 96) + 1.5 * 2 * Q
    data = block(basis=DK)
    data["materials"] = [data["materials"][0] | {"elastic_modulus_mpa": 5000}]
    assert value(result_of(data, "B"), "sway_x.alpha") == approx(6 * sqrt(N_Ed / (2 * EI / 1.6)))


W_1, W_2 = G_1 + 0.5 * 0.3 * Q, G_2 + 0.3 * Q
QUAKE_SHARE = WIND_SHARE + 0.3 * 0.05 * 12 * C_T


@pytest.mark.parametrize(("build", "q"), [(shear, 1.5), (confined, 2), (reinforced, 2.5)])
def test_an_earthquake_acts_in_both_directions_on_each_kind_of_wall(build, q):
    data = block(each={side: {"build": build} for side in SIDES}, earthquake=QUAKE)
    F_b = 0.06 * 2.5 / q * (W_1 + W_2)
    wall = result_of(data, "S0")
    assert value(wall, "V_Eb") == approx(QUAKE_SHARE * F_b)
    assert value(wall, "M_Eb") == approx(QUAKE_SHARE * F_b * 6 * W_2 / (3 * W_1 + 6 * W_2) * 3)
    V_Ed = QUAKE_SHARE * F_b + NU * (N_D1 + N_D2) / 2
    shears = [
        abs(step.result.value) for check in wall.checks for step in check.steps if step.result.symbol[:4] == "V_Ed"
    ]
    assert max(shears) == approx(V_Ed)


def test_drift_in_an_earthquake():
    F_b, moments = 0.06 * 2.5 / 1.5 * (W_1 + W_2) * QUAKE_SHARE, {3: 3 * W_1, 6: 6 * W_2}

    def sway(x):
        arms = ((F_b * each / sum(moments.values()), min(x, z), max(x, z)) for z, each in moments.items())
        return sum(F * a**2 * (3 * b - a) / (6 * EI) + 1.2 * F * a / GA for F, a, b in arms)

    building = result_of(block(earthquake=QUAKE, seismic_drift_percent=0.5), "B")
    assert value(building, "seismic_drift_x.utilisation") == approx(1.5 * (sway(6) - sway(3)) / 0.5 / 3 / 0.005)


def test_values_that_are_unconfirmed_reach_each_walls_sheet():
    def unconfirmed(ref):
        result = result_of(block(earthquake=QUAKE | {"correlated_occupancy": True}), ref)
        return {found.key for found in result.national_values if found.standing.value == "unconfirmed"}

    correlated = {key for key in unconfirmed("B") if "correlated" in key}
    assert correlated and correlated <= unconfirmed("S1")


def test_an_entered_centre_of_mass_twists_the_building():
    levels = [{"storey": storey, "mass_y_mm": 3000} for storey in ("L0", "L1")]
    assert value(result_of(block(levels=levels), "S0"), "V_Ib") == approx(NU * (N_D1 + N_D2) * (0.5 + 2 * C_T))


@pytest.mark.parametrize("action", ["wind", "seismic"])
@pytest.mark.parametrize("H", [10, -10])
def test_the_buildings_forces_add_to_those_entered_in_either_sense(action, H):
    data = block(earthquake=QUAKE | {"ground_acceleration_g": 0.03} if action == "seismic" else None)
    member_in(data, "S0")["loads"] = [{"action": action, "horizontal_kn": H}]
    share = QUAKE_SHARE * 0.05 * (W_1 + W_2) + 10 if action == "seismic" else 1.5 * (WIND_SHARE * WIND_X * 4.5 + 10)
    assert abs(value(result_of(data, "S0"), "shear.V_Ed")) == approx(share + NU * (N_D1 + N_D2) / 2)


@pytest.mark.parametrize("action", ["wind", "seismic"])
@pytest.mark.parametrize(
    ("build", "field"), [(shear, "moment_knm"), (confined, "moment_knm"), (reinforced, "in_plane_knm")]
)
def test_the_buildings_moments_add_to_one_entered_in_either_sense(action, build, field):
    def under(M):
        data = block(storeys=1, each={"S": {"build": build}}, earthquake=QUAKE if action == "seismic" else None)
        member_in(data, "S0")["loads"] = [{"action": action, field: M}]
        return utilisations(result_of(data, "S0"))

    assert under(-40) == approx(under(40))
    assert under(-40) != approx(under(0))


def test_names_with_dollars_change_nothing():
    def named(mark):
        sides = {f"{mark}{name}": place for name, place in SIDES.items()}
        data = block(sides, storeys=1, ref=f"{mark}B", earthquake=QUAKE, basis=EN)
        data["materials"] = [data["materials"][0] | {"name": f"{mark}M"}]
        data["structure"] |= {"storeys": [{"name": f"{mark}L", "height_mm": 3000}]}
        data["structure"] |= {"build_ups": [data["structure"]["build_ups"][0] | {"name": f"{mark}F"}]}
        for member in data["members"][1:]:
            member |= {"material": f"{mark}M", "storey": f"{mark}L", "top_floors": [deck(f"{mark}F")]}
        return results(data)

    with_dollars = named("$a_")
    assert [(x.status, x.utilisation) for x in with_dollars.values()] == [
        (x.status, x.utilisation) for x in named("a").values()
    ]
    for ref, result in with_dollars.items():
        assert result.ref == ref
        assert_working_adds_up(result)


def test_wind_on_the_roof_acts_above_the_top_floor():
    wall = result_of(block(structure={"plan": {"length_mm": 12000, "width_mm": 10000, "roof_height_mm": 4000}}), "S1")
    assert value(wall, "M_Wb") / value(wall, "V_Wb") == approx(4 * 2 / (4 + 1.5))


def test_a_wall_that_stops_short_is_as_stiff_as_its_own_height_makes_it():
    def k(length):
        return 1 / (3**3 / (3 * 5e6 * 0.2 * length**3 / 12) + 1.2 * 3 / (2e6 * 0.2 * length))

    each = {"M": {"length_mm": 2000, "storeys": 1}}
    data = block(SIDES | {"M": ("x", 6000, 5000)}, each=each, wind_eccentricity_percent=0)
    assert value(result_of(data, "M0"), "V_Wb") == approx(WIND_X * 4.5 * k(2) / (k(2) + 2 * k(4)))
    assert value(result_of(data, "S0"), "V_Wb") == approx(WIND_X * 4.5 / (2 + stiffness(2) / stiffness(4)))


def test_a_wall_that_stops_short_does_not_meet_the_sway_criterion_for_those_above():
    each = SLENDER | {"M": {"length_mm": 9000, "storeys": 1}}
    building = result_of(block(SIDES | {"M": ("x", 6000, 5000)}, 3, each=each), "B")
    walls = 192 * 1.5 / 4
    N = 1.35 * (1200 + 2 * walls) + 1.5 * 2 * Q
    assert value(building, "sway_x.alpha") == approx(6 * sqrt(N / (2 * 5e6 * 0.2 * 1.5**3 / 12)))
    assert "Annex B needs" in reason(building, "sway_x")


def test_the_neighbours_of_a_wall_on_a_soft_footing_take_more():
    soft = 1 / (1 / stiffness(4) + 6**2 / 50e3)
    placings = {"M": {"rotational_stiffness_mnm_rad": 50}}
    data = block(SIDES | {"M": ("x", 6000, 5000)}, placings=placings, wind_eccentricity_percent=0)
    found = [value(result_of(data, ref), "V_Wb") for ref in ("S1", "M1")]
    assert found == approx([WIND_X * 1.5 / (2 + soft / stiffness(4)), WIND_X * 1.5 / 3])


def test_under_annex_b_each_of_two_end_walls_steadies_half_the_building():
    footings = {side: {"rotational_stiffness_mnm_rad": 300} for side in SIDES}
    sides = only("W", "E") | {"S": ("x", 6000, 5000)}
    each = {"W": {"length_mm": 1600}, "E": {"length_mm": 1200}, "S": {"length_mm": 9000}}
    middle = [{"storey": f"L{i}", "mass_x_mm": 6000, "mass_y_mm": 5000} for i in range(2)]
    building = result_of(block(sides, each=each, placings=footings, levels=middle), "B")
    assert value(building, "sway_y.Q_d2") == approx(value(building, "N_Ed") / 2)


def test_a_building_that_could_sway_by_twisting_keeps_its_walls_from_passing():
    sides = {"S": ("x", 6000, 5000), "W": ("y", 5700, 5000), "E": ("y", 6300, 5000)}
    found = results(block(sides, each={side: {"length_mm": 6000} for side in sides}, wind_eccentricity_percent=0))
    assert value(found["B"], "sway_torsion.status") == "incomplete"
    assert "Sway by twisting" in reason(found["S0"], "building")


def test_walls_do_not_pass_while_the_method_for_the_earthquake_does_not_apply():
    data = block(EDGES, diaphragm="flexible", earthquake=QUAKE)
    assert "regularity in plan" in reason(result_of(data, "S0"), "building")


def test_a_flexible_floor_on_two_lines_shares_an_eccentric_force_by_statics():
    sides = {"S": ("x", 6000, 0), "N": ("x", 6000, 10000), "W": ("y", 0, 5000), "E": ("y", 12000, 5000)}
    data = block(sides, 1, diaphragm="flexible", levels=[{"storey": "L0", "mass_x_mm": 9000}])
    assert value(result_of(data, "E0"), "V_Ib") == approx(3 * value(result_of(data, "W0"), "V_Ib"))


def test_no_wall_passes_while_sway_the_other_way_is_not_allowed_for():
    data = block(each={side: {"length_mm": 1000} for side in "SN"})
    assert "Sway along x" in reason(result_of(data, "W0"), "building")
