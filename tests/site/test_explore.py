import pytest
from django.urls import reverse

from calcs.inputs.faults import Refused
from ec6web.annexes.services.annexes import create_annex
from ec6web.explore import services, tasks
from ec6web.explore.kinds import KINDS
from ec6web.explore.models import Study
from ec6web.projects.services.materials import create_material, update_material
from ec6web.projects.services.members import update_member
from tests import support
from tests.site import linked
from tests.site.pages import document, entries, words


def ask(site, member, kind, changes=None, run=True):
    url = reverse(f"explore_{kind}", args=[member.pk])
    response = site.post(url, entries(document(site.get(url)).xpath("//main//form")[0]) | (changes or {}))
    if response.status_code != 302 or not run:
        return response
    tasks.STUDIES.run(member.studies.get(kind=kind).pk)
    return site.get(url)


def ticked(site, member, label):
    page = document(site.get(reverse("explore_lightest", args=[member.pk])))
    return page.xpath(f"//label[normalize-space()='{label}']/input/@value")


@pytest.fixture
def study(site, member):
    allowed = {"size-0-0": "100, 140; 190", "units": ticked(site, member, "Generic dense block 17.5")}
    ask(site, member, "lightest", allowed)
    return member.studies.get()


@pytest.mark.parametrize("kind", KINDS)
def test_each_study_is_answered_until_the_member_changes(owner, site, member, kind):
    assert "Pass" in words(ask(site, member, kind), "//*[@id='answer']")
    update_member(owner, member.pk, member.version, support.wall(t=90))
    answer = words(site.get(reverse(f"explore_{kind}", args=[member.pk])), "//*[@id='answer']")
    assert "has changed" in answer
    assert "Pass" not in answer


def test_a_building_is_offered_only_the_studies_that_suit_it(owner, site):
    project = linked.imported(owner, linked.WHOLE)
    page = site.get(reverse("explore_lightest", args=[project.members.get(data__type="building").pk]), follow=True)
    assert document(page).xpath("//nav[@aria-label='Studies']/a/text()") == ["Chart", "Under each annex"]


def test_applying_an_offer_adds_its_material(owner, member, study):
    applied = services.apply_offer(owner, member.pk, str(study.pk), "0")
    [leaf] = applied.data["leaves"]
    assert (leaf, applied.status) == ({"material": "Generic dense block 17.5, 100 wide", "thickness_mm": 100}, "pass")
    assert member.project.materials.get(name=leaf["material"]).data["unit_width_mm"] == 100


@pytest.mark.parametrize("change", ["member", "material", "name", "search"])
def test_a_stale_offer_changes_nothing(owner, site, project, member, material, study, change):
    if change == "member":
        update_member(owner, member.pk, member.version, support.wall(h=2600))
    elif change == "material":
        update_material(owner, material.pk, material.version, support.material(fb_mpa=16))
    elif change == "name":
        create_material(owner, project.pk, support.material(name="Generic dense block 17.5, 100 wide"))
    else:
        ask(site, member, "lightest", {"size-0-0": "190"})
    count = project.materials.count()
    with pytest.raises(Refused, match="nothing was applied"):
        services.apply_offer(owner, member.pk, str(study.pk), "0")
    member.refresh_from_db()
    assert (member.data["leaves"][0]["thickness_mm"], project.materials.count()) == (200, count)


@pytest.mark.parametrize(
    ("kind", "typed", "said"),
    [
        ("lightest", {"size-0-0": "100,140"}, "is ambiguous"),
        ("lightest", {"size-0-0": "100 nan"}, "nan is not a number from 40 to 3000 mm"),
        ("lightest", {"size-0-0": ""}, "Enter at least one size"),
        ("lightest", {"units": []}, "Tick at least one"),
        ("chart", {"low": "300", "high": "100"}, "Must be more than 300"),
    ],
)
def test_a_bad_question_is_refused_with_its_cause(site, member, kind, typed, said):
    response = ask(site, member, kind, typed)
    assert (response.status_code, said in words(response), Study.objects.count()) == (422, True, 0)


def test_a_study_out_of_time_says_so(site, member, monkeypatch):
    monkeypatch.setattr(tasks, "MOST_SECONDS", 0)
    for kind in KINDS:
        assert "Cut short after 0 checks" in words(ask(site, member, kind))


def test_a_stopped_study_is_not_run(site, member):
    url = ask(site, member, "load", run=False).url
    site.post(url, {"stop": "true"})
    tasks.STUDIES.run(member.studies.get().pk)
    assert "You stopped it" in words(site.get(url))


def test_the_firms_own_annex_is_compared_too(owner, site, member):
    create_annex(owner, {"code": "XX", "title": "Ours", "base": "DK", "values": []})
    assert "Ours" in words(ask(site, member, "annexes"), "//thead")
