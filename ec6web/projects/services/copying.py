"""Copies of members and of projects. For review, a copy is also the work of those who made its original."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any
from uuid import UUID

from django.db import transaction

from calcs.inputs.faults import Fault, Refused
from calcs.members.member import Member as MemberInputs
from calcs.project import Heading
from ec6web.accounts.models import User
from ec6web.annexes.access import lock_annexes
from ec6web.audit.authors import authors_of_each
from ec6web.projects.design import Design, heading_data
from ec6web.projects.history import remember
from ec6web.projects.models import Material, Member, Project
from ec6web.projects.name_uses import with_renamed
from ec6web.projects.services.members import add_members, checked_members
from ec6web.projects.services.naming import free_name, longest_of, next_in_series
from ec6web.projects.services.projects import create_project
from ec6web.projects.services.rechecking import Listener, Recheck, unheard
from ec6web.projects.services.several import chosen_members
from ec6web.projects.services.writing import lock_to_design, names_in, record_on, renumber
from ec6web.projects.verdicts import set_verdict
from ec6web.solving.saved import analyse_waiting


@transaction.atomic
def duplicate_members(actor: User, project_pk: UUID, pks: Sequence[UUID], tell: Listener = unheard) -> list[Member]:
    """Each copy takes the next free reference in its series, and stands after its original.

    Links among the originals become links among the copies. One that would take a load twice is left out.
    """
    project = lock_to_design(actor, project_pk)
    originals, taken, refs = chosen_members(project, pks), names_in(project.members.all()), {}
    for original in originals:
        refs[original.ref] = next_in_series(original.ref, taken, longest_of(MemberInputs, "ref"))
        taken.add(refs[original.ref])
    datas = [with_renamed(original.data, "member", refs) | {"ref": refs[original.ref]} for original in originals]
    notices = list(_drop_double_links(Design.of(project), datas))
    try:
        copies = checked_members(project, datas)
    except Refused as refused:
        raise Refused(_of_member(found, originals) for found in refused.faults) from None
    authors, existing = authors_of_each(project, originals), list(project.members.all())
    for copy, original in zip(copies, originals, strict=True):
        copy.position, copy.earlier_authors = original.position, sorted(authors[original.pk])
    # First, so that the project is checked in the order that it keeps.
    renumber(sorted([*existing, *copies], key=lambda member: member.position))
    heard: list[Recheck] = []
    add_members(actor, project, copies, "Created as a copy", heard.append)
    if heard or notices:
        tell(replace(heard[0] if heard else Recheck(), notices=notices))
    return copies


@transaction.atomic
def copy_project(actor: User, pk: UUID) -> Project:
    """The basis, structure, materials and members, without revisions, PDFs or history."""
    lock_annexes(actor)
    source = lock_to_design(actor, pk)
    titles = set(Project.objects.filter(firm=source.firm_id).values_list("title", flat=True))
    title = free_name(source.title, titles, longest_of(Heading, "title"), "copy")
    project = create_project(actor, heading_data(source) | {"title": title, "basis": source.basis}, source.structure)
    materials = Material.objects.bulk_create(
        Material(project=project, position=old.position, name=old.name, data=old.data) for old in source.materials.all()
    )
    originals, members = list(source.members.all()), []
    design, authors = Design.of(project).holding(old.data for old in originals), authors_of_each(source, originals)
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


def _drop_double_links(design: Design, copies: Sequence[dict[str, Any]]) -> Iterator[str]:
    """Changes the copies, and says how."""
    faults = design.merging(copies).link_faults() if any("from_above" in data for data in copies) else {}
    for data in copies:
        doubled = {x.path[1] for x in faults.get(data["ref"], ()) if x.path[::2] == ("from_above", "share")}
        if doubled:
            rows = list(enumerate(data.pop("from_above")))
            if kept := [source for row, source in rows if row not in doubled]:
                data["from_above"] = kept
            lost = ", ".join(dict.fromkeys(source["member"] for row, source in rows if row in doubled))
            yield f"{data['ref']} does not carry {lost}, whose load is already taken. Enter what it does carry."


def _of_member(found: Fault, members: Sequence[Member]) -> Fault:
    if not found.path:
        return found
    return Fault(found.path[1:], found.message, found.owner or f"member {members[int(found.path[0])].ref}")
