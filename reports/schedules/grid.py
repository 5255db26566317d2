"""The cells of a sheet, whatever file they came from, and the places of faults in them."""

from dataclasses import dataclass

from calcs.inputs.faults import Fault, Refused
from calcs.members.member import Member
from reports.schedules.columns import REF, column_at, folded

LARGEST_FILE = 10 * 2**20
MOST_ROWS = 20_000
MOST_COLUMNS = 2000
MOST_CELLS = 1_000_000


@dataclass(frozen=True)
class Unusable:
    """A cell that shows one thing and holds another."""

    cause: str


Cell = str | float | bool | Unusable


@dataclass(frozen=True)
class Grid:
    rows: dict[int, dict[int, Cell]]
    """Numbered from 1, as a spreadsheet does, without the empty rows and cells."""
    sheet: str = ""
    separator: str = ""


@dataclass(frozen=True)
class CellFault(Fault):
    sheet: str = ""
    row: int = 0
    column: int = 0
    heading: str = ""

    @property
    def letters(self) -> str:
        letters, number = "", self.column
        while number:
            number, last = divmod(number - 1, 26)
            letters = chr(ord("A") + last) + letters
        return letters

    def __str__(self) -> str:
        place = [f'sheet "{self.sheet}"' if self.sheet else "", f"row {self.row}"]
        where = ", ".join(filter(None, [*place, f"column {self.letters}" if self.column else ""]))
        heading = f" ({self.heading})" if self.heading else ""
        return f"{where[0].upper()}{where[1:]}{heading}: {self.message}"


def refusal(message: str) -> Refused:
    return Refused([Fault((), message)])


def require_within_limits(row: int, column: int, cells: int) -> None:
    for count, most, what in (
        (row, MOST_ROWS, "rows"),
        (column, MOST_COLUMNS, "columns"),
        (cells, MOST_CELLS, "cells"),
    ):
        if count > most:
            raise refusal(f"The schedule has more than {most} {what}.")


def tidied(text: str) -> str:
    """A cell's text on one line, without the spaces around it."""
    return " ".join(filter(None, (line.strip() for line in text.strip("\ufeff\u200b").split("\n"))))


def one_line(text: str) -> str:
    """A sheet's name or a heading, fit to stand in a message."""
    return "".join(letter if letter.isprintable() else " " for letter in text[:100])


def is_reference_heading(cell: Cell) -> bool:
    return isinstance(cell, str) and len(cell) < 30 and folded(cell) in (*REF, folded(column_at(Member, REF).heading))
