from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcs.members import member_types
from calcs.project import read_project
from calcs.project_file import load_project
from calcs.sizing.lightest import OFFERS, Allowed, find_lightest
from calcs.sizing.masonry import CannotBeLaid, among, lay
from calcs.sizing.trials import Trials
from tests.calcs.members.outdoor_walls import freestanding
from tests.calcs.members.reinforced_walls import reinforced
from tests.calcs.members.retaining_walls import retaining_wall
from tests.calcs.members.special_members import confined_wall
from tests.support import EXAMPLES, check, design_case, load, material, project, two_leaves, value, wall

DECLARED = {"fk_mpa": 20, "fxk1_mpa": 1, "fxk2_mpa": 2, "fvk0_mpa": 1, "elastic_modulus_mpa": 30000}
BLOCK = material(
    name="Block",
    unit="aggregate_concrete",
    fb_mpa=None,
    declared_strength_mpa=10,
    unit_height_mm=200,
    unit_width_mm=100,
    unit_weight_kn_m3=14,
)
BRICK = material(name="Brick", fb_mpa=None, declared_strength_mpa=20, unit_height_mm=65, unit_width_mm=102.5)
UNITS = [material(), BLOCK, BRICK, material(name="Tested", unit_weight_kn_m3=21, **DECLARED)]


def mortar(strength):
    return {"mortar": "general_purpose", "mortar_spec": "designed", "fm_mpa": strength}


def search(member, sizes, units=UNITS[:1], mortars=(None,), trials=None, **more):
    read = read_project(project(member))
    return find_lightest(read.members[0], read.context, Allowed(sizes, units, mortars, **more), trials or Trials())


def thicknesses(builds):
    return [build.parts[0].sizes[0] for build in builds]


def checked_afresh(offer):
    materials = {part.material["name"]: part.material for part in offer.parts}
    return check(offer.member, *materials.values())


