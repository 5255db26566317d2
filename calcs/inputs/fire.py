"""What an engineer enters to have a wall checked for fire."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal

from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import choice, integer
from calcs.inputs.model import Input, rule

if TYPE_CHECKING:
    from calcs.context import Context

FIRE_PERIODS = (30, 60, 90, 120, 180, 240)


class Fire(Input):
    resistance_min: int = integer(
        "Fire resistance required",
        FIRE_PERIODS[0],
        FIRE_PERIODS[-1],
        {minutes: f"{minutes} minutes" for minutes in FIRE_PERIODS},
        clause="EN 1996-1-2",
        help="REI for a load-bearing wall, otherwise EI. Only separating walls of manufactured stone are covered.",
    )
    finish: Literal["none", "skim", "both_faces"] = choice(
        "Plaster or render",
        {"skim": "At least 1 mm on one face", "both_faces": "At least 10 mm on both faces"},
        default="none",
        clause="EN 1996-1-2 4.2(1)",
        help="A 10 mm finish counts only if it is of a kind that the clause accepts.",
    )

    @rule
    def _period_is_tabulated(self, context: Context) -> Iterator[Fault]:
        if self.resistance_min not in FIRE_PERIODS:
            periods = ", ".join(map(str, FIRE_PERIODS))
            yield fault("resistance_min", f"must be one of {periods}, not {self.resistance_min}.")
