"""What the services share."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, TypeVar
from uuid import UUID

from django.db.models import Max, QuerySet

from calcs.inputs.faults import Fault, Refused, fault
from calcs.inputs.messages import shown
from ec6web.accounts.models import User
from ec6web.accounts.roles import Ability, require
from ec6web.audit.services import record
from ec6web.projects.access import lock_project
from ec6web.projects.design import Design
from ec6web.projects.models import Editable, Material, Member, Project
from ec6web.projects.verdicts import store_verdicts

Part = TypeVar("Part")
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


def record_changes(actor: User, action: str, row: Project | Material | Member, changes: list[str]) -> None:
    """A save that changes nothing does not make its sender an author."""
    if changes:
        record_on(actor, action, row, changes=changes)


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


@contextmanager
def rechecking(project: Project, members: Sequence[Member]) -> Iterator[None]:
    """Around a change that `members` depend on. Refuses it if it makes a valid material or member invalid."""
    already_faulty = _faulty_parts(project, members)
    yield
    if faults := _recheck(project, members, already_faulty):
        raise Refused([Fault((), "This change would make other parts of the project invalid:"), *faults])


@contextmanager
def rechecking_all(projects: Sequence[Project]) -> Iterator[None]:
    """The same for a change that whole projects depend on, with the faults of them all."""
    already_faulty = [_faulty_parts(project, list(project.members.all())) for project in projects]
    yield
    faults = [
        replace(found, owner=f"Project {shown(project.title)}, {found.owner}")
        for project, known in zip(projects, already_faulty, strict=True)
        for found in _recheck(project, list(project.members.all()), known)
    ]
    if faults:
        raise Refused([Fault((), "This change would make projects invalid:"), *faults])


def _faulty_parts(project: Project, members: Sequence[Member]) -> set[str]:
    return {found.owner for found in Design.of(project).all_faults(members)}


def _recheck(project: Project, members: Sequence[Member], already_faulty: set[str]) -> list[Fault]:
    """The new faults. With none, the verdicts are stored."""
    design = Design.of(project)
    # A faulty basis hides the faults under it, which must not then stand in the way of mending it.
    faults = [] if "design basis" in already_faulty else design.all_faults(members)
    if not (new := [found for found in faults if found.owner not in already_faulty]):
        store_verdicts(members, design)
    return new
