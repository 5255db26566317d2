"""What openings and a sloping top do to the load that goes down through a wall."""

from collections.abc import Sequence
from itertools import pairwise

from calcs.members.wall.cases import Pier
from calcs.members.wall.inputs import Wall
from calcs.members.wall.openings import Gap, gaps, piers
from calcs.members.wall.panel_inputs import Opening
from calcs.takedown.carrier import Face, Gathering, Room, within
from calcs.takedown.parcels import ZERO
from calcs.takedown.passing import SPREAD
from calcs.working import Expr, Incomplete, Quantity, maximum, minimum, quantity, total
from calcs.working.plain_text import literal
from calcs.working.units import MM


def gathering_of(wall: Wall, left: float, right: float) -> Gathering | None:
    """`left` and `right` are its overhangs."""
    between, found = gaps(wall), list[tuple[Expr, Expr]]()
    for pier in piers(wall, between):
        spreads = {gap.left == pier.right: _easing(gap) for gap in _beside(pier, between)}
        eased = total([pier.length, *filter(_is_some, spreads.values())])
        to_left, to_right = (spreads.get(is_right, ZERO).base for is_right in (False, True))
        spare = (pier.left - to_left - left, wall.length_mm - right - pier.right - to_right)
        if (overhang := -sum(min(each, 0) for each in spare)) >= eased.base:
            raise Incomplete(f"Pier {pier.number} of {literal(wall.ref)} stands past the end of this wall")
        if overhang:
            eased -= quantity("a_over", overhang, MM)
        found.append((_carries(pier) / eased, eased))
    ratio = max((ratio for ratio, _ in found), key=_size, default=ZERO)
    return Gathering(ratio, min((eased for _, eased in found), key=_size)) if ratio.base > 1 + 1e-9 else None


def _easing(gap: Gap) -> Expr:
    """How far a pier's load spreads under a gap."""
    number, lowest = min(gap.openings, key=lambda numbered: numbered[1].y_mm)
    return minimum(SPREAD * lowest.given("y_mm", str(number)), quantity("w_gap", gap.width, MM) / 2)


def face_of(wall: Wall) -> Face:
    areas, moments = [], []
    for (x_0, y_0), (x_1, y_1) in pairwise(corners := _corners(wall)):
        width = x_1 - x_0 if x_0.base else x_1
        areas.append(width * (y_0 + y_1) / 2 if wall.sloping_top else width * y_0)
        about_its_left = width**2 * (y_0 + 2 * y_1) / 6 if wall.sloping_top else width**2 * y_0 / 2
        moments.append(about_its_left + areas[-1] * x_0 if x_0.base else about_its_left)
    area, moment = total(areas), total(moments)
    for number, opening in enumerate(wall.openings, 1):
        centre = opening.given("x_mm", str(number)) + opening.given("width_mm", str(number)) / 2
        area, moment = area - _area(number, opening), moment - _area(number, opening) * centre
    heights, voids = [y for _, y in corners], _voids(wall)
    least: Expr = min(heights, key=_size)
    most: Expr = max(heights, key=_size)
    if voids:
        least, most = maximum(least - max(voids, key=_size), 0), most - min(voids, key=_size)
    return Face(area, moment, least, most, wall.sloping_top is not None)


def _corners(wall: Wall) -> list[tuple[Expr, Quantity]]:
    l, h, slope = wall.given("length_mm"), wall.given("height_mm"), wall.sloping_top
    if slope is None:
        return [(ZERO, h), (l, h)]
    ridge = [] if slope.ridge_x_mm is None else [(slope.given("ridge_x_mm"), h)]
    return [(ZERO, slope.given("left_mm")), *ridge, (l, slope.given("right_mm"))]


def _area(number: int, opening: Opening) -> Expr:
    return opening.given("width_mm", str(number)) * opening.given("height_mm", str(number))


def _voids(wall: Wall) -> list[Expr]:
    """For each pier, the area of opening in the width that it carries, over that width."""

    def carried(gap: Gap) -> Expr:
        area = total(_area(*numbered) for numbered in gap.openings)
        return area if gap.left <= 0 or gap.right >= wall.length_mm else area / 2

    between = gaps(wall)
    standing = piers(wall, between) if between else []
    return [total(map(carried, _beside(pier, between))) / _carries(pier) for pier in standing]


def _beside(pier: Pier, between: Sequence[Gap]) -> list[Gap]:
    return [gap for gap in between if gap.right == pier.left or gap.left == pier.right]


def _carries(pier: Pier) -> Quantity:
    return quantity(f"b_{pier.mark}", pier.carries, MM)


def room_in(wall: Wall, h_c: Quantity, l_b: float, x: float | None, reach: Room, *, to_lintels: bool) -> Room:
    """Either load path is safe, so the wider is taken: beside the openings, or over them as far as their heads."""
    below = [(number, opening) for number, opening in enumerate(wall.openings, 1) if opening.y_mm < h_c.base]
    if x is None:
        return _to_the_heads(below, h_c)
    left, right = (wall.length_mm / 2 + x + side * l_b / 2 for side in (-1, 1))
    beside, met, is_over_one = (list[Expr](), list[Expr]()), list[tuple[int, Opening]](), False
    for number, opening in below:
        lintel = opening.bearing_mm if to_lintels and _head(opening) < h_c.base else 0
        before, after = left - (opening.x_mm + opening.width_mm + lintel), opening.x_mm - lintel - right
        if max(before, after) >= 0:
            beside[before < 0].append(quantity(f"a_o{number}", max(before, after), MM))
        else:
            is_over_one = True
        if before < within(reach[0]) and after < within(reach[1]):
            met.append((number, opening))
    paths: list[Room] = [_to_the_heads(met, h_c)] if is_over_one else [beside, _to_the_heads(met, h_c)]
    return max(paths, key=lambda room: sum(within([*own, *more]) for own, more in zip(reach, room, strict=True)))


def _head(opening: Opening) -> float:
    return opening.y_mm + opening.height_mm


def _to_the_heads(openings: Sequence[tuple[int, Opening]], h_c: Quantity) -> Room:
    if not openings:
        return (), ()
    number, highest = max(openings, key=lambda numbered: _head(numbered[1]))
    depth = h_c - highest.given("y_mm", str(number)) - highest.given("height_mm", str(number))
    limit = [SPREAD * (depth if depth.base >= 0 else maximum(depth, 0))]
    return limit, limit


def _size(expr: Expr) -> float:
    return expr.base


def _is_some(expr: Expr) -> bool:
    return expr.base > 0
