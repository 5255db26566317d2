"""A bearing: a section through the wall, and an elevation with the spread of the load."""

from dataclasses import dataclass

from markupsafe import Markup

from calcs.context import Context
from calcs.members.bearing.inputs import Bearing, Extent, extent
from calcs.results import MemberResult
from calcs.working.plain_text import literal
from reports.drawings.kit import Canvas, Point, Rect, View, arrow, caption, dimension, fit, hatch, label, line_load
from reports.drawings.kit.canvas import CENTRE_LINE, GREY, INK, LIGHT, MEDIUM, PAPER, THICK
from reports.mathematics import amount, printed

_ROOM = Rect(48, 19, 66, 44)
_LEAST = (14, 22)
_SECTION, _SECTION_WIDTH = 17, 13
_PLATE = 1.2
_DASHED = "1.2 0.8"
_CAPTION_DROP = 13


@dataclass(frozen=True)
class _Elevation:
    view: View
    shown: Extent
    """A long wall is broken off beyond the spreads."""

    def at(self, x: float, y: float) -> Point:
        face = self.view.outline
        return face.left + (x - self.shown[0]) * self.view.x_scale, face.bottom - y * self.view.y_scale


def draw(bearing: Bearing, result: MemberResult, context: Context) -> Markup:
    canvas, spread = Canvas(), result.find("s")
    if spread is None:
        # Its check stopped before the spread was worked, as it does when its loads are not known.
        return Markup()
    s = spread.value
    near = [reach for reach in map(extent, bearing.neighbours) if _gap(reach, extent(bearing)) < 2 * s]
    edges = [edge for reach in (extent(bearing), bearing.seat, *near) for edge in reach]
    shown = max(min(edges) - 1.4 * s, 0), min(max(edges) + 1.4 * s, bearing.wall_length_mm)
    view = fit(shown[1] - shown[0], bearing.wall_height_mm or bearing.height_mm, _ROOM, _LEAST)
    elevation = _Elevation(view, shown)
    _draw_wall(canvas, bearing, elevation, s, near)
    _draw_loads(canvas, bearing, result, elevation, near)
    height = max(_annotate(canvas, bearing, result, elevation, s), _draw_section(canvas, bearing, elevation))
    return canvas.svg(height, f"Section and elevation of bearing {bearing.ref}, with the spread of its load")


def _gap(one: Extent, other: Extent) -> float:
    return max(one[0], other[0]) - min(one[1], other[1])


def _cone(bearing: Bearing, elevation: _Elevation, loaded: Extent, s: float) -> list[Point]:
    """From the foot of the left side, over the bearing, to the foot of the right."""
    h_c = bearing.height_mm
    sides = []
    for edge, reach in ((loaded[0], -min(s, loaded[0])), (loaded[1], min(s, bearing.wall_length_mm - loaded[1]))):
        turn = h_c - h_c / 2 * abs(reach) / s
        sides.append([elevation.at(edge, h_c), elevation.at(edge + reach, turn), elevation.at(edge + reach, h_c / 2)])
    return [*reversed(sides[0]), *sides[1]]


def _draw_wall(canvas: Canvas, bearing: Bearing, elevation: _Elevation, s: float, near: list[Extent]) -> None:
    face, h_c = elevation.view.outline, bearing.height_mm
    canvas.rect(face, fill=LIGHT, weight=0)
    canvas.shape(_cone(bearing, elevation, extent(bearing), s), fill=GREY)
    canvas.lines((_cone(bearing, elevation, reach, s) for reach in near), weight=MEDIUM, dashes=_DASHED)
    canvas.line(*(elevation.at(x, h_c / 2) for x in elevation.shown), dashes=CENTRE_LINE)
    canvas.lines((face.corners[:2], face.corners[2:]), weight=THICK)
    for x, is_an_end in (
        (face.left, not elevation.shown[0]),
        (face.right, elevation.shown[1] == bearing.wall_length_mm),
    ):
        if is_an_end:
            canvas.line((x, face.top), (x, face.bottom), weight=THICK)
        else:
            y = face.bottom - face.height / 6
            canvas.line((x, face.top), (x, y - 1.2), (x + 1, y - 0.5), (x - 1, y + 0.5), (x, y + 1.2), (x, face.bottom))
    if block := bearing.block:
        left, right = bearing.seat
        corners = ((left, h_c), (right, h_c), (right, h_c - block.height_mm), (left, h_c - block.height_mm))
        canvas.shape([elevation.at(*corner) for corner in corners], fill=PAPER)


def _draw_loads(
    canvas: Canvas, bearing: Bearing, result: MemberResult, elevation: _Elevation, near: list[Extent]
) -> None:
    face = elevation.view.outline
    loads = [load.line_kn_m for load in bearing.loads] + [case.line_kn_m for case in bearing.design_loads]
    if any(loads):
        line_load(canvas, Rect(face.left, face.top - 3, face.width, 3), upwards=max(loads) <= 0)
    for place, neighbour in enumerate(bearing.neighbours, 1):
        if extent(neighbour) in near:
            x, y = _draw_plate(canvas, elevation, extent(neighbour), bearing.height_mm)
            arrow(canvas, (x, y - 5), (x, y))
            label(canvas, (x, y - 5.8), f"No. {place}", size=2.1)
    x, y = _draw_plate(canvas, elevation, extent(bearing), bearing.height_mm)
    F = result.find("F_Ed", "bearing") or result.find("N_Edc", "bearing")
    ends = (x, face.top - 12), (x, y)
    arrow(canvas, *(ends[::-1] if F and F.value < 0 else ends))
    if F:
        label(canvas, (x, face.top - 13.4), f"${F.symbol}$ = {amount(F.value, F.unit)}")


