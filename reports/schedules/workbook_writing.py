"""XLSX: a schedule, or an empty template for one member type."""

import io
import re
from collections.abc import Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from calcs.inputs.messages import allowed, condition
from calcs.members.member import MemberType
from calcs.project import MOST_MEMBERS
from calcs.working.plain_text import plain_words
from reports.schedules.columns import TYPE, Column, every_column
from reports.schedules.reading import HELP_SHEET, LISTS_SHEET
from reports.schedules.table import Value, written

TEMPLATE_ROWS = 4
"""Of each list, such as the loads."""

_NEEDS_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)|[\ufffe\uffff]")
_LONGEST_PROMPT = 255


def write_workbook(table: Sequence[Sequence[Value]]) -> bytes:
    book = _new_book()
    _add_sheet(book, "Members", table)
    return _saved(book)


def template_workbook(kind: MemberType, materials: Sequence[str]) -> bytes:
    columns, book = every_column(kind.inputs, TEMPLATE_ROWS), _new_book()
    sheet = _add_sheet(book, "Members", [[column.heading for column in columns]])
    guide: list[Sequence[Value]] = [["Column", "Allowed", "If empty", "Clause", "Help"]]
    for column in every_column(kind.inputs):
        guide.append([column.heading, _allowed(column), _default(column), column.spec.clause, _help(column)])
    for row in _add_sheet(book, HELP_SHEET, guide, widths=(48, 44, 24, 14, 80)).iter_rows(min_row=2):
        for cell in row:
            cell.alignment = Alignment(wrap_text=True, vertical="top")
    lists = book.create_sheet(LISTS_SHEET)
    lists.sheet_state = "hidden"
    for place, column in enumerate(columns, 1):
        letter, spec = get_column_letter(place), column.spec
        prompt = f"{_allowed(column)} {_help(column)}"
        rule = DataValidation(allow_blank=True, showInputMessage=True, prompt=prompt[:_LONGEST_PROMPT])
        if choices := [kind.name] if column.path == TYPE else _choices(column, materials):
            for number, choice in enumerate(choices, 1):
                _put(lists.cell(number, place), choice)
            rule.type, rule.formula1 = "list", f"{LISTS_SHEET}!${letter}$1:${letter}${len(choices)}"
        rule.add(f"{letter}2:{letter}{MOST_MEMBERS + 1}")
        sheet.add_data_validation(rule)
        if spec.kind in ("text", "material"):
            # Or a spreadsheet makes a date of the reference 1-2.
            sheet.column_dimensions[letter].number_format = "@"
    return _saved(book)


def _choices(column: Column, materials: Sequence[str]) -> Sequence[Value]:
    return {"material": materials, "flag": ("yes", "no")}.get(column.spec.kind, list(column.spec.choices))


def _allowed(column: Column) -> str:
    spec = column.spec
    words = "yes or no" if spec.kind == "flag" else allowed(spec)
    if spec.choices:
        words = "one of " + "; ".join(_choice_words(key, plain_words(label)) for key, label in spec.choices.items())
    return f"{words[0].upper()}{words[1:]}."


def _choice_words(key: object, label: str) -> str:
    return str(key) if str(key).replace("_", " ").casefold() == label.casefold() else f"{key} ({label})"


def _default(column: Column) -> Value:
    spec = column.spec
    if spec.required:
        return "Required" if len(column.path) == 1 else "Required with its group"
    return None if spec.default is None else written(spec.default)


def _help(column: Column) -> str:
    spec = column.spec
    return (plain_words(spec.help) + (f" Applies only {condition(spec)}." if spec.when else "")).strip()


def _new_book() -> Workbook:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "ec6web"
    return book


def _add_sheet(book: Workbook, title: str, table: Sequence[Sequence[Value]], widths: Sequence[int] = ()) -> Any:
    sheet = book.create_sheet(title)
    for number, row in enumerate(table, 1):
        for place, value in enumerate(row, 1):
            if value not in (None, ""):
                _put(sheet.cell(number, place), value)
    for place, cell in enumerate(sheet[1]):
        cell.font, cell.fill = Font(bold=True, color="FFFFFF"), PatternFill("solid", fgColor="1D4F91")
        cell.alignment = Alignment(wrap_text=True, vertical="top")
        longest = max((len(str(row[place] or "")) for row in table[1:]), default=0)
        sheet.column_dimensions[cell.column_letter].width = widths[place] if widths else min(max(longest + 2, 18), 50)
    sheet.row_dimensions[1].height = 20 if widths else 64
    sheet.freeze_panes = "B2"
    return sheet


def _put(cell: Any, value: Value) -> None:
    if isinstance(value, str):
        cell.value = _NEEDS_ESCAPE.sub(lambda found: f"_x{ord(found[0]):04X}_", value)
        # Text stays text, also when someone edits the cell.
        cell.data_type, cell.quotePrefix = "s", value[0] in "=+-@'"
    else:
        # openpyxl would round a number to 16 digits.
        cell.value = repr(value)
        cell.data_type = "n"


def _saved(book: Workbook) -> bytes:
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()
