import pytest
from cryptography import x509
from cryptography.hazmat.primitives.serialization import BestAvailableEncryption, pkcs12
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from calcs.inputs.faults import Refused
from ec6web.audit.models import Entry
from ec6web.installation import installation_seal
from ec6web.packs import seals
from ec6web.packs.services import request_pack
from ec6web.packs.verification import verify_pdf
from reports.sealing import fingerprint
from tests.packs.reviewing import pdf_of, run
from tests.reports.sealing_parts import issued, pyhanko_statuses
from tests.site.pages import words


def bundle(seal):
    return pkcs12.serialize_key_and_certificates(
        b"", seal.key, seal.certificate, None, BestAvailableEncryption(b"open")
    )


def upload(client, content, password="open"):
    return client.post(reverse("firm_seal"), {"file": SimpleUploadedFile("firm.p12", content), "password": password})


def test_the_seal_is_made_once_and_its_certificate_is_offered_without_its_key(admin, outsider, client_of):
    client = client_of(admin)
    client.get(reverse("firm_seal"))
    shown, address = (
        words(client.get(reverse("firm_seal"))),
        reverse("firm_certificate", args=[admin.firm.seals.get().pk]),
    )
    pem = client.get(address).getvalue()
    assert fingerprint(x509.load_pem_x509_certificate(pem)) in shown and b"PRIVATE" not in pem
    assert client_of(outsider).get(address).status_code == 404


def test_only_an_admin_changes_it(approver, client_of):
    client = client_of(approver)
    assert upload(client, bundle(issued("Own"))).status_code == 403
    assert client.post(reverse("firm_seal_make")).status_code == 403
    assert not approver.firm.seals.exists()


def test_the_firms_own_certificate_seals_new_packs_and_old_ones_still_verify(owner, site, pack):
    before, own = pdf_of(pack), issued("Own certificate")
    assert upload(site, bundle(own)).status_code == 302
    current, earlier = owner.firm.seals.all()
    assert bytes(earlier.encrypted_key) == b"" and earlier.fingerprint in words(site.get(reverse("firm_seal")))
    assert own.to_pem().splitlines()[-2] not in bytes(current.encrypted_key)
    after = pdf_of(request_pack(owner, pack.revision_id, summary=True))
    assert pyhanko_statuses(after, own.certificate)[0].bottom_line
    assert verify_pdf(before).outcome == verify_pdf(after).outcome == "intact"
    assert Entry.objects.get(action="seal.uploaded").actor_id == owner.pk


def test_a_bad_upload_names_its_field_and_changes_nothing(owner, outsider, site):
    first, theirs = seals.seal_in_use(owner.firm), issued("Theirs")
    seals.upload_seal(outsider, bundle(theirs), "open")
    assert "does not open" in words(upload(site, bundle(theirs), "wrong"), "//*[@id='id_password_error']")
    assert "not a PKCS#12" in words(upload(site, b"words"), "//*[@id='id_file_error']")
    assert "larger than" in words(upload(site, bytes(2**20)), "//*[@id='id_file_error']")
    for taken in (theirs, installation_seal()):
        with pytest.raises(Refused, match="somebody else"):
            seals.upload_seal(owner, bundle(taken), "open")
    assert list(owner.firm.seals.all()) == [first]


def test_a_lost_key_is_a_clear_failure_that_a_new_seal_mends(owner, site, pack):
    seals.seal_in_use(owner.firm)
    owner.firm.seals.update(encrypted_key=b"damaged")
    assert "cannot be decrypted" in run(pack).failure
    assert "cannot be decrypted" in words(site.get(reverse("firm_seal")))
    site.post(reverse("firm_seal_make"))
    assert verify_pdf(pdf_of(request_pack(owner, pack.revision_id))).outcome == "intact"
