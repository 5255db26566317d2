"""A column's part in the take-down."""

from collections.abc import Iterator, Sequence

from calcs.actions.action import actions_of
from calcs.context import Context
from calcs.members.column.inputs import Column, ColumnLoad
from calcs.takedown.carrier import Carrier, Pad
from calcs.takedown.parcels import Entry, Kind
from calcs.working import Expr, Quantity, quantity
from calcs.working.plain_text import literal
from calcs.working.units import KN


class ColumnCarrier(Carrier[Column]):
    def __init__(self, member: Column, context: Context) -> None:
        super().__init__(member, context)
        self.cannot_pass_on = "has a free top, and so a moment at its base" if member.free_top else ""

    @property
    def length(self) -> Quantity:
        return min(self.member.side("t"), self.member.side("b"), key=lambda side: side.base)

    @property
    def breadth(self) -> float:
        return self.member.side("b").base

    @property
    def height(self) -> Expr:
        return self.member.given("height_mm")

    def entered(self) -> Iterator[Entry]:
        for action, load in zip(actions_of(self.member.loads), self.member.loads, strict=True):
            kind = Kind.of(load, f"{self.member.ref} {action.tag}", load.vertical_kn)
            yield Entry(kind, action.mark, literal(load.name), quantity(action.symbol, load.vertical_kn, KN))

    def weights(self) -> Iterator[tuple[int, Expr]]:
        return ((leaf, rate * self.height) for leaf, rate in self.weights_per_height())

    def weights_per_height(self) -> Iterator[tuple[int, Expr]]:
        yield 1, self.unit_weight() * self.member.side("t") * self.member.side("b")

    def loaded(self, pad: Pad, entries: Sequence[Entry]) -> Column:
        rows = [
            pad.row(ColumnLoad, entry, vertical_kn=KN.from_base(entry.N.base), eccentricity_t_mm=entry.e)
            for entry in entries
        ]
        return self.with_loads(ColumnLoad, rows)

    @property
    def _no_load(self) -> dict[str, float]:
        return {"vertical_kn": 0}
