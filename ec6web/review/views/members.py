from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from ec6web.accounts.models import User
from ec6web.accounts.requests import SignedInRequest
from ec6web.review.access import find_revision_member, find_thread, latest_member_of, members_of
from ec6web.review.comparison import compare, last_seen
from ec6web.review.lineage import lineage_of
from ec6web.review.models import RevisionMember
from ec6web.review.rules import acceptance_stands, is_barred, may_resolve
from ec6web.review.services import checking, comments
from ec6web.review.sheets import step_words
from ec6web.review.tokens import member_token, thread_token
from ec6web.review.views.attempts import Setback, attempt, status_of


def detail(request: SignedInRequest, pk: UUID) -> HttpResponse:
    return _page(request, pk)


@require_POST
def accept(request: SignedInRequest, pk: UUID) -> HttpResponse:
    if setback := _try(request, pk, checking.accept_member):
        return _page(request, pk, setback)
    member = find_revision_member(request.user, pk)
    messages.success(request, f"Accepted {member.ref}.")
    following = members_of(member.revision).filter(accepted_at=None, position__gt=member.position).first()
    return redirect(following or member.revision)


@require_POST
def retract(request: SignedInRequest, pk: UUID) -> HttpResponse:
    return _show(request, pk, _try(request, pk, checking.retract_acceptance))


@require_POST
def justify(request: SignedInRequest, pk: UUID) -> HttpResponse:
    return _show(request, pk, _try(request, pk, checking.justify_member, "justification"))


@require_POST
def comment(request: SignedInRequest, pk: UUID) -> HttpResponse:
    if setback := _try(request, pk, comments.open_thread, "text", "line"):
        return _page(request, pk, setback)
    member = find_revision_member(request.user, pk)
    return redirect(f"{member.get_absolute_url()}#thread-{member.threads.latest('opened_at').pk}")


@require_POST
def reply(request: SignedInRequest, pk: UUID) -> HttpResponse:
    member, act = latest_member_of(find_thread(request.user, pk)), request.POST.get("act")
    if act == "reopen":
        setback = _try(request, pk, comments.reopen_thread)
    else:
        setback = _try(request, pk, comments.resolve_thread if act == "resolve" else comments.answer_thread, "text")
    if setback:
        return _page(request, member.pk, setback, answered=pk)
    return redirect(f"{member.get_absolute_url()}#thread-{pk}")


def _try(request: SignedInRequest, pk: UUID, service: Callable[..., object], *fields: str) -> Setback | None:
    return attempt(lambda: service(request.user, pk, *(request.POST.get(name, "") for name in ("token", *fields))))


def _show(request: SignedInRequest, pk: UUID, setback: Setback | None) -> HttpResponse:
    return _page(request, pk, setback) if setback else redirect("revision_member", pk)


def _page(
    request: SignedInRequest, pk: UUID, setback: Setback | None = None, answered: UUID | None = None
) -> HttpResponse:
    # Before all that is shown, so that the token is never newer than the page.
    token = member_token(find_revision_member(request.user, pk))
    member = find_revision_member(request.user, pk)
    revision, steps = member.revision, step_words(member.frozen["sheet_html"])
    sole_practitioner = revision.project.firm.sole_practitioner
    earlier = lineage_of(revision.project_id, before=revision.number).versions(member.source_id, member.ref)
    asked = [version for version in earlier if str(version.pk) == request.GET.get("against")]
    before = asked[0] if asked else last_seen(earlier)
    siblings = members_of(revision)
    page = {
        "project": revision.project,
        "revision": revision,
        "member": member,
        "token": token,
        "setback": setback,
        "typed": request.POST,
        "answered": answered,
        "barred": is_barred(request.user, [member], sole_practitioner),
        "stands": acceptance_stands(member, sole_practitioner),
        "earlier": earlier,
        "comparison": before and compare(before, member),
        "steps": steps.items(),
        "threads": _threads(request.user, member, list(steps)),
        "size": siblings.count(),
        "previous": siblings.filter(position=member.position - 1).first(),
        "next": siblings.filter(position=member.position + 1).first(),
    }
    return render(request, "site/review/member.html", page, status=status_of(setback))


def _threads(user: User, member: RevisionMember, lines: list[str]) -> list[dict[str, Any]]:
    """In the order of the sheet."""
    threads = member.threads.prefetch_related("comments")
    return [
        {
            "thread": thread,
            "token": thread_token(thread),
            "is_placed": thread.line in lines,
            "may_resolve": may_resolve(user, thread, member),
        }
        for thread in sorted(threads, key=lambda thread: lines.index(thread.line) if thread.line in lines else -1)
    ]
