"""The list of inputs, read from the fields' own declarations."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from calcs.context import Context
from calcs.inputs.faults import Path
from calcs.inputs.fields import FieldSpec, describe
from calcs.inputs.material import Material
from calcs.inputs.model import Input, materials_named
from calcs.inputs.reading import applies
from calcs.members.member import Member
from reports.mathematics import printed
from reports.sheet.marks import Mark, marks

_NOT_ONE_VALUE = ("group", "rows", "parameters")
_DECIDED_IN_THE_WORKING = ("longitudinal_joint", "through_units")
"""Left at their defaults, they do not say whether there is a joint parallel to the face."""


@dataclass(frozen=True)
class Entry:
    name: str
    label: str
    symbol: str
    value: str
    is_default: bool


@dataclass(frozen=True)
class Group:
    title: str
    entries: tuple[Entry, ...]


def input_groups(member: Member, context: Context) -> list[Group]:
    """The member's fields, its nested groups and rows, then the materials that it names."""
    marked = marks(member)
    groups = list(_groups("", member, (), marked, context, leave_out=describe(Member)))
    for material in materials_used([member], context):
        groups += _groups(material.name, material, ("materials", material.name), marked, context, leave_out=["name"])
    return [group for group in groups if group.entries]


def as_entered(material: Material, context: Context) -> Group:
    """In short: without the defaults."""
    given = (entry for entry in entries(material, context) if not entry.is_default and entry.name != "name")
    return Group(material.name, tuple(given))


def entries(model: Input, context: Context) -> tuple[Entry, ...]:
    return tuple(
        Entry(spec.name, spec.label, spec.symbol, _written(spec, value), _is_default(model, spec, value))
        for spec, value in _listed(model, context)
        if spec.kind not in _NOT_ONE_VALUE
    )


def materials_used(members: Iterable[Member], context: Context) -> list[Material]:
    return [context.materials[name] for name in materials_named(members)]


def _groups(
    title: str, model: Input, path: Path, marked: Mapping[Path, Mark], context: Context, leave_out: Iterable[str] = ()
) -> Iterator[Group]:
    mark = marked.get(path, Mark(title))
    listed = (
        entry
        for entry in entries(model, context)
        if entry.name not in leave_out
        and not (entry.is_default and entry.name in (*mark.idle, *_DECIDED_IN_THE_WORKING))
    )
    yield Group(mark.title, tuple(replace(entry, symbol=mark.symbol(entry.name, entry.symbol)) for entry in listed))
    for spec, value in _listed(model, context):
        inner = f"{mark.title}: {spec.label}" if mark.title else spec.label
        if spec.kind == "group":
            yield from _groups(inner, value, (*path, spec.name), marked, context)
        elif spec.kind == "rows":
            for index, row in enumerate(value):
                numbered = f"{inner}, {index + 1} of {len(value)}" if len(value) > 1 else inner
                yield from _groups(numbered, row, (*path, spec.name, index), marked, context)


def _listed(model: Input, context: Context) -> Iterator[tuple[FieldSpec, Any]]:
    for name, spec in describe(type(model)).items():
        value = getattr(model, name)
        if not spec.in_working and value not in (None, "", ()) and _applies(model, spec, context):
            yield spec, value


def _applies(model: Input, spec: FieldSpec, context: Context) -> bool:
    if spec.annex_fact and not context.annex.asks_for(spec.name) and getattr(model, spec.name) == spec.default:
        return False
    return applies(spec, model)


def _is_default(model: Input, spec: FieldSpec, value: Any) -> bool:
    return spec.name not in model.model_fields_set and value == spec.default


def _written(spec: FieldSpec, value: Any) -> str:
    if spec.kind == "flag":
        return "Yes" if value else "No"
    if spec.choices:
        # "Group: 1", not "Group: Group 1".
        return spec.choices.get(value, str(value)).removeprefix(f"{spec.label.split()[-1].capitalize()} ")
    return value if isinstance(value, str) else printed(value, spec.unit)
