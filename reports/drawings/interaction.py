"""An N-M diagram, with the design cases on it."""

import math

from markupsafe import Markup

from calcs.analysis.section import Interaction
from calcs.working.units import KN, KNM
from reports.drawings.kit import WIDTH, Canvas, Point, Rect, label, notes
from reports.drawings.kit.canvas import GREY, INK, LIGHT, MEDIUM, THICK

_PLOT = Rect(20, 4, 96, 58)
_SMALL = 2.2


def _ticks(values: list[float]) -> list[float]:
    """Round figures that enclose the values and zero."""
    low, high = min(0, *values), max(0, *values)
    rough = (high - low or 1) / 7
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * size for size in (1, 2, 5, 10) if power * size >= rough)
    return [step * index for index in range(math.floor(low / step), max(math.ceil(high / step), 1) + 1)]


def draw_interaction(diagram: Interaction) -> Markup:
    canvas, everything = Canvas(), (*diagram.boundary, *diagram.cases)
    forces, moments = (
        _ticks([KN.from_base(N) for N, _ in everything]),
        _ticks([KNM.from_base(M) for _, M in everything]),
    )

    def x(moment: float) -> float:
        return _PLOT.left + _PLOT.width * (moment - moments[0]) / (moments[-1] - moments[0])

    def y(force: float) -> float:
        return _PLOT.bottom - _PLOT.height * (force - forces[0]) / (forces[-1] - forces[0])

    def at(N: float, M: float) -> Point:
        return x(KNM.from_base(M)), y(KN.from_base(N))

    outline = [at(*point) for point in diagram.boundary]
    canvas.shape(outline, fill=LIGHT, weight=0)
    for moment in moments:
        canvas.lines([[(x(moment), _PLOT.top), (x(moment), _PLOT.bottom)]], colour=GREY if moment else INK)
        label(canvas, (x(moment), _PLOT.bottom + 3), f"{moment:g}".replace("-", "−"), size=_SMALL)
    for force in forces:
        canvas.lines([[(_PLOT.left, y(force)), (_PLOT.right, y(force))]], colour=GREY if force else INK)
        label(canvas, (_PLOT.left - 1.2, y(force) + 0.8), f"{force:g}".replace("-", "−"), "end", size=_SMALL)
    canvas.shape(outline, weight=THICK)
    for across, down in (at(*point) for point in diagram.cases):
        canvas.add("circle", cx=across, cy=down, r=0.45, fill=INK)
    across, down = at(*diagram.governing)
    canvas.add("circle", cx=across, cy=down, r=1.4, fill="none", stroke=INK, stroke_width=MEDIUM)
    label(canvas, (_PLOT.left - 10, _PLOT.centre[1]), "$N$ (kN), compression positive", upwards=True)
    label(canvas, (_PLOT.centre[0], _PLOT.bottom + 7), "$M$ (kNm), positive where it compresses the front face")
    said = (
        "The outline is the resistance to bending across the thickness. The dots are the design cases with the same "
        "strengths, at each level and with the imperfections either way. The ringed one governs."
    )
    return canvas.svg(
        notes(canvas, (WIDTH / 2, _PLOT.bottom + 8.5), 110, said), "Interaction diagram of load and moment"
    )
