"""An arch on its abutments, with the line of thrust that comes nearest to a face of the ring."""

import math

from markupsafe import Markup

from calcs.calculation import Calculation
from calcs.context import Context
from calcs.members.arch.inputs import Arch
from calcs.members.arch.loading import cases, centre_line
from calcs.members.arch.statics import Cut, radius
from calcs.results import MemberResult
from calcs.working import Working
from calcs.working.plain_text import literal
from reports.drawings.kit import Canvas, Point, Rect, caption, dimension, fit, label
from reports.drawings.kit.canvas import CENTRE_LINE, INK, LIGHT, PAPER, THICK
from reports.mathematics import printed

_ROOM = Rect(12, 10, 104, 56)
_PIECES = 40


def draw(arch: Arch, result: MemberResult, context: Context) -> Markup:
    canvas, abutment = Canvas(), arch.abutment
    span, r, d, l_a = arch.span_mm, arch.rise_mm, arch.depth_mm, abutment.length_mm
    R, below = radius(span, r), max(abutment.height_mm, d)
    view, seat = fit(span + 2 * l_a, below + r + d, _ROOM), d * span / (4 * R)

    def point(x: float, outwards: float = 0) -> Point:
        sine = (span / 2 - x) / R
        cosine = math.sqrt(max(1 - sine**2, 0))
        return view.point(l_a + x - outwards * sine, below + r - R + (R + outwards) * cosine)

    def arc(outwards: float) -> list[Point]:
        return [point(span * step / _PIECES, outwards) for step in range(_PIECES + 1)]

    left, right = view.rect(seat, 0, l_a, below), view.rect(l_a + span - seat, 0, l_a, below)
    for block, x, far in ((left, 0, left.left), (right, span, right.right)):
        inner, outer = point(x, -d / 2), point(x, d / 2)
        canvas.shape([inner, outer, (far, outer[1]), (far, block.bottom), (inner[0], block.bottom)], fill=LIGHT)
    canvas.shape([*arc(d / 2), *reversed(arc(-d / 2))], fill=PAPER, weight=THICK)
    canvas.line(*arc(0), dashes=CENTRE_LINE)
    name, cuts = _governing(arch, result, context)
    canvas.line(*(point(cut.x, max(min(cut.e, d), -d)) for cut in cuts), weight=THICK)
    for x, y in map(point, (0, span / 2, span)):
        canvas.add("circle", cx=x, cy=y, r=0.7, fill=PAPER, stroke=INK, stroke_width=0.25)
    (start, level), (middle, crown), floor = point(0), point(span / 2), view.outline.bottom
    dimension(canvas, (start, floor), (point(span)[0], floor), 5, f"$l$ = {printed(span)}", "span_mm")
    dimension(canvas, left.corners[3], left.corners[2], 10, f"$l_a$ = {printed(l_a)}", "abutment.length_mm")
    dimension(canvas, (middle, crown), (middle, level), right.right + 5 - middle, f"$r$ = {printed(r)}", "rise_mm")
    if abutment.height_mm:
        foot = view.point(0, below - abutment.height_mm)[1]
        height = f"$h_a$ = {printed(abutment.height_mm)}"
        dimension(canvas, (left.left, level), (left.left, foot), -5, height, "abutment.height_mm")
    label(canvas, (middle, view.outline.top - 1), f"Ring: $d$ = {printed(d)}, $b$ = {printed(arch.width_mm)}")
    said = f"The heavy line through the three hinges is the thrust under {literal(name)}. Sizes in mm."
    return canvas.svg(caption(canvas, (64, floor + 17), 110, "Elevation", said), f"Elevation of arch {arch.ref}")


def _governing(arch: Arch, result: MemberResult, context: Context) -> tuple[str, list[Cut]]:
    check = result.check("thrust_line")
    tried = cases(Calculation(context), arch, centre_line(Working(), arch)[1])
    case = next((case for case in tried if check and check.combination in (case.name, literal(case.name))), tried[0])
    return case.name, case.cuts
