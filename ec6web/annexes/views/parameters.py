"""One parameter of an annex, where its values are confirmed, corrected and withdrawn."""

from dataclasses import dataclass, field

from django.contrib import messages
from django.http import HttpResponse, QueryDict
from django.shortcuts import redirect, render

from calcs.annexes.annex import Annex, NationalValue
from calcs.annexes.cells import ANY, key_of
from calcs.annexes.facts import domain_of
from calcs.annexes.layering import layouts
from calcs.annexes.shipped import RECOMMENDED, definitions, shipped_annexes
from calcs.inputs.faults import Refused, fault
from ec6web.accounts.requests import SignedInRequest
from ec6web.accounts.roles import Ability, require
from ec6web.annexes.access import find_annex_with, library_of
from ec6web.annexes.comparison import Comparison, Credit, cell_words, credit_of
from ec6web.annexes.services import confirmations as services
from ec6web.forms.typed import Ambiguous, as_text, read_parameter
from ec6web.projects.views.editing import CONFLICT, REFUSED
from reports.sheet.national_words import fact_words, value_words


@dataclass
class Row:
    value: NationalValue
    case: list[str]
    words: str
    credit: Credit
    differs: bool
    is_confirmed: bool
    """For this annex, and not for its base, so it can be withdrawn here."""
    ticked: bool
    typed: str
    faults: list[str] = field(default_factory=list)


def detail(request: SignedInRequest, code: str, name: str) -> HttpResponse:
    annex = find_annex_with(request.user, code, name)
    recommended = (shipped_annexes() if code == RECOMMENDED else library_of(request.user.firm_id).annexes)[RECOMMENDED]
    comparison = Comparison.of(definitions()[name], annex, recommended)
    rows = {value.key: _row(value, comparison, code, request.POST) for value in comparison.ours.values}
    faults, document_faults, status = [], [], 200
    if request.method == "POST":
        require(request.user, Ability.CONFIRM_VALUES)
        try:
            messages.success(request, _act(request, code, name, rows))
            return redirect(request.path)
        except services.StaleParameter:
            status = CONFLICT
        except Refused as refused:
            status = REFUSED
            for found in refused.faults:
                place = "" if found.owner else found.place
                if place == "document":
                    document_faults.append(found.message)
                    faults.append(f"Document {found.message}")
                elif place in rows:
                    rows[place].faults.append(found.message)
                    faults.append(found.message)
                else:
                    faults.append(str(found))
    page = {
        "in_annexes": True,
        "code": code,
        "annex": annex,
        "item": comparison,
        "definition": comparison.definition,
        "facts": [fact_words(fact) for fact in comparison.ours.by],
        "rows": list(rows.values()),
        "can_withdraw": any(row.is_confirmed for row in rows.values()),
        "options": _options(name),
        "new_cells": _new_cells(annex, name),
        "version": services.version_of(annex, name),
        "document": request.POST.get("document", ""),
        "faults": faults,
        "document_faults": document_faults,
        "conflict": status == CONFLICT,
    }
    return render(request, "site/annexes/parameter.html", page, status=status)


def _row(value: NationalValue, comparison: Comparison, code: str, post: QueryDict) -> Row:
    return Row(
        value,
        cell_words(comparison.ours.by, value.cell),
        value_words(value),
        credit_of(value),
        comparison.value_differs(value),
        (code, value.key) in value.confirmations,
        value.key in post.getlist("keys"),
        post.get(f"value-{value.key}", ""),
    )


def _act(request: SignedInRequest, code: str, name: str, rows: dict[str, Row]) -> str:
    action, version = request.POST.get("action", ""), request.POST.get("_version", "")
    # A correction counts as a tick, or it would be typed and ignored.
    chosen = {key: row for key, row in rows.items() if action.endswith("_all") or row.ticked or row.typed.strip()}
    if action.startswith("withdraw"):
        keys = [key for key, row in rows.items() if action.endswith("_all") or row.ticked]
        return f"Confirmations withdrawn: {services.withdraw_confirmations(request.user, code, name, version, keys)}."
    values, faults = dict[str, object](), []
    for key, row in chosen.items():
        try:
            values[key] = read_parameter(row.typed.strip()) if row.typed.strip() else row.value.value
        except Ambiguous as cause:
            faults.append(fault(key, f"{key} {cause}"))
    if faults:
        raise Refused(faults)
    services.confirm_values(request.user, code, name, version, values, request.POST.get("document", ""))
    corrected = sum(values[key] != row.value.value for key, row in chosen.items())
    return f"Values confirmed for annex {code}: {len(values)}" + (
        f", with {corrected} corrected." if corrected else "."
    )


def _options(name: str) -> list[str]:
    definition = definitions()[name]
    return list(definition.choices) if definition.limits or definition.choices else [as_text(True), as_text(False)]


def _new_cells(annex: Annex, name: str) -> list[tuple[str, str, list[tuple[str, str]]]]:
    """For each way to name a cell: its form, a key to start from, and what each fact may be."""
    known = layouts(annex.base, name) if annex.base and not definitions()[name].fixed else []
    return [
        (key_of(name, by), key_of(name, (ANY,) * len(by)), [(fact, domain_of(fact).allowed) for fact in by])
        for by in known
    ]
