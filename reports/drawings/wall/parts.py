"""What the views share."""

from calcs.members.wall.inputs import Wall
from calcs.working import Quantity
from reports.drawings.kit import Canvas, Rect
from reports.drawings.kit.canvas import GREY, MEDIUM, PAPER, THIN
from reports.mathematics import printed

FLOOR_DEPTH = 2.6
CAPTION_DROP = 13
"""From the foot of the wall."""
CAPTION_WIDTH = 72
"""Under the elevation and the plan."""
SMALL = 2.1


def size_label(size: Quantity) -> str:
    return f"${size.symbol}$ = {printed(size.value)}"


def pressures(wall: Wall) -> list[tuple[float, float]]:
    """Each at the bottom and at the top."""
    ends = ((load.pressure_kn_m2, load.at_the_top) for load in (*wall.loads, *wall.design_loads))
    return [pair for pair in ends if any(pair)]


def line_loads(wall: Wall) -> list[tuple[float, float]]:
    """The height and the size of each horizontal one."""
    loads = (*wall.loads, *wall.design_loads)
    return [(load.line_height_mm, load.line_kn_m) for load in loads if load.line_height_mm and load.line_kn_m]


def pier_spans(wall: Wall) -> list[tuple[float, float]]:
    """Each pier's left side and width. Only their spacing is an input, so they are set out from the left end."""
    if wall.piers is None:
        return []
    length, s, w = wall.length_mm, wall.piers.spacing_mm, wall.piers.width_mm
    centres = [s * bay for bay in range(1, int(length / s) + 1) if s * bay < length - w]
    if wall.piers.at_ends or not centres:
        centres = [w / 2, *centres, length - w / 2]
    return [(centre - w / 2, w) for centre in centres]


def draw_floor(canvas: Canvas, wall: Wall, floor: Rect, *, joists: bool = True) -> None:
    """Concrete is solid grey. Timber is a deck on joists."""
    canvas.rect(floor, fill=GREY if wall.floors == "concrete" else PAPER, weight=0)
    canvas.lines((floor.corners[:2], floor.corners[2:]), weight=MEDIUM)
    if wall.floors == "timber" and joists:
        count = max(round(floor.width / 6), 2)
        for place in range(count):
            joist = Rect(floor.left + (place + 0.5) * floor.width / count - 0.7, floor.top, 1.4, FLOOR_DEPTH)
            canvas.rect(joist, weight=THIN)
            canvas.lines((joist.corners[::2], joist.corners[1::2]))
