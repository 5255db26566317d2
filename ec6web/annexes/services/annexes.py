from typing import Any

from django.db import transaction
from django.utils import timezone

from calcs.annexes.library import MOST, Library, read_library
from calcs.inputs.faults import Fault, Refused, fault
from calcs.inputs.messages import shown
from ec6web.accounts.models import User
from ec6web.accounts.roles import Ability, require
from ec6web.annexes.access import find_own_annex, in_force, library_of, lock_annexes
from ec6web.annexes.models import OwnAnnex
from ec6web.annexes.services.changing import changing, dependants, projects_under
from ec6web.audit.services import record
from ec6web.projects.services.writing import advance


@transaction.atomic
def create_annex(actor: User, data: dict[str, Any]) -> OwnAnnex:
    lock_annexes(actor)
    require(actor, Ability.CONFIRM_VALUES)
    others = list(library_of(actor.firm_id).own.values())
    if len(others) >= MOST["annexes"]:
        raise Refused([Fault((), f"A firm holds at most {MOST['annexes']} annexes of its own.")])
    data = _judged(data, others)
    row = OwnAnnex.objects.create(firm_id=actor.firm_id, code=data["code"], data=data, updated_by=actor)
    record(actor, "annex.created", firm_id=actor.firm_id, subject=row, annex=row.data)
    return row


@transaction.atomic
def update_annex(actor: User, code: str, version: int, data: dict[str, Any]) -> OwnAnnex:
    row = _take(actor, code, version)
    if data.get("code") != code:
        raise Refused([fault("code", f"must stay {shown(code)}, since projects name the annex by it.")])
    before = library_of(actor.firm_id)
    row.data = _judged(data, [other for name, other in before.own.items() if name != code])
    row.updated_by = actor
    with changing(actor, code, "annex.changed", annex=row.data):
        row.save()
        _refuse_to_move_confirmed_values(before, library_of(actor.firm_id))
    return row


@transaction.atomic
def delete_annex(actor: User, code: str, version: int) -> None:
    row = _take(actor, code, version)
    if obstacles := uses_of(actor, code):
        raise Refused(obstacles)
    in_force(actor.firm_id).filter(annex=code).update(withdrawn_by=actor, withdrawn_at=timezone.now())
    record(actor, "annex.deleted", firm_id=actor.firm_id, subject=row)
    row.delete()


def uses_of(user: User, code: str) -> list[Fault]:
    annexes = [f"Annex {other} rests on it." for other in dependants(library_of(user.firm_id), code)[1:]]
    projects = [f"Project {shown(project.title)} is designed to it." for project in projects_under(user, [code])]
    return [Fault((), use) for use in annexes + projects]


def _take(actor: User, code: str, version: int) -> OwnAnnex:
    lock_annexes(actor)
    row = find_own_annex(actor, code)
    require(actor, Ability.CONFIRM_VALUES)
    advance(row, version)
    return row


def _judged(data: dict[str, Any], others: list[dict[str, Any]]) -> dict[str, Any]:
    """Raises Refused, with paths that start at `data`."""
    library, place = read_library({"annexes": [*others, data]}), ("annexes", len(others))
    if faults := [Fault(found.path[2:], found.message) for found in library.faults if found.path[:2] == place]:
        raise Refused(faults)
    code = data["code"].strip()
    if code not in library.annexes:
        raise Refused([fault("base", "that annex has faults. Mend it first.")])
    return library.own[code]


def _refuse_to_move_confirmed_values(before: Library, after: Library) -> None:
    """The confirmation would hide the new value, and the edit would be accepted and ignored."""
    faults = []
    for entry in before.confirmations:
        code, key = entry["annex"], entry["key"]
        if code in before.unconfirmed and code in after.unconfirmed:
            old, new = (library.unconfirmed[code].value_at(key) for library in (before, after))
            if old and (new is None or new.value not in (old.value, entry["value"])):
                faults.append(Fault((), f"{key} is confirmed for annex {code}. Withdraw that before changing it."))
    if faults:
        raise Refused(faults)
