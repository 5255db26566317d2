"""Utilisation against one input, as SVG. Its colours come from the page's style sheet."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from markupsafe import Markup

from calcs.sizing.sweep import Point, Sweep, round_values
from calcs.working.figures import utilisation_figure
from reports.mathematics.text import printed

WIDTH, HEIGHT = 760, 380
LEFT, RIGHT, TOP, BOTTOM = 58, 736, 28, 326
CHECK_LINES = 3
HIGHEST = 3.0
"""Beyond it the region near the limit would be too small to read."""


@dataclass(frozen=True)
class _Scale:
    low: float
    high: float
    ceiling: float

    def x(self, value: float) -> float:
        return round(LEFT + (RIGHT - LEFT) * (value - self.low) / (self.high - self.low), 1)

    def y(self, utilisation: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * utilisation / self.ceiling, 1)

    def plots(self, point: Point) -> bool:
        return point.outcome.utilisation is not None and point.outcome.utilisation <= self.ceiling


def utilisation_chart(sweep: Sweep) -> Markup:
    if len(sweep.points) < 2:
        return Markup()
    greatest = max(point.outcome.utilisation or 0 for point in sweep.points)
    scale = _Scale(sweep.points[0].value, sweep.points[-1].value, min(max(greatest * 1.05, 1.25), HIGHEST))
    parts = [
        *_gaps(sweep, scale),
        *_axes(sweep, scale),
        *_check_lines(sweep, scale),
        *_lines(sweep, scale),
        *_marks(sweep, scale),
    ]
    name = f"Utilisation against {sweep.label}. The table that follows has each value."
    opening = Markup('<svg class="chart" viewBox="0 0 {} {}" role="img" aria-label="{}">').format(WIDTH, HEIGHT, name)
    return opening + Markup().join(parts) + Markup("</svg>")


def changing_checks(sweep: Sweep) -> dict[str, list[float | None]]:
    """The checks that the input moves most. One that it does not move may govern, and would hide them."""
    rows = [
        {check.title: check.utilisation for check in point.outcome.checks if point.outcome.utilisation is not None}
        for point in sweep.points
    ]
    series = {title: [each.get(title) for each in rows] for row in rows for title in row}
    known = {title: [value for value in values if value is not None] or [0] for title, values in series.items()}
    moved = {title: max(values) - min(values) for title, values in known.items()}
    most = sorted((title for title in series if moved[title] > 0.005), key=lambda title: -moved[title])
    return {title: series[title] for title in most[:CHECK_LINES]}


def _element(tag: str, kind: str, content: str = "", **attributes: object) -> Markup:
    written = Markup().join(Markup(' {}="{}"').format(name, value) for name, value in attributes.items())
    return Markup('<{0} class="{1}"{2}>{3}</{0}>').format(tag, kind, written, content)


def _axes(sweep: Sweep, scale: _Scale) -> Iterator[Markup]:
    for level in round_values(0, scale.ceiling, 8):
        y = scale.y(level)
        yield _element("line", "grid" if level else "axis", x1=LEFT, x2=RIGHT, y1=y, y2=y)
        yield _element("text", "end", f"{level:.1f}", x=LEFT - 8, y=y + 4)
    for value in round_values(scale.low, scale.high, 9):
        x = scale.x(value)
        yield _element("line", "axis", x1=x, x2=x, y1=BOTTOM, y2=BOTTOM + 5)
        yield _element("text", "middle", printed(value), x=x, y=BOTTOM + 20)
    label = f"{sweep.label} ({sweep.unit})" if sweep.unit else sweep.label
    yield _element("text", "middle title", label, x=(LEFT + RIGHT) / 2, y=HEIGHT - 10)
    yield _element("text", "middle title", "Utilisation", transform=f"translate(16 {(TOP + BOTTOM) / 2}) rotate(-90)")
    yield _element("line", "limit", x1=LEFT, x2=RIGHT, y1=scale.y(1), y2=scale.y(1))
    yield _element("text", "end limit-name", "Limit", x=RIGHT, y=scale.y(1) - 6)
    if scale.low <= sweep.present <= scale.high:
        x = scale.x(sweep.present)
        yield _element("line", "present", x1=x, x2=x, y1=TOP - 6, y2=BOTTOM)
        yield _element("text", "middle", "Now", x=x, y=TOP - 12)


def _gaps(sweep: Sweep, scale: _Scale) -> Iterator[Markup]:
    """Each reaches halfway to the next value that has a verdict."""
    xs = [scale.x(point.value) for point in sweep.points]
    for unknown, run in groupby(range(len(xs)), lambda at: sweep.points[at].outcome.status not in ("pass", "fail")):
        if unknown:
            places = list(run)
            first, last = places[0], places[-1]
            left, right = (xs[max(first - 1, 0)] + xs[first]) / 2, (xs[last] + xs[min(last + 1, len(xs) - 1)]) / 2
            yield _element("rect", "gap", x=left, y=TOP, width=round(right - left, 1), height=BOTTOM - TOP)
            yield _element(
                "text", "middle", "No verdict" if right - left > 80 else "?", x=(left + right) / 2, y=BOTTOM - 10
            )


def _check_lines(sweep: Sweep, scale: _Scale) -> Iterator[Markup]:
    for number, values in enumerate(changing_checks(sweep).values(), 1):
        pairs = zip(sweep.points, values, strict=True)
        for plotted, run in groupby(pairs, lambda pair: pair[1] is not None and pair[1] <= scale.ceiling):
            if plotted:
                corners = (f"{scale.x(point.value)},{scale.y(value or 0)}" for point, value in run)
                yield _element("polyline", f"one-check check-{number}", points=" ".join(corners))


def _lines(sweep: Sweep, scale: _Scale) -> Iterator[Markup]:
    for plotted, run in groupby(sweep.points, scale.plots):
        if plotted:
            corners = (f"{scale.x(point.value)},{scale.y(point.outcome.utilisation or 0)}" for point in run)
            yield _element("polyline", "curve", points=" ".join(corners))


def _marks(sweep: Sweep, scale: _Scale) -> Iterator[Markup]:
    for point in sweep.points:
        outcome, x = point.outcome, scale.x(point.value)
        said = f"{printed(point.value)} {sweep.unit}: {outcome.status}, {utilisation_figure(outcome.utilisation)}"
        hint, y = Markup("<title>{}</title>").format(said), scale.y(outcome.utilisation or 0)
        if outcome.passes:
            yield _element("circle", "passes", hint, cx=x, cy=y, r=3.5)
        elif scale.plots(point):
            yield _element("path", "fails", hint, d=f"M{x} {y}m-4 -4l8 8m0 -8l-8 8")
        elif outcome.status == "fail":
            yield _element("path", "beyond", hint, d=f"M{x} {TOP}l5 9h-10z")
