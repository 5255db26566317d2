"""A reinforced wall or column: its vertical section, and the plan of the part that is checked."""

from markupsafe import Markup

from calcs.context import Context
from calcs.members.reinforced_wall.inputs import ReinforcedWall
from calcs.results import MemberResult
from reports.drawings.kit import Canvas, Point, Rect, View, caption, dimension, fit, label
from reports.drawings.kit.canvas import GREY, INK, LIGHT, MEDIUM, THICK
from reports.mathematics import printed

_SHAFT = Rect(17, 7, 9, 40)
_PLAN = Rect(56, 13, 52, 28)
_CAPTION = 59


def draw(wall: ReinforcedWall, result: MemberResult, context: Context) -> Markup:
    canvas = Canvas()
    end = max(_draw_section(canvas, wall), _draw_plan(canvas, wall, result))
    return canvas.svg(end, f"Section and plan of {wall.ref}, {printed(wall.thickness_mm)} mm thick")


def _depths(wall: ReinforcedWall) -> list[float]:
    d = wall.effective_depth_mm
    return [d, wall.thickness_mm - d] if wall.has_two_layers else [d]


def _measure(canvas: Canvas, wall: ReinforcedWall, field: str, start: Point, end: Point, offset: float) -> None:
    size = wall.given(field)
    dimension(canvas, start, end, offset, f"${size.symbol}$ = {printed(size.value)}", field)


def _draw_section(canvas: Canvas, wall: ReinforcedWall) -> float:
    for level in (_SHAFT.bottom,) if wall.free_top else (_SHAFT.bottom, _SHAFT.top - 2.4):
        canvas.rect(Rect(_SHAFT.left - 3, level, _SHAFT.width + 6, 2.4), fill=GREY)
    canvas.rect(_SHAFT, fill=LIGHT, weight=THICK)
    for depth in _depths(wall):
        x = _SHAFT.left + _SHAFT.width * depth / wall.thickness_mm
        canvas.line((x, _SHAFT.top + 0.8), (x, _SHAFT.bottom + 1.6), weight=0.5)
    label(canvas, (_SHAFT.left - 1, _SHAFT.centre[1]), "Front", upwards=True, size=2.2)
    _measure(canvas, wall, "height_mm", (_SHAFT.left - 3, _SHAFT.top), (_SHAFT.left - 3, _SHAFT.bottom), -4)
    under = _SHAFT.bottom + 2.4
    _measure(canvas, wall, "thickness_mm", (_SHAFT.left, under), (_SHAFT.right, under), 4)
    held = "Free top." if wall.free_top else "The top sways." if wall.restraint.sways else "Held at both ends."
    return caption(canvas, (_SHAFT.centre[0], _CAPTION), 36, "Section", held, "Not to scale.")


def _draw_plan(canvas: Canvas, wall: ReinforcedWall, result: MemberResult) -> float:
    field = "width_mm" if wall.is_column else "spacing_mm"
    t, spacing = wall.thickness_mm, wall.given(field).value
    rib, flange = wall.rib_width_mm or spacing, wall.flange_thickness_mm or t
    width = (spacing + rib) / 2 if wall.end_rib else spacing
    view, left = fit(width, t, _PLAN, (8, 8)), 0 if wall.end_rib else (width - rib) / 2
    corners = [(0, t), (width, t), (width, t - flange), (left + rib, t - flange), (left + rib, 0), (left, 0)]
    outline = [*corners, (left, t - flange), (0, t - flange)]
    canvas.shape([view.point(*corner) for corner in outline], fill=LIGHT, weight=THICK)
    _draw_bars(canvas, wall, view, left + rib / 2, rib)
    plan = view.outline
    if wall.end_rib:
        dimension(canvas, plan.corners[0], plan.corners[1], -4, f"$s_L$ = {printed(width)}", field)
    else:
        _measure(canvas, wall, field, plan.corners[0], plan.corners[1], -4)
    _measure(canvas, wall, "thickness_mm", plan.corners[0], plan.corners[3], -4)
    _measure(canvas, wall, "effective_depth_mm", plan.corners[1], view.point(width, t - wall.effective_depth_mm), 5)
    if wall.form == "flanged":
        _measure(canvas, wall, "rib_width_mm", view.point(left, 0), view.point(left + rib, 0), 5)
        _measure(canvas, wall, "flange_thickness_mm", plan.corners[1], view.point(width, t - flange), 11)
    bars = f"{wall.bars.count} × {printed(wall.bars.diameter_mm)} mm" + " at each face" * wall.has_two_layers
    said = [f"Bars: {bars}.", "The front face is at the top. Sizes in mm."]
    if b_ef := result.find("b_ef"):
        said.insert(1, f"A width of {printed(b_ef.value)} acts with them.")
    title = "Plan" if wall.is_column else "Plan of one bay"
    return caption(canvas, (_PLAN.centre[0], _CAPTION), 70, title, *said, *["Not to scale."] * (not view.in_proportion))


def _draw_bars(canvas: Canvas, wall: ReinforcedWall, view: View, centre: float, room: float) -> None:
    t, count, phi = wall.thickness_mm, wall.bars.count, wall.bars.diameter_mm
    edge = t - wall.effective_depth_mm
    spread = room - 2 * edge if wall.is_column else min(4 * phi * (count - 1), room - 2 * phi)
    if wall.links and wall.has_two_layers:
        tie = view.rect(centre - spread / 2 - phi, edge - phi, spread + 2 * phi, t - 2 * edge + 2 * phi)
        canvas.rect(tie, weight=MEDIUM)
    for depth in _depths(wall):
        for index in range(count):
            x, y = view.point(centre + spread * (index - (count - 1) / 2) / max(count - 1, 1), t - depth)
            canvas.add("circle", cx=x, cy=y, r=max(phi / 2 * view.x_scale, 0.5), fill=INK)
