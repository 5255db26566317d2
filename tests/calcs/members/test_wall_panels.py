"""Walls with openings, posts, slopes and reinforcement. Expected values are worked again here, in kN and metres."""

import math
from dataclasses import replace

import pytest

from calcs.analysis.yield_line.problem import Unsolved
from calcs.project import check_member, read_project
from calcs.working.lines import Diagram, Table
from tests.support import (
    BRICK_FD,
    EN,
    assert_working_adds_up,
    check,
    design_case,
    edges,
    load,
    material,
    opening,
    project,
    reason,
    refusal,
    two_leaves,
    value,
    wall,
    wind_post,
)

approx = pytest.approx
BRICK = material(fxk1_mpa=0.34, fxk2_mpa=0.68, fk_parallel_mpa=3.4)
M_1, M_2 = 200 * 0.2**2 / 6, 400 * 0.2**2 / 6
VERTICAL, HORIZONTAL = edges(left="free", right="free"), edges("free", "free")
WINDOW = opening(1000, 1000, 1200, 1200)
EDITION_2005 = EN | {"edition": "2005"}


def blown(w=0.5, n=0, basis=EN, case=None, **changes):
    loads = {} if "loads" in changes else {"design_loads": [design_case(n, pressure_kn_m2=w, **case or {})]}
    return check(wall(**{"t": 200, "h": 3000, "length": 4000} | loads | changes), BRICK, basis=basis)


def table(result, title, check_id="lateral"):
    return next(
        line for line in result.check(check_id).lines if isinstance(line, Table) and line.title.startswith(title)
    )


def solved(result):
    return next(line.subject for line in result.check("lateral").lines if isinstance(line, Diagram))


def test_a_solid_panel_uses_annex_e_unless_the_solver_is_chosen():
    assert value(blown(edges=edges()), "lateral.alpha_2") == 0.044
    by_solver = blown(edges=edges(), analysis="yield_line")
    assert value(by_solver, "lateral.utilisation") == approx(0.044 * 0.5 * 16 / M_2, rel=0.02)


def test_the_printed_work_balance_closes():
    result = blown(edges=edges(left="fixed"), openings=[WINDOW])
    *lines, total = table(result, "Internal work").rows
    for _, _, _, length, rotation, moment, work in (line for line in lines if line[0]):
        assert length * rotation * moment == approx(work)
        assert M_1 * 0.999 <= moment <= M_2 * 1.001
    assert sum(line[-1] for line in lines) == approx(total[-1]) == value(result, "lateral.A_int")
    load_factor = min(row[3] for row in table(result, "Grids").rows)
    assert value(result, "lateral.A_ext") * load_factor == approx(total[-1])
    assert value(result, "lateral.utilisation") == approx(1 / load_factor)
    assert_working_adds_up(result)


def test_the_grid_is_refined_when_the_utilisation_is_above_0_9():
    strip = {"edges": VERTICAL, "analysis": "yield_line", "h": 3000, "length": 1000}
    at_the_limit = 8 * M_1 / 9
    assert len(table(blown(0.89 * at_the_limit, **strip), "Grids").rows) == 2
    coarse, _, fine = table(blown(0.91 * at_the_limit, **strip), "Grids").rows
    assert fine[0] == coarse[0] / 4


def test_a_solver_that_fails_leaves_the_check_incomplete():
    def fail(problem):
        raise Unsolved("Out of time")

    read = read_project(project(wall(openings=[WINDOW], design_loads=[design_case(0, pressure_kn_m2=0.1)]), BRICK))
    result = check_member(read.members[0], replace(read.context, solver=fail))
    assert (result.status, reason(result, "lateral")) == ("incomplete", "Out of time")


def test_the_vertical_stress_is_gathered_in_the_piers_and_absent_under_a_sill():
    result = blown(n=20, edges=edges(), openings=[WINDOW], basis=EDITION_2005)
    strength = solved(result).problem.strength

    def sigma(x, y):
        column, row = (sum(edge <= at for edge in breaks) - 1 for breaks, at in ((strength.xs, x), (strength.ys, y)))
        return (strength.m_1[column][row] - M_1) / (0.2**2 / 6)

    assert sigma(0.5, 1.2) == approx(100 * 1.6)
    assert sigma(3, 1.2) == approx(100 * 2.4 / 1.8)
    assert sigma(1.5, 2.7) == sigma(0.5, 2.7) == approx(100)
    assert sigma(1.5, 0.5) == approx(0, abs=1e-3)


def test_only_the_combinations_that_could_govern_are_solved():
    loads = [load("permanent", 10), load("imposed", 5), load("wind", pressure_kn_m2=0.3)]
    found = blown(edges=edges(), openings=[WINDOW], loads=loads, basis=EDITION_2005).check("lateral")
    assert found.cases_tried == 1
    assert found.combination.startswith("1.0 G") and found.combination.endswith("1.5 W")


