"""A wall: its section and its elevation side by side at one height, and a plan where piers or chases need one."""

from dataclasses import replace

from markupsafe import Markup

from calcs.context import Context
from calcs.members.wall.inputs import Wall
from calcs.results import MemberResult
from reports.drawings.kit import Canvas, Rect, fit
from reports.drawings.wall.elevation import draw_elevation
from reports.drawings.wall.loads import headroom
from reports.drawings.wall.plan import draw_plan
from reports.drawings.wall.section import draw_section
from reports.mathematics import printed

_ELEVATION = Rect(58, 16, 54, 30)
_LEAST = (8, 20)


def draw(wall: Wall, result: MemberResult, context: Context) -> Markup:
    canvas = Canvas()
    view = fit(wall.length_mm, wall.height_mm, replace(_ELEVATION, top=_ELEVATION.top + headroom(result)), _LEAST)
    left = draw_section(canvas, wall, result, view)
    right = draw_plan(canvas, wall, view, draw_elevation(canvas, wall, result, view))
    size = f"{printed(wall.length_mm)} mm long and {printed(wall.height_mm)} mm high"
    return canvas.svg(max(left, right), f"Section and elevation of wall {wall.ref}, {size}")
