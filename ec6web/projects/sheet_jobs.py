"""The life of a sheet job. Each change of state is one conditional update, so a job may be delivered twice."""

import logging
from typing import Any
from uuid import UUID, uuid4

from django.core.files.storage import default_storage
from django.db.models import QuerySet
from django.utils import timezone

from calcs.inputs.faults import Refused
from ec6web.projects import sheet_storage
from ec6web.projects.models import SheetJob
from ec6web.projects.verdicts import engine_version

logger = logging.getLogger(__name__)
State = SheetJob.State


def run(pk: UUID) -> None:
    attempt = uuid4()
    if not _move(SheetJob.objects.filter(pk=pk, state=State.QUEUED), State.RUNNING, attempt=attempt):
        return
    held = SheetJob.objects.filter(pk=pk, state=State.RUNNING, attempt=attempt)
    try:
        if job := held.select_related("project__firm", "requested_by").first():
            _make(job, held)
    except Refused as refused:
        _move(held, State.FAILED, failure=str(refused))
    except Exception:
        logger.exception("Sheet job %s failed", pk)
        _move(held, State.FAILED, failure="The worker met an error. The server's log has the cause.")


def fail(pk: UUID, why: str) -> None:
    _move(SheetJob.objects.filter(pk=pk, state__in=SheetJob.UNFINISHED), State.FAILED, failure=why)


def release_unfinished() -> list[UUID]:
    """Takes unfinished jobs away from whatever run held them, and gives them oldest first."""
    unfinished = SheetJob.objects.filter(state__in=SheetJob.UNFINISHED)
    _move(unfinished, State.QUEUED, attempt=None)
    return list(unfinished.order_by("requested_at").values_list("pk", flat=True))


def _make(job: SheetJob, held: QuerySet[SheetJob]) -> None:
    # WeasyPrint and pyHanko are slow to load, and only a worker needs them.
    from ec6web.projects.sheet_printing import sealed_pdf

    content = sealed_pdf(job)
    name = sheet_storage.store_pdf(job, content)
    made = {"pdf": name, "sha256": sheet_storage.checksum(content), "size": len(content), "made_with": engine_version()}
    if _move(held, State.DONE, **made):
        sheet_storage.discard(job.project.sheet_jobs.filter(member=job.member_id, requested_at__lt=job.requested_at))
    else:
        default_storage.delete(name)


def _move(jobs: QuerySet[SheetJob], state: SheetJob.State, **fields: Any) -> bool:
    return jobs.update(state=state, state_since=timezone.now(), **fields) > 0
