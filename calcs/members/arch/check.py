"""An arch's checks, in the order of its sheet."""

from functools import partial

from calcs.calculation import Calculation
from calcs.context import Context
from calcs.en1996.detailing import check_masonry_detailing
from calcs.en1996.masonry import Masonry
from calcs.members.arch import abutment
from calcs.members.arch.inputs import METHOD, Arch
from calcs.members.arch.loading import cases, centre_line
from calcs.members.arch.ring import Ring
from calcs.results import MemberResult
from calcs.working import Status, Verdict, Working

ASSUMPTIONS = (
    "This arch lies outside EN 1996-1-1, which has no rules for one. The three-hinge method of Camilleri's course is "
    "used with the standard's strengths, and with hinges on the centre line at the crown and the springings.",
    "The abutments do not spread or settle. Their foundations, and their own checks as walls under the greatest "
    "vertical load, are the engineer's.",
)


def check_arch(arch: Arch, context: Context) -> MemberResult:
    calculation = Calculation(context)
    geometry, check_each = calculation.section("Method and geometry"), calculation.check_each
    for assumption in ASSUMPTIONS:
        geometry.assume(assumption, METHOD)
    masonry = Masonry(calculation, context.materials[arch.material], arch.given("width_mm"))
    ring = Ring(arch, masonry, geometry, *centre_line(geometry, arch))
    loading = cases(calculation, arch, ring.length)
    calculation.check("proportions", "Limits of the method", METHOD, partial(_proportions, arch))
    check_each("thrust_line", "Line of thrust within the ring", METHOD, loading, ring.thrust_line)
    check_each("compression", "Local compression in the ring", METHOD, loading, ring.compression)
    check_each("ring_axial", "Axial load on the ring", "6.1.2", loading, ring.axial)
    check_each("ring_buckling", "Buckling under the eccentric thrust", "6.1.2.2", loading, ring.buckling)
    check_each("ring_shear", "Sliding in the ring", "6.2", loading, ring.shear)
    sides = [abutment.Side(case, is_left) for case in loading for is_left in (True, False)]
    check_each(
        "abutment_shear", "Shear of the abutment at the springing", "6.2", sides, partial(abutment.shear, ring, False)
    )
    if arch.abutment.height_mm:
        check_each("abutment_base", "Shear at the abutment's base", "6.2", sides, partial(abutment.shear, ring, True))
        check_each(
            "abutment_overturning", "Overturning of the abutment", "6.1.2", sides, partial(abutment.overturning, ring)
        )
    check_masonry_detailing(calculation, masonry)
    return calculation.result(arch.ref, arch.type)


def _proportions(arch: Arch, working: Working) -> Verdict:
    l, r, d = map(arch.given, ("span_mm", "rise_mm", "depth_mm"))
    working.note("Deflection is neglected, so the limits of a wall that arches are kept.", "6.3.2(6)")
    working.require("6.3.2(6)", l / d <= 20, "the span is at most 20 times the ring's depth")
    working.require("6.3.2(5)", r >= 0.9 * l / 20, "the arch is no flatter than one in a wall at that limit")
    working.require(
        "this method", r <= l / 4, "the rise is at most a quarter of the span, for the ring's weight to count as even"
    )
    return Verdict(Status.PASS, None, "Every limit is met")
