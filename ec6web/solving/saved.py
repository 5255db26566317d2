"""Brings a project's waiting members to their verdicts, one job at a time, so that no editor waits behind them all."""

from collections.abc import Collection
from uuid import UUID

from django.db import transaction

from ec6web.projects.design import Design
from ec6web.projects.models import Member, Project, Snapshot
from ec6web.projects.verdicts import VERDICT_FIELDS, set_verdict, store_verdicts
from ec6web.solving.asking import ask
from ec6web.solving.solvers import ANALYSING, GivingUp


def analyse_waiting(project: Project) -> None:
    """Under the project's lock, after verdicts were stored. Settles those that it can, and asks for the next."""
    waiting = project.members.filter(status=ANALYSING)
    if not waiting.exists():
        return
    design, job = Design.of(project), None
    for member in waiting:
        if missing := set_verdict(member, design):
            # Where a job never started, the next would fare no better.
            if job is None or job.attempt is not None:
                job = ask(project.firm_id, f"saved {project.pk}", project, member.data, missing[0])
            if job.is_unfinished:
                return
            set_verdict(member, design.using(GivingUp(project.firm_id, job.why_unsolved)))
        _store(member)


@transaction.atomic
def resume(project_pk: UUID, wanting: Collection[Member] = ()) -> None:
    """The same, taking the lock. `wanting` were found to lack a mechanism, whatever their stored verdicts say."""
    if project := Project.objects.select_for_update().filter(pk=project_pk).first():
        if stale := [member.pk for member in wanting if member.status != ANALYSING]:
            store_verdicts(list(project.members.filter(pk__in=stale)), Design.of(project))
        analyse_waiting(project)


def _store(member: Member) -> None:
    member.save(update_fields=VERDICT_FIELDS)
    latest = Snapshot.objects.filter(subject_id=member.pk).last()
    if latest and latest.status == ANALYSING:
        latest.status, latest.utilisation = member.status, member.utilisation
        latest.save(update_fields=["status", "utilisation"])
