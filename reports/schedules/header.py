"""Finds a sheet's row of headings, and what each column means for each member type."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from itertools import islice

from calcs.inputs.messages import shown
from calcs.members import member_types
from reports.schedules.columns import RESULTS, TYPE, Column, every_column, find_column, folded
from reports.schedules.grid import Cell, CellFault, Grid, Unusable, is_reference_heading, one_line

MOST_ROWS_ABOVE = 50
MOST_SUGGESTIONS = 20
LONGEST_HEADING = 300


@dataclass(frozen=True)
class Header:
    sheet: str
    row: int
    cells: dict[int, Cell]
    results: frozenset[int]
    """The columns that an export added, which are not read."""
    columns: dict[str, dict[int, Column]]
    """For each member type, the columns that it has."""

    @classmethod
    def find(cls, grid: Grid) -> Header | None:
        """The first row that holds the reference's heading and another that is known."""
        for row, cells in islice(grid.rows.items(), MOST_ROWS_ABOVE):
            if any(map(is_reference_heading, cells.values())):
                texts = {place: cell[:LONGEST_HEADING] for place, cell in cells.items() if isinstance(cell, str)}
                columns = {
                    name: {place: column for place, text in texts.items() if (column := find_column(kind.inputs, text))}
                    for name, kind in member_types().items()
                }
                if max(map(len, columns.values())) > 1:
                    ignored = set(map(folded, RESULTS))
                    results = frozenset(place for place, text in texts.items() if folded(text) in ignored)
                    return cls(grid.sheet, row, cells, results, columns)
        return None

    @property
    def type_column(self) -> tuple[int, Column] | None:
        known = next(iter(self.columns.values()))
        return next(((place, column) for place, column in known.items() if column.path == TYPE), None)

    @property
    def known(self) -> set[int]:
        return {place for columns in self.columns.values() for place in columns}

    @property
    def only_type(self) -> str | None:
        """The member type, if just one has all these columns."""
        count = len(self.known)
        fitting = [name for name, columns in self.columns.items() if len(columns) == count]
        return fitting[0] if len(fitting) == 1 else None

    def fault(self, row: int, place: int, message: str, heading: str = "") -> CellFault:
        given = self.cells.get(place)
        return CellFault(
            (), message, "", self.sheet, row, place, one_line(given) if isinstance(given, str) else heading
        )

    def faults(self) -> Iterator[CellFault]:
        for count, place in enumerate(sorted(self.cells.keys() - self.known - self.results)):
            cell = self.cells[place]
            if isinstance(cell, Unusable):
                yield self.fault(self.row, place, cell.cause)
            else:
                hint = self._suggestion(str(cell)) if count < MOST_SUGGESTIONS else ""
                yield self.fault(self.row, place, f"unknown column. {hint or 'Use a heading from the template.'}")

    def _suggestion(self, text: str) -> str:
        likeliest = max(self.columns, key=lambda name: len(self.columns[name]))
        columns = every_column(member_types()[likeliest].inputs, rows=4)
        headings = {folded(column.heading): column.heading for column in columns}
        headings |= {folded(column.spec.label): column.heading for column in reversed(columns)}
        for column in columns:
            if ":" in column.heading and isinstance(index := column.path[1], int):
                by_key = f"{column.path[0]} {index + 1} {column.heading.partition(':')[2]}"
                headings[folded(by_key)] = column.heading
        close = get_close_matches(folded(text[:LONGEST_HEADING]), headings, n=1)
        return f"Did you mean {shown(headings[close[0]])}?" if close else ""
