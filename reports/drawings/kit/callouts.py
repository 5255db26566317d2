"""Numbers in circles, each with a leader to the line that it names."""

import math
from collections.abc import Iterator, Mapping, Sequence

from reports.drawings.kit.canvas import INK, Canvas
from reports.drawings.kit.geometry import Point, Rect
from reports.drawings.kit.labels import label
from reports.drawings.kit.segments import Segment, along, distance

RADIUS = 1.7
_CLEAR = RADIUS + 0.5
_SHARES = (0.5, 0.3, 0.7)
_REACHES = (3.4, 5.5, 8, 12, 17, 24)
_TURNS = (90, -90, 55, -55, 125, -125)


def callouts(canvas: Canvas, named: Mapping[str, Segment], others: Sequence[Segment], room: Rect) -> bool:
    """No circle covers another, and each hides as few lines as it can. False if one had no room and is left out."""
    leaders: dict[str, Segment] = {}
    for name, line in named.items():
        rest = [other for other in named.values() if other is not line]
        best, least = None, math.inf
        for reach, (foot, centre) in _leaders(line):
            if reach >= least:
                break
            if not _is_free((foot, centre), list(leaders.values()), room):
                continue
            cost = reach + 12 * sum(distance(centre, other) < _CLEAR for other in named.values())
            cost += 3 * sum(distance(foot, other) < 0.7 for other in rest)
            cost += 3 * any(distance(centre, other) < _CLEAR for other in others)
            if cost < least:
                best, least = (foot, centre), cost
        if best:
            leaders[name] = best
    canvas.lines(leaders.values())
    for name, (foot, (x, y)) in leaders.items():
        canvas.circle(foot, 0.35, fill=INK)
        canvas.circle((x, y), RADIUS)
        label(canvas, (x, y + 0.75), name, size=2.1)
    return len(leaders) == len(named)


def _leaders(line: Segment) -> Iterator[tuple[float, Segment]]:
    """The shortest first."""
    (x_0, y_0), (x_1, y_1) = line
    for reach in _REACHES:
        for turn in _TURNS:
            angle = math.atan2(y_1 - y_0, x_1 - x_0) + math.radians(turn)
            for x, y in (along(line, share) for share in _SHARES):
                yield reach, ((x, y), (x + reach * math.cos(angle), y + reach * math.sin(angle)))


def _is_free(leader: Segment, placed: Sequence[Segment], room: Rect) -> bool:
    centre: Point = leader[1]
    inside = room.left <= centre[0] <= room.right and room.top <= centre[1] <= room.bottom
    return inside and all(
        math.dist(centre, other[1]) > RADIUS + _CLEAR
        and min(distance(centre, other), distance(other[1], leader)) > _CLEAR
        for other in placed
    )
