"""The draughtsman's marks: dimensions, hatching, arrows and supports."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

from reports.drawings.kit.canvas import INK, MEDIUM, THICK, THIN, Canvas
from reports.drawings.kit.geometry import Point, Rect
from reports.drawings.kit.labels import label, label_width

_TICK = 0.7
_TOO_SHORT_FOR_TICKS = 3.5


def dimension(canvas: Canvas, start: Point, end: Point, offset: float, text: str, field: str = "") -> None:
    """Between two points that are level or plumb, drawn `offset` below or to the right of them.

    Text that does not fit between the ticks goes past the right or the upper one. `field` is the input that it shows.
    """
    plumb = abs(start[0] - end[0]) < abs(start[1] - end[1])
    low, high = sorted(point[plumb] for point in (start, end))
    base = start[not plumb]
    at, side = base + offset, math.copysign(1, offset)

    def point(along: float, across: float) -> Point:
        return (across, along) if plumb else (along, across)

    canvas.line(point(low - 1, at), point(high + 1, at))
    if offset:
        canvas.lines([point(along, base + side * 0.7), point(along, at + side)] for along in (low, high))
    clear = 1.6
    if high - low > _TOO_SHORT_FOR_TICKS:
        ticks = (point(along, at) for along in (low, high))
        canvas.lines(([(x - _TICK, y + _TICK), (x + _TICK, y - _TICK)] for x, y in ticks), weight=MEDIUM)
    else:
        clear = 3.8
        arrow(canvas, point(low - 3, at), point(low, at), heavy=False)
        arrow(canvas, point(high + 3, at), point(high, at), heavy=False)
    if label_width(text) + 1 <= high - low:
        label(canvas, point((low + high) / 2, at - 0.9), text, upwards=plumb)
    else:
        label(canvas, point(low - clear if plumb else high + clear, at + 0.8), text, "start", upwards=plumb)
        low, high = (low - clear - label_width(text), high) if plumb else (low, high + clear + label_width(text))
    if field:
        canvas.edits(Rect(*point(low, at - 3), *point(high - low, 4.2)), field)


def dimension_chain(canvas: Canvas, points: Sequence[Point], offset: float, texts: Sequence[str]) -> bool:
    """End to end through the points. Draws nothing, and says so, unless every text fits between its ticks."""
    links = list(zip(pairwise(points), texts, strict=True))
    if any(label_width(text) + 1 > math.dist(*ends) for ends, text in links):
        return False
    for (start, end), text in links:
        dimension(canvas, start, end, offset, text)
    return True


def hatch(canvas: Canvas, rect: Rect, spacing: float = 1.5) -> None:
    """Masonry in section: lines at 45°."""
    runs = []
    for step in range(1, math.ceil((rect.width + rect.height) / spacing)):
        reach = step * spacing
        down, across = min(reach, rect.height), min(reach, rect.width)
        runs.append([(rect.left + reach - down, rect.top + down), (rect.left + across, rect.top + reach - across)])
    canvas.lines(runs)


def arrow(canvas: Canvas, tail: Point, tip: Point, *, heavy: bool = True) -> None:
    head = 2.2 if heavy else 1.3
    length = math.dist(tail, tip)
    dx, dy = (tip[0] - tail[0]) / length * head, (tip[1] - tail[1]) / length * head
    x, y = tip[0] - dx, tip[1] - dy
    canvas.line(tail, (x, y), weight=THICK if heavy else THIN)
    canvas.shape([tip, (x - dy / 3, y + dx / 3), (x + dy / 3, y - dx / 3)], fill=INK, weight=0)


def line_load(canvas: Canvas, rect: Rect, *, upwards: bool = False) -> None:
    """A row of arrows that fills the rectangle."""
    spaces = max(round(rect.width / 5), 1)
    tail, tip = (rect.bottom, rect.top) if upwards else (rect.top, rect.bottom)
    canvas.line((rect.left, tail), (rect.right, tail))
    for step in range(spaces + 1):
        x = rect.left + rect.width * step / spaces
        arrow(canvas, (x, tail), (x, tip), heavy=False)


def support(canvas: Canvas, start: Point, end: Point, kind: Literal["free", "simple", "fixed"]) -> None:
    """An edge as Annex E draws it: hatched if simple, cross-hatched if fixed. Go clockwise round the panel."""
    canvas.line(start, end, weight=MEDIUM if kind == "free" else THICK)
    length = math.dist(start, end)
    count = max(round(length / 1.5), 1)
    dx, dy = (end[0] - start[0]) / count, (end[1] - start[1]) / count
    on = [(start[0] + dx * step, start[1] + dy * step) for step in range(count + 1)]
    off = [(x + dy, y - dx) for x, y in on]
    if kind != "free":
        canvas.lines(zip(on, off[1:], strict=False))
    if kind == "fixed":
        canvas.lines(zip(on[1:], off, strict=False))
