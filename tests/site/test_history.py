import pytest
from django.urls import reverse

from calcs.inputs.faults import Refused
from ec6web.audit.chain import verify_chain
from ec6web.projects.history import history_of
from ec6web.projects.models import Member
from ec6web.projects.services.materials import delete_material, update_material
from ec6web.projects.services.members import create_member, create_members, update_member
from ec6web.projects.services.restoring import restore_version
from tests import support
from tests.site.authors import authors_of
from tests.site.pages import submit, words


def first_snapshot(member):
    return history_of(member)[-1].snapshot.pk


def test_the_history_says_who_changed_what_and_with_what_verdict(site, engineer, member):
    update_member(engineer, member.pk, 1, support.wall(t=90))
    page = site.get(reverse("member_history", args=[member.pk]))
    latest, first = (words(page, f"//ol[@class='history']/li[{number}]") for number in (1, 2))
    assert "Version 2 Current Engineer" in latest and "Thickness: 200 mm → 90 mm" in latest
    assert "Owner" in first and "Imported" in first and "Pass" in first and "Restore" in first
    assert "Restore" not in latest


def test_restoring_adds_a_version_and_an_author(client_of, owner, engineer, checker, project, member):
    update_member(engineer, member.pk, 1, support.wall(h=9000))
    url = reverse("member_history", args=[member.pk])
    assert client_of(checker).post(url, {"_version": 2, "snapshot": first_snapshot(member)}).status_code == 302
    member.refresh_from_db()
    assert (member.data["height_mm"], member.version, member.status) == (2700, 3, "pass")
    story = [(event.snapshot.note, event.snapshot.status) for event in history_of(member)]
    assert story == [("Restored version 1", "pass"), ("Edited", "fail"), ("Imported", "pass")]
    assert authors_of(project, member) == {owner.pk, engineer.pk, checker.pk}


def test_a_stale_restore_changes_nothing(site, engineer, member):
    update_member(engineer, member.pk, 1, support.wall(h=2500))
    sent = {"_version": 1, "snapshot": first_snapshot(member)}
    assert site.post(reverse("member_history", args=[member.pk]), sent).status_code == 409
    assert Member.objects.get().data["height_mm"] == 2500


def test_the_version_of_another_member_cannot_be_restored(site, owner, project, member):
    other = create_member(owner, project.pk, support.wall(ref="W2", h=2000))
    sent = {"_version": 1, "snapshot": first_snapshot(other)}
    assert site.post(reverse("member_history", args=[member.pk]), sent).status_code == 404


def test_a_restore_follows_a_material_whose_name_has_passed_to_another(owner, project, material, member):
    spare = project.materials.get(name="Spare")
    update_material(owner, material.pk, 1, support.material(name="Weak"))
    update_material(owner, spare.pk, 1, support.material(name="M", fb_mpa=50))
    restore_version(owner, member.pk, 2, first_snapshot(member))
    assert Member.objects.get().data["leaves"][0]["material"] == "Weak"


def test_a_restore_brings_back_its_material_and_leaves_a_taken_reference(owner, project, material, member):
    update_member(owner, member.pk, 1, support.wall(ref="W9", leaves=[{"material": "Spare", "thickness_mm": 150}]))
    delete_material(owner, material.pk, 1)
    create_member(owner, project.pk, support.wall(leaves=[{"material": "Spare", "thickness_mm": 150}]))
    restored = restore_version(owner, member.pk, 2, first_snapshot(member))
    assert restored.rows[0].data == support.wall(ref="W9")
    assert restored.notices == [
        'Material "M" had been deleted, and came back too.',
        'Another member is now "W1", so this one stays "W9".',
    ]


def test_a_weaker_material_says_which_verdicts_changed(site, owner, project, material, member):
    # f_d falls from 3.7 to 0.40 N/mm², and 200 mm then carries at most 81 kN/m: less than 100, more than 10.
    create_member(owner, project.pk, support.wall(ref="W2", design_loads=[support.design_case(10)]))
    response = submit(site, reverse("material_edit", args=[material.pk]), {"fb_mpa": "1.25", "fm_mpa": "1.25"})
    assert "2 members were checked again. 1 verdict changed: W1: pass → fail." in words(site.get(response.url))
    assert "W1: pass → fail" in words(site.get(reverse("project_audit", args=[project.pk])))
    latest = history_of(member)[0].snapshot
    assert (latest.note, latest.status) == ("Checked again after a change to material M", "fail")


def test_a_change_of_basis_says_that_no_verdict_changed(site, project):
    response = submit(site, reverse("project_edit", args=[project.pk]), {"basis.execution_class": "3"})
    assert "1 member was checked again. No verdict changed." in words(site.get(response.url))


def test_many_members_are_added_all_or_nothing(owner, project, django_assert_max_num_queries):
    datas = [support.wall(ref="A"), support.wall(ref="B", h=-1), support.wall(ref="A"), support.wall()]
    with pytest.raises(Refused) as refused:
        create_members(owner, project, datas)
    assert [fault.path for fault in refused.value.faults] == [(1, "height_mm"), (2, "ref"), (3, "ref")]
    assert project.members.count() == 1
    with django_assert_max_num_queries(28):
        create_members(owner, project, [support.wall(ref=f"A{number}") for number in range(40)])
    assert list(project.members.values_list("position", flat=True)) == list(range(1, 42))
    assert verify_chain(owner.firm_id).fault == ""
