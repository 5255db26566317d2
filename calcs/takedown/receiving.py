"""The loads that reach a member from those above it."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from calcs.takedown.carrier import Carrier
from calcs.takedown.inputs import Source
from calcs.takedown.link import Link
from calcs.takedown.parcels import ZERO, Entry, Parcel
from calcs.takedown.placing import bearing_spread, eccentricity, place
from calcs.takedown.relief import relieved
from calcs.working import Expr, Incomplete, Working, quantity
from calcs.working.units import KN, KNM, MM

Arriving = tuple[Source, Carrier[Any], Sequence[Parcel]]


def received(working: Working, carrier: Carrier[Any], arriving: Sequence[Arriving]) -> list[Entry]:
    entries, rows, numbers = [], list[dict[str, str | float]](), Counter[str]()
    for source, other, parcels in arriving:
        link = Link(carrier, other, source)
        over = bearing_spread(working, link) if other.is_seat and parcels else None
        placed = []
        for parcel in (replace(each, length=over, ungathered=None) if over else each for each in parcels):
            numbers[parcel.kind.letter] += 1
            placed.append(_entry(working, link, parcel, f"a{numbers[parcel.kind.letter]}"))
        for parcel, entry in zip(parcels, relieved(working, link, placed), strict=True):
            entries.append(entry)
            sizes = {"$F$ (kN)": KN.from_base(entry.N.base), "$e$ (mm)": entry.e, "At (mm)": link.position or 0}
            sizes |= {"$H$ (kN)": KN.from_base(entry.H.base), "$M$ (kNm)": KNM.from_base(entry.M.base)}
            if (carrier.is_wall and not carrier.braces) or entry.spread:
                sizes["Over (mm)"] = entry.spread or carrier.length.base
            sizes["Least / mean"] = entry.least or 0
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


def _require_a_path(working: Working, link: Link, parcel: Parcel) -> None:
    carrier, other, name, is_shared = link.carrier, link.other, link.name, link.source.share < 1
    if not carrier.braces and parcel.H:
        raise Incomplete(f"{name} brings forces in its plane, which only a shear wall can take")
    if parcel.patch and is_shared:
        raise Incomplete(
            f"The load from {parcel.patch} is not even along {name}, so a share cannot divide it. "
            f"Make {name} one wall for each member under it, or enter its loads here"
        )
    takes_its_moment = not is_shared or (link.is_shared_by_piers and parcel.by_openings)
    if parcel.is_off_centre and not (carrier.is_wall or (carrier.is_beam and takes_its_moment)):
        raise Incomplete(
            f"The load from {name} is off its centre, which only a wall, or a beam under all of it, can take. "
            "Enter it as loads"
        )
    if parcel.N and parcel.is_off_centre and not takes_its_moment:
        raise Incomplete(
            f"The load from {name} is off its centre, by its own loads or those above, so a share cannot divide it. "
            f"Make {name} one wall for each member under it, or enter its loads here"
        )
    if parcel.unplaced and (carrier.needs_positions or not carrier.is_wall):
        raise Incomplete(f"The load from {parcel.unplaced} reaches this member, so it needs its position_mm up there")
    if parcel.leaf == 2 and carrier.has_a_veneer:
        if not other.has_a_veneer:
            raise Incomplete(f"The second leaf of {name} stands on a veneer, which carries only itself")
        working.assume("The veneer is not checked for the weight of the veneer above.")
    if link.is_shared_by_piers:
        working.assume(f"The share of {name} allows for where its piers stand.")


def _entry(working: Working, link: Link, parcel: Parcel, mark: str) -> Entry:
    _require_a_path(working, link, parcel)
    carrier, other, share, tag = link.carrier, link.other, link.source.share, parcel.kind.letter + mark
    x, spread, M, widens, least, relief = place(working, link, parcel, tag)
    H = quantity(f"H_{tag}", share * parcel.H, KN) if parcel.H else ZERO
    is_a_patch = carrier.is_wall and link.is_short
    return Entry(
        parcel.kind,
        mark,
        link.name + (", leaf 2" if parcel.leaf == 2 else ""),
        quantity(f"F_{tag}", share * parcel.N, KN),
        H,
        _at_the_top(working, link, tag, H, M),
        eccentricity(working, link, parcel.leaf),
        x,
        carrier.leaf_under(parcel.leaf),
        spread,
        parcel.storeys,
        source=link.source.member,
        unplaced=parcel.unplaced or (link.name if is_a_patch and link.position is None else ""),
        above_the_base=other.member.given("height_mm") / 2 if other.is_seat else None,
        patch=parcel.patch or (link.name if is_a_patch else ""),
        widens=widens,
        least=least,
        relief=relief,
        slack=parcel.slack + link.slack,
        first_leaf=parcel.first_leaf,
        by_openings=parcel.by_openings and not link.position,
        leaf_above=parcel.leaf,
        at_the_base=share * parcel.length,
    )


def _at_the_top(working: Working, link: Link, tag: str, H: Expr, M: float) -> Expr:
    """The moment at the member's own top, from that at the base of the wall above."""
    if not (H.base and (gap := link.carrier.gap_under(link.other))):
        return quantity(f"M_{tag}", M, KNM) if M else ZERO
    moment = quantity(f"M_{tag}_above", M, KNM) + H * quantity("h_gap", gap, MM)
    return working.step(f"M_{tag}", f"From {link.name}: the moment, below the floor's depth", "", KNM, moment)
