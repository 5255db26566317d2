"""A wall's plan, under its elevation and to the same length. The outer face is at the bottom."""

from calcs.members.wall.inputs import Wall
from reports.drawings.kit import Canvas, Rect, View, caption, hatch
from reports.drawings.kit.canvas import PAPER, THICK
from reports.drawings.wall.layers import build, draw_notch
from reports.drawings.wall.parts import CAPTION_WIDTH, pier_spans, size_label

_LEAF = 3.2
_PROJECTION = 2.6
_NARROWEST = 0.8


def draw_plan(canvas: Canvas, wall: Wall, view: View, top: float) -> float:
    """Only for piers or vertical chases. Returns the y at which it ends."""
    chases = [chase for chase in wall.chases if chase.direction == "vertical"]
    if not (wall.piers or chases):
        return top
    face, built = view.outline, build(wall, _LEAF * len(wall.leaves))
    inner = top + 3 + (_PROJECTION if wall.piers else 0)
    outer = inner + built.depth

    def along(x: float, width: float, top: float, depth: float) -> Rect:
        across = max(width * view.x_scale, _NARROWEST)
        return Rect(min(face.left + x * view.x_scale, face.right - across), top, across, depth)

    built.draw(canvas, lambda start, depth: along(0, wall.length_mm, outer - start - depth, depth))
    for x, width in pier_spans(wall):
        pier = along(x, width, inner - _PROJECTION, _PROJECTION + built.leaf(0)[1])
        canvas.rect(pier, fill=PAPER, weight=THICK)
        hatch(canvas, pier, 0.9)
    for chase in chases:
        start, depth = built.notch(chase)
        notch = along(chase.x_mm, chase.width_mm, outer - start - depth, depth)
        draw_notch(canvas, notch, 0 if chase.face == "inner" else 2)
    notes = ["The inner face is at the top. Thickness not to scale."]
    if piers := wall.piers:
        s, w, d = (size_label(piers.given(name)) for name in ("spacing_mm", "width_mm", "depth_mm"))
        notes += [f"Piers {w} wide and {d} deep, at {s}.", "Their places are schematic."]
    return caption(canvas, (face.centre[0], outer + 4.2), CAPTION_WIDTH, "Plan", *notes)
