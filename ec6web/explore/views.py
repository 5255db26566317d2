from functools import partial
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.datastructures import MultiValueDict
from django.views.decorators.http import require_POST

from calcs.inputs.faults import Refused
from ec6web.accounts.requests import SignedInRequest
from ec6web.accounts.roles import Ability, require
from ec6web.explore import services
from ec6web.explore.kinds import KINDS, kinds_for
from ec6web.explore.presenting import presented
from ec6web.middleware import from_htmx
from ec6web.projects.access import find_member
from ec6web.projects.design import Design
from ec6web.projects.models import Member
from ec6web.projects.views.editing import REFUSED
from ec6web.projects.views.notices import tell_recheck


def study_page(request: SignedInRequest, pk: UUID, kind: str) -> HttpResponse:
    """A POST puts the question, and a GET shows the latest answer or how it is getting on."""
    member = find_member(request.user, pk)
    require(request.user, Ability.DESIGN)
    if kind not in (offered := kinds_for(member.data["type"])):
        return redirect(f"explore_{next(iter(offered))}", pk)
    if "stop" in request.POST:
        services.stop_study(request.user, member, kind)
        return redirect(request.path)
    page = _page(request, member, kind)
    study, posted = page["study"], request.method == "POST"
    if from_htmx(request) and not posted:
        if study and study.is_unfinished:
            # Only the count changes, so the focus stays and a screen reader does not repeat itself.
            only_the_count = {"HX-Retarget": "#count", "HX-Reswap": "innerHTML"}
            return HttpResponse(f"{study.checks}", headers=only_the_count)
        return render(request, "site/explore/answer.html", page)
    design = Design.of(member.project)
    try:
        about = design.member(member.data), design.context, member.project.firm_id
    except Refused as refused:
        return render(request, "site/explore/page.html", page | {"faults": refused.faults})
    form = KINDS[kind].form(request.POST if posted else None, *about)
    if posted and form.is_valid():
        entered = {name: request.POST.getlist(name) for name in form.fields}
        services.request_study(request.user, pk, kind, entered, form.question())
        return redirect(request.path)
    if study and not posted:
        earlier = MultiValueDict(study.entered)
        typed = {
            name: field.widget.value_from_datadict(earlier, MultiValueDict(), name)
            for name, field in form.fields.items()
        }
        form.initial = {name: value for name, value in typed.items() if value is not None}
    return render(request, "site/explore/page.html", page | {"form": form}, status=REFUSED if posted else 200)


@require_POST
def apply(request: SignedInRequest, pk: UUID) -> HttpResponse:
    try:
        study, offer = request.POST.get("study", ""), request.POST.get("offer", "")
        member = services.apply_offer(request.user, pk, study, offer, partial(tell_recheck, request))
    except Refused as refused:
        messages.error(request, str(refused))
        return redirect("explore_lightest", pk)
    messages.success(request, f"Applied the offer to {member}.")
    return redirect(member)


def _page(request: SignedInRequest, member: Member, kind: str) -> dict[str, Any]:
    study = services.latest_study(request.user, member, kind)
    page: dict[str, Any] = {"project": member.project, "member": member, "row": member, "study": study}
    page |= {"kinds": kinds_for(member.data["type"]), "name": kind, "kind": KINDS[kind]}
    if study and study.answer is not None:
        # An answer for other inputs could be read as a pass of these, so it is not shown.
        page |= presented(study) if services.is_current(study, member) else {"outdated": True}
    return page
