"""Every query starts from the user's firm. To an outsider, nothing else exists."""

from uuid import UUID

from django.db.models import Count, Q, QuerySet
from django.shortcuts import get_object_or_404

from ec6web.accounts.models import User
from ec6web.projects.access import projects_of
from ec6web.review.models import Revision, RevisionMember, Thread

BULKY = ("frozen_json", "listed_inputs", "revision__content_json")


def revisions_of(user: User) -> QuerySet[Revision]:
    return Revision.objects.filter(project__in=projects_of(user)).select_related("project__firm").defer("content_json")


def find_revision(user: User, pk: UUID) -> Revision:
    return get_object_or_404(revisions_of(user), pk=pk)


def find_revision_member(user: User, pk: UUID) -> RevisionMember:
    members = RevisionMember.objects.select_related("revision__project__firm").defer("revision__content_json")
    return get_object_or_404(members, revision__project__in=projects_of(user), pk=pk)


def find_thread(user: User, pk: UUID) -> Thread:
    return get_object_or_404(Thread, raised_on__revision__project__in=projects_of(user), pk=pk)


def in_brief() -> QuerySet[RevisionMember]:
    """Submitted members with their revisions, without their sheets. The caller narrows it to a firm."""
    return RevisionMember.objects.select_related("revision").defer(*BULKY).order_by("revision__number", "position")


def with_open_threads(members: QuerySet[RevisionMember]) -> QuerySet[RevisionMember]:
    unresolved = Count("threads", filter=Q(threads__resolved_at=None))
    return members.annotate(open_threads=unresolved)  # type: ignore[no-redef]


def members_of(revision: Revision) -> QuerySet[RevisionMember]:
    return with_open_threads(in_brief().filter(revision=revision))


def latest_member_of(thread: Thread) -> RevisionMember:
    """Its member, in the last revision that it has reached."""
    return in_brief().filter(threads=thread).latest("revision__number")
