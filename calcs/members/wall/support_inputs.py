"""How a wall is held, and what interrupts it."""

from collections.abc import Iterator
from typing import Any, Literal

from calcs.analysis.supports import EDGES, FIXED, FREE, SIMPLE, Edge, Supports
from calcs.context import Context
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import choice, measure
from calcs.inputs.model import Input, rule
from calcs.working.units import KN_M, MM, NONE

Held = Literal["free", "simple", "fixed", "partial"]


def _edge(edge: Edge, default: Held) -> Any:
    labels = {"simple": "Simply supported", "fixed": "Fixed or continuous", "partial": "Partly fixed"}
    return choice(f"{edge.capitalize()} edge", labels, default=default, clause="5.5.5", help="Against lateral load.")


def _fixity(edge: Edge) -> Any:
    return measure(
        f"Fixity of the {edge} edge",
        NONE,
        0.01,
        0.99,
        default=None,
        symbol=f"i_{edge}",
        when={edge: ("partial",)},
        clause="5.5.5(5)",
        help="The share of the wall's moment of resistance that the support can take.",
    )


class Edges(Input):
    top: Held = _edge("top", "simple")
    top_fixity: float | None = _fixity("top")
    bottom: Held = _edge("bottom", "simple")
    bottom_fixity: float | None = _fixity("bottom")
    left: Held = _edge("left", "free")
    left_fixity: float | None = _fixity("left")
    right: Held = _edge("right", "free")
    right_fixity: float | None = _fixity("right")

    @property
    def supports(self) -> Supports:
        whole = {"free": FREE, "simple": SIMPLE, "fixed": FIXED}
        return Supports(*(whole.get(getattr(self, edge), getattr(self, f"{edge}_fixity")) for edge in EDGES))

    @rule
    def _a_partial_edge_has_its_fixity(self, context: Context) -> Iterator[Fault]:
        for edge in EDGES:
            if getattr(self, edge) == "partial" and getattr(self, f"{edge}_fixity") is None:
                yield fault(f"{edge}_fixity", "is required for a partly fixed edge: a number from 0.01 to 0.99.")


class Arching(Input):
    direction: Literal["vertical", "horizontal"] = choice(
        "The arch spans", clause="6.3.2", help="The first leaf must be built solidly against both supports."
    )
    support_resistance_kn_m: float | None = measure(
        "Resistance of the supports",
        KN_M,
        0.1,
        10000,
        default=None,
        symbol="H_Rd",
        clause="6.3.2(1)",
        help="The design thrust that the weaker support takes without giving way.",
    )


class StiffeningWalls(Input):
    thickness_mm: float = measure(
        "Thickness", MM, 40, 2000, symbol="t_sw", clause="5.5.1.2(4)", help="Of the thinner stiffening wall."
    )
    length_mm: float = measure(
        "Length",
        MM,
        100,
        100000,
        symbol="l_sw",
        clause="5.5.1.2(4)",
        help="Of the shorter stiffening wall. With openings, the solid length between them.",
    )
    beyond_openings_mm: float | None = measure(
        "Length beyond openings",
        MM,
        0,
        100000,
        default=None,
        symbol="l_beyond",
        clause="5.5.1.2(5)",
        help="The least by which a stiffening wall runs on past an opening in it. Empty if it has none.",
    )
