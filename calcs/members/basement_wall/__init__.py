"""A wall between floors that holds back earth, by the simplified method of EN 1996-3."""

from calcs.members.basement_wall.check import check_basement_wall
from calcs.members.basement_wall.inputs import BasementWall
from calcs.members.member import MemberType
from calcs.members.variation import Part, Variation

VARIATION = Variation(lambda wall: [Part("Wall")])
TYPE = MemberType(
    "basement_wall",
    "Basement wall",
    "A wall between floors that holds back earth, by the simplified method of EN 1996-3.",
    BasementWall,
    check_basement_wall,
    VARIATION,
)
