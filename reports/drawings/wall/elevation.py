"""A wall's elevation: its edges, piers, fittings, chases, arch and characteristic loads."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from calcs.en1996.chases import Cut
from calcs.members.wall.inputs import Wall
from calcs.members.wall.panel_inputs import BedJointReinforcement
from calcs.results import MemberResult
from reports.drawings.kit import Canvas, Point, Rect, View, arrow, caption, dimension, dimension_chain, key, label_width
from reports.drawings.kit.canvas import GREY, INK, LIGHT, MEDIUM, PAPER, THIN
from reports.drawings.wall.edges import CROSS_WALL, draw_edges, is_a_panel, mark_edges
from reports.drawings.wall.fittings import draw_fittings, mark_fittings, opening_rects
from reports.drawings.wall.lettering import Lettering
from reports.drawings.wall.loads import draw_characteristic_loads
from reports.drawings.wall.outline import Outline
from reports.drawings.wall.parts import (
    CAPTION_DROP,
    CAPTION_WIDTH,
    FLOOR_DEPTH,
    SMALL,
    pier_spans,
    pressures,
    size_label,
)
from reports.mathematics import amount, printed

_CHAIN = 5
_NARROWEST_CHASE = 0.6
_ALONG_A_CHASE = (0.5, 0.3, 0.7, 0.1, 0.9)
_ALONG_A_POST = (0.1, 0.9, 0.5)


def draw_elevation(canvas: Canvas, wall: Wall, result: MemberResult, view: View) -> float:
    """Returns the y at which it ends."""
    face, outline = view.outline, Outline(view, wall.top_edge)
    canvas.shape(outline.corners, fill=LIGHT, weight=MEDIUM)
    for left, width in pier_spans(wall):
        height = min(wall.height_at(left), wall.height_at(left + width))
        canvas.rect(view.rect(left, 0, width, height), fill=GREY, weight=THIN)
    notes = draw_edges(canvas, wall, outline)
    samples = outline.support_samples(wall.supports) if is_a_panel(wall) else {}
    samples |= draw_fittings(canvas, wall, outline, under_pressure=bool(pressures(wall)))
    notes += _draw_on_the_face(canvas, wall, outline)
    mark_edges(canvas, wall, outline)
    mark_fittings(canvas, wall, outline)
    draw_characteristic_loads(canvas, wall, result, face)

    under, right = face.bottom + FLOOR_DEPTH, face.right + CROSS_WALL + 0.6
    across = {0, wall.length_mm, *(x for o in wall.openings for x in (o.x_mm, o.x_mm + o.width_mm))}
    up = {0, wall.height_mm, *(y for o in wall.openings for y in (o.y_mm, o.y_mm + o.height_mm))}
    more_across = {*(x for x, _ in wall.top_edge), *(post.x_mm for post in wall.wind_posts)}
    more_up = {y for _, y in wall.top_edge}
    drop = _dimension_side(canvas, lambda x: (view.point(x, 0)[0], under), across, more_across, wall, "length_mm")
    _dimension_side(canvas, lambda y: (right, view.point(0, y)[1]), up, more_up, wall, "height_mm")
    notes += ["" if view.in_proportion else "Not to scale.", "Sizes in mm."]
    x = face.centre[0]
    end = caption(canvas, (x, face.bottom + CAPTION_DROP + drop), CAPTION_WIDTH, "Elevation", " ".join(notes))
    return key(canvas, (x, end), CAPTION_WIDTH, samples)


def _dimension_side(
    canvas: Canvas, at: Callable[[float], Point], main: set[float], more: set[float], wall: Wall, field: str
) -> float:
    """The whole side, outside a chain through as many places as are legible. Returns the room that the chain took."""
    chain = 0
    for places in map(sorted, (main | more, main)):
        links = [amount(far - near) for near, far in pairwise(places)]
        if len(links) > 1 and dimension_chain(canvas, [at(place) for place in places], _CHAIN, links):
            chain = _CHAIN
            break
    dimension(canvas, at(0), at(max(main)), _CHAIN + chain, size_label(wall.given(field)), field)
    return chain


def _draw_on_the_face(canvas: Canvas, wall: Wall, outline: Outline) -> list[str]:
    """Openings, posts and chases carry their numbers in the list of inputs. Returns the notes that they need."""
    view = outline.view
    face, holes = view.outline, opening_rects(wall, view)
    cuts = [Cut(number, chase) for number, chase in enumerate(wall.chases, 1)]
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
    for number, post in enumerate(wall.wind_posts, 1):
        lettering.write([f"WP{number}"], _beside(outline.post(post.x_mm), True, face, _ALONG_A_POST, 3.4))
    for cut in cuts:
        lettering.write([f"C{cut.number}"], _beside(_chase(cut, wall, view), cut.is_vertical, face))
    return [
        "The piers beside openings are numbered from the left." if wall.openings else "",
        "WP1 is wind post 1." if wall.wind_posts else "",
        *(_steel_note(wall, steel) for steel in wall.reinforcement),
        "C1 is chase 1." if cuts else "",
        "" if lettering.is_complete else "Numbers with no room are left out.",
    ]


def _steel_note(wall: Wall, steel: BedJointReinforcement) -> str:
    where = f" in leaf {steel.leaf}" if wall.form == "cavity" else ""
    wires = f"Wires of diameter {printed(steel.wire_diameter_mm)} every {printed(steel.spacing_mm)}"
    return f"{wires}{where}, at schematic levels."


def _chase(cut: Cut, wall: Wall, view: View) -> Rect:
    chase, face = cut.chase, view.outline
    start, end = cut.along(wall.length_mm)
    height = (chase.length_mm or wall.height_mm) if cut.is_vertical else chase.width_mm
    true = view.rect(start, chase.y_mm or 0, end - start, height)
    across, down = max(true.width, _NARROWEST_CHASE), max(true.height, _NARROWEST_CHASE)
    return Rect(min(true.left, face.right - across), min(true.top, face.bottom - down), across, down)


def _beside(
    strip: Rect, is_vertical: bool, face: Rect, shares: Sequence[float] = _ALONG_A_CHASE, clear: float = 2.4
) -> list[Point]:
    """Places for its number, on the side towards the middle of the wall."""
    if is_vertical:
        x = strip.right + clear if strip.centre[0] < face.centre[0] else strip.left - clear
        return [(x, strip.top + share * strip.height) for share in shares]
    y = strip.bottom + 1.6 if strip.centre[1] < face.centre[1] else strip.top - 1.6
    return [(strip.left + share * strip.width, y) for share in shares]
