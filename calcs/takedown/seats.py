"""What a bearing takes from the wall that it lies in: that wall's other loads (6.1.3(5)), and its openings."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from calcs.takedown.carrier import Carrier, within
from calcs.takedown.link import Link
from calcs.takedown.network import TakeDown
from calcs.takedown.parcels import Entry
from calcs.takedown.placing import ROOM
from calcs.working import Incomplete, Working, minimum, quantity
from calcs.working.plain_text import literal
from calcs.working.units import KN, MM


def line_loads_beside(ref: str, take_down: TakeDown, working: Working) -> list[Entry]:
    """Each with the length that it is spread over."""
    takers = take_down.takers.get((ref, None))
    if not takers:
        working.assume("No wall takes this bearing's load, so the wall's other loads are those entered here.")
        return []
    host, row, _ = takers[0]
    entries, rows = list(_others(ref, host, row, take_down)), list[list[str | float]]()
    for entry in entries:
        assert entry.spread is not None
        about = [f"$q_{entry.tag}$", entry.name, entry.kind.words]
        rows.append([*about, KN.from_base(entry.N.base), entry.spread, entry.N.base / entry.spread])
    if rows and take_down.carriers[host].has_openings:
        working.assume(
            f"These loads are not gathered onto a pier here. The check of {literal(host)} does that, with this one."
        )
    if rows:
        headings = ["Load", "From", "Action", "$F$ (kN)", "Over (mm)", "kN/m"]
        working.table(f"The other loads on {literal(host)}, in which it lies", "6.1.3(5)", headings, rows)
    return entries


def between_openings(ref: str, take_down: TakeDown, working: Working) -> dict[str, float]:
    """The inputs to change in a bearing that gives the whole length of a wall whose openings stop its spread."""
    own = take_down.carriers[ref]
    for host, row, _ in take_down.takers.get((ref, None), ()):
        wall, bearing = take_down.carriers[host], own.member
        if not wall.has_openings or wall.length.base - bearing.wall_length_mm >= 0.5:
            break
        x = wall.member.from_above[row].position_mm
        room = wall.room_for(own, own.seat[1] if x is None else x, to_lintels=False)
        ends = bearing.end_distance_mm, bearing.wall_length_mm - bearing.end_distance_mm - own.length.base
        if all(within(limits) >= end for limits, end in zip(room, ends, strict=True)):
            break
        working.note(ROOM)
        left, right = (
            working.step(f"s_{mark}", title, "6.1.3(2)", MM, minimum(quantity(f"a_{mark}", end, MM), *limits))
            for mark, title, end, limits in zip(
                "LR", ("Room to the left", "Room to the right"), ends, room, strict=True
            )
        )
        title = f"Length of {literal(host)} that its openings leave, which the checks take as the wall's"
        l = working.step("l_room", title, "6.1.3(2)", MM, left + own.length + right).base
        if bearing.neighbours or any(x and x.length_mm > l for x in (bearing.padstone, bearing.spreader_beam)):
            raise Incomplete(
                f"An opening in {literal(host)} stops its spread. "
                "Give the wall_length_mm and end_distance_mm of the masonry that it can spread over"
            )
        return {"wall_length_mm": l, "end_distance_mm": left.base}
    return {}


def _others(ref: str, host: str, row: int, take_down: TakeDown) -> Iterator[Entry]:
    node, own, numbers = take_down.node(host), take_down.carriers[ref], Counter[str]()
    if node.unknown:
        raise Incomplete(node.unknown)
    _require_the_same_wall(Link(node.carrier, own, node.carrier.member.from_above[row]))
    place, length = own.seat[1] or 0, node.carrier.length.base
    _require_its_own_seat(node.carrier, own, take_down)
    for entry in (*node.brought, *node.entered):
        if entry.source == ref or entry.leaf != 1 or not entry.N.base:
            continue
        other = take_down.carriers.get(entry.source)
        # A spread that an end cuts short is not centred on its bearing, so each is given its whole length to reach.
        is_placed = other and other.is_seat and other.member.wall_length_mm == own.member.wall_length_mm == length
        if other and is_placed and abs((other.seat[1] or 0) - place) > other.footprint + own.footprint:
            continue
        numbers[entry.kind.letter] += 1
        mark = f"q{numbers[entry.kind.letter]}"
        N = quantity(f"F_{entry.kind.letter}{mark}", KN.from_base(entry.N.base), KN)
        spread = entry.spread or node.carrier.length.base
        yield replace(
            entry, mark=mark, N=N, spread=spread, storeys={}, is_beside=True, is_local=entry.spread is not None
        )


def _require_its_own_seat(wall: Carrier[Any], own: Carrier[Any], take_down: TakeDown) -> None:
    """Each is checked with its own load on its own area, so two may not share any of it."""
    links = (Link(wall, take_down.carriers[row.member], row) for row in wall.member.from_above)
    places = {link.other: link.position for link in links if link.other.is_seat}
    for other, x in places.items():
        if other is own or x is None or (place := places[own]) is None:
            continue
        along = abs(x - place) < (own.length.base + other.length.base) / 2 - 0.5
        widths = own.member.bearing_width_mm + other.member.bearing_width_mm
        if along and abs(own.seat[0] - other.seat[0]) < widths / 2 - 0.5:
            raise Incomplete(
                f"It overlaps {literal(other.member.ref)}. Correct its end_distance_mm, or make them one bearing"
            )


def _require_the_same_wall(link: Link) -> None:
    """A bearing describes its own wall, and must not describe a stronger one than that which takes its load."""
    wall, bearing = link.carrier, link.other
    height = wall.fall.base if link.position is None else wall.height_at(link.position)
    own = wall.materials_of(1)
    differences = {
        "material": bearing.material not in own,
        "second_material": bearing.material in own and sorted(bearing.member.materials) != sorted(own),
        "thickness_mm": bearing.thickness > wall.thickness,
        "height_mm": bearing.member.height_mm > height + 0.5,
        "wall_length_mm": bearing.member.wall_length_mm > wall.length.base,
    }
    if fields := [name for name, differs in differences.items() if differs]:
        slopes = "height_mm" in fields and link.position is None and wall.face and wall.face.slopes
        advice = ". Under its slope, give the bearing's position_mm there" if slopes else ""
        raise Incomplete(
            f"It lies in {literal(wall.member.ref)}, so its {' and '.join(fields)} must fit that wall{advice}"
        )
