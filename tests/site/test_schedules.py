import csv
import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from ec6web.audit.models import Entry
from ec6web.projects.services.files import import_example
from ec6web.projects.services.members import update_member
from tests.schedules.schedules import HEADINGS, ROW, text
from tests.site.pages import document, words

NEW, CLASH = ["W2", "M", *ROW[2:]], ["W1", "M", *ROW[2:]]


def preview(site, project, content):
    sent = {"cells": content} if isinstance(content, str) else {"file": SimpleUploadedFile("schedule", content)}
    return site.post(reverse("schedule_import", args=[project.pk]), sent)


def confirm(site, project, page, **more):
    token = document(page).xpath("//input[@name='token']/@value")[0]
    return site.post(reverse("schedule_confirm", args=[project.pk]), {"token": token, **more})


def exported(site, project, route):
    return b"".join(site.get(reverse(route, args=[project.pk])).streaming_content)


def stored(project):
    return list(project.members.values_list("ref", "version", "data"))


@pytest.mark.parametrize("route", ["schedule_xlsx", "schedule_csv"])
def test_an_exported_schedule_changes_nothing_in_its_own_project(site, owner, route):
    project = import_example(owner)
    before, entries = stored(project), Entry.objects.count()
    page = preview(site, project, exported(site, project, route))
    assert f"0 to add, 0 to replace, {len(before)} unchanged" in words(page)
    assert confirm(site, project, page, replace="on").status_code == 302
    assert (stored(project), Entry.objects.count()) == (before, entries)


def test_an_export_never_shows_the_verdict_of_another_version(site, project):
    project.members.update(status="fail", utilisation=9, checked_with="an older engine")
    (row,) = csv.DictReader(io.StringIO(exported(site, project, "schedule_csv").decode("utf-8-sig")))
    assert row["Result: Verdict"] == "Pass" and float(row["Result: Utilisation"]) < 1


def test_inputs_that_are_refused_are_not_exported_without_their_column(site, project, member):
    project.members.update(data=member.data | {"retired_mm": 5})
    assert "Mend the inputs" in words(site.get(reverse("schedule_csv", args=[project.pk]), follow=True))


def test_one_fault_keeps_every_row_out_and_the_pasted_cells_in_the_form(site, project):
    before, cells = stored(project), text(HEADINGS, NEW, ["W3", "Nothing", *ROW[2:]], separator="\t")
    page = preview(site, project, cells)
    assert page.status_code == 422 and "3 B Material There is no material" in words(page)
    assert document(page).xpath("//textarea")[0].text.lstrip("\n") == cells
    assert site.post(reverse("schedule_confirm", args=[project.pk])).status_code == 422
    assert stored(project) == before


def test_a_member_is_replaced_only_when_asked_and_the_preview_says_what_goes(site, project, member):
    before, page = stored(project), preview(site, project, text(HEADINGS, NEW, CLASH))
    assert f"Design loads 1: Case: {member.data['design_loads'][0]['name']} → empty" in words(page)
    assert confirm(site, project, page).status_code == 422
    assert stored(project) == before
    assert confirm(site, project, page, replace="on").status_code == 302
    assert [(ref, data["loads"][0]["vertical_kn_m"]) for ref, _, data in stored(project)] == [
        ("W1", 38.5),
        ("W2", 38.5),
    ]


def test_an_edit_made_after_the_preview_is_not_overwritten(site, project, member, teammate):
    page = preview(site, project, text(HEADINGS, NEW, CLASH))
    update_member(teammate, member.pk, member.version, member.data | {"title": "Mine"})
    before, again = stored(project), confirm(site, project, page, replace="on")
    assert again.status_code == 409 and "Description: Mine → empty" in words(again)
    assert stored(project) == before
