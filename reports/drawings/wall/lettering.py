"""Labels on the face of a wall, each where no other stands."""

from collections.abc import Iterable, Sequence

from reports.drawings.kit import Canvas, Point, Rect, label, label_width
from reports.drawings.kit.canvas import LIGHT
from reports.drawings.wall.parts import SMALL

_LINE = 2.6


class Lettering:
    def __init__(self, canvas: Canvas, room: Rect) -> None:
        self._canvas, self._room = canvas, room
        self._taken: list[Rect] = []
        self.is_complete = True

    def write(self, lines: Sequence[str], centres: Iterable[Point], *, masked: bool = True) -> None:
        """At the first of the centres that is free, moved inside the room. With none free, nothing is written."""
        width, height = max(label_width(line, SMALL) for line in lines) + 0.6, _LINE * len(lines)
        room = self._room
        for x, y in centres:
            left = min(max(x - width / 2, room.left + 0.3), room.right - width - 0.3)
            top = min(max(y - height / 2, room.top + 0.3), room.bottom - height - 0.3)
            box = Rect(left, top, width, height)
            if not any(_overlap(box, other) for other in self._taken):
                self._taken.append(box)
                if masked:
                    self._canvas.rect(box, fill=LIGHT, weight=0)
                for place, line in enumerate(lines):
                    label(self._canvas, (box.centre[0], top + 2 + _LINE * place), line, size=SMALL)
                return
        self.is_complete = False


def _overlap(one: Rect, other: Rect) -> bool:
    return one.left < other.right and other.left < one.right and one.top < other.bottom and other.top < one.bottom
