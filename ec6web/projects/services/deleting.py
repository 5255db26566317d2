"""Takes members and materials out of a project in a way that `restoring` can undo."""

import uuid
from collections.abc import Sequence

from ec6web.accounts.models import User
from ec6web.audit.services import record_each
from ec6web.projects.history import ids_used, material_ids
from ec6web.projects.models import Deleted, Material, Member, Project
from ec6web.projects.sheet_storage import discard


def set_aside(actor: User, project: Project, rows: Sequence[Member] | Sequence[Material]) -> uuid.UUID:
    """Under the project's lock, for rows of one kind that `advance` has passed. Gives the id that undoes it."""
    model, batch, ids = type(rows[0]), uuid.uuid4(), material_ids(project)
    kind, kept = str(model._meta.model_name), []
    for row in rows:
        # Back at the version that open forms hold, so that they can still be saved after an undo.
        deleted = Deleted(id=row.pk, project=project, kind=kind, batch=batch, name=str(row), version=row.version - 1)
        deleted.position, deleted.data, deleted.deleter_name = row.position, row.data, actor.name
        if isinstance(row, Member):
            deleted.material_ids, deleted.earlier_authors = ids_used(row.data, ids), row.earlier_authors
        kept.append(deleted)
    Deleted.objects.bulk_create(kept, batch_size=200)
    pks = [row.pk for row in rows]
    discard(project.sheet_jobs.filter(member__in=pks))
    model._default_manager.filter(pk__in=pks).delete()
    record_each(actor, f"{kind}.deleted", project, [(row, {}) for row in rows])
    return batch
