"""A free-standing wall: its section with the loads, and the plan of one bay where it has piers."""

from markupsafe import Markup

from calcs.context import Context
from calcs.members.freestanding_wall.inputs import FreestandingPiers, FreestandingWall
from calcs.results import MemberResult
from reports.drawings.kit import Canvas, Rect, View, arrow, caption, dimension, fit, hatch, label
from reports.drawings.kit.canvas import GREY, LIGHT, THICK
from reports.mathematics import printed

_TOP, _HEIGHT = 7, 42
_CAPTION = _TOP + _HEIGHT + 14
_PLAN = Rect(72, 22, 44, 18)


def draw(wall: FreestandingWall, result: MemberResult, context: Context) -> Markup:
    canvas = Canvas()
    end = _draw_section(canvas, wall, 32 if wall.piers else 64)
    if wall.piers:
        end = max(end, _draw_plan(canvas, wall, wall.piers))
    return canvas.svg(end, f"Free-standing wall {wall.ref}, {printed(wall.height_mm)} mm high")


def _set_back(wall: FreestandingWall) -> float:
    """Of the wall's face from the pier's."""
    return (wall.piers.depth_mm - wall.thickness_mm) / 2 if wall.piers and wall.piers.centred else 0


def _draw_section(canvas: Canvas, wall: FreestandingWall, centre: float) -> float:
    depth = wall.piers.depth_mm if wall.piers else wall.thickness_mm
    tallest = max(wall.height_mm, wall.barrier_height_mm or 0)
    view = fit(depth, tallest, Rect(centre - 9, _TOP, 18, _HEIGHT), (4, _HEIGHT))
    whole, body = (
        view.rect(0, 0, depth, wall.height_mm),
        view.rect(_set_back(wall), 0, wall.thickness_mm, wall.height_mm),
    )
    base = Rect(whole.left - 4, whole.bottom, whole.width + 8, 2.6)
    canvas.rect(base, fill=GREY)
    canvas.rect(whole, fill=LIGHT)
    hatch(canvas, body)
    canvas.rect(body, weight=THICK)
    if wall.coping_kn_m or any(case.coping_kn_m for case in wall.design_loads):
        canvas.rect(Rect(body.left - 0.8, body.top, body.width + 1.6, 1.4), fill=GREY)
    if wall.dpc:
        level = view.point(0, wall.dpc_height_mm)[1]
        canvas.line((whole.left - 1, level), (whole.right + 1, level), weight=0.8)
        label(canvas, (whole.right + 1.6, level - 0.6), f"DPC at {printed(wall.dpc_height_mm)}", "start", size=2.1)
    _draw_loads(canvas, wall, view, whole)
    thickness = f"$t$ = {printed(wall.thickness_mm)}"
    dimension(canvas, (body.left, base.bottom), (body.right, base.bottom), 5, thickness, "thickness_mm")
    dimension(canvas, whole.corners[1], whole.corners[2], 18, f"$h$ = {printed(wall.height_mm)}", "height_mm")
    scale = "" if view.in_proportion else " Not to scale."
    return caption(canvas, (centre, _CAPTION), 56, "Section", f"Loads act either way. Sizes in mm.{scale}")


def _draw_loads(canvas: Canvas, wall: FreestandingWall, view: View, whole: Rect) -> None:
    face = whole.left - 1
    if any(row.pressure_kn_m2 for row in wall.loads or wall.design_loads):
        canvas.line((face - 4, whole.top), (face - 4, whole.bottom))
        for step in range(7):
            y = whole.top + whole.height * (step + 0.5) / 7
            arrow(canvas, (face - 4, y), (face, y), heavy=False)
        label(canvas, (face - 5, whole.bottom - 2), "$w$", "end")
    if wall.barrier_height_mm:
        y = view.point(0, wall.barrier_height_mm)[1]
        canvas.line((whole.centre[0], min(y, whole.top)), (whole.centre[0], whole.top), weight=THICK)
        arrow(canvas, (face - 12, y), (face, y))
        label(canvas, (face - 5, y - 1.4), f"$F$ at {printed(wall.barrier_height_mm)}", "end")


def _draw_plan(canvas: Canvas, wall: FreestandingWall, piers: FreestandingPiers) -> float:
    b, d, s = piers.width_mm, piers.depth_mm, piers.spacing_mm
    view = fit(s + b, d, _PLAN, (_PLAN.width, 5))
    first, second = view.rect(0, 0, b, d), view.rect(s, 0, b, d)
    for part in (first, view.rect(b, _set_back(wall), s - b, wall.thickness_mm), second):
        hatch(canvas, part)
        canvas.rect(part, weight=THICK)
    centres = ((pier.centre[0], pier.bottom) for pier in (first, second))
    dimension(canvas, next(centres), next(centres), 6, f"$s$ = {printed(s)}", "piers.spacing_mm")
    dimension(canvas, first.corners[0], first.corners[1], -4, f"$b_p$ = {printed(b)}", "piers.width_mm")
    dimension(canvas, second.corners[1], second.corners[2], 5, f"$d_p$ = {printed(d)}", "piers.depth_mm")
    notes = [] if view.in_proportion else ["Not to scale."]
    return caption(canvas, (_PLAN.centre[0], _CAPTION), 50, "Plan of one bay", *notes)
