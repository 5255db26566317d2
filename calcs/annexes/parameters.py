"""Clause code's view of the annex. It notes each value that it hands out, for the sheet to list."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from calcs.annexes.annex import Annex, Facts, MissingFact, NationalValue
from calcs.annexes.cells import Fact, written
from calcs.annexes.shipped import definitions
from calcs.working import Incomplete, Quantity, Working


@dataclass(frozen=True)
class Parameters:
    annex: Annex
    facts: Facts
    used: dict[str, NationalValue] = field(default_factory=dict)

    def given(self, **facts: Fact) -> Parameters:
        """The same annex and the same record, knowing more facts."""
        return replace(self, facts={**self.facts, **facts})

    def find(self, name: str) -> NationalValue | None:
        """None where the annex gives no value. A parameter named as an empty fact supplies that fact."""
        try:
            value = self.annex.find(name, self.facts)
        except MissingFact as missing:
            if (fact := missing.args[0]) != name and (usual := self.find(fact)):
                return self.given(**{fact: usual.value}).find(name)
            raise self._waiting_for(missing, name) from None
        if value is not None and not value.definition.fixed:
            self.used.setdefault(value.key, value)
        return value

    def get(self, name: str, remedy: str = "") -> NationalValue:
        """Incomplete where the annex gives no value; `remedy` says what the engineer can enter."""
        value = self.find(name)
        if value is None:
            raise self._no_value(name, remedy)
        return value

    def quantity(self, name: str, remedy: str = "") -> Quantity:
        return self.get(name, remedy).quantity

    def allows(self, name: str) -> bool:
        return self.get(name).value is True

    def state(self, working: Working, name: str, remedy: str = "") -> Quantity:
        """The value as a line of the working."""
        return state(working, self.get(name, remedy))

    def curve(self, name: str, remedy: str = "") -> Mapping[float, float]:
        """A table with one numeric axis, for `interpolate`. Cells count as used when they are read."""
        return _Points({float(value.cell[-1]): value for value in self._table(name, remedy)}, self.used)

    def grid(self, name: str, remedy: str = "") -> Mapping[float, Mapping[float, float]]:
        """A table with two numeric axes, for `interpolate_grid`."""
        rows: dict[float, dict[float, NationalValue]] = defaultdict(dict)
        for value in self._table(name, remedy):
            rows[float(value.cell[-2])][float(value.cell[-1])] = value
        return {row: _Points(cells, self.used) for row, cells in rows.items()}

    def _table(self, name: str, remedy: str) -> list[NationalValue]:
        parameter = self.annex.parameters.get(name)
        try:
            values = list(parameter.matching(self.facts, definitions()[name].axes)) if parameter else []
        except MissingFact as missing:
            raise self._waiting_for(missing, name) from None
        if not values:
            raise self._no_value(name, remedy)
        # Reversed, so that the first match is the one that a dict keeps.
        return values[::-1]

    def _waiting_for(self, missing: MissingFact, name: str) -> Incomplete:
        title = definitions()[name].title
        return Incomplete(f'Enter {missing.args[0]}: annex {self.annex.code} needs it for "{title}"')

    def _no_value(self, name: str, remedy: str) -> Incomplete:
        by = self.annex.parameters[name].by if name in self.annex.parameters else ()
        case = ", ".join(f"{fact} {written(self.facts[fact])}" for fact in by if self.facts.get(fact) is not None)
        wanted = f'"{definitions()[name].title}"' + (f" with {case}" if case else "")
        return Incomplete(
            f"Annex {self.annex.code} gives no value for {wanted}. "
            + (remedy or f"Enter {name} under the overrides of the design basis")
        )


def state(working: Working, value: NationalValue) -> Quantity:
    departure = " (departs from the annex)" if value.standing == "override" else ""
    return working.state(value.quantity, value.definition.title + departure, value.clause)


class _Points(Mapping[float, float]):
    def __init__(self, cells: dict[float, NationalValue], used: dict[str, NationalValue]) -> None:
        self._cells, self._used = cells, used

    def __getitem__(self, point: float) -> float:
        value = self._cells[point]
        return self._used.setdefault(value.key, value).quantity.value

    def __iter__(self) -> Iterator[float]:
        return iter(self._cells)

    def __len__(self) -> int:
        return len(self._cells)
