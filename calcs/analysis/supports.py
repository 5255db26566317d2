"""How the edges of a rectangular panel are held."""

from dataclasses import dataclass, replace
from typing import Literal

Edge = Literal["top", "bottom", "left", "right"]
Pair = tuple[Edge, Edge]

ENDS: Pair = ("top", "bottom")
SIDES: Pair = ("left", "right")
EDGES = (*ENDS, *SIDES)
OPPOSITE: dict[Edge, Edge] = {"top": "bottom", "bottom": "top", "left": "right", "right": "left"}

FREE, SIMPLE, FIXED = None, 0.0, 1.0


@dataclass(frozen=True)
class Supports:
    """Each edge's fixity: None if it is free, else the share of the full moment that it takes."""

    top: float | None
    bottom: float | None
    left: float | None
    right: float | None

    def __getitem__(self, edge: Edge) -> float | None:
        fixity: float | None = getattr(self, edge)
        return fixity

    def held(self, edges: tuple[Edge, ...] = EDGES) -> tuple[Edge, ...]:
        return tuple(edge for edge in edges if self[edge] is not FREE)

    @property
    def is_two_way(self) -> bool:
        return bool(self.held(ENDS) and self.held(SIDES))

    def spans(self, pair: Pair) -> bool:
        """A strip between this pair of edges stands on its own: held at both, or a cantilever."""
        return len(self.held(pair)) == 2 or any(self[edge] for edge in pair)

    def only(self, pair: Pair) -> "Supports":
        return replace(self, **{edge: FREE for edge in EDGES if edge not in pair})

    def describe(self, edges: tuple[Edge, ...] = EDGES) -> str:
        names = {FREE: "free", SIMPLE: "simple", FIXED: "fixed"}
        return ", ".join(f"{edge} {names.get(self[edge], 'partly fixed')}" for edge in edges)
