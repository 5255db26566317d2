from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.db.models import Count
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.debug import sensitive_post_parameters

from ec6web.accounts.models import User
from ec6web.accounts.requests import SignedInRequest
from ec6web.accounts.roles import Ability, require
from ec6web.projects.access import find_project
from ec6web.review.access import find_revision, members_of, revisions_of
from ec6web.review.comparison import last_seen
from ec6web.review.lineage import lineage_of
from ec6web.review.models import Revision
from ec6web.review.rules import confirmations_relied_on, is_barred, obstacles_to
from ec6web.review.services.approving import approve_revision
from ec6web.review.services.checking import return_revision
from ec6web.review.services.submitting import withdraw_revision
from ec6web.review.states import Changes
from ec6web.review.tokens import revision_token
from ec6web.review.views.attempts import attempt, status_of
from ec6web.review.waiting import waiting_for


def waiting(request: SignedInRequest) -> HttpResponse:
    return render(request, "site/review/waiting.html", {"tasks": waiting_for(request.user)})


def index(request: SignedInRequest, pk: UUID) -> HttpResponse:
    project = find_project(request.user, pk)
    revisions = revisions_of(request.user).filter(project=project).annotate(size=Count("members"))
    return render(request, "site/review/list.html", {"project": project, "revisions": revisions.order_by("-number")})


def detail(request: SignedInRequest, pk: UUID) -> HttpResponse:
    return render(request, "site/review/revision.html", _overview(request.user, find_revision(request.user, pk)))


def basis(request: SignedInRequest, pk: UUID) -> HttpResponse:
    revision = find_revision(request.user, pk)
    return render(request, "site/review/basis.html", {"project": revision.project, "revision": revision})


def send_back(request: SignedInRequest, pk: UUID) -> HttpResponse:
    return _decide(request, pk, Ability.CHECK, return_revision, "note", "return")


def withdraw(request: SignedInRequest, pk: UUID) -> HttpResponse:
    return _decide(request, pk, Ability.DESIGN, withdraw_revision, "note", "withdraw")


@sensitive_post_parameters("password")
def approve(request: SignedInRequest, pk: UUID) -> HttpResponse:
    return _decide(request, pk, Ability.APPROVE, approve_revision, "password", "approve")


def _decide(
    request: SignedInRequest,
    pk: UUID,
    ability: Ability,
    service: Callable[[User, UUID, str, str], Revision],
    field: str,
    template: str,
) -> HttpResponse:
    user, post, setback = request.user, request.POST, None
    find_revision(user, pk)
    require(user, ability)
    if request.method == "POST":
        setback = attempt(lambda: service(user, pk, post.get("token", ""), post.get(field, "")))
    revision = find_revision(user, pk)
    if not (revision.is_open or setback):
        messages.success(request, f"Revision {revision.label} is {revision.state}.")
        return redirect(revision)
    page = _overview(user, revision) | {"setback": setback, "note": post.get("note", "")}
    return render(request, f"site/review/{template}.html", page, status=status_of(setback))


def _overview(user: User, revision: Revision) -> dict[str, Any]:
    # Before all that is shown, so that the token is never newer than the page.
    token, project = revision_token(revision), revision.project
    members = list(members_of(revision).select_related("carried_from").defer("carried_from__content_json"))
    lineage, changes = lineage_of(project.pk, before=revision.number), Changes(project)
    live = {member.pk: member for member in project.members.all()}
    versions = {member: lineage.versions(member.source_id, member.ref) for member in members}
    standing = (x for found in versions.values() for x in found if x.revision.was_approved and not x.superseded_by_id)
    page = {
        "project": project,
        "revision": revision,
        "token": token,
        "rows": [(member, last_seen(versions[member])) for member in members],
        "members": members,
        "accepted": sum(member.is_accepted for member in members),
        "checkers": list(dict.fromkeys(member.checker_name for member in members if member.is_accepted)),
        "justified": [member for member in members if member.justification],
        "moved_on": [x.ref for x in members if x.source_id not in live or changes.since(x, live[x.source_id])],
        "successors": revision.successors(),
        "confirmations": revision.confirmations,
    }
    if revision.is_open:
        page |= {
            "obstacles": obstacles_to(revision),
            "barred": is_barred(user, members, project.firm.sole_practitioner),
            "self_checked": any(member.self_checked or member.is_work_of(user.pk) for member in members),
            "replaced": list(dict.fromkeys(standing)),
            "confirmations": confirmations_relied_on(revision, members),
        }
    return page
