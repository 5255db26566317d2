"""The queue. It carries only ids; the database holds the rest."""

import logging
from typing import Any
from uuid import UUID

from celery.signals import task_failure

from ec6web.celery import app
from ec6web.projects.jobs import Jobs
from ec6web.projects.sheet_jobs import SHEETS

logger = logging.getLogger(__name__)
_jobs_by_task: dict[str, Jobs[Any]] = {}


def job_task(name: str, jobs: Jobs[Any]) -> Any:
    """The Celery task that runs one of `jobs`."""

    def run(job_id: str) -> None:
        jobs.run(UUID(job_id))

    _jobs_by_task[name] = jobs
    return app.task(name=name)(run)


make_sheet = job_task("ec6web.make_sheet", SHEETS)


@task_failure.connect  # type: ignore[untyped-decorator]
def _record_lost_run(sender: Any, args: list[str], **details: Any) -> None:
    """Celery's parent process reports here when the process that held a job was killed."""
    if jobs := _jobs_by_task.get(sender.name):
        jobs.fail(UUID(args[0]), "The worker stopped before it had finished.")


def enqueue(pk: UUID, task: Any = make_sheet) -> None:
    try:
        task.delay(str(pk))
    except Exception:
        logger.exception("Job %s could not be queued", pk)
        _jobs_by_task[task.name].fail(pk, "The queue could not be reached.")


def enqueue_unfinished() -> None:
    app.loader.import_default_modules()
    for name, jobs in _jobs_by_task.items():
        for pk in jobs.release_unfinished():
            enqueue(pk, app.tasks[name])
