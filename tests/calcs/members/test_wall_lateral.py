"""Walls under lateral load. Expected values are the clauses written out again, in kN and metres."""

import pytest

from tests.support import (
    BRICK_FD,
    DK,
    EN,
    check,
    design_case,
    edges,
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
BRICK = material(fxk1_mpa=0.34, fxk2_mpa=0.68, fvk0_mpa=0.17)
F_XD1, F_XD2, F_VD0 = 200, 400, 100
"""kN/m², with γ_M = 1.7."""
EDITION_2005 = EN | {"edition": "2005"}
TIES = {"per_m2": 2.5, "strength_kn": 1.2}
LOOSE_SHEET = {"friction_coefficient": 0.34, "fvk0_mpa": 0}
VERTICAL, HORIZONTAL = {"left": "free", "right": "free"}, {"top": "free", "bottom": "free"}


def Z(t):
    return (t / 1000) ** 2 / 6


def blown(w=0.5, n=0, t=200, h=3000, length=4000, basis=EN, masonry=BRICK, **changes):
    loads = {} if "loads" in changes else {"design_loads": [design_case(n, pressure_kn_m2=w)]}
    return check(wall(t, h, length, **loads | changes), masonry, basis=basis)


def ids(result):
    return {found.id for found in result.checks}


@pytest.mark.parametrize(
    ("held", "moment", "strength"),
    [
        (edges(**VERTICAL), 9 / 8, F_XD1),
        (edges("fixed", "fixed", **VERTICAL), 9 / 12, F_XD1),
        (edges("simple", "fixed", **VERTICAL), 9 / 8, F_XD1),
        (
            edges("partial", "partial", **VERTICAL, top_fixity=0.3, bottom_fixity=0.3),
            9 * (1 / 8 - 0.3 * 2.7 / 24),
            F_XD1,
        ),
        (edges("free", "fixed", **VERTICAL), 9 / 2, F_XD1),
        (edges("free", "partial", **VERTICAL, bottom_fixity=0.5), 9, F_XD1),
        (edges(**HORIZONTAL), 16 / 8, F_XD2),
        (edges(**HORIZONTAL, left="fixed", right="free"), 16 / 2, F_XD2),
    ],
)
def test_one_way_spans_and_cantilevers(held, moment, strength):
    assert value(blown(edges=held), "lateral.utilisation") == approx(0.5 * moment / (strength * Z(200)))


@pytest.mark.parametrize("held", [edges("free", "simple", **VERTICAL), edges(**HORIZONTAL, **VERTICAL)])
def test_a_mechanism_fails(held):
    result = blown(edges=held)
    assert (value(result, "lateral.status"), result.utilisation) == ("fail", None)


def test_without_edges_only_stiffened_sides_are_held():
    assert value(blown(stiffened_edges=1), "lateral.alpha_2") == approx(0.077)
    assert value(blown(stiffened_edges=2), "lateral.alpha_2") == approx(0.044)


def test_more_stiffened_edges_than_held_sides_is_refused():
    (fault,) = refusal(project(wall(stiffened_edges=2, edges=edges(left="free"))))
    assert "stiffened_edges): must be at most 1" in fault


def test_only_permanent_load_less_uplift_raises_the_strength():
    loads = [load("permanent", 20), load("imposed", 50), load("wind", -4, pressure_kn_m2=0.5)]
    result = blown(loads=loads, combined_method="apparent_strength", basis=EDITION_2005)
    assert value(result, "lateral.sigma_d") == approx((20 + 18 * 0.2 * 1.5 - 1.5 * 4) / 200)


def test_earth_pressure_never_uses_the_strength_across_the_bed_joints():
    result = blown(loads=[load("earth", pressure_kn_m2=0.1)], basis=EDITION_2005)
    assert value(result, "lateral.M_Rd1") == approx(18 * 1.5 * Z(200))
    assert result.check("lateral").combination == "1.0 G + 1.35 Ge"


def test_a_panel_under_its_own_weight_is_not_failed_for_slenderness_or_as_a_cracked_section():
    wind = [load("wind", pressure_kn_m2=0.15)]
    result = blown(t=100, h=2900, loads=wind, floors="timber", edges=edges(), combined_method="phi")
    assert result.status == "pass"
    assert "slenderness" not in ids(result)


def test_a_heavy_load_below_the_top_is_not_mistaken_for_own_weight():
    case = design_case(300, n_top_kn_m=0)
    assert value(check(wall(100, 2900, floors="timber", design_loads=[case])), "vertical_mid.status") == "fail"


def test_the_phi_method_turns_the_pressure_into_eccentricity():
    result = blown(2, n=100, combined_method="phi", edges=edges("simple", "fixed"))
    assert value(result, "vertical_mid.e_hm") == approx(1000 * 2 * 9 * 9 / 128 / 100)
    assert value(result, "vertical_bottom.e_he") == approx(1000 * 2 * 9 / 8 / 100)
    assert "lateral" not in ids(result)


def test_the_pressure_adds_to_the_loads_eccentricity_whatever_its_sign():
    def e_m(w):
        case = design_case(100, m_mid=1, pressure_kn_m2=w)
        return value(check(wall(h=3000, combined_method="phi", design_loads=[case])), "vertical_mid.e_m")

    assert e_m(2) == e_m(-2) == approx(10 + 22.5 + 5)


def test_annex_i_reduces_the_pressure_and_the_rest_must_span_horizontally():
    result = blown(2, n=100, combined_method="equivalent", edges=edges())
    k = 8 * 0.5 * 0.044 * 16 / 9
    assert value(result, "vertical_mid.e_hm") == approx(1000 * k * 2 * 9 / 8 / 100)
    assert value(result, "lateral.utilisation") == approx(0.044 * 2 * 16 / (F_XD2 * Z(200)))


def test_a_method_that_does_not_apply_is_incomplete():
    assert "three or four edges" in reason(blown(n=100, combined_method="equivalent"), "vertical_mid")
    standing = blown(n=100, combined_method="phi", edges=edges(top="free"), height_factor=2)
    assert "cannot span vertically" in reason(standing, "vertical_mid")


@pytest.mark.parametrize(("n", "w", "method"), [(200, 6, "the Φ factor"), (2, 1, "flexure")])
def test_the_most_favourable_method_is_used_and_named(n, w, method):
    result = blown(w, n)
    assert result.status == "pass"
    assert f"The pressure is carried by {method}" in words(result)


def test_a_case_with_no_load_is_checked_in_flexure_beside_one_checked_by_phi():
    cases = [design_case(200, pressure_kn_m2=3), design_case(0, pressure_kn_m2=3, name="unloaded")]
    result = check(wall(h=3000, combined_method="phi", design_loads=cases), BRICK)
    assert (result.check("lateral").combination, result.status) == ("unloaded", "fail")


@pytest.mark.parametrize(("n_bottom", "alpha_2"), [(15, 0.025), (5, 0.030)])
def test_a_damp_proof_course_is_fixed_only_while_it_stays_closed(n_bottom, alpha_2):
    case = design_case(0, n_bottom_kn_m=n_bottom, pressure_kn_m2=1)
    held = edges("simple", "fixed", "fixed", "fixed")
    result = check(wall(200, 3000, 4000, edges=held, dpc=LOOSE_SHEET, design_loads=[case]), BRICK)
    assert value(result, "lateral.alpha_2") == approx(alpha_2)
    assert ("stays closed" in words(result)) is (n_bottom == 15)


def test_a_cantilever_on_a_damp_proof_course_stands_by_its_weight_alone():
    parapet = {"h": 900, "edges": edges("free", "fixed", **VERTICAL), "dpc": LOOSE_SHEET, "basis": EDITION_2005}
    result = blown(loads=[load("wind", pressure_kn_m2=0.1)], **parapet)
    assert value(result, "lateral.M_Rd1") == approx(18 * 0.9 * Z(200))
    assert value(result, "edge_shear.utilisation") == approx(1.5 * 0.1 * 0.9 / (0.2 * 18 * 0.9 * 0.2))


def test_leaves_share_the_pressure_by_strength_or_by_stiffness():
    cavity = {"leaves": two_leaves(150, 100), "ties": TIES}
    by_strength = blown(**cavity)
    together = 0.5 * 9 / 8 / (F_XD1 * (Z(150) + Z(100)))
    assert [value(by_strength, f"{name}.utilisation") for name in ("lateral", "lateral_leaf2")] == approx(
        [together] * 2
    )
    assert value(blown(**cavity, load_sharing="stiffness"), "lateral.W_leaf") == approx(0.5 * 27 / 35)
    alone = blown(**cavity, load_sharing="first_leaf")
    assert value(alone, "lateral.utilisation") == approx(0.5 * 9 / 8 / (F_XD1 * Z(150)))
    assert "lateral_leaf2" not in ids(alone)


def test_a_faced_wall_bends_with_the_weaker_strength():
    member = wall(
        leaves=two_leaves(100, 100, "soft"), construction="faced", design_loads=[design_case(0, pressure_kn_m2=1)]
    )
    result = check(member, BRICK, material(name="soft", fb_mpa=40, fxk1_mpa=0.17))
    assert value(result, "lateral.M_Rd1") == approx(100 * Z(200))


def test_ties_carry_the_pressure_and_must_be_given():
    assert value(blown(leaves=two_leaves(), ties=TIES), "ties.utilisation") == approx(0.5 / (1.2 / 2.0) / 2.5)
    assert "(ties)" in reason(blown(leaves=two_leaves()), "ties")
    assert "strength_kn" in reason(blown(leaves=two_leaves(), ties={"per_m2": 3}), "ties")


def test_denmark_asks_for_more_ties_where_the_leaves_share_the_wind():
    cavity = {"leaves": two_leaves(), "ties": TIES, "basis": DK}
    assert value(blown(**cavity), "least_ties.n_min") == 4
    assert value(blown(**cavity, load_sharing="first_leaf"), "least_ties.n_min") == 2


@pytest.mark.parametrize(
    "held", [edges(), edges(top="free"), edges(left="free"), edges(**VERTICAL), edges("free", "fixed", "fixed", "free")]
)
def test_the_edge_reactions_cover_the_whole_load(held):
    result = blown(edges=held)
    lengths = {"top": 4, "bottom": 4, "left": 3, "right": 3}
    assert sum(value(result, f"R_{edge}") * lengths[edge] for edge in lengths if held[edge] != "free") == approx(
        0.5 * 12
    )


def test_edge_shear_takes_the_greatest_reaction_on_the_initial_shear_strength():
    assert value(blown(edges=edges()), "edge_shear.utilisation") == approx(0.5 * 1.5 * (1 - 1.5 / 4) / (F_VD0 * 0.2))


def test_a_damp_proof_course_with_no_friction_given_is_incomplete():
    assert "damp-proof course" in reason(blown(dpc={}), "edge_shear")


def test_piers_span_vertically_with_their_flanges():
    piers = {"spacing_mm": 2000, "width_mm": 400, "depth_mm": 400}
    result = blown(t=100, length=12000, edges=edges(), piers=piers)
    parts = [(0.4 * 0.4, 0.2, 0.4**4 / 12), (0.6 * 0.1, 0.05, 0.6 * 0.1**3 / 12)]
    y = sum(area * at for area, at, _ in parts) / sum(area for area, _, _ in parts)
    Z_pier = sum(own + area * (at - y) ** 2 for area, at, own in parts) / (0.4 - y)
    assert value(result, "lateral_pier.utilisation") == approx(0.5 * 2 * 9 / 8 / (F_XD1 * Z_pier))
    assert value(result, "lateral.M_Ed2") == approx(0.074 * 0.5 * 2**2)
    assert value(result, "pier_shear.utilisation") == approx(0.5 * 2 * 1.5 / (F_VD0 * 0.16))


def test_a_wall_with_a_free_end_spans_between_piers_only_if_one_stands_there():
    piers = {"spacing_mm": 2000, "width_mm": 400, "depth_mm": 400}
    assert "lateral_pier" not in ids(blown(t=100, piers=piers))
    assert "lateral_pier" in ids(blown(t=100, piers=piers | {"at_ends": True}))


ARCH = {"direction": "vertical", "support_resistance_kn_m": 100}


def test_an_arch_carries_the_pressure_onto_its_supports():
    result = blown(8, n=25, arching=ARCH)
    assert value(result, "arching.q_lat_d") == approx(1000 * BRICK_FD * (0.2 / 3) ** 2)
    assert value(result, "arch_thrust.utilisation") == approx(8 * 9 / (8 * 0.18) / 100)
    assert result.status == "pass"


@pytest.mark.parametrize(
    ("changes", "limit"),
    [({"n": 19}, "0.1 N/mm²"), ({"n": 25, "h": 4001}, "20 times"), ({"n": 200}, "hinges"),
     ({"n": 25, "edges": edges(), "arching": ARCH | {"direction": "horizontal"}}, "fk_parallel_mpa")],
)  # fmt: skip
def test_an_arch_outside_its_conditions_is_incomplete(changes, limit):
    assert limit in reason(blown(**{"arching": ARCH} | changes), "arching")


def test_an_arch_needs_the_resistance_of_its_supports():
    assert "support_resistance_kn_m" in reason(blown(n=25, arching={"direction": "vertical"}), "arch_thrust")


@pytest.mark.parametrize(
    ("changes", "status"),
    [({"t": 100}, "pass"), ({"t": 100, "h": 3001}, "incomplete"), ({"t": 99, "h": 2000}, "incomplete"),
     ({"edges": edges(top="free")}, "incomplete"), ({"t": 100, "h": 4000, "height_ratio_limit": 40}, "fail"),
({"t": 100, "h": 4000, "height_ratio_limit": 40, "edges": edges()}, "pass"),
     ({"t": 100, "h": 4000, "height_ratio_limit": 39, "edges": edges()}, "fail"),
     ({"leaves": two_leaves(100, 100), "h": 3700}, "pass")],
)  # fmt: skip
def test_annex_f_passes_only_what_its_text_allows_or_the_engineer_enters(changes, status):
    assert value(blown(**changes), "serviceability.status") == status


def test_a_free_top_keeps_its_moment_all_the_way_down():
    result = check(wall(edges=edges("free", "fixed"), height_factor=2, loads=[load("permanent", 50, 20)]))
    assert value(result, "vertical_bottom.M_Ed") == approx(1.35 * 50 * 0.02)


def test_an_eccentric_load_and_the_wind_cannot_together_overturn_a_wall_that_passes():
    # 40 kN/m at 130 mm and the wind make 7.48 kNm/m, and the load can hold at most 7.22.
    standing = {"edges": edges("free", "fixed", **VERTICAL), "height_factor": 2, "height_ratio_limit": 15}
    loads = [load("permanent", 40, 130), load("wind", pressure_kn_m2=1.35)]
    result = blown(t=300, h=1500, loads=loads, dpc=LOOSE_SHEET, masonry=material(fb_mpa=50, fm_mpa=12), **standing)
    assert result.status == "fail"


def test_a_load_that_opens_the_joint_leaves_only_what_the_section_can_still_take():
    case = design_case(20, m_mid=1.6, pressure_kn_m2=0.1)
    result = check(wall(combined_method="apparent_strength", design_loads=[case]), BRICK)
    assert value(result, "lateral.M_Rd1") == approx(F_XD1 * Z(200) + 20 * 0.2 / 6 - 1.6)
    result = check(wall(combined_method="apparent_strength", design_loads=[case]), BRICK | {"fxk1_mpa": 0.1})
    assert value(result, "lateral.M_Rd1") == approx(20 * (0.2 - 20 / BRICK_FD / 1000) / 2 - 1.6)


def test_an_end_that_the_load_has_opened_is_not_fixed():
    case = design_case(20, 1, 0, -1, pressure_kn_m2=1)
    member = wall(edges=edges("fixed", "fixed", **VERTICAL), combined_method="apparent_strength", design_loads=[case])
    assert value(check(member, BRICK), "lateral.alpha_1") == 1 / 8


def test_under_earth_pressure_an_unloaded_top_is_not_fixed():
    def utilisation(top):
        return value(blown(loads=[load("earth", pressure_kn_m2=1)], edges=edges(top)), "lateral.utilisation")

    assert utilisation("fixed") == utilisation("simple")


def test_a_pier_takes_the_flexural_strength_of_its_own_depth():
    block = material(unit="aggregate_concrete", declared_strength_mpa=7.3, fm_mpa=4)
    piers = {"spacing_mm": 1800, "width_mm": 440, "depth_mm": 440, "at_ends": True}
    result = blown(0.3, t=100, length=9000, piers=piers, masonry=block, basis={"annex": "UK", "execution_class": 2})
    assert (value(result, "f_xk1"), value(result, "f_xk1_pier")) == (0.25, 0.15)


def test_even_an_allowed_chase_thins_an_arch():
    chase = {"direction": "vertical", "depth_mm": 20, "width_mm": 100, "x_mm": 1000}
    assert value(blown(n=25, arching=ARCH, chases=[chase]), "arching.q_lat_d") == approx(
        1000 * BRICK_FD * (0.18 / 3) ** 2
    )
