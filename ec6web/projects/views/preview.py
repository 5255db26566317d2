"""The editor's questions about inputs that are not saved. Nothing here changes a design."""

from contextlib import suppress
from dataclasses import asdict
from functools import partial
from typing import Any
from uuid import UUID

from django.http import Http404, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.views.decorators.http import require_POST

from calcs.inputs.faults import Refused
from calcs.members import member_types
from calcs.members.member import MemberType
from ec6web.accounts.requests import SignedInRequest
from ec6web.accounts.roles import Ability, require
from ec6web.editor.drafts import check_draft
from ec6web.editor.linking import links_html
from ec6web.editor.nudges import advise, remedy
from ec6web.editor.preview import preview_of
from ec6web.forms.form import InputForm
from ec6web.forms.sources import Posted
from ec6web.projects.access import find_project
from ec6web.projects.design import Design
from ec6web.projects.models import Project
from ec6web.projects.services.projects import refresh_verdicts
from ec6web.projects.services.writing import names_in
from ec6web.projects.views.editing import offer_of
from ec6web.solving.asking import forget_failures
from ec6web.solving.unsaved import analyse_draft


@require_POST
def preview(request: SignedInRequest, pk: UUID, type_name: str) -> HttpResponse:
    project, kind = find_project(request.user, pk), member_type(type_name)
    form, data, design = _posted_draft(request, project, kind)
    taken = names_in(project.members.exclude(ref=_saved_ref(request)))
    analyse = partial(analyse_draft, request.user, project, design)
    found = preview_of(design, form, data, analyse, taken)
    found.parts["links"] = links_html(project, design, data, _saved_ref(request))
    return JsonResponse(asdict(found))


@require_POST
def analyse_again(request: SignedInRequest, pk: UUID, type_name: str) -> HttpResponse:
    """Forgets why the posted member's analysis failed, so that the next preview asks for it anew."""
    project, kind = find_project(request.user, pk), member_type(type_name)
    require(request.user, Ability.DESIGN)
    _, data, design = _posted_draft(request, project, kind)
    with suppress(Refused):
        checked = check_draft(design, data).checked
        forget_failures(project.firm_id, list(checked.failures))
        refresh_verdicts(request.user, project)
    return JsonResponse({})


@require_POST
def advice(request: SignedInRequest, pk: UUID, type_name: str) -> HttpResponse:
    """HTML for each failing check, by its id."""
    project, kind = find_project(request.user, pk), member_type(type_name)
    form, _, design = _posted_draft(request, project, kind)
    try:
        found = advise(design, form.record, kind.name)
    except Refused:
        return JsonResponse({})
    by_check = {
        check_id: render_to_string(
            "site/editor/nudges.html", {"nudges": nudges, "found": found, "remedy": remedy(kind.name, check_id)}
        )
        for check_id, nudges in found.by_check.items()
    }
    return JsonResponse({"advice": by_check})


def _posted_draft(
    request: SignedInRequest, project: Project, kind: MemberType
) -> tuple[InputForm, dict[str, Any], Design]:
    """The design holds it in place of the saved member, so that it keeps its links under a new reference."""
    form = InputForm(kind.inputs, Posted(request.POST), offer_of(project))
    data = form.data() | {"type": kind.name}
    return form, data, Design.of(project).replacing(_saved_ref(request), data)


def _saved_ref(request: SignedInRequest) -> str:
    return request.POST.get("_saved_ref", "").replace("\0", "")


def member_type(name: str) -> MemberType:
    if name not in member_types():
        raise Http404
    return member_types()[name]
