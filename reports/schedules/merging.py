"""What a schedule would do to the members that a project already has."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any

from calcs.inputs.faults import Fault, Path, Refused
from calcs.inputs.fields import describe
from calcs.inputs.messages import shown
from calcs.inputs.model import Input
from calcs.inputs.typed_text import number_text
from calcs.members import member_types
from calcs.members.member import Member
from calcs.project import MOST_MEMBERS
from reports.schedules.columns import TYPE, flattened, heading_at
from reports.schedules.grid import refusal
from reports.schedules.reading import Entry, Schedule
from reports.schedules.table import written


class Effect(StrEnum):
    ADDED = "added"
    REPLACED = "replaced"
    UNCHANGED = "unchanged"


@dataclass(frozen=True)
class Change:
    entry: Entry
    effect: Effect


@dataclass(frozen=True)
class _Cell:
    text: str
    is_default: bool = False
    """Nothing was entered, and this holds."""

    def __str__(self) -> str:
        return f"{self.text} (the default)" if self.is_default else self.text


_EMPTY = _Cell("empty")


def plan(schedule: Schedule, existing: Mapping[str, dict[str, Any]]) -> list[Change]:
    """`existing` holds the members' data by reference."""
    changes = [Change(entry, _effect(entry, existing.get(entry.member.ref))) for entry in schedule.entries]
    if len(existing) + sum(change.effect is Effect.ADDED for change in changes) > MOST_MEMBERS:
        raise refusal(f"A project holds at most {MOST_MEMBERS} members.")
    return changes


def forbid_replacing(changes: list[Change], remedy: str) -> None:
    clashes = [change.entry for change in changes if change.effect is Effect.REPLACED]
    if clashes:
        raise Refused(
            replace(entry.place, message=f"the project already has a different {shown(entry.member.ref)}. {remedy}")
            for entry in clashes
        )


def refuse_link_faults(changes: list[Change], by_ref: Mapping[str, Sequence[Fault]]) -> None:
    """A fault between members stands in the row of its member, or else under the name of one that has no row."""
    entries, faults = {change.entry.member.ref: change.entry for change in changes}, list[Fault]()
    for ref, own in by_ref.items():
        entry = entries.get(ref)
        faults += (entry.locate(found) if entry else found.under(owner=f"member {ref}") for found in own)
    if faults:
        raise Refused(faults)


def differences(before: dict[str, Any], after: dict[str, Any]) -> list[str]:
    """Each input that replacing a member would change or remove. A default is the same, entered or not."""
    if before == after:
        return []
    old, new = _by_heading(before), _by_heading(after)
    changed = (heading for heading in old | new if _differs(old.get(heading), new.get(heading)))
    return [f"{heading}: {old.get(heading, _EMPTY)} → {new.get(heading, _EMPTY)}" for heading in changed]


def _differs(old: _Cell | None, new: _Cell | None) -> bool:
    if old and new:
        return old.text != new.text
    return any(cell and not cell.is_default for cell in (old, new))


def _by_heading(data: dict[str, Any]) -> dict[str, _Cell]:
    kind = member_types().get(data[TYPE[0]])
    model, entered = kind.inputs if kind else Member, flattened(data)
    values = entered | {path: value for path, value in _defaults(model, data) if path not in entered}
    return {heading_at(model, path): _Cell(_text(value), path not in entered) for path, value in values.items()}


def _defaults(model: type[Input], data: Any, path: Path = ()) -> Iterator[tuple[Path, Any]]:
    """Of the member, and of each group and row that it has."""
    for name, spec in describe(model).items() if isinstance(data, dict) else ():
        part = data.get(name)
        if spec.kind == "rows":
            for index, row in enumerate(part if isinstance(part, list) else ()):
                yield from _defaults(spec.model, row, (*path, name, index))
        elif spec.model:
            yield from _defaults(spec.model, part, (*path, name))
        elif not spec.required and spec.default not in (None, ""):
            yield (*path, name), spec.default


def _text(value: str | float) -> str:
    cell = written(value)
    return cell if isinstance(cell, str) else number_text(cell)


def _effect(entry: Entry, before: dict[str, Any] | None) -> Effect:
    if before is None:
        return Effect.ADDED
    return Effect.REPLACED if differences(before, entry.member.as_data()) else Effect.UNCHANGED
