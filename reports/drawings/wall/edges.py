"""What holds a wall's edges in elevation: the supports of Annex E, or else its floors and cross walls."""

import math
from itertools import pairwise

from calcs.analysis.supports import EDGES, SIDES
from calcs.members.wall.inputs import Wall
from reports.drawings.kit import Canvas, Rect, hatch
from reports.drawings.kit.segments import along
from reports.drawings.wall.outline import EDGE_NAMES, Outline
from reports.drawings.wall.parts import FLOOR_DEPTH, draw_floor, line_loads, pressures, size_label

CROSS_WALL = 2.6
_STIFFENED = ("Both vertical edges free.", "One edge stiffened, drawn at the left.", "Both vertical edges stiffened.")
_AGAINST_BUCKLING = ("", "One edge is stiffened against buckling.", "Both edges are stiffened against buckling.")
_STRIP, _OUTSIDE = 5.5, 3


def is_a_panel(wall: Wall) -> bool:
    return bool(wall.edges or wall.sloping_top or pressures(wall) or line_loads(wall))


def draw_edges(canvas: Canvas, wall: Wall, outline: Outline) -> list[str]:
    """Returns the notes that go with them."""
    if not is_a_panel(wall):
        face, overhang = outline.view.outline, CROSS_WALL + 0.6
        for top in (face.top - FLOOR_DEPTH, face.bottom):
            draw_floor(canvas, wall, Rect(face.left - overhang, top, face.width + 2 * overhang, FLOOR_DEPTH))
        for left in (face.left - CROSS_WALL, face.right)[: wall.stiffened_edges]:
            cross_wall = Rect(left, face.top, CROSS_WALL, face.height)
            hatch(canvas, cross_wall)
            canvas.rect(cross_wall)
        return [_STIFFENED[wall.stiffened_edges]]
    outline.draw_supports(canvas, wall.supports)
    partly = [
        f"{size_label(wall.edges.given(f'{edge}_fixity'))}."
        for edge in EDGES
        if wall.edges and wall.supports[edge] not in EDGE_NAMES
    ]
    return [*partly, _AGAINST_BUCKLING[wall.stiffened_edges]]


def mark_edges(canvas: Canvas, wall: Wall, outline: Outline) -> None:
    """For the editor. The sides of a wall that is no panel are drawn from its stiffened edges, and so edit those."""
    face, (*top, _, _) = outline.view.outline, outline.corners
    (_, left), (_, right) = top[0], top[-1]
    strips = {
        "top": Rect(face.left, face.top - _OUTSIDE, face.width, _STRIP),
        "bottom": Rect(face.left, face.bottom + _OUTSIDE - _STRIP, face.width, _STRIP),
        "left": Rect(face.left - _OUTSIDE, left, _STRIP, face.bottom - left),
        "right": Rect(face.right + _OUTSIDE - _STRIP, right, _STRIP, face.bottom - right),
    }
    if wall.sloping_top:
        x, y = along(max(pairwise(top), key=lambda slope: math.dist(*slope)), 0.5)
        strips["top"] = Rect(x - _STRIP, y - _STRIP / 2, 2 * _STRIP, _STRIP)
    implied = None if wall.edges else {f"edges.{edge}": EDGE_NAMES[wall.supports[edge]].lower() for edge in EDGES}
    for edge in EDGES:
        if edge in SIDES and not is_a_panel(wall):
            canvas.edits(strips[edge], "stiffened_edges")
        else:
            canvas.edits(strips[edge], f"edges.{edge}", implied)
