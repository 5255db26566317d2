from functools import partial
from typing import Any
from uuid import UUID

from django.http import Http404, HttpResponse
from django.shortcuts import render

from calcs.inputs.faults import Refused
from calcs.members import member_types
from calcs.members.member import MemberType
from calcs.project import check_member
from ec6web.accounts.requests import SignedInRequest
from ec6web.accounts.roles import Ability, require
from ec6web.projects.access import find_member, find_project
from ec6web.projects.design import Design
from ec6web.projects.services import members as services
from ec6web.projects.views.editing import delete_page, form_page, offer_of
from ec6web.projects.views.sheets import sheet_panel
from reports.sheet import member_html


def detail(request: SignedInRequest, pk: UUID) -> HttpResponse:
    member = find_member(request.user, pk)
    design = Design.of(member.project)
    page: dict[str, Any] = {"project": member.project, "member": member}
    try:
        inputs = design.member(member.data)
    except Refused as refused:
        page["faults"] = refused.faults
    else:
        result = check_member(inputs, design.context)
        working = member_html(inputs, result, design.context)
        page |= {"result": result, "working": working, "sheet": sheet_panel(member.project, member)}
    return render(request, "site/projects/member.html", page)


def choose_type(request: SignedInRequest, pk: UUID) -> HttpResponse:
    project = find_project(request.user, pk)
    require(request.user, Ability.DESIGN)
    page = {"project": project, "types": member_types().values(), "has_materials": project.materials.exists()}
    return render(request, "site/projects/member_types.html", page)


def create(request: SignedInRequest, pk: UUID, type_name: str) -> HttpResponse:
    project, kind = find_project(request.user, pk), _member_type(type_name)
    return form_page(
        request,
        title=f"New {kind.title.lower()}",
        model=kind.inputs,
        offer=offer_of(project),
        save=lambda data, _: services.create_member(request.user, pk, data | {"type": kind.name}),
        project=project,
        button="Save and check",
    )


def edit(request: SignedInRequest, pk: UUID) -> HttpResponse:
    member = find_member(request.user, pk)
    kind = _member_type(member.data["type"])
    return form_page(
        request,
        title=f"Edit {member.ref}",
        model=kind.inputs,
        offer=offer_of(member.project),
        save=lambda data, version: services.update_member(request.user, pk, version, data | {"type": kind.name}),
        project=member.project,
        row=member,
        stored=member.data,
        button="Save and check",
    )


def delete(request: SignedInRequest, pk: UUID) -> HttpResponse:
    member = find_member(request.user, pk)
    remove = partial(services.delete_member, request.user, pk)
    return delete_page(request, member.project, member, remove, "Its inputs and its PDF go with it.")


def _member_type(name: str) -> MemberType:
    if name not in member_types():
        raise Http404
    return member_types()[name]
