"""A wall that bridges an opening, tied by bars or by a prefabricated lintel."""

from calcs.members.deep_beam.check import check_deep_beam
from calcs.members.deep_beam.inputs import DeepBeam
from calcs.members.member import MemberType
from calcs.members.variation import Part, Variation

VARIATION = Variation(lambda member: [Part("Beam")], for_the_sizes=(("lintel",),), for_the_masonry=(("lintel",),))
TYPE = MemberType(
    "deep_beam",
    "Deep beam or composite lintel",
    "A wall over an opening, tied by bars or by a prefabricated lintel.",
    DeepBeam,
    check_deep_beam,
    VARIATION,
)
