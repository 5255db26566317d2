"""Writing to the audit trail, and asking it whose work a member is."""

import json
from datetime import datetime
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db import models, transaction
from django.utils import timezone

from ec6web.accounts.models import User
from ec6web.audit.models import Entry, Head
from ec6web.projects.material_uses import materials_used
from ec6web.projects.models import Member, Project

AUTHORING = (
    *("project.created", "project.imported", "basis.changed"),
    *("material.created", "material.changed", "member.created", "member.changed"),
)


@transaction.atomic
def record(
    user: User | None,
    action: str,
    /,
    *,
    firm_id: int,
    project: Project | None = None,
    subject: models.Model | str | None = None,
    **details: Any,
) -> Entry:
    """In the caller's transaction. `action` is `noun.verb`, and `words.py` has its sentence.

    It holds the firm's chain until the commit, so take every other lock first.
    """
    head, _ = Head.objects.select_for_update().get_or_create(firm_id=firm_id)
    entry = Entry(
        firm_id=firm_id,
        number=head.number + 1,
        at=timezone.now(),
        action=action,
        subject_name="" if subject is None else str(subject),
        details_json=json.dumps(details, sort_keys=True, cls=DjangoJSONEncoder),
        previous=head.digest,
    )
    if user is not None:
        entry.actor_id, entry.actor_name = user.pk, user.name
    if project is not None:
        entry.project_id, entry.project_title = project.pk, project.title
    if isinstance(subject, models.Model):
        entry.subject_type, entry.subject_id = subject._meta.label_lower, str(subject.pk)
    entry.digest = entry.computed_digest()
    entry.save()
    head.number, head.digest = entry.number, entry.digest
    head.save()
    return entry


def authors_of(project: Project, member: Member, since: datetime | None = None) -> set[int]:
    """Who created, imported or changed the member, the materials that it now uses, or the basis."""
    materials = project.materials.filter(name__in=materials_used(member.data)).values_list("pk", flat=True)
    subjects = [str(pk) for pk in (project.pk, member.pk, *materials)]
    entries = Entry.objects.filter(project_id=project.pk, action__in=AUTHORING, subject_id__in=subjects)
    if since is not None:
        entries = entries.filter(at__gte=since)
    return {pk for pk in entries.values_list("actor_id", flat=True) if pk is not None}
