"""The worker's side of a sheet job."""

from ec6web.projects import sheet_storage
from ec6web.projects.jobs import Jobs
from ec6web.projects.models import SheetJob


def _make(job: SheetJob) -> bytes:
    # WeasyPrint and pyHanko are slow to load, and only a worker needs them.
    from ec6web.projects.sheet_printing import sealed_pdf

    return sealed_pdf(job)


def _discard_earlier(job: SheetJob) -> None:
    sheet_storage.discard(job.project.sheet_jobs.filter(member=job.member_id, requested_at__lt=job.requested_at))


SHEETS = Jobs(SheetJob, "sheets", _make, _discard_earlier)
