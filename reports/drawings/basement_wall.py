"""A basement wall in section, with its floors, its fill and the loads that govern."""

from markupsafe import Markup

from calcs.context import Context
from calcs.members.basement_wall.inputs import BasementWall
from calcs.results import MemberResult
from reports.drawings.kit import Canvas, Rect, arrow, caption, dimension, fit, hatch, label, line_load
from reports.drawings.kit.canvas import GREY, LIGHT, THICK
from reports.mathematics import amount, printed

_ROOM = Rect(58, 14, 16, 44)
_FILL, _FLOOR = 34, 2.6


def draw(wall: BasementWall, result: MemberResult, context: Context) -> Markup:
    canvas = Canvas()
    view = fit(wall.thickness_mm, wall.height_mm, _ROOM, (4, _ROOM.height))
    body = view.outline
    ground = max(view.point(0, wall.fill_height_mm)[1], body.top - 4)
    fill = Rect(body.left - _FILL, ground, _FILL, body.bottom - ground)
    canvas.rect(fill, fill=LIGHT, weight=0)
    canvas.line((fill.left, ground), (fill.right, ground), weight=THICK)
    label(canvas, fill.centre, f"$rho_e$ = {printed(wall.soil_weight_kn_m3)} kN/m³")
    if wall.surcharge_kn_m2:
        line_load(canvas, Rect(fill.left + 1, ground - 3, _FILL - 4, 3))
        label(canvas, (fill.centre[0], ground - 4), f"$q$ = {printed(wall.surcharge_kn_m2)} kN/m²")
    for level in (body.top - _FLOOR, body.bottom):
        canvas.rect(Rect(body.left, level, body.width + 22, _FLOOR), fill=GREY)
    hatch(canvas, body)
    canvas.rect(body, weight=THICK)
    arrow(canvas, (body.centre[0], 2), (body.centre[0], body.top - _FLOOR))
    for row, (symbol, check_id) in enumerate((("N_Ed_max", "greatest_load"), ("N_Ed_min", "least_load"))):
        if N := result.find(symbol, check_id):
            label(canvas, (body.centre[0] + 2, 4.5 + 3.6 * row), f"${symbol}$ = {amount(N.value, N.unit)}", "start")
    under, inside = body.bottom + _FLOOR, body.right + 22
    dimension(canvas, (body.left, under), (body.right, under), 5, f"$t$ = {printed(wall.thickness_mm)}", "thickness_mm")
    dimension(canvas, (inside, body.top), (inside, body.bottom), 6, f"$h$ = {printed(wall.height_mm)}", "height_mm")
    dimension(canvas, fill.corners[0], fill.corners[3], -4, f"$h_e$ = {printed(wall.fill_height_mm)}", "fill_height_mm")
    spacing = wall.cross_wall_spacing_mm
    notes = [f"Cross walls {printed(spacing)} apart." if spacing else "No cross walls."]
    notes += ["Loads at half the height of the fill. Sizes in mm."] + ([] if view.in_proportion else ["Not to scale."])
    end = caption(canvas, (64, under + 12), 100, "Section", " ".join(notes))
    return canvas.svg(end, f"Section of basement wall {wall.ref}, {printed(wall.thickness_mm)} mm thick")
