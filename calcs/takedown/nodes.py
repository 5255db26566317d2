"""One member's part in the take-down: what reaches it, what it adds, and what it passes down."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from calcs.takedown.carrier import Carrier
from calcs.takedown.inputs import End
from calcs.takedown.parcels import WEIGHT, Entry, Parcel
from calcs.takedown.passing import by_storey, passed_down
from calcs.takedown.receiving import received
from calcs.takedown.weighing import own_weights, strips
from calcs.working import Incomplete, Working, quantity
from calcs.working.plain_text import literal
from calcs.working.units import KN, M2


@dataclass
class Node:
    carrier: Carrier[Any]
    working: Working = field(default_factory=Working)
    passing: Working = field(default_factory=Working)
    received: list[Entry] = field(default_factory=list)
    floors: list[Entry] = field(default_factory=list)
    entered: list[Entry] = field(default_factory=list)
    strips: list[Entry] = field(default_factory=list)
    """The masonry between its top and the next floor."""
    weights: list[Entry] = field(default_factory=list)
    passed: dict[End | None, list[Parcel]] = field(default_factory=dict)
    unknown: str = ""
    """Why its loads are not known, if they are not."""

    @property
    def brought(self) -> list[Entry]:
        """What its check must add to the entered loads. A strip alone does not make a leaf a loaded one."""
        loaded = {entry.leaf for entry in (*self.received, *self.floors, *self.entered) if entry.N.base}
        return [*self.received, *self.floors, *(strip for strip in self.strips if strip.leaf in loaded)]

    @property
    def entries(self) -> list[Entry]:
        return [*self.received, *self.floors, *self.entered, *self.strips, *self.weights]

    def storeys(self) -> dict[str | None, int]:
        """How many storeys load it in each category. One with under half the load of the heaviest is not counted."""
        entries: dict[str | None, list[Entry]] = defaultdict(list)
        for entry in self.entries:
            if entry.kind.category and entry.N.base > 0:
                entries[entry.kind.category].append(entry)
        shares = {category: by_storey(each, self.carrier.member.storey).values() for category, each in entries.items()}
        return {category: sum(2 * share >= max(each) for share in each) for category, each in shares.items()}


def work_out(node: Node, above: Mapping[str, Node]) -> None:
    """Raises Stop."""
    carrier = node.carrier
    node.entered = [entry for entry in carrier.entered() if entry.N.base or entry.H.base or entry.M.base]
    node.floors = list(_floors(node))
    if carrier.member.storey:
        sources = [(source, above[source.member]) for source in carrier.member.from_above]
        if unknown := next((other.unknown for _, other in sources if other.unknown), ""):
            raise Incomplete(unknown)
        arriving = [(source, other.carrier, other.passed[source.end]) for source, other in sources]
        node.received = received(node.working, carrier, arriving)
        node.weights, node.strips = own_weights(node.passing, carrier), strips(node.working, carrier)
        node.passed = {end: list(passed_down(node.passing, carrier, node.entries, end)) for end in carrier.ends}


def _floors(node: Node) -> Iterator[Entry]:
    l, rows = node.carrier.length, list[list[str | float]]()
    for floor in node.carrier.floors():
        for kind, load in floor.loads:
            mark, name = f"f{floor.number}", literal(floor.name) or f"floor {floor.number}"
            area, F = floor.width * l, load * floor.width * l
            force = quantity(f"F_{kind.letter}{mark}", KN.from_base(F.base), KN)
            sizes = load.value, floor.width.base, force.value, floor.e
            rows.append([f"${kind.letter}_{mark}$", name, kind.words, *sizes])
            yield Entry(kind, mark, name, force, e=floor.e, area=M2.from_base(area.base) if kind == WEIGHT else 0)
    if rows:
        headings = ["Load", "Floor or roof", "Action", "kN/m²", "Width (mm)", "$F$ (kN)", "$e$ (mm)"]
        node.working.table(f"Floors, each over the length of {l.base:g} mm", "", headings, rows)
