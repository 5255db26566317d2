"""A panel's face, and the marks that its elevation and its mechanism share."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from calcs.analysis.supports import EDGES, FIXED, FREE, SIMPLE, Edge, Supports
from reports.drawings.kit import Canvas, Point, Rect, Sample, View, support
from reports.drawings.kit.canvas import THIN
from reports.drawings.kit.segments import Segment

EDGE_NAMES = {FREE: "Free", SIMPLE: "Simple", FIXED: "Fixed"}
_PARTLY = "Partly fixed"
_POST = 1.2
_STEEL = "#777"


@dataclass(frozen=True)
class Outline:
    view: View
    top: Sequence[Point]
    """From left to right, in the member's sizes."""

    @property
    def corners(self) -> list[Point]:
        """Clockwise on the paper, from the top left."""
        return [self.view.point(*corner) for corner in (*self.top, (self.top[-1][0], 0), (0, 0))]

    @property
    def sides(self) -> list[tuple[Edge, Point, Point]]:
        """A triangular gable has no left or right."""
        corners = self.corners
        tops: list[Edge] = ["top"] * (len(self.top) - 1)
        ends = pairwise([*corners, corners[0]])
        edges: list[Edge] = [*tops, "right", "bottom", "left"]
        return [(edge, a, b) for edge, (a, b) in zip(edges, ends, strict=True) if math.dist(a, b) > 1e-6]

    def post(self, x: float) -> Rect:
        (x_0, y_0), (x_1, y_1) = self.top[:2] if x <= self.top[1][0] else self.top[-2:]
        line = self.view.rect(x, 0, 0, y_0 + (y_1 - y_0) * (x - x_0) / (x_1 - x_0))
        return Rect(line.left - _POST / 2, line.top, _POST, line.height)

    def across(self, y: float) -> Segment:
        """From side to side of the panel, at one level."""
        xs = [x for x, height in self.top if height >= y]
        for (x_0, y_0), (x_1, y_1) in pairwise(self.top):
            if min(y_0, y_1) < y < max(y_0, y_1):
                xs.append(x_0 + (x_1 - x_0) * (y - y_0) / (y_1 - y_0))
        return self.view.point(min(xs), y), self.view.point(max(xs), y)

    def draw_supports(self, canvas: Canvas, supports: Supports) -> None:
        for edge, start, end in self.sides:
            _draw_edge(canvas, start, end, EDGE_NAMES.get(supports[edge], _PARTLY))

    def support_samples(self, supports: Supports) -> dict[str, Sample]:
        there = {edge for edge, _, _ in self.sides}
        used = {EDGE_NAMES.get(supports[edge], _PARTLY) for edge in EDGES if edge in there}
        return {name: partial(_edge_sample, name) for name in (*EDGE_NAMES.values(), _PARTLY) if name in used}


def draw_post(canvas: Canvas, post: Rect) -> None:
    canvas.rect(post, fill=_STEEL, weight=THIN)


def post_sample(canvas: Canvas, start: Point, end: Point) -> None:
    draw_post(canvas, Rect(start[0], start[1] - _POST / 2, end[0] - start[0], _POST))


def _edge_sample(name: str, canvas: Canvas, start: Point, end: Point) -> None:
    _draw_edge(canvas, (start[0], start[1] + 0.6), (end[0], end[1] + 0.6), name)


def _draw_edge(canvas: Canvas, start: Point, end: Point, name: str) -> None:
    support(canvas, start, end, "free" if name == "Free" else "fixed" if name == "Fixed" else "simple")
    if name == _PARTLY:
        # Annex E has no mark for it: the simple support's hatching, closed by a broken line.
        dx, dy = (1.5 * (far - near) / math.dist(start, end) for near, far in zip(start, end, strict=True))
        canvas.line(*((x + dy, y - dx) for x, y in (start, end)), weight=0.25, dashes="1 0.5")
