"""A wall's elevation: its floors, edges, openings and characteristic loads."""

from collections import defaultdict
from itertools import pairwise

from calcs.actions.combinations import LETTERS
from calcs.members.wall.inputs import Wall
from calcs.working.units import KN_M
from reports.drawings.kit import (
    Canvas,
    Point,
    Rect,
    View,
    caption,
    dimension,
    dimension_chain,
    hatch,
    label,
    label_width,
    line_load,
)
from reports.drawings.kit.canvas import LIGHT, PAPER, THICK
from reports.drawings.wall.parts import CAPTION_DROP, FLOOR_DEPTH, draw_floors, size_label
from reports.mathematics import amount, printed

_CROSS_WALL = 2.6
_CHAIN = 5
_CAPTION_WIDTH = 76
_EDGES = ("Both vertical edges free.", "One edge stiffened, drawn at the left.", "Both vertical edges stiffened.")
_LOADS_ON_A_LINE = 3


def draw_elevation(canvas: Canvas, wall: Wall, view: View) -> float:
    """Returns the y at which it ends."""
    face = view.outline
    draw_floors(canvas, wall, face, _CROSS_WALL + 0.6)
    canvas.rect(face, fill=LIGHT, weight=THICK)
    for left in (face.left - _CROSS_WALL, face.right)[: wall.stiffened_edges]:
        cross_wall = Rect(left, face.top, _CROSS_WALL, face.height)
        hatch(canvas, cross_wall)
        canvas.rect(cross_wall)
    _draw_openings(canvas, wall, view)
    _draw_loads(canvas, wall, face)

    under, right = face.bottom + FLOOR_DEPTH, face.right + _CROSS_WALL + 0.6
    across = sorted({0, wall.length_mm, *(x for o in wall.openings for x in (o.x_mm, o.x_mm + o.width_mm))})
    up = sorted({0, wall.height_mm, *(y for o in wall.openings for y in (o.y_mm, o.y_mm + o.height_mm))})
    drop = _dimension_side(canvas, [(face.left + x * view.x_scale, under) for x in across], across, wall, "length_mm")
    _dimension_side(canvas, [(right, face.bottom - y * view.y_scale) for y in up], up, wall, "height_mm")
    notes = f"{_EDGES[wall.stiffened_edges]} {'' if view.in_proportion else 'Not to scale. '}Sizes in mm."
    at = face.centre[0], face.bottom + CAPTION_DROP + drop
    return caption(canvas, at, _CAPTION_WIDTH, "Elevation", notes)


def _dimension_side(canvas: Canvas, points: list[Point], places: list[float], wall: Wall, field: str) -> float:
    """The whole side, outside a chain through the openings if that is legible. Returns the room that the chain took."""
    links = [amount(far - near) for near, far in pairwise(places)]
    chain = _CHAIN if len(links) > 1 and dimension_chain(canvas, points, _CHAIN, links) else 0
    dimension(canvas, points[0], points[-1], _CHAIN + chain, size_label(wall.given(field)))
    return chain


def _draw_openings(canvas: Canvas, wall: Wall, view: View) -> None:
    """Each has its number in the list of inputs, and its size where there is room."""
    for number, opening in enumerate(wall.openings, 1):
        hole = view.rect(opening.x_mm, opening.y_mm, opening.width_mm, opening.height_mm)
        canvas.rect(hole, fill=PAPER)
        x, y = hole.centre
        lines = [f"No. {number}", printed(opening.width_mm), f"× {printed(opening.height_mm)}"]
        if hole.height < 8.5 or max(label_width(line, 2.1) for line in lines) > hole.width - 0.6:
            lines = [str(number)]
        for place, line in enumerate(lines):
            label(canvas, (x, y + 0.7 + 2.6 * (place - (len(lines) - 1) / 2)), line, size=2.1)


def _draw_loads(canvas: Canvas, wall: Wall, face: Rect) -> None:
    totals: dict[str, float] = defaultdict(float)
    for load in wall.loads:
        totals[LETTERS[load.action]] += load.vertical_kn_m
    sizes = [*totals.values(), *(case.n_top_kn_m for case in wall.design_loads)]
    if not any(sizes):
        return
    band = Rect(face.left, face.top - FLOOR_DEPTH - 4.5, face.width, 4.5)
    line_load(canvas, band, upwards=max(sizes) <= 0)
    terms = [f"Σ${letter}_k$ = {amount(total, KN_M)}" for letter, total in totals.items()]
    lines = [",  ".join(terms[at : at + _LOADS_ON_A_LINE]) for at in range(0, len(terms), _LOADS_ON_A_LINE)]
    for place, line in enumerate(reversed(lines or ["Design loads, as tabulated"])):
        label(canvas, (face.centre[0], band.top - 1.6 - 3.4 * place), line)
