"""Everything that checks a member either reads the cache and asks, or solves outside a request."""

import pytest
from django.urls import reverse

from ec6web.explore.services import request_study
from ec6web.explore.tasks import STUDIES
from ec6web.packs.recheck import recheck
from ec6web.projects.models import Member
from ec6web.projects.services import copying, materials, members, projects, restoring, several
from ec6web.projects.services.sheets import request_sheet
from ec6web.projects.sheet_jobs import SHEETS
from ec6web.solving.models import Analysis, Solution
from tests import support
from tests.review import acts
from tests.site.pages import document, form_entries, words
from tests.solving.panels import PANEL, editor, panel, statuses, work


def edit_together(owner, project, member):
    def edit(data):
        return data | {"title": "Hall"}

    several.update_members(owner, project.pk, [member.pk], edit, several.preview_edit(project, [member], edit).token)


def upgrade(owner, project, member):
    Member.objects.update(checked_with="older")
    projects.refresh_verdicts(owner, project)


def undelete_project(owner, project, member):
    projects.delete_project(owner, project.pk, project.version)
    restoring.undelete(owner, project.pk)


WRITES = {
    "save": lambda owner, project, member: members.update_member(owner, member.pk, 1, PANEL),
    "create": lambda owner, project, member: members.create_member(owner, project.pk, panel(ref="W2")),
    "copy": lambda owner, project, member: copying.copy_project(owner, project.pk),
    "undelete": lambda owner, project, member: restoring.undelete(
        owner, several.delete_members(owner, project.pk, {member.pk: 1})
    ),
    "material": lambda owner, project, member: materials.update_material(
        owner, project.materials.get().pk, 1, support.material(fb_mpa=16)
    ),
    "basis": lambda owner, project, member: projects.update_project(
        owner, project.pk, project.version, {"title": "Hall", "basis": project.basis}
    ),
    "together": edit_together,
    "upgrade": upgrade,
    "undelete project": undelete_project,
}


@pytest.fixture
def forget(project, solves):
    """Leaves the project with its verdict, and nothing cached."""

    def empty():
        Solution.objects.all().delete()
        Analysis.objects.all().delete()
        solves.clear()

    work()
    return empty


@pytest.mark.parametrize("write", WRITES)
def test_a_write_never_solves_and_its_verdict_follows(owner, project, member, forget, solves, write):
    forget()
    WRITES[write](owner, project, member)
    assert (Member.objects.filter(status="analysing").count(), solves) == (1, [])
    work()
    assert set(Member.objects.values_list("status", flat=True)) == {"pass"}


def test_nudges_pass_over_what_would_need_a_solve(owner, site, member, forget, solves):
    members.update_member(owner, member.pk, 1, panel(pressure=30))
    work()
    solves.clear()
    advice = editor(site, member)(question="member_advice")["advice"]
    assert any("Pressure" in html and "were not tried" in html for html in advice.values())
    assert (solves, Analysis.objects.filter(state="queued").count()) == ([], 0)


def test_a_revision_is_not_frozen_until_the_analysis_ends(site, project, forget, solves):
    url = reverse("revision_submit", args=[project.pk])
    sent = form_entries(site.get(url)) | {"description": "For checking", "introduction": "Two storeys."}
    forget()
    refused = site.post(url, sent)
    assert (refused.status_code, project.revisions.count(), solves) == (422, 0, [])
    assert "W1 is still being analysed" in words(refused)
    assert document(refused).xpath("//*[@id='description']/@value") == ["For checking"]
    assert words(refused, "//*[@id='introduction']") == "Two storeys."
    work()
    assert site.post(url, sent).status_code == 302
    assert project.revisions.get().members.get().status == "pass"


def test_a_sheet_fills_the_cache(owner, project, member, solves):
    job = request_sheet(owner, project.pk, member.pk)
    SHEETS.run(job.pk)
    assert (acts.fresh(job).state, Solution.objects.count()) == ("done", 2)
    work()
    assert (statuses(project), len(solves)) == (["pass"], 2)


def test_a_study_fills_the_cache_under_every_annex(owner, member, solves):
    study = request_study(owner, member.pk, "annexes", {}, {})
    STUDIES.run(study.pk)
    assert [each["outcome"]["status"] for each in acts.fresh(study).answer["annexes"]].count("pass") > 1
    assert Solution.objects.count() == len(solves) > 2


def test_recheck_solves_what_is_not_cached(owner, teammate, checker, project, forget, solves):
    acts.approve(teammate, acts.accept(checker, acts.submit(owner, project)))
    forget()
    assert [each.changes for each in recheck()] == [[]]
    assert Solution.objects.count() == len(solves) == 2


def test_the_api_says_when_a_result_is_to_come(api, member, forget, solves):
    forget()
    pending = api.get(f"members/{member.pk}/result/")
    assert (pending["status"], pending["result"], solves) == ("analysing", None, [])
    assert api.get(f"members/{member.pk}/")["status"] == "analysing"
    work()
    assert api.get(f"members/{member.pk}/result/")["result"]["status"] == "pass"


def test_a_file_is_checked_by_asking_again(api, solves):
    file = support.project(members=[PANEL, support.wall(ref="W2")])
    pending = api.post("check/", file, 202)
    assert [each["status"] for each in pending["members"]] == ["incomplete", "pass"]
    assert (pending["analysing"], solves) == (["W1"], [])
    work()
    assert [each["status"] for each in api.post("check/", file, 200)["members"]] == ["pass", "pass"]


def test_a_file_may_need_only_so_many_analyses(api):
    file = support.project(members=[panel(ref=f"W{number}") for number in range(21)])
    assert "at most 20" in api.post("check/", file, 422)["faults"][0]["message"]
    assert not Analysis.objects.exists()
