"""An SVG drawing. It uses presentation attributes alone: no style, no script and no id that could clash."""

from collections.abc import Iterable, Sequence

from markupsafe import Markup

from reports.drawings.kit.geometry import Point, Rect

WIDTH = 128
"""Of the Calculations column."""
THIN, MEDIUM, THICK = 0.13, 0.25, 0.4
INK, PAPER, LIGHT, GREY = "#000", "#fff", "#f1f1f1", "#cfcfcf"
CENTRE_LINE = "2.4 0.7 0.4 0.7"


class Canvas:
    def __init__(self) -> None:
        self._elements: list[Markup] = []

    def add(self, tag: str, content: str = "", **attributes: str | float) -> None:
        """Escapes the content and the attributes, and leaves out those that are empty."""
        written = Markup().join(
            Markup(' {}="{}"').format(name.replace("_", "-"), value if isinstance(value, str) else f"{value:.2f}")
            for name, value in attributes.items()
            if value != ""
        )
        self._elements.append(Markup("<{0}{1}>{2}</{0}>").format(tag, written, content))

    def line(self, *points: Point, weight: float = THIN, dashes: str = "") -> None:
        self.lines([points], weight=weight, dashes=dashes)

    def lines(self, runs: Iterable[Sequence[Point]], *, weight: float = THIN, dashes: str = "") -> None:
        if path := "".join(map(_path, runs)):
            self.add("path", d=path, fill="none", stroke=INK, stroke_width=weight, stroke_dasharray=dashes)

    def shape(self, points: Sequence[Point], *, fill: str = "none", weight: float = MEDIUM) -> None:
        self.add("path", d=_path(points) + "Z", fill=fill, stroke=INK if weight else "none", stroke_width=weight)

    def rect(self, rect: Rect, *, fill: str = "none", weight: float = MEDIUM) -> None:
        self.shape(rect.corners, fill=fill, weight=weight)

    def svg(self, height: float, description: str) -> Markup:
        return Markup(
            '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {} {:.1f}" role="img" aria-label="{}">{}</svg>'
        ).format(WIDTH, height, description, Markup().join(self._elements))


def _path(points: Sequence[Point]) -> str:
    return "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points)
