import json
from dataclasses import replace

import pytest

from calcs.inputs.faults import Refused
from calcs.project import read_project
from reports.pack import content_hash, freeze
from tests.reports.reading import text_of
from tests.support import EN, design_case, material, project, wall


def frozen(*args, **changes):
    return freeze(read_project(project(*args, **changes)))


def member_hash(*args, **changes):
    return frozen(*args, **changes)["members"][0]["hash"]


def test_a_frozen_project_is_plain_json_and_holds_its_project_file():
    data = frozen()
    assert json.loads(json.dumps(data, allow_nan=False)) == data
    assert data["project"] == project()
    assert freeze(read_project(data["project"])) == data


def test_a_summary_has_the_drawing_the_inputs_and_the_verdicts_but_no_working():
    member = frozen()["members"][0]
    summary = member["summary_html"]
    assert "<svg" in summary and "Summary of checks" in summary and "2700 mm" in text_of(summary)
    assert "data-line" in member["sheet_html"] and "data-line" not in summary and "href" not in summary


def test_the_hash_ignores_the_order_of_keys_and_the_spelling_of_numbers():
    assert content_hash({"a": [1e22, -0.0], "b": {"x": 1, "y": 2}}) == content_hash(
        {"b": {"y": 2.0, "x": 1}, "a": [10**22, 0]}
    )
    assert len({content_hash(data) for data in ([1, 2], [2, 1], [True, 2], ["1", 2], [1.0000001, 2])}) == 5


def test_a_members_hash_follows_its_inputs_its_materials_and_the_basis():
    hashes = [
        member_hash(),
        member_hash(wall(title="Spine")),
        member_hash(wall(design_loads=[design_case(101)])),
        member_hash(None, material(fb_mpa=16)),
        member_hash(basis={**EN, "consequence_class": "CC3"}),
    ]
    assert len(set(hashes)) == len(hashes)


def test_a_members_hash_ignores_other_members_other_materials_and_the_program(monkeypatch):
    before = member_hash()
    monkeypatch.setattr("reports.pack.freezing.PROGRAM", "ec6web 99")
    assert (
        member_hash(None, material(), material(name="Other"), members=[wall(), wall(ref="W2")], title="New") == before
    )


def test_confirming_a_value_keeps_the_hashes_and_correcting_it_does_not():
    plain = frozen()
    used = next(x for x in plain["members"][0]["result"]["national_values"] if x["clause"] == "2.4.3")
    word = {"annex": "EN", "key": used["name"], "by": "A", "on": "2026-01-02", "document": "The standard"}
    confirmed, corrected = (frozen(confirmations=[{**word, "value": used["value"] + more}]) for more in (0, 0.1))
    assert "Confirmed by the firm" in confirmed["basis_html"] and content_hash(confirmed) != content_hash(plain)
    assert confirmed["members"][0]["hash"] == plain["members"][0]["hash"] != corrected["members"][0]["hash"]
    assert confirmed["annex"]["version"] == plain["annex"]["version"] != corrected["annex"]["version"]


@pytest.mark.parametrize(
    ("changes", "place"), [({"title": "☃"}, "title"), ({"members": [wall(title="☃")]}, "member W1")]
)
def test_a_character_that_cannot_print_is_refused_by_name(changes, place):
    with pytest.raises(Refused, match=f"^{place}.*SNOWMAN"):
        frozen(**changes)


def test_a_project_with_no_members_is_refused():
    with pytest.raises(Refused, match="none to submit"):
        freeze(replace(read_project(project()), members=()))
