"""Finds where a member's data names a material, whatever its type."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from typing import Any

from calcs.inputs.fields import describe
from calcs.inputs.model import Input
from calcs.members import member_types


def materials_used(member: dict[str, Any]) -> set[str]:
    return {holder[key] for holder, key in _uses(member)}


def with_materials_renamed(member: dict[str, Any], names: Mapping[str, str]) -> dict[str, Any]:
    renamed = deepcopy(member)
    for holder, key in _uses(renamed):
        holder[key] = names.get(holder[key], holder[key])
    return renamed


def _uses(member: dict[str, Any]) -> Iterator[tuple[dict[str, Any], str]]:
    if kind := member_types().get(member["type"]):
        yield from _uses_in(kind.inputs, member)


def _uses_in(model: type[Input], data: dict[str, Any]) -> Iterator[tuple[dict[str, Any], str]]:
    for name, spec in describe(model).items():
        value = data.get(name)
        if spec.kind == "material" and isinstance(value, str):
            yield data, name
        elif spec.model is not None:
            for inner in value if isinstance(value, list) else [value]:
                if isinstance(inner, dict):
                    yield from _uses_in(spec.model, inner)
