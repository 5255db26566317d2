"""The life of a job, a sheet's or a pack's. Each change of state is one conditional update, so it may come twice."""

import logging
from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from typing import Any, Generic, TypeVar
from uuid import UUID, uuid4

from django.conf import settings
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from calcs.inputs.faults import Refused
from ec6web.projects.job_model import Job
from ec6web.projects.sheet_storage import checksum, intact_pdf
from ec6web.projects.verdicts import engine_version

logger = logging.getLogger(__name__)
State = Job.State
J = TypeVar("J", bound=Job)


class Overtaken(Exception):
    """The run no longer holds its job."""


@dataclass(frozen=True)
class Jobs(Generic[J]):
    model: type[J]
    folder: str
    make: Callable[[J], bytes]
    finished: Callable[[J], None]
    """Runs in the transaction that marks the job done."""

    def run(self, pk: UUID) -> None:
        attempt = uuid4()
        if not _move(self._where(pk=pk, state=State.QUEUED), State.RUNNING, attempt=attempt):
            return
        held = self._where(pk=pk, state=State.RUNNING, attempt=attempt)
        try:
            if job := held.first():
                self._keep(job, self.make(job), held)
        except Overtaken:
            return
        except Refused as refused:
            _move(held, State.FAILED, failure=str(refused))
        except Exception:
            logger.exception("Job %s failed", pk)
            _move(held, State.FAILED, failure="The worker met an error. The server's log has the cause.")

    def note(self, job: J, **fields: Any) -> None:
        """Stores what a run has got to, which also shows that it is alive. Raises Overtaken."""
        if not _move(self._where(pk=job.pk, state=State.RUNNING, attempt=job.attempt), State.RUNNING, **fields):
            raise Overtaken

    def fail(self, pk: UUID, why: str) -> None:
        _move(self._where(pk=pk, state__in=Job.UNFINISHED), State.FAILED, failure=why)

    def fail_if_overdue(self, job: J) -> None:
        limit = timedelta(seconds=settings.SHEET_TIME_LIMIT_SECONDS)
        if job.is_unfinished and timezone.now() - job.state_since > limit:
            self.fail(job.pk, "The worker did not finish it in time.")
            job.refresh_from_db()

    def retry(self, pk: UUID, **fields: Any) -> bool:
        return _move(self._where(pk=pk, state=State.FAILED), State.QUEUED, attempt=None, failure="", **fields)

    def release_unfinished(self) -> list[UUID]:
        """Takes unfinished jobs away from whatever run held them, and gives them oldest first."""
        unfinished = self._where(state__in=Job.UNFINISHED)
        _move(unfinished, State.QUEUED, attempt=None)
        return list(unfinished.order_by("requested_at").values_list("pk", flat=True))

    def _where(self, **conditions: Any) -> QuerySet[J]:
        return self.model._default_manager.filter(**conditions)

    def _keep(self, job: J, content: bytes, held: QuerySet[J]) -> None:
        # Each run has a name of its own, so a late one cannot write over what another has finished.
        name = default_storage.save(f"{self.folder}/{job.pk}-{job.attempt}.pdf", ContentFile(content))
        job.pdf, job.sha256 = name, checksum(content)
        if intact_pdf(job) is None:
            raise OSError(f"{name} does not read back as it was written")
        with transaction.atomic():
            if _move(held, State.DONE, pdf=name, sha256=job.sha256, size=len(content), made_with=engine_version()):
                self.finished(job)
                return
        default_storage.delete(name)


def _move(jobs: QuerySet[J], state: Job.State, **fields: Any) -> bool:
    return jobs.update(state=state, state_since=timezone.now(), **fields) > 0
