"""The loads that reach a member from those above it."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from calcs.takedown.carrier import Carrier
from calcs.takedown.inputs import Source
from calcs.takedown.parcels import ZERO, Entry, Parcel
from calcs.working import Expr, Incomplete, Working, quantity
from calcs.working.plain_text import literal
from calcs.working.units import KN, KNM, MM

NEARLY_ALL = 0.9
"""A wall on this share of a beam's span is taken as a line load."""
SAME_LENGTH = 0.99

Arriving = tuple[Source, Carrier[Any], Sequence[Parcel]]


def received(working: Working, carrier: Carrier[Any], arriving: Sequence[Arriving]) -> list[Entry]:
    entries, rows, numbers = [], list[dict[str, str | float]](), Counter[str]()
    for source, other, parcels in arriving:
        for parcel in parcels:
            numbers[parcel.kind.letter] += 1
            entry = _entry(working, carrier, other, source, parcel, f"a{numbers[parcel.kind.letter]}")
            entries.append(entry)
            sizes = {"$F$ (kN)": KN.from_base(entry.N.base), "$e$ (mm)": entry.e}
            sizes |= {"$H$ (kN)": KN.from_base(entry.H.base), "$M$ (kNm)": KNM.from_base(entry.M.base)}
            if (carrier.is_wall and not carrier.braces) or entry.spread:
                sizes["Over (mm)"] = entry.spread or carrier.length.base
            about = {"Load": f"${parcel.kind.letter}_{entry.mark}$", "From": entry.name, "Action": parcel.kind.words}
            rows.append({**about, "There": f"${parcel.symbol}$", "Share": source.share, **sizes})
    if rows:
        headings = [name for name in dict.fromkeys(name for row in rows for name in row) if _tells(name, rows)]
        cells = ([row.get(name, carrier.length.base) for name in headings] for row in rows)
        working.table("From the members above, as their sheets pass them down", "", headings, cells)
        working.assume(
            "Only vertical forces, and forces in a wall's plane, come from above: no moment across the member does."
        )
    return entries


def _tells(heading: str, rows: Sequence[Mapping[str, object]]) -> bool:
    return any(row.get(heading) not in (None, 1 if heading == "Share" else 0) for row in rows)


def _entry(
    working: Working, carrier: Carrier[Any], other: Carrier[Any], source: Source, parcel: Parcel, mark: str
) -> Entry:
    name = literal(source.member) + (f", {source.end} end" if source.end else "")
    # A moment that moves the load by under a millimetre is rounding.
    is_off_centre = abs(parcel.M) > abs(parcel.N) / 1000
    if not carrier.braces and (parcel.H or (other.braces and is_off_centre)):
        raise Incomplete(f"{name} brings forces in its plane, which only a shear wall can take")
    if not carrier.is_wall and is_off_centre:
        raise Incomplete(f"The load from {name} is off its centre, which only a wall can take. Enter it as loads")
    if parcel.unplaced and (carrier.needs_positions or not carrier.is_wall):
        raise Incomplete(f"The load from {parcel.unplaced} reaches this member, so it needs its position_mm up there")
    if parcel.leaf == 2 and carrier.has_a_veneer:
        if not other.has_a_veneer:
            raise Incomplete(f"The second leaf of {name} stands on a veneer, which carries only itself")
        working.assume("The veneer is not checked for the weight of the veneer above.")
    share, tag, x = source.share, parcel.kind.letter + mark, _position(carrier, other, source, name)
    spread = share * parcel.length * (other.gathering if carrier.repeats_openings_of(other) else 1)
    M = share * (parcel.M + parcel.N * (x or 0) / 1000) if carrier.is_wall else 0
    H = quantity(f"H_{tag}", share * parcel.H, KN) if parcel.H else ZERO
    is_spread = carrier.is_wall or (carrier.needs_positions and x is None)
    return Entry(
        parcel.kind,
        mark,
        name + (", leaf 2" if parcel.leaf == 2 else ""),
        quantity(f"F_{tag}", share * parcel.N, KN),
        H,
        _at_the_top(working, carrier.gap_under(other), name, tag, H, M),
        _eccentricity(working, carrier, other, source, parcel.leaf),
        None if carrier.is_wall else x,
        carrier.leaf_under(parcel.leaf),
        spread if is_spread and spread < carrier.length.base - 0.5 else None,
        parcel.storeys,
        source=source.member,
        unplaced=parcel.unplaced
        or (name if x is None and carrier.is_wall and _is_short(carrier, other, source) else ""),
        above_the_base=other.member.height_mm / 2 if other.is_seat else None,
    )


def _at_the_top(working: Working, gap: float, name: str, tag: str, H: Expr, M: float) -> Expr:
    """The moment at the member's own top, from that at the base of the wall above."""
    if not (H.base and gap):
        return quantity(f"M_{tag}", M, KNM) if M else ZERO
    moment = quantity(f"M_{tag}_above", M, KNM) + H * quantity("h_gap", gap, MM)
    return working.step(f"M_{tag}", f"From {name}: the moment, below the floor's depth", "", KNM, moment)


def _position(carrier: Carrier[Any], other: Carrier[Any], source: Source, name: str) -> float | None:
    """None for a load along the whole member."""
    if source.position_mm is not None:
        return source.position_mm
    length = carrier.length.base
    if other.is_seat and abs(other.member.wall_length_mm - length) < 0.5:
        return other.seat[1]
    if carrier.needs_positions and _is_short(carrier, other, source):
        raise Incomplete(f"The load from {name} covers only part of this member. Give its position_mm")
    return None


def _is_short(carrier: Carrier[Any], other: Carrier[Any], source: Source) -> bool:
    covers = SAME_LENGTH if carrier.is_wall else NEARLY_ALL
    return not other.is_wall or source.share * other.length.base < covers * carrier.length.base


def _eccentricity(working: Working, carrier: Carrier[Any], other: Carrier[Any], source: Source, leaf: int) -> float:
    e: float = other.seat[0] if source.eccentricity_mm is None else source.eccentricity_mm
    if len(other.leaves) == 1 or len(carrier.leaves) == 2:
        return e
    leaves = f"The two leaves of {literal(source.member)}"
    if carrier.is_beam:
        working.assume("The beam is held against twisting: torsion from the two leaves above is not checked.")
        return e
    if carrier.is_seat:
        raise Incomplete(f"{leaves} load it off its centre. Enter their loads, and the bearing's eccentricity_mm")
    if sum(other.leaves) > carrier.thickness:
        raise Incomplete(f"{leaves} do not fit on this {'wall' if carrier.is_wall else 'column'}")
    faces = "this wall's faces" if carrier.is_wall else "the column's faces, and lie side by side across $t$"
    working.assume(f"The two leaves of the wall above stand flush with {faces}.")
    return e + (carrier.thickness - other.leaves[leaf - 1]) / 2 * (1 if leaf == 1 else -1)
