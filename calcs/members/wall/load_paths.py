"""What openings and a sloping top do to the load that goes down through a wall."""

from itertools import pairwise
from math import inf

from calcs.members.wall.inputs import Wall
from calcs.members.wall.openings import Gap, gaps, piers
from calcs.members.wall.panel_inputs import Opening
from calcs.takedown.carrier import Face, Room
from calcs.takedown.passing import SPREAD


def gathering_of(wall: Wall) -> float:
    between, ratios = gaps(wall), [1.0]
    for pier in piers(wall, between):
        beside = (gap for gap in between if gap.right == pier.left or gap.left == pier.right)
        eased = sum(min(SPREAD * min(x.y_mm for _, x in gap.openings), gap.width / 2) for gap in beside)
        ratios.append(pier.carries / (pier.length.base + eased))
    return max(ratios)


def face_of(wall: Wall) -> Face:
    area = moment = 0.0
    for (x_0, y_0), (x_1, y_1) in pairwise(wall.top_edge):
        area += (x_1 - x_0) * (y_0 + y_1) / 2
        moment += (x_1 - x_0) * (y_0 * (2 * x_0 + x_1) + y_1 * (x_0 + 2 * x_1)) / 6
    area -= sum(map(_area, wall.openings))
    moment -= sum(_area(opening) * (opening.x_mm + opening.width_mm / 2) for opening in wall.openings)
    heights, voids = [y for _, y in wall.top_edge], _voids(wall)
    least, most = max(min(heights) - max(voids), 0), max(heights) - min(voids)
    return Face(area, moment / area - wall.length_mm / 2, least, most, wall.sloping_top is not None)


def _area(opening: Opening) -> float:
    return opening.width_mm * opening.height_mm


def _voids(wall: Wall) -> list[float]:
    """For each pier, the area of opening in the width that it carries, over that width."""

    def carried(gap: Gap) -> float:
        is_at_an_end = gap.left <= 0 or gap.right >= wall.length_mm
        return sum(_area(opening) for _, opening in gap.openings) / (1 if is_at_an_end else 2)

    between = gaps(wall)
    return [
        sum(carried(gap) for gap in between if gap.right == pier.left or gap.left == pier.right) / pier.carries
        for pier in piers(wall, between)
    ] or [0]


def room_in(wall: Wall, h_c: float, l_b: float, x: float | None, reach: Room, *, to_lintels: bool) -> Room:
    """Either load path is safe, so the wider is taken: beside the openings, or over them as far as their heads."""
    below = [opening for opening in wall.openings if opening.y_mm < h_c]
    if x is None:
        return _to_the_heads(below, h_c)
    left, right = (wall.length_mm / 2 + x + side * l_b / 2 for side in (-1, 1))
    to_the_left, to_the_right, met, is_over_one = inf, inf, list[Opening](), False
    for opening in below:
        lintel = opening.bearing_mm if to_lintels and _head(opening) < h_c else 0
        before, after = left - (opening.x_mm + opening.width_mm + lintel), opening.x_mm - lintel - right
        if before >= 0:
            to_the_left = min(to_the_left, before)
        elif after >= 0:
            to_the_right = min(to_the_right, after)
        else:
            is_over_one = True
        if before < reach[0] and after < reach[1]:
            met.append(opening)
    paths = [_to_the_heads(met, h_c)] if is_over_one else [(to_the_left, to_the_right), _to_the_heads(met, h_c)]
    return max(paths, key=lambda room: sum(map(min, room, reach)))


def _head(opening: Opening) -> float:
    return opening.y_mm + opening.height_mm


def _to_the_heads(openings: list[Opening], h_c: float) -> Room:
    room = SPREAD * max(h_c - max(map(_head, openings)), 0) if openings else inf
    return room, room
