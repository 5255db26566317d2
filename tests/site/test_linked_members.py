"""Members that take load from one another, through every kind of write."""

import json

import pytest

from calcs.inputs.faults import Refused
from calcs.project import check_project, read_project
from calcs.takedown.loading import fingerprint
from ec6web.cli import main
from ec6web.explore.services import apply_offer, is_current
from ec6web.projects import verdicts
from ec6web.projects.design import Design, project_data
from ec6web.projects.history import history_of
from ec6web.projects.models import Member, Project
from ec6web.projects.search import search
from ec6web.projects.services import copying, materials, members, projects, restoring, several
from ec6web.projects.services.files import export_project
from ec6web.projects.services.sheets import request_sheet
from ec6web.projects.services.structure import update_structure
from ec6web.projects.services.writing import StaleWrite
from ec6web.projects.sheet_jobs import SHEETS
from ec6web.schedules.services import import_schedule, propose
from reports.schedules.delimited import write_csv
from tests import support
from tests.review.acts import edit, fresh, refused
from tests.schedules.schedules import table_of
from tests.site import linked
from tests.site.linked import STRUCTURE, WALLS, WHOLE, build_ups, change_structure, sources
from tests.site.test_explore import ask

CRUSHING = {"loads": [support.load("permanent", 900)]}


@pytest.fixture
def project(owner):
    return linked.imported(owner, WALLS)


@pytest.fixture
def checked(monkeypatch):
    """The references of the members that get a new verdict."""
    refs, set_verdict = [], verdicts.set_verdict
    monkeypatch.setattr(verdicts, "set_verdict", lambda x, design: refs.append(x.ref) or set_verdict(x, design))
    return refs


def pks(project, *refs):
    return [project.members.get(ref=ref).pk for ref in refs]


def delete(user, project, *refs):
    versions = dict(project.members.filter(ref__in=refs).values_list("pk", "version"))
    return several.delete_members(user, project.pk, versions)


def edit_together(user, project, *refs, **changes):
    chosen = pks(project, *refs)
    preview = several.preview_edit(fresh(project), several.chosen_members(project, chosen), lambda x: x | changes)
    several.update_members(user, project.pk, chosen, lambda x: x | changes, preview.token)
    return preview


def import_rows(user, project, *datas):
    content = write_csv(table_of(datas))
    proposal = propose(user, project.pk, content)
    import_schedule(user, project.pk, content, proposal.token, replace=True)
    return proposal


def restore_first_version(user, project, ref):
    member = project.members.get(ref=ref)
    return restoring.restore_version(user, member.pk, member.version, history_of(member)[-1].snapshot.pk)


def assert_in_step(user, project, after):
    file = read_project(json.loads(export_project(user, project.pk)))
    expected = [
        (member.ref, result.status.value, pytest.approx(result.utilisation), fingerprint(member, file.context))
        for member, result in zip(file.members, check_project(file), strict=True)
    ]
    assert list(project.members.values_list("ref", "status", "utilisation", "fingerprint")) == expected, after


def test_after_each_kind_of_write_every_verdict_is_that_of_a_fresh_check(owner):
    project, undo = linked.imported(owner, WHOLE), []
    brick, basis = project.materials.get(name="M"), {"annex": "EN", "execution_class": 4}
    above = linked.wall(1, "V")
    writes = {
        "import": lambda: None,
        "edit": lambda: edit(owner, project, "N1", length_mm=3000),
        "rename": lambda: edit(owner, project, "N0", ref="North"),
        "restore a version": lambda: restore_first_version(owner, project, "N1"),
        "edit together": lambda: edit_together(owner, project, "S0", "S1", thickness_mm=300),
        "structure": lambda: change_structure(owner, project, wind=STRUCTURE["wind"] | {"basic_velocity_m_s": 40}),
        "material": lambda: materials.update_material(owner, brick.pk, 1, brick.data | {"unit_weight_kn_m3": 12}),
        "basis": lambda: projects.update_project(
            owner, project.pk, fresh(project).version, {"title": "T", "basis": basis}
        ),
        "delete": lambda: undo.append(delete(owner, project, "B")),
        "undelete": lambda: restoring.undelete(owner, undo[0]),
        "create": lambda: members.create_members(owner, project, [linked.wall(0, "V"), above]),
        "schedule": lambda: import_rows(owner, project, above | CRUSHING),
        "duplicate": lambda: copying.duplicate_members(owner, project.pk, pks(project, "W0")),
        "move": lambda: several.move_member(owner, project.pk, *pks(project, "W0", "B")),
    }
    for name, write in writes.items():
        write()
        assert_in_step(owner, project, name)
    stored = ("ref", "status", "utilisation", "fingerprint")
    copy = copying.copy_project(owner, project.pk)
    assert list(copy.members.values_list(*stored)) == list(project.members.values_list(*stored))
    assert project.members.get(ref="V0").status == "fail"


