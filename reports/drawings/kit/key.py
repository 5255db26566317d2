"""The key to a drawing's marks."""

from collections.abc import Callable, Mapping

from reports.drawings.kit.canvas import Canvas
from reports.drawings.kit.geometry import Point
from reports.drawings.kit.labels import label, label_width

Sample = Callable[[Canvas, Point, Point], None]
"""Draws a mark between two points."""

_SAMPLE, _GAP, _ROW, _SIZE = 6, 3, 3.6, 2.1


def key(canvas: Canvas, centre: Point, width: float, samples: Mapping[str, Sample]) -> float:
    """By name, in as many rows as they need. Returns the y at which it ends."""
    rows: list[dict[str, float]] = []
    for name in samples:
        room = _SAMPLE + 1 + label_width(name, _SIZE) + _GAP
        if not rows or sum(rows[-1].values()) + room - _GAP > width:
            rows.append({})
        rows[-1][name] = room
    y = centre[1]
    for row in rows:
        x = centre[0] - (sum(row.values()) - _GAP) / 2
        for name, room in row.items():
            samples[name](canvas, (x, y + 2), (x + _SAMPLE, y + 2))
            label(canvas, (x + _SAMPLE + 1, y + 2.7), name, "start", size=_SIZE)
            x += room
        y += _ROW
    return y
