"""A wall's elevation: its edges, piers, openings, chases, arch and characteristic loads."""

from itertools import pairwise

from calcs.en1996.chases import Cut
from calcs.members.wall.inputs import Wall
from calcs.results import MemberResult
from reports.drawings.kit import Canvas, Point, Rect, View, arrow, caption, dimension, dimension_chain, label_width
from reports.drawings.kit.canvas import GREY, INK, LIGHT, MEDIUM, PAPER, THIN
from reports.drawings.wall.edges import CROSS_WALL, draw_edges, draw_key, mark_edges
from reports.drawings.wall.lettering import Lettering
from reports.drawings.wall.loads import draw_characteristic_loads
from reports.drawings.wall.parts import CAPTION_DROP, CAPTION_WIDTH, FLOOR_DEPTH, SMALL, pier_spans, size_label
from reports.mathematics import amount, printed

_CHAIN = 5
_NARROWEST_CHASE = 0.6
_ALONG_A_CHASE = (0.5, 0.3, 0.7, 0.1, 0.9)


def draw_elevation(canvas: Canvas, wall: Wall, result: MemberResult, view: View) -> float:
    """Returns the y at which it ends."""
    face = view.outline
    canvas.rect(face, fill=LIGHT, weight=MEDIUM)
    for left, width in pier_spans(wall):
        canvas.rect(view.rect(left, 0, width, wall.height_mm), fill=GREY, weight=THIN)
    notes = draw_edges(canvas, wall, face)
    mark_edges(canvas, wall, face)
    notes += _draw_on_the_face(canvas, wall, view)
    draw_characteristic_loads(canvas, wall, result, face)

    under, right = face.bottom + FLOOR_DEPTH, face.right + CROSS_WALL + 0.6
    across = sorted({0, wall.length_mm, *(x for o in wall.openings for x in (o.x_mm, o.x_mm + o.width_mm))})
    up = sorted({0, wall.height_mm, *(y for o in wall.openings for y in (o.y_mm, o.y_mm + o.height_mm))})
    drop = _dimension_side(canvas, [(face.left + x * view.x_scale, under) for x in across], across, wall, "length_mm")
    _dimension_side(canvas, [(right, face.bottom - y * view.y_scale) for y in up], up, wall, "height_mm")
    notes += ["" if view.in_proportion else "Not to scale.", "Sizes in mm."]
    x = face.centre[0]
    end = caption(canvas, (x, face.bottom + CAPTION_DROP + drop), CAPTION_WIDTH, "Elevation", " ".join(notes))
    return draw_key(canvas, wall, (x, end))


def _dimension_side(canvas: Canvas, points: list[Point], places: list[float], wall: Wall, field: str) -> float:
    """The whole side, outside a chain through the openings if that is legible. Returns the room that the chain took."""
    links = [amount(far - near) for near, far in pairwise(places)]
    chain = _CHAIN if len(links) > 1 and dimension_chain(canvas, points, _CHAIN, links) else 0
    dimension(canvas, points[0], points[-1], _CHAIN + chain, size_label(wall.given(field)), field)
    return chain


def _draw_on_the_face(canvas: Canvas, wall: Wall, view: View) -> list[str]:
    """Openings and chases carry their numbers in the list of inputs. Returns the notes that they need."""
    face = view.outline
    holes = [view.rect(o.x_mm, o.y_mm, o.width_mm, o.height_mm) for o in wall.openings]
    cuts = [Cut(number, chase) for number, chase in enumerate(wall.chases, 1)]
    for index, hole in enumerate(holes):
        canvas.rect(hole, fill=PAPER)
        canvas.edits(hole, f"openings.{index}.width_mm")
    for cut in cuts:
        canvas.rect(_chase(cut, wall, view), fill=PAPER, weight=THIN)
    if wall.dpc:
        canvas.rect(Rect(face.left, face.bottom - 1.1, face.width, 0.5), fill=INK, weight=0)

    lettering = Lettering(canvas, face)
    if wall.arching:
        x, y = face.centre
        is_vertical = wall.arching.direction == "vertical"
        for tip in ((x, face.top), (x, face.bottom)) if is_vertical else ((face.left, y), (face.right, y)):
            arrow(canvas, (x, y), tip)
        lettering.write(["Arch"], [(x, y if is_vertical else y - 2.4)])
    for number, (opening, hole) in enumerate(zip(wall.openings, holes, strict=True), 1):
        lines = [f"No. {number}", printed(opening.width_mm), f"× {printed(opening.height_mm)}"]
        if hole.height < 8.5 or max(label_width(line, SMALL) for line in lines) > hole.width - 0.6:
            lines = [str(number)]
        lettering.write(lines, [hole.centre], masked=False)
    for cut in cuts:
        lettering.write([f"C{cut.number}"], _beside(_chase(cut, wall, view), cut.is_vertical, face))
    return [
        "C1 is chase 1." if cuts else "",
        "" if lettering.is_complete else "Numbers with no room are left out.",
    ]


def _chase(cut: Cut, wall: Wall, view: View) -> Rect:
    chase, face = cut.chase, view.outline
    start, end = cut.along(wall.length_mm)
    height = (chase.length_mm or wall.height_mm) if cut.is_vertical else chase.width_mm
    true = view.rect(start, chase.y_mm or 0, end - start, height)
    across, down = max(true.width, _NARROWEST_CHASE), max(true.height, _NARROWEST_CHASE)
    return Rect(min(true.left, face.right - across), min(true.top, face.bottom - down), across, down)


def _beside(chase: Rect, is_vertical: bool, face: Rect) -> list[Point]:
    """Places for its number, on the side towards the middle of the wall."""
    if is_vertical:
        x = chase.right + 2.4 if chase.centre[0] < face.centre[0] else chase.left - 2.4
        return [(x, chase.top + share * chase.height) for share in _ALONG_A_CHASE]
    y = chase.bottom + 1.6 if chase.centre[1] < face.centre[1] else chase.top - 1.6
    return [(chase.left + share * chase.width, y) for share in _ALONG_A_CHASE]