def test_a_varying_pressure_and_a_barrier_on_a_strip():
    triangular = blown(1, edges=VERTICAL, case={"pressure_top_kn_m2": 0})
    assert value(triangular, "lateral.utilisation") == approx(9 / (9 * math.sqrt(3)) / M_1, rel=0.005)
    barrier = blown(0, edges=VERTICAL, loads=[load("imposed", line_kn_m=0.5, line_height_mm=1100)], h=3000)
    assert value(barrier, "R_top") == approx(0.75)
    given = blown(0, edges=VERTICAL, case={"line_kn_m": -0.75, "line_height_mm": 1100})
    assert value(given, "lateral.utilisation") == approx(0.75 * 1.1 * 1.9 / 3 / M_1)


def test_cavity_leaves_share_by_the_strength_of_each():
    result = blown(edges=VERTICAL, analysis="yield_line", leaves=two_leaves(200, 100))
    both = [value(result, f"{name}.utilisation") for name in ("lateral", "lateral_leaf2")]
    assert both == approx([0.5 * 9 / 8 / (1.25 * M_1)] * 2, rel=0.005)


def test_a_damp_proof_course_under_a_fixed_bottom_has_no_tensile_strength():
    held = edges(bottom="fixed", left="free", right="free")
    on_a_sheet = blown(edges=held, analysis="yield_line", dpc={"friction_coefficient": 0.5, "fvk0_mpa": 0.1})
    assert value(on_a_sheet, "lateral.utilisation") == approx(0.5 * 9 / 8 / M_1, rel=0.005)


def test_a_triangular_gable_with_a_free_top_is_a_cantilever():
    gable = {"left_mm": 0, "right_mm": 0, "ridge_x_mm": 2000}
    result = blown(0.2, edges=edges("free", "fixed", "free", "free"), sloping_top=gable)
    assert 1 <= value(result, "lateral.utilisation") / (0.2 * 9 / 6 / M_1) <= 1.5


def test_a_wind_post_takes_its_bays_and_is_checked_in_bending_and_deflection():
    result = blown(edges=HORIZONTAL, wind_posts=[wind_post(1500)], loads=[load("wind", pressure_kn_m2=0.4)])
    assert value(result, "lateral.utilisation") == approx(0.6 * 2.5**2 / 8 / M_2, rel=0.005)
    assert value(result, "post1_bending.w") == approx(0.6 * 2)
    assert value(result, "post1_bending.utilisation") == approx(1.2 * 9 / 8 / (20e-6 * 210e3))
    assert value(result, "post1_deflection.utilisation") == approx(5 * 0.8 * 81 / 384 / (200e6 * 150e-8) / (3 / 360))


def test_a_cantilever_post_beside_a_free_end():
    result = blown(edges=edges(right="free"), wind_posts=[wind_post(3000, fixing="cantilever", continuous=True)])
    assert value(result, "post1_bending.M_Ed") == approx(0.5 * (3 / 2 + 1 + 1 / 6) * 9 / 2)


STEEL = {"wire_diameter_mm": 5, "spacing_mm": 225, "effective_depth_mm": 170, "fyk_mpa": 500}


def test_bed_joint_reinforcement_raises_the_horizontal_strength():
    force = math.pi * 25 / 4 / 0.225 * 500 / 1.15
    z = min(170 * (1 - 0.5 * force / (1000 * 170 * 2)), 0.95 * 170)
    result = blown(edges=HORIZONTAL, reinforcement=[STEEL])
    assert value(result, "f_xd2_app") == approx(6 * force * z / 1000 / 200**2)
    assert value(result, "lateral.M_Rd2") == approx(force * z / 1e6)
    assert value(result, "least_steel.utilisation") == approx(0.00015 / (math.pi * 25 / 4 / 225 / 200))


def test_too_much_steel_gives_the_compression_limit():
    heavy = STEEL | {"wire_diameter_mm": 12, "spacing_mm": 50}
    assert value(blown(edges=HORIZONTAL, reinforcement=[heavy]), "lateral.M_Rd2") == approx(0.4 * 2000 * 0.17**2)


@pytest.mark.parametrize(
    ("changes", "failing"),
    [({"wire_diameter_mm": 2.9}, "least_steel"), ({"spacing_mm": 601}, "steel_details"),
     ({"effective_depth_mm": 183}, "steel_details")],
)  # fmt: skip
def test_reinforcement_must_be_detailed_as_the_standard_asks(changes, failing):
    assert value(blown(edges=HORIZONTAL, reinforcement=[STEEL | changes]), f"{failing}.status") == "fail"


def test_each_pier_takes_the_load_over_half_of_each_opening_beside_it():
    result = check(wall(openings=[opening(1000, 0, 900, 2100), opening(2300, 1000, 1200, 1100)]))
    assert result.check("vertical_top").combination == "ULS, pier 2"
    assert value(result, "vertical_top.N_Ed") == approx(100 * (0.4 + 0.45 + 0.6) / 0.4)
    assert value(result, "vertical_top.N_Rd") == approx(0.9 * 200 * (0.7 + 3 * 0.08) * BRICK_FD)
    assert value(result, "least_area.utilisation") == approx(0.5)


