"""A rectangular unreinforced column."""

from calcs.members.column.check import check_column
from calcs.members.column.inputs import Column
from calcs.members.member import MemberType

TYPE = MemberType("column", "Column", "A rectangular column or pier, loaded about both axes.", Column, check_column)
