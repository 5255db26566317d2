"""The pages that a pack opens with, as HTML."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from reports.pack.details import HistoryEntry, PackDetails
from reports.pack.freezing import Frozen
from reports.pack.overlays import SIGNATURE_FIELDS
from reports.pdf.binding import Paper
from reports.templating import render

SECTIONS: dict[str, tuple[str, Paper]] = {
    "cover": ("Cover", "bare"),
    "contents": ("Contents", "plain"),
    "record": ("Revision history and sign-off record", "plain"),
    "design_basis": ("Design basis", "pad"),
    "material_list": ("Materials", "pad"),
    "schedule": ("Schedule of members", "plain"),
}
"""By the name of the template. The members' chapters follow."""


@dataclass(frozen=True)
class Assumption:
    clause: str
    html: Markup
    refs: list[str]


def front_html(frozen: Frozen, details: PackDetails) -> list[Markup]:
    members = frozen["members"]
    values = {
        "frozen": frozen,
        "details": details,
        "members": members,
        "sections": [title for title, _ in SECTIONS.values()],
        "history": _history(details),
        "sign_offs": list(zip(SIGNATURE_FIELDS, (details.prepared, details.checked, details.approved), strict=True)),
        "assumptions": _assumptions(members),
        "not_passing": [member for member in members if member["status"] != "pass"],
    }
    return [render(f"pack/{name}.html", title=title, **values) for name, (title, _) in SECTIONS.items()]


def _history(details: PackDetails) -> list[HistoryEntry]:
    """This revision's line always agrees with the rest of the pack."""
    names = (by.name if by else "" for by in (details.prepared, details.checked, details.approved))
    own = HistoryEntry(
        details.revision, details.date, details.description, "Draft" if details.draft else "Approved", *names
    )
    listed = [own if entry.label == own.label else entry for entry in details.history]
    return listed if own in listed else [*listed, own]


def _assumptions(members: list[dict[str, Any]]) -> list[Assumption]:
    """Each once, with the members that rest on it. The most widely shared come first."""
    refs: dict[tuple[str, str], list[str]] = defaultdict(list)
    for member in members:
        for note in member["assumptions"]:
            refs[note["clause"], note["html"]].append(member["ref"])
    gathered = (Assumption(clause, Markup(html), users) for (clause, html), users in refs.items())
    return sorted(gathered, key=lambda assumption: -len(assumption.refs))
