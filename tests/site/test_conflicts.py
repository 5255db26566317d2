import pytest
from django.urls import reverse

from ec6web.projects.services.materials import update_material
from ec6web.projects.services.members import update_member
from ec6web.projects.services.projects import update_project
from tests import support
from tests.site.pages import document, form_entries, words


def opened(site, name, row):
    url = reverse(name, args=[row.pk])
    return url, form_entries(site.get(url, follow=True))


def saved_side(response, key):
    return {f"_keep.{key}": document(response).xpath(f"//input[@name='_keep.{key}']/@value")[0]}


def sizes(wall):
    return wall.data["height_mm"], wall.data["leaves"][0]["thickness_mm"], wall.data["length_mm"]


@pytest.fixture
def clash(site, teammate, member):
    """Both changed the height. The teammate also changed the thickness, and the owner the length."""
    url, form = opened(site, "member_edit", member)
    update_member(teammate, member.pk, 1, support.wall(h=2500, t=250))
    return url, site.post(url, form | {"height_mm": "2800", "length_mm": "3000"})


def test_both_versions_show_and_nothing_is_saved_until_each_clash_is_chosen(site, member, clash):
    url, response = clash
    shown = words(response, "//*[@class='conflict']")
    assert response.status_code == 409 and "Teammate saved it" in shown
    assert all(value in shown for value in ("2500 mm", "2800 mm", "Thickness: 250 mm", "Thickness: 200 mm"))
    again = site.post(url, form_entries(response))
    member.refresh_from_db()
    assert (again.status_code, member.version) == (409, 2)
    assert site.post(url, form_entries(again) | saved_side(again, "height_mm")).status_code == 302
    member.refresh_from_db()
    assert sizes(member) == (2500, 250, 3000)


def test_a_third_save_during_the_choice_is_not_overwritten(site, teammate, member, clash):
    url, response = clash
    update_member(teammate, member.pk, 2, support.wall(h=2400, t=250))
    again = site.post(url, form_entries(response) | {"_keep.height_mm": "typed"})
    assert again.status_code == 409 and "2400 mm" in words(again)
    assert "_keep.height_mm" not in form_entries(again)


def test_typing_over_a_field_whose_saved_value_was_chosen_asks_again(site, clash):
    url, response = clash
    sent = form_entries(response) | saved_side(response, "height_mm") | {"height_mm": "2650"}
    again = site.post(url, sent)
    assert again.status_code == 409 and "2650 mm" in words(again, "//*[@class='conflict']")


def test_choices_outlive_a_fault(site, member, clash):
    url, response = clash
    chosen = {"_keep.height_mm": "typed", "_keep.leaves": "typed"}
    refused = site.post(url, form_entries(response) | chosen | {"ref": ""})
    assert refused.status_code == 422
    assert site.post(url, form_entries(refused) | {"ref": "W1"}).status_code == 302
    member.refresh_from_db()
    assert sizes(member) == (2800, 200, 3000)


def test_a_material_keeps_the_changes_of_both(site, teammate, material):
    url, form = opened(site, "material_edit", material)
    update_material(teammate, material.pk, 1, support.material(fb_mpa=20))
    response = site.post(url, form | {"fm_mpa": "4"})
    assert response.status_code == 409
    site.post(url, form_entries(response))
    material.refresh_from_db()
    assert material.data == support.material(fb_mpa=20, fm_mpa=4)


def test_the_basis_is_chosen_field_by_field(site, teammate, project):
    url, form = opened(site, "project_edit", project)
    update_project(teammate, project.pk, 1, {"title": project.title, "basis": support.EN | {"execution_class": 3}})
    response = site.post(url, form | {"job": "J7", "basis.consequence_class": "CC3"})
    assert response.status_code == 409
    site.post(url, form_entries(response))
    project.refresh_from_db()
    assert (project.job, project.basis) == ("J7", {"annex": "EN", "execution_class": 3, "consequence_class": "CC3"})
