"""Curtailment, ductility, and the details that depend on one another."""

import math

import pytest
from pytest import approx

from tests.calcs.members.reinforced_beams import CONCRETE, LINKS, bars, beam, brick, line, point
from tests.support import assert_working_adds_up, check, project, reason, refusal, value

W = 1.35 * (5 + 18 * 0.215 * 0.475)
F_YD, F_D = 500 / 1.15, 7 / 1.7
BAR = math.pi * 36
L_B = 12 * F_YD / (4 * 4.1 / 2) / 1000
ONE_BAR = BAR * F_YD * (400 - BAR * F_YD / (2 * 215 * F_D)) / 1e6


def run(**changes):
    return check(beam(**changes), brick())


def curtailed(count=1, distance=200, **changes):
    cut = {"count": count, "distance_mm": distance}
    return beam(**{"loads": [line(5)], "embedment": CONCRETE, "curtailment": cut} | changes)


@pytest.mark.parametrize(
    ("support", "distance", "moment"),
    [
        ("simple", 200, W * (0.2 + L_B) * (2.8 - L_B) / 2),
        ("simple", 1200, W * 9 / 8),
        ("cantilever", 1500, W * (1.5 + L_B) ** 2 / 2),
    ],
)
def test_the_bars_that_run_on_carry_the_moment_an_anchorage_from_the_stop(support, distance, moment):
    result = check(curtailed(distance=distance, support=support), brick())
    assert value(result, "curtailment.utilisation") == approx(moment / ONE_BAR)
    assert value(result, "shear.rho_s") == approx(BAR / (215 * 400))
    assert_working_adds_up(result)


def test_a_quarter_of_the_bars_reach_the_supports():
    assert value(check(curtailed(3, bars=bars(4)), brick()), "bars_at_supports.status") == "pass"
    assert value(check(curtailed(4, bars=bars(5)), brick()), "bars_at_supports.status") == "fail"


def test_a_load_near_a_support_needs_every_bar_and_twenty_diameters():
    assert "Every bar" in reason(check(curtailed(loads=[point(5, 2500)]), brick()), "bars_at_supports")
    for length, status in ((239, "fail"), (240, "pass")):
        result = run(loads=[point(5, 500)], embedment=CONCRETE, anchorage={"length_mm": length})
        assert (value(result, "anchorage.status"), value(result, "bars_at_supports.status")) == ("pass", status)


@pytest.mark.parametrize("count", [1, 2])
def test_redistribution_needs_a_shallow_neutral_axis(count):
    result = run(support="continuous", redistributed=True, bars=bars(count))
    assert value(result, "ductility.utilisation") == approx(2 * count * BAR * F_YD / (215 * F_D) / 160)


@pytest.mark.parametrize(
    ("member", "field"),
    [
        (curtailed(count=2), "curtailment.count"),
        (curtailed(distance=1500), "curtailment.distance_mm"),
        (beam(curtailment={"count": 1, "distance_mm": 200}), "curtailment"),
        (beam(support="continuous", loads=[line(5)], redistributed=True), "redistributed"),
        (beam(links=LINKS, placing={"clear_distance_mm": 180}), "clear_distance_mm"),
    ],
)
def test_steel_that_cannot_be_checked_is_refused(member, field):
    [fault] = refusal(project(member, brick()))
    assert field in fault


@pytest.mark.parametrize(
    ("aggregate", "cover", "core", "status"),
    [(20, 24, 20000, "fail"), (20, 25, 20000, "pass"), (20, 25, 7800, "fail"), (10, 20, 7800, "pass")],
)
def test_coarse_aggregate_needs_room(aggregate, cover, core, status):
    result = run(
        embedment=CONCRETE,
        protection={"exposure_class": "MX1", "steel": "carbon", "cover_mm": cover, "concrete_mix": "325/0.55"},
        placing={"clear_distance_mm": 40, "aggregate_mm": aggregate, "core_area_mm2": core},
    )
    assert value(result, "bar_spacing.status") == status


@pytest.mark.parametrize(
    ("steel", "status"), [("galvanised", "pass"), ("stainless_304", "fail"), ("stainless_316", "pass")]
)
def test_render_does_not_admit_aisi_304_to_salt_water(steel, status):
    protection = {"exposure_class": "MX4", "steel": steel, "cover_mm": 30, "rendered": True}
    assert value(run(embedment={"kind": "mortar"}, protection=protection), "protection.status") == status
