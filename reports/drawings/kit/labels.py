"""Text on a drawing. Each run is placed by its measured width, because renderers differ over tspans."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from calcs.working.plain_text import INLINE_SYMBOL, as_typed
from reports.drawings.kit.canvas import INK, Canvas
from reports.drawings.kit.geometry import Point
from reports.fonts import Face, text_width, wrapped
from reports.mathematics.symbols import read_symbol
from reports.mathematics.text import NO_BREAK

SIZE = 2.5
_NOTE_SIZE = 2.2
_SHIFT = {"start": 0, "middle": 0.5, "end": 1}


@dataclass(frozen=True)
class _Run:
    text: str
    face: Face
    scale: float = 1
    drop: float = 0

    @property
    def width(self) -> float:
        return text_width(self.text, self.face) * self.scale


def label_width(text: str, size: float = SIZE, face: Face = "regular") -> float:
    return size * sum(run.width for run in _runs(text, face))


def label(
    canvas: Canvas,
    at: Point,
    text: str,
    anchor: Literal["start", "middle", "end"] = "middle",
    *,
    size: float = SIZE,
    face: Face = "regular",
    upwards: bool = False,
) -> None:
    """`at` is on the baseline, and `$f_k$` is set as a symbol."""
    x, y = at
    turn = f"rotate(-90 {x:.2f} {y:.2f})" if upwards else ""
    x -= _SHIFT[anchor] * label_width(text, size, face)
    for run in _runs(text, face):
        canvas.add(
            "text",
            run.text.replace(" ", NO_BREAK),
            x=x,
            y=y + run.drop * size,
            fill=INK,
            font_family="Sheet Italic, serif" if run.face == "italic" else "Sheet Sans, Sheet Signs, sans-serif",
            font_size=size * run.scale,
            font_style="italic" if run.face == "italic" else "",
            font_weight="bold" if run.face == "bold" else "",
            transform=turn,
        )
        x += size * run.width


def caption(canvas: Canvas, at: Point, width: float, title: str, *said: str) -> float:
    """A view's name with its notes under it. Returns the y at which they end."""
    label(canvas, at, title, size=2.8, face="bold")
    return notes(canvas, at, width, *said)


def notes(canvas: Canvas, at: Point, width: float, *said: str) -> float:
    """Centred under `at`. Returns the y at which they end."""
    x, y = at
    for note in said:
        for line in wrapped(note, width / _NOTE_SIZE):
            y += 1.3 * _NOTE_SIZE
            label(canvas, (x, y), line, size=_NOTE_SIZE)
    return y + 1


def _runs(text: str, face: Face) -> Iterator[_Run]:
    for place, piece in enumerate(INLINE_SYMBOL.split(text)):
        if place % 2:
            symbol = read_symbol(piece)
            yield _Run(symbol.letter, "italic" if symbol.is_italic else face)
            if symbol.subscript:
                yield _Run(symbol.subscript, face, 0.75, 0.2)
        elif piece:
            yield _Run(as_typed(piece), face)
