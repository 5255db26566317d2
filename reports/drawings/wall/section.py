"""A wall's section: its leaves, floors, damp-proof course and horizontal chases. The outer face is on the left."""

from calcs.members.wall.floor_inputs import Floor
from calcs.members.wall.inputs import Wall
from calcs.members.wall.leaves import AS_ONE_LEAF
from calcs.results import MemberResult
from reports.drawings.kit import Canvas, Rect, View, caption, dimension, label
from reports.drawings.kit.canvas import INK, MEDIUM
from reports.drawings.wall.layers import Build, build, draw_notch
from reports.drawings.wall.loads import draw_design_loads, draw_pressure, pressure_notes
from reports.drawings.wall.parts import CAPTION_DROP, FLOOR_DEPTH, SMALL, draw_floor, size_label
from reports.mathematics import printed

_CENTRE = 24
_THINNEST, _TWO_LEAVES, _THICKEST = 8, 14, 15
_OVERHANG = 9
_ROW = 4.2
_SIZES = {"first": "leaves.0.thickness_mm", "second": "leaves.1.thickness_mm", "grout": "grout.width_mm"}
_FORMS = {
    "cavity": "Cavity wall.",
    "veneer": "Backing wall with a veneer.",
    "double_leaf": "Double-leaf wall.",
    "faced": "Faced wall.",
    "grouted": "Grouted cavity wall.",
}


def draw_section(canvas: Canvas, wall: Wall, result: MemberResult, elevation: View) -> float:
    """Returns the y at which it ends."""
    to_scale = wall.thicknesses[0] * elevation.y_scale
    width = min(max(to_scale, _THINNEST), _THICKEST) if len(wall.leaves) == 1 else _TWO_LEAVES
    whole = Rect(_CENTRE - width / 2, elevation.outline.top, width, elevation.outline.height)
    built = build(wall, width)
    leaves = [_strip(whole, *built.leaf(index)) for index in range(len(wall.thicknesses))]
    # The masonry runs on past each floor, which covers as much of it as it bears on.
    above, below = (0 if edge is None else FLOOR_DEPTH for edge in (wall.supports.top, wall.supports.bottom))
    above = FLOOR_DEPTH if wall.top_floors else above
    masonry = Rect(whole.left, whole.top - above, width, whole.height + above + below)
    built.draw(canvas, lambda start, depth: _strip(masonry, start, depth))
    _draw_ties(canvas, built, whole)
    _draw_chases(canvas, built, whole, elevation)
    notes = [_FORMS.get(wall.form, ""), f"{wall.floors.capitalize()} floors." if above else ""]
    notes.append("" if width == to_scale else "Thickness not to scale.")
    notes = [" ".join(notes), f"{printed(wall.ties.per_m2)} ties per m²." if wall.ties else ""]
    bottom_floors = wall.frame.bottom_floors if wall.frame else ()
    if above:
        notes += _draw_floors(canvas, wall, wall.top_floors, 1, masonry.top, whole, leaves[0])
    if below or bottom_floors:
        notes += _draw_floors(canvas, wall, bottom_floors, len(wall.top_floors) + 1, whole.bottom, whole, leaves[0])
    if wall.dpc:
        canvas.rect(Rect(whole.left - 0.8, whole.bottom - 1.1, width + 1.6, 0.7), fill=INK, weight=0)
        label(canvas, (whole.right + 1.4, whole.bottom - 0.6), "DPC", "start", size=SMALL)

    left, under = whole.left - _OVERHANG, whole.bottom + FLOOR_DEPTH
    dimension(canvas, (left, whole.top), (left, whole.bottom), -3, size_label(wall.given("height_mm")), "height_mm")
    # The innermost first, so that no figure is crossed by the next one's lines.
    for row, layer in enumerate(reversed(built.layers)):
        rect = _strip(whole, layer.start, layer.depth)
        offset = 5 + _ROW * row
        dimension(canvas, (rect.left, under), (rect.right, under), offset, size_label(layer.size), _SIZES[layer.kind])
    pressure_band = draw_pressure(canvas, wall, whole)
    for x, face in ((whole.left - 1.5 - pressure_band, "outer face"), (whole.right + 3, "inner face")):
        label(canvas, (x, whole.centre[1]), face, size=2.2, upwards=True)

    if wall.form in AS_ONE_LEAF:
        notes.append(f"The leaves act as one, $t$ = {printed(round(wall.thicknesses[0], 6))}.")
    notes += pressure_notes(wall)
    notes += draw_design_loads(canvas, wall, result, leaves, masonry.top)
    at = _CENTRE, whole.bottom + CAPTION_DROP + _ROW * (len(built.layers) - 1)
    return caption(canvas, at, 2 * _CENTRE - 3, "Section", *notes)


def _strip(whole: Rect, start: float, depth: float) -> Rect:
    return Rect(whole.left + start, whole.top, depth, whole.height)


def _draw_ties(canvas: Canvas, built: Build, whole: Rect) -> None:
    if built.wall.form in ("single_leaf", "faced"):
        return
    outer, inner = (whole.left + layer.start + layer.depth / 2 for layer in (built.layers[0], built.layers[-1]))
    count = round(whole.height / 7)
    levels = (whole.top + whole.height * (place + 0.5) / count for place in range(count))
    canvas.lines(([(outer, y - 0.6), (outer, y), (inner, y), (inner, y - 0.6)] for y in levels), weight=MEDIUM)


def _draw_chases(canvas: Canvas, built: Build, whole: Rect, view: View) -> None:
    for chase in built.wall.chases:
        if chase.y_mm is not None:
            start, depth = built.notch(chase)
            height = max(chase.width_mm * view.y_scale, 1)
            top = max(whole.bottom - chase.y_mm * view.y_scale - height, whole.top)
            draw_notch(canvas, Rect(whole.left + start, top, depth, height), 1 if chase.face == "inner" else 3)


def _draw_floors(
    canvas: Canvas, wall: Wall, floors: tuple[Floor, ...], first: int, top: float, whole: Rect, leaf: Rect
) -> list[str]:
    """Those at one level, numbered from `first`. Returns the note on their bearings."""
    left, right = whole.left - _OVERHANG, whole.right + _OVERHANG
    if not floors:
        start = leaf.left if wall.form in ("cavity", "veneer") and top < whole.top else left
        draw_floor(canvas, wall, Rect(start, top, right - start, FLOOR_DEPTH))
    bearings = []
    for number, floor in enumerate(floors, first):
        bearing = leaf.width * floor.bearing_mm / wall.thicknesses[0]
        is_inner = floor.side == "inner"
        end = leaf.right - bearing if is_inner else leaf.left + bearing
        slab = Rect(end, top, right - end, FLOOR_DEPTH) if is_inner else Rect(left, top, end - left, FLOOR_DEPTH)
        draw_floor(canvas, wall, slab, joists=False)
        canvas.line((end, slab.top), (end, slab.bottom), weight=MEDIUM)
        at = (right - 0.3 if is_inner else left + 0.3), top + 2
        label(canvas, at, f"Floor {number}", "end" if is_inner else "start", size=2)
        bearings.append(size_label(floor.given("bearing_mm", str(number))))
    return [f"Bearing {', '.join(bearings)}."] if bearings else []
