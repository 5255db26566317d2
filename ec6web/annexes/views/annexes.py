from itertools import groupby

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render

from calcs.annexes.annex import Standing
from calcs.annexes.shipped import RECOMMENDED, definitions, shipped_annexes
from calcs.inputs.faults import Refused
from ec6web.accounts.requests import SignedInRequest
from ec6web.annexes.access import library_of
from ec6web.annexes.comparison import Comparison
from ec6web.annexes.services.changing import placeless, projects_under
from ec6web.annexes.services.confirmations import lapsed_confirmations, withdraw_lapsed_confirmations


def index(request: SignedInRequest) -> HttpResponse:
    library = library_of(request.user.firm_id)
    rows = []
    for code in dict.fromkeys([*shipped_annexes(), *library.own]):
        annex = library.annexes.get(code)
        standings = [value.standing for value in annex.values] if annex else []
        rows.append(
            {
                "code": code,
                "annex": annex,
                "to_confirm": sum(standing.needs_confirming for standing in standings),
                "confirmed": standings.count(Standing.CONFIRMED),
                "projects": projects_under(request.user, [code]).count(),
            }
        )
    return render(request, "site/annexes/list.html", {"rows": rows})


def detail(request: SignedInRequest, code: str) -> HttpResponse:
    library = library_of(request.user.firm_id)
    if code not in library.own and code not in shipped_annexes():
        raise Http404
    if request.method == "POST":
        return _withdraw_lapsed(request, code)
    page = {"code": code, "is_own": code in library.own, "in_annexes": True}
    if (annex := library.annexes.get(code)) is None:
        faults = [placeless(found) for found in library.faults_of(code)]
        lapsed = lapsed_confirmations(request.user, code)
        return render(request, "site/annexes/refused.html", page | {"faults": faults, "lapsed": lapsed})

    recommended = (shipped_annexes() if code == RECOMMENDED else library.annexes)[RECOMMENDED]
    every = [Comparison.of(definition, annex, recommended) for definition in definitions().values()]
    # A firm's annex may give a parameter that its base lacks.
    every = [item for item in every if item.ours.values or item.recommended.values or annex.base]
    filters = {
        "": ("All", every),
        "differs": ("Differs", [item for item in every if item.differs]),
        "open": ("To be confirmed", [item for item in every if item.to_confirm]),
    }
    show = request.GET.get("show", "") if request.GET.get("show") in filters else ""
    topics = groupby(filters[show][1], lambda item: item.definition.topic)
    page |= {
        "annex": annex,
        "show": show,
        "filters": [(name, label, len(items)) for name, (label, items) in filters.items()],
        "topics": [(topic, topic.replace("_", " ").capitalize(), list(items)) for topic, items in topics],
    }
    return render(request, "site/annexes/annex.html", page)


def _withdraw_lapsed(request: SignedInRequest, code: str) -> HttpResponse:
    try:
        messages.success(request, f"Confirmations withdrawn: {withdraw_lapsed_confirmations(request.user, code)}.")
    except Refused as refused:
        messages.error(request, str(refused))
    return redirect("annex", code)
