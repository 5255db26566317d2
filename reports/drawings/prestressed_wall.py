"""A post-tensioned wall: its section through a tendon, and a plan of two tendons."""

from markupsafe import Markup

from calcs.context import Context
from calcs.members.prestressed_wall.inputs import PrestressedWall
from calcs.results import MemberResult
from reports.drawings.kit import Canvas, Rect, arrow, caption, dimension, fit, hatch, label, support
from reports.drawings.kit.canvas import GREY, INK, PAPER, THICK
from reports.mathematics import printed

_SECTION, _PLAN = Rect(14, 12, 30, 44), Rect(62, 24, 54, 22)
_CAPTION = 70


def draw(wall: PrestressedWall, result: MemberResult, context: Context) -> Markup:
    canvas = Canvas()
    end = max(_draw_section(canvas, wall), _draw_plan(canvas, wall))
    return canvas.svg(end, f"Section and plan of post-tensioned wall {wall.ref}, {printed(wall.thickness_mm)} mm thick")


def _draw_section(canvas: Canvas, wall: PrestressedWall) -> float:
    view = fit(wall.thickness_mm, wall.height_mm, _SECTION, (9, _SECTION.height))
    body, is_free = view.outline, wall.support == "cantilever"
    x, plate = body.centre[0], wall.tendons.plate_width_mm * view.x_scale
    hatch(canvas, body, 2.5)
    canvas.rect(body, weight=THICK)
    canvas.rect(Rect(x - 0.9, body.top, 1.8, body.height), fill=PAPER)
    canvas.line((x, body.top - 2), (x, body.bottom), weight=THICK)
    canvas.rect(Rect(x - plate / 2, body.top - 0.8, plate, 0.8), fill=INK)
    support(canvas, (body.right + 4, body.bottom), (body.left - 4, body.bottom), "fixed" if is_free else "simple")
    if not is_free:
        support(canvas, (body.right, body.top), (body.right, body.top + 4), "simple")
    arrow(canvas, (x, body.top - 7.5), (x, body.top - 2))
    label(canvas, (x, body.top - 8.7), f"$P_j$ = {printed(wall.tendons.jacking_force_kn)} kN")
    dimension(canvas, body.corners[0], body.corners[3], -7, f"$h$ = {printed(wall.height_mm)}", "height_mm")
    dimension(canvas, body.corners[3], body.corners[2], 7, f"$t$ = {printed(wall.thickness_mm)}", "thickness_mm")
    return caption(canvas, (x, _CAPTION), 44, "Section", "Cantilever." if is_free else "Propped.", "Not to scale.")


def _draw_plan(canvas: Canvas, wall: PrestressedWall) -> float:
    tendons, t = wall.tendons, wall.thickness_mm
    s, l_a, b_a = tendons.spacing_mm, tendons.plate_length_mm, tendons.plate_width_mm
    view = fit(2 * s, t, _PLAN, (20, 5))
    plan = view.outline
    hatch(canvas, plan, 2.5)
    canvas.rect(plan, weight=THICK)
    for along in (s / 2, 3 * s / 2):
        canvas.rect(view.rect(along - l_a / 2, (t - b_a) / 2, l_a, b_a), fill=GREY)
        x, y = view.point(along, t / 2)
        canvas.add("circle", cx=x, cy=y, r=0.7, fill=INK)
    dimension(canvas, view.point(s / 2, 0), view.point(3 * s / 2, 0), 6, f"$s$ = {printed(s)}", "tendons.spacing_mm")
    said = f"Tendons of {printed(tendons.area_mm2)} mm², on anchors of {printed(l_a)} by {printed(b_a)}."
    return caption(canvas, (plan.centre[0], _CAPTION), 62, "Plan", said, "Sizes in mm.")
