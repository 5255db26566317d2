from collections.abc import Sequence
from uuid import UUID

from django.db import transaction

from calcs.inputs.faults import Fault, Refused
from calcs.members import member_types
from calcs.project import MOST_MEMBERS
from ec6web.accounts.models import User
from ec6web.audit.services import record_each
from ec6web.projects.access import find_member
from ec6web.projects.design import Design
from ec6web.projects.history import remember
from ec6web.projects.models import Member, Project
from ec6web.projects.services.changes import changes_between
from ec6web.projects.services.deleting import set_aside
from ec6web.projects.services.writing import (
    advance,
    lock_to_design,
    names_in,
    next_position,
    read_unique,
    record_changes,
    touch,
)
from ec6web.projects.verdicts import set_verdict
from ec6web.solving.saved import analyse_waiting


def create_member(actor: User, project_pk: UUID, data: object) -> Member:
    try:
        return create_members(actor, project_pk, [data])[0]
    except Refused as refused:
        raise Refused(Fault(found.path[1:], found.message, found.owner) for found in refused.faults) from None


@transaction.atomic
def create_members(actor: User, project: Project | UUID, datas: Sequence[object]) -> list[Member]:
    """All or nothing. The path of a member's fault starts at its index in `datas`."""
    project = lock_to_design(actor, project.pk if isinstance(project, Project) else project)
    members = checked_members(project, datas)
    add_members(actor, project, members, "Created")
    return members


def checked_members(project: Project, datas: Sequence[object]) -> list[Member]:
    """New members for the end of the project, not yet saved."""
    first = next_position(project.members.all(), MOST_MEMBERS, len(datas))
    design, taken, members, faults = Design.of(project), names_in(project.members.all()), [], list[Fault]()
    for index, data in enumerate(datas):
        try:
            inputs = read_unique(design.member, data, Member, taken)
        except Refused as refused:
            faults += (found.under(index) for found in refused.faults)
        else:
            members.append(Member(project=project, position=first + index, ref=inputs.ref, data=inputs.as_data()))
        if isinstance(data, dict) and isinstance(ref := data.get("ref"), str) and ref.strip():
            taken.add(ref.strip())
    if faults:
        raise Refused(faults)
    for member in members:
        set_verdict(member, design)
    return members


def add_members(actor: User, project: Project, members: Sequence[Member], note: str) -> None:
    touch(project)
    Member.objects.bulk_create(members, batch_size=200)
    remember(actor, project, members, note)
    record_each(actor, "member.created", project, [(member, {}) for member in members])
    analyse_waiting(project)


@transaction.atomic
def update_member(actor: User, pk: UUID, version: int, data: object, note: str = "Edited") -> Member:
    """`note` says in the member's history how the change came about."""
    member = take_member(actor, pk, version)
    project, before = member.project, member.data
    design = Design.of(project)
    inputs = read_unique(design.member, data, Member, names_in(project.members.exclude(pk=pk)))
    member.ref, member.data = inputs.ref, inputs.as_data()
    set_verdict(member, design)
    member.save()
    changes = changes_between(member_types()[member.data["type"]].inputs, before, member.data)
    if changes:
        remember(actor, project, [member], note)
    record_changes(actor, "member.changed", member, changes)
    analyse_waiting(project)
    return member


@transaction.atomic
def delete_member(actor: User, pk: UUID, version: int) -> None:
    member = take_member(actor, pk, version)
    set_aside(actor, member.project, [member])


def take_member(actor: User, pk: UUID, version: int) -> Member:
    touch(lock_to_design(actor, find_member(actor, pk).project_id))
    # Read again: it may have changed while this write waited for the lock.
    member = find_member(actor, pk)
    advance(member, version)
    return member
