"""Each act of review, by someone who has just looked."""

import json

import pytest

from calcs.inputs.faults import Refused
from ec6web.accounts.models import Firm
from ec6web.annexes.access import library_of
from ec6web.annexes.services.confirmations import confirm_values, version_of
from ec6web.projects.services.files import import_project
from ec6web.projects.services.members import update_member
from ec6web.review import tokens
from ec6web.review.services import approving, checking, comments, submitting
from ec6web.review.states import review_states
from tests import support
from tests.site.pages import PASSWORD

OVERLOAD = {"design_loads": [support.design_case(n=5000)]}
ALPHA = "fk_alpha[thin_layer, manufactured_stone, *]"
"""Ships as unconfirmed, at 0.85."""
STONE = support.material(unit="manufactured_stone", mortar="thin_layer", fm_mpa=None)


def new_project(user, *materials):
    data = support.project(None, *materials, members=[support.wall(), support.wall(ref="W2")])
    return import_project(user, json.dumps(data).encode())


def fresh(row):
    return type(row).objects.get(pk=row.pk)


def edit(user, project, ref, /, **changes):
    member = project.members.get(ref=ref)
    return update_member(user, member.pk, member.version, member.data | changes)


def submit(user, project, *refs, **words):
    chosen = [project.members.get(ref=ref).pk for ref in refs] or None
    words = {"label": submitting.suggest_label(project), "description": "For checking"} | words
    return submitting.submit_revision(user, project.pk, tokens.project_token(fresh(project)), members=chosen, **words)


def on_member(service, user, revision, ref, *words):
    member = fresh(revision).members.get(ref=ref)
    return service(user, member.pk, tokens.member_token(member), *words)


def on_thread(service, user, thread, *words):
    return service(user, thread.pk, tokens.thread_token(fresh(thread)), *words)


def on_revision(service, user, revision, *words):
    return service(user, revision.pk, tokens.revision_token(fresh(revision)), *words)


def accept(user, revision, *refs):
    for ref in refs or list(revision.members.filter(accepted_at=None).values_list("ref", flat=True)):
        on_member(checking.accept_member, user, revision, ref)
    return revision


def comment(user, revision, ref="W1", text="Why?", line=""):
    return on_member(comments.open_thread, user, revision, ref, text, line)


def justify(user, revision, ref, text):
    return on_member(checking.justify_member, user, revision, ref, text)


def send_back(user, revision):
    return on_revision(checking.return_revision, user, revision, "See the comments")


def approve(user, revision, password=PASSWORD):
    return on_revision(approving.approve_revision, user, revision, password)


def seen_version(user, name="fk_alpha"):
    return version_of(library_of(user.firm_id).annexes["EN"], name)


def confirm(user, value, key=ALPHA, document="The firm's copy"):
    name = key.partition("[")[0]
    confirm_values(user, "EN", name, seen_version(user, name), {key: value}, document)


def set_sole_practitioner(user, on):
    Firm.objects.filter(pk=user.firm_id).update(sole_practitioner=on)


def stages(project):
    states = review_states(fresh(project))
    return [states[member.pk].stage for member in project.members.all()]


def refused(words):
    return pytest.raises(Refused, match=words)
