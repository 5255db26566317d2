import pytest
from hypothesis import given, settings

from tests.calcs.members.wall_strategies import any_walls, bases, figures, materials, single_leaf_walls
from tests.support import assert_working_adds_up, check

SIGNED = ("m_top_knm_m", "m_mid_knm_m", "m_bottom_knm_m", "eccentricity_mm", "pressure_kn_m2")
thorough = settings(max_examples=100, deadline=None, derandomize=True)


def mirrored(data):
    if isinstance(data, list):
        return [mirrored(item) for item in data]
    if isinstance(data, dict):
        return {key: -item if key in SIGNED else mirrored(item) for key, item in data.items()}
    return {"inner": "outer", "outer": "inner"}.get(data, data)


def verdicts(result):
    return {found.id: (found.status, pytest.approx(found.utilisation)) for found in result.checks}


@thorough
@given(single_leaf_walls() | any_walls(), materials(), bases)
def test_every_printed_substitution_gives_its_printed_result(wall, material, basis):
    assert_working_adds_up(check(wall, material, basis=basis))


@thorough
@given(single_leaf_walls() | any_walls(), materials(), bases)
def test_reversing_every_sign_changes_no_verdict(wall, material, basis):
    result = check(wall, material, basis=basis)
    found = {item.id: (item.status, item.utilisation) for item in result.checks}
    assert found == verdicts(check(mirrored(wall), material, basis=basis))


@thorough
@given(single_leaf_walls(), materials(), figures(0.01, 60))
def test_a_stronger_unit_never_lowers_the_resistance(wall, material, gain):
    weaker, stronger = check(wall, material), check(wall, material | {"fb_mpa": material["fb_mpa"] + gain})
    assert stronger.status.severity <= weaker.status.severity or weaker.status == "incomplete"
    for before in weaker.checks:
        after = stronger.check(before.id)
        if before.utilisation is not None and after.utilisation is not None:
            assert after.utilisation <= before.utilisation * (1 + 1e-9)


@thorough
@given(any_walls(), materials(), bases)
def test_swapping_left_and_right_changes_no_verdict(wall, material, basis):
    edges = wall["edges"] | {"left": wall["edges"]["right"], "right": wall["edges"]["left"]}
    found = {item.id: (item.status, item.utilisation) for item in check(wall, material, basis=basis).checks}
    assert found == verdicts(check(wall | {"edges": edges}, material, basis=basis))


@thorough
@given(any_walls(), materials())
def test_no_wall_passes_under_a_pressure_that_nothing_could_carry(wall, material):
    if "loads" in wall:
        wall["loads"][-1] = wall["loads"][-1] | {"pressure_kn_m2": 200}
    else:
        wall["design_loads"][0]["pressure_kn_m2"] = 300
    assert check(wall | {"height_mm": 5000, "length_mm": 9000, "height_ratio_limit": 100}, material).status != "pass"
