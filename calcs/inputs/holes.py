"""What an engineer enters of a unit's holes, to have its group checked."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal

from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import choice, measure
from calcs.inputs.model import Input, rule
from calcs.working.units import MM, PERCENT

if TYPE_CHECKING:
    from calcs.context import Context


class UnitHoles(Input):
    volume_percent: float = measure(
        "Volume of all holes", PERCENT, 0, 90, symbol="v_h", clause="Table 3.1", help="Of the unit's gross volume."
    )
    direction: Literal["vertical", "horizontal"] = choice(
        "Direction of the holes", default="vertical", clause="Table 3.1", help="As the unit is laid."
    )
    largest_percent: float | None = measure(
        "Volume of the largest hole",
        PERCENT,
        0,
        90,
        default=None,
        symbol="v_1",
        clause="Table 3.1",
        help="Other than the gripholes entered below.",
    )
    gripholes_percent: float | None = measure(
        "Volume of all gripholes",
        PERCENT,
        0,
        90,
        default=None,
        symbol="v_g",
        clause="Table 3.1",
        help="As a share of the unit's gross volume.",
    )
    web_mm: float | None = measure(
        "Thickness of the webs",
        MM,
        1,
        300,
        default=None,
        symbol="t_web",
        clause="Table 3.1",
        help="In concrete units with conical or cellular holes, the mean.",
    )
    shell_mm: float | None = measure(
        "Thickness of the shells",
        MM,
        1,
        300,
        default=None,
        symbol="t_shell",
        clause="Table 3.1",
        help="The material between a hole and the unit's face.",
    )
    combined_percent: float | None = measure(
        "Combined thickness of webs and shells",
        PERCENT,
        1,
        100,
        default=None,
        symbol="c_t",
        clause="Table 3.1",
        help="As a share of the unit's overall width.",
    )

    @rule
    def _parts_fit_the_whole(self, context: Context) -> Iterator[Fault]:
        for name in ("largest_percent", "gripholes_percent"):
            if (getattr(self, name) or 0) > self.volume_percent:
                yield fault(name, f"must be at most the volume of all holes, {self.volume_percent:g} %.")
