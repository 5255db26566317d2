"""A shear wall: its elevation with the forces and stresses that govern, over its plan at the same scale."""

from markupsafe import Markup

from calcs.context import Context
from calcs.members.shear_wall.inputs import ShearWall
from calcs.results import MemberResult
from reports.drawings.kit import Canvas, Rect, fit
from reports.drawings.shear_wall.elevation import draw_elevation
from reports.drawings.shear_wall.governing import governing
from reports.drawings.shear_wall.plan import draw_plan
from reports.mathematics import printed

_ELEVATION = Rect(31, 17, 66, 34)
_LEAST = (26, 22)


def draw(wall: ShearWall, result: MemberResult, context: Context) -> Markup:
    canvas = Canvas()
    view, shown = fit(wall.length_mm, wall.height_mm, _ELEVATION, _LEAST), governing(wall, result)
    top = draw_elevation(canvas, wall, shown, view) + 4
    height = draw_plan(canvas, wall, result, shown, view, top)
    size = f"{printed(wall.length_mm)} mm long and {printed(wall.height_mm)} mm high"
    return canvas.svg(height, f"Elevation and plan of shear wall {wall.ref}, {size}")
