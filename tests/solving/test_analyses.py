"""The wait for an analysis, and each way in which it ends."""

from datetime import timedelta

import pytest
from django.db.models import F

from calcs.analysis.yield_line import solver
from calcs.analysis.yield_line.problem import Unsolved
from ec6web.projects.models import Snapshot
from ec6web.projects.tasks import enqueue_unfinished
from ec6web.solving import cache, tasks
from ec6web.solving.models import Analysis
from tests.site.pages import words
from tests.solving.panels import PANEL, editor, imported, panel, statuses, work

MOVED = {"openings.0.x_mm": "1000"}


def test_a_member_has_no_verdict_until_the_worker_has_solved_it(site, client_of, viewer, project, member, solves):
    assert (member.status, member.utilisation) == ("analysing", None)
    assert "1 being analysed" in words(site.get("/"))
    assert words(site.get(project.get_absolute_url()), "//*[@data-member]//*[@class='status analysing']")
    page = client_of(viewer).get(member.get_absolute_url())
    assert words(page, "//*[@class='headline']/span") == "Analysing"
    assert (b"analysing.js" in page.content, solves) == (True, [])
    work()
    assert statuses(project) == [Snapshot.objects.get(subject_id=member.pk).status] == ["pass"]
    assert "Sagging" in words(site.get(member.get_absolute_url()))


def test_the_finer_grid_is_awaited_even_where_the_first_fails(site, member, solves):
    work()
    answer = editor(site, member)({"loads.0.pressure_kn_m2": "30"})
    assert (answer["analysing"], "Analysing" in answer["parts"]["headline"], len(solves)) == (True, True, 2)


def test_edits_replace_one_another_in_the_queue(site, member, solves):
    work()
    ask = editor(site, member)
    solves.clear()
    assert all(ask({"openings.0.x_mm": x})["analysing"] for x in ("1200", "1100", "1000"))
    assert (Analysis.objects.filter(state="queued").count(), solves) == (1, [])
    work()
    assert {problem.holes[0].left for problem in solves} == {1.0}
    assert (ask(MOVED)["analysing"], "Pass" in ask(MOVED)["parts"]["headline"]) == (False, True)


def test_an_edit_during_a_solve_ends_that_run(site, member, solves, monkeypatch):
    work()
    ask, solve = editor(site, member), solver.solve
    solves.clear()
    ask({"openings.0.x_mm": "1200"})
    monkeypatch.setattr(solver, "solve", lambda problem: ask(MOVED) and solve(problem))
    monkeypatch.setattr(tasks, "enqueue", lambda *job: None)
    work()
    assert [problem.holes[0].left for problem in solves] == [1.2, 1.0, 1.0]


@pytest.mark.parametrize(("error", "reason"), [(Unsolved("It ran out of time"), "out of time"), (KeyError(), "log")])
def test_a_failure_is_incomplete_and_can_be_tried_again(site, project, member, monkeypatch, error, reason):
    def fail(problem):
        raise error

    with monkeypatch.context() as patch:
        patch.setattr(solver, "solve", fail)
        work()
    ask = editor(site, member)
    answer = ask()
    assert (statuses(project), answer["analysing"]) == (["incomplete"], False)
    assert reason in answer["parts"]["checks"] and "Try again" in answer["parts"]["checks"]
    ask(question="member_analyse_again")
    assert (statuses(project), ask()["analysing"]) == (["analysing"], True)
    work()
    assert statuses(project) == ["pass"]


def test_a_killed_run_costs_only_its_own_member(owner):
    project = imported(owner, PANEL, panel(1000, ref="W2"))
    job = Analysis.objects.get()
    Analysis.objects.update(state="running", attempt=job.pk)
    tasks.ANALYSES.fail(job.pk, "The worker stopped before it had finished.")
    work()
    assert statuses(project) == ["incomplete", "pass"]


def test_a_job_that_never_starts_ends_the_wait_for_every_member(owner, site):
    project = imported(owner, PANEL, panel(1000, ref="W2"))
    Analysis.objects.update(state_since=F("state_since") - timedelta(minutes=11))
    site.get(project.get_absolute_url())
    assert statuses(project) == ["incomplete", "incomplete"]
    assert "did not finish it in time" in words(site.get(project.members.last().get_absolute_url()))


def test_a_worker_whose_results_do_not_fit_is_not_asked_for_ever(site, member, monkeypatch):
    work()
    ask = editor(site, member)
    ask(MOVED)
    with monkeypatch.context() as patch:
        patch.setattr(cache, "solver_version", lambda: b"another")
        work()
    ask(MOVED)
    assert (ask(MOVED)["analysing"], "another version" in ask(MOVED)["parts"]["checks"]) == (False, True)


def test_a_lost_job_is_queued_again_at_the_start(project, monkeypatch):
    Analysis.objects.update(state="running")
    monkeypatch.setattr(tasks.analyse, "delay", tasks.analyse)
    enqueue_unfinished()
    assert statuses(project) == ["pass"]
