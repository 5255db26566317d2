from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse

from calcs.inputs.faults import Refused
from ec6web.accounts.requests import SignedInRequest
from ec6web.middleware import from_htmx
from ec6web.projects.access import find_member, find_project, find_sheet_job
from ec6web.projects.models import Member, Project, SheetJob
from ec6web.projects.services import sheets as services
from ec6web.projects.views.downloads import attachment


def sheet_panel(project: Project, member: Member | None) -> dict[str, Any]:
    job = services.latest_sheet(project, member)
    return {
        "url": reverse("member_sheet", args=[member.pk]) if member else reverse("project_sheet", args=[project.pk]),
        "member": member,
        "job": job,
        "outdated": job and job.state == SheetJob.State.DONE and not services.is_current(job, project, member),
    }


def of_project(request: SignedInRequest, pk: UUID) -> HttpResponse:
    return _panel(request, find_project(request.user, pk), None)


def of_member(request: SignedInRequest, pk: UUID) -> HttpResponse:
    member = find_member(request.user, pk)
    return _panel(request, member.project, member)


def download(request: SignedInRequest, pk: UUID) -> HttpResponseBase:
    job = find_sheet_job(request.user, pk)
    try:
        content = services.fetch_sheet(request.user, pk)
    except Refused as refused:
        messages.error(request, str(refused))
        return redirect(job.member or job.project)
    ref = job.inputs["members"][0]["ref"] if job.member_id else "calculations"
    return attachment(content, "application/pdf", "pdf", job.inputs.get("job", ""), job.inputs["title"][:50], ref)


def _panel(request: SignedInRequest, project: Project, member: Member | None) -> HttpResponse:
    """A POST asks for the PDF, and a GET says how it is getting on."""
    if request.method == "POST":
        try:
            services.request_sheet(request.user, project.pk, member.pk if member else None)
        except Refused as refused:
            messages.error(request, str(refused))
            return redirect(member or project)
    if not from_htmx(request):
        return redirect(member or project)
    panel = sheet_panel(project, member)
    # With nothing new to say, leave the page alone, so that a screen reader does not repeat itself.
    if panel["job"] and request.GET.get("seen") == panel["job"].state and panel["job"].is_unfinished:
        return HttpResponse(status=204)
    return render(request, "site/projects/sheet_state.html", {"sheet": panel})
