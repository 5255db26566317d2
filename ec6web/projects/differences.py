"""Inputs under their labels, and what differs between two sets of them."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from calcs.inputs.fields import FieldSpec, describe
from calcs.inputs.model import Input
from calcs.inputs.reading import applies
from calcs.working.plain_text import plain_words

Listed = tuple[str, str, str]
"""Place, label and value."""
Values = Mapping[Any, tuple[str, str, str]]
"""Label, symbol and value, by a key that is the same in every version."""


@dataclass(frozen=True)
class Difference:
    label: str
    symbol: str
    before: str
    after: str


def differences(before: Values, after: Values) -> list[Difference]:
    found = []
    for key in {**after, **before}:
        label, symbol, _ = after.get(key) or before[key]
        old, new = (values[key][2] if key in values else "" for values in (before, after))
        if old != new:
            found.append(Difference(label, symbol, old, new))
    return found


def differences_in(model: type[Input], before: Mapping[str, Any], after: Mapping[str, Any]) -> list[Difference]:
    return differences(labelled(model, before), labelled(model, after))


def labelled(model: type[Input], data: Mapping[str, Any]) -> dict[str, tuple[str, str, str]]:
    """By place, such as `.leaves.1.material`. The data need not be valid: it may be as typed, or long out of date."""
    return {place: (label, "", value) for place, label, value in list_fields(_unjudged(model, data), "", "")}


def written(value: object, unit: str = "") -> str:
    """Unrounded, so that no change can hide."""
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, int | float):
        return f"{repr(value).removesuffix('.0')} {unit}".strip()
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False, default=str)


def list_fields(model: Input, place: str, heading: str) -> Iterator[Listed]:
    for name, spec in describe(type(model)).items():
        value = getattr(model, name)
        if value not in (None, "", ()) and applies(spec, model):
            yield from _field(spec, value, f"{place}.{name}", heading + plain_words(spec.label))


def _field(spec: FieldSpec, value: Any, place: str, label: str) -> Iterator[Listed]:
    if spec.kind == "rows":
        for number, row in enumerate(value, 1):
            yield from list_fields(row, f"{place}.{number}", f"{label} {number}: ")
    elif isinstance(value, Input):
        yield from list_fields(value, place, f"{label}: ")
    elif isinstance(value, Mapping):
        yield from ((f"{place}.{key}", f"{label}: {key}", written(value[key])) for key in value)
    else:
        yield place, label, spec.choices.get(value, str(value)) if spec.choices else written(value, spec.unit.label)


def _unjudged(model: type[Input], data: Mapping[str, Any]) -> Input:
    values: dict[str, Any] = {}
    for name, spec in describe(model).items():
        value = data.get(name)
        if value is None:
            value = None if spec.required else spec.default
        elif spec.kind == "rows":
            value = tuple(_unjudged(spec.model, row) for row in value)
        elif spec.kind == "group":
            value = _unjudged(spec.model, value)
        values[name] = value
    return model.model_construct(**values)
