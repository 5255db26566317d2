import json

import pytest

from calcs.project_file import LARGEST_FILE
from tests import support
from tests.api.client import places


@pytest.fixture(params=["projects/", "projects/import/", "check/", "projects/{}/members/", "projects/{}/materials/"])
def address(request, project):
    return request.param.format(project.pk)


def test_a_body_that_cannot_be_read_is_refused_with_its_cause(api, address):
    causes = {
        b"": "empty",
        b"{": "line 1",
        b"[]": "one JSON object",
        b'{"a": 1, "a": 2}': "twice",
        b'{"a": "\x81"}': "UTF-8",
        b"[" * 100_000: "nested",
        b'{"a": ' + b"9" * 5000 + b"}": "digits",
    }
    for content, cause in causes.items():
        assert cause in api.post(address, content, 422)["faults"][0]["message"]


def test_a_wrong_content_type_is_refused(api, address):
    for content_type in ("text/plain", "application/x-www-form-urlencoded", "multipart/form-data", "é"):
        error = api.post(address, b"{}", 415, content_type=content_type)
        assert "application/json" in error["faults"][0]["message"]


def test_an_oversized_body_is_refused_and_one_at_the_limit_is_read(api):
    content = json.dumps(support.project()).encode().ljust(LARGEST_FILE)
    assert api.post("check/", content, 200)["members"][0]["ref"] == "W1"
    for address in ("check/", "projects/", "projects/import/"):
        assert "20 MB" in api.post(address, content + b" ", 413)["faults"][0]["message"]


@pytest.mark.parametrize(
    "value", ["NaN", "-Infinity", "1e999", '"\\ud800"', '"\\u0000"', pytest.param("[" * 400 + "]" * 400, id="deep")]
)
@pytest.mark.parametrize("key", ["height_mm", "ref"])
def test_a_value_that_is_no_use_is_named(api, project, key, value):
    def holding(data):
        return json.dumps(data).replace('"?"', value).encode()

    wall = support.wall(**{key: "?"})
    assert places(api.post(f"projects/{project.pk}/members/", holding(wall), 422)) == [key]
    for address in ("check/", "projects/import/"):
        assert places(api.post(address, holding(support.project(wall)), 422)) == [f"members[0].{key}"]


def test_every_fault_is_named_at_once(api):
    error = api.post("check/", support.project(support.wall(t=-1, h="tall")), 422)
    assert {(tuple(fault["path"]), fault["owner"]) for fault in error["faults"]} == {
        (("members", 0, "leaves", 0, "thickness_mm"), "member W1"),
        (("members", 0, "height_mm"), "member W1"),
    }


def test_errors_outside_a_view_have_the_same_format(api, monkeypatch):
    assert api.client.get("/api/v1/projects/7/").json()["error"] == "not_found"
    assert api.client.patch("/api/v1/projects/").json()["error"] == "method_not_allowed"
    monkeypatch.setattr("ec6web.api.views.projects.projects_of", lambda user: 1 / 0)
    api.client.raise_request_exception = False
    broken = api.client.get("/api/v1/projects/")
    assert (broken.status_code, broken.json()["error"]) == (500, "server_error")
    assert b"ZeroDivision" not in broken.content
