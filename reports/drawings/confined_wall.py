"""A confined wall's elevation, with its tie columns and ring beam."""

from markupsafe import Markup

from calcs.context import Context
from calcs.members.confined_wall.inputs import ConfinedWall, RingBeam, TieColumn
from calcs.results import MemberResult
from reports.drawings.kit import WIDTH, Canvas, Rect, arrow, caption, dimension, fit, label, support
from reports.drawings.kit.canvas import GREY, LIGHT, THICK
from reports.mathematics import amount, printed

_ROOM = Rect(32, 12, 68, 44)


def draw(wall: ConfinedWall, result: MemberResult, context: Context) -> Markup:
    canvas, length, h, c, c_b = Canvas(), wall.length_mm, wall.height_mm, wall.columns.size_mm, wall.beam.size_mm
    view = fit(length, h + c_b, _ROOM, (24, 20))
    outline = view.outline
    canvas.rect(outline, fill=LIGHT, weight=THICK)
    for element in (view.rect(0, 0, c, h), view.rect(length - c, 0, c, h), view.rect(0, h, length, c_b)):
        canvas.rect(element, fill=GREY)
    steel = (c / 2, 0), (c / 2, h + c_b / 2), (length - c / 2, h + c_b / 2), (length - c / 2, 0)
    canvas.line(*(view.point(x, y) for x, y in steel), weight=THICK)
    support(canvas, outline.corners[2], outline.corners[3], "fixed")
    dimension(canvas, outline.corners[3], outline.corners[2], 7, f"$l$ = {printed(length)}", "length_mm")
    dimension(canvas, view.point(length, 0), view.point(length, h), 6, f"$h$ = {printed(h)}", "height_mm")
    dimension(canvas, view.point(length - c, h + c_b), outline.corners[1], -3, f"$c$ = {printed(c)}", "columns.size_mm")
    middle, level = outline.centre[0], view.point(0, h + c_b / 2)[1]
    if N := result.find("N_Ed", "vertical"):
        arrow(canvas, (middle, outline.top - 7), (middle, outline.top))
        label(canvas, (middle, outline.top - 8.4), f"$N_Ed$ = {amount(N.value, N.unit)}")
    if V := result.find("V_Ed", "shear"):
        arrow(canvas, (outline.left - 9, level), (outline.left, level))
        label(canvas, (outline.left - 1, level - 2), f"$V_Ed$ = {amount(abs(V.value), V.unit)}", "end")
    said = _described("Tie columns", wall.columns, wall), _described("Ring beam", wall.beam, wall)
    scale = "" if view.in_proportion else " Not to scale."
    end = caption(
        canvas,
        (WIDTH / 2, outline.bottom + 14),
        110,
        "Elevation",
        *said,
        f"Each force governs its own check. Sizes in mm.{scale}",
    )
    return canvas.svg(end, f"Elevation of confined wall {wall.ref}, {printed(length)} by {printed(h)} mm")


def _described(name: str, element: TieColumn | RingBeam, wall: ConfinedWall) -> str:
    bars, stirrups = element.bars, element.stirrups
    return (
        f"{name}: {printed(element.size_mm)} by {printed(wall.thickness_mm)}, {bars.count} bars of "
        f"{printed(bars.diameter_mm)}, stirrups of {printed(stirrups.diameter_mm)} at {printed(stirrups.spacing_mm)}."
    )
