"""Where a load from above acts on the member that takes it: along it, and across it."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from calcs.takedown import peaks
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
    def is_long(self) -> bool:
        return self.covers * SAME_LENGTH > 1

    @property
    def contact(self) -> float:
        """The length on which a wall stands."""
        return min(self.covers, 1) * self.carrier.length.base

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
    widens: bool = True


def place(working: Working, link: Link, parcel: Parcel, tag: str) -> Place:
    carrier, other, share = link.carrier, link.other, link.source.share
    if not (carrier.is_wall or carrier.is_beam):
        return Place()
    _require_a_place(link, parcel)
    x, l = link.position or 0, carrier.length.base
    spread = share * (parcel.ungathered if parcel.ungathered and carrier.repeats_openings_of(other) else parcel.length)
    is_linear = parcel.is_off_centre and not carrier.braces and (other.braces or (carrier.is_wall and link.is_long))
    if is_linear:
        spread = min(spread, peaks.of_linear_stress(working, link.name, tag, parcel, link.contact, share))
    if (b_min := carrier.least_carried) and other.is_wall and parcel.patch and parcel.widens:
        spread = peaks.over_piers(working, link.name, tag, parcel, other.length, b_min, spread)
    own_M = 0 if carrier.is_beam and link.is_shared_by_piers else parcel.M
    M = share * (own_M + parcel.N * x / 1000)
    if carrier.is_beam:
        e = x + (1000 * own_M / parcel.N if parcel.N else 0)
        if abs(e) > l / 2 or (own_M and not parcel.N):
            raise Incomplete(f"The load from {link.name} is so far off its centre that it misses the span. Enter it")
        if link.covers < NEARLY_ALL:
            return Place(x=e)
        spread = peaks.on_a_span(working, link.name, tag, carrier.length, e, spread)
    return Place(None, spread if spread < l - 0.5 else None, M, not is_linear)


def _require_a_place(link: Link, parcel: Parcel) -> None:
    carrier, other, x, half = link.carrier, link.other, link.position, link.carrier.length.base / 2
    if x is None and carrier.needs_positions and link.is_short:
        raise Incomplete(f"The load from {link.name} covers only part of this member. Give its position_mm")
    if parcel.unplaced and link.is_long:
        raise Incomplete(f"{link.name} is longer than this wall, so {parcel.unplaced} needs its position_mm up there")
    if x and carrier.is_beam and abs(x) + link.covers * half > half + 0.5:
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
