"""Where a load from above acts on the member that takes it: along it, and across it."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from calcs.takedown.carrier import Carrier
from calcs.takedown.inputs import Source
from calcs.takedown.parcels import Parcel
from calcs.working import Incomplete, Working, quantity
from calcs.working.plain_text import literal
from calcs.working.units import MM

NEARLY_ALL = 0.9
"""A wall on this share of a beam's span is taken as a line load."""
SAME_LENGTH = 0.99


@dataclass(frozen=True)
class Link:
    carrier: Carrier[Any]
    other: Carrier[Any]
    """The one that stands on it."""
    source: Source

    @property
    def name(self) -> str:
        return literal(self.source.member) + (f", {self.source.end} end" if self.source.end else "")

    @property
    def covers(self) -> float:
        """The share of the carrier's length that a wall stands on."""
        return self.source.share * self.other.length.base / self.carrier.length.base if self.other.is_wall else 0

    @property
    def is_short(self) -> bool:
        return self.covers < SAME_LENGTH

    @property
    def position(self) -> float | None:
        """Of its centre, if that is known."""
        if self.source.position_mm is not None:
            return self.source.position_mm
        if self.other.is_seat and abs(self.other.member.wall_length_mm - self.carrier.length.base) < 0.5:
            return self.other.seat[1]
        return None


class Place(NamedTuple):
    x: float | None = None
    """Of a point load on a beam."""
    spread: float | None = None
    M: float = 0
    """About mid-length, in kNm."""


def place(working: Working, link: Link, parcel: Parcel) -> Place:
    carrier, other, share = link.carrier, link.other, link.source.share
    if not (carrier.is_wall or carrier.is_beam):
        return Place()
    if link.position is None and carrier.needs_positions and link.is_short:
        raise Incomplete(f"The load from {link.name} covers only part of this member. Give its position_mm")
    x, l = link.position or 0, carrier.length.base
    spread = share * parcel.length * (other.gathering if carrier.repeats_openings_of(other) else 1)
    M = share * (parcel.M + parcel.N * x / 1000)
    if carrier.is_beam:
        e = x + (1000 * parcel.M / parcel.N if parcel.N else 0)
        if abs(e) > l / 2 or (parcel.M and not parcel.N):
            raise Incomplete(f"The load from {link.name} is so far off its centre that it misses the span. Enter it")
        overhangs = x and abs(x) + link.covers * l / 2 > l / 2 + 0.5
        if link.covers < NEARLY_ALL or overhangs:
            return Place(x=e)
        if (for_shear := l**2 / (l + 2 * abs(e))) < min(spread, l - 0.5):
            spread = for_shear
            working.note(
                "A line load whose centre is $x$ from mid-span is taken over no more than $l_ef$² / ($l_ef$ + 2$x$), "
                "so that the shear at each end is at least the greater reaction."
            )
    return Place(None, spread if spread < l - 0.5 else None, M)


def bearing_spread(working: Working, link: Link) -> float | None:
    """None where no opening cuts short its spread at mid-height."""
    bearing = link.other
    room = link.carrier.room_for(bearing, link.position, to_lintels=True)
    left, right = map(min, room, bearing.reach)
    if (left, right) == bearing.reach:
        return None
    if link.position is None:
        working.note(f"{link.name} has no position, so it is taken to stand over the opening with the highest head.")
    title = f"Spread of {link.name} at 60°, which stops beside the openings or at their heads"
    spread = quantity("s_L", left, MM) + bearing.length + quantity("s_R", right, MM)
    return working.step("l_s", title, "6.1.3(2)", MM, spread).base


def eccentricity(working: Working, link: Link, leaf: int) -> float:
    carrier, other, source = link.carrier, link.other, link.source
    e: float = other.seat[0] if source.eccentricity_mm is None else source.eccentricity_mm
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
