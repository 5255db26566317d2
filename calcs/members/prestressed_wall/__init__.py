"""A solid wall with central, unbonded, post-tensioned tendons."""

from calcs.members.member import MemberType
from calcs.members.prestressed_wall.check import check_prestressed_wall
from calcs.members.prestressed_wall.inputs import PrestressedWall
from calcs.members.variation import Part, Variation

VARIATION = Variation(lambda member: [Part("Wall")])
TYPE = MemberType(
    "prestressed_wall",
    "Prestressed wall",
    "A solid wall with central, post-tensioned tendons.",
    PrestressedWall,
    check_prestressed_wall,
    VARIATION,
)
