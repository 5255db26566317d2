"""The two pages that projects, materials, members and annexes all have: a form, and a question before deleting."""

from collections.abc import Callable, Sequence
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render

from calcs.inputs.faults import Fault, Refused
from calcs.inputs.model import Input
from ec6web.accounts.requests import SignedInRequest
from ec6web.accounts.roles import Ability, require
from ec6web.annexes.models import OwnAnnex
from ec6web.forms.building import Offer
from ec6web.forms.form import InputForm
from ec6web.forms.sources import Posted, Stored
from ec6web.projects.design import annexes_for
from ec6web.projects.models import Material, Member, Project
from ec6web.projects.services.writing import StaleWrite

Row = Project | Material | Member | OwnAnnex
CONFLICT, REFUSED = 409, 422


def offer_of(project: Project) -> Offer:
    annexes = annexes_for(project.firm_id)
    return Offer(annexes, annexes.get(project.basis["annex"]), list(project.materials.values_list("name", flat=True)))


def form_page(
    request: SignedInRequest,
    *,
    title: str,
    model: type[Input],
    offer: Offer,
    save: Callable[[dict[str, Any], int], Row],
    project: Project | None = None,
    row: Row | None = None,
    stored: dict[str, Any] | None = None,
    button: str = "Save",
    extra: dict[str, Any] | None = None,
    needs: Ability = Ability.DESIGN,
) -> HttpResponse:
    """`save` gets the form's data, and the version of `row` that the form started from."""
    require(request.user, needs)
    posted = request.method == "POST"
    form = InputForm(model, Posted(request.POST) if posted else Stored(stored or {}), offer)
    version, status = row.version if row else 0, 200
    if posted:
        version = posted_version(request)
        try:
            saved = save(form.data(), version)
        except Refused as refused:
            form.show(refused.faults)
            status = REFUSED
        except StaleWrite as stale:
            version, status = stale.current.version, CONFLICT
        else:
            messages.success(request, f"Saved {saved}.")
            return redirect(saved)
    page = {"title": title, "form": form, "project": project, "row": row, "version": version, "button": button}
    page |= extra or {}
    return render(request, "site/projects/form.html", page | {"conflict": status == CONFLICT}, status=status)


def delete_page(
    request: SignedInRequest,
    project: Project | None,
    row: Row,
    delete: Callable[[int], None],
    consequence: str,
    obstacles: Sequence[Fault] = (),
    after: str = "project_list",
    needs: Ability = Ability.DESIGN,
) -> HttpResponse:
    require(request.user, needs)
    version, status = row.version, 200
    if request.method == "POST":
        try:
            delete(posted_version(request))
        except Refused as refused:
            obstacles, status = refused.faults, REFUSED
        except StaleWrite as stale:
            version, status = stale.current.version, CONFLICT
        else:
            messages.success(request, f"Deleted {row}.")
            return redirect(project if project and row is not project else after)
    page = {"project": project, "row": row, "version": version, "consequence": consequence, "obstacles": obstacles}
    page["in_annexes"] = isinstance(row, OwnAnnex)
    return render(request, "site/projects/delete.html", page | {"conflict": status == CONFLICT}, status=status)


def posted_version(request: SignedInRequest) -> int:
    try:
        return int(request.POST.get("_version", ""))
    except ValueError:
        return 0
