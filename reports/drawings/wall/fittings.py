"""What a panel has on its elevation: openings with their lintels, wind posts, reinforcement and line loads."""

import math
from itertools import pairwise

from calcs.analysis.yield_line.problem import Spans
from calcs.members.wall.inputs import Wall
from reports.drawings.kit import Canvas, Point, Rect, Sample, View
from reports.drawings.kit.canvas import CENTRE_LINE, GREY, MEDIUM, PAPER, THIN
from reports.drawings.kit.segments import Segment, along, outside
from reports.drawings.wall.outline import Outline, draw_post, post_sample
from reports.drawings.wall.parts import line_loads

_LINTEL = 1.2
_CLOSEST_WIRES = 1.5
_POST_GRIP = 3
_LOADED_SIDES: dict[Spans, tuple[int, ...]] = {
    "horizontal": (1, 3),
    "vertical": (0, 2),
    "all_sides": (0, 1, 2, 3),
    "none": (),
}
"""Clockwise from the head."""


def opening_rects(wall: Wall, view: View) -> list[Rect]:
    return [view.rect(o.x_mm, o.y_mm, o.width_mm, o.height_mm) for o in wall.openings]


def draw_fittings(canvas: Canvas, wall: Wall, outline: Outline, *, under_pressure: bool) -> dict[str, Sample]:
    """Returns the key to those that the wall has."""
    view, holes = outline.view, opening_rects(wall, outline.view)
    samples: dict[str, Sample] = {}
    if wall.reinforcement:
        spacing = max(min(steel.spacing_mm for steel in wall.reinforcement), _CLOSEST_WIRES / view.y_scale)
        levels = (spacing * (place + 0.5) for place in range(math.ceil(wall.height_mm / spacing - 0.5)))
        for start, end in (piece for y in levels for piece in outside(outline.across(y), holes)):
            _wire(canvas, start, end)
        samples["Reinforcement"] = _wire
    for opening, hole in zip(wall.openings, holes, strict=True):
        bearing = opening.bearing_mm * view.x_scale
        left, right = max(hole.left - bearing, view.outline.left), min(hole.right + bearing, view.outline.right)
        _lintel(canvas, (left, hole.top - _LINTEL / 2), (right, hole.top - _LINTEL / 2))
        samples["Lintel"] = _lintel
    for opening, hole in zip(wall.openings, holes, strict=True):
        canvas.rect(hole, fill=PAPER, weight=THIN if under_pressure else MEDIUM)
        sides: list[Segment] = list(pairwise([*hole.corners, hole.corners[0]]))
        for side in _LOADED_SIDES[opening.spans] if under_pressure else ():
            _loaded_side(canvas, *sides[side])
            samples["Takes the opening's wind"] = _loaded_side
    for post in wall.wind_posts:
        draw_post(canvas, outline.post(post.x_mm))
        samples["Wind post"] = post_sample
    for y in dict.fromkeys(y for y, _ in line_loads(wall)):
        _line_load(canvas, *outline.across(y))
        samples["Line load"] = _line_load
    return samples


def mark_fittings(canvas: Canvas, wall: Wall, outline: Outline) -> None:
    """For the editor, which drags them to the scale of the outline."""
    face = outline.view.outline
    canvas.unseen(face, outline="elevation", length_mm=wall.length_mm, height_mm=wall.height_mm)
    for index, hole in enumerate(opening_rects(wall, outline.view)):
        canvas.unseen(hole, edits=f"openings.{index}.width_mm", row=f"openings.{index}")
    for index, post in enumerate(wall.wind_posts):
        drawn = outline.post(post.x_mm)
        grip = Rect(drawn.centre[0] - _POST_GRIP / 2, drawn.top, _POST_GRIP, drawn.height)
        canvas.unseen(grip, edits=f"wind_posts.{index}.x_mm", row=f"wind_posts.{index}")


def _wire(canvas: Canvas, start: Point, end: Point) -> None:
    canvas.line(start, end, dashes=CENTRE_LINE)


def _lintel(canvas: Canvas, start: Point, end: Point) -> None:
    canvas.rect(Rect(start[0], start[1] - _LINTEL / 2, end[0] - start[0], _LINTEL), fill=GREY, weight=THIN)


def _loaded_side(canvas: Canvas, start: Point, end: Point) -> None:
    canvas.line(start, end, weight=0.6)


def _line_load(canvas: Canvas, start: Point, end: Point) -> None:
    """Its arrows are seen end on."""
    canvas.line(start, end, weight=MEDIUM)
    count = max(round(math.dist(start, end) / 4), 1)
    for place in range(count):
        canvas.circle(along((start, end), (place + 0.5) / count), 0.6)
