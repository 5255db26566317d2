"""A panel as the solver sees it, and what the solver finds. Metres and kilonewtons, from the lower left corner."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from calcs.analysis.supports import Supports

Point = tuple[float, float]
Spans = Literal["horizontal", "vertical", "all_sides", "none"]


@dataclass(frozen=True)
class Hole:
    left: float
    bottom: float
    right: float
    top: float
    spans: Spans = "horizontal"
    """Which of its sides take the pressure on it."""


@dataclass(frozen=True)
class Post:
    """A support from the bottom to the top."""

    x: float
    continuous: bool = False
    """The masonry runs past it unbroken."""


@dataclass(frozen=True)
class Strength:
    """Moments of resistance per metre, constant in each cell of a grid. A hole is a cell with none."""

    xs: tuple[float, ...]
    ys: tuple[float, ...]
    m_1: tuple[tuple[float, ...], ...]
    """Of a horizontal line, by column and then by row."""
    m_2: tuple[tuple[float, ...], ...]
    """Of a vertical line."""
    m_1_bottom: tuple[float, ...] | None = None
    """Along a fixed bottom, by column, where it differs from that of the cells above."""


@dataclass(frozen=True)
class Loading:
    pressure: float
    """At the bottom."""
    gradient: float = 0
    """Its change with each metre of height."""
    lines: tuple[tuple[float, float], ...] = ()
    """Horizontal line loads along the whole panel: the height and the size of each."""


@dataclass(frozen=True)
class Problem:
    top: tuple[Point, ...]
    """The top edge from left to right: two points, or three for a gable."""
    supports: Supports
    strength: Strength
    loading: Loading
    holes: tuple[Hole, ...] = ()
    posts: tuple[Post, ...] = ()
    spacing: float = 0.2
    """The greatest between nodes."""

    @property
    def length(self) -> float:
        return self.top[-1][0]

    @property
    def height(self) -> float:
        return max(y for _, y in self.top)


@dataclass(frozen=True)
class YieldLine:
    start: Point
    end: Point
    rotation: float
    """In radians for a greatest deflection of one metre. Positive is sagging: it opens away from the load."""
    length: float
    """Through masonry, without what lies in a hole."""
    work: float


@dataclass(frozen=True)
class Mechanism:
    """The collapse mechanism, scaled to a greatest deflection of one metre."""

    lines: tuple[YieldLine, ...]
    """Those that do work, the greatest first."""
    swept_volume: float
    """Under the masonry."""
    pressure_work: float
    hole_work: float
    """Of the pressure on the holes, at their sides."""
    line_work: float
    nodes: int
    candidates: int

    @property
    def internal_work(self) -> float:
        return sum(line.work for line in self.lines)

    @property
    def external_work(self) -> float:
        return self.pressure_work + self.hole_work + self.line_work

    @property
    def load_factor(self) -> float:
        return self.internal_work / self.external_work


@dataclass(frozen=True)
class Collapse:
    """What the sheet draws."""

    problem: Problem
    mechanism: Mechanism
    numbered: int
    """So many of the lines are in the printed table."""


class Unsolved(Exception):
    """There is no result, and the message says why."""


Solver = Callable[[Problem], Mechanism]
