"""Where a load from above acts on the member that takes it: along it, and across it."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from calcs.takedown.carrier import Carrier, within
from calcs.takedown.inputs import Source
from calcs.takedown.parcels import Parcel
from calcs.working import Incomplete, Working, minimum
from calcs.working.plain_text import literal
from calcs.working.units import MM

NEARLY_ALL = 0.9
"""A wall on this share of a beam's span is taken as a line load."""
SAME_LENGTH = 0.99
ROOM = (
    "A bearing's spread at 60° stops at the wall's ends, $a_L$ and $a_R$ from its edges. It also stops beside an "
    "opening, $a_o$ away, or at the opening's head if that gives more."
)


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
    def is_shared_by_piers(self) -> bool:
        """The engineer's share then says how the openings divide its load."""
        return self.source.share < 1 and self.other.has_openings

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
    spread = share * (parcel.ungathered if parcel.ungathered and carrier.repeats_openings_of(other) else parcel.length)
    if other.braces and not carrier.braces and parcel.is_off_centre:
        spread = _under_a_shear_wall(working, link, parcel, spread)
    own_M = 0 if carrier.is_beam and link.is_shared_by_piers else parcel.M
    M = share * (own_M + parcel.N * x / 1000)
    if carrier.is_beam:
        e = x + (1000 * own_M / parcel.N if parcel.N else 0)
        if abs(e) > l / 2 or (own_M and not parcel.N):
            raise Incomplete(f"The load from {link.name} is so far off its centre that it misses the span. Enter it")
        if x and abs(x) + link.covers * l / 2 > l / 2 + 0.5:
            raise Incomplete(
                f"{link.name} runs past one end of the span. "
                "Link only the share of it that stands on the span, with the position_mm of that part"
            )
        if link.covers < NEARLY_ALL:
            return Place(x=e)
        if (for_shear := l**2 / (l + 2 * abs(e))) < min(spread, l - 0.5):
            spread = for_shear
            working.note(
                "A line load whose centre is $x$ from mid-span is taken over no more than $l_ef$² / ($l_ef$ + 2$x$), "
                "so that the shear at each end is at least the greater reaction."
            )
    return Place(None, spread if spread < l - 0.5 else None, M)


def _under_a_shear_wall(working: Working, link: Link, parcel: Parcel, spread: float) -> float:
    """Its check takes the stress at its base as linear, so a load off its centre has a peak that no patch shows."""
    working.note(
        "A load whose centre is $x$ from that of the shear wall above is taken over no more than $l$² / ($l$ + 6$x$), "
        "which gives the peak of a linear stress."
    )
    l, x = link.other.length.base, abs(1000 * parcel.M / parcel.N)
    return min(spread, link.source.share * l**2 / (l + 6 * x))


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
