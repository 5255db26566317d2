"""What a member's design was made from: as a hash, and in words."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from calcs.annexes.cells import split_key
from calcs.annexes.shipped import definitions
from calcs.context import Context
from calcs.inputs.fields import FieldSpec, describe
from calcs.inputs.model import Input
from calcs.inputs.reading import applies
from calcs.members.member import Member
from calcs.working.plain_text import plain_words
from ec6web.projects.material_uses import materials_used
from ec6web.review.models import digest

Listed = tuple[str, str, str]
"""Place, label and value."""


def inputs_hash(member: dict[str, Any], materials: Mapping[str, Any], basis: dict[str, Any]) -> str:
    return digest(member, [materials.get(name) for name in sorted(materials_used(member))], basis)


def list_inputs(member: Member, context: Context) -> list[Listed]:
    listed = list(_fields(member, "member", ""))
    for name in sorted(materials_used(member.as_data())):
        listed += _fields(context.materials[name], f"material {name}", f"Material {name}: ")
    return [*listed, *_fields(context.basis, "basis", "Design basis: ")]


def national_label(key: str) -> str:
    """The key alone, if this version of the program no longer has the parameter."""
    definition = definitions().get(split_key(key)[0])
    return f"{plain_words(definition.title)} ({key})" if definition else key


def written(value: object, unit: str = "") -> str:
    """Unrounded, so that no change can hide."""
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, int | float):
        return f"{repr(value).removesuffix('.0')} {unit}".strip()
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False, default=str)


def _fields(model: Input, place: str, heading: str) -> Iterator[Listed]:
    for name, spec in describe(type(model)).items():
        value = getattr(model, name)
        if value not in (None, "", ()) and applies(spec, model):
            yield from _field(spec, value, f"{place}.{name}", heading + plain_words(spec.label))


def _field(spec: FieldSpec, value: Any, place: str, label: str) -> Iterator[Listed]:
    if spec.kind == "rows":
        for number, row in enumerate(value, 1):
            yield from _fields(row, f"{place}.{number}", f"{label} {number}: ")
    elif isinstance(value, Input):
        yield from _fields(value, place, f"{label}: ")
    elif isinstance(value, Mapping):
        yield from ((f"{place}.{key}", f"{label}: {key}", written(value[key])) for key in value)
    else:
        yield place, label, spec.choices.get(value, str(value)) if spec.choices else written(value, spec.unit.label)
