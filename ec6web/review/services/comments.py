from uuid import UUID

from django.db import transaction
from django.utils import timezone

from calcs.inputs.faults import Refused, fault
from ec6web.accounts.models import User
from ec6web.accounts.roles import Ability, require
from ec6web.projects.access import lock_project
from ec6web.review.access import find_thread, latest_member_of
from ec6web.review.models import RevisionMember, Thread
from ec6web.review.rules import may_resolve
from ec6web.review.services.acting import log, read_text, refusal, take_member, tell
from ec6web.review.services.checking import call_approvers
from ec6web.review.sheets import step_words
from ec6web.review.tokens import require_seen, thread_token


@transaction.atomic
def open_thread(actor: User, member_pk: UUID, token: str, text: str, line: str = "") -> Thread:
    """`line` is the `data-line` of a step of the sheet. Without it, the comment is on the whole member."""
    member = take_member(actor, member_pk, token, Ability.DESIGN)
    steps = step_words(member.frozen["sheet_html"])
    if line and line not in steps:
        raise Refused([fault("line", f"is not a step of the sheet of {member.ref}.")])
    thread = Thread.objects.create(raised_on=member, line=line, line_words=steps.get(line, ""), opened_by=actor)
    thread.members.add(member)
    _say(actor, "review.commented", thread, member, text)
    return thread


@transaction.atomic
def answer_thread(actor: User, pk: UUID, token: str, text: str) -> Thread:
    thread, member = _take(actor, pk, token, must_be_open=True)
    _say(actor, "review.answered", thread, member, text)
    return thread


@transaction.atomic
def resolve_thread(actor: User, pk: UUID, token: str, text: str = "") -> Thread:
    """`text` is a last word, if any."""
    thread, member = _take(actor, pk, token, must_be_open=True)
    if not may_resolve(actor, thread, member):
        raise refusal("Only whoever raised a comment, or a checker whose work this is not, can resolve it.")
    if text.strip():
        _say(actor, "review.answered", thread, member, text)
    thread.resolved_by, thread.resolver_name, thread.resolved_at = actor, actor.name, timezone.now()
    thread.save()
    log(actor, "review.resolved", member.revision, member, thread=str(thread.pk))
    call_approvers(actor, member.revision)
    return thread


@transaction.atomic
def reopen_thread(actor: User, pk: UUID, token: str) -> Thread:
    thread, member = _take(actor, pk, token, must_be_open=False)
    if not member.revision.is_open:
        raise refusal(f"Revision {member.revision.label} is no longer in review. Comment on the next one.")
    thread.resolved_by, thread.resolver_name, thread.resolved_at = None, "", None
    thread.save()
    log(actor, "review.reopened", member.revision, member, thread=str(thread.pk))
    return thread


def _take(actor: User, pk: UUID, token: str, must_be_open: bool) -> tuple[Thread, RevisionMember]:
    project_id = find_thread(actor, pk).raised_on.revision.project_id
    lock_project(actor, project_id)
    require(actor, Ability.DESIGN)
    thread = find_thread(actor, pk)
    require_seen(token, thread_token(thread))
    if thread.is_open != must_be_open:
        raise refusal(f"This comment is already {'open' if thread.is_open else 'resolved'}.")
    return thread, latest_member_of(thread)


def _say(actor: User, action: str, thread: Thread, member: RevisionMember, text: str) -> None:
    text, revision = read_text("text", text), member.revision
    thread.comments.create(author=actor, author_name=actor.name, text=text)
    log(actor, action, revision, member, thread=str(thread.pk), step=thread.line_words, text=text)
    people = [revision.submitted_by, *(comment.author for comment in thread.comments.select_related("author"))]
    path = f"{member.get_absolute_url()}#thread-{thread.pk}"
    tell(actor, people, revision, f"comment on {member.ref}", f"{actor.name} wrote:\n\n{text}", path)
