import datetime
import io
import zipfile
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcs.inputs.faults import Refused
from tests.schedules.schedules import HEADINGS, ROW, WALL, faults, members, one_row, saved, schedule, text, workbook

CLEAN = text(HEADINGS, ROW)
DANISH = text(HEADINGS, ROW, separator=";").replace(".5", ",5")
LOAD = "Loads 1: Load at the top (kN/m)"
KEYS = ["ref", "leaves.1.material", "thickness_mm", "height_mm", "length_mm", "floors", "loads.action"]
FORMS = {
    **{encoding: CLEAN.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252")},
    "semicolons": DANISH.encode("cp1252"),
    "tabs": DANISH.replace(";", "\t").encode("utf-16"),
    "sep": "sep=;\r\n" + DANISH,
    "title": "Walls, ground floor; draft\n\n" + DANISH,
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "empty rows and columns": text([""] * 10, ["", *HEADINGS, ""], [], ["", *ROW, ""], [" "] * 10),
    "letter case": text(map(str.upper, HEADINGS), [ROW[0], *(str(cell).upper() for cell in ROW[1:])]),
    "spaces": text([f" {heading}\xa0" for heading in HEADINGS], [f"  {cell} " for cell in ROW]),
    "decomposed letters": CLEAN.replace("å", "a\u030a"),
    "grouped digits": DANISH.replace("4200", "4\xa0200,0"),
    "headings again": text(HEADINGS, ROW, HEADINGS),
    "keys": text([*KEYS, "loads.vertical_kn_m"], ROW),
    "results": one_row({"Result: Verdict": "Fail", "Result: Utilisation": "1.250"}),
    "an empty load before": CLEAN.replace("Loads 1", "Loads 3"),
    "workbook": saved(workbook(["Walls"], [], [None, *HEADINGS], [], [None, *ROW])),
    "numbers as text": saved(workbook(HEADINGS, [str(cell).replace(".", ",") for cell in ROW])),
}


def repacked(content, old, new):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new) if "sheet1" in name else source.read(name))
    return out.getvalue()


@pytest.mark.parametrize("form", FORMS)
def test_a_file_as_people_save_it_reads_as_a_clean_one(form):
    assert members(FORMS[form]) == [WALL]


def test_maltese_letters_name_a_material_in_any_case():
    assert members(one_row({"Material": "ħaġar"}).encode("utf-16"))[0]["leaves"][0]["material"] == "Ħaġar"


def test_a_formula_gives_its_stored_value_and_is_refused_without_one():
    content = saved(workbook(HEADINGS, [*ROW[:-1], "=77/2"]))
    assert members(repacked(content, b"<f>77/2</f><v></v>", b"<f>77/2</f><v>38.5</v>")) == [WALL]
    assert f'Sheet "Sheet", row 2, column H ({LOAD}): holds a formula with no stored value.' in faults(content)[0]


@pytest.mark.parametrize(
    ("value", "style", "cause"),
    [(datetime.date(2025, 2, 1), "d-mmm", "a date"), ("#REF!", "General", "error #REF!"), (0.5, "0%", "percentage")],
)
def test_a_cell_that_is_not_what_it_seems_is_refused(value, style, cause):
    book = workbook(HEADINGS, [*ROW[:-1], value])
    book.active["H2"].number_format = style
    (fault,) = faults(saved(book))
    assert "row 2, column H" in fault and cause in fault


def test_a_load_merged_over_two_walls_is_not_lost_from_the_second():
    book = workbook(HEADINGS, ROW, ["W2", *ROW[1:]])
    book.active.merge_cells("H2:H3")
    assert f"row 3, column H ({LOAD}): is merged" in faults(saved(book))[0]


