"""What the server tells the live editor."""

import pytest
from django.urls import reverse
from lxml import html

from calcs.annexes.own import OwnAnnex
from calcs.inputs.basis import Basis
from calcs.inputs.fields import describe
from calcs.inputs.material import Material
from calcs.members import member_types
from calcs.project import Heading
from ec6web.projects.models import Member
from ec6web.projects.services.members import update_member
from tests import support
from tests.site import linked
from tests.site.pages import document, form_entries, words

JSON = {"Accept": "application/json"}
DEAD_LOAD = {"design_loads": None, "loads": [support.load("permanent", 50)]}


@pytest.fixture
def ask(site, owner, member):
    """Saves `wall`, opens it, types `typed`, and gives the answer."""

    def answer(wall=None, typed=None, question="member_preview"):
        if wall:
            member.version = update_member(owner, member.pk, member.version, wall).version
        sent = form_entries(site.get(member.get_absolute_url())) | (typed or {})
        return site.post(reverse(question, args=[member.project_id, "wall"]), sent).json()

    return answer


def text(markup):
    return " ".join(html.fromstring(markup).text_content().split())


def without_help(model, path):
    for name, spec in describe(model).items():
        yield from [] if spec.help else [f"{path}.{name}"]
        yield from without_help(spec.model, f"{path}.{name}") if spec.model else []


def test_every_field_of_every_model_has_help():
    models = [Heading, Basis, Material, OwnAnnex, *(kind.inputs for kind in member_types().values())]
    assert [path for model in models for path in without_help(model, model.__name__)] == []


def test_a_preview_checks_what_is_typed_and_saves_nothing(ask, member):
    parts = ask(typed={"height_mm": "8000"})["parts"]
    # 5.5.1.4: 0.75 × 8000 / 200 = 30, against 27.
    assert "Demand SR = 30 Allowed SRmax = 27" in text(parts["failures"].replace("<dd>", " <dd>"))
    assert text(parts["headline"]).startswith("Wall W1Fail")
    assert Member.objects.values("data", "version").get() == {"data": member.data, "version": 1}


def test_faults_come_by_path_and_with_no_result(ask):
    answer = ask(typed={"height_mm": "2,7", "leaves.0.thickness_mm": "", "_saved_ref": "another"})
    blank = {fault["path"]: fault["is_blank"] for fault in answer["faults"]}
    assert blank == {"ref": False, "height_mm": False, "leaves.0.thickness_mm": True}
    assert (answer["checked"], list(answer["parts"])) == (False, ["obstacles", "links"])


def test_a_failure_names_its_combination_and_the_limits_behind_it(ask):
    wall = support.wall(design_loads=None, loads=[support.load("permanent", 1000)])
    failures = text(ask(wall, {"height_mm": "2700"})["parts"]["failures"])
    assert "NEd = 1350 kN/m" in failures and "1.35 G" in failures
    # 0.75 × 2700 / 450 = 4.5 mm is under 0.05 t = 10 mm.
    assert "ei = 0.05 t" in failures


def test_the_greatest_under_load_is_marked_where_slenderness_governs(ask):
    checks = html.fromstring(ask(support.wall(h=5000, design_loads=[support.design_case(n=10)]))["parts"]["checks"])
    tags = {tag.text: tag.getprevious().text for tag in checks.find_class("tag")}
    assert tags == {"Governs": "Slenderness", "Greatest under load": "Vertical load at mid-height"}


def test_advice_comes_from_real_checks(ask):
    advice = ask(typed={"height_mm": "7500"}, question="member_advice")["advice"]["slenderness"]
    rows = [
        (row.find(".//a").get("href"), text(html.tostring(row))) for row in html.fromstring(advice).find(".//tbody")
    ]
    # 0.75 × 6750 / 200 / 27 and 0.75 × 7500 / 220 / 27. No load and no length changes the slenderness.
    assert rows == [
        ("#field-height_mm", "Clear height 7500 → 6750 mm 0.938would pass"),
        ("#field-leaves.0.thickness_mm", "Leaves, row 1: Thickness 200 → 220 mm 0.947would pass"),
    ]


