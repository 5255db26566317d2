"""CSV, and cells pasted from a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from itertools import islice

from calcs.inputs.typed_text import decode, number_text
from reports.schedules.grid import (
    Cell,
    Grid,
    Unusable,
    is_reference_heading,
    refusal,
    require_within_limits,
    tidied,
)

SEPARATORS = "\t;,|"
_DECLARED = re.compile(r'"?sep=([^\r\n"])"?[\t;, ]*(\r\n?|\n)', re.IGNORECASE)
# A spreadsheet runs such text as a formula unless an apostrophe leads it. Text that has its own gets one more.
_FORMULA = re.compile(r"'*[=+\-@＝＋－＠]")
_OVERFLOW = Unusable("is one more cell than there are headings. Put quotes around a value that holds a comma.")


def read_delimited(content: bytes) -> Grid:
    text = decode(content).lstrip("\ufeff").rstrip("\x1a")
    if "\0" in text:
        raise refusal("The file is not a schedule. Save it as XLSX or CSV.")
    if declared := _DECLARED.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(SEPARATORS, key=lambda candidate: _headings(text, candidate))
    width = _headings(text, separator)
    rows: dict[int, dict[int, Cell]] = {}
    number = count = 0
    try:
        for number, record in enumerate(_records(text, separator, strict=True), 1):
            cells: dict[int, Cell] = {place: _unguarded(cell) for place, cell in enumerate(record, 1) if cell.strip()}
            if cells:
                count += len(cells)
                require_within_limits(number, max(cells), count)
                # An unquoted decimal comma moves every later value one column along.
                rows[number] = cells | ({width + 1: _OVERFLOW} if separator == "," and len(record) > width > 0 else {})
    except csv.Error:
        raise refusal(f"Row {number + 1} has a cell that is too long, or a quotation mark out of place.") from None
    return Grid(rows, separator=separator)


def write_csv(rows: Iterable[Sequence[str | float | None]]) -> bytes:
    """With a byte-order mark, without which Excel takes UTF-8 for its own code page."""
    out = io.StringIO()
    csv.writer(out).writerows([_guarded(cell) for cell in row] for row in rows)
    return out.getvalue().encode("utf-8-sig")


def _records(text: str, separator: str, *, strict: bool) -> Iterable[list[str]]:
    return csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=strict)


def _headings(text: str, separator: str) -> int:
    """How many cells the row of headings has when it is split so."""
    try:
        records = islice(_records(text, separator, strict=False), 100)
        return max((len(record) for record in records if any(map(is_reference_heading, record))), default=0)
    except csv.Error:
        return 0


def _guarded(cell: str | float | None) -> str:
    if isinstance(cell, str):
        # Where the separator is a semicolon, a spreadsheet starts a new cell after each one.
        return ";".join(f"'{part}" if _FORMULA.match(part) else part for part in cell.split(";"))
    return "" if cell is None else number_text(cell)


def _unguarded(cell: str) -> str:
    return ";".join(part.removeprefix("'") if _FORMULA.match(part) else part for part in tidied(cell).split(";"))
