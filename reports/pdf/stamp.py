"""Draws straight into a PDF, far faster than laying out HTML. Lengths are millimetres from the top left of A4."""

import math

import pikepdf
from pikepdf import Dictionary, Name

from reports.fonts import Face
from reports.pdf.typefaces import Typefaces

POINTS = 72 / 25.4
WIDTH, HEIGHT = 210, 297


def baseline(top: float, size: float, line_height: float) -> float:
    """Of a line of the sans face, as CSS would place it. Its ascent less its descent is 0.776 em."""
    return top + size * (line_height + 0.776) / 2


def rectangle(left: float, top: float, width: float, height: float) -> list[float]:
    """As an annotation gives its place."""
    return [round(edge * POINTS, 2) for edge in (left, HEIGHT - top - height, left + width, HEIGHT - top)]


class Stamp:
    def __init__(self, pdf: pikepdf.Pdf, typefaces: Typefaces) -> None:
        self._pdf, self._typefaces = pdf, typefaces
        self._operators: list[str] = []
        self._resources: dict[str, dict[str, pikepdf.Object]] = {"/Font": {}, "/XObject": {}}

    def text(
        self, text: str, left: float, base: float, size: float, face: Face = "regular", grey: float = 0, turn: float = 0
    ) -> None:
        """`base` is the baseline, and `turn` is in degrees, anticlockwise."""
        cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
        self._operators.append(
            f"BT {grey} g {cos:.4f} {sin:.4f} {-sin:.4f} {cos:.4f} {left:.2f} {HEIGHT - base:.2f} Tm"
        )
        for used, font, glyphs in self._typefaces.runs(text, face):
            self._resources["/Font"][f"/stamp-{used}"] = font
            self._operators.append(f"/stamp-{used} {size} Tf <{glyphs}> Tj")
        self._operators.append("ET")

    def outline(self, left: float, top: float, width: float, height: float, weight: float = 0.2) -> None:
        self._operators.append(f"0 G {weight} w {_path(left, top, width, height)} S")

    def fill(self, *boxes: tuple[float, float, float, float], grey: float = 0) -> None:
        """As one shape, so that no seam shows between boxes that touch."""
        self._operators.append(f"{grey} g {' '.join(_path(*box) for box in boxes)} f")

    def image(self, image: pikepdf.Object, left: float, top: float, width: float, height: float) -> None:
        """As large as fits, from the top left."""
        scale = min(width / int(image.Width), height / int(image.Height))
        width, height = int(image.Width) * scale, int(image.Height) * scale
        self._place(image, f"{width:.3f} 0 0 {height:.3f} {left:.2f} {HEIGHT - top - height:.2f} cm")

    def include(self, form: pikepdf.Object) -> None:
        self._place(form, "")

    def as_form(self) -> pikepdf.Object:
        """Stored once, however many stamps include it."""
        resources = Dictionary({kind: Dictionary(named) for kind, named in self._resources.items()})
        content = "\n".join(self._operators).encode()
        return self._pdf.make_stream(
            content, Type=Name.XObject, Subtype=Name.Form, BBox=[0, 0, WIDTH, HEIGHT], Resources=resources
        )

    def lay_under(self, page: pikepdf.Page) -> None:
        page.contents_add(self._content_for(page), prepend=True)

    def lay_over(self, page: pikepdf.Page) -> None:
        # The page's own content leaves its coordinates changed.
        page.contents_add(b"q\n", prepend=True)
        page.contents_add(b"\nQ\n" + self._content_for(page))

    def _content_for(self, page: pikepdf.Page) -> bytes:
        for kind, named in self._resources.items():
            if kind not in page.Resources:
                page.Resources[kind] = Dictionary()
            for name, resource in named.items():
                page.Resources[kind][name] = resource
        return "\n".join((f"q {POINTS:.6f} 0 0 {POINTS:.6f} 0 0 cm", *self._operators, "Q\n")).encode()

    def _place(self, drawing: pikepdf.Object, matrix: str) -> None:
        name = f"/stamp-{drawing.objgen[0]}"
        self._resources["/XObject"][name] = drawing
        self._operators.append(f"q {matrix} {name} Do Q")


def _path(left: float, top: float, width: float, height: float) -> str:
    return f"{left:.3f} {HEIGHT - top - height:.3f} {width:.3f} {height:.3f} re"
