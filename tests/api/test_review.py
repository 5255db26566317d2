import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests import support
from tests.api.client import Api, places
from tests.site.pages import PASSWORD


def act(api, at, verb, status=200, **fields):
    return api.post(f"{at}{verb}/", {"seen": api.get(at)["seen"], **fields}, status)


def submit(api, project, **fields):
    """The addresses of the revision and of its first member."""
    draft = api.get(f"projects/{project.pk}/submission/")
    body = {"seen": draft["seen"], "label": draft["suggested_label"], "description": "For comment", **fields}
    revision = f"revisions/{api.post(f'projects/{project.pk}/revisions/', body)['id']}/"
    return revision, f"revision-members/{api.get(f'{revision}members/')['results'][0]['id']}/"


def waiting(api):
    return [(task["verb"], task["revision"]["label"]) for task in api.get("waiting/")["results"]]


@pytest.fixture
def reviewer(approver):
    return Api(approver)


def test_a_revision_is_commented_on_returned_revised_and_approved(api, reviewer, project, member):
    first, wall = submit(api, project)
    assert waiting(reviewer) == [("check", "P01")]
    line = next(iter(reviewer.get(wall)["lines"]))
    thread = f"threads/{act(reviewer, wall, 'threads', 201, text='Too thin?', line=line)['id']}/"
    assert act(reviewer, first, "return", note="See my comment")["state"] == "returned"
    assert waiting(api) == [("revise", "P01")]

    api.put(f"members/{member.pk}/?version=1", support.wall(t=215))
    second, revised = submit(api, project, members=[str(member.pk)])
    assert "200 mm" in [row["value"] for row in api.get(wall)["inputs"]]
    assert "215 mm" in [row["value"] for row in api.get(revised)["inputs"]]
    assert [comment["text"] for comment in act(api, thread, "reply", text="Now 215")["comments"]] == [
        "Too thin?",
        "Now 215",
    ]
    assert act(reviewer, revised, "accept")["checker_name"] == "Approver"
    assert reviewer.get(second)["obstacles"] == ["W1 has 1 open comment."]
    act(reviewer, second, "approve", 422, password=PASSWORD)
    act(reviewer, thread, "resolve")
    assert act(reviewer, thread, "reopen")["resolved_at"] is None
    act(reviewer, thread, "resolve", text="Agreed")
    assert waiting(reviewer) == [("approve", "P02")]
    assert places(act(reviewer, second, "approve", 422, password="a wrong guess")) == ["password"]
    assert act(reviewer, second, "approve", password=PASSWORD)["approver_name"] == "Approver"
    assert [row["state"] for row in api.get(f"projects/{project.pk}/revisions/")["results"]] == ["returned", "approved"]
    assert [pack["draft"] for pack in api.get(f"{second}packs/")["results"]] == [False]
    api.delete(f"projects/{project.pk}/?version=1", 422)


def test_changes_are_given_against_the_last_revision_or_a_chosen_one(api, reviewer, project, member):
    first, wall = submit(api, project)
    assert api.get(f"{wall}changes/") == {"comparison": None}
    act(reviewer, first, "return", note="Too thin")
    api.put(f"members/{member.pk}/?version=1", support.wall(t=215))
    withdrawn = act(api, submit(api, project)[0], "withdraw")["id"]
    _, revised = submit(api, project)
    found = api.get(f"{revised}changes/")["comparison"]
    assert (found["before"]["revision_label"], found["is_same"]) == ("P01", False)
    assert [(row["before"], row["after"]) for row in found["inputs"]] == [("200 mm", "215 mm")]
    assert found["checks"][0]["before"]["utilisation"] > found["checks"][0]["after"]["utilisation"]
    same = api.get(f"{revised}changes/?against={withdrawn}")["comparison"]
    assert (same["is_same"], same["inputs"], same["steps"]) == (True, [], [])
    for against in (withdrawn, "P01"):
        assert places(api.get(f"{wall}changes/?against={against}", 422)) == ["against"]


def test_nothing_unseen_is_submitted_or_approved(api, reviewer, project, member):
    draft = {"seen": api.get(f"projects/{project.pk}/submission/")["seen"], "label": "P01", "description": "First"}
    api.put(f"members/{member.pk}/?version=1", support.wall(design_loads=[support.design_case(n=5000)]))
    assert places(api.post(f"projects/{project.pk}/revisions/", draft, 409)) == ["seen"]

    revision, wall = submit(api, project)
    assert act(api, wall, "justify", justification="It is propped.")["status"] == "fail"
    act(reviewer, wall, "accept")
    approval = {"seen": reviewer.get(revision)["seen"], "password": PASSWORD}
    act(api, wall, "justify", justification="It is not loaded.")
    act(reviewer, wall, "accept")
    assert places(reviewer.post(f"{revision}approve/", approval, 409)) == ["seen"]
    assert act(reviewer, wall, "retract")["accepted_at"] is None
    assert act(api, revision, "withdraw")["state"] == "withdrawn"


def test_nobody_accepts_their_own_work_or_without_the_role(api, engineer, outsider, project):
    _, wall = submit(api, project)
    assert "your own work" in act(api, wall, "accept", 422)["faults"][0]["message"]
    act(Api(engineer), wall, "accept", 403)
    Api(outsider).post(f"{wall}accept/", None, 404)
    assert api.get(wall)["accepted_at"] is None


def test_a_misshapen_act_names_every_fault(api, project):
    body = {"label": 1, "description": None, "members": ["W1"], "member": []}
    error = api.post(f"projects/{project.pk}/revisions/", body, 422)
    assert sorted(places(error)) == ["description", "label", "member", "members[0]", "seen"]


def test_the_lists_of_review_take_the_same_queries_however_long(api, reviewer, project):
    def review_with(comments):
        revision, wall = submit(api, project)
        for _ in range(comments):
            act(reviewer, wall, "threads", 201, text="Why?")
        with CaptureQueriesContext(connection) as captured:
            lists = (f"projects/{project.pk}/revisions/", f"{revision}members/", f"{wall}threads/", "waiting/")
            counts = [reviewer.get(address)["count"] for address in lists]
        queries = len(captured)
        act(api, revision, "withdraw")
        return counts[:3], queries

    few, before = review_with(1)
    api.post(f"projects/{project.pk}/members/", support.wall(ref="W2"))
    more, after = review_with(2)
    assert (few, more, after) == ([1, 1, 1], [2, 2, 3], before)


def test_a_pack_before_approval_is_a_draft_and_is_not_given_until_made(api, viewer, outsider, project):
    revision, _ = submit(api, project)
    Api(viewer).post(f"{revision}packs/", None, 403)
    assert places(api.post(f"{revision}packs/", {"summary": "no"}, 422)) == ["summary"]
    pack = api.post(f"{revision}packs/", {"summary": True}, 202)
    assert (pack["draft"], pack["summary"], pack["state"], pack["progress"]) == (True, True, "queued", 0)
    assert api.post(f"{revision}packs/", None, 202)["summary"] is False
    assert "has not been made" in api.get(f"packs/{pack['id']}/pdf/", 422)["faults"][0]["message"]
    Api(outsider).get(f"packs/{pack['id']}/pdf/", 404)
