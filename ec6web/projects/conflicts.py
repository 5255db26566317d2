"""Two people's versions of one thing, field by field, and the one that results from choosing between them.

A form calls `settled` on what was typed before it saves, and on `StaleWrite` shows `conflict_of` with
`site/projects/conflict.html`, inside the form.
"""

import hashlib
import json
from collections.abc import Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from django.http import QueryDict

from calcs.inputs.fields import describe
from calcs.inputs.model import Input
from calcs.working.plain_text import plain_words
from ec6web.projects.differences import Difference, Values, differences, labelled
from ec6web.projects.history import inputs_of
from ec6web.projects.models import Editable, Snapshot
from ec6web.projects.services.writing import StaleWrite
from ec6web.projects.views.posted import as_number

SAVED, TYPED = "saved", "typed"


@dataclass(frozen=True)
class Choice:
    key: str
    """The field's path. Rows are chosen together, since a row's place in the list is all that names it."""
    title: str
    lines: list[Difference]
    """`before` is the saved value, and `after` the typed one."""
    suggested: str
    """The side that alone changed it. Empty if both did."""
    chosen: str
    """The person's choice when the page comes back with a fault, and otherwise the suggestion."""
    mark: str
    """Of the typed value, to tell whether it was typed over after the choice was offered."""


@dataclass(frozen=True)
class Conflict:
    choices: list[Choice]
    latest: Snapshot | None
    started_from: int

    @property
    def undecided(self) -> int:
        return sum(choice.chosen not in (SAVED, TYPED) for choice in self.choices)


def conflict_of(model: type[Input], current: Editable, typed: Mapping[str, Any], post: QueryDict) -> Conflict:
    started_from = as_number(post.get("_started_from") or post.get("_version"))
    snapshots = Snapshot.objects.filter(subject_id=current.pk)
    # A save that changed nothing has a version, but no snapshot.
    start = snapshots.filter(version__lte=started_from).last()
    stored = inputs_of(current)
    sides = [labelled(model, data) for data in (stored, typed, start.data if start else {})]
    choices = []
    for key, title in _fields(model, stored, typed):
        saved, mine, original = (_under(key, side) for side in sides)
        if lines := differences(saved, mine):
            suggested = "" if start is None else SAVED if mine == original else TYPED if saved == original else ""
            chosen = post.get(f"_keep.{key}", "") if current.version == as_number(post.get("_version")) else ""
            chosen = chosen.removesuffix(f":{_mark(typed, key)}") or suggested
            choices.append(Choice(key, title, lines, suggested, chosen, _mark(typed, key)))
    return Conflict(choices, snapshots.filter(version__gt=started_from).last(), started_from)


def settled(row: Editable | None, typed: dict[str, Any], post: QueryDict) -> dict[str, Any]:
    """What was typed, with the saved value wherever that was chosen. Raises StaleWrite while a choice is open."""
    if row is None or "_started_from" not in post:
        return typed
    if row.version != as_number(post.get("_version")):
        raise StaleWrite(row)
    stored, merged = inputs_of(row), deepcopy(typed)
    for key in post.getlist("_choices"):
        chosen = post.get(f"_keep.{key}")
        if chosen == f"{SAVED}:{_mark(typed, key)}":
            _copy(key, stored, merged)
        elif chosen != TYPED:
            raise StaleWrite(row)
    return merged


def _fields(model: type[Input], stored: Mapping[str, Any], typed: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    for name, spec in describe(model).items():
        label = plain_words(spec.label)
        if spec.kind == "group" and name in stored and name in typed:
            inner = _fields(spec.model, stored[name], typed[name])
            yield from ((f"{name}.{key}", f"{label}: {title}") for key, title in inner)
        else:
            yield name, label


def _under(key: str, values: Values) -> Values:
    return {place: value for place, value in values.items() if f"{place}.".startswith(f".{key}.")}


def _at(data: Any, path: list[str]) -> Any:
    for name in path:
        data = data.get(name) if isinstance(data, Mapping) else None
    return data


def _mark(typed: Mapping[str, Any], key: str) -> str:
    return hashlib.sha256(json.dumps(_at(typed, key.split(".")), sort_keys=True).encode()).hexdigest()[:12]


def _copy(key: str, source: Mapping[str, Any], target: dict[str, Any]) -> None:
    *within, name = key.split(".")
    holder, value = _at(target, within), _at(source, [*within, name])
    if isinstance(holder, dict):
        holder.pop(name, None)
        holder.update({} if value is None else {name: value})