def _draw_plate(canvas: Canvas, elevation: _Elevation, loaded: Extent, level: float) -> Point:
    """Returns the middle of its top."""
    (left, y), (right, _) = (elevation.at(x, level) for x in loaded)
    canvas.rect(Rect(left, y - _PLATE, right - left, _PLATE), fill=INK)
    return (left + right) / 2, y - _PLATE


def _annotate(canvas: Canvas, bearing: Bearing, result: MemberResult, elevation: _Elevation, s: float) -> float:
    """Returns the y at which the elevation ends."""
    face, h_c = elevation.view.outline, bearing.height_mm
    cone = _cone(bearing, elevation, extent(bearing), s)
    l_efm, a_R = result.find("l_efm"), result.find("a_R")
    assert l_efm is not None and a_R is not None
    dimension(canvas, cone[0], cone[-1], 4.5, f"$l_efm$ = {amount(l_efm.value)}")
    right = elevation.shown[1]
    near_edge, far_edge = (elevation.at(x, 0) for x in extent(bearing))
    dimension(canvas, elevation.at(right, 0), elevation.at(right, h_c / 2), 5, printed(h_c / 2))
    dimension(canvas, elevation.at(right, 0), elevation.at(right, h_c), 10.5, f"$h_c$ = {printed(h_c)}", "height_mm")
    dimension(canvas, near_edge, far_edge, 5, f"$l_b$ = {printed(bearing.bearing_length_mm)}", "bearing_length_mm")
    nearer, room, edge, end = min(
        ("left", bearing.end_distance_mm, near_edge, 0),
        ("right", a_R.value, far_edge, bearing.wall_length_mm),
        key=lambda side: side[1],
    )
    drop = 5.5 if room and end in elevation.shown else 0
    if drop:
        dimension(canvas, edge, elevation.at(end, 0), 5 + drop, f"$a_1$ = {amount(room)}")
    notes = [
        f"The wall is {printed(bearing.wall_length_mm)} long. The bearing is {amount(room)} from its {nearer} end."
    ]
    if block := bearing.block:
        sizes = f"{printed(block.length_mm)} long and {printed(block.height_mm)} high"
        notes.append(f"{'Padstone' if bearing.padstone else 'Spreader beam'} {sizes}.")
    if (check := result.check("bearing")) and check.combination:
        notes.append(f"Design load: {literal(check.combination)}")
    notes.append(f"Spread at 60°. {'' if elevation.view.in_proportion else 'Not to scale. '}Sizes in mm.")
    return caption(canvas, (face.centre[0], face.bottom + _CAPTION_DROP + drop), 84, "Elevation", *notes)


def _draw_section(canvas: Canvas, bearing: Bearing, elevation: _Elevation) -> float:
    """The wall up to the load. Returns the y at which it ends."""
    t, e, scale = bearing.thickness_mm, bearing.eccentricity_mm or 0, _SECTION_WIDTH / bearing.thickness_mm
    top, bottom = elevation.at(0, bearing.height_mm)[1], elevation.view.outline.bottom
    wall = Rect(_SECTION - _SECTION_WIDTH / 2, top, _SECTION_WIDTH, bottom - top)

    def under_the_load(width: float, y: float, depth: float) -> Rect:
        centre = max(min(e, (t - width) / 2), (width - t) / 2)
        return Rect(_SECTION + (centre - width / 2) * scale, y, width * scale, depth)

    hatch(canvas, wall)
    canvas.rect(wall, weight=THICK)
    if block := bearing.block:
        canvas.rect(under_the_load(block.width_mm, top, block.height_mm * elevation.view.y_scale), fill=PAPER)
    plate = under_the_load(bearing.bearing_width_mm, top - _PLATE, _PLATE)
    canvas.rect(plate, fill=INK)
    canvas.line((_SECTION, top - 8), (_SECTION, bottom + 1), dashes=CENTRE_LINE)
    x = _SECTION + e * scale
    arrow(canvas, (x, top - 9), (x, plate.top))
    if e:
        dimension(canvas, (_SECTION, top - 6), (x, top - 6), 0, f"$e$ = {printed(e)}")
    dimension(
        canvas,
        (plate.left, top - 9),
        (plate.right, top - 9),
        -3,
        f"$w_b$ = {printed(bearing.bearing_width_mm)}",
        "bearing_width_mm",
    )
    dimension(canvas, wall.corners[3], wall.corners[2], 5, f"$t$ = {printed(t)}", "thickness_mm")
    for across, side in ((wall.left - 1.5, "outer face"), (wall.right + 3, "inner face")):
        label(canvas, (across, wall.centre[1]), side, size=2.2, upwards=True)
    return caption(canvas, (_SECTION, bottom + _CAPTION_DROP), 2 * _SECTION - 1, "Section", "Thickness not to scale.")
