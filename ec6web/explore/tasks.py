"""The worker's side of a study."""

import json
import time

from django.db.models import QuerySet
from django.utils import timezone

from calcs.project import read_project
from calcs.sizing.trials import Trials
from ec6web.explore.kinds import KINDS
from ec6web.explore.models import Study
from ec6web.projects.jobs import Jobs
from ec6web.projects.tasks import job_task
from ec6web.projects.verdicts import engine_version
from ec6web.solving.solvers import Solving, with_solver

MOST_SECONDS = 120
NOTE_EVERY_SECONDS = 0.5


class Studies(Jobs[Study]):
    def _keep(self, job: Study, content: bytes, held: QuerySet[Study]) -> None:
        done = {"answer": json.loads(content), "checks": job.checks, "made_with": engine_version()}
        held.update(state=Study.State.DONE, state_since=timezone.now(), **done)


def _answer(study: Study) -> bytes:
    solver = Solving(study.member.project.firm_id, lambda: STUDIES.note(study))
    project, kind = with_solver(read_project(study.inputs), solver), KINDS[study.kind]
    started = noted = time.monotonic()

    def may_go_on(done: int) -> bool:
        nonlocal noted
        if (now := time.monotonic()) - noted > NOTE_EVERY_SECONDS:
            # This also ends a run whose study was stopped or replaced.
            STUDIES.note(study, checks=done)
            noted = now
        return now - started < MOST_SECONDS

    trials = Trials(may_go_on)
    answer = kind.solve(project.members[0], project.context, trials=trials, **study.question)
    study.checks = trials.done
    return kind.answer.dump_json(answer)


STUDIES = Studies(Study, "", _answer, lambda study: None)
run_study = job_task("ec6web.run_study", STUDIES)
