"""A member's own weight, and where along it that acts."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from calcs.takedown.carrier import DEEPEST_FLOOR, Carrier, Face
from calcs.takedown.parcels import WEIGHT, ZERO, Entry
from calcs.working import Expr, Incomplete, Quantity, Working, minimum, number
from calcs.working.plain_text import literal
from calcs.working.units import KN, M2, MM

EVEN = 0.5
"""Millimetres of height, or of offset, that are rounding."""


def own_weights(working: Working, carrier: Carrier[Any]) -> list[Entry]:
    face, x_G = carrier.face, carrier.weight_offset
    if face is None:
        return _entries(working, "w", "Its own weight", dict(carrier.weights()), x_G)
    if face.area.base <= 0:
        raise Incomplete("Its openings leave no masonry")
    A = working.step("A_face", "Area of its masonry", "", M2, face.area)
    if abs((offset := face.moment / A - carrier.length / 2).base) > EVEN:
        x_G = working.step("x_G", "Centre of its masonry, to the right of mid-length", "", MM, offset)
    weights = _entries(working, "w", "Its own weight", dict(carrier.weights()), x_G)
    whole = [replace(entry, by_openings=carrier.has_openings) for entry in weights]
    if face.most.base - face.least.base > EVEN:
        return list(_in_two_parts(working, carrier, face, A, whole, x_G))
    return whole


def strips(working: Working, carrier: Carrier[Any]) -> list[Entry]:
    """The masonry between its top and the next floor."""
    if not (height := carrier.height) or carrier.storey_height <= height:
        return []
    depth = carrier.storey_height - height
    if depth.base > DEEPEST_FLOOR:
        depth = minimum(depth, number(DEEPEST_FLOOR, MM))
        working.assume("The member falls well short of its storey. Whatever else stands on it is entered.")
    weights = {leaf: rate * depth for leaf, rate in carrier.weights_per_height()}
    return _entries(working, "s", "Masonry at the floor's level", weights, carrier.weight_offset)


def _entries(working: Working, mark: str, title: str, leaves: dict[int, Expr], x_G: Quantity | None) -> list[Entry]:
    entries = []
    for leaf, weight in leaves.items():
        own_mark, own_title = (f"{mark}{leaf}", f"{title}, leaf {leaf}") if len(leaves) > 1 else (mark, title)
        F = working.step(f"F_G{own_mark}", own_title, "", KN, weight)
        entries.append(Entry(WEIGHT, own_mark, "floor level", F, M=_moment(F, x_G), leaf=leaf))
    return entries


def _moment(F: Expr, x_G: Quantity | None) -> Expr:
    return F * x_G if x_G and x_G.base else ZERO


def _in_two_parts(
    working: Working, carrier: Carrier[Any], face: Face, A: Quantity, whole: list[Entry], x_G: Quantity | None
) -> Iterator[Entry]:
    """What every part of the length has, and the rest, which brings the load up to its greatest intensity."""
    l = carrier.length
    over = "over a pier and the openings that it carries" if carrier.has_openings else "anywhere"
    h_min = working.step("h_min", f"Least height of masonry {over}", "", MM, face.least)
    h_max = working.step("h_max", "Greatest such height", "", MM, face.most)
    A_u = working.step("A_u", "Masonry above the least height", "", M2, A - h_min * l)
    l_u = working.step("l_u", "Length that it fills, up to the greatest height", "", MM, A_u / (h_max - h_min))
    patch = literal(carrier.member.ref) if face.slopes else ""
    first_leaf = round(whole[0].N.base / (sum(entry.N.base for entry in whole) or 1), 6)
    for entry in whole:
        of_leaf = f", leaf {entry.leaf}" if len(whole) > 1 else ""
        uneven = entry.N
        if h_min.base:
            even = working.step(f"F_{entry.tag}e", f"Its even part{of_leaf}", "", KN, entry.N * h_min * l / A)
            uneven = working.step(f"F_{entry.tag}u", f"Its uneven part{of_leaf}", "", KN, entry.N * A_u / A)
            yield replace(entry, N=even, M=_moment(even, x_G))
        local = replace(entry, spread=l_u.base, patch=patch, widens=False, first_leaf=first_leaf)
        yield replace(local, N=uneven, M=_moment(uneven, x_G))
