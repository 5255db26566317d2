"""The cells of an XLSX workbook, as they were last calculated."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from defusedxml.ElementTree import iterparse
from openpyxl import load_workbook
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries
from openpyxl.utils.escape import unescape

from calcs.inputs.faults import Refused
from reports.schedules.grid import Cell, Grid, Unusable, one_line, refusal, require_within_limits, tidied

LARGEST_UNPACKED = 50 * 2**20
MOST_SHEETS = 50

_UNCALCULATED = Unusable("holds a formula with no stored value. Open the workbook in a spreadsheet and save it.")
_MERGED = Unusable("is merged with another cell. Unmerge them, and give each its own value.")


@dataclass
class _Survey:
    """What openpyxl's reader of stored values does not tell: each would pass for an empty cell."""

    rows: int = 0
    columns: int = 0
    cells: int = 0
    uncalculated: list[tuple[int, int]] = field(default_factory=list)
    merged: list[str] = field(default_factory=list)


def read_workbook(content: bytes) -> tuple[list[Grid], list[str]]:
    """The visible sheets, and the names of the hidden ones."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            # A part never unpacks to more than the size that it declares.
            if sum(part.file_size for part in archive.infolist()) > LARGEST_UNPACKED:
                raise refusal(f"The workbook unpacks to more than {LARGEST_UNPACKED // 2**20} MB.")
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
            if len(book.worksheets) > MOST_SHEETS:
                raise refusal(f"The workbook has more than {MOST_SHEETS} sheets.")
            hidden = [one_line(sheet.title) for sheet in book.worksheets if sheet.sheet_state != "visible"]
            return list(_grids([sheet for sheet in book.worksheets if sheet.sheet_state == "visible"])), hidden
    except Refused:
        raise
    except Exception as error:
        # A damaged workbook raises errors of every kind, from zipfile, the XML parser and openpyxl.
        raise refusal("The file is damaged, or is not an XLSX workbook. Save it again as XLSX or CSV.") from error


def _grids(sheets: list[Any]) -> Iterator[Grid]:
    count = 0
    for sheet in sheets:
        survey = _survey(sheet, count)
        rows: dict[int, dict[int, Cell]] = {}
        if survey.rows:
            for number, row in enumerate(sheet.iter_rows(1, survey.rows, 1, survey.columns), 1):
                cells = {place: _cell(cell) for place, cell in enumerate(row, 1) if cell.value is not None}
                rows[number] = {place: cell for place, cell in cells.items() if cell != ""}
        for number, place in survey.uncalculated:
            rows[number][place] = _UNCALCULATED
        count = survey.cells
        for span in survey.merged:
            left, top, right, bottom = (edge or 1 for edge in range_boundaries(span))
            if left in rows.get(top, ()):
                down, across = range(top, min(bottom, survey.rows) + 1), range(left, min(right, survey.columns) + 1)
                count += len(down) * len(across)
                require_within_limits(0, 0, count)
                for number in down:
                    rows[number] = dict.fromkeys(across, _MERGED) | rows[number]
        yield Grid({number: cells for number, cells in rows.items() if cells}, one_line(sheet.title))


def _survey(sheet: Any, cells_so_far: int) -> _Survey:
    survey, row, column = _Survey(cells=cells_so_far), 1, 0
    with sheet._get_source() as source:
        for _, element in iterparse(source):
            tag = element.tag.rpartition("}")[2]
            if tag == "c":
                row, column = coordinate_to_tuple(element.get("r")) if element.get("r") else (row, column + 1)
                if len(element):
                    survey.rows, survey.columns = max(survey.rows, row), max(survey.columns, column)
                    survey.cells += 1
                    require_within_limits(row, column, survey.cells)
                    has_value = element.findtext("{*}v") or element.get("t") in ("str", "inlineStr")
                    if element.find("{*}f") is not None and not has_value:
                        survey.uncalculated.append((row, column))
            elif tag == "row":
                row, column = int(element.get("r", row)) + 1, 0
                element.clear()
            elif tag == "mergeCell":
                survey.merged.append(element.get("ref"))
    return survey


def _cell(cell: Any) -> Cell:
    value = cell.value
    if cell.data_type == "e":
        return Unusable(f"holds the error {one_line(value)}.")
    if isinstance(value, str):
        return tidied(unescape(value))
    if not isinstance(value, int | float):
        return Unusable("holds a date or a time. Format the cell as text or as a number, and type it again.")
    if cell.number_format.endswith("%"):
        return Unusable("is formatted as a percentage, so it holds a hundredth of what it shows. Use a plain number.")
    return value
