from functools import partial
from typing import Any
from uuid import UUID

from django.http import HttpResponse
from django.shortcuts import render

from calcs.inputs.faults import Fault, Refused
from calcs.inputs.fields import describe
from calcs.inputs.material import Material as MaterialInputs
from calcs.material_properties import material_properties
from ec6web.accounts.requests import SignedInRequest
from ec6web.projects.access import find_material, find_project
from ec6web.projects.design import Design
from ec6web.projects.models import Material
from ec6web.projects.services import materials as services
from ec6web.projects.views.editing import delete_page, form_page, offer_of
from ec6web.projects.views.notices import tell_recheck
from reports.sheet import material_html


def material_summary(material: Material, design: Design) -> dict[str, Any]:
    inputs = design.context.materials.get(material.name)
    if inputs is None:
        return {"material": material}
    specs, result = describe(MaterialInputs), material_properties(inputs, design.context)
    unit, mortar = specs["unit"].choices[inputs.unit], specs["mortar"].choices[inputs.mortar]
    return {
        "material": material,
        "made_of": f"{unit}, Group {inputs.group}, in {mortar.lower()} mortar",
        "result": result,
        "properties": {quantity.symbol: quantity for quantity in result.properties},
    }


def detail(request: SignedInRequest, pk: UUID) -> HttpResponse:
    material = find_material(request.user, pk)
    design = Design.of(material.project)
    page = material_summary(material, design)
    page |= {"project": material.project, "users": services.members_using(material)}
    try:
        design.material(material.data)
    except Refused as refused:
        page["faults"] = refused.faults
    else:
        page["working"] = material_html(page["result"])
    return render(request, "site/projects/material.html", page)


def create(request: SignedInRequest, pk: UUID) -> HttpResponse:
    project = find_project(request.user, pk)
    return form_page(
        request,
        title="New material",
        model=MaterialInputs,
        offer=offer_of(project),
        save=lambda data, _: services.create_material(request.user, pk, data),
        project=project,
        button="Add material",
    )


def edit(request: SignedInRequest, pk: UUID) -> HttpResponse:
    material = find_material(request.user, pk)
    return form_page(
        request,
        title=f"Edit {material.name}",
        model=MaterialInputs,
        offer=offer_of(material.project),
        save=lambda data, version: services.update_material(
            request.user, pk, version, data, partial(tell_recheck, request)
        ),
        project=material.project,
        row=material,
        stored=material.data,
    )


def delete(request: SignedInRequest, pk: UUID) -> HttpResponse:
    material = find_material(request.user, pk)
    obstacles: tuple[Fault, ...] = ()
    try:
        services.refuse_if_in_use(material)
    except Refused as refused:
        obstacles = refused.faults
    remove = partial(services.delete_material, request.user, pk)
    return delete_page(request, material.project, material, remove, "No member uses it.", obstacles)
