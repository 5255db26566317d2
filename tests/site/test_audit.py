import json
import re

import pytest
from django.db import DatabaseError, connection, transaction
from django.urls import reverse

from calcs.inputs.faults import Refused
from ec6web.annexes.access import library_of
from ec6web.annexes.models import OwnAnnex
from ec6web.annexes.services.confirmations import confirm_values, version_of
from ec6web.audit.chain import verify_chain
from ec6web.audit.models import AppendOnly, Entry
from ec6web.audit.services import record
from ec6web.audit.words import SENTENCES
from ec6web.projects.services.files import import_project
from ec6web.projects.services.materials import update_material
from ec6web.projects.services.members import update_member
from ec6web.projects.services.projects import delete_project, update_project
from tests import support
from tests.site.authors import authors_of
from tests.site.pages import words


def test_the_trail_tells_a_projects_story_and_outlives_it(site, owner, engineer, project, material):
    update_material(engineer, material.pk, 1, material.data | {"name": "Brick"})
    page = words(site.get(reverse("project_audit", args=[project.pk])))
    assert "The chain is intact up to entry 4" in page
    assert "Engineer changed material Brick Name: M → Brick" in page
    assert "set up the firm" not in page
    assert "material Brick" not in words(site.get(reverse("firm_audit")))
    delete_project(owner, project.pk, 1)
    page = words(site.get(reverse("firm_audit")))
    assert "Owner deleted the project" in page and "Engineer changed material Brick" in page


def test_a_confirmation_shows_in_the_projects_that_it_bears_on(site, owner, project):
    annex = library_of(owner.firm_id).annexes[project.basis["annex"]]
    value = annex.parameters["gamma_m_compression"].values[0]
    confirm_values(
        owner,
        annex.code,
        "gamma_m_compression",
        version_of(annex, "gamma_m_compression"),
        {value.key: value.value},
        "A table",
    )
    assert f"Owner confirmed values of annex {annex.code}" in words(site.get(f"{project.get_absolute_url()}audit/"))
    assert "Document: A table" in words(site.get(reverse("firm_audit")))


def test_a_refused_write_leaves_no_entry(owner, member):
    before = verify_chain(owner.firm_id)
    with pytest.raises(Refused):
        update_member(owner, member.pk, 1, member.data | {"ref": ""})
    assert verify_chain(owner.firm_id) == before


def test_authors_are_those_who_changed_what_a_member_rests_on(owner, hire, project, member, material):
    idle, titler, spare, mason, basis, editor = (hire(f"P{number}", "engineer") for number in range(6))
    update_member(idle, member.pk, 1, member.data)
    update_project(titler, project.pk, 1, {"title": "Retitled", "basis": project.basis})
    unused = project.materials.get(name="Spare")
    update_material(spare, unused.pk, 1, unused.data | {"name": "Unused"})
    assert authors_of(project, member) == {owner.pk}
    update_member(editor, member.pk, 2, member.data | {"title": "Gable"})
    update_material(mason, material.pk, 1, material.data | {"fb_mpa": 17})
    update_project(basis, project.pk, 2, {"title": "Retitled", "basis": project.basis | {"consequence_class": "CC3"}})
    assert authors_of(project, member) == {owner.pk, mason.pk, basis.pk, editor.pk}


def test_an_engineer_cannot_bring_in_an_annex_by_import(engineer, approver):
    data = support.project(support.wall(), support.material())
    data["annexes"] = [{"code": "XX", "title": "Ours", "base": data["basis"]["annex"], "values": []}]
    data["basis"] = data["basis"] | {"annex": "XX"}
    with pytest.raises(Refused, match="Ask an approver"):
        import_project(engineer, json.dumps(data).encode())
    assert not OwnAnnex.objects.exists()
    import_project(approver, json.dumps(data).encode())
    assert import_project(engineer, json.dumps(data).encode()).basis["annex"] == "XX"


def test_the_model_refuses_any_change(owner):
    entry = Entry.objects.get()
    for change in (entry.save, entry.delete, Entry.objects.all().delete, lambda: Entry.objects.update(action="")):
        with pytest.raises(AppendOnly):
            change()


def test_the_database_refuses_any_change(owner):
    wholesale = {"sqlite": "REPLACE INTO audit_entry SELECT * FROM audit_entry", "postgresql": "TRUNCATE audit_entry"}
    connection.check_constraints()
    for sql in ("UPDATE audit_entry SET action = ''", "DELETE FROM audit_entry", wholesale[connection.vendor]):
        with pytest.raises(DatabaseError, match="append-only"), transaction.atomic(), connection.cursor() as cursor:
            cursor.execute(sql)


def tamper(sql):
    """As the owner of the database could. The test's rollback brings the triggers back."""
    drops = {"sqlite": ["audit_no_update", "audit_no_delete"], "postgresql": ["audit_no_change ON audit_entry"]}
    with connection.cursor() as cursor:
        for trigger in drops[connection.vendor]:
            cursor.execute(f"DROP TRIGGER {trigger}")
        cursor.execute(sql)


@pytest.mark.parametrize(
    ("sql", "fault"),
    [
        ("UPDATE audit_entry SET actor_name = 'Other' WHERE number = 2", "Entry 2 has been altered."),
        ("UPDATE audit_entry SET actor_id = 0 WHERE number = 2", "Entry 2 has been altered."),
        ("UPDATE audit_entry SET at = '2001-01-01 00:00:00' WHERE number = 1", "Entry 1 has been altered."),
        ("UPDATE audit_entry SET details_json = '[' WHERE number = 3", "Entry 3 has been altered."),
        ("UPDATE audit_entry SET project_id = NULL WHERE number = 3", "Entry 3 has been altered."),
        ("DELETE FROM audit_entry WHERE number = 2", "Entry 2 is missing."),
        ("DELETE FROM audit_entry WHERE number = 3", "Entry 3 is missing."),
        ("DELETE FROM audit_head", "Entry 1 lies beyond"),
    ],
)
def test_tampering_shows_on_the_page(site, project, sql, fault):
    tamper(sql)
    page = words(site.get(reverse("project_audit", args=[project.pk])))
    assert "The chain is broken" in page and fault in page and "intact" not in page


@pytest.mark.parametrize(("number", "fault"), [(2, "Entry 3 does not follow"), (3, "Entry 3 has been altered")])
def test_an_entry_that_is_hashed_again_still_shows(owner, project, number, fault):
    entry = Entry.objects.get(number=number)
    entry.action = "other"
    tamper(f"UPDATE audit_entry SET action = 'other', digest = '{entry.computed_digest()}' WHERE number = {number}")
    assert fault in verify_chain(owner.firm_id).fault


def test_each_firm_has_its_own_chain_and_sees_no_other(site, outsider):
    assert record(outsider, "person.renamed", firm_id=outsider.firm_id, before="Secret").number == 1
    assert "Secret" not in words(site.get(reverse("firm_audit")))


def test_every_action_has_its_sentence():
    nouns = "|".join({action.partition(".")[0] for action in SENTENCES})
    source = "".join(x.read_text() for x in (support.ROOT / "ec6web").rglob("*.py") if "migrations" not in x.parts)
    recorded = re.findall(r'\b(?:record\w*|log)\(\s*[\w.]+, "(\w+\.\w+)"', source)
    assert len(recorded) > 30
    assert {*recorded, *re.findall(rf'"((?:{nouns})\.\w+ed)"', source)} <= SENTENCES.keys()