@st.composite
def members(draw):
    n, h = draw(st.integers(5, 400)), draw(st.integers(2000, 3600))
    plain = {"ref": "X", "material": "M", "thickness_mm": 200, "height_mm": h, "floors": "concrete"}
    point = {"action": "permanent", "vertical_kn": n}
    seat = {"wall_length_mm": 3000, "end_distance_mm": 500, "bearing_length_mm": 300, "bearing_width_mm": 120}
    loads = [load("permanent", n, draw(st.integers(0, 40))), load("wind", pressure_kn_m2=draw(st.floats(0.1, 1)))]
    return draw(
        st.sampled_from(
            [
                wall(h=h, loads=loads),
                wall(h=h, loads=loads, leaves=two_leaves(), ties={"per_m2": 4, "strength_kn": 2}),
                plain | {"type": "column", "width_mm": 400, "loads": [point]},
                plain | {"type": "bearing", **seat, "loads": [point]},
                plain
                | {"type": "shear_wall", "length_mm": 4000, "loads": [point, {"action": "wind", "horizontal_kn": 20}]},
                reinforced(loads=loads, height_mm=h, effective_depth_mm=70),
                confined_wall(n, n / 4, n, height_mm=h),
                retaining_wall(h=h // 4, t=600),
                freestanding(n / 1000),
            ]
        )
    )


def some(options, most):
    return st.lists(st.sampled_from(options), min_size=1, max_size=most, unique_by=str)


@settings(max_examples=36, deadline=None)
@given(
    members(),
    some([90, 102.5, 140, 215, 300, 440], 4),
    some(UNITS, 3),
    some([None, mortar(2), mortar(12)], 2),
)
def test_every_offer_passes_its_own_check(member, sizes, units, mortars):
    read = read_project(project(member)).members[0]
    parts = member_types()[read.type].variation.parts(read)
    offers = search(member, [[sizes] * len(part.sizes) for part in parts], units, mortars, Trials(most=20)).offers
    for offer in offers:
        result = checked_afresh(offer)
        assert (result.status, result.utilisation) == ("pass", offer.outcome.utilisation)
        assert all(size in sizes for part in offer.parts for size in part.sizes)
    assert [round(offer.weight, 9) for offer in offers] == sorted(round(offer.weight, 9) for offer in offers)


def test_the_offers_are_the_lightest_of_all_that_pass():
    sizes, light = (90, 100, 120, 140, 170, 200, 250), material(name="Light", fb_mpa=4, unit_weight_kn_m3=8)
    weights = [
        sum(unit["unit_weight_kn_m3"] * t / 1000 for unit, t in zip(pair, both, strict=True))
        for pair in product([material(), light], repeat=2)
        for both in product(sizes, (75, 100))
        if check(
            wall(leaves=[{"material": unit["name"], "thickness_mm": t} for unit, t in zip(pair, both, strict=True)]),
            material(),
            light,
        ).status
        == "pass"
    ]
    found = search(wall(leaves=two_leaves()), [[sizes], [(75, 100)]], [material(), light])
    assert len(weights) > OFFERS
    assert [offer.weight for offer in found.offers] == pytest.approx(sorted(weights)[:OFFERS])


def test_a_thicker_build_that_does_not_pass_is_not_offered():
    """A shear wall may not be thicker than it is long."""
    stub = {"ref": "S", "type": "shear_wall", "material": "M", "thickness_mm": 300, "length_mm": 400}
    stub |= {"height_mm": 2000, "floors": "concrete", "loads": [{"action": "permanent", "vertical_kn": 20}]}
    assert thicknesses(search(stub, [[(300, 500)]]).offers) == [300]


def test_an_offer_has_the_weakest_mortar_that_passes():
    # At most 0.9 t K f_b^0.7 f_m^0.3 / 1.7 = 477 kN/m in M2, and 664 in M6.
    found = search(wall(design_loads=[design_case(520)]), [[(200,)]], mortars=[mortar(12), mortar(2), mortar(6)])
    assert [offer.parts[0].mortar for offer in found.offers] == ["M6"]
    assert [miss.parts[0].mortar for miss in found.misses] == ["M2"]


def test_a_search_says_when_it_was_cut_short():
    sizes = [[(50, 60, 200, 300)]]
    short = search(wall(), sizes, trials=Trials(most=4))
    assert (short.cut_short, thicknesses(short.offers)) == (True, [200])
    assert not search(wall(), sizes).cut_short


def test_what_was_entered_for_another_size_or_mortar_is_left_out():
    member = wall(leaves=two_leaves(), ties={"per_m2": 2.5, "strength_kn": 2}, height_ratio_limit=40)
    [offer] = search(member, [[(200,)], None], mortars=[mortar(4)]).offers
    assert offer.member["ties"] == {"per_m2": 2.5}
    assert "height_ratio_limit" not in offer.member


@pytest.mark.parametrize(("vouched", "kept"), [(False, None), (True, 2)])
def test_the_ties_strength_goes_to_another_unit_only_on_the_engineers_word(vouched, kept):
    member = wall(leaves=two_leaves(), ties={"per_m2": 2.5, "strength_kn": 2})
    [offer] = search(member, [[(200,)], None], [BLOCK], keep_declared=vouched).offers
    assert offer.member["ties"].get("strength_kn") == kept
    assert "declared strength of the ties" in offer.notes[-1]


def test_declared_strengths_stay_only_with_their_own_unit_and_mortar():
    tested = BLOCK | DECLARED
    assert lay(tested, mortar(6), 100).data == tested
    assert not DECLARED.keys() & lay(tested, mortar(12), 100).data.keys()
    assert not DECLARED.keys() & lay(tested, None, 140).data.keys()


def test_a_strength_set_to_zero_stays_zero():
    assert lay(material(fxk1_mpa=0), mortar(12)).data["fxk1_mpa"] == 0


@pytest.mark.parametrize(("thickness", "shape_factor"), [(100, 1.35), (150, 1.25), (200, 1.15)])
def test_a_derived_unit_strength_follows_the_width(thickness, shape_factor):
    [offer] = search(wall(h=2000, design_loads=[design_case(20)]), [[(thickness,)]], [BLOCK]).offers
    assert value(checked_afresh(offer), "f_b") == pytest.approx(10 * shape_factor)


def test_two_bricks_have_a_joint_between_them():
    laid = lay(BRICK, None, 215).data
    assert (laid["unit_width_mm"], laid["longitudinal_joint"]) == (102.5, True)
    assert lay(BRICK | {"through_units": True}, None, 215).data == laid


@pytest.mark.parametrize(
    ("unit", "bed", "thickness"),
    [
        (BRICK, None, 140),
        (BRICK, None, 90),
        (material(unit_width_mm=230), None, 150),
        (BRICK, {"mortar": "thin_layer", "mortar_spec": "designed"}, 102.5),
    ],
)
def test_what_cannot_be_built_is_not_tried(unit, bed, thickness):
    with pytest.raises(CannotBeLaid):
        lay(unit, bed, thickness)


def test_a_new_material_never_takes_the_name_of_another():
    assert among(material(fm_mpa=2), [material()])["name"] == "M (2)"
    assert among(material(name="Copy"), [material()])["name"] == "M"


@pytest.mark.parametrize("kind", [kind for kind in member_types() if kind != "building"])
def test_every_type_with_masonry_of_its_own_says_what_may_vary(kind):
    read = (load_project(path.read_bytes()) for path in EXAMPLES)
    member, context = next((member, each.context) for each in read for member in each.members if member.type == kind)
    parts = member_types()[kind].variation.parts(member)
    present = find_lightest(member, context, Allowed((None,) * len(parts), (), ()), Trials()).present
    assert present.member == member.as_data()
    assert present.weight > 0