def test_advice_says_when_it_ran_out_of_time(ask, monkeypatch):
    monkeypatch.setattr("ec6web.editor.nudges.PATIENCE_SECONDS", -1)
    assert (
        "not time to try every" in ask(typed={"height_mm": "7500"}, question="member_advice")["advice"]["slenderness"]
    )


def test_the_fields_of_a_second_leaf_wait_for_it(ask):
    with_one = set(ask(support.wall(**DEAD_LOAD))["idle"])
    # As soon as its row is added, while it is still empty.
    with_two = set(ask(typed={"leaves": ["0", "1"]})["idle"])
    assert with_one - with_two == {"construction", "ties", "load_sharing", "loads.0.leaf"}
    assert "stress_block" in with_two


def test_a_field_that_holds_a_value_is_refused_and_not_hidden(ask):
    answer = ask(support.wall(**DEAD_LOAD), {"loads.0.leaf": "2"})
    assert [fault["path"] for fault in answer["faults"]] == ["loads.0.leaf"]
    assert "loads.0.leaf" not in answer["idle"]


@pytest.mark.parametrize("typed", ["", "\x00", "1e999", "-1"])
def test_no_text_gives_a_server_error(site, member, typed):
    sent = dict.fromkeys(form_entries(site.get(member.get_absolute_url())), typed)
    for question in ("member_preview", "member_advice"):
        answer = site.post(reverse(question, args=[member.project_id, "wall"]), sent)
        assert answer.status_code == 200 and not answer.json().get("checked")


@pytest.mark.parametrize("kind", member_types())
def test_a_new_member_opens_with_rows_and_no_faults(site, project, kind):
    page = site.get(reverse("member_create", args=[project.pk, kind]))
    sent = form_entries(page)
    if "loads" in member_types()[kind].inputs.model_fields:
        assert (sent["loads.0.action"], sent["loads.1.action"]) == (["permanent"], ["imposed"])
    assert sent["ref"] not in ([""], ["W1"])
    assert words(page, "//*[@class='fault']") == ""
    assert ("Floors" if kind == "building" else "Material") in words(page, "//*[@class='to-enter']")


def test_a_save_in_place_gives_the_next_version_and_refuses_a_stale_one(site, member):
    url, sent = reverse("member_edit", args=[member.pk]), form_entries(site.get(member.get_absolute_url()))
    assert site.post(url, sent | {"height_mm": "2800"}, headers=JSON).json()["version"] == 2
    assert site.post(url, sent | {"height_mm": "2900"}, headers=JSON).status_code == 409
    assert Member.objects.get().data["height_mm"] == 2800


def test_a_viewer_sees_the_result_and_cannot_type(client_of, viewer, member):
    page = client_of(viewer).get(member.get_absolute_url())
    assert "height_mm" not in form_entries(page) and document(page).xpath("//input[@name='height_mm'][@value='2700']")
    assert words(page, "//*[@class='headline']") == "Wall W1Pass"
    assert not document(page).xpath("//button[@form='inputs']")


def test_reasons_name_fields_by_their_labels(ask):
    parts = ask(support.wall(wind={"along": "x"}, **DEAD_LOAD))["parts"]
    assert 'under "Storeys and loads"' in text(parts["checks"])
    assert "(structure)" not in parts["checks"] + parts["sheet"]
    parts = ask(support.wall())["parts"]
    for part in (text(parts["checks"]), text(parts["sheet"])):
        assert 'needs "Overlap of the units"' in part and "overlap_mm" not in part


def test_a_fault_agrees_with_a_plural_label(site, project):
    page = site.post(reverse("member_preview", args=[project.pk, "shear_wall"]), {"ref": "S"}).json()
    said = [text(fault["html"]) for fault in page["faults"]]
    for start in ("Characteristic loads are required", "Floors are required", "Thickness is required"):
        assert any(line.startswith(start) for line in said), said


def test_advice_on_bracing_speaks_of_the_plan(site, owner):
    project = linked.imported(owner, [linked.BUILDING | {"walls": linked.BUILDING["walls"][:2]}, *linked.WHOLE[1:]])
    sent = form_entries(site.get(project.members.get(ref="B").get_absolute_url()))
    advice = site.post(reverse("member_advice", args=[project.pk, "building"]), sent).json()["advice"]["bracing"]
    assert "Add a shear wall" in advice and "material" not in advice
