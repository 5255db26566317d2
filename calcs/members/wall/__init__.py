"""An unreinforced wall of one or two leaves, under vertical and lateral load."""

from calcs.members.member import MemberType
from calcs.members.wall.check import check_wall
from calcs.members.wall.inputs import Wall

TYPE = MemberType("wall", "Wall", "A wall of one or two leaves, under vertical load, wind or both.", Wall, check_wall)
