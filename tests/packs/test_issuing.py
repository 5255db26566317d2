"""A pack's life, with the task called in this process. test_workers.py runs it in real workers."""

import hashlib
from datetime import timedelta
from io import BytesIO

import pikepdf
import pytest
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import DatabaseError, transaction
from django.db.models import ProtectedError
from django.http import Http404
from django.urls import reverse
from django.utils import timezone
from PIL import Image

from calcs.inputs.faults import Refused
from ec6web.accounts.models import Firm
from ec6web.accounts.roles import NotAllowed
from ec6web.audit.models import Entry
from ec6web.installation import known_certificates
from ec6web.packs import printing, services, tasks
from ec6web.packs.details import details_of
from ec6web.packs.models import Pack
from ec6web.projects.models import Project
from ec6web.projects.services.files import export_project
from ec6web.projects.services.sheets import fetch_sheet, request_sheet
from ec6web.projects.tasks import make_sheet
from reports.sealing import Sealer, verify
from tests.packs.reviewing import approved, pdf_of, run, submitted, walls
from tests.reports.reading import page_texts
from tests.reports.sealing_parts import pyhanko_statuses, stamping, timestamp_authority, timestamp_server
from tests.review import acts
from tests.site.pages import document, words


def panel(client, revision):
    return client.get(reverse("revision_packs", args=[revision.pk]), headers={"HX-Request": "true"})


def stored_files(pack):
    return [name for name in default_storage.listdir("packs")[1] if name.startswith(str(pack.pk))]


def test_an_approval_issues_one_pack_under_the_firms_seal_however_often_it_is_asked_for(owner, site, pack):
    assert services.request_pack(owner, pack.revision_id) == pack
    pdf = pdf_of(pack)
    assert pdf_of(services.request_pack(owner, pack.revision_id)) == pdf
    assert (Pack.objects.count(), len(stored_files(pack)), pack.sha256) == (1, 1, hashlib.sha256(pdf).hexdigest())
    assert Entry.objects.filter(action="pack.issued").count() == 1
    [status] = pyhanko_statuses(pdf, owner.firm.seals.get().certificate)
    assert status.bottom_line
    assert verify(pdf, known_certificates()).approval.code == pack.code
    pages = page_texts(pdf)
    assert f"https://calcs.example.com/verify/{pack.code}/" in pages[0]
    assert not any("NOT REVIEWED" in page for page in pages)
    assert site.get(reverse("pack_download", args=[pack.pk])).getvalue() == pdf
    summaries = services.request_pack(owner, pack.revision_id, summary=True)
    assert len(page_texts(pdf_of(summaries))) < len(pages) and summaries.code != pack.code


@pytest.mark.parametrize("author", ["checker", "approver"])
def test_only_the_members_that_a_signer_worked_on_are_self_checked(request, owner, checker, approver, author):
    acts.set_sole_practitioner(owner, True)
    project = walls(owner, 2)
    acts.edit(request.getfixturevalue(author), project, "W2", height_mm=2600)
    details = details_of(acts.approve(approver, acts.accept(checker, submitted(owner, project))).packs.get())
    assert (details.is_self_checked, details.self_checks("W1"), details.self_checks("W2")) == (True, False, True)


def test_an_issued_pack_cannot_be_changed_or_deleted(pack):
    run(pack)
    for change in ({"sha256": "0"}, {"state": "queued"}, {"draft": True, "code": "", "seal": None}):
        with pytest.raises(DatabaseError, match="cannot be changed"), transaction.atomic():
            Pack.objects.update(**change)
    for doomed in (Pack.objects.all(), pack.revision, pack.revision.project):
        with pytest.raises(ProtectedError), transaction.atomic():
            doomed.delete()


def test_a_draft_stays_a_draft_though_its_revision_is_approved_before_it_is_made(owner, approver, revision):
    with pytest.raises(Refused, match="Only an approved"):
        services.issue(approver, revision)
    draft = services.request_pack(owner, revision.pk)
    assert services.request_pack(owner, revision.pk) == draft
    approved(approver, revision)
    Firm.objects.update(name="Renamed")
    pdf = pdf_of(draft)
    pages = page_texts(pdf)
    assert "NOT REVIEWED" in pages[-1] and "Test firm" in pages[0] and "Renamed" not in "".join(pages)
    result = verify(pdf, known_certificates())
    assert (result.intact, result.sealer, result.record.claimed_approval) == (True, Sealer.INSTALLATION, None)
    assert services.latest_pack(services.find_revision(owner, revision.pk), summary=False) != draft


def test_a_draft_goes_with_the_next_and_with_its_project(owner, revision, django_capture_on_commit_callbacks):
    first = run(services.request_pack(owner, revision.pk))
    second = services.request_pack(owner, revision.pk)
    with django_capture_on_commit_callbacks(execute=True):
        run(second)
        assert list(Pack.objects.all()) == [second]
        revision.project.delete()
    assert stored_files(first) == stored_files(second) == []


def test_a_damaged_pack_is_not_served_nor_made_again_and_can_be_restored(owner, site, pack):
    pdf = pdf_of(pack)
    default_storage.save(pack.pdf.name, ContentFile(pdf[:-1]))
    with pytest.raises(Refused, match=r"damaged.*backup"):
        services.fetch_pack(owner, pack.pk)
    assert site.get(reverse("pack_download", args=[pack.pk])).status_code == 302
    assert Entry.objects.filter(action="pack.found_damaged").count() == 2
    assert services.request_pack(owner, pack.revision_id).state == "done"
    default_storage.save(pack.pdf.name, ContentFile(pdf))
    assert services.fetch_pack(owner, pack.pk) == pdf


