"""A reinforced beam: its elevation with the loads, and its cross-section."""

from markupsafe import Markup

from calcs.context import Context
from calcs.inputs.reinforcement import Bars
from calcs.members.reinforced_beam.inputs import ReinforcedBeam
from calcs.results import MemberResult
from reports.drawings.kit import Canvas, Rect, arrow, caption, dimension, fit, hatch, line_load
from reports.drawings.kit.canvas import GREY, INK, LIGHT, MEDIUM, PAPER, THICK
from reports.mathematics import printed

_BEAM = Rect(8, 16, 66, 11)
_SECTION = Rect(94, 8, 20, 28)
_SUPPORT, _CAPTION = 4, 48


def draw(beam: ReinforcedBeam, result: MemberResult, context: Context) -> Markup:
    canvas = Canvas()
    end = max(_draw_elevation(canvas, beam), _draw_section(canvas, beam))
    size = f"{printed(beam.width_mm)} by {printed(beam.depth_mm)} mm"
    return canvas.svg(end, f"Elevation and section of beam {beam.ref}, {size}")


def _layers(beam: ReinforcedBeam) -> list[tuple[Bars, float]]:
    """Each set of bars, with its distance below the top as a share of the depth."""
    layers = [(beam.bars, beam.effective_depth_mm / beam.depth_mm)]
    if beam.opposite_bars and beam.opposite_depth_mm:
        layers.append((beam.opposite_bars, 1 - beam.opposite_depth_mm / beam.depth_mm))
    return [(bars, 1 - share if beam.is_cantilever else share) for bars, share in layers]


def _draw_elevation(canvas: Canvas, beam: ReinforcedBeam) -> float:
    """Returns the y at which it ends."""
    span = beam.effective_span.base
    past = 5 if beam.support == "continuous" else _SUPPORT / 2
    body = Rect(_BEAM.left - past, _BEAM.top, _BEAM.width + past * (1 if beam.is_cantilever else 2), _BEAM.height)
    canvas.rect(body, fill=LIGHT, weight=THICK)
    if beam.is_cantilever:
        canvas.rect(Rect(_BEAM.left - 6, _BEAM.top - 4, 6, _BEAM.height + 8), fill=GREY)
    else:
        for x in (_BEAM.left, _BEAM.right):
            canvas.rect(Rect(x - _SUPPORT / 2, _BEAM.bottom, _SUPPORT, _SUPPORT), fill=GREY)
    for _, share in _layers(beam):
        y = body.top + share * body.height
        canvas.line((body.left + 0.8, y), (body.right - 0.8, y), weight=THICK)
    if beam.links:
        count = min(max(round(span / beam.links.spacing_mm), 1), 40)
        places = (_BEAM.left + _BEAM.width * (step + 0.5) / count for step in range(count))
        canvas.lines([(x, body.top + 1), (x, body.bottom - 1)] for x in places)
    if beam.loads:
        line_load(canvas, Rect(_BEAM.left, _BEAM.top - 4, _BEAM.width, 4))
    for load in beam.loads:
        if load.position_mm is not None:
            x = _BEAM.left + _BEAM.width * load.position_mm / span
            ends = (x, _BEAM.top - 11), (x, _BEAM.top)
            arrow(canvas, *(ends if load.point_kn > 0 else ends[::-1]))
    under = _BEAM.bottom + _SUPPORT
    field = "span_mm" if beam.span_mm else "clear_span_mm"
    dimension(canvas, (_BEAM.left, under), (_BEAM.right, under), 6, f"$l_ef$ = {printed(span)}", field)
    notes = [f"{beam.support.capitalize()}. Sizes in mm. Not to scale."]
    if beam.clear_span_mm:
        notes.append(f"Clear span {printed(beam.clear_span_mm)}.")
    return caption(canvas, (_BEAM.centre[0], _CAPTION), 70, "Elevation", *notes)


def _draw_section(canvas: Canvas, beam: ReinforcedBeam) -> float:
    """Returns the y at which it ends."""
    view = fit(beam.width_mm, beam.depth_mm, _SECTION, (8, 12))
    outline, notes = view.outline, []
    hatch(canvas, outline, 2.5)
    canvas.rect(outline, weight=THICK)
    if beam.links:
        canvas.rect(Rect(outline.left + 1, outline.top + 1, outline.width - 2, outline.height - 2), weight=MEDIUM)
    for bars, share in _layers(beam):
        radius = min(max(bars.diameter_mm * view.x_scale / 2, 0.7), 1.5)
        for place in range(bars.count):
            x, y = outline.left + outline.width * (place + 1) / (bars.count + 1), outline.top + share * outline.height
            canvas.add("circle", cx=x, cy=y, r=radius, fill=INK, stroke=PAPER, stroke_width=0.3)
        notes.append(f"{'Bottom' if share > 0.5 else 'Top'}: {bars.count} of {printed(bars.diameter_mm)} mm.")
    if links := beam.links:
        notes.append(f"Links: {printed(links.diameter_mm)} mm at {printed(links.spacing_mm)}.")
    top_left, top_right, bottom_right, bottom_left = outline.corners
    dimension(canvas, bottom_left, bottom_right, 5, f"$b$ = {printed(beam.width_mm)}", "width_mm")
    dimension(canvas, top_left, bottom_left, -4, f"$h$ = {printed(beam.depth_mm)}", "depth_mm")
    level = outline.right, outline.top + _layers(beam)[0][1] * outline.height
    compressed = bottom_right if beam.is_cantilever else top_right
    dimension(canvas, compressed, level, 6, f"$d$ = {printed(beam.effective_depth_mm)}", "effective_depth_mm")
    scale = [] if view.in_proportion else ["Not to scale."]
    return caption(canvas, (_SECTION.centre[0], _CAPTION), 44, "Section", *notes, *scale)
