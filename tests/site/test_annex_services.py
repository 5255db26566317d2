import json
import subprocess
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection
from django.http import Http404

from calcs.inputs.faults import Refused
from calcs.project import check_project
from calcs.project_file import load_project
from ec6web.annexes.access import library_of
from ec6web.annexes.models import Confirmation, OwnAnnex
from ec6web.annexes.services.annexes import create_annex, delete_annex, update_annex
from ec6web.annexes.services.confirmations import StaleParameter, confirm_values, version_of, withdraw_confirmations
from ec6web.projects import tasks
from ec6web.projects.models import Project
from ec6web.projects.services.files import export_project, import_project
from ec6web.projects.services.projects import create_project, delete_project
from ec6web.projects.services.sheets import fetch_sheet, is_current, request_sheet
from ec6web.projects.services.writing import StaleWrite
from tests import support
from tests.own_annexes import GAMMA_M, NEW_K, OWN, annex, confirmation, entry, lightweight_brick

NAME = "gamma_m_compression"
WALL = support.wall(design_loads=[support.design_case(300)])


@pytest.fixture
def project(owner):
    return imported(owner)[0]


def seen(user, code="EN"):
    return version_of(library_of(user.firm_id).annexes[code], NAME)


def confirm(user, value, code="EN"):
    confirm_values(user, code, NAME, seen(user, code), {GAMMA_M: value}, "Test document")


def imported(user, *materials, **parts):
    notices = []
    content = json.dumps(support.project(WALL, *materials, **parts)).encode()
    return import_project(user, content, notices.append), " ".join(notices)


def gamma_M(project):
    """The stored utilisation is in proportion to it, and the recommended value is 1.7."""
    return pytest.approx(1.7 * project.members.get().utilisation / support.check(WALL).utilisation)


def test_a_correction_rechecks_the_firms_projects_and_can_be_withdrawn(owner, teammate, outsider, project):
    elsewhere, _ = imported(outsider)
    confirm(owner, 5)
    assert (gamma_M(project), project.members.get().status, gamma_M(elsewhere)) == (5, "fail", 1.7)
    withdraw_confirmations(teammate, "EN", NAME, seen(owner), [GAMMA_M])
    assert gamma_M(project) == 1.7
    record = Confirmation.objects.get()
    assert (record.confirmed_by, record.withdrawn_by, record.document) == (owner, teammate, "Test document")


def test_a_change_reaches_the_projects_of_annexes_that_rest_on_it(owner):
    project, _ = imported(owner, basis=OWN, annexes=[annex(base="YY"), annex(code="YY")])
    update_annex(owner, "YY", 1, annex(entry(GAMMA_M, 3), code="YY"))
    assert gamma_M(project) == 3
    confirm(owner, 2, "YY")
    assert gamma_M(project) == 2


def test_a_change_that_would_make_a_project_invalid_is_refused(owner):
    own = annex(entry(NEW_K, 0.3))
    for title in ("First", "Second"):
        imported(owner, lightweight_brick(), basis=OWN, annexes=[own], title=title)
    with pytest.raises(Refused) as refused:
        update_annex(owner, "XX", 1, annex())
    assert all(f'Project "{title}", material M' in str(refused.value) for title in ("First", "Second"))
    assert (OwnAnnex.objects.get().data, OwnAnnex.objects.get().version) == (own, 1)


def test_a_change_that_would_spoil_another_annex_or_hide_behind_a_confirmation_is_refused(owner):
    create_annex(owner, annex(entry(GAMMA_M, 2)))
    create_annex(owner, annex(entry("psi_0[A]", 0.5), code="YY", base="XX"))
    with pytest.raises(Refused, match="annex YY, row 1: must have one pattern"):
        update_annex(owner, "XX", 1, annex(base="DK"))
    with pytest.raises(Refused, match="cannot rest on itself"):
        update_annex(owner, "XX", 1, annex(base="YY"))
    with pytest.raises(Refused, match="must stay"):
        update_annex(owner, "XX", 1, annex(code="ZZ"))
    confirm(owner, 2, "YY")
    with pytest.raises(Refused, match=r"confirmed for annex YY\. Withdraw"):
        update_annex(owner, "XX", 1, annex(entry(GAMMA_M, 3)))


def test_an_annex_in_use_is_not_deleted(owner):
    project, _ = imported(owner, basis=OWN, annexes=[annex()])
    create_annex(owner, annex(code="YY", base="XX"))
    confirm(owner, 2, "XX")
    with pytest.raises(Refused, match=r'Annex YY rests on it\.\nProject "Test" is designed to it'):
        delete_annex(owner, "XX", 1)
    delete_project(owner, project.pk, 1)
    delete_annex(owner, "YY", 1)
    delete_annex(owner, "XX", 1)
    create_annex(owner, annex())
    assert library_of(owner.firm_id).annexes["XX"].value_at(GAMMA_M).value == 1.7


