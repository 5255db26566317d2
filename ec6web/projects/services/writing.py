"""What the services share."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar
from uuid import UUID

from django.db.models import Max, QuerySet

from calcs.inputs.faults import Fault, Refused, fault
from calcs.inputs.messages import shown
from ec6web.accounts.models import User
from ec6web.accounts.roles import Ability, require
from ec6web.audit.services import record
from ec6web.projects.access import lock_project
from ec6web.projects.models import Editable, Material, Member, Project

Part = TypeVar("Part")
Placed = TypeVar("Placed", Material, Member)
NAME_KEYS: dict[type[Editable], str] = {Material: "name", Member: "ref"}


class StaleWrite(Exception):
    """Someone else has saved since this write's starting point."""

    def __init__(self, current: Editable) -> None:
        super().__init__(f"{current} is now at version {current.version}")
        self.current = current


def lock_to_design(actor: User, pk: UUID) -> Project:
    project = lock_project(actor, pk)
    require(actor, Ability.DESIGN)
    return project


def record_on(actor: User, action: str, row: Project | Material | Member, **details: Any) -> None:
    project = row if isinstance(row, Project) else row.project
    record(actor, action, firm_id=project.firm_id, project=project, subject=row, **details)


def record_changes(
    actor: User, action: str, row: Project | Material | Member, changes: list[str], **details: Any
) -> None:
    """A save that changes nothing does not make its sender an author."""
    if changes:
        record_on(actor, action, row, changes=changes, **details)


def advance(row: Editable, version: int) -> None:
    """Moves a freshly read row on from the version that the writer saw."""
    if row.version != version:
        raise StaleWrite(row)
    row.version += 1


def touch(project: Project) -> None:
    project.save(update_fields=["updated_at"])


def next_position(siblings: QuerySet[Material] | QuerySet[Member], most: int, adding: int = 1) -> int:
    if siblings.count() + adding > most:
        raise Refused([Fault((), f"A project holds at most {most} {siblings.model._meta.verbose_name_plural}.")])
    return int(siblings.aggregate(last=Max("position"))["last"] or 0) + 1


def names_in(rows: QuerySet[Material] | QuerySet[Member]) -> set[str]:
    return set(rows.values_list(NAME_KEYS[rows.model], flat=True))


def read_unique(
    reader: Callable[[object], Part], data: object, model: type[Material | Member], taken: set[str]
) -> Part:
    """Reads a material or a member, and names a clash with a name that is `taken` together with its other faults."""
    key = NAME_KEYS[model]
    name = data.get(key) if isinstance(data, dict) else None
    clashes = []
    if isinstance(name, str) and name.strip() in taken:
        clashes.append(fault(key, f"another {model._meta.verbose_name} is already {shown(name.strip())}."))
    try:
        part = reader(data)
    except Refused as refused:
        raise Refused([*clashes, *refused.faults]) from None
    if clashes:
        raise Refused(clashes)
    return part


def renumber(rows: Sequence[Placed]) -> None:
    """Stores the order of all of a project's materials, or members."""
    moved = []
    for position, row in enumerate(rows, 1):
        if row.position != position:
            row.position = position
            moved.append(row)
    if moved:
        type(moved[0])._default_manager.bulk_update(moved, ["position"], batch_size=200)
