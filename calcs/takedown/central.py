"""What shear walls and confined walls share in the take-down: each is checked for forces on its whole length."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import ClassVar

from calcs.actions.action import actions_of
from calcs.actions.loads import AnyLoad
from calcs.takedown.carrier import Carrier, Own, Pad
from calcs.takedown.parcels import ZERO, Entry, in_plane_entries
from calcs.takedown.spreading import eccentricity, sway_rows
from calcs.working import Quantity
from calcs.working.units import KN, KNM


class CentralCarrier(Carrier[Own]):
    is_wall = braces = needs_positions = True
    row: ClassVar[type[AnyLoad]]

    @property
    def length(self) -> Quantity:
        return self.member.given("length_mm")

    def entered(self) -> Iterator[Entry]:
        loads = self.member.loads  # type: ignore[attr-defined]
        wind_reverses = getattr(self.member, "wind_reverses", True)
        for action, load in zip(actions_of(loads), loads, strict=True):
            N, H, M = (load.given(name, f"_{action.tag}") for name in ("vertical_kn", "horizontal_kn", "moment_knm"))
            N_x = N * load.given("position_mm", f"_{action.tag}") if hasattr(load, "position_mm") else ZERO
            yield from in_plane_entries(self.member.ref, action, load, N, N_x, H, M, wind_reverses=wind_reverses)

    def loaded(self, pad: Pad, entries: Sequence[Entry]) -> Own:
        entered = list(self.entered())
        rows = [
            pad.row(
                self.row,
                replace(entry, e=0),
                vertical_kn=KN.from_base(entry.N.base),
                horizontal_kn=KN.from_base(entry.H.base),
                moment_knm=KNM.from_base(entry.M.base),
            )
            for entry in entries
        ]
        rows += sway_rows(pad, self.row, "horizontal_kn", "moment_knm")
        e = eccentricity(pad, entries, entered, self.member.given("eccentricity_mm"))
        return self.with_loads(self.row, rows, eccentricity_mm=e)
