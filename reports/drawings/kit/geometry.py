"""Rectangles on the paper, and the scale from a member to them."""

from dataclasses import dataclass

Point = tuple[float, float]


@dataclass(frozen=True)
class Rect:
    left: float
    top: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def bottom(self) -> float:
        return self.top + self.height

    @property
    def centre(self) -> Point:
        return self.left + self.width / 2, self.top + self.height / 2

    @property
    def corners(self) -> list[Point]:
        return [(self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)]


@dataclass(frozen=True)
class View:
    """Places a member's millimetres, measured right and up from its lower left corner, on the paper."""

    outline: Rect
    x_scale: float
    y_scale: float

    @property
    def in_proportion(self) -> bool:
        return abs(self.x_scale / self.y_scale - 1) < 0.01

    def point(self, x: float, y: float) -> Point:
        return self.outline.left + x * self.x_scale, self.outline.bottom - y * self.y_scale

    def rect(self, x: float, y: float, width: float, height: float) -> Rect:
        return Rect(*self.point(x, y + height), width * self.x_scale, height * self.y_scale)


def fit(width: float, height: float, room: Rect, least: Point = (0, 0)) -> View:
    """As large as fits, at the top centre of the room. A side that would be under `least` is stretched to it."""
    scale = min(room.width / width, room.height / height)
    across, down = max(width * scale, least[0]), max(height * scale, least[1])
    return View(Rect(room.centre[0] - across / 2, room.top, across, down), across / width, down / height)
