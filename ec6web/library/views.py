from functools import partial
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from calcs.inputs.faults import Refused
from calcs.sizing.paths import Data
from ec6web.accounts.requests import SignedInRequest
from ec6web.accounts.roles import Ability, require
from ec6web.forms.building import Offer
from ec6web.library import services
from ec6web.library.access import entries_of, entries_under, find_entry
from ec6web.library.inputs import MODELS, context_of
from ec6web.library.models import LibraryEntry
from ec6web.library.summaries import shelves, summary
from ec6web.projects.access import find_material, find_project
from ec6web.projects.design import Design, annexes_for
from ec6web.projects.views.editing import REFUSED, delete_page, form_page
from reports.sheet import material_html

NEW = {"masonry": "unit", "mortar": "mortar"}


def index(request: SignedInRequest) -> HttpResponse:
    annexes, entries = annexes_for(request.user.firm_id), entries_of(request.user.firm_id)
    codes, code = list(dict.fromkeys([*annexes, *(entry.annex for entry in entries)])), request.GET.get("annex", "EN")
    if code not in codes:
        raise Http404
    own = [entry for entry in entries if entry.annex == code]
    page: dict[str, Any] = {"codes": codes, "code": code, "annex": annexes.get(code)}
    try:
        page |= shelves(own, context_of(code, annexes))
    except Refused as refused:
        page |= {"faults": refused.faults, "stranded": own}
    return render(request, "site/library/list.html", page)


def detail(request: SignedInRequest, key: str) -> HttpResponse:
    entry = find_entry(request.user, key)
    try:
        context = context_of(entry.annex, annexes_for(entry.firm_id))
    except Refused as refused:
        page: dict[str, Any] = {"entry": entry, "faults": refused.faults}
    else:
        page = summary(entry, context) | {"basis": context.basis}
    if "result" in page:
        page["working"] = material_html(page["result"])
    return render(request, "site/library/entry.html", page)


def create(request: SignedInRequest, kind: str) -> HttpResponse:
    return _new(request, request.GET.get("annex", "EN"), kind, f"New {NEW[kind]} for the library", {})


def save_material(request: SignedInRequest, pk: UUID) -> HttpResponse:
    material = find_material(request.user, pk)
    stored = material.data | {"generic": services.GENERIC.lower() in material.name.lower()}
    return _new(request, material.project.basis["annex"], "masonry", f"Save {material} to the library", stored)


def edit(request: SignedInRequest, key: str) -> HttpResponse:
    entry = find_entry(request.user, key)
    return form_page(
        request,
        title=f"Edit {entry}",
        model=MODELS[entry.kind],
        offer=_offer(request, entry.annex),
        save=lambda data, version: services.update_entry(request.user, key, version, data),
        row=entry,
        stored=entry.data,
        extra={"in_library": True},
    )


def remove(request: SignedInRequest, key: str) -> HttpResponse:
    entry, delete = find_entry(request.user, key), partial(services.remove_entry, request.user, key)
    return delete_page(request, None, entry, delete, "Projects keep their copies of it.", after=_shelf(entry.annex))


def take(request: SignedInRequest, pk: UUID) -> HttpResponse:
    project = find_project(request.user, pk)
    require(request.user, Ability.DESIGN)
    design, status = Design.of(project), 200
    page: dict[str, Any] = {"project": project, "chosen": request.POST.get("mortar", "")}
    if request.method == "POST" and "entry" in request.POST:
        try:
            material = services.copy_to_project(request.user, pk, request.POST["entry"], page["chosen"])
        except Refused as refused:
            page["faults"], status = refused.faults, REFUSED
        else:
            messages.success(request, f"The project has its own copy of {material}.")
            return redirect(material)
    if design.context.design is None:
        page["faults"] = design.faults
    else:
        page |= shelves(entries_under(project.firm_id, design.context.annex), design.context)
    return render(request, "site/library/take.html", page, status=status)


def _new(request: SignedInRequest, annex: str, kind: str, title: str, stored: Data) -> HttpResponse:
    def save(data: Data, version: int) -> LibraryEntry:
        return services.create_entry(request.user, annex, kind, data)

    offer, extra = _offer(request, annex), {"in_library": True, "back": _shelf(annex)}
    if offer.annex is None:
        raise Http404
    title = f"{title} ({annex})"
    return form_page(request, title=title, model=MODELS[kind], offer=offer, save=save, stored=stored, extra=extra)


def _offer(request: SignedInRequest, code: str) -> Offer:
    annexes = annexes_for(request.user.firm_id)
    return Offer(annexes, annexes.get(code))


def _shelf(annex: str) -> str:
    return reverse("library", query={"annex": annex})
