"""What holds a wall's edges in elevation: the supports of Annex E, or else its floors and cross walls."""

from calcs.analysis.supports import EDGES, FIXED, FREE, SIDES, SIMPLE
from calcs.members.wall.inputs import Wall
from reports.drawings.kit import Canvas, Point, Rect, hatch, label, label_width, support
from reports.drawings.wall.parts import FLOOR_DEPTH, SMALL, draw_floor, pressures, size_label

CROSS_WALL = 2.6
_NAMES = {FREE: "Free", SIMPLE: "Simple", FIXED: "Fixed"}
_PARTLY = "Partly fixed"
_STIFFENED = ("Both vertical edges free.", "One edge stiffened, drawn at the left.", "Both vertical edges stiffened.")
_AGAINST_BUCKLING = ("", "One edge is stiffened against buckling.", "Both edges are stiffened against buckling.")
_SAMPLE, _GAP = 6, 3
_STRIP, _OUTSIDE = 5.5, 3


def is_a_panel(wall: Wall) -> bool:
    return bool(wall.edges or pressures(wall))


def draw_edges(canvas: Canvas, wall: Wall, face: Rect) -> list[str]:
    """Returns the notes that go with them."""
    if not is_a_panel(wall):
        overhang = CROSS_WALL + 0.6
        for top in (face.top - FLOOR_DEPTH, face.bottom):
            draw_floor(canvas, wall, Rect(face.left - overhang, top, face.width + 2 * overhang, FLOOR_DEPTH))
        for left in (face.left - CROSS_WALL, face.right)[: wall.stiffened_edges]:
            cross_wall = Rect(left, face.top, CROSS_WALL, face.height)
            hatch(canvas, cross_wall)
            canvas.rect(cross_wall)
        return [_STIFFENED[wall.stiffened_edges]]
    supports, corners = wall.supports, face.corners
    for place, fixity in enumerate((supports.top, supports.right, supports.bottom, supports.left)):
        _draw_edge(canvas, corners[place], corners[(place + 1) % 4], _NAMES.get(fixity, _PARTLY))
    partly = [
        f"{size_label(wall.edges.given(f'{edge}_fixity'))}."
        for edge in EDGES
        if wall.edges and supports[edge] not in _NAMES
    ]
    return [*partly, _AGAINST_BUCKLING[wall.stiffened_edges]]


def mark_edges(canvas: Canvas, wall: Wall, face: Rect) -> None:
    """For the editor. The sides of a wall that is no panel are drawn from its stiffened edges, and so edit those."""
    strips = {
        "top": Rect(face.left, face.top - _OUTSIDE, face.width, _STRIP),
        "bottom": Rect(face.left, face.bottom + _OUTSIDE - _STRIP, face.width, _STRIP),
        "left": Rect(face.left - _OUTSIDE, face.top, _STRIP, face.height),
        "right": Rect(face.right + _OUTSIDE - _STRIP, face.top, _STRIP, face.height),
    }
    implied = None if wall.edges else {f"edges.{edge}": _NAMES[wall.supports[edge]].lower() for edge in EDGES}
    for edge in EDGES:
        if edge in SIDES and not is_a_panel(wall):
            canvas.edits(strips[edge], "stiffened_edges")
        else:
            canvas.edits(strips[edge], f"edges.{edge}", implied)


def draw_key(canvas: Canvas, wall: Wall, centre: Point) -> float:
    """Of the kinds of edge that the wall has. Returns the y at which it ends."""
    x, y = centre
    if not is_a_panel(wall):
        return y
    used = {_NAMES.get(wall.supports[edge], _PARTLY) for edge in EDGES}
    widths = {
        name: _SAMPLE + 1 + label_width(name, SMALL) + _GAP for name in (*_NAMES.values(), _PARTLY) if name in used
    }
    x -= (sum(widths.values()) - _GAP) / 2
    for name, width in widths.items():
        _draw_edge(canvas, (x, y + 2.6), (x + _SAMPLE, y + 2.6), name)
        label(canvas, (x + _SAMPLE + 1, y + 2.7), name, "start", size=SMALL)
        x += width
    return y + 3.6


def _draw_edge(canvas: Canvas, start: Point, end: Point, name: str) -> None:
    support(canvas, start, end, "free" if name == "Free" else "fixed" if name == "Fixed" else "simple")
    if name == _PARTLY:
        # Annex E has no mark for it: the simple support's hatching, closed by a broken line.
        dx, dy = (1.5 * ((far > near) - (far < near)) for near, far in zip(start, end, strict=True))
        canvas.line(*((x + dy, y - dx) for x, y in (start, end)), weight=0.25, dashes="1 0.5")