def test_a_failure_is_shown_and_a_retry_takes_the_mended_details(owner, approver, site, revision):
    Firm.objects.update(name="壁")
    pack = run(approved(approver, revision).packs.get())
    assert pack.state == "failed" and "Try again" in words(panel(site, revision), "//form")
    Firm.objects.update(name="Mended")
    site.post(reverse("revision_packs", args=[revision.pk]))
    assert "Mended" in page_texts(pdf_of(Pack.objects.get(code=pack.code)))[0]


def test_a_failed_write_and_a_refusing_timestamp_server_leave_no_file(owner, pack, settings, tmp_path):
    storages = settings.STORAGES
    (tmp_path / "file").touch()
    settings.STORAGES = storages | {"default": storages["default"] | {"OPTIONS": {"location": tmp_path / "file"}}}
    assert (run(pack).state, pack.pdf.name) == ("failed", "")
    settings.STORAGES = storages
    with timestamp_server(lambda body: (500, b"")) as settings.TIMESTAMP_URL:
        services.request_pack(owner, pack.revision_id)
        assert "timestamp" in run(pack).failure and pack.pdf.name == ""
    with timestamp_server(stamping(timestamp_authority())) as settings.TIMESTAMP_URL:
        services.request_pack(owner, pack.revision_id)
        assert verify(pdf_of(pack), known_certificates()).record.timestamp is not None
    assert len(stored_files(pack)) == 1


def test_progress_shows_and_a_run_that_is_overtaken_leaves_one_pack(site, pack, monkeypatch):
    seal, shown = printing.seal, []

    def overtaken(*arguments, **options):
        monkeypatch.undo()
        shown.extend(document(panel(site, pack.revision)).xpath("//progress/@value"))
        assert tasks.PACKS.release_unfinished() == [pack.pk]
        tasks.make_pack(str(pack.pk))
        return seal(*arguments, **options)

    monkeypatch.setattr(printing, "seal", overtaken)
    assert (run(pack).state, shown) == ("done", ["95"])
    assert stored_files(pack) == [pack.pdf.name.removeprefix("packs/")]


def test_a_lost_message_is_sent_again_and_nothing_waits_for_ever(owner, pack, django_capture_on_commit_callbacks):
    Pack.objects.update(state_since=timezone.now() - timedelta(minutes=2))
    with django_capture_on_commit_callbacks() as sent:
        assert [services.find_pack(owner, pack.pk).state for _ in range(2)] == ["queued", "queued"]
    assert len(sent) == 1
    Pack.objects.update(state_since=timezone.now() - timedelta(hours=1))
    assert "did not finish it in time" in services.find_pack(owner, pack.pk).failure


def test_spare_workers_take_every_member_but_the_first_batch_once(owner, monkeypatch):
    pack, taken = services.request_pack(owner, submitted(owner, walls(owner, 6)).pk), []
    monkeypatch.setattr(tasks, "BATCH", 1)
    monkeypatch.setattr(tasks.lay_out_ahead, "delay", tasks.lay_out_ahead)
    monkeypatch.setattr(printing, "cache_member", lambda member, cache, summary: taken.append(member["ref"]))
    monkeypatch.setattr(printing, "sealed_pack", lambda pack, note: b"%PDF")
    run(pack)
    assert sorted(taken) == ["W2", "W3", "W4", "W5", "W6"]


def test_a_viewer_cannot_ask_and_an_outsider_finds_nothing(viewer, outsider, client_of, pack):
    with pytest.raises(NotAllowed):
        services.request_pack(viewer, pack.revision_id, summary=True)
    with pytest.raises(Refused, match="not been made"):
        services.fetch_pack(viewer, pack.pk)
    with pytest.raises(Http404):
        services.request_pack(outsider, pack.revision_id)
    assert client_of(outsider).get(reverse("pack_download", args=[pack.pk])).status_code == 404
    assert panel(client_of(outsider), pack.revision).status_code == 404


def test_importing_a_pack_gives_the_project_back(owner, site, pack):
    original, address = pack.revision.project, reverse("project_import")
    site.post(address, {"file": SimpleUploadedFile("pack.pdf", pdf_of(pack))})
    assert export_project(owner, Project.objects.exclude(pk=original.pk).get().pk) == export_project(owner, original.pk)
    assert "holds no project file" in words(site.post(address, {"file": SimpleUploadedFile("a.pdf", b"%PDF-1.7")}))


def test_sheets_and_packs_carry_the_firms_address_and_logo(owner, revision):
    logo = BytesIO()
    Image.new("RGB", (40, 20), "red").save(logo, "PNG")
    Firm.objects.update(address="1 Quarry Lane", logo=logo.getvalue())
    sheet = request_sheet(owner, revision.project_id)
    make_sheet(str(sheet.pk))
    for pdf in (fetch_sheet(owner, sheet.pk), pdf_of(services.request_pack(owner, revision.pk))):
        assert "1 Quarry Lane" in page_texts(pdf)[-1]
        with pikepdf.open(BytesIO(pdf)) as opened:
            streams = [each for each in opened.objects if isinstance(each, pikepdf.Stream)]
            assert (40, 20) in [(each.get("/Width"), each.get("/Height")) for each in streams]
