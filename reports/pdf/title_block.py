"""The title block: what it says, and where each cell lies on the page, in millimetres."""

import datetime
from dataclasses import dataclass

from calcs.inputs.faults import Refused, fault
from reports.fonts import Face, wrapped

NOT_REVIEWED = "NOT REVIEWED"

_SIZES = (4.2, 3.6, 3.1, 2.7, 2.4, 2.1, 1.8, 1.5)
_ORDINARY = 3.1
_SUBJECT_EMS = 37
_LINE_HEIGHT = 1.2
_PADDING = 3.4
"""Of the width, the two margins; of the height, the label."""


@dataclass(frozen=True)
class SignOff:
    name: str
    date: datetime.date | None = None


@dataclass(frozen=True)
class TitleBlock:
    firm: str
    project: str
    job: str
    revision: str = ""
    prepared: SignOff | None = None
    checked: SignOff | None = None
    approved: SignOff | None = None
    date: datetime.date | None = None
    """The day of printing."""


@dataclass(frozen=True)
class Cell:
    label: str
    lines: list[str]
    size: float
    face: Face
    left: float
    top: float
    width: float
    height: float

    @property
    def text(self) -> str:
        return " ".join(self.lines)


def shared_cells(block: TitleBlock) -> list[Cell]:
    """Those that are the same on every page."""
    sign_offs = {"Prepared": block.prepared, "Checked": block.checked, "Approved": block.approved}
    return [
        _cell("Firm", block.firm, 15, 10, 46, 19, "bold", _SIZES[0]),
        _cell("Project", block.project, 61, 10, 85, 9.5, "bold"),
        _cell("Job number", block.job, 146, 10, 24.4, 9.5),
        _cell("Revision", block.revision, 170.4, 10, 29.6, 9.5),
        _cell("Date", _day(block.date), 146, 19.5, 24.4, 9.5),
        *(
            _cell(f"{role} {_day(by.date if by else None)}".strip(), by.name if by else "", left, 29, width, 9)
            for (role, by), left, width in zip(sign_offs.items(), (15, 61, 103.5), (46, 42.5, 42.5), strict=True)
        ),
        _cell("Status", NOT_REVIEWED, 146, 29, 54, 9, "bold", 3.6),
    ]


def page_cells(subject: str, number: int, count: int) -> list[Cell]:
    """A very long description is shortened here, because the member's first sheet gives it in full."""
    lines = wrapped(subject, _SUBJECT_EMS)
    if len(lines) > 2:
        subject = " ".join(lines[:2]) + "…"
    return [_cell("Member", subject, 61, 19.5, 85, 9.5), _cell("Sheet", f"{number} of {count}", 170.4, 19.5, 29.6, 9.5)]


def _day(date: datetime.date | None) -> str:
    return date.isoformat() if date else ""


def _cell(
    label: str,
    text: str,
    left: float,
    top: float,
    width: float,
    height: float,
    face: Face = "regular",
    largest: float = _ORDINARY,
) -> Cell:
    """Long text is set smaller, and never cut."""
    for size in _SIZES[_SIZES.index(largest) :]:
        lines = wrapped(text, (width - _PADDING) / size, face)
        if len(lines) * size * _LINE_HEIGHT <= height - _PADDING:
            return Cell(label, lines, size, face, left, top, width, height)
    raise Refused([fault(("title block", label), f"is too long to print, at {len(text)} characters. Shorten it.")])
