"""What each fact of a cell can be, so that a pattern which could never match is refused."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from calcs.annexes.cells import ANY, Cell, Fact, bounds_of, matches, written
from calcs.annexes.shipped import shipped_annexes
from calcs.inputs.basis import Basis
from calcs.inputs.fields import FieldSpec, describe
from calcs.inputs.material import Material
from calcs.inputs.messages import shown, suggestion

_NUMBER = re.compile(r"-?\d{1,6}(\.\d{1,6})?", re.ASCII)
_GREATEST = 999_999
_UNNAMED = "\0"
"""Stands for whatever no pattern names."""


@dataclass(frozen=True)
class Domain:
    """A list of options, a range of numbers, or with neither any name."""

    options: tuple[str, ...] = ()
    limits: tuple[float, ...] = ()
    is_whole: bool = True
    """False where a clause supplies the fact, and may have options that no shipped annex names."""

    @property
    def allowed(self) -> str:
        if self.limits:
            low, high = map(written, self.limits)
            return f"a number from {low} to {high}, or bounds such as >={low} <{high}"
        return f"one of {', '.join(self.options)}" if self.options else "a name"

    def fault(self, pattern: str) -> str | None:
        if pattern == ANY:
            return None
        if self.limits and bounds_of(pattern):
            return None if any(matches(pattern, x) for x in self.samples([pattern])) else self._refusal(pattern)
        return next((self._refusal(option) for option in pattern.split("|") if not self._holds(option)), None)

    def samples(self, patterns: Iterable[str]) -> list[Fact]:
        """One fact from each stretch that the patterns tell apart."""
        named = {option for pattern in patterns for option in pattern.split("|")} - {ANY}
        if not self.limits:
            return [*sorted(named.union(self.options)), *([] if self.options and self.is_whole else [_UNNAMED])]
        low, high = self.limits
        marks = {x for option in named for x in ([float(option)] if is_number(option) else bounds_of(option))}
        points = sorted({low, high} | {x for x in marks if low < x < high})
        return [*points, *((a + b) / 2 for a, b in pairwise(points))]

    def _holds(self, option: str) -> bool:
        if self.limits:
            return is_number(option) and self.limits[0] <= float(option) <= self.limits[1]
        if self.options:
            return option in self.options
        return bool(option) and option == option.strip() and not option.startswith(("<", ">", ANY))

    def _refusal(self, option: str) -> str:
        hint = suggestion(option, list(self.options))
        if self.limits and _NUMBER.fullmatch(option) and not is_number(option):
            hint = f" Write it as {written(float(option))}."
        return f"must be {self.allowed}, not {shown(option)}.{hint}"


def is_number(pattern: str) -> bool:
    """Only as a fact is written: `2.0` would match nothing."""
    return bool(_NUMBER.fullmatch(pattern)) and written(float(pattern)) == pattern


def field_of(fact: str) -> FieldSpec | None:
    """None for a fact that a clause supplies."""
    return describe(Material).get(fact) or describe(Basis).get(fact)


@cache
def domain_of(fact: str) -> Domain:
    named = _shipped_options(fact)
    spec = field_of(fact)
    if spec is None or spec.model:
        return _supplied_domain(fact, named)
    if spec.kind == "flag":
        return Domain(("true", "false"))
    if spec.kind == "text":
        return Domain()
    if spec.kind == "choice":
        # A clause may give a field's name a value of its own.
        return Domain(tuple(dict.fromkeys([*spec.choices, *named])))
    assert spec.low is not None and spec.high is not None
    if spec.choices and not any(map(bounds_of, named)):
        return Domain(tuple(map(written, spec.choices)))
    return Domain(limits=(spec.low, spec.high))


def overlap(fact: str, one: str, other: str) -> bool:
    return any(matches(one, x) and matches(other, x) for x in domain_of(fact).samples([one, other]))


def is_reached(by: Sequence[str], cell: Cell, earlier: Sequence[Cell]) -> bool:
    """Whether some design fits `cell` and none of the cells that are tried before it."""
    if not earlier or not by:
        return not earlier
    samples = domain_of(by[0]).samples({cell[0], *(other[0] for other in earlier)})
    rivals = {tuple(other[1:] for other in earlier if matches(other[0], x)) for x in samples if matches(cell[0], x)}
    return any(is_reached(by[1:], cell[1:], rest) for rest in rivals)


def _supplied_domain(fact: str, named: tuple[str, ...]) -> Domain:
    """No field declares it, so all that is known of it is how the shipped annexes use it."""
    tables = [table for annex in shipped_annexes().values() for table in annex.parameters.values() if table.values]
    axes = {axis for table in tables for axis in table.by[len(table.by) - table.values[0].definition.axes :]}
    if fact in axes or any(map(bounds_of, named)):
        return Domain(limits=(0, _GREATEST))
    if {"true", "false"} & set(named):
        return Domain(("true", "false"))
    if all(map(is_number, named)):
        return Domain(named, is_whole=False)
    # Two facts of one table can be of one kind, as an action and the leading action are.
    kin = (_shipped_options(other) for table in tables if fact in table.by for other in table.by)
    return Domain(max((other for other in kin if set(named) <= set(other)), key=len, default=named), is_whole=False)


def _shipped_options(fact: str) -> tuple[str, ...]:
    annexes = shipped_annexes().values()
    found = (option for annex in annexes for name in annex.parameters for option in annex.patterns(name, fact))
    return tuple(option for option in dict.fromkeys(found) if option != ANY)
