"""A deep beam's elevation, with its tie, its crack steel and the arch that carries the load."""

from markupsafe import Markup

from calcs.context import Context
from calcs.members.deep_beam.inputs import DeepBeam
from calcs.results import MemberResult
from reports.drawings.kit import WIDTH, Canvas, Rect, caption, dimension, fit, hatch, label, line_load
from reports.drawings.kit.canvas import GREY, LIGHT, THICK
from reports.mathematics import amount, printed

_ROOM = Rect(22, 11, 84, 42)
_JAMB = 6


def draw(beam: DeepBeam, result: MemberResult, context: Context) -> Markup:
    canvas, l_b, span, h = Canvas(), beam.bearing_length_mm, beam.clear_span_mm, beam.height_mm
    length = span + 2 * l_b
    view = fit(length, h, _ROOM, (40, 16))
    wall = view.outline
    canvas.rect(wall, fill=LIGHT, weight=THICK)
    for x in (0, l_b + span):
        jamb = Rect(view.point(x, 0)[0], wall.bottom, l_b * view.x_scale, _JAMB)
        hatch(canvas, jamb)
        canvas.rect(jamb)
    if beam.lintel:
        canvas.rect(view.rect(0, 0, length, min(2 * beam.tie_height_mm, h)), fill=GREY)
    canvas.line(view.point(0, beam.tie_height_mm), view.point(length, beam.tie_height_mm), weight=0.6)
    said = [f"Tie: {beam.bars.count} bars of {printed(beam.bars.diameter_mm)} mm." if beam.bars else "Tie: a lintel."]
    if steel := beam.crack_steel:
        levels = range(round(steel.height_mm), round(beam.tie_height_mm), -round(steel.spacing_mm))
        canvas.lines(([view.point(0, y), view.point(length, y)] for y in levels), dashes="1.2 0.8")
        said.append(f"Dashed: crack steel at {printed(steel.spacing_mm)}, up to {printed(steel.height_mm)}.")
    if z := result.find("z"):
        rise = [(i / 20, beam.tie_height_mm + z.value * i * (20 - i) / 100) for i in range(21)]
        canvas.line(*(view.point(l_b / 2 + x * (span + l_b), min(y, h)) for x, y in rise))
        ends = (view.point(length, y) for y in (beam.tie_height_mm, min(beam.tie_height_mm + z.value, h)))
        dimension(canvas, next(ends), next(ends), 6, f"$z$ = {printed(z.value)}")
    line_load(canvas, Rect(wall.left, wall.top - 4.5, wall.width, 4))
    if w := result.find("w_Ed", "bending"):
        label(canvas, (wall.centre[0], wall.top - 6), f"$w_Ed$ = {amount(w.value, w.unit)}")
    dimension(canvas, wall.corners[0], wall.corners[3], -5, f"$h$ = {printed(h)}", "height_mm")
    left, right, foot = view.point(l_b, 0)[0], view.point(l_b + span, 0)[0], wall.bottom + _JAMB
    dimension(canvas, (left, foot), (right, foot), 5, f"$l_cl$ = {printed(span)}", "clear_span_mm")
    dimension(canvas, (right, foot), (wall.right, foot), 5, f"$l_b$ = {printed(l_b)}", "bearing_length_mm")
    said.append(f"{printed(beam.thickness_mm)} thick. Sizes in mm.{'' if view.in_proportion else ' Not to scale.'}")
    end = caption(canvas, (WIDTH / 2, foot + 12), 110, "Elevation", *said)
    return canvas.svg(end, f"Elevation of deep beam {beam.ref}, over a clear span of {printed(span)} mm")
