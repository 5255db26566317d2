"""A shear wall's plan: its web, the flanges that count, and the compressed length."""

from calcs.en1996.shear_section import MARKS, End
from calcs.members.shear_wall.inputs import ShearWall
from calcs.results import MemberResult
from reports.drawings.kit import WIDTH, Canvas, Point, Rect, View, caption, dimension, hatch, label
from reports.drawings.kit.canvas import GREY, THICK
from reports.drawings.shear_wall.governing import Governing
from reports.mathematics import amount, printed

_DEEPEST = 26
_THINNEST = 2.2


def draw_plan(
    canvas: Canvas, wall: ShearWall, result: MemberResult, shown: Governing | None, elevation: View, top: float
) -> float:
    """Returns the y at which it ends. The front is towards the foot of the page."""
    reach = {(end, side): _outstand(result, end, side) for end in wall.cross_walls for side in ("back", "front")}
    back, front = (max((reach[end, side] for end in wall.cross_walls), default=0) for side in ("back", "front"))
    scale = min(elevation.x_scale, _DEEPEST / (back + wall.thickness_mm + front))
    face = elevation.outline
    web = Rect(face.left, top + 6 + back * scale, face.width, max(wall.thickness_mm * scale, _THINNEST))
    flanges: dict[End, Rect] = {}
    for end, cross_wall in wall.cross_walls.items():
        width, above = cross_wall.thickness_mm * elevation.x_scale, reach[end, "back"] * scale
        left = web.left if end == "left" else web.right - width
        flanges[end] = Rect(left, web.top - above, width, above + web.height + reach[end, "front"] * scale)
    foot = web.bottom + front * scale

    notes = ["The front is below. Flanges are drawn to the width that counts."] if flanges else []
    if shown and shown.l_c is not None:
        start = web.left + shown.start(wall.length_mm) * elevation.x_scale
        finish = start + shown.l_c * elevation.x_scale
        for part in (web, *flanges.values()):
            left, right = max(part.left, start), min(part.right, finish)
            if left < right:
                canvas.rect(Rect(left, part.top, right - left, part.height), fill=GREY, weight=0)
        dimension(canvas, (start, foot), (finish, foot), 5.5, f"$l_c$ = {amount(shown.l_c)}")
        notes.append(f"Grey: the part that is compressed {shown.place}.")
    elif shown and not shown.is_rigid_body:
        notes.append(f"No compressed length balances the forces {shown.place}.")
    for part in (web, *flanges.values()):
        hatch(canvas, _without_the_flanges(web, flanges) if part is web else part)
    canvas.shape(_outline(web, flanges), weight=THICK)
    _dimension(canvas, wall, result, web, flanges)
    if scale < elevation.x_scale or web.height > wall.thickness_mm * scale:
        notes.append("Not to scale across the wall.")
    return caption(canvas, (WIDTH / 2, foot + 11.5), WIDTH - 8, "Plan", " ".join(notes))


def _outstand(result: MemberResult, end: End, side: str) -> float:
    found = result.find(f"b_{side}_{MARKS[end]}")
    return found.value if found else 0


def _without_the_flanges(web: Rect, flanges: dict[End, Rect]) -> Rect:
    left = flanges["left"].right if "left" in flanges else web.left
    right = flanges["right"].left if "right" in flanges else web.right
    return Rect(left, web.top, right - left, web.height)


def _outline(web: Rect, flanges: dict[End, Rect]) -> list[Point]:
    """Clockwise from the top left."""
    clear = _without_the_flanges(web, flanges)
    points = clear.corners[:2]
    if right := flanges.get("right"):
        points += right.corners
    points += clear.corners[2:]
    if left := flanges.get("left"):
        points += left.corners[2:] + left.corners[:2]
    return points


def _dimension(canvas: Canvas, wall: ShearWall, result: MemberResult, web: Rect, flanges: dict[End, Rect]) -> None:
    label(canvas, (web.centre[0], web.top - 1.5), f"$t$ = {printed(wall.thickness_mm)}")
    for end, flange in flanges.items():
        mark, b_f = MARKS[end], result.find(f"b_f{MARKS[end]}")
        if b_f is None:
            continue
        x, side = (flange.left, -1) if end == "left" else (flange.right, 1)
        dimension(canvas, (x, flange.top), (x, flange.bottom), 3 * side, "")
        sizes = f"$b_f{mark}$ = {amount(b_f.value)}", f"$t_f{mark}$ = {printed(wall.cross_walls[end].thickness_mm)}"
        for place, size in enumerate(sizes):
            label(canvas, (x + 5 * side, flange.centre[1] - 0.8 + 3.4 * place), size, "end" if side < 0 else "start")
