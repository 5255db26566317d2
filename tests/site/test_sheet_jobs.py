"""A job's states, with the task called in this process. tests/browser runs it in a real worker."""

from datetime import timedelta

import pytest
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.urls import reverse
from django.utils import timezone

from calcs.inputs.faults import Refused
from ec6web.projects import sheet_jobs, tasks
from ec6web.projects.models import SheetJob
from ec6web.projects.services.members import delete_member, update_member
from ec6web.projects.services.sheets import request_sheet
from ec6web.projects.sheet_storage import PageCache
from tests import support
from tests.site.pages import words


def run(job):
    tasks.make_sheet(str(job.pk))
    job.refresh_from_db()
    return job


def panel(site, member):
    return words(site.get(member.get_absolute_url()), "//*[@id='sheet-state']")


@pytest.fixture
def job(owner, project, member):
    return request_sheet(owner, project.pk, member.pk)


def test_a_job_delivered_twice_makes_one_pdf(site, job):
    first = run(job).sha256
    assert (job.state, run(job).sha256) == ("done", first)
    response = site.get(reverse("sheet_download", args=[job.pk]))
    assert response["Content-Disposition"] == 'attachment; filename="Test-W1.pdf"'
    assert response.getvalue().startswith(b"%PDF")


def test_a_second_press_does_not_queue_a_second_job(owner, project, member, job):
    assert request_sheet(owner, project.pk, member.pk) == job


def test_a_pdf_is_marked_once_its_inputs_change_and_goes_when_the_next_is_made(site, owner, project, member, job):
    run(job)
    assert "Download PDF" in panel(site, member)
    update_member(owner, member.pk, 1, support.wall(h=2500))
    assert "have changed since" in panel(site, member)
    second = run(request_sheet(owner, project.pk, member.pk))
    assert list(SheetJob.objects.all()) == [second]


def test_a_damaged_pdf_is_not_served(site, job):
    default_storage.save(run(job).pdf.name, ContentFile(b"%PDF other"))
    text = words(site.get(reverse("sheet_download", args=[job.pk]), follow=True))
    assert "missing or damaged" in text and "Try again" in text


def test_a_character_that_cannot_be_printed_is_a_clear_failure_that_can_be_retried(site, owner, project, member):
    update_member(owner, member.pk, 1, support.wall(title="壁"))
    assert run(request_sheet(owner, project.pk, member.pk)).state == "failed"
    assert "title" in panel(site, member) and "Try again" in panel(site, member)
    update_member(owner, member.pk, 2, support.wall())
    assert run(request_sheet(owner, project.pk, member.pk)).state == "done"


def test_a_failed_write_to_storage_fails_the_job(job, settings, tmp_path):
    (tmp_path / "file").touch()
    blocked = {"BACKEND": settings.STORAGES["default"]["BACKEND"], "OPTIONS": {"location": tmp_path / "file"}}
    settings.STORAGES = settings.STORAGES | {"default": blocked}
    assert (run(job).state, job.pdf.name) == ("failed", "")


def test_a_job_that_nobody_finishes_does_not_spin_for_ever(site, member, job):
    assert "Waiting for the worker" in panel(site, member)
    SheetJob.objects.update(state_since=timezone.now() - timedelta(hours=1))
    assert "did not finish it in time" in panel(site, member)


def test_a_run_that_has_lost_its_job_cannot_finish_it(job, monkeypatch):
    def overtaken(job):
        sheet_jobs.SHEETS.release_unfinished()
        return b"%PDF"

    monkeypatch.setattr("ec6web.projects.sheet_printing.sealed_pdf", overtaken)
    assert (run(job).state, job.pdf.name) == ("queued", "")


def test_deleting_a_member_deletes_its_pdf(owner, project, member, job, django_capture_on_commit_callbacks):
    name = run(job).pdf.name
    with django_capture_on_commit_callbacks(execute=True):
        delete_member(owner, member.pk, 1)
    assert not default_storage.exists(name)
    with pytest.raises(Refused, match="no members"):
        request_sheet(owner, project.pk)


def test_a_half_written_cache_entry_counts_as_absent():
    cache = PageCache(0)
    cache.put("key", b"pages")
    assert (cache.get("key"), cache.get("other"), PageCache(-1).get("key")) == (b"pages", None, None)
    with default_storage.open("pages/0/key", "r+b") as file:
        file.truncate(file.size - 1)
    assert cache.get("key") is None
