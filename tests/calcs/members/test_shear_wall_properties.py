import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.calcs.members.shear_walls import cross_wall, forces, shear_wall, top_load
from tests.support import DK, EN, assert_working_adds_up, check, material

SIGNED = ("v_kn", "m_knm", "position_mm", "horizontal_kn", "moment_knm", "eccentricity_mm")
thorough = settings(max_examples=120, deadline=None, derandomize=True)


def figures(low, high):
    return st.integers(low * 10, high * 10).map(lambda tenths: tenths / 10)


flanges = st.none() | st.builds(cross_wall, st.integers(90, 300), st.integers(1, 2000), st.integers(0, 2000))
cases = st.builds(forces, figures(-5, 600), figures(-80, 80), figures(-200, 200))
weights = st.builds(top_load, st.just("permanent"), figures(1, 400), x=st.integers(-450, 450))
pushes = st.builds(
    top_load, st.sampled_from(["wind", "earth", "imposed"]), figures(-5, 40), figures(-25, 25), m=figures(-30, 30)
)
materials = st.builds(material, fvk0_mpa=st.just(0.2), perpends=st.sampled_from(["filled", "unfilled"]))
bases = st.sampled_from([EN, DK, EN | {"combination": "6.10ab"}])


@st.composite
def walls(draw, symmetric=False):
    left = draw(flanges)
    loading = draw(st.tuples(cases) | st.tuples(weights, pushes))
    return shear_wall(
        t=draw(st.integers(100, 400)),
        length=draw(st.integers(900, 7000)),
        left_flange=left,
        right_flange=left if symmetric else draw(flanges),
        eccentricity_mm=draw(st.integers(-30, 30)),
        wind_reverses=len(loading) == 1 or draw(st.booleans()),
        damp_proof_course=draw(st.none() | st.just({"friction_coefficient": 0.4, "fvk0_mpa": 0})),
        **{"design_loads" if len(loading) == 1 else "loads": list(loading)},
    )


def other_end(name):
    return name.replace("left", "right") if "left" in name else name.replace("right", "left")


def mirrored(data):
    if isinstance(data, list):
        return [mirrored(item) for item in data]
    if isinstance(data, dict):
        return {other_end(key): -item if key in SIGNED else mirrored(item) for key, item in data.items()}
    return data


@thorough
@given(walls(), materials, bases)
def test_every_printed_substitution_gives_its_printed_result(wall, masonry, basis):
    assert_working_adds_up(check(wall, masonry, basis=basis))


@thorough
@given(walls(symmetric=True) | walls(), materials, bases)
def test_reversing_every_sign_and_swapping_the_ends_changes_no_verdict(wall, masonry, basis):
    """For a symmetric wall, the swap changes nothing, so only the signs are reversed."""
    result, mirror = check(wall, masonry, basis=basis), check(mirrored(wall), masonry, basis=basis)
    assert {found.id: (found.status, found.utilisation) for found in result.checks} == {
        other_end(found.id): (found.status, pytest.approx(found.utilisation, abs=1e-6)) for found in mirror.checks
    }
