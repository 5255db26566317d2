import json

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from ec6web.cli import main
from ec6web.projects.models import Member, Project
from tests import support
from tests.api.client import Api, places


def test_a_project_is_built_checked_changed_and_deleted(api):
    project = api.post("projects/", {"title": "Test", "basis": support.EN})
    at = f"projects/{project['id']}/"
    material = api.post(f"{at}materials/", support.material())
    member = api.post(f"{at}members/", support.wall())
    assert (member["status"], member["inputs"]) == ("pass", support.wall())
    assert api.get(f"{at}export/") == support.project()
    steps = api.get(f"members/{member['id']}/result/")["result"]["steps"]
    assert next(step["value"] for step in steps if step["symbol"] == "f_k") == pytest.approx(support.BRICK_FK)

    api.put(f"materials/{material['id']}/?version=1", support.material(fk_mpa=0.5))
    assert api.get(f"members/{member['id']}/")["status"] == "fail"
    assert [row["status"] for row in api.get(f"{at}results/")["results"]] == ["fail"]
    assert api.put(f"{at}?version=1", project["inputs"] | {"job": "J-1"})["version"] == 2
    assert "used by W1" in api.delete(f"materials/{material['id']}/?version=2", 422)["faults"][0]["message"]
    api.delete(f"members/{member['id']}/?version=1")
    api.delete(f"materials/{material['id']}/?version=2")
    trail = [entry["action"] for entry in api.get(f"{at}audit/")["results"]]
    assert trail[:4] == ["project.created", "material.created", "member.created", "material.changed"]
    api.delete(f"{at}?version=2")
    api.get(at, 404)


def test_a_stale_write_is_a_conflict_and_one_without_a_version_is_refused(api, member):
    at = f"members/{member.pk}/"
    api.put(f"{at}?version=1", support.wall(t=215))
    assert places(api.put(f"{at}?version=1", support.wall(t=100), 409)) == ["version"]
    assert places(api.delete(f"{at}?version=1", 409)) == ["version"]
    assert places(api.put(at, support.wall(t=100), 422)) == ["version"]
    assert api.get(at)["inputs"] == support.wall(t=215)


def test_a_viewer_reads_but_does_not_write_and_an_outsider_finds_nothing(viewer, outsider, member):
    at = f"members/{member.pk}/"
    assert Api(viewer).get(at)["version"] == 1
    assert "you need the role of" in Api(viewer).delete(f"{at}?version=1", 403)["faults"][0]["message"]
    assert Api(outsider).delete(f"{at}?version=1", 404)["error"] == "not_found"
    assert Api(outsider).get("projects/")["results"] == []


def test_another_engines_verdict_is_never_given(api, project, member):
    Member.objects.update(
        checked_with="older", status="pass", data=support.wall(leaves=[{"material": "Gone", "thickness_mm": 200}])
    )
    assert api.get(f"members/{member.pk}/")["status"] == "incomplete"
    Member.objects.update(checked_with="older", status="pass")
    assert api.get(f"projects/{project.pk}/members/")["results"][0]["status"] == "incomplete"
    outcome = api.get(f"members/{member.pk}/result/")
    assert (outcome["status"], outcome["result"], places(outcome)) == ("incomplete", None, ["leaves[0].material"])


def test_the_check_gives_the_commands_result_file_and_stores_nothing(api, capsys):
    path = support.ROOT / "examples" / "own-annex.json"
    main(["check", str(path), "--json"])
    assert api.post("check/", path.read_bytes(), 200) == json.loads(capsys.readouterr().out)
    assert not Project.objects.exists()
    assert places(api.post("check/", support.project(members=[]), 422)) == ["members"]


def test_an_imported_annex_can_be_read(api):
    data = json.loads((support.ROOT / "examples" / "own-annex.json").read_bytes())
    own, code = data["annexes"][0], data["basis"]["annex"]
    assert api.post("projects/import/", data)["project"]["inputs"]["basis"]["annex"] == code
    bases = {annex["code"]: annex["base"] for annex in api.get("annexes/")["results"]}
    assert (bases["EN"], bases[code]) == (None, own["base"])
    count = api.get(f"annexes/{code}/values/")["count"]
    pages = [api.get(f"annexes/{code}/values/?limit=200&offset={offset}") for offset in range(0, count, 200)]
    values = {value["name"]: value["value"] for page in pages for value in page["results"]}
    assert len(values) == count
    assert values[own["values"][0]["key"]] == own["values"][0]["value"]
    api.get("annexes/XX/", 404)


@pytest.mark.parametrize("rows", ["materials", "members", "results", "audit"])
def test_a_list_takes_the_same_queries_however_long(api, project, rows):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            count = api.get(f"projects/{project.pk}/{rows}/")["count"]
        return count, len(captured)

    api.get("projects/")
    few, before = queries()
    for number in range(2, 5):
        api.post(f"projects/{project.pk}/materials/", support.material(name=f"M{number}"))
        api.post(f"projects/{project.pk}/members/", support.wall(ref=f"W{number}"))
    more, after = queries()
    assert (more > few, after) == (True, before)


def test_a_page_links_to_the_next(api, project):
    first = api.get(f"projects/{project.pk}/materials/?limit=1")
    second = api.client.get(first["next"]).json()
    assert [row["inputs"]["name"] for row in first["results"] + second["results"]] == ["M", "Spare"]
    assert second["next"] is None
    assert places(api.get(f"projects/?limit=201&offset={10**30}", 422)) == ["limit", "offset"]
