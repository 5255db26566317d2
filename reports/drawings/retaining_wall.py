"""A retaining wall: its section, and beside it the pressures on the stem."""

from itertools import pairwise

from markupsafe import Markup

from calcs.context import Context
from calcs.members.retaining_wall.inputs import RetainingWall
from calcs.results import MemberResult
from calcs.working import figure
from reports.drawings.kit import Canvas, Rect, View, arrow, caption, dimension, fit, hatch, label, line_load
from reports.drawings.kit.canvas import GREY, LIGHT, PAPER, THICK
from reports.mathematics import printed

_ROOM = Rect(18, 14, 40, 50)
_FILL_END = 68
_DIAGRAMS, _DIAGRAM_WIDTH, _DIAGRAM_PITCH = 76, 13, 17.5


def draw(wall: RetainingWall, result: MemberResult, context: Context) -> Markup:
    canvas, footing = Canvas(), wall.footing
    toe, heel, depth = (footing.toe_mm, footing.heel_mm, footing.depth_mm) if footing else (0, 0, 0)
    whole = fit(toe + wall.thickness_mm + heel, wall.height_mm + depth, _ROOM, (6, 20))
    stem = View(whole.rect(toe, depth, wall.thickness_mm, wall.height_mm), whole.x_scale, whole.y_scale)
    _draw_fill(canvas, wall, stem, whole.outline)
    _draw_stem(canvas, wall, stem, whole.outline.left)
    if footing:
        slab = whole.rect(0, 0, toe + wall.thickness_mm + heel, depth)
        canvas.rect(slab, fill=GREY, weight=THICK)
        dimension(canvas, slab.corners[0], slab.corners[3], -9, printed(depth), "footing.depth_mm")
        width = f"$B$ = {printed(toe)} + {printed(wall.thickness_mm)} + {printed(heel)}"
        dimension(canvas, slab.corners[3], slab.corners[2], 10, width)
    under = whole.outline.bottom
    thickness = f"$t$ = {printed(wall.thickness_mm)}"
    dimension(canvas, (stem.outline.left, under), (stem.outline.right, under), 5, thickness, "thickness_mm")
    said = ["Sizes in mm." + ("" if whole.in_proportion else " Not to scale.")]
    if wall.bars and wall.bar_spacing_mm:
        bars = f"{wall.bars.count} of {printed(wall.bars.diameter_mm)} mm"
        said.append(f"Bars: {bars} at {printed(wall.bar_spacing_mm)} centres.")
    if wall.damp_proof_course:
        said.append("The heavy line is the damp-proof course.")
    ends = (
        caption(canvas, (38, under + 16), 64, "Section", *said),
        _draw_pressures(canvas, wall, result, stem, under + 16),
    )
    return canvas.svg(max(ends), f"Section of retaining wall {wall.ref}, with the pressures on it")


def _draw_fill(canvas: Canvas, wall: RetainingWall, stem: View, whole: Rect) -> None:
    top, face = stem.outline.top, stem.outline.right
    if wall.steps and wall.stepped_face == "back":
        face = stem.point(wall.steps[-1].thickness_mm, 0)[0]
    canvas.rect(Rect(face, top, _FILL_END - face, whole.height), fill=LIGHT, weight=0)
    canvas.line((face, top), (_FILL_END, top), weight=THICK)
    if wall.surcharge_kn_m2:
        line_load(canvas, Rect(face + 1, top - 4, _FILL_END - face - 1, 4))
        label(canvas, (_FILL_END, top - 5.2), f"$q_k$ = {printed(wall.surcharge_kn_m2)} kN/m²", "end")
    if (h_w := wall.soil.water_height_mm) is not None:
        y = stem.point(0, h_w)[1]
        canvas.line((face, y), (_FILL_END, y), dashes="1.5 0.8")
        canvas.shape([(_FILL_END - 6, y), (_FILL_END - 7, y - 1.6), (_FILL_END - 5, y - 1.6)])
        dimension(canvas, (_FILL_END, y), (_FILL_END, stem.outline.bottom), 4, f"$h_w$ = {printed(h_w)}")


def _draw_stem(canvas: Canvas, wall: RetainingWall, stem: View, left: float) -> None:
    levels = [0, *(step.level_mm for step in wall.steps), wall.height_mm]
    thicknesses = [wall.thickness_mm, *(step.thickness_mm for step in wall.steps)]
    for index, ((foot, head), t) in enumerate(zip(pairwise(levels), thicknesses, strict=True)):
        lift = stem.rect(wall.thickness_mm - t if wall.stepped_face == "front" else 0, foot, t, head - foot)
        canvas.rect(lift, fill=PAPER, weight=THICK)
        hatch(canvas, lift)
        if index:
            y, field = lift.centre[1], f"steps.{index - 1}.thickness_mm"
            dimension(canvas, (lift.left, y), (lift.right, y), 0, "", field)
            label(canvas, (lift.right + 2, y + 0.8), f"$t_{index}$ = {printed(t)}", "start")
        if wall.steps:
            dimension(canvas, (left, lift.top), (left, lift.bottom), -4, printed(head - foot))
    box = stem.outline
    height = f"$h$ = {printed(wall.height_mm)}"
    dimension(canvas, (left, box.top), (left, box.bottom), -13 if wall.steps else -4, height, "height_mm")
    if wall.axis_distance_mm:
        x = stem.point(wall.thickness_mm - wall.axis_distance_mm, 0)[0]
        canvas.line((x, box.top + 1), (x, box.bottom), weight=2 * THICK)
        dimension(
            canvas, (box.left, box.top), (x, box.top), -9, f"$d$ = {printed(wall.thickness_mm - wall.axis_distance_mm)}"
        )
    if wall.damp_proof_course:
        canvas.line((box.left - 1, box.bottom - 0.4), (box.right + 1, box.bottom - 0.4), weight=2 * THICK)


def _draw_pressures(canvas: Canvas, wall: RetainingWall, result: MemberResult, stem: View, below: float) -> float:
    """Returns the y at which it ends."""
    p_e, p_b, p_q, p_w = (found.value if (found := result.find(f"p_{mark}")) else 0 for mark in "ebqw")
    centre = (_DIAGRAMS + 1.5 * _DIAGRAM_PITCH - 2, below)
    if not p_e:
        return caption(canvas, centre, 48, "Pressures", "They wait for the soil's design strength.")
    h, h_w = wall.height_mm, wall.soil.water_height_mm or 0
    diagrams = {
        "Earth": [(0.0, h), (p_e * (1 - h_w / h), h_w), (p_e - p_b, 0.0)],
        "Surcharge": [(0.0, h), (p_q, h), (p_q, 0.0)],
        "Water": [(0.0, h_w), (p_w, 0.0)],
    }
    scale, left = _DIAGRAM_WIDTH / max(p_e - p_b, p_q, p_w), float(_DIAGRAMS)
    base = stem.outline.bottom
    for name, outline in diagrams.items():
        if greatest := outline[-1][0]:
            corners = [(left + p * scale, stem.point(0, y)[1]) for p, y in outline]
            canvas.shape([*corners, (left, base)], fill=LIGHT)
            if greatest * scale > 3:
                arrow(canvas, (left + 0.9 * greatest * scale, base - 1), (left, base - 1), heavy=False)
            label(canvas, (left, base + 3.4), figure(greatest), "start")
            label(canvas, (left, base + 6.6), name, "start")
            left += _DIAGRAM_PITCH
    return caption(canvas, centre, 48, "Pressures", "On the stem, in kN/m², before the factors on actions.")
