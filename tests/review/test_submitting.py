import pytest
from django.db import IntegrityError, connection, transaction
from django.db.models import ProtectedError
from django.test.utils import CaptureQueriesContext

from ec6web.projects.models import Member, Project
from ec6web.projects.services.materials import update_material
from ec6web.projects.services.members import create_member, delete_member
from ec6web.projects.services.projects import delete_project
from ec6web.review.models import Revision
from ec6web.review.services import checking, comments, submitting
from ec6web.review.states import review_states
from ec6web.review.tokens import StaleReview, project_token
from tests import support
from tests.review import acts
from tests.review.acts import accept, approve, comment, edit, fresh, refused, send_back, stages, submit


def accepted(revision):
    return {x.ref: x.carried_from and x.carried_from.label for x in revision.members.all() if x.is_accepted}


def test_a_revision_keeps_what_was_submitted_while_work_goes_on(engineer, project):
    revision = submit(engineer, project, "W2")
    edit(engineer, project, "W2", height_mm=3000)
    frozen = fresh(revision).frozen()
    assert [(x["ref"], x["height_mm"]) for x in frozen["project"]["members"]] == [("W2", 2700)]
    assert [x["inputs"]["height_mm"] for x in frozen["members"]] == [2700]
    assert fresh(revision).is_intact()


def test_the_database_refuses_to_change_what_was_submitted_or_signed(engineer, checker, approver, project):
    revision = approve(approver, accept(checker, submit(engineer, project)))
    rows, members = Revision.objects.all(), revision.members.all()
    for frozen, name in (
        (rows, "content_json"),
        (rows, "approver_name"),
        (members, "frozen_json"),
        (members, "checker_name"),
    ):
        with pytest.raises(IntegrityError, match="cannot be changed"), transaction.atomic():
            frozen.update(**{name: "{}"})


def test_labels_follow_the_last_series_and_are_used_once(engineer, project):
    assert submit(engineer, project, "W1").label == "P01"
    assert submitting.suggest_label(project) == "P02"
    with refused("label: is taken"):
        submit(engineer, project, "W2", label=" p01")
    submit(engineer, project, "W2", label="c09")
    assert submitting.suggest_label(project) == "C10"


def test_every_fault_of_a_submission_is_named(engineer, project):
    submit(engineer, project, "W1")
    with refused("W1 is in review in P01") as refusal:
        submit(engineer, project, label="P/1", description=" ", introduction="壁")
    assert {found.place for found in refusal.value.faults} == {"label", "members", "description", "introduction"}
    assert project.revisions.count() == 1


def test_nobody_submits_an_edit_that_they_did_not_see(engineer, checker, project):
    token = project_token(fresh(project))
    edit(checker, project, "W1", height_mm=3000)
    with pytest.raises(StaleReview):
        submitting.submit_revision(engineer, project.pk, token, label="P01", description="First")


def test_only_an_unchanged_member_keeps_its_acceptance(engineer, checker, project):
    send_back(checker, accept(checker, submit(engineer, project)))
    edit(engineer, project, "W1", height_mm=2701)
    second = send_back(checker, submit(engineer, project))
    assert accepted(second) == {"W2": "P01"}
    material = project.materials.get()
    update_material(engineer, material.pk, material.version, material.data | {"fb_mpa": 16})
    assert accepted(submit(engineer, project)) == {}


def test_an_acceptance_that_was_taken_back_does_not_return(engineer, checker, project):
    send_back(checker, accept(checker, submit(engineer, project)))
    second = submit(engineer, project)
    acts.on_member(checking.retract_acceptance, checker, second, "W1")
    send_back(checker, second)
    assert accepted(submit(engineer, project)) == {"W2": "P01"}


def test_a_checker_who_submits_does_not_keep_their_own_acceptance(engineer, checker, project):
    send_back(checker, accept(checker, submit(engineer, project)))
    assert accepted(submit(checker, project)) == {}


def test_a_self_check_carries_over_only_while_the_mode_allows_it(engineer, checker, project):
    acts.set_sole_practitioner(checker, True)
    send_back(checker, accept(checker, submit(checker, project)))
    assert accepted(submit(engineer, project, "W1")) == {"W1": "P01"}
    acts.set_sole_practitioner(checker, False)
    assert accepted(submit(engineer, project, "W2")) == {}


@pytest.mark.parametrize("height_mm", [2600, 2601])
def test_a_member_that_is_typed_in_again_stays_its_authors_work(engineer, checker, project, height_mm):
    wall = edit(checker, project, "W1", height_mm=2600)
    send_back(checker, submit(engineer, project, "W1"))
    delete_member(engineer, wall.pk, wall.version)
    create_member(engineer, project.pk, wall.data | {"height_mm": height_mm})
    for _ in range(2):
        revision = submit(engineer, project, "W1")
        with refused("W1 is your own work"):
            accept(checker, revision)
        send_back(checker, revision)


@pytest.mark.parametrize("how", ["renamed", "made again"])
def test_open_threads_follow_the_member(engineer, checker, project, how):
    first = submit(engineer, project)
    unresolved = comment(checker, first)
    acts.on_thread(comments.resolve_thread, checker, comment(checker, first))
    send_back(checker, first)
    if how == "renamed":
        edit(engineer, project, "W1", ref="W9")
    else:
        delete_member(engineer, project.members.get(ref="W1").pk, 1)
        create_member(engineer, project.pk, support.wall(t=250))
    second = submit(engineer, project)
    assert list(second.members.exclude(ref="W2").get().threads.all()) == [unresolved]
    assert not second.members.get(ref="W2").threads.exists()


def test_a_member_goes_through_every_stage(engineer, checker, approver, project):
    first = submit(engineer, project, "W1")
    assert stages(project) == ["in_review", "not_submitted"]
    send_back(checker, first)
    assert stages(project)[0] == "returned"
    second = accept(checker, submit(engineer, project), "W1")
    assert stages(project) == ["accepted", "in_review"]
    approve(approver, accept(checker, second))
    acts.on_revision(submitting.withdraw_revision, engineer, submit(engineer, project))
    edit(engineer, project, "W2", length_mm=4001)
    assert stages(project) == ["approved", "changed"]
    acts.confirm(approver, 0.69, "fk_alpha[general_purpose|lightweight, *, *]")
    assert stages(project) == ["changed", "changed"]


def test_states_of_500_members_take_no_more_queries_than_of_two(engineer, project):
    revision = submit(engineer, project)
    with CaptureQueriesContext(connection) as few:
        review_states(fresh(project))
    member, frozen = project.members.values().first(), revision.members.values().first()
    del member["id"], frozen["id"]
    copies = Member.objects.bulk_create(Member(**member | {"ref": f"X{n}"}) for n in range(498))
    rows = [revision.members.model(**frozen | {"ref": copy.ref, "source_id": copy.pk}) for copy in copies]
    revision.members.bulk_create(rows)
    with CaptureQueriesContext(connection) as many:
        states = review_states(fresh(project))
    assert len(many) == len(few)
    assert [state.stage for state in states.values()] == ["in_review"] * 500


def test_a_project_can_be_deleted_until_a_revision_is_approved(engineer, checker, approver, project):
    other = acts.new_project(engineer)
    send_back(checker, accept(checker, submit(engineer, other)))
    comment(checker, submit(engineer, other))
    delete_project(engineer, other.pk, 1)
    approve(approver, accept(checker, submit(engineer, project)))
    with refused("Revision P01 was approved"):
        delete_project(engineer, project.pk, 1)
    with pytest.raises(ProtectedError):
        Project.objects.all().delete()
    assert list(Project.objects.all()) == [project]
