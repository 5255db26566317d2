"""The faults between members: a link to nothing, a circle, or load that is taken twice."""

import itertools
from collections.abc import Iterator, Mapping
from graphlib import CycleError, TopologicalSorter
from typing import Any

from calcs.inputs.faults import Fault, fault
from calcs.inputs.messages import shown, suggestion
from calcs.takedown.carrier import Carrier
from calcs.takedown.inputs import End, Source

Carriers = Mapping[str, Carrier[Any]]
Takers = dict[tuple[str, End | None], list[tuple[str, int, float]]]
"""For each member or beam's end: who takes its load, in which row, and what share."""
WHOLE = 1 + 1e-9


def takers_of(carriers: Carriers) -> Takers:
    takers: Takers = {}
    for ref, carrier in carriers.items():
        for row, source in enumerate(carrier.member.from_above):
            other = carriers.get(source.member)
            if other and carrier.member.load_path != "second_check":
                takers.setdefault((source.member, source.end), []).append((ref, row, source.share))
    return takers


def link_faults(carriers: Carriers, takers: Takers) -> Iterator[tuple[str, Fault]]:
    """Each with the reference of the member that it lies in."""
    for ref, carrier in carriers.items():
        for row, source in enumerate(carrier.member.from_above):
            yield from ((ref, found.under("from_above", row)) for found in _source_faults(carrier, source, carriers))
    for (taken, _), rows in takers.items():
        if (shares := sum(share for _, _, share in rows)) > WHOLE:
            who = ", ".join(dict.fromkeys(ref for ref, _, _ in rows))
            message = f"the shares of {taken} that are taken ({who}) add up to {shares:g}, and must not pass 1."
            yield from ((ref, fault(("from_above", row, "share"), message)) for ref, row, _ in rows)
    yield from _circles(carriers)


def no_such_member(ref: str, carriers: Carriers) -> str:
    return f"there is no member {shown(ref)} with a storey.{suggestion(ref, list(carriers)[:200])}"


def _source_faults(carrier: Carrier[Any], source: Source, carriers: Carriers) -> Iterator[Fault]:
    other, name = carriers.get(source.member), source.member
    if other is None:
        yield fault("member", no_such_member(name, carriers))
        return
    level_of = carrier.context.structure.level_of
    if level_of(other.member.storey) < level_of(carrier.member.storey):
        yield fault("member", f"{name} is in a lower storey, {shown(other.member.storey)}.")
    if other.cannot_pass_on:
        yield fault("member", f"{name} {other.cannot_pass_on}. Enter its reactions as loads.")
    if other.member.load_path != "down" and carrier.member.load_path != "second_check":
        yield fault("member", f"{name} says that its load does not come down to a member (load_path).")
    if source.end not in other.ends:
        yield fault("end", f"{name} has no ends." if source.end else f'is required for {name}: "left" or "right".')
    if other.is_seat and (source.share < 1 or not carrier.is_wall):
        yield fault("member", f"{name} is a bearing, so one wall must take all of it.")
    yield from _place_faults(carrier, other, source)


def _place_faults(carrier: Carrier[Any], other: Carrier[Any], source: Source) -> Iterator[Fault]:
    x, half = source.position_mm, carrier.length.base / 2
    spare = half - source.share * other.length.base / 2
    if x is None and carrier.needs_positions and not other.is_wall and other.seat[1] is None:
        yield fault("position_mm", f"is required: {source.member} is a point load.")
    elif x is not None and not (carrier.is_wall or carrier.needs_positions):
        yield fault("position_mm", "has no use on a column or a bearing.")
    elif x is not None and abs(x) > half:
        yield fault("position_mm", f"runs from the mid-length, so it must be within ±{half:g} mm.")
    elif x and carrier.is_wall and other.is_wall and abs(x) > abs(spare) + 0.5:
        ends = (source.member, "this wall") if spare >= 0 else ("this wall", source.member)
        yield fault("position_mm", "puts the end of {} past the end of {}.".format(*ends))
    if source.eccentricity_mm and (carrier.is_seat or carrier.is_beam):
        yield fault("eccentricity_mm", "has no use on a beam. A bearing has an eccentricity_mm of its own.")


def _circles(carriers: Carriers) -> Iterator[tuple[str, Fault]]:
    graph = {ref: [source.member for source in carrier.member.from_above] for ref, carrier in carriers.items()}
    while True:
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            circle: list[str] = error.args[1]
            message = f"the link is circular: {' loads '.join(circle[:12])}{', and so on' * (len(circle) > 12)}."
            for giver, ref in itertools.pairwise(circle):
                yield ref, fault(("from_above", graph.pop(ref).index(giver), "member"), message)
        else:
            return
