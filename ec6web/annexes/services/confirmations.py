import hashlib
from collections.abc import Collection, Mapping

from django.db import transaction
from django.utils import timezone

from calcs.annexes.annex import Annex
from calcs.annexes.cells import key_of, split_key, written
from calcs.annexes.confirmations import Confirmation as Entry
from calcs.annexes.confirmations import confirmation_fault
from calcs.annexes.library import MOST
from calcs.context import Context
from calcs.inputs.faults import Fault, Refused, fault
from calcs.inputs.reading import read
from ec6web.accounts.models import User
from ec6web.accounts.roles import Ability, require
from ec6web.annexes.access import find_annex_with, in_force, library_of, lock_annexes
from ec6web.annexes.models import Confirmation
from ec6web.annexes.services.changing import changing


class StaleParameter(Exception):
    """The parameter is no longer as the person saw it."""


def version_of(annex: Annex, name: str) -> str:
    """A hash, since a parameter also changes with its annex's bases and with the program."""
    values = annex.parameters[name].values if name in annex.parameters else ()
    return hashlib.sha256(repr([(x.key, x.value, x.source, x.standing) for x in values]).encode()).hexdigest()


@transaction.atomic
def confirm_values(
    actor: User, code: str, name: str, version: str, values: Mapping[str, object], document: str
) -> None:
    """`values` holds, by key, what the document gives for cells of one parameter. A fault's path is its key."""
    annex = _take(actor, code, name, version, values)
    faults = [fault(key, found.message) for key in values if (found := confirmation_fault(annex, key, values[key]))]
    signed = {"confirmed_by": actor, "confirmer_name": actor.name, "confirmed_on": timezone.localdate()}
    rows = [
        Confirmation(firm_id=actor.firm_id, annex=code, key=key, value=value, document=document.strip(), **signed)
        for key, value in values.items()
    ]
    try:
        read(Entry, rows[0].as_data(), Context({}))
    except Refused as refused:
        faults += refused.faults
    if in_force(actor.firm_id).count() + len(rows) > MOST["confirmations"]:
        faults.append(Fault((), f"A firm holds at most {MOST['confirmations']} confirmations."))
    if faults:
        raise Refused(faults)
    changes = [f"{row.key} = {written(row.value)}" for row in rows]
    with changing(actor, code, "values.confirmed", changes=changes, document=document.strip()):
        _withdraw(actor, code, values)
        Confirmation.objects.bulk_create(rows)


@transaction.atomic
def withdraw_confirmations(actor: User, code: str, name: str, version: str, keys: Collection[str]) -> int:
    _take(actor, code, name, version, keys)
    confirmed = in_force(actor.firm_id).filter(annex=code, key__in=list(keys))
    with changing(actor, code, "values.withdrawn", changes=[row.key for row in confirmed]):
        if not (count := _withdraw(actor, code, keys)):
            raise Refused([Fault((), f"None of those values is confirmed for annex {code}.")])
    return count


@transaction.atomic
def withdraw_lapsed_confirmations(actor: User, code: str) -> int:
    """Those that a newer engine refuses, which keep their annex out of use."""
    lock_annexes(actor)
    require(actor, Ability.CONFIRM_VALUES)
    if not (keys := [row.key for row in lapsed_confirmations(actor, code)]):
        return 0
    with changing(actor, code, "values.withdrawn", changes=keys):
        return _withdraw(actor, code, keys)


def lapsed_confirmations(user: User, code: str) -> list[Confirmation]:
    annex = library_of(user.firm_id).unconfirmed.get(code)
    rows = in_force(user.firm_id).filter(annex=code)
    return [row for row in rows if annex and confirmation_fault(annex, row.key, row.value)]


def _take(actor: User, code: str, name: str, version: str, keys: Collection[str]) -> Annex:
    lock_annexes(actor)
    annex = find_annex_with(actor, code, name)
    require(actor, Ability.CONFIRM_VALUES)
    if version != version_of(annex, name):
        raise StaleParameter
    if not keys:
        raise Refused([Fault((), "Tick at least one value.")])
    if strays := [key for key in keys if key != key_of(name, split_key(key)[1])]:
        raise Refused(fault(key, f"is not a key of {name}, as its page writes them.") for key in strays)
    return annex


def _withdraw(actor: User, code: str, keys: Collection[str]) -> int:
    rows = in_force(actor.firm_id).filter(annex=code, key__in=list(keys))
    return rows.update(withdrawn_by=actor, withdrawn_at=timezone.now())
