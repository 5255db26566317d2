"""The queue. It carries only ids; the database holds the rest."""

import logging
from typing import Any
from uuid import UUID

from celery.signals import task_failure

from ec6web.celery import app
from ec6web.projects import sheet_jobs

logger = logging.getLogger(__name__)


@app.task(name="ec6web.make_sheet")  # type: ignore[untyped-decorator]
def make_sheet(job_id: str) -> None:
    sheet_jobs.run(UUID(job_id))


@task_failure.connect  # type: ignore[untyped-decorator]
def _record_lost_run(sender: Any, args: list[str], **details: Any) -> None:
    """Celery's parent process reports here when the process that held a job was killed."""
    if sender.name == make_sheet.name:
        sheet_jobs.fail(UUID(args[0]), "The worker stopped before it had finished.")


def enqueue(pk: UUID) -> None:
    try:
        make_sheet.delay(str(pk))
    except Exception:
        logger.exception("Sheet job %s could not be queued", pk)
        sheet_jobs.fail(pk, "The queue could not be reached.")


def enqueue_unfinished() -> None:
    for pk in sheet_jobs.release_unfinished():
        enqueue(pk)
