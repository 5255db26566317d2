"""What follows from any change to an annex."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from django.db.models import QuerySet

from calcs.annexes.library import Library
from calcs.inputs.faults import Fault, Refused
from ec6web.accounts.models import User
from ec6web.annexes.access import library_of
from ec6web.audit.services import record
from ec6web.projects.access import projects_of
from ec6web.projects.models import Project
from ec6web.projects.services.rechecking import rechecking_all


def dependants(library: Library, code: str) -> list[str]:
    """The annex, and all that take values from it."""
    return [
        other for other in dict.fromkeys([code, *library.unconfirmed, *library.own]) if code in library.lineage(other)
    ]


def projects_under(user: User, codes: list[str]) -> QuerySet[Project]:
    return projects_of(user).filter(basis__annex__in=codes)


@contextmanager
def changing(actor: User, code: str, action: str, /, **details: Any) -> Iterator[None]:
    """Under `lock_annexes`. Refuses a change that spoils an annex or a project, and checks the projects again.

    `action` goes into the firm's audit trail, and into that of each project that depends on the annex.
    """
    before = library_of(actor.firm_id)
    projects = list(projects_under(actor, dependants(before, code)).order_by("pk").select_for_update())
    with rechecking_all(projects):
        yield
        after = library_of(actor.firm_id)
        lost = before.annexes.keys() - after.annexes.keys()
        if faults := dict.fromkeys(found for other in sorted(lost) for found in after.faults_of(other)):
            raise Refused([Fault((), "This change would make an annex invalid:"), *map(placeless, faults)])
    entry = record(actor, action, firm_id=actor.firm_id, subject=f"annex {code}", **details)
    noted = {"changes": details.get("changes", []), "entry": entry.number}
    for project in projects:
        record(actor, action, firm_id=actor.firm_id, project=project, subject=entry.subject_name, **noted)


def placeless(found: Fault) -> Fault:
    """A path into the firm's list of annexes means nothing to a person on the site. The row of a value does."""
    row = f", row {int(found.path[3]) + 1}" if found.path[2:3] == ("values",) and found.path[3:] else ""
    return replace(found, path=(), owner="", message=f"{found.owner}{row}: {found.message}")
