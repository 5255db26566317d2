"""Schedules, read and written as the commands and the site do."""

import io
from functools import cache
from pathlib import Path

import pytest
from openpyxl import Workbook

from calcs.inputs.faults import Refused
from calcs.project import read_member, read_project
from reports.schedules.reading import read_schedule
from reports.schedules.table import Line, schedule_table
from tests.support import material, project

EXAMPLES = Path(__file__).parents[2] / "examples"
HEADINGS = ["Reference", "Material", "Thickness (mm)", "Clear height (mm)", "Length (mm)", "Floors"]
HEADINGS += ["Loads 1: Action", "Loads 1: Load at the top (kN/m)"]
ROW = ["Væg ø1", "Blå", 102.5, 2600, 4200, "concrete", "permanent", 38.5]
WALL = {
    "ref": "Væg ø1",
    "type": "wall",
    "leaves": [{"material": "Blå", "thickness_mm": 102.5}],
    "height_mm": 2600,
    "length_mm": 4200,
    "floors": "concrete",
    "loads": [{"action": "permanent", "vertical_kn_m": 38.5}],
}


@cache
def _context():
    return read_project(project(None, material(), material(name="Blå"), material(name="Ħaġar"))).context


def schedule(content, context=None):
    context = context or _context()
    content = content.encode() if isinstance(content, str) else content
    return read_schedule(content, lambda data: read_member(data, context), context.material_names)


def members(content, context=None):
    return [entry.member.as_data() for entry in schedule(content, context).entries]


def faults(content):
    with pytest.raises(Refused) as refused:
        schedule(content)
    return [str(fault) for fault in refused.value.faults]


def text(*rows, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def one_row(changes, separator=","):
    """The plain wall, with cells changed or added by heading."""
    cells = dict(zip(HEADINGS, ROW, strict=True)) | changes
    return text(cells, cells.values(), separator=separator)


def workbook(*rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    return book


def saved(book):
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def table_of(datas):
    return schedule_table([Line(data, "pass", 0.5, "Slenderness") for data in datas])
