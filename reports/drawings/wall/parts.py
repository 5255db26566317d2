"""What the section and the elevation share."""

from calcs.members.wall.inputs import Wall
from calcs.working import Quantity
from reports.drawings.kit import Canvas, Rect
from reports.drawings.kit.canvas import GREY, MEDIUM, PAPER
from reports.mathematics import printed

FLOOR_DEPTH = 2.6
CAPTION_DROP = 13
"""From the foot of the wall."""


def size_label(size: Quantity) -> str:
    return f"${size.symbol}$ = {printed(size.value)}"


def draw_floors(canvas: Canvas, wall: Wall, outline: Rect, overhang: float) -> None:
    """Concrete is solid grey. Timber is a deck on joists."""
    for top in (outline.top - FLOOR_DEPTH, outline.bottom):
        floor = Rect(outline.left - overhang, top, outline.width + 2 * overhang, FLOOR_DEPTH)
        canvas.rect(floor, fill=GREY if wall.floors == "concrete" else PAPER, weight=0)
        canvas.lines((floor.corners[:2], floor.corners[2:]), weight=MEDIUM)
        if wall.floors == "timber":
            count = max(round(floor.width / 6), 2)
            for place in range(count):
                joist = Rect(floor.left + (place + 0.5) * floor.width / count - 0.7, top, 1.4, FLOOR_DEPTH)
                canvas.rect(joist, weight=0.13)
                canvas.lines((joist.corners[::2], joist.corners[1::2]))
