import pytest
from lxml import html

from calcs.inputs.faults import fault
from calcs.inputs.typed_text import Ambiguous, read_number
from ec6web.forms.sources import Posted, Stored
from tests.site.every_kind import form_html, form_of
from tests.site.pages import entries, query


def posted(sent):
    return form_of(Posted(query({"ends.left": "held"} | sent)))


def shown(form):
    return html.fromstring(form_html(form))


@pytest.mark.parametrize(
    "data",
    [
        {},
        {"count": 2, "gap_mm": 12.345, "filled": False, "tested": False},
        {"cage": {}},
        {"ends": {}},
        {
            "cage": {
                "cover_mm": 30,
                "layers": [{"material": "N", "note": "a", "bars": [{"size_mm": 8, "hooked": False}]}],
            }
        },
    ],
)
def test_every_kind_of_field_comes_back_unchanged(data):
    assert posted(entries(shown(form_of(Stored(data))))).data() == data


def test_a_field_at_its_default_is_not_stored():
    post = {"count": "0", "cage": "true", "cage.cover_mm": "25,0"}
    assert posted(post).data() == {"cage": {}}


def test_a_field_that_does_not_apply_is_dropped_with_those_that_hang_on_it():
    assert posted({"count": "0", "gap_mm": "10", "filled": "false"}).data() == {}


def test_a_flag_that_was_not_sent_keeps_its_default():
    form = posted({"count": "1", "gap_mm": "10"})
    assert form.data() == {"count": 1, "gap_mm": 10}
    assert entries(shown(form))["filled"][-1] == "true"


def test_a_group_that_is_switched_off_is_dropped():
    assert posted({"cage.cover_mm": "30"}).data() == {}


def test_rows_keep_their_order_and_faults_find_them_after_one_is_removed():
    post = {"cage": "true", "cage.layers": ["7", "2"], "cage.layers.7.material": "N", "cage.layers.2.material": "M"}
    form = posted(post | {"cage.layers.2.bars": "5", "cage.layers.2.bars.5.size_mm": " big "})
    assert form.data()["cage"]["layers"] == [{"material": "N"}, {"material": "M", "bars": [{"size_mm": "big"}]}]
    form.show([fault(("cage", "layers", 1, "bars", 0, "size_mm"), "is wrong.")])
    [control] = shown(form).xpath("//*[@aria-invalid]")
    assert (control.name, control.value) == ("cage.layers.1.bars.0.size_mm", " big ")
    assert form.summary[0].place == "Cage: Layers, row 2: Bars, row 1: Bar size"


def test_a_material_that_has_gone_is_not_replaced_by_another():
    form = form_of(Stored({"cage": {"layers": [{"material": "Gone"}]}}))
    assert entries(shown(form))["cage.layers.0.material"] == ["Gone"]


def test_a_section_opens_only_for_a_value_or_a_fault():
    def is_open(form):
        return bool(shown(form).xpath("//details[@open][summary='Supports']"))

    faulty = form_of(Stored({}))
    faulty.show([fault(("ends", "left"), "is wrong.")])
    assert [is_open(form) for form in (form_of(Stored({})), form_of(Stored({"ends": {}})), faulty)] == [
        False,
        True,
        True,
    ]


def test_a_field_shows_its_symbol_unit_help_and_clause():
    [field] = shown(form_of(Stored({}))).xpath("//*[@data-field='cage.cover_mm']")
    assert field.text_content().split() == ["Cover", "cnom", "mm", "Over", "fk.", "4.3.3"]


@pytest.mark.parametrize(
    ("text", "number"),
    [("7,3", 7.3), ("0,250", 0.25), ("1.250", 1.25), ("1250,500", 1250.5), ("−12", -12), (" 1e3 ", 1000), (",5", 0.5)],
)
def test_numbers_are_read_as_people_type_them(text, number):
    assert read_number(text) == number


@pytest.mark.parametrize("text", ["NaN", "inf", "1_000", "1,250.5", "1,250,000", "2 600", "140 mm", "9" * 5000])
def test_what_is_no_number_is_left_for_the_engine_to_refuse(text):
    assert read_number(text) == text


@pytest.mark.parametrize("text", ["1,250", "-12,500", "999,000"])
def test_a_comma_that_could_mark_thousands_is_refused(text):
    with pytest.raises(Ambiguous, match="decimals or thousands"):
        read_number(text)
