"""The worker's side of a pack. Packs have a queue of their own, so a sheet never waits behind one."""

from functools import partial

from django.conf import settings

from ec6web.audit.services import record
from ec6web.packs.models import Pack
from ec6web.projects.jobs import Jobs
from ec6web.projects.tasks import job_task


def _make(pack: Pack) -> bytes:
    # WeasyPrint and pyHanko are slow to load.
    from ec6web.packs.printing import sealed_pack

    return sealed_pack(pack, partial(PACKS.note, pack))


def _finished(pack: Pack) -> None:
    if pack.draft:
        pack.revision.packs.filter(draft=True, summary=pack.summary, requested_at__lt=pack.requested_at).delete()
        return
    project = pack.revision.project
    record(pack.requested_by, "pack.issued", firm_id=project.firm_id, project=project, subject=pack, sha256=pack.sha256)


PACKS: Jobs[Pack] = Jobs(Pack, "packs", _make, _finished)
make_pack = job_task("ec6web.make_pack", PACKS, queue=settings.PACK_QUEUE)
