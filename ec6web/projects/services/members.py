from uuid import UUID

from django.db import transaction

from calcs.members import member_types
from calcs.project import MOST_MEMBERS
from ec6web.accounts.models import User
from ec6web.projects.access import find_member
from ec6web.projects.design import Design
from ec6web.projects.models import Member
from ec6web.projects.services.changes import changes_between
from ec6web.projects.services.writing import (
    advance,
    lock_to_design,
    next_position,
    read_unique,
    record_changes,
    record_on,
    touch,
)
from ec6web.projects.sheet_storage import discard
from ec6web.projects.verdicts import set_verdict


@transaction.atomic
def create_member(actor: User, project_pk: UUID, data: object) -> Member:
    project = lock_to_design(actor, project_pk)
    touch(project)
    member = _save(Member(project=project, position=next_position(project.members.all(), MOST_MEMBERS)), data)
    record_on(actor, "member.created", member)
    return member


@transaction.atomic
def update_member(actor: User, pk: UUID, version: int, data: object) -> Member:
    member = _take(actor, pk, version)
    before = member.data
    _save(member, data)
    changes = changes_between(member_types()[member.data["type"]].inputs, before, member.data)
    record_changes(actor, "member.changed", member, changes)
    return member


@transaction.atomic
def delete_member(actor: User, pk: UUID, version: int) -> None:
    member = _take(actor, pk, version)
    discard(member.sheet_jobs.all())
    record_on(actor, "member.deleted", member)
    member.delete()


def _take(actor: User, pk: UUID, version: int) -> Member:
    touch(lock_to_design(actor, find_member(actor, pk).project_id))
    # Read again: it may have changed while this write waited for the lock.
    member = find_member(actor, pk)
    advance(member, version)
    return member


def _save(member: Member, data: object) -> Member:
    design = Design.of(member.project)
    inputs = read_unique(design.member, data, "ref", member.project.members.exclude(pk=member.pk))
    member.ref, member.data = inputs.ref, inputs.as_data()
    set_verdict(member, design)
    member.save()
    return member
