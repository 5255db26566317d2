from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.calcs.members.outdoor_walls import FK_5, PIERS, SHEET, abutment, arch, basement, freestanding, imposed
from tests.reports.test_drawings import drawn, points
from tests.support import DK, EN, assert_working_adds_up, check, project

brief = settings(max_examples=12, deadline=None, derandomize=True)
bases = st.sampled_from([EN, DK, EN | {"combination": "6.10ab", "edition": "2005"}])


def sound_result(member, basis):
    """Its working adds up and its drawing stays on the paper."""
    result = check(member, FK_5, basis=basis)
    assert_working_adds_up(result)
    svg = drawn(project(member, FK_5, basis=basis))
    _, _, width, height = map(float, svg.get("viewBox").split())
    assert all(0 <= x <= width and 0 <= y <= height for element in svg for x, y in points(element))
    return result


def verdicts(result):
    return {found.id: (found.status, approx(found.utilisation)) for found in result.checks}


@brief
@given(st.integers(200, 900), st.integers(100, 2500), bases)
def test_more_fill_never_helps_a_basement_wall(t, fill, basis):
    low, high = (sound_result(basement(thickness_mm=t, fill_height_mm=h_e), basis) for h_e in (fill, fill + 100))
    assert low.check("least_load").utilisation < high.check("least_load").utilisation


@brief
@given(
    st.builds(
        freestanding,
        thickness_mm=st.integers(100, 490),
        height_mm=st.integers(400, 3000),
        method=st.sampled_from(["flexure", "gravity"]),
        coping_kn_m=st.integers(0, 2),
        barrier_height_mm=st.integers(200, 2000),
        piers=st.sampled_from([None, PIERS]),
    ),
    st.sampled_from([{}, {"dpc": SHEET}, {"dpc": SHEET, "dpc_height_mm": 300}]),
    bases,
)
def test_the_sign_of_a_horizontal_load_changes_nothing(wall, course, basis):
    def pushed(sign):
        return wall | course | {"loads": [{"action": "wind", "pressure_kn_m2": sign * 0.5}, imposed(barrier_kn_m=0.4)]}

    assert verdicts(sound_result(pushed(-1), basis)) == verdicts(check(pushed(1), FK_5, basis=basis))


@brief
@given(st.integers(140, 1500), st.integers(1, 2999), st.integers(0, 30), st.sampled_from([0, 200, 3000]), bases)
def test_a_mirrored_arch_is_the_same(rise, x, P, height, basis):
    def loaded(at):
        loads = [{"action": "permanent", "line_kn_m": 15, "point_kn": P, "position_mm": at}]
        return arch(rise_mm=rise, loads=loads, abutment=abutment(height_mm=height))

    assert verdicts(sound_result(loaded(x), basis)) == verdicts(check(loaded(3000 - x), FK_5, basis=basis))
