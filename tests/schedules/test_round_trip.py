import io

import pytest
from openpyxl import load_workbook

from calcs.members import member_types
from calcs.project_file import load_project
from reports.schedules.columns import every_column, find_column
from reports.schedules.delimited import write_csv
from reports.schedules.workbook_writing import template_workbook, write_workbook
from tests.schedules.schedules import EXAMPLES, WALL, members, saved, schedule, table_of

either_format = pytest.mark.parametrize("write", [write_csv, write_workbook])
every_type = pytest.mark.parametrize("kind", member_types().values(), ids=list(member_types()))


@either_format
@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.json")), ids=lambda path: path.stem)
def test_every_example_member_comes_back_unchanged(path, write):
    project = load_project(path.read_bytes())
    datas = [member.as_data() for member in project.members]
    filled = [{key: value for key, value in data.items() if value not in ("", [])} for data in datas]
    assert members(write(table_of(datas)), project.context) == filled


@either_format
def test_awkward_values_come_back_unchanged(write):
    refs = [
        "=1+1",
        "+A",
        "-1",
        "@A",
        "'=A",
        "''-A",
        "'A",
        "a;=b;'@c",
        '"A", b',
        "007",
        "1,250",
        "#N/A",
        "_x0041_",
        "ħ\uffff",
    ]
    datas = [WALL | {"ref": ref} for ref in refs]
    datas.append(WALL | {"edges": {}, "stress_block": False, "height_mm": 2600.0000000000005, "height_factor": 1.125})
    assert members(write(table_of(datas))) == datas


@every_type
def test_every_heading_means_its_own_field(kind):
    for column in every_column(kind.inputs, rows=12):
        assert find_column(kind.inputs, column.heading) == column


@every_type
def test_a_template_has_a_heading_and_help_for_each_column(kind):
    book = load_workbook(io.BytesIO(template_workbook(kind, ["M"])))
    assert all(find_column(kind.inputs, cell.value) for cell in book["Members"][1])
    assert [row[0].value for row in book["Help"]][1:] == [column.heading for column in every_column(kind.inputs)]


def test_a_filled_template_imports_and_offers_its_choices():
    book = load_workbook(io.BytesIO(template_workbook(member_types()["wall"], ["M", "Blå"])))
    sheet = book["Members"]
    letters = {cell.value: cell.column_letter for cell in sheet[1]}
    cells = {
        "Reference": "Væg ø1",
        "Leaves 1: Material": "Blå",
        "Leaves 1: Thickness (mm)": 102.5,
        "Clear height (mm)": 2600,
        "Length (mm)": 4200,
        "Floors": "concrete",
        "Characteristic loads 1: Action": "permanent",
        "Characteristic loads 1: Load at the top (kN/m)": 38.5,
    }
    for heading, value in cells.items():
        sheet[f"{letters[heading]}2"] = value
    assert members(saved(book)) == [WALL]
    assert schedule(saved(book)).notices == ()
    for heading, choices in {"Floors": ["concrete", "timber"], "Leaves 1: Material": ["M", "Blå"]}.items():
        rule = next(rule for rule in sheet.data_validations.dataValidation if f"{letters[heading]}2" in rule)
        assert [cell.value for (cell,) in book["Lists"][rule.formula1.partition("!")[2]]] == choices
