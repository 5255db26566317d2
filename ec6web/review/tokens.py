"""Hashes of what a person has before them. An act names one, and is refused if things have moved since."""

from django.db.models import Max, QuerySet

from ec6web.annexes.access import library_of
from ec6web.projects.design import project_data
from ec6web.projects.models import Project
from ec6web.review.models import Revision, RevisionMember, Thread, digest

_DECISIONS = ("pk", "hash", "justification", "justified_by", "accepted_by", "accepted_at")


class StaleReview(Exception):
    """What the person saw is no longer so. Nothing was done."""


def require_seen(token: str, current: str) -> None:
    if token != current:
        raise StaleReview("It has changed since you opened it, so nothing was done. Look at it again first.")


def project_token(project: Project) -> str:
    """For submitting."""
    return digest(project.pk, project_data(project), list(project.members.values_list("pk", flat=True)))


def revision_token(revision: Revision) -> str:
    """For returning, withdrawing and approving."""
    members = RevisionMember.objects.filter(revision=revision)
    used = {value["name"] for values in members.values_list("national_values", flat=True) for value in values}
    annex = library_of(revision.project.firm_id).annexes.get(revision.content["annex"]["code"])
    values = [(x.key, x.value, x.standing, x.source) for x in (annex.values if annex else ()) if x.key in used]
    return digest(revision.content_hash, revision.state, _decisions(members), values)


def member_token(member: RevisionMember) -> str:
    """For accepting, justifying and commenting."""
    return digest(member.revision.state, _decisions(RevisionMember.objects.filter(pk=member.pk)))


def thread_token(thread: Thread) -> str:
    """For answering, resolving and reopening."""
    return digest(thread.pk, thread.resolved_at, [comment.pk for comment in thread.comments.all()])


def _decisions(members: QuerySet[RevisionMember]) -> list[object]:
    threads = Thread.objects.filter(pk__in=members.values("threads")).annotate(last=Max("comments")).order_by("pk")
    return [list(members.values_list(*_DECISIONS)), list(threads.values_list("pk", "resolved_at", "last"))]