def test_every_visible_sheet_is_read_and_the_rest_are_named():
    book = workbook(HEADINGS, ROW)
    for title, rows in {"Upper": [HEADINGS, ["W2", *ROW[1:]]], "Old": [HEADINGS, ROW], "Notes": [["Hello"]]}.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book["Old"].sheet_state = "hidden"
    read = schedule(saved(book))
    assert [entry.member.ref for entry in read.entries] == ["Væg ø1", "W2"]
    assert [notice.split('"')[1] for notice in read.notices] == ["Old", "Notes"]


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        (one_row({LOAD: '"1,250"'}), "the comma in 1,250 could mark decimals or thousands. Enter 1.25 or 1250."),
        (DANISH.replace("38,5", "1.125"), "the point in 1.125 could mark decimals or thousands. Enter 1.1250 or 1125."),
        (one_row({"Thickness (mm)": 100, LOAD: "1.250"}, "\t"), "the point in 1.250 could mark"),
        (one_row({LOAD: "38,5", "Loads 1: Eccentricity (mm)": ""}), "Row 2, column J: is one more cell"),
        (one_row({"Lenght (mm)": 3}), 'Row 1, column I (Lenght (mm)): unknown column. Did you mean "Length (mm)"?'),
        (one_row({"Loads 2: Pressure (kPa)": 3}), 'mean "Characteristic loads 2: Pressure (kN/m²)"?'),
        (one_row({"Loads 0: Action": "wind"}), "unknown column"),
        (one_row({"": 3}), 'Row 2, column I: holds "3", but the column has no heading.'),
        (one_row({"height_mm": 2000}), "Row 2, column I (height_mm): is also given in column D."),
        (
            one_row({"Type": "wall", "Bearing length (mm)": 9}),
            "column J (Bearing length (mm)): is not a column of a wall",
        ),
        (one_row({"Type": "arch de triomphe"}), 'Row 2, column I (Type): must be one of "Wall"'),
        (one_row({"Edges": "no", "Edges: Top edge": "free"}), "column I (Edges): says no, but its columns hold"),
        (one_row({"Openings 2": "yes"}), 'column I (Openings 2): follows "Openings 1", which is empty.'),
        (one_row({"Loads 4: Action": "rain"}), "Row 2, column I (Loads 4: Action): must be one of"),
        (one_row({"Loads 4: Pressure (kN/m2)": 1}), "Row 2 (Characteristic loads 4: Action): is required"),
        (text(HEADINGS, ROW, ROW), 'Row 3, column A (Reference): "Væg ø1" is also the reference in row 2.'),
        (CLEAN.replace("Blå", '"Blå'), "Row 2 has a cell that is too long, or a quotation mark out of place."),
        (CLEAN.encode("cp850"), "Line 2 is neither UTF-8 nor Windows-1252 text."),
        (text(HEADINGS), "no members"),
        (text(ROW), "no row of headings"),
        (b"PK\x03\x04 and no more", "damaged"),
        (b"\xd0\xcf\x11\xe0", "old XLS"),
    ],
)
def test_a_fault_is_named_with_its_place_and_cause(content, fault):
    assert fault in "\n".join(faults(content))


def test_a_point_marks_decimals_where_other_cells_show_it():
    assert members(one_row({LOAD: "1.125"}, "\t"))[0]["loads"][0]["vertical_kn_m"] == 1.125


def test_a_load_whose_force_was_left_empty_is_pointed_out():
    notices = schedule(one_row({LOAD: "", "Loads 1: Eccentricity (mm)": 10})).notices
    assert notices == ("Row 2, column G (Characteristic loads 1): has no force, so it is zero.",)


def test_every_fault_is_named_in_one_pass():
    rows = ["A", "Grøn", 100, 2.6, *ROW[4:]], ROW, ["", *ROW[1:-1], "much"]
    places = [fault.partition(" (")[0] for fault in faults(text(HEADINGS, *rows))]
    assert places == ["Row 2, column B", "Row 2, column D", "Row 4, column A", "Row 4, column H"]


def test_a_schedule_past_a_limit_is_refused_by_name():
    assert faults(b" " * (10 * 2**20 + 1)) == ["The schedule is larger than 10 MB."]
    assert faults(text(HEADINGS, *[ROW] * 5001)) == ["The schedule has more than 5000 members."]
    swollen = repacked(FORMS["workbook"], b"</worksheet>", b" " * 51 * 2**20 + b"</worksheet>")
    assert faults(swollen) == ["The workbook unpacks to more than 50 MB."]
    book = workbook(HEADINGS, ROW)
    book.active["XFD3"] = 1
    assert faults(saved(book)) == ["The schedule has more than 2000 columns."]


def test_a_workbook_that_declares_entities_is_refused():
    declared = repacked(FORMS["workbook"], b"<worksheet ", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet ')
    assert "is not an XLSX workbook" in faults(declared)[0]


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.sampled_from(list(FORMS.values())), st.data())
def test_a_damaged_file_is_read_or_refused_and_never_crashes(content, data):
    content = content.encode() if isinstance(content, str) else content
    start, length = data.draw(st.integers(0, len(content))), data.draw(st.integers(0, 20))
    insert = data.draw(st.binary(max_size=4) | st.text(',;\t"\n -.019e', max_size=6).map(str.encode))
    with suppress(Refused):
        assert schedule(content[:start] + insert + content[start + length :]).entries
