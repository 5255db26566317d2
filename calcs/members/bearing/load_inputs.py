"""The loads that an engineer enters for a bearing, and the bearings beside it."""

from collections.abc import Iterator

from calcs.actions.loads import DesignCase, Load
from calcs.context import Context
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import integer, measure, offset
from calcs.inputs.model import Input, rule
from calcs.working.units import KN, KN_M, MM, NONE

MOST_NEIGHBOURS = 8
ACROSS = "From the wall's centre line; positive towards the inner face."
LINE = "Other load on the wall, spread along it. Leave out the wall's own weight."


def _idle_eccentricity(line_kn_m: float, line_eccentricity_mm: float) -> Iterator[Fault]:
    if line_eccentricity_mm and not line_kn_m:
        yield fault("line_eccentricity_mm", "applies only to a line load. A bearing has its own eccentricity_mm.")


class BearingLoad(Load):
    vertical_kn: float = measure(
        "Concentrated load", KN, -5000, 20000, default=0, symbol="F", help="Downwards; uplift is negative."
    )
    neighbour: int | None = integer(
        "On neighbour",
        1,
        MOST_NEIGHBOURS,
        default=None,
        help="The number of the neighbour that takes the concentrated load. Empty for this bearing.",
    )
    line_kn_m: float = measure("Line load", KN_M, -2000, 20000, default=0, symbol="q", clause="6.1.3(5)", help=LINE)
    line_eccentricity_mm: float = offset("Its eccentricity", 2000, symbol="e_q", help=ACROSS)

    @rule
    def _nothing_is_idle(self, context: Context) -> Iterator[Fault]:
        yield from _idle_eccentricity(self.line_kn_m, self.line_eccentricity_mm)
        if self.neighbour and not self.vertical_kn:
            yield fault("neighbour", "applies only to a concentrated load. Enter vertical_kn, or remove it.")


class BearingCase(DesignCase):
    n_kn: float = measure("Load on the bearing", KN, -5000, 30000, symbol="F_Ed", help="Downwards.")
    line_kn_m: float = measure("Line load", KN_M, -2000, 30000, default=0, symbol="q_Ed", clause="6.1.3(5)", help=LINE)
    line_eccentricity_mm: float = offset("Its eccentricity", 2000, symbol="e_q", help=ACROSS)
    weight_factor: float | None = measure(
        "Factor on the wall's weight",
        NONE,
        0,
        2,
        default=None,
        symbol="gamma_sw",
        help="If empty, the annex's factors are tried, unfavourable and favourable.",
    )

    @rule
    def _nothing_is_idle(self, context: Context) -> Iterator[Fault]:
        yield from _idle_eccentricity(self.line_kn_m, self.line_eccentricity_mm)


class Neighbour(Input):
    end_distance_mm: float = measure(
        "From the left end", MM, 0, 100000, symbol="a_n", help="To the left edge of its bearing."
    )
    bearing_length_mm: float = measure("Bearing length", MM, 20, 5000, symbol="l_n", help="Along the wall.")
    eccentricity_mm: float = offset("Eccentricity", 1500, symbol="e_n", help=ACROSS)
    n_kn: float | None = measure(
        "Design load", KN, -5000, 30000, default=None, symbol="F_Ed_n", help="Only with design loads: its greatest."
    )