def test_a_pier_has_the_effective_height_of_its_own_edges():
    result = check(wall(stiffened_edges=2, openings=[opening(800, 0, 1200, 2100)]))
    assert result.check("vertical_mid").combination == "ULS, pier 1"
    assert value(result, "vertical_mid.h_ef") == approx(2700 * 0.75 / (1 + (0.75 * 2700 / 2400) ** 2))


def test_an_opening_at_the_end_gives_all_its_load_to_the_one_pier():
    assert value(check(wall(openings=[opening(0, 0, 1000, 2100)])), "vertical_top.N_Ed") == approx(400 / 3)


def test_openings_that_leave_no_pier_fail():
    assert check(wall(openings=[opening(0, 1000, 4000, 500)])).status == "fail"


def test_a_lintels_bearing_is_checked_at_the_piers_end():
    result = check(wall(openings=[opening(1000, 0, 2000, 2100, bearing_mm=200)]))
    assert value(result, "lintel1.N_Edc") == approx(100 * 1.2)
    assert value(result, "lintel1.l_efm") == approx(200 + 1050 / math.sqrt(3))
    assert value(result, "lintel1.N_Rdc") == approx((1.5 - 1.1 * 200 / 806.2) * 40 * BRICK_FD, rel=1e-4)


def test_the_methods_for_a_plain_panel_are_not_used_on_one_with_openings():
    assert "solid rectangle" in reason(blown(n=50, openings=[WINDOW], combined_method="phi"), "vertical_mid")
    assert "solid rectangle" in reason(blown(n=25, openings=[WINDOW], arching={"direction": "vertical"}), "arching")


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"openings": [WINDOW, opening(2000, 2000, 500, 500)]}, "openings[1]): opening 2 overlaps opening 1"),
        ({"openings": [WINDOW, opening(2200, 1000, 500, 500)]}, "opening 2 touches opening 1"),
        ({"openings": [opening(3500, 0, 600, 500)]}, "opening 1 runs past the wall's length"),
        (
            {"openings": [WINDOW], "sloping_top": {"left_mm": 2000, "right_mm": 2700}},
            "opening 1 runs past the wall's height",
        ),
        ({"sloping_top": {"left_mm": 2000, "right_mm": 2500}}, "right_mm): must be the clear height"),
        ({"openings": [WINDOW], "wind_posts": [wind_post(1500)]}, "post 1 passes through opening 1"),
        ({"wind_posts": [wind_post(4000)]}, "at least 50 mm inside"),
        ({"loads": [load("imposed", line_kn_m=1)]}, "line_height_mm): is required"),
        ({"reinforcement": [STEEL | {"effective_depth_mm": 90}]}, "must lie between 100 and 200"),
    ],
)
def test_parts_that_do_not_fit_the_panel_are_refused_by_name(changes, fault):
    (found,) = refusal(project(wall(**changes)))
    assert fault in found


def test_a_lintels_reaction_is_checked_at_mid_height_over_its_own_spread():
    door = opening(6000, 0, 3000, 2100, bearing_mm=450)
    result = check(wall(100, 2600, 15000, floors="timber", openings=[door], design_loads=[design_case(87)]))
    l_efm = 0.45 + 1.05 / math.sqrt(3)
    assert value(result, "lintel1_mid.N_Ed") == approx(87 * (1.5 + l_efm) / l_efm)
    assert (value(result, "vertical_mid.status"), result.status) == ("pass", "fail")


def test_a_lintel_with_nothing_under_one_end_is_incomplete():
    assert "nothing under its left end" in reason(check(wall(openings=[opening(0, 0, 2000, 2100)])), "lintel1")


@pytest.mark.parametrize(("x", "width"), [(2000, 1.25 * 2), (500, 2 + (0.5**3 + 3.5**3) / 32 * (1 / 0.5 + 1 / 3.5))])
def test_continuous_masonry_draws_more_load_to_a_post(x, width):
    result = blown(0.2, edges=HORIZONTAL, wind_posts=[wind_post(x, continuous=True)])
    assert value(result, "post1_bending.w") == approx(0.2 * width)


def test_a_strip_too_shallow_to_be_sure_of_a_wire_is_unreinforced():
    steel = [STEEL | {"spacing_mm": 450}]
    result = blown(0.1, edges=HORIZONTAL, openings=[opening(1000, 150, 2000, 1950)], reinforcement=steel)
    under, _, over = solved(result).problem.strength.m_2[1]
    assert (under, over) == approx((M_2, value(result, "lateral.M_Rd2")))


def test_a_side_with_no_masonry_takes_no_reaction():
    gable = {"left_mm": 0, "right_mm": 0, "ridge_x_mm": 1000}
    assert value(blown(0.1, length=2000, edges=edges("free", "fixed"), sloping_top=gable), "R_bottom") >= 0.1 * 3 / 2
