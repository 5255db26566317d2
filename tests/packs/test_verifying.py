import re
from io import BytesIO

import pikepdf
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from ec6web.packs import seals
from ec6web.packs.codes import new_code, read_code
from ec6web.packs.services import request_pack
from ec6web.packs.verification import Report, verify_code, verify_pdf
from reports.sealing import Approval, new_seal, seal
from tests.packs.reviewing import TITLE, approved, pdf_of, run, submitted, walls
from tests.reports.sealing_parts import issued, one_page, replaced, signed_by
from tests.site.pages import document, words


def upload(client, pdf):
    return client.post(reverse("verify"), {"file": SimpleUploadedFile("pack.pdf", pdf)})


def said(response):
    return words(response, "//*[@id='report']")


def empty_field(pdf):
    with pikepdf.open(BytesIO(pdf)) as opened:
        return next(str(field.T) for field in opened.Root.AcroForm.Fields if "/V" not in field)


def test_the_public_learns_the_firm_and_revision_and_nothing_else(client, pack):
    pdf = pdf_of(pack)
    by_file, by_code = upload(client, pdf), client.get(reverse("verify_code", args=[pack.code]))
    assert said(by_file).startswith("Intact This")
    assert "cannot show that your copy is intact" in said(by_code) and "Intact" not in said(by_code)
    for response in (by_file, by_code):
        assert all(fact in said(response) for fact in ("Test firm", "P01", "Not superseded"))
        secrets = (TITLE, "W1", "Owner", "Approver", "Walls", pack.revision.content_hash[:8], pack.pk, pack.revision_id)
        assert [secret for secret in secrets if str(secret) in response.text] == []
        assert document(response).xpath("//style | //script[not(@src)] | //@style") == []


def test_any_change_but_a_personal_signature_is_an_alteration(client, pack):
    pdf = pdf_of(pack)
    assert verify_pdf(signed_by(issued("Test engineer"), pdf, empty_field(pdf))).outcome == "intact"
    inside = pdf.index(b"xmpmeta")
    assert verify_pdf(replaced(pdf, inside, pdf[inside] ^ 1)) == Report("altered")
    assert said(upload(client, pdf + b"\n% more\n")).startswith("Altered")
    assert verify_pdf(pdf[:-500]).outcome in ("altered", "unreadable")
    assert [verify_pdf(other).outcome for other in (one_page(), b"words")] == ["no_seal", "unreadable"]


def test_a_true_code_under_any_other_seal_or_on_other_pages_is_not_intact(outsider, pack):
    run(pack)
    claim = Approval("Test firm", "P01", pack.code, pack.revision.content_hash)
    namesake, other_firm = new_seal("Test firm"), seals.unlocked(seals.seal_in_use(outsider.firm))
    for forger in (namesake, other_firm):
        assert verify_pdf(seal(one_page(), forger, approval=claim)) == Report("not_ours")
    assert verify_pdf(seal(one_page(), seals.unlocked(pack.seal), approval=claim)).outcome == "altered"
    assert verify_pdf(seal(one_page(), namesake)) == Report("not_ours")


def test_a_draft_says_not_reviewed(client, owner, revision):
    pdf = pdf_of(request_pack(owner, revision.pk))
    assert said(upload(client, pdf)).startswith("Not reviewed")
    assert (verify_pdf(pdf + b"more"), verify_code("")) == (Report("altered"), Report("unknown_code"))


def test_it_is_superseded_in_part_and_then_wholly_but_only_by_approval(client, owner, approver):
    project = walls(owner, 2)
    pack = approved(approver, submitted(owner, project)).packs.get()
    assert verify_code(pack.code) == Report("unknown_code")
    pdf, second = pdf_of(pack), submitted(owner, project, ["W1"])
    assert verify_pdf(pdf).standing == "current"
    approved(approver, second)
    assert said(upload(client, pdf)).startswith("Intact, but superseded in part")
    approved(approver, submitted(owner, project, ["W2"]))
    assert verify_pdf(pdf) == Report("intact", "Test firm", "P01", "superseded")
    assert "Wholly superseded" in said(client.get(reverse("verify"), {"code": pack.code.lower().replace("-", " ")}))


def test_a_code_is_forgiving_to_type():
    assert re.fullmatch(r"(\w{4}-){3}\w{4}", code := new_code()) and read_code(code) == code != new_code()
    assert read_code(" o1il abcd–2345 wxyz") == "0111-ABCD-2345-WXYZ"
    assert [read_code(typed) for typed in ("", "ABCD", "U" * 16, "\0" * 16)] == [None] * 4


@pytest.mark.django_db
def test_the_page_is_bounded_in_size_and_rate(client, monkeypatch):
    monkeypatch.setattr("ec6web.packs.views.public.LARGEST_PDF", 2**20)
    large = upload(client, bytes(2 * 2**20))
    assert (large.status_code, "larger than 1 MB" in words(large)) == (413, True)
    assert client.post(reverse("verify")).status_code == client.get("/verify/nonsense/").status_code == 422
    address = reverse("verify_code", args=[new_code()])
    assert {client.get(address).status_code for _ in range(27)} == {200}
    refused = client.get(address, headers={"X-Forwarded-For": "192.0.2.1"})
    assert (refused.status_code, "30 checks a minute" in words(refused)) == (429, True)
    assert client.get(address, REMOTE_ADDR="192.0.2.2").status_code == 200


@pytest.mark.django_db
def test_the_page_gives_the_largest_file_as_a_whole_number(client):
    assert "up to 80 MB." in words(client.get(reverse("verify")))
