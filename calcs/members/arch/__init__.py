"""A segmental arch and its abutments, by the three-hinge method."""

from calcs.members.arch.check import check_arch
from calcs.members.arch.inputs import Arch
from calcs.members.member import MemberType
from calcs.members.variation import Part, Variation
from calcs.working.units import KN_M

VARIATION = Variation(
    lambda arch: [Part("Ring", sizes=(("depth_mm",), ("width_mm",)))], KN_M, other_loads={"load_kn_m": "permanent"}
)
TYPE = MemberType(
    "arch", "Arch", "A segmental arch and its abutments, by the three-hinge method.", Arch, check_arch, VARIATION
)
