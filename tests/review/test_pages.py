from django.urls import reverse

from ec6web.projects.services.materials import update_material
from tests import support
from tests.review import acts
from tests.review.acts import accept, approve, comment, edit, fresh, send_back, submit
from tests.site import pages
from tests.site.pages import PASSWORD, document, words

MARKUP = "<script>alert(1)</script>"


def test_a_refused_submission_keeps_what_was_typed(engineer, project, client_of):
    site, url = client_of(engineer), reverse("revision_submit", args=[project.pk])
    typed = {"description": "", "introduction": "Two walls.", "members": str(project.members.get(ref="W2").pk)}
    refused = pages.submit(site, url, typed)
    assert (refused.status_code, words(refused, "//*[@role='alert']")) == (422, "Description is required.")
    assert words(refused, "//textarea") == "Two walls."
    done = site.post(url, pages.form_entries(refused) | {"description": "First"})
    revision = project.revisions.get()
    assert (done.url, [x.ref for x in revision.members.all()]) == (revision.get_absolute_url(), ["W2"])
    assert "In review P01" in words(site.get(project.get_absolute_url()), "//tr[contains(., 'W2')]")


def test_the_checker_sees_inputs_and_verdicts_side_by_side(engineer, checker, project, client_of):
    send_back(checker, submit(engineer, project))
    edit(engineer, project, "W1", height_mm=2700.25, **acts.OVERLOAD)
    update_material(engineer, project.materials.get().pk, 1, support.material(fb_mpa=20))
    page = client_of(checker).get(submit(engineer, project).members.get(ref="W1").get_absolute_url())
    rows = [
        [" ".join(cell.text_content().split()) for cell in row]
        for row in document(page).xpath("//*[@aria-labelledby='changes']//tbody/tr")
    ]
    assert ["Clear height", "2700 mm", "2700.25 mm"] in rows
    assert [row[1:] for row in rows if row[0].startswith("Material M")] == [["15 N/mm²", "20 N/mm²"]]
    assert any(row[1].startswith("Pass") and row[2].startswith("Fail") for row in rows)
    # (3.2): 0.55 × 15^0.7 × 6^0.3 and 0.55 × 20^0.7 × 6^0.3.
    assert ["6.267 N/mm²", "7.665 N/mm²"] in [row[1:] for row in rows]
    assert words(page, "//*[@class='waiting-count']") == "1"


def test_a_stale_comment_is_refused_and_its_words_are_kept(engineer, checker, approver, project, client_of):
    revision = submit(engineer, project)
    member, site = revision.members.first(), client_of(checker)
    form = document(site.get(member.get_absolute_url())).get_element_by_id("new-comment")
    comment(approver, revision, text=MARKUP)
    stale = site.post(form.action, pages.entries(form) | {"text": "Mine"})
    assert (stale.status_code, words(stale, "//*[@id='new-comment']//textarea")) == (409, "Mine")
    assert MARKUP in words(stale, "//article")
    assert not document(stale).xpath("//main//script | //main//*[@style]")


def test_a_stale_approval_page_shows_what_changed_and_signs_nothing(engineer, checker, approver, project, client_of):
    revision = accept(checker, submit(engineer, project))
    site, url = client_of(approver), reverse("revision_approve", args=[revision.pk])
    assert pages.submit(site, url, {"password": "a guess"}).status_code == 422
    seen = pages.form_entries(site.get(url))
    comment(checker, revision)
    stale = site.post(url, seen | {"password": PASSWORD})
    assert stale.status_code == 409
    assert "W1 has 1 open comment" in words(stale)
    assert fresh(revision).is_open


def test_the_delete_page_says_why_a_signed_project_stays(engineer, checker, approver, project, client_of):
    approve(approver, accept(checker, submit(engineer, project)))
    site, url = client_of(engineer), reverse("project_delete", args=[project.pk])
    assert "Revision P01 was approved" in words(site.get(url))
    assert pages.submit(site, url).status_code == 422


def test_a_viewer_reads_everything_and_an_outsider_nothing(engineer, checker, viewer, outsider, project, client_of):
    revision = submit(engineer, project)
    comment(checker, revision)
    reader, stranger = client_of(viewer), client_of(outsider)
    for url in (
        reverse("revision_list", args=[project.pk]),
        reverse("revision_basis", args=[revision.pk]),
        revision.get_absolute_url(),
        revision.members.first().get_absolute_url(),
    ):
        page = reader.get(url)
        assert (page.status_code, stranger.get(url).status_code) == (200, 404)
        assert not document(page).xpath("//input[@name='token']")
