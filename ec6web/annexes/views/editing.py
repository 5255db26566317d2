"""Defining, changing and deleting a firm's own annex."""

from functools import partial
from typing import Any

from django.http import HttpResponse
from django.urls import reverse

from calcs.annexes.own import MOST_VALUES, OwnAnnex, OwnValue
from calcs.inputs.fields import rows, text
from ec6web.accounts.requests import SignedInRequest
from ec6web.accounts.roles import Ability
from ec6web.annexes.access import find_own_annex, library_of
from ec6web.annexes.services import annexes as services
from ec6web.annexes.services.changing import dependants
from ec6web.forms.building import VALUE_HELP, Offer
from ec6web.projects.views.editing import delete_page, form_page


class ValueFields(OwnValue):
    value: str = text("Value", 60, help=VALUE_HELP)


class AnnexFields(OwnAnnex):
    """Lays out the form. The engine reads what it gives."""

    values: tuple[ValueFields, ...] = rows(
        "Values",
        0,
        MOST_VALUES,
        help="What the annex sets. Each parameter's page shows its cells, and how to name a new one.",
    )


def create(request: SignedInRequest) -> HttpResponse:
    return form_page(
        request,
        title="New annex",
        model=AnnexFields,
        offer=Offer(library_of(request.user.firm_id).annexes),
        save=lambda data, _: services.create_annex(request.user, data),
        stored={"base": request.GET.get("base")},
        button="Create annex",
        extra={"in_annexes": True, "back": reverse("annex_list")},
        needs=Ability.CONFIRM_VALUES,
    )


def edit(request: SignedInRequest, code: str) -> HttpResponse:
    row, library = find_own_annex(request.user, code), library_of(request.user.firm_id)
    above = dependants(library, code)
    return form_page(
        request,
        title=f"Edit annex {code}",
        model=AnnexFields,
        offer=Offer({other: annex for other, annex in library.annexes.items() if other not in above}),
        save=lambda data, version: services.update_annex(request.user, code, version, data),
        row=row,
        stored=_with_row(row.data, request.GET.get("set")),
        extra={"in_annexes": True},
        needs=Ability.CONFIRM_VALUES,
    )


def delete(request: SignedInRequest, code: str) -> HttpResponse:
    row = find_own_annex(request.user, code)
    return delete_page(
        request,
        None,
        row,
        partial(services.delete_annex, request.user, code),
        "Its values go with it, and its confirmations are withdrawn.",
        services.uses_of(request.user, code),
        after="annex_list",
        needs=Ability.CONFIRM_VALUES,
    )


def _with_row(data: dict[str, Any], key: str | None) -> dict[str, Any]:
    values = data.get("values", [])
    return data | {"values": [*values, {"key": key}]} if key and all(row["key"] != key for row in values) else data
