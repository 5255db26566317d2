from uuid import uuid4

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from ec6web.projects.models import Member
from ec6web.projects.services.copying import copy_project, duplicate_members
from ec6web.projects.services.materials import update_material
from ec6web.projects.services.members import create_members, update_member
from ec6web.projects.services.naming import free_name, next_in_series
from tests import support
from tests.site.authors import authors_of
from tests.site.pages import document, form_entries, words


@pytest.fixture
def walls(owner, project, member):
    """W1 passes at 100 kN/m, W10 fails at 2000, and slenderness governs W2 at 10."""
    heavy = support.wall(ref="W10", label="Ground floor", title="Østgavl", design_loads=[support.design_case(2000)])
    light = support.wall(ref="W2", label="Attic", h=3600, design_loads=[support.design_case(10)])
    return [member, *create_members(owner, project, [heavy, light])]


def listed(site, project, query=""):
    page = document(site.get(project.get_absolute_url() + query))
    return page.xpath("//*[@id='schedule']//tbody//th/a/text() | //tr[@class='group']//b/text()")


def test_the_address_sorts_filters_and_groups(site, project, walls):
    expected = {
        "": ["W1", "W10", "W2"],
        "?sort=ref": ["W1", "W2", "W10"],
        "?sort=-utilisation": ["W10", "W2", "W1"],
        "?verdict=pass&sort=-ref": ["W2", "W1"],
        "?label=Attic": ["W2"],
        "?q=østG": ["W10"],
        "?review=approved": [],
        "?type=column": [],
        "?group=label": ["Attic", "W2", "Ground floor", "W10", "No label", "W1"],
        "?group=type&verdict=fail": ["Wall", "W10"],
        "?group=member&sort=--x": ["W1", "W10", "W2"],
    }
    assert {query: listed(site, project, query) for query in expected} == expected


def test_the_utilisation_under_load_stands_beside_a_limit_of_size(site, project, walls):
    page = site.get(project.get_absolute_url())
    heavy, light = (words(page, f"//tr[@data-member='{wall.pk}']") for wall in walls[1:])
    # h_ef / t = 0.75 × 3600 / 200, against 27.
    assert "Slenderness 0.500" in light and "Under load 0.0" in light
    assert "Under load" not in heavy
    squash_load = 200 * support.BRICK_FD
    assert 10 / squash_load < walls[2].under_load < 10 / (0.7 * squash_load)


def test_500_members_take_as_many_queries_as_three(site, project, walls):
    with CaptureQueriesContext(connection) as few:
        site.get(project.get_absolute_url())
    count, row = len(few), project.members.values().first()
    Member.objects.bulk_create(Member(**row | {"id": uuid4(), "ref": f"X{number}"}) for number in range(497))
    with CaptureQueriesContext(connection) as many:
        page = site.get(project.get_absolute_url())
    assert (len(many), len(document(page).xpath("//tr[@data-member]"))) == (count, 500)


def test_a_member_moves_before_another_or_to_the_end(site, project, walls):
    url = reverse("members_move", args=[project.pk])
    site.post(url, {"member": walls[2].pk, "before": walls[0].pk})
    assert listed(site, project) == ["W2", "W1", "W10"]
    site.post(url, {"member": walls[0].pk, "before": ""})
    assert site.post(url, {"member": walls[1].pk, "before": uuid4()}).status_code == 409
    assert listed(site, project) == ["W2", "W10", "W1"]


def test_names_for_copies_are_free_and_fit():
    assert next_in_series("W07", {"W08"}, 30) == "W09"
    assert next_in_series("Gable", set(), 30) == "Gable 2"
    assert next_in_series("ABC9", set(), 4) == "AB10"
    assert free_name("House", {"House", "House (copy)"}, 120, "copy") == "House (copy 2)"


def test_copies_are_still_the_work_of_the_originals_authors(site, owner, engineer, checker, project, walls):
    update_member(checker, walls[0].pk, 1, support.wall(h=2600))
    [twin] = duplicate_members(engineer, project.pk, [walls[0].pk])
    assert listed(site, project) == ["W1", "W3", "W10", "W2"]
    assert twin.data == support.wall(ref="W3", h=2600)
    copy = copy_project(engineer, project.pk)
    assert copy.title == f"{project.title} (copy)"
    held = ("data", "status", "utilisation")
    assert list(copy.members.values(*held)) == list(project.members.values(*held))
    everyone = {owner.pk, engineer.pk, checker.pk}
    assert authors_of(project, twin) == authors_of(copy, copy.members.get(ref="W3")) == everyone
    assert authors_of(copy, copy.members.get(ref="W2")) == {owner.pk, engineer.pk}


def previewed(site, project, walls, field, text):
    url = reverse("members_edit", args=[project.pk])
    form = form_entries(site.post(url, {"member": [wall.pk for wall in walls], "field": field}))
    return url, site.post(url, form | {field: text, "step": "preview"})


def thicknesses(project):
    return [wall.data["leaves"][0]["thickness_mm"] for wall in project.members.all()]


def test_several_are_previewed_and_then_changed(site, project, walls):
    url, preview = previewed(site, project, [walls[0], walls[2]], "leaves.0.thickness_mm", "97,5")
    # For W2, 0.75 × 3600 / 97.5 = 27.7 is over the limit of 27.
    assert "Thickness: 200 mm → 97.5 mm Pass 0.500 Fail 1.026" in words(preview, "//*[@id='preview']//tbody/tr[2]")
    assert thicknesses(project) == [200, 200, 200]
    site.post(url, form_entries(preview) | {"step": "apply"})
    assert thicknesses(project) == [97.5, 200, 97.5]
    assert list(project.members.values_list("version", "status"))[1:] == [(1, "fail"), (2, "fail")]


@pytest.mark.parametrize(("text", "cause"), [("1,250", "is ambiguous"), ("-5", "must be"), ("", "is required")])
def test_a_bad_value_changes_no_member(site, project, walls, text, cause):
    url, preview = previewed(site, project, walls, "leaves.0.thickness_mm", text)
    response = site.post(url, form_entries(preview) | {"step": "apply"})
    assert response.status_code == 422 and cause in words(response)
    assert thicknesses(project) == [200, 200, 200]


@pytest.mark.parametrize("changed", ["member", "material"])
def test_a_stale_preview_is_shown_afresh_and_not_applied(site, teammate, project, material, walls, changed):
    url, preview = previewed(site, project, walls, "leaves.0.thickness_mm", "250")
    if changed == "member":
        update_member(teammate, walls[0].pk, 1, support.wall(title="Gable"))
    else:
        update_material(teammate, material.pk, 1, support.material(fb_mpa=10))
    again = site.post(url, form_entries(preview) | {"step": "apply"})
    assert (again.status_code, thicknesses(project)) == (409, [200, 200, 200])
    site.post(url, form_entries(again) | {"step": "apply"})
    assert thicknesses(project) == [250, 250, 250]


def test_search_finds_the_firms_own_by_any_of_their_words(site, client_of, outsider, project, walls):
    def found(text, client=site):
        return document(client.get(reverse("project_search"), {"q": text})).xpath("//th/a/text()")

    expected = {"ØSTGAVL": ["W10"], "attic": ["W2"], "w1": ["W1", "W10"], "spare": ["Spare"], ".*": [], "\0": []}
    expected |= {project.title: [project.title], f"ground {project.title}": ["W10"], "": []}
    assert {text: found(text) for text in expected} == expected
    assert found("W1", client_of(outsider)) == []
