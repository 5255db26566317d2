"""An SVG drawing. It uses presentation attributes alone: no style, no script and no id that could clash."""

import json
from collections.abc import Iterable, Mapping, Sequence

from markupsafe import Markup, escape

from reports.drawings.kit.geometry import Point, Rect

WIDTH = 128
"""Of the Calculations column."""
THIN, MEDIUM, THICK = 0.13, 0.25, 0.4
INK, PAPER, LIGHT, GREY = "#000", "#fff", "#f1f1f1", "#cfcfcf"
CENTRE_LINE = "2.4 0.7 0.4 0.7"


class Canvas:
    def __init__(self) -> None:
        self._elements: list[str] = []

    def add(self, tag: str, content: str = "", **attributes: str | float) -> None:
        """Escapes the content and the attributes, and leaves out those that are empty."""
        written = "".join(
            f' {name.replace("_", "-")}="{escape(value) if isinstance(value, str) else format(value, ".2f")}"'
            for name, value in attributes.items()
            if value != ""
        )
        self._elements.append(f"<{tag}{written}>{escape(content)}</{tag}>")

    def edits(self, rect: Rect, field: str, implied: Mapping[str, str] | None = None) -> None:
        """An unseen shape that names the field which a click on it edits, such as `leaves.0.thickness_mm`.

        `implied` is what the drawing shows for the fields of a group that is left out, and so what they start from.
        """
        self.unseen(rect, edits=field, implied=json.dumps(implied) if implied else "")

    def unseen(self, rect: Rect, **data: str | float) -> None:
        """A shape that only carries `data-` attributes."""
        place = {"x": rect.left, "y": rect.top, "width": rect.width, "height": rect.height}
        self.add("rect", "", **place, fill="none", **{f"data_{name}": value for name, value in data.items()})

    def line(self, *points: Point, weight: float = THIN, dashes: str = "") -> None:
        self.lines([points], weight=weight, dashes=dashes)

    def lines(
        self, runs: Iterable[Sequence[Point]], *, weight: float = THIN, dashes: str = "", colour: str = INK
    ) -> None:
        if path := "".join(map(_path, runs)):
            self.add("path", d=path, fill="none", stroke=colour, stroke_width=weight, stroke_dasharray=dashes)

    def shape(self, points: Sequence[Point], *, fill: str = "none", weight: float = MEDIUM) -> None:
        self.add("path", d=_path(points) + "Z", fill=fill, stroke=INK if weight else "none", stroke_width=weight)

    def rect(self, rect: Rect, *, fill: str = "none", weight: float = MEDIUM) -> None:
        self.shape(rect.corners, fill=fill, weight=weight)

    def circle(self, centre: Point, radius: float, *, fill: str = PAPER) -> None:
        self.add("circle", cx=centre[0], cy=centre[1], r=radius, fill=fill, stroke=INK, stroke_width=THIN)

    def svg(self, height: float, description: str) -> Markup:
        return Markup(
            '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {} {:.1f}" role="img" aria-label="{}">{}</svg>'
        ).format(WIDTH, height, description, Markup("".join(self._elements)))


def _path(points: Sequence[Point]) -> str:
    return "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points)
