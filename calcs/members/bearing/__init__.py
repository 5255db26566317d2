"""A concentrated load on a wall."""

from calcs.members.bearing.check import check_bearing
from calcs.members.bearing.inputs import Bearing
from calcs.members.member import MemberType

TYPE = MemberType("bearing", "Bearing", "A beam or other concentrated load on a wall.", Bearing, check_bearing)
