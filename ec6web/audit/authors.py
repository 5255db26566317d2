"""Whose work a member is, as the audit trail tells it."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any
from uuid import UUID

from django.db import models

from calcs.takedown.network import is_in_network
from ec6web.audit.models import Entry
from ec6web.projects.influence import Influence
from ec6web.projects.material_uses import materials_used
from ec6web.projects.models import Member, Project

AUTHORING = ("project.created", "project.imported", "basis.changed")
"""Of the entries on a project itself."""
LOADING = "structure.changed"
"""On the project too, but work only on the members that take load from the project."""
READING = ("sheet.requested",)
"""Any other entry on a member or a material is work on it, so that a new kind cannot be missed."""


def authors_of_each(project: Project, members: Sequence[Member]) -> dict[UUID, set[int]]:
    """By the member's id: who created, imported or changed it, its materials, the basis, or what loads it.

    A copy is also the work of those who made its original.
    """
    linked = _linked(project) if any(is_in_network(x.data) for x in members) else {}
    own = _own_authors(project, [*members, *linked.values()])
    influence = Influence([x.data for x in linked.values()])
    return {x.pk: own[x.pk].union(*(own[linked[ref].pk] for ref in influence.on(x.ref))) for x in members}


def _linked(project: Project) -> dict[str, Member]:
    return {member.ref: member for member in project.members.all() if is_in_network(member.data)}


def _own_authors(project: Project, members: Sequence[Member]) -> dict[UUID, set[int]]:
    materials = dict(project.materials.values_list("name", "pk"))
    parts = {x.pk: [x.pk, *(materials[name] for name in materials_used(x.data) & materials.keys())] for x in members}
    on_parts = models.Q(subject_id__in={str(pk) for pks in parts.values() for pk in pks}) & ~models.Q(
        action__in=READING
    )
    on_project = models.Q(subject_id=str(project.pk), action__in=(*AUTHORING, LOADING))
    entries = Entry.objects.filter(on_parts | on_project, project_id=project.pk, actor_id__isnull=False)
    actors: dict[str, set[Any]] = defaultdict(set)
    for subject, action, actor in entries.values_list("subject_id", "action", "actor_id"):
        actors[LOADING if action == LOADING else subject].add(actor)
    return {
        x.pk: set(x.earlier_authors).union(
            actors[LOADING] if x.fingerprint else (), *(actors[str(pk)] for pk in (project.pk, *parts[x.pk]))
        )
        for x in members
    }
