"""Writing to the audit trail."""

import json
from collections.abc import Sequence
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db import models, transaction
from django.utils import timezone

from ec6web.accounts.models import User
from ec6web.audit.models import Entry, Head
from ec6web.projects.models import Project

Subject = tuple[models.Model | str | None, dict[str, Any]]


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
    return _append(user, action, firm_id, project, [(subject, details)])[0]


@transaction.atomic
def record_each(user: User, action: str, project: Project, subjects: Sequence[Subject]) -> None:
    """As `record`, with an entry for each subject and its details, in few queries."""
    _append(user, action, project.firm_id, project, subjects)


def _append(
    user: User | None, action: str, firm_id: int, project: Project | None, subjects: Sequence[Subject]
) -> list[Entry]:
    head, _ = Head.objects.select_for_update().get_or_create(firm_id=firm_id)
    entries = [_next_entry(head, user, action, project, *subject) for subject in subjects]
    Entry.objects.bulk_create(entries, batch_size=200)
    head.save()
    return entries


def _next_entry(
    head: Head,
    user: User | None,
    action: str,
    project: Project | None,
    subject: models.Model | str | None,
    details: dict[str, Any],
) -> Entry:
    entry = Entry(
        firm_id=head.firm_id,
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
    head.number, head.digest = entry.number, entry.digest
    return entry
