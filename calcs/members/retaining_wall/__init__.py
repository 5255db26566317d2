"""A wall that retains earth as a cantilever."""

from calcs.members.member import MemberType
from calcs.members.retaining_wall.check import check_retaining_wall
from calcs.members.retaining_wall.inputs import RetainingWall
from calcs.members.variation import Part, Variation

VARIATION = Variation(
    lambda wall: [Part("Stem")],
    for_the_masonry=(("damp_proof_course", "fvk0_mpa"),),
    other_loads={"surcharge_kn_m2": "imposed"},
)
TYPE = MemberType(
    "retaining_wall",
    "Retaining wall",
    "A gravity or reinforced wall that holds back earth, with its footing.",
    RetainingWall,
    check_retaining_wall,
    VARIATION,
)
