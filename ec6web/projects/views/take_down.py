"""The characteristic loads at foundation level, as a page and as a spreadsheet."""

from dataclasses import dataclass
from uuid import UUID

from django.http import FileResponse, HttpResponse
from django.shortcuts import render

from calcs.labels import by_label
from calcs.takedown.foundations import FATES, Footing, Foundations, foundations
from calcs.takedown.network import take_down_of
from calcs.working.plain_text import plain_words
from ec6web.accounts.requests import SignedInRequest
from ec6web.projects.access import find_project
from ec6web.projects.design import Design
from ec6web.projects.models import Member
from ec6web.projects.views.downloads import attachment
from ec6web.schedules.views import XLSX
from reports.schedules.delimited import write_csv
from reports.schedules.table import Value

FATE_TITLES = {
    "astray": "Carried by nothing",
    "foundation": "On the foundations",
    "elsewhere": "On structure outside this project",
}


@dataclass(frozen=True)
class Line:
    footing: Footing
    member: Member | None
    loads: list[tuple[float | None, float | None]]
    """For each action, in kN and in kN/m."""


@dataclass(frozen=True)
class Part:
    fate: str
    title: str
    lines: list[Line]
    totals: list[float]


def page(request: SignedInRequest, pk: UUID) -> HttpResponse:
    project = find_project(request.user, pk)
    design, members = Design.of(project), {member.ref: member for member in project.members.all()}
    found, take_down = _foundations(design), take_down_of(design.context)
    shown = {
        "project": project,
        "faults": design.faults,
        "found": found,
        "parts": _parts(found, members),
        "has_storeys": bool(design.context.structure.storeys),
        "astray": [members[ref] for ref in dict.fromkeys(footing.ref for footing in found.astray)],
        "to_mend": [members[ref] for ref in (*take_down.network.unread, *take_down.faults) if ref in members],
        "outside": [row for row in members.values() if not row.data.get("storey") and row.data["type"] != "building"],
    }
    return render(request, "site/projects/take_down.html", shown)


def export(request: SignedInRequest, pk: UUID, as_csv: bool = False) -> FileResponse:
    project = find_project(request.user, pk)
    table, name = _table(_foundations(Design.of(project))), (project.job, project.title, "take-down")
    if as_csv:
        return attachment(write_csv(table), "text/csv; charset=utf-8", "csv", *name)
    # openpyxl is slow to load.
    from reports.schedules.workbook_writing import write_workbook

    return attachment(write_workbook(table), XLSX, "xlsx", *name)


def _foundations(design: Design) -> Foundations:
    take_down = take_down_of(design.context)
    found = foundations(take_down)
    # With no member left to read, no member says so.
    unread = [f"The inputs of {ref} need mending" for ref in take_down.network.unread if not found.unknown]
    return Foundations(found.footings, (*(plain_words(by_label(reason)) for reason in found.unknown), *unread))


def _loads(footing: Footing, actions: list[str]) -> list[tuple[float | None, float | None]]:
    forces = (footing.loads.get(action) for action in actions)
    return [(N, 1000 * N / footing.length if N is not None and footing.length else None) for N in forces]


def _parts(found: Foundations, members: dict[str, Member]) -> list[Part]:
    parts, actions = [], found.actions
    for fate, title in FATE_TITLES.items():
        if footings := [footing for footing in found.footings if footing.fate == fate]:
            lines = [Line(footing, members.get(footing.ref), _loads(footing, actions)) for footing in footings]
            totals = [sum(footing.loads.get(action, 0) for footing in footings) for action in actions]
            parts.append(Part(fate, title, lines, totals))
    return parts


def _table(found: Foundations) -> list[list[Value]]:
    actions = found.actions
    headings = [f"Characteristic {action} ({unit})" for action in actions for unit in ("kN", "kN/m")]
    table: list[list[Value]] = [["Member", "End", "Storey", "Rests on", "Length (mm)", *headings]]
    for footing in found.footings:
        sizes = (None if size is None else round(size, 3) for pair in _loads(footing, actions) for size in pair)
        table.append([footing.ref, footing.end, footing.storey, FATES[footing.fate], footing.length, *sizes])
    totals = (size for total in found.totals.values() for size in (round(total, 3), None))
    table.append(["All that is known" if found.unknown else "All", None, None, None, None, *totals])
    blank: list[Value] = [None] * (len(table[0]) - 1)
    return table + [[f"The table is not whole. {reason}.", *blank] for reason in found.unknown]
