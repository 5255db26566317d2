"""Straight lines, and what is left of them round rectangles."""

import math
from collections.abc import Iterable

from reports.drawings.kit.geometry import Point, Rect

Segment = tuple[Point, Point]
_TOUCH = 1e-6


def along(segment: Segment, share: float) -> Point:
    (x_0, y_0), (x_1, y_1) = segment
    return x_0 + share * (x_1 - x_0), y_0 + share * (y_1 - y_0)


def distance(point: Point, segment: Segment) -> float:
    (x_0, y_0), (x_1, y_1) = segment
    share = ((point[0] - x_0) * (x_1 - x_0) + (point[1] - y_0) * (y_1 - y_0)) / math.dist(*segment) ** 2
    return math.dist(point, along(segment, min(max(share, 0), 1)))


def outside(segment: Segment, holes: Iterable[Rect]) -> list[Segment]:
    """Its pieces that lie neither in a hole nor along the side of one."""
    pieces, reached = [], 0.0
    for enters, leaves in [*sorted(filter(None, (_within(segment, hole) for hole in holes))), (1, 1)]:
        if enters - reached > 1e-4:
            pieces.append((along(segment, reached), along(segment, enters)))
        reached = max(reached, leaves)
    return pieces


def _within(segment: Segment, hole: Rect) -> tuple[float, float] | None:
    enters, leaves = 0.0, 1.0
    for start, end, low, high in zip(*segment, (hole.left, hole.top), (hole.right, hole.bottom), strict=True):
        if abs(end - start) > _TOUCH:
            first, last = sorted((side - start) / (end - start) for side in (low, high))
            enters, leaves = max(enters, first), min(leaves, last)
        elif not low - _TOUCH <= start <= high + _TOUCH:
            return None
    return (enters, leaves) if leaves - enters > _TOUCH else None
