import pytest
from django.http import Http404
from django.urls import reverse

from ec6web.projects.history import history_of
from ec6web.projects.models import Member, Project
from ec6web.projects.services.materials import create_material, delete_material
from ec6web.projects.services.members import create_member, create_members, delete_member, update_member
from ec6web.projects.services.projects import delete_project
from ec6web.projects.services.restoring import undelete
from ec6web.review.services.submitting import submit_revision
from ec6web.review.tokens import project_token
from ec6web.review.waiting import waiting_for
from tests import support
from tests.site.authors import authors_of
from tests.site.pages import document, entries, form_entries, submit, words

DELETED = reverse("deleted_list")


def refs(project):
    return list(project.members.values_list("ref", flat=True))


def press_undo(site, response):
    undo = document(site.get(response.url)).xpath("//button[@name='undo']/@value")[0]
    return site.post(DELETED, {"undo": undo})


def test_the_message_undoes_a_deletion_with_its_place_history_and_authors(site, owner, engineer, project, member):
    create_member(owner, project.pk, support.wall(ref="W2"))
    update_member(engineer, member.pk, 1, support.wall(h=2500))
    response = submit(site, reverse("member_delete", args=[member.pk]))
    assert refs(project) == ["W2"]
    assert "Restored W1." in words(site.get(press_undo(site, response).url))
    member.refresh_from_db()
    assert (refs(project), member.data, member.status) == (["W1", "W2"], support.wall(h=2500), "pass")
    assert len(history_of(member)) == 3
    assert authors_of(project, member) == {owner.pk, engineer.pk}
    assert "nothing to restore" in words(site.post(DELETED, {"undo": member.pk}, follow=True))


def test_several_are_deleted_and_undone_together(site, owner, project, member):
    second, third = create_members(owner, project, [support.wall(ref="W2"), support.wall(ref="W3")])
    url = reverse("members_delete", args=[project.pk])
    stale = site.post(url, {"member": [f"{member.pk}:1", f"{third.pk}:7"]}, follow=True)
    assert "W3 was changed" in words(stale) and len(refs(project)) == 3
    response = site.post(url, {"member": [f"{member.pk}:1", f"{second.pk}:1"]})
    assert refs(project) == ["W3"]
    press_undo(site, response)
    assert refs(project) == ["W1", "W2", "W3"]


def test_taken_names_give_way_and_a_member_keeps_its_own_material(owner, project, material, member):
    delete_member(owner, member.pk, 1)
    delete_material(owner, material.pk, 1)
    create_material(owner, project.pk, support.material(fb_mpa=50))
    create_member(owner, project.pk, support.wall())
    [back] = undelete(owner, member.pk).rows
    assert (back.ref, back.data["ref"], back.data["leaves"][0]["material"]) == (*["W1 (restored)"] * 2, "M (restored)")
    assert project.materials.get(name="M (restored)").data["fb_mpa"] == 15
    assert back.utilisation == member.utilisation


def test_a_deleted_project_is_out_of_sight_and_comes_back_whole(site, owner, checker, project, member):
    revision = submit_revision(owner, project.pk, project_token(project), label="P01", description="First")
    pages = [row.get_absolute_url() for row in (project, member, revision, revision.members.get())]
    delete_project(owner, project.pk, 1)
    assert {site.get(url).status_code for url in pages} == {404}
    assert waiting_for(checker) == []
    assert "Nothing matches" in words(site.get(reverse("project_search"), {"q": "W1"}))
    assert f"{project.title} Project" in words(site.get(DELETED))
    site.post(DELETED, {"undo": project.pk})
    assert {site.get(url).status_code for url in pages} == {200}
    assert len(waiting_for(checker)) == 1


def test_an_outsider_neither_sees_nor_restores(client_of, owner, outsider, project, member):
    delete_member(owner, member.pk, 1)
    for gone in (member, project):
        with pytest.raises(Http404):
            undelete(outsider, gone.pk)
        assert "Nothing has been deleted" in words(client_of(outsider).get(DELETED))
        assert client_of(outsider).post(reverse("member_edit", args=[member.pk])).status_code == 404
        if gone is member:
            delete_project(owner, project.pk, 1)


@pytest.mark.parametrize("gone", [["member"], ["project"], ["member", "project"]])
def test_saving_what_was_deleted_meanwhile_keeps_the_typing(site, teammate, project, member, gone):
    url = reverse("member_edit", args=[member.pk])
    typed = form_entries(site.get(url, follow=True)) | {"height_mm": "2850"}
    if "member" in gone:
        delete_member(teammate, member.pk, 1)
    if "project" in gone:
        delete_project(teammate, project.pk, 1)
    response = site.post(url, typed)
    assert response.status_code == 409 and "Teammate deleted it" in words(response)
    sent = entries(document(response).xpath("//main//form")[0]) | {"_restore": "true"}
    assert site.post(url, sent).status_code == 302
    assert Project.objects.exists() and Member.objects.get().data["height_mm"] == 2850