def test_stale_writes_and_outsiders_are_refused(owner, teammate, outsider):
    create_annex(owner, annex())
    before = seen(owner, "XX")
    update_annex(teammate, "XX", 1, annex(entry(GAMMA_M, 2)))
    writes = {
        lambda user: update_annex(user, "XX", 1, annex()): StaleWrite,
        lambda user: delete_annex(user, "XX", 1): StaleWrite,
        lambda user: confirm_values(user, "XX", NAME, before, {GAMMA_M: 1.7}, "Test"): StaleParameter,
        lambda user: withdraw_confirmations(user, "XX", NAME, before, [GAMMA_M]): StaleParameter,
    }
    for write, stale in writes.items():
        with pytest.raises(stale):
            write(owner)
        with pytest.raises(Http404):
            write(outsider)


@pytest.mark.django_db(transaction=True)
def test_an_annex_is_not_deleted_under_a_project_that_is_being_created(owner):
    create_annex(owner, annex())
    start = Barrier(2)

    def succeeds(write):
        start.wait()
        try:
            write()
        except Refused:
            return False
        finally:
            connection.close()
        return True

    writes = [lambda: delete_annex(owner, "XX", 1), lambda: create_project(owner, {"title": "T", "basis": OWN})]
    with ThreadPoolExecutor(2) as pool:
        assert sorted(pool.map(succeeds, writes)) == [False, True]
    assert OwnAnnex.objects.count() == Project.objects.count()


def test_a_sheet_prints_the_values_of_its_day_and_no_cached_page(owner, project):
    def text(job):
        tasks.make_sheet(str(job.pk))
        job.refresh_from_db()
        return subprocess.run(["pdftotext", "-", "-"], input=fetch_sheet(owner, job.pk), capture_output=True).stdout

    first = request_sheet(owner, project.pk)
    confirm(owner, 2.345)
    assert b"2.345" not in text(first)
    assert not is_current(first, project, None)
    assert b"Corrected from 1.7 for annex EN by Owner" in text(request_sheet(owner, project.pk))


def test_an_export_gives_the_sites_results_and_comes_back_unchanged(owner):
    project, _ = imported(owner, basis=OWN, annexes=[annex(entry("k_e", 700))])
    create_annex(owner, annex(code="YY"))
    confirm(owner, 2.2, "XX")
    confirm(owner, 2.6, "YY")
    content = export_project(owner, project.pk)
    assert b"YY" not in content
    assert check_project(load_project(content))[0].utilisation == project.members.get().utilisation
    assert export_project(owner, import_project(owner, content).pk) == content
    assert OwnAnnex.objects.count() == 2


def test_an_imported_annex_never_replaces_the_firms(owner):
    ours, _ = imported(owner, basis=OWN, annexes=[annex(entry(GAMMA_M, 2))])
    other = {"basis": OWN | {"annex": "YY"}, "annexes": [annex(entry(GAMMA_M, 3)), annex(code="YY", base="XX")]}
    theirs, notices = imported(owner, **other)
    assert "The file's was added as XX-2" in notices
    assert (gamma_M(ours), gamma_M(theirs), OwnAnnex.objects.get(code="YY").data["base"]) == (2, 3, "XX-2")
    assert "already has the file's annex XX, as XX-2" in imported(owner, **other)[1]
    assert OwnAnnex.objects.count() == 3


def test_another_firms_correction_stays_with_the_project_and_is_not_confirmed(owner, project):
    theirs, notices = imported(owner, confirmations=[confirmation(GAMMA_M, 2.5), confirmation("xi", 0.85)])
    assert f"{GAMMA_M} is 2.5 in the file and 1.7 in your EN" in notices and "not taken over" in notices
    assert (gamma_M(theirs), gamma_M(project), Confirmation.objects.count()) == (2.5, 1.7, 0)
    taken = library_of(owner.firm_id).annexes[theirs.basis["annex"]]
    assert (taken.value_at(GAMMA_M).standing, taken.value_at("xi").standing) == ("unconfirmed", "secondary")


def test_an_import_says_when_the_firms_own_correction_applies(owner):
    confirm(owner, 2)
    project, notices = imported(owner)
    assert gamma_M(project) == 2 and "is 1.7 in the file and 2 in your EN" in notices