def test_one_edit_rechecks_only_what_lies_below_it(owner, checked):
    project = linked.imported(owner, [*WALLS, linked.wall(0, "V"), linked.wall(1, "V")])
    for write, expected in [
        (lambda: edit(owner, project, "W1", height_mm=2500, **CRUSHING), ["W1", "W0"]),
        (lambda: edit(owner, project, "W0", height_mm=2500), ["W0"]),
        (lambda: edit(owner, project, "W1", title="Gable"), ["W1"]),
        (lambda: edit(owner, project, "F", height_mm=2500), ["F"]),
        (lambda: change_structure(owner, project, build_ups=build_ups({"imposed_kn_m2": 3})), ["W0", "V0"]),
        (lambda: change_structure(owner, project, plan=None), []),
    ]:
        checked.clear()
        write()
        assert checked == expected


def test_shear_walls_are_checked_again_when_the_wind_or_the_building_comes_or_goes(owner):
    def verdicts():
        return set(project.members.filter(ref__in=["N0", "N1"]).values_list("status", flat=True))

    project = linked.imported(owner, WHOLE)
    assert verdicts() == {"pass"}
    deleted = delete(owner, project, "B")
    assert verdicts() == {"incomplete"}
    change_structure(owner, project, wind=None)
    assert verdicts() == {"pass"}
    change_structure(owner, project, wind=STRUCTURE["wind"])
    assert verdicts() == {"incomplete"}
    restoring.undelete(owner, deleted)
    assert verdicts() == {"pass"}


def test_a_verdict_that_turns_below_is_told_and_recorded(owner, project):
    top, heard = project.members.get(ref="W1"), []
    members.update_member(owner, top.pk, 1, top.data | CRUSHING, tell=heard.append)
    assert [recheck.in_words for recheck in heard] == [["W0: pass → fail"]]
    latest = history_of(project.members.get(ref="W0"))[0].snapshot
    assert (latest.note, latest.status) == ("Checked again after a change to member W1", "fail")


@pytest.mark.parametrize(
    ("write", "said"),
    [
        (lambda user, project: delete(user, project, "W1"), '"W1" is linked to by W0'),
        (lambda user, project: edit(user, project, "W1", storey=None), r'member W0.*no member "W1" with a storey'),
        (lambda user, project: edit(user, project, "W1", from_above=[{"member": "W0"}]), "circular: W. loads W. loads"),
        (lambda user, project: members.create_member(user, project.pk, linked.wall(0, ref="X")), "add up to 2"),
        (lambda user, project: edit_together(user, project, "W1", load_path="elsewhere"), "member W0.*load_path"),
        (lambda user, project: import_rows(user, project, linked.wall(0, "V")), r'(?i)row 2.*no member "V1"'),
        (lambda user, project: change_structure(user, project, storeys=STRUCTURE["storeys"][::-1]), "lower storey"),
        (lambda user, project: change_structure(user, project, build_ups=build_ups()[1:]), '"Floor" is used by W0'),
        (lambda user, project: change_structure(user, project, storeys="two"), "storeys: must be"),
    ],
)
def test_a_write_that_would_break_a_link_is_refused_by_name(owner, project, write, said):
    before = project_data(project)
    with refused(said):
        write(owner, project)
    assert project_data(fresh(project)) == before


def test_a_fault_in_the_members_own_link_has_the_path_of_its_field(owner, project):
    with pytest.raises(Refused) as caught:
        edit(owner, project, "W0", from_above=[{"member": "W7"}])
    assert [(found.path, found.owner) for found in caught.value.faults] == [(("from_above", 0, "member"), "")]


def test_a_stale_structure_is_not_saved(owner, project):
    change_structure(owner, project, plan=None)
    with pytest.raises(StaleWrite):
        update_structure(owner, project.pk, project.version, STRUCTURE)


def test_new_names_are_carried_into_members_and_into_what_comes_back(owner, project):
    utilisation, batch = project.members.get(ref="W0").utilisation, delete(owner, project, "W0")
    storeys = [row | {"name": f"Level {n}"} for n, row in enumerate(STRUCTURE["storeys"])]
    change_structure(owner, project, storeys=storeys, build_ups=build_ups({"name": "Slab"}, {"name": "Deck"}))
    assert project.members.get(ref="W1").data["top_floors"][0]["build_up"] == "Deck"
    edit(owner, project, "W1", ref="Top")
    members.create_member(owner, project.pk, support.wall(ref="W1"))
    restoring.undelete(owner, batch)
    assert (sources(project, "W0"), project.members.get(ref="W0").utilisation) == (["Top"], pytest.approx(utilisation))
    edit(owner, project, "Top", ref="Gable")
    assert sources(project, "W0") == ["Gable"]


def test_an_earlier_version_links_to_the_member_that_it_had(owner, project):
    edit(owner, project, "W1", ref="Top")
    members.create_member(owner, project.pk, linked.wall(1))
    restore_first_version(owner, project, "W0")
    assert sources(project, "W0") == ["Top"]


