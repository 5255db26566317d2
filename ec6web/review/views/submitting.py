from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render

from ec6web.accounts.requests import SignedInRequest
from ec6web.accounts.roles import Ability, require
from ec6web.projects.access import find_project
from ec6web.projects.models import Project
from ec6web.projects.services.projects import refresh_verdicts
from ec6web.review.services.submitting import submit_revision, suggest_label
from ec6web.review.states import Stage, review_states
from ec6web.review.tokens import project_token
from ec6web.review.views.attempts import attempt, status_of


def submit(request: SignedInRequest, pk: UUID) -> HttpResponse:
    project, setback, post = find_project(request.user, pk), None, request.POST
    require(request.user, Ability.DESIGN)
    if request.method == "POST" and not (setback := attempt(lambda: _submit(request, project))):
        return redirect(project.revisions.get(label=post["label"].strip().upper()))
    refresh_verdicts(request.user, project)
    # Before all that is shown, so that the token is never newer than the page.
    token = project_token(project)
    states, rows, ticked = review_states(project), [], set(post.getlist("members"))
    for member in project.members.filter(pk__in=states):
        state = states[member.pk]
        busy = state.submitted is not None and state.submitted.revision.is_open
        chosen = str(member.pk) in ticked if post else state.stage is not Stage.APPROVED
        kept = state.submitted.justification if state.submitted and state.stage is not Stage.CHANGED else ""
        reason = post.get(f"justification-{member.pk}", kept)
        rows.append({"member": member, "state": state, "busy": busy, "chosen": chosen and not busy, "reason": reason})
    introduction = project.revisions.values_list("introduction", flat=True).last() or ""
    typed = post or {"label": suggest_label(project), "introduction": introduction}
    page = {"project": project, "token": token, "rows": rows, "typed": typed, "setback": setback}
    return render(request, "site/review/submit.html", page, status=status_of(setback))


def _submit(request: SignedInRequest, project: Project) -> None:
    post = request.POST
    ticked = set(post.getlist("members"))
    chosen = [pk for pk in project.members.values_list("pk", flat=True) if str(pk) in ticked]
    revision = submit_revision(
        request.user,
        project.pk,
        post.get("token", ""),
        label=post.get("label", ""),
        description=post.get("description", ""),
        introduction=post.get("introduction", ""),
        members=chosen,
        justifications={pk: post.get(f"justification-{pk}", "") for pk in chosen},
    )
    messages.success(request, f"Submitted {revision}. Its content is frozen, and you can go on working.")
