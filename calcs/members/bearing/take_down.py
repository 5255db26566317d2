"""A bearing's part in the take-down. It passes on its concentrated load alone: its wall has the rest."""

from collections.abc import Iterator, Sequence

from calcs.actions.action import actions_of
from calcs.members.bearing.inputs import Bearing
from calcs.members.bearing.load_inputs import BearingLoad
from calcs.takedown.carrier import Carrier, Pad, Room, within
from calcs.takedown.parcels import Entry, Kind
from calcs.takedown.passing import SPREAD
from calcs.working import Expr, Incomplete, Quantity, quantity
from calcs.working.plain_text import literal
from calcs.working.units import KN, MM


class BearingCarrier(Carrier[Bearing]):
    is_seat = True

    @property
    def length(self) -> Quantity:
        return self.member.given("bearing_length_mm")

    @property
    def footprint(self) -> float:
        """Its spread at mid-height of the wall, as in Figure 6.2, with no help from a padstone."""
        return self.member.bearing_length_mm + sum(map(within, self.reach))

    @property
    def reach(self) -> Room:
        bearing = self.member
        reach = SPREAD * bearing.given("height_mm") / 2
        beyond = bearing.wall_length_mm - bearing.end_distance_mm - bearing.bearing_length_mm
        return (reach, quantity("a_L", bearing.end_distance_mm, MM)), (reach, quantity("a_R", beyond, MM))

    @property
    def seat(self) -> tuple[float, float | None]:
        bearing = self.member
        x = bearing.end_distance_mm + (bearing.bearing_length_mm - bearing.wall_length_mm) / 2
        return bearing.eccentricity_mm or 0, x

    def entered(self) -> Iterator[Entry]:
        for action, load in zip(actions_of(self.member.loads), self.member.loads, strict=True):
            if not load.neighbour:
                N = quantity(action.symbol, load.vertical_kn, KN)
                yield Entry(Kind.of(load, "", load.vertical_kn), action.mark, literal(load.name), N)

    def weights(self) -> Iterator[tuple[int, Expr]]:
        return iter(())

    def loaded(self, pad: Pad, entries: Sequence[Entry]) -> Bearing:
        if not any(entry.N.base and not entry.is_beside for entry in (*entries, *self.entered())):
            raise Incomplete("No load acts on this bearing: enter one, or the member that it carries")
        if any(load.neighbour or load.line_kn_m for load in self.member.loads):
            pad.working.assume("The line loads and neighbours entered here go down in other members, not in this one.")
        rows = [
            pad.row(BearingLoad, entry, vertical_kn=KN.from_base(entry.N.base))
            if entry.spread is None
            else pad.row(
                BearingLoad,
                entry,
                is_local=entry.is_local,
                line_kn_m=entry.N.base / entry.spread,
                line_eccentricity_mm=entry.e,
            )
            for entry in entries
        ]
        return self.with_loads(BearingLoad, rows)
