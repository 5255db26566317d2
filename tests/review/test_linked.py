"""Review of members that take load from others."""

import pytest

from calcs.project import check_project, read_project
from ec6web.audit.authors import authors_of_each
from ec6web.packs.recheck import recheck
from ec6web.projects.services.members import create_member
from ec6web.review import tokens
from ec6web.review.comparison import compare
from ec6web.review.inputs import inputs_hash
from ec6web.review.models import Revision, digest
from tests import support
from tests.review.acts import accept, edit, fresh, refused, send_back, stages, submit
from tests.site import linked
from tests.site.linked import WALLS, WHOLE, build_ups, change_structure


@pytest.fixture
def project(engineer):
    return linked.imported(engineer, WALLS)


def work_of(user, project):
    authors = authors_of_each(project, members := list(project.members.all()))
    return [member.ref for member in members if user.pk in authors[member.pk]]


def test_a_change_marks_just_the_members_that_it_affects(engineer, checker, project):
    first, token = accept(checker, submit(engineer, project)), tokens.project_token(fresh(project))
    assert stages(project) == ["accepted"] * 3
    change_structure(engineer, project, build_ups=build_ups({"imposed_kn_m2": 2.01}))
    assert stages(project) == ["changed", "accepted", "accepted"]
    assert tokens.project_token(fresh(project)) != token
    send_back(checker, first)
    second = submit(engineer, project)
    assert [member.is_accepted for member in second.members.all()] == [False, True, True]
    [found] = compare(first.members.get(ref="W0"), second.members.get(ref="W0")).inputs
    assert (found.label, found.before, found.after) == ("Floor or roof Floor: Imposed load", "2 kN/m²", "2.01 kN/m²")
    assert compare(first.members.get(ref="F"), second.members.get(ref="F")).inputs == []


def test_the_hash_of_a_member_with_no_links_is_as_stored_revisions_hold_it():
    wall, brick = support.wall(), support.material()
    assert inputs_hash(wall, {"M": brick}, support.EN, "") == digest(wall, [brick], support.EN)


def test_a_revision_of_some_members_freezes_with_their_neighbours(engineer):
    project = linked.imported(engineer, WHOLE)
    revision, refs = submit(engineer, project, "B", "E0", "W0"), ["B", "E0", "W0"]
    stored = {member.ref: pytest.approx(member.utilisation) for member in project.members.filter(ref__in=refs)}
    assert dict(revision.members.values_list("ref", "utilisation")) == stored
    assert "changed" not in stages(project)
    embedded = read_project(revision.frozen()["project"]).only(refs)
    assert {result.ref: result.utilisation for result in check_project(embedded)} == stored
    Revision.objects.update(approved_at=revision.submitted_at, approved_by=engineer, state="approved")
    assert [(found.member.ref, found.changes) for found in recheck()] == [(ref, []) for ref in refs]


def test_whoever_changes_a_member_above_cannot_accept_the_one_below(engineer, checker, project):
    edit(checker, project, "W1", title="Gable")
    assert work_of(checker, project) == ["W0", "W1"]
    revision = accept(checker, submit(engineer, project), "F")
    with refused("W0 is your own work"):
        accept(checker, revision, "W0")


def test_work_on_a_member_below_is_not_work_on_the_one_above(checker, project):
    edit(checker, project, "W0", height_mm=2500)
    assert work_of(checker, project) == ["W0"]


def test_work_on_the_structure_is_work_on_all_that_takes_load_from_it(checker, project):
    change_structure(checker, project, build_ups=build_ups({"imposed_kn_m2": 3}))
    assert work_of(checker, project) == ["W0", "W1"]


def test_a_load_that_was_changed_stays_its_authors_work_after_the_link_has_gone(engineer, checker, project):
    edit(checker, project, "W1", loads=[support.load("permanent", 5)])
    edit(engineer, project, "W0", from_above=[])
    assert work_of(checker, project) == ["W0", "W1"]


def test_any_linked_member_weighs_on_the_shear_walls(engineer, checker):
    project = linked.imported(engineer, WHOLE)
    create_member(checker, project.pk, linked.wall(1, "V"))
    assert work_of(checker, project) == ["B", "N0", "N1", "S0", "S1", "E0", "E1", "V1"]