def test_a_stack_comes_back_linked_under_new_names_once_its_storey_is_there(owner, project):
    batch = delete(owner, project, "W0", "W1")
    members.create_member(owner, project.pk, support.wall(ref="W1"))
    change_structure(owner, project, storeys=STRUCTURE["storeys"][:1])
    with refused('"W1" needs the storey "First"'):
        restoring.undelete(owner, batch)
    change_structure(owner, project, storeys=STRUCTURE["storeys"])
    restoring.undelete(owner, batch)
    assert sources(project, "W0") == ["W1 (restored)"]


def test_copies_keep_the_links_among_them_and_lose_those_that_take_a_load_twice(owner, project):
    heard = []
    lower, upper = copying.duplicate_members(owner, project.pk, pks(project, "W0", "W1"), heard.append)
    assert (sources(project, lower.ref), heard) == ([upper.ref], [])
    assert lower.utilisation == pytest.approx(project.members.get(ref="W0").utilisation)
    [alone] = copying.duplicate_members(owner, project.pk, pks(project, "W0"), heard.append)
    assert sources(project, alone.ref) == []
    assert heard[0].notices[0].startswith(f"{alone.ref} does not carry W1")


def test_a_schedule_may_move_a_load_to_a_new_member_in_one_go(owner, project):
    proposal = import_rows(
        owner, project, linked.wall(0, ref="X"), linked.wall(0, from_above=None), WALLS[1] | CRUSHING
    )
    assert [member.status for member in proposal.checked()] == ["fail", "pass", "fail"]
    assert dict(project.members.values_list("ref", "status")) == {"X": "fail", "W0": "pass", "W1": "fail", "F": "pass"}


def test_the_command_refuses_a_row_with_a_broken_link(tmp_path, capsys):
    (into := tmp_path / "project.json").write_text(json.dumps(linked.file_of(WALLS)))
    (rows := tmp_path / "rows.csv").write_bytes(write_csv(table_of([linked.wall(0, "V")])))
    assert main(["import", str(rows), "--into", str(into)]) != 0
    assert 'no member "V1"' in capsys.readouterr().err
    rows.write_bytes(write_csv(table_of([linked.wall(0, "V"), linked.wall(1, "V")])))
    assert main(["import", str(rows), "--into", str(into)]) == 0
    assert len(read_project(json.loads(capsys.readouterr().out)).members) == 5


@pytest.mark.parametrize("spoilt", ["member", "structure"])
def test_inputs_that_a_newer_engine_refuses_leave_no_linked_pass_and_can_be_mended(owner, project, spoilt):
    if spoilt == "member":
        project.members.filter(ref="W1").update(data=WALLS[1] | {"colour": "red"})
    else:
        Project.objects.update(structure=STRUCTURE | {"colour": "red"})
    Member.objects.update(checked_with="older")
    projects.refresh_verdicts(owner, project)
    assert [member.status for member in project.members.all()] == ["incomplete", "incomplete", "pass"]
    if spoilt == "member":
        members.update_member(owner, *pks(project, "W1"), 1, WALLS[1])
    else:
        update_structure(owner, project.pk, project.version, STRUCTURE)
    assert {member.status for member in project.members.all()} == {"pass"}


def test_search_finds_a_member_by_its_storey(owner, project):
    assert [member.ref for member in search(owner, "first")["members"].rows] == ["W1"]


def test_a_draft_takes_over_the_links_of_the_saved_member(project):
    draft = WALLS[1] | {"ref": "Top"} | CRUSHING
    design = Design.of(project).replacing("W1", draft)
    assert design.check(design.network.members["W0"]).status == "fail"
    assert design.links(design.member(draft)) == []
    assert "add up to 2" in str(design.links(design.member(linked.wall(0, ref="X", from_above=[{"member": "Top"}])))[0])


def test_a_member_with_no_links_does_not_fetch_the_others(project, django_assert_num_queries):
    design = Design.of(project)
    with django_assert_num_queries(0):
        assert design.check(design.member(WALLS[2])).status == "pass"


def test_the_sheet_of_one_member_has_the_load_from_above_and_no_other_member(owner, project, monkeypatch):
    printed = []
    monkeypatch.setattr("ec6web.projects.sheet_printing.project_pdf", lambda file, *_, **__: printed.append(file))
    monkeypatch.setattr("ec6web.projects.sheet_printing.seal", lambda *_: b"%PDF")
    edit(owner, project, "W1", **CRUSHING)
    SHEETS.run(request_sheet(owner, project.pk, *pks(project, "W0")).pk)
    assert [(result.ref, result.status) for result in check_project(printed[0])] == [("W0", "fail")]


def test_a_study_has_the_load_from_above_and_lapses_when_that_changes(owner, site, project):
    edit(owner, project, "W1", loads=[support.load("permanent", 500)])
    member = project.members.get(ref="W0")
    ask(site, member, "lightest", {"size-0-0": "200, 365"})
    study = member.studies.get()
    assert is_current(study, member)
    assert {offer["member"]["leaves"][0]["thickness_mm"] for offer in study.answer["offers"]} == {365}
    edit(owner, project, "W1", **CRUSHING)
    with refused("nothing was applied"):
        apply_offer(owner, member.pk, str(study.pk), "0")
