"""A wall with a window, and the worker's part played in this process. tests/browser has a real one."""

import json

from django.urls import reverse

from ec6web.projects.services.files import import_project
from ec6web.solving.models import Analysis
from ec6web.solving.tasks import analyse
from tests import support
from tests.site.pages import form_entries


def panel(x=1400, pressure=0.3, **changes):
    loads = [support.load("wind", pressure_kn_m2=pressure)]
    return support.wall(loads=loads, stiffened_edges=2, openings=[support.opening(x, 900, 1200, 1200)], **changes)


PANEL = panel()
BRICK = support.material(water_absorption_percent=9)


def imported(user, *members):
    return import_project(user, json.dumps(support.project(None, BRICK, members=list(members))).encode())


def work():
    while job := Analysis.objects.filter(state="queued").first():
        analyse(str(job.pk))


def statuses(project):
    return list(project.members.values_list("status", flat=True))


def editor(site, member):
    """Gives a function that posts the member's form with some fields typed in."""
    entries = form_entries(site.get(member.get_absolute_url()))

    def answer(typed=None, question="member_preview"):
        return site.post(reverse(question, args=[member.project_id, "wall"]), entries | (typed or {})).json()

    return answer
