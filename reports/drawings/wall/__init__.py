"""A wall: its section and its elevation, side by side at one height."""

from markupsafe import Markup

from calcs.context import Context
from calcs.members.wall.inputs import Wall
from calcs.results import MemberResult
from reports.drawings.kit import Canvas, Rect, fit
from reports.drawings.wall.elevation import draw_elevation
from reports.drawings.wall.section import draw_section
from reports.mathematics import printed

_ELEVATION = Rect(54, 16, 59, 34)
_LEAST = (8, 20)


def draw(wall: Wall, result: MemberResult, context: Context) -> Markup:
    canvas = Canvas()
    view = fit(wall.length_mm, wall.height_mm, _ELEVATION, _LEAST)
    height = max(draw_section(canvas, wall, result, view), draw_elevation(canvas, wall, view))
    size = f"{printed(wall.length_mm)} mm long and {printed(wall.height_mm)} mm high"
    return canvas.svg(height, f"Section and elevation of wall {wall.ref}, {size}")
