"""Where a load from above acts on the member that takes it: along it, and across it."""

from typing import NamedTuple

from calcs.takedown.carrier import within
from calcs.takedown.link import SAME_LENGTH, Link
from calcs.takedown.parcels import Parcel
from calcs.takedown.peaks import Peak
from calcs.working import Incomplete, Working, minimum
from calcs.working.plain_text import literal
from calcs.working.units import MM

NEARLY_ALL = 0.9
"""A wall on this share of a beam's span is taken as a line load."""
ROOM = (
    "A bearing's spread at 60° stops at the wall's ends, $a_L$ and $a_R$ from its edges. It also stops beside an "
    "opening, $a_o$ away, or at the opening's head if that gives more."
)


class Place(NamedTuple):
    x: float | None = None
    """Of a point load on a beam."""
    spread: float | None = None
    M: float = 0
    """About mid-length, in kNm."""
    widens: bool = True
    least: float | None = None
    relief: float = 0


def place(working: Working, link: Link, parcel: Parcel, tag: str) -> Place:
    carrier = link.carrier
    if not (carrier.is_wall or carrier.is_beam):
        return Place()
    _require_a_place(working, link)
    x, l = link.position or 0, carrier.length.base
    own_M = 0 if carrier.is_beam and link.is_shared_by_piers else parcel.M
    e = x + (1000 * own_M / parcel.N if parcel.N else 0)
    if carrier.is_beam and (abs(e) > l / 2 or (own_M and not parcel.N)):
        raise Incomplete(f"The load from {link.name} is so far off its centre that it misses the span. Enter it")
    if carrier.is_beam and link.covers < NEARLY_ALL:
        return Place(x=e)
    peak = Peak(working, link, parcel, tag)
    if link.other.is_wall:
        peak.under_a_wall()
    if carrier.is_beam:
        peak.on_a_span(e)
    M = link.source.share * (own_M + parcel.N * x / 1000)
    if peak.length >= l - 0.5 and peak.least is None:
        return Place(M=M, widens=peak.widens)
    return Place(None, min(peak.length, l), M, peak.widens, peak.least, peak.relief)


def _require_a_place(working: Working, link: Link) -> None:
    carrier, other, x, half = link.carrier, link.other, link.position, link.carrier.length.base / 2
    if x is None and carrier.needs_positions and link.is_short:
        raise Incomplete(f"The load from {link.name} covers only part of this member. Give its position_mm")
    if carrier.is_wall and link.is_shared_by_piers and link.covers * SAME_LENGTH > 1:
        raise Incomplete(
            f"The share of {link.name} is longer than this wall, so a pier may stand past its end. "
            f"Make {link.name} one wall for each member under it"
        )
    if x is None and any(link.overhangs):
        working.assume(f"{link.name} is longer than this member, and overhangs each end alike.")
    if x and carrier.is_beam and any(link.overhangs):
        raise Incomplete(
            f"{link.name} runs past one end of the span. "
            "Link only the share of it that stands on the span, with the position_mm of that part"
        )
    if x is not None and other.is_seat:
        centre_of_its_wall = x - (other.seat[1] or 0)
        if abs(centre_of_its_wall) + other.member.wall_length_mm / 2 > half + 0.5:
            raise Incomplete(
                f"At this position_mm, the wall that {link.name} describes runs past an end of this one. "
                "Correct the position, or the bearing's end_distance_mm and wall_length_mm"
            )


def bearing_spread(working: Working, link: Link) -> float | None:
    """None where no opening cuts short its spread at mid-height."""
    bearing = link.other
    room = link.carrier.room_for(bearing, link.position, to_lintels=True)
    if all(within(more) >= within(own) for own, more in zip(bearing.reach, room, strict=True)):
        return None
    if link.position is None:
        working.note(f"{link.name} has no position, so it is taken to stand over the opening with the highest head.")
    working.note(ROOM)
    left, right = (
        working.step(symbol, f"Spread of {link.name} to the {side}", "6.1.3(2)", MM, minimum(*own, *more))
        for symbol, side, own, more in zip(("s_L", "s_R"), ("left", "right"), bearing.reach, room, strict=True)
    )
    return working.step("l_s", f"Length that {link.name} loads", "6.1.3(2)", MM, left + bearing.length + right).base


def eccentricity(working: Working, link: Link, leaf: int) -> float:
    carrier, other, source = link.carrier, link.other, link.source
    e: float = other.seat[0] if source.eccentricity_mm is None else source.eccentricity_mm
    if other.is_seat and e != other.seat[0]:
        raise Incomplete(
            f"The link to {link.name} has another eccentricity_mm than the bearing. Give it on the bearing alone"
        )
    if len(other.leaves) == 1 or len(carrier.leaves) == 2:
        return e
    leaves = f"The two leaves of {literal(source.member)}"
    if carrier.is_beam:
        working.assume("The beam is held against twisting: torsion from the two leaves above is not checked.")
        return e
    if carrier.is_seat:
        raise Incomplete(f"{leaves} load it off its centre. Enter their loads, and the bearing's eccentricity_mm")
    if sum(other.leaves) > carrier.thickness:
        raise Incomplete(f"{leaves} do not fit on this {'wall' if carrier.is_wall else 'column'}")
    faces = "this wall's faces" if carrier.is_wall else "the column's faces, and lie side by side across $t$"
    working.assume(f"The two leaves of the wall above stand flush with {faces}.")
    return e + (carrier.thickness - other.leaves[leaf - 1]) / 2 * (1 if leaf == 1 else -1)
