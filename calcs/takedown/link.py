"""How one member stands on another."""

from dataclasses import dataclass
from typing import Any

from calcs.takedown.carrier import Carrier
from calcs.takedown.inputs import Source
from calcs.working.plain_text import literal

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
    def overhangs(self) -> tuple[float, float]:
        """Of a wall, past the carrier's left end and past its right."""
        each, x = (self.covers - 1) * self.carrier.length.base / 2, self.position or 0
        left, right = (size if self.other.is_wall and size > 0.5 else 0 for size in (each - x, each + x))
        return left, right

    @property
    def slack(self) -> float:
        """How far off the carrier's centre it could stand, if nobody has said where it does."""
        if not (self.carrier.is_wall and self.is_short and self.position is None):
            return 0
        length = self.contact if self.other.is_wall else 0 if self.other.is_beam else self.other.length.base
        return max(self.carrier.length.base - length, 0) / 2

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
