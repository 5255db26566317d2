"""Copies of members and of projects. For review, a copy is also the work of those who made its original."""

from collections.abc import Sequence
from uuid import UUID

from django.db import transaction

from calcs.inputs.faults import Fault, Refused
from calcs.members.member import Member as MemberInputs
from calcs.project import Heading
from ec6web.accounts.models import User
from ec6web.annexes.access import lock_annexes
from ec6web.audit.services import authors_of_each
from ec6web.projects.design import Design, heading_data
from ec6web.projects.history import remember
from ec6web.projects.models import Material, Member, Project
from ec6web.projects.services.members import add_members, checked_members
from ec6web.projects.services.naming import free_name, longest_of, next_in_series
from ec6web.projects.services.projects import create_project
from ec6web.projects.services.several import chosen_members
from ec6web.projects.services.writing import lock_to_design, names_in, record_on, renumber
from ec6web.projects.verdicts import set_verdict
from ec6web.solving.saved import analyse_waiting


@transaction.atomic
def duplicate_members(actor: User, project_pk: UUID, pks: Sequence[UUID]) -> list[Member]:
    """Each copy takes the next free reference in its series, and stands after its original."""
    project = lock_to_design(actor, project_pk)
    originals, taken, datas = chosen_members(project, pks), names_in(project.members.all()), []
    for original in originals:
        taken.add(ref := next_in_series(original.ref, taken, longest_of(MemberInputs, "ref")))
        datas.append(original.data | {"ref": ref})
    try:
        copies = checked_members(project, datas)
    except Refused as refused:
        raise Refused(_of_member(found, originals) for found in refused.faults) from None
    authors, existing = authors_of_each(project, originals), list(project.members.all())
    for copy, original in zip(copies, originals, strict=True):
        copy.position, copy.earlier_authors = original.position, sorted(authors[original.pk])
    add_members(actor, project, copies, "Created as a copy")
    renumber(sorted([*existing, *copies], key=lambda member: member.position))
    return copies


@transaction.atomic
def copy_project(actor: User, pk: UUID) -> Project:
    """The basis, materials and members, without revisions, PDFs or history."""
    lock_annexes(actor)
    source = lock_to_design(actor, pk)
    titles = set(Project.objects.filter(firm=source.firm_id).values_list("title", flat=True))
    title = free_name(source.title, titles, longest_of(Heading, "title"), "copy")
    project = create_project(actor, heading_data(source) | {"title": title, "basis": source.basis})
    materials = Material.objects.bulk_create(
        Material(project=project, position=old.position, name=old.name, data=old.data) for old in source.materials.all()
    )
    originals, design, members = list(source.members.all()), Design.of(project), []
    authors = authors_of_each(source, originals)
    for old in originals:
        member = Member(project=project, position=old.position, ref=old.ref, data=old.data)
        member.earlier_authors = sorted(authors[old.pk])
        set_verdict(member, design)
        members.append(member)
    Member.objects.bulk_create(members, batch_size=200)
    for rows in (materials, members):
        remember(actor, project, rows, f"Copied from {source.title}")
    record_on(actor, "project.copied", project, source=source.title)
    analyse_waiting(project)
    return project


def _of_member(found: Fault, members: Sequence[Member]) -> Fault:
    if not found.path:
        return found
    return Fault(found.path[1:], found.message, found.owner or f"member {members[int(found.path[0])].ref}")
