"""The worker's side of a pack. Packs have a queue of their own, so a sheet never waits behind one."""

import logging
from functools import partial

from ec6web.audit.services import record
from ec6web.celery import app
from ec6web.packs.models import Pack
from ec6web.projects.jobs import Jobs
from ec6web.projects.tasks import job_task

logger = logging.getLogger(__name__)
BATCH = 8
"""Members that a spare worker lays out before it lets other packs have their turn."""
LANES = 3
"""The most spare workers that one pack uses."""


def _make(pack: Pack) -> bytes:
    # WeasyPrint and pyHanko are slow to load.
    from ec6web.packs.printing import sealed_pack

    count = pack.revision.members.count()
    for lane in range(LANES):
        _ask_for_help(str(pack.pk), count - lane * BATCH)
    return sealed_pack(pack, partial(PACKS.note, pack))


def _ask_for_help(pack_id: str, end: int) -> None:
    if end > BATCH:
        try:
            lay_out_ahead.delay(pack_id, end)
        except Exception:
            logger.exception("Pack %s goes on without help", pack_id)


@app.task(name="ec6web.packs.lay_out_ahead")  # type: ignore[untyped-decorator]
def lay_out_ahead(pack_id: str, end: int) -> None:
    """Fills the page cache from the last member back, while the run works from the first. It never waits for this."""
    from ec6web.packs.printing import cache_members

    if pack := Pack.objects.filter(pk=pack_id, state=Pack.State.RUNNING).first():
        cache_members(pack, end - BATCH, end)
        _ask_for_help(pack_id, end - LANES * BATCH)


def _finished(pack: Pack) -> None:
    if pack.draft:
        pack.revision.packs.filter(draft=True, summary=pack.summary, requested_at__lt=pack.requested_at).delete()
        return
    project = pack.revision.project
    record(pack.requested_by, "pack.issued", firm_id=project.firm_id, project=project, subject=pack, sha256=pack.sha256)


PACKS: Jobs[Pack] = Jobs(Pack, "packs", _make, _finished)
make_pack = job_task("ec6web.packs.make", PACKS)
