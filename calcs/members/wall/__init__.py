"""An unreinforced wall under vertical load."""

from calcs.members.member import MemberType
from calcs.members.wall.check import check_wall
from calcs.members.wall.inputs import Wall

TYPE = MemberType("wall", "Wall", "A storey-high wall under vertical load.", Wall, check_wall)
