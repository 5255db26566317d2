"""A wall's section, with the design load that governs at its top."""

from calcs.members.wall.inputs import Wall
from calcs.results import CheckResult, MemberResult
from calcs.working.units import MM
from reports.drawings.kit import Canvas, Rect, View, arrow, caption, dimension, hatch, label
from reports.drawings.kit.canvas import CENTRE_LINE, THICK
from reports.drawings.wall.parts import CAPTION_DROP, FLOOR_DEPTH, draw_floors, size_label
from reports.mathematics import amount

_CENTRE = 22
_THINNEST, _THICKEST = 8, 14
_OVERHANG = 7


def draw_section(canvas: Canvas, wall: Wall, result: MemberResult, elevation: View) -> float:
    """Returns the y at which it ends."""
    t = wall.leaves[0].given("thickness_mm")
    to_scale = t.value * elevation.y_scale
    width = min(max(to_scale, _THINNEST), _THICKEST)
    leaf = Rect(_CENTRE - width / 2, elevation.outline.top, width, elevation.outline.height)
    draw_floors(canvas, wall, leaf, _OVERHANG)
    hatch(canvas, leaf)
    canvas.rect(leaf, weight=THICK)
    canvas.line((_CENTRE, leaf.top - FLOOR_DEPTH - 6), (_CENTRE, leaf.bottom + FLOOR_DEPTH + 1), dashes=CENTRE_LINE)

    left, under = leaf.left - _OVERHANG, leaf.bottom + FLOOR_DEPTH
    dimension(canvas, (left, leaf.top), (left, leaf.bottom), -3.5, size_label(wall.given("height_mm")))
    dimension(canvas, (leaf.left, under), (leaf.right, under), 5, size_label(t))
    for x, face in ((leaf.left - 1.5, "outer face"), (leaf.right + 3, "inner face")):
        label(canvas, (x, leaf.centre[1]), face, size=2.2, upwards=True)

    notes = [f"{wall.floors.capitalize()} floors." + ("" if width == to_scale else " Thickness not to scale.")]
    if (check := result.check("vertical_top")) and _draw_load(canvas, check, leaf, width / t.value):
        notes.append(f"Design load: {check.combination}")
    return caption(canvas, (_CENTRE, leaf.bottom + CAPTION_DROP), 2 * _CENTRE - 1, "Section", *notes)


def _draw_load(canvas: Canvas, check: CheckResult, leaf: Rect, scale: float) -> bool:
    found = {step.result.symbol: step.result for step in check.steps}
    N, M = found.get("N_Ed"), found.get("M_Ed")
    if N is None or not N.base:
        return False
    e = M.base / N.base if M else 0
    # A load near the centre is drawn just off it, and one far outside the wall just past its face.
    shift = min(max(abs(e) * scale, 1.2), leaf.width / 2 + 3) if e else 0
    x, floor = _CENTRE + (shift if e > 0 else -shift), leaf.top - FLOOR_DEPTH
    ends = (x, floor - 9), (x, floor)
    arrow(canvas, *(ends if N.base > 0 else ends[::-1]))
    label(canvas, (_CENTRE, floor - 10.4), f"$N_Ed$ = {amount(N.value, N.unit)}")
    if e:
        dimension(canvas, (_CENTRE, floor - 4.5), (x, floor - 4.5), 0, f"$e$ = {amount(MM.from_base(e))}")
    return True
