"""Reaches into a member's plain data, whatever its type."""

from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from calcs.inputs.faults import Path
from calcs.inputs.fields import GIVEN, FieldSpec, describe
from calcs.inputs.model import Input

Data = dict[str, Any]


@dataclass(frozen=True)
class Number:
    """A numeric input that has a value and applies."""

    path: Path
    spec: FieldSpec
    value: float
    holders: tuple[Input, ...]
    """From the member down to the row or group that has the field."""
    place: str

    @property
    def label(self) -> str:
        return f"{self.place}: {self.spec.label}" if self.place else self.spec.label


def numbers(inputs: Input, path: Path = (), above: tuple[Input, ...] = (), place: str = "") -> Iterator[Number]:
    holders = (*above, inputs)
    for name, spec in describe(type(inputs)).items():
        value, within = getattr(inputs, name), f"{place}, {spec.label}" if place else spec.label
        if value is None or not _applies(spec, inputs):
            continue
        if spec.kind == "number":
            yield Number((*path, name), spec, value, holders, place)
        elif spec.kind == "group":
            yield from numbers(value, (*path, name), holders, within)
        elif spec.kind == "rows":
            for index, row in enumerate(value):
                known_as = getattr(row, "name", "") or getattr(row, "action", "")
                row_place = f"{within}, row {index + 1}" + (f" ({known_as})" if known_as else "")
                yield from numbers(row, (*path, name, index), holders, row_place)


def entered_among(inputs: Input, paths: Sequence[Path]) -> dict[Path, str]:
    """Those that have a value other than zero, with their labels."""
    found = (number for number in numbers(inputs) if number.path in paths and number.value)
    return {number.path: " of the ".join(filter(None, (number.spec.label, number.place))).lower() for number in found}


def _applies(spec: FieldSpec, inputs: Input) -> bool:
    siblings = ((getattr(inputs, name), wanted) for name, wanted in spec.when.items())
    return all(value in wanted or (GIVEN in wanted and value is not None) for value, wanted in siblings)


def value_at(data: Any, path: Path) -> Any:
    """None where the path leads nowhere."""
    for step in path:
        if data is None:
            break
        data = data[step] if isinstance(step, int) else data.get(step)
    return data


def changed(data: Data, values: Mapping[Path, Any]) -> Data:
    """A copy. None takes a key out."""
    copy = deepcopy(data)
    for path, value in values.items():
        holder: Any = copy
        for step in path[:-1]:
            holder = holder[step] if isinstance(step, int) else holder.setdefault(step, {})
        if value is None:
            holder.pop(path[-1], None)
        else:
            holder[path[-1]] = value
    return copy


def spec_at(model: type[Input], path: Path) -> FieldSpec:
    first, *rest = (step for step in path if isinstance(step, str))
    spec = describe(model)[first]
    return spec_at(spec.model, tuple(rest)) if rest else spec
