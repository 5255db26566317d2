"""An annex: national values, each with its clause, source and standing."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from types import MappingProxyType

from calcs.annexes.cells import ANY, Cell, Fact, key_of, matches, split_key
from calcs.working import Quantity, figure, quantity
from calcs.working.units import NONE, Unit

Value = float | str | bool
Facts = Mapping[str, Fact]


class Standing(StrEnum):
    TEXT = "text"
    """Read in the standard or annex itself."""
    SECONDARY = "secondary"
    """Read in someone else's program or notes: to be confirmed against the standard."""
    UNCONFIRMED = "unconfirmed"
    """Recalled only: an approver must confirm it before sign-off."""
    CONFIRMED = "confirmed"
    """Confirmed or corrected by the firm, which holds the standard."""
    OVERRIDE = "override"
    """A departure from the annex, in this project alone."""

    @property
    def needs_confirming(self) -> bool:
        return self in (Standing.SECONDARY, Standing.UNCONFIRMED)


@dataclass(frozen=True)
class Definition:
    """What a parameter is, whichever annex gives its value."""

    name: str
    title: str
    clause: str
    symbol: str = ""
    unit: Unit = NONE
    limits: tuple[float, ...] = ()
    """Least and greatest value that a person may enter; empty if the parameter is no number."""
    choices: tuple[str, ...] = ()
    """Names of rules that it may select. With neither limits nor choices it is true or false."""
    axes: int = 0
    """How many of its last facts are the numeric axes of a table to interpolate in."""
    fixed: bool = False
    """Other parameters are laid out to suit it, so a person cannot enter it."""
    topic: str = ""
    """The name of the file that defines it."""

    def accepts(self, value: object) -> bool:
        if isinstance(value, bool):
            return not self.limits and not self.choices
        if isinstance(value, int | float):
            return bool(self.limits) and self.limits[0] <= value <= self.limits[1]
        return value in self.choices

    @property
    def allowed(self) -> str:
        options = [f'"{choice}"' for choice in self.choices]
        if self.limits:
            low, high = map(figure, self.limits)
            options.insert(0, f"a number from {low} to {high} {self.unit.label}".strip())
        return " or ".join(options) or "true or false"


@dataclass(frozen=True)
class NationalValue:
    definition: Definition
    cell: Cell
    value: Value
    clause: str
    source: str
    standing: Standing
    annex: str
    """Code of the annex that gave it."""
    confirmations: tuple[tuple[str, str], ...] = ()
    """The annex and key of each confirmation that it has been through."""

    @property
    def key(self) -> str:
        """Its name in overrides, confirmations and a firm's annex."""
        return key_of(self.definition.name, self.cell)

    @property
    def quantity(self) -> Quantity:
        assert not isinstance(self.value, str | bool), f"{self.key} is not a number"
        return quantity(self.definition.symbol, self.value, self.definition.unit)


class MissingFact(LookupError):
    """The annex's value depends on an input that is empty. The argument is the field's name."""


@dataclass(frozen=True)
class Parameter:
    by: tuple[str, ...]
    """The facts that choose among the values, named as the input fields are."""
    values: tuple[NationalValue, ...]

    def matching(self, facts: Facts, skip_last: int = 0) -> Iterable[NationalValue]:
        names = self.by[: len(self.by) - skip_last]
        for value in self.values:
            asked = [(name, pattern) for name, pattern in zip(names, value.cell, strict=False) if pattern != ANY]
            if all(matches(pattern, facts[name]) for name, pattern in asked if facts.get(name) is not None):
                if absent := [name for name, _ in asked if facts.get(name) is None]:
                    raise MissingFact(absent[0])
                yield value

    def with_value(self, value: NationalValue) -> Parameter:
        """A value for a known cell takes its place; one for a new cell is tried first."""
        if not value.cell:
            return Parameter((), (value,))
        if any(known.cell == value.cell for known in self.values):
            return replace(self, values=tuple(value if known.cell == value.cell else known for known in self.values))
        return replace(self, values=(value, *self.values))


@dataclass(frozen=True)
class Annex:
    code: str
    title: str
    parameters: Mapping[str, Parameter]
    base: Annex | None = None
    """What a firm's own annex is laid over."""

    @property
    def values(self) -> list[NationalValue]:
        return [value for parameter in self.parameters.values() for value in parameter.values]

    def value_at(self, key: str) -> NationalValue | None:
        name, cell = split_key(key)
        known = self.parameters[name].values if name in self.parameters else ()
        return next((value for value in known if value.cell == cell), None)

    def find(self, name: str, facts: Facts) -> NationalValue | None:
        """The first value whose cell fits the facts."""
        parameter = self.parameters.get(name)
        return next(iter(parameter.matching(facts)), None) if parameter else None

    def asks_for(self, fact: str) -> bool:
        return any(fact in parameter.by for parameter in self.parameters.values())

    def patterns(self, name: str, fact: str) -> list[str]:
        """The values of one fact that a parameter tells apart, such as the annex's mortar mixes."""
        parameter = self.parameters.get(name)
        if parameter is None or fact not in parameter.by:
            return []
        place = parameter.by.index(fact)
        return list(dict.fromkeys(option for value in parameter.values for option in value.cell[place].split("|")))

    def with_values(self, values: Iterable[NationalValue]) -> Annex:
        parameters = dict(self.parameters)
        for value in values:
            name = value.definition.name
            parameters[name] = parameters.get(name, Parameter((), ())).with_value(value)
        return replace(self, parameters=MappingProxyType(parameters))
