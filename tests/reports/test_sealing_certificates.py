import time
from datetime import timedelta

import pytest
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization.pkcs12 import serialize_key_and_certificates
from cryptography.x509 import ExtendedKeyUsageOID

from calcs.inputs.faults import Refused
from reports.sealing import (
    SealingError,
    describe_certificate,
    export_seal,
    import_seal,
    load_pkcs12,
    new_seal,
    seal,
    verify,
)
from tests.reports.sealing_parts import (
    APPROVAL,
    as_firm,
    authority,
    issued,
    one_page,
    pdfsig,
    pyhanko_statuses,
    rsa_key,
)

PASSWORD = "pässword"
ENCRYPTED = serialization.BestAvailableEncryption(PASSWORD.encode())


def file_of(key, certificate, others=None, encryption=ENCRYPTED):
    return serialize_key_and_certificates(b"firm", key, certificate, others, encryption)


def file_with(**options):
    own = issued("Test firm", **options)
    return file_of(own.key, own.certificate)


@pytest.mark.parametrize("key", [rsa_key, lambda: None, lambda: ec.generate_private_key(ec.SECP384R1())])
def test_a_firms_own_certificate_is_stored_and_seals_with_its_chain(key, tmp_path):
    own = issued("Test firm", authority(), key=key())
    jumbled = [own.chain[1], issued("Unrelated").certificate, own.chain[0]]
    loaded = import_seal(export_seal(load_pkcs12(file_of(own.key, own.certificate, jumbled), PASSWORD), "s"), "s")
    assert (loaded.certificate, loaded.chain) == (own.certificate, own.chain)
    pdf = seal(one_page(), loaded, approval=APPROVAL)
    assert verify(pdf, as_firm(own)).approval == APPROVAL
    # With the root alone, the intermediate has to come from the file.
    assert [each.bottom_line for each in pyhanko_statuses(pdf, own.chain[-1])] == [True]
    assert "Signature is Valid." in pdfsig(pdf, tmp_path)


def test_a_file_with_no_password_loads():
    own = issued("Test firm")
    data = file_of(own.key, own.certificate, encryption=serialization.NoEncryption())
    assert load_pkcs12(data, "").certificate == own.certificate


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"", "not a PKCS#12"),
        (lambda: issued("PEM").to_pem(), "not a PKCS#12"),
        (lambda: file_with()[:-40], "not a PKCS#12"),
        (lambda: file_of(None, issued("Test").certificate), "no private key"),
        (lambda: file_of(issued("One").key, None, [issued("Other").certificate]), "belongs to its key"),
        (lambda: file_with(days=(-9, -2)), "expired on"),
        (lambda: file_with(days=(2, 9)), "not valid until"),
        (lambda: file_with(usage=["key_agreement"]), "may not sign"),
        (lambda: file_with(purpose=ExtendedKeyUsageOID.SERVER_AUTH), "may not sign"),
        (lambda: file_with(key=rsa_key(1024)), "at least 2048 bits"),
    ],
)
def test_an_unusable_file_is_refused_with_its_cause(make, cause):
    with pytest.raises(Refused, match=f"^file: .*{cause}"):
        load_pkcs12(make(), PASSWORD)


@pytest.mark.parametrize("password", ["wrong", "", "nul\0", "\ud800"], ids=ascii)
def test_a_wrong_password_is_refused_at_its_field(password):
    with pytest.raises(Refused, match=r"^password: "):
        load_pkcs12(file_with(), password)


def test_a_stored_seal_hides_its_key_and_opens_only_whole_and_with_its_secret():
    own = issued("Test firm")
    blob = export_seal(own, "secret")
    assert not any(line in blob for line in own.to_pem().splitlines() if len(line) > 8)
    assert import_seal(memoryview(blob), "secret").key.private_numbers() == own.key.private_numbers()
    for damaged, secret in [(blob, "other"), (blob[:80] + blob[84:], "secret"), (b"", "secret")]:
        with pytest.raises(SealingError, match="cannot be decrypted"):
            import_seal(damaged, secret)


def test_a_description_gives_the_name_issuer_and_validity():
    described = describe_certificate(issued("Test firm", authority(), days=(-1, 30)).certificate)
    assert (described.name, described.issuer) == ("Test firm", "Test issuer")
    assert described.valid_until - described.valid_from == timedelta(31)


def test_a_long_firm_name_is_cut_between_letters():
    assert describe_certificate(new_seal("A" + "Ø" * 70).certificate).name == "A" + "Ø" * 31


def test_an_expired_certificate_seals_no_more_but_its_packs_still_verify():
    brief = issued("Test firm", days=(-1, 3 / 86400))
    pdf = seal(one_page(), brief, approval=APPROVAL)
    time.sleep(max(0, brief.certificate.not_valid_after_utc.timestamp() - time.time()) + 0.05)
    with pytest.raises(SealingError, match="expired on"):
        seal(one_page(), brief)
    assert verify(pdf, as_firm(brief)).approval == APPROVAL
