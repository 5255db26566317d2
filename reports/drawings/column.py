"""A column: its elevation across each side, and its plan with the load that governs at the top."""

from markupsafe import Markup

from calcs.context import Context
from calcs.members.column.inputs import AXES, Axis, Column
from calcs.results import MemberResult
from calcs.working import Quantity
from calcs.working.plain_text import literal
from calcs.working.units import MM
from reports.drawings.kit import Canvas, Rect, arrow, caption, dimension, fit, hatch, label
from reports.drawings.kit.canvas import CENTRE_LINE, GREY, INK, LIGHT, PAPER, THICK
from reports.mathematics import amount, printed

_CENTRES: dict[Axis, float] = {"t": 19, "b": 55}
_TOP, _HEIGHT, _FLOOR = 17, 36, 2.4
_WIDEST, _THINNEST = 13, 5
_PLAN = Rect(88, 20, 28, 28)
_CAPTION = _TOP + _HEIGHT + 13


def draw(column: Column, result: MemberResult, context: Context) -> Markup:
    canvas = Canvas()
    N = result.find("N_Ed", "column_top")
    moments = {axis: result.find(f"M_Ed_{axis}", "column_top") for axis in AXES}
    e = {axis: MM.from_base(M.base / N.base) if M and N and N.base else 0 for axis, M in moments.items()}
    ends = [_draw_elevation(canvas, column, axis, N, e[axis]) for axis in AXES]
    notes = ["Sizes in mm."]
    if N and N.base and (check := result.check("column_top")) and check.combination:
        notes.insert(0, f"The load at the top under {literal(check.combination)}")
    ends.append(_draw_plan(canvas, column, e if N and N.base else None, notes))
    size = f"{printed(column.thickness_mm)} by {printed(column.width_mm)} mm"
    return canvas.svg(max(ends), f"Elevations and plan of column {column.ref}, {size}")


def _size(size: Quantity) -> str:
    return f"${size.symbol}$ = {printed(size.value)}"


def _off_centre(e: float, side: float, on_paper: float) -> float:
    """A load outside the section is drawn just past its face."""
    return max(min(e / side * on_paper, on_paper / 2 + 2), -on_paper / 2 - 2)


def _draw_elevation(canvas: Canvas, column: Column, axis: Axis, N: Quantity | None, e: float) -> float:
    """Returns the y at which it ends."""
    centre, side, is_free = _CENTRES[axis], column.side(axis), column.restraint(axis).free_top
    width = max(_WIDEST * side.value / max(column.thickness_mm, column.width_mm), _THINNEST)
    shaft = Rect(centre - width / 2, _TOP, width, _HEIGHT)
    for level in (shaft.bottom,) if is_free else (shaft.bottom, shaft.top - _FLOOR):
        floor = Rect(shaft.left - 3, level, width + 6, _FLOOR)
        canvas.rect(floor, fill=GREY if column.floors == "concrete" else PAPER)
    canvas.rect(shaft, fill=LIGHT, weight=THICK)
    canvas.line((centre, _TOP - 9), (centre, shaft.bottom + _FLOOR + 1), dashes=CENTRE_LINE)
    under = shaft.bottom + _FLOOR
    dimension(canvas, (shaft.left, under), (shaft.right, under), 5, _size(side))
    dimension(
        canvas,
        (shaft.left - 3, shaft.top),
        (shaft.left - 3, shaft.bottom),
        -3,
        _size(column.given("height_mm")),
        "height_mm",
    )
    if N and N.base:
        x = centre + _off_centre(e, side.value, width)
        ends = (x, _TOP - 11), (x, _TOP - (0 if is_free else _FLOOR))
        arrow(canvas, *(ends if N.base > 0 else ends[::-1]))
        label(canvas, (centre, _TOP - 12.4), f"$N_Ed$ = {amount(N.value, N.unit)}")
        if e:
            dimension(canvas, (centre, _TOP - 7), (x, _TOP - 7), 0, f"$e_{axis}$ = {amount(e)}")
    held = "Free top." if is_free else f"{column.floors.capitalize()} floors."
    return caption(canvas, (centre, _CAPTION), 34, f"Along {axis}", held, "Not to scale.")


def _draw_plan(canvas: Canvas, column: Column, e: dict[Axis, float] | None, notes: list[str]) -> float:
    """Returns the y at which it ends."""
    view = fit(column.thickness_mm, column.width_mm, _PLAN, (_THINNEST, _THINNEST))
    plan = view.outline
    x, y = plan.centre
    hatch(canvas, plan, 2.5)
    canvas.rect(plan, weight=THICK)
    canvas.lines(
        ([(plan.left - 2, y), (plan.right + 2, y)], [(x, plan.top - 2), (x, plan.bottom + 1)]), dashes=CENTRE_LINE
    )
    label(canvas, (plan.right + 2.6, y + 0.8), "+$e_t$", "start")
    label(canvas, (x, plan.top - 3.2), "+$e_b$")
    dimension(canvas, plan.corners[3], plan.corners[2], 5, _size(column.side("t")), "thickness_mm")
    dimension(canvas, plan.corners[0], plan.corners[3], -4, _size(column.side("b")), "width_mm")
    if e:
        x += _off_centre(e["t"], column.thickness_mm, plan.width)
        y -= _off_centre(e["b"], column.width_mm, plan.height)
        canvas.add("circle", cx=x, cy=y, r=1.1, fill=INK, stroke=PAPER, stroke_width=0.4)
    return caption(
        canvas, (_PLAN.centre[0], _CAPTION), 48, "Plan", *notes, *([] if view.in_proportion else ["Not to scale."])
    )
