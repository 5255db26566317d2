"""Every write to the library, and taking a copy out of it."""

from typing import Any
from uuid import UUID, uuid4

from django.db import transaction

from calcs.inputs.faults import Fault, Refused, fault
from calcs.inputs.messages import shown
from calcs.sizing.masonry import CannotBeLaid, among, lay
from calcs.sizing.paths import Data
from ec6web.accounts.models import User
from ec6web.accounts.roles import Ability, require
from ec6web.annexes.access import lock_annexes
from ec6web.audit.services import record
from ec6web.library.access import entries_of, find_entry
from ec6web.library.inputs import MODELS, context_of, read_entry
from ec6web.library.models import LibraryEntry
from ec6web.projects.design import annexes_for
from ec6web.projects.models import Material
from ec6web.projects.services.changes import changes_between
from ec6web.projects.services.materials import create_material
from ec6web.projects.services.writing import advance, lock_to_design

MOST_ENTRIES = 1000
GENERIC = "Generic"


@transaction.atomic
def create_entry(actor: User, annex: str, kind: str, entered: Data) -> LibraryEntry:
    require(actor, Ability.DESIGN)
    lock_annexes(actor)
    if len(entries_of(actor.firm_id)) >= MOST_ENTRIES:
        raise Refused([Fault((), f"The library holds at most {MOST_ENTRIES} entries.")])
    entry = LibraryEntry(firm_id=actor.firm_id, key=uuid4().hex, annex=annex, kind=kind)
    _save(entry, entered)
    _record(actor, "library.added", entry)
    return entry


@transaction.atomic
def update_entry(actor: User, key: str, version: int, entered: Data) -> LibraryEntry:
    entry = _take(actor, key, version)
    before = entry.data
    _save(entry, entered)
    if changes := changes_between(MODELS[entry.kind], before, entry.data):
        _record(actor, "library.changed", entry, changes=changes)
    return entry


@transaction.atomic
def remove_entry(actor: User, key: str, version: int) -> None:
    entry = _take(actor, key, version)
    entry.removed = True
    entry.save()
    _record(actor, "library.removed", entry)


@transaction.atomic
def copy_to_project(actor: User, project_pk: UUID, key: str, mortar_key: str = "") -> Material:
    """Gives the material that the project already has, if one is the same."""
    project = lock_to_design(actor, project_pk)
    entry, mortar = find_entry(actor, key), find_entry(actor, mortar_key).figures if mortar_key else None
    if entry.kind != LibraryEntry.Kind.MASONRY:
        raise Refused([Fault((), f"{shown(str(entry))} is a mortar. Choose a unit to lay in it.")])
    try:
        laid = lay(copy_of(entry), mortar).data
    except CannotBeLaid as reason:
        raise Refused([Fault((), f"{shown(str(entry))} cannot be laid so: {reason}.")]) from None
    data = among(laid, project.materials.values_list("data", flat=True))
    return project.materials.filter(name=data["name"]).first() or create_material(actor, project_pk, data)


def copy_of(entry: LibraryEntry) -> Data:
    """A material has no source, so its name tells the sheet's reader that it is generic."""
    name = str(entry)
    if entry.generic and GENERIC.lower() not in name.lower():
        name = f"{GENERIC} {name}"[:60].rstrip()
    return {**entry.figures, "name": name}


def _record(actor: User, action: str, entry: LibraryEntry, **details: Any) -> None:
    record(actor, action, firm_id=entry.firm_id, subject=str(entry), annex_code=entry.annex, **details)


def _take(actor: User, key: str, version: int) -> LibraryEntry:
    lock_annexes(actor)
    entry = find_entry(actor, key)
    require(actor, Ability.DESIGN)
    advance(entry, version)
    return entry


def _save(entry: LibraryEntry, entered: Data) -> None:
    entry.data = read_entry(entry.kind, entered, context_of(entry.annex, annexes_for(entry.firm_id)))
    others = (other for other in entries_of(entry.firm_id) if other.key != entry.key and other.annex == entry.annex)
    if str(entry) in map(str, others):
        raise Refused([fault("name", f"the library already has {shown(str(entry))} under annex {entry.annex}.")])
    entry.save()
