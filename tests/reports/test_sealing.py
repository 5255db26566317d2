import asyncio
import dataclasses
import hashlib
import re
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from io import BytesIO

import pikepdf
import pytest
from asn1crypto import x509
from cryptography.hazmat.primitives.serialization import Encoding

from reports.sealing import Claim, Finding, new_seal, seal, verify

NAME = "Test installation"


@pytest.fixture(scope="module")
def ours():
    return new_seal(NAME)


@pytest.fixture(scope="module")
def stranger():
    return new_seal(NAME, Claim.APPROVED)


def one_page(**options):
    pdf, out = pikepdf.new(), BytesIO()
    pdf.add_blank_page().Contents = pdf.make_stream(b"10 10 100 100 re f")
    pdf.save(out, **options)
    return out.getvalue()


@pytest.fixture(scope="module")
def sealed(ours):
    return seal(one_page(), ours)


def gap(pdf):
    return tuple(map(int, re.search(rb"/ByteRange \[0 (\d+) (\d+) ", pdf).groups()))


def replaced(pdf, position, byte):
    changed = bytearray(pdf)
    changed[position] = byte
    return bytes(changed)


def updated(pdf, edit):
    # pyHanko is imported late in this file, after reports.sealing has loaded it without its warnings.
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

    writer, out = IncrementalPdfFileWriter(BytesIO(pdf)), BytesIO()
    edit(writer)
    writer.write(out)
    return out.getvalue()


def in_own_thread(function, *arguments):
    """The browser tests can leave an event loop running in the main one."""
    with ThreadPoolExecutor() as thread:
        return thread.submit(function, *arguments).result()


def test_a_sealed_pdf_says_who_when_and_that_it_is_not_reviewed(sealed, ours):
    result = verify(sealed, [ours.certificate])
    assert (result.intact, result.trusted, result.approved) == (True, True, False)
    assert (result.record.name, result.record.claim) == (NAME, Claim.NOT_REVIEWED)
    digest = hashlib.sha256(ours.certificate.public_bytes(Encoding.DER)).hexdigest()
    assert result.record.fingerprint.replace(":", "").lower() == digest
    assert abs(datetime.now(UTC) - result.record.time) < timedelta(minutes=30)
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.trusted = False


def test_not_reviewed_is_in_the_signed_bytes(sealed):
    with pikepdf.open(BytesIO(sealed)) as pdf:
        assert str(pdf.Root.Perms.DocMDP.Reason).endswith("not reviewed")
    assert sealed.count(b"not reviewed") == 1
    assert verify(sealed.replace(b"not reviewed", b"approved    "), []).finding is Finding.CHANGED


@pytest.mark.parametrize("streams", [pikepdf.ObjectStreamMode.disable, pikepdf.ObjectStreamMode.generate])
def test_pdfsig_calls_it_a_valid_pades_signature(ours, tmp_path, streams):
    path = tmp_path / "sealed.pdf"
    path.write_bytes(seal(one_page(object_stream_mode=streams), ours))
    said = subprocess.run(["pdfsig", "-nocert", path], capture_output=True, text=True).stdout
    assert "Signature is Valid." in said
    assert "Total document signed" in said
    assert "ETSI.CAdES.detached" in said
    assert verify(path.read_bytes(), []).intact


def test_it_passes_pyhankos_whole_verdict_as_a_certification(sealed, ours):
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation import read_certification_data, validate_pdf_signature
    from pyhanko_certvalidator import ValidationContext

    reader = PdfFileReader(BytesIO(sealed))
    context = ValidationContext(trust_roots=[x509.Certificate.load(ours.certificate.public_bytes(Encoding.DER))])
    assert in_own_thread(validate_pdf_signature, reader.embedded_signatures[0], context).bottom_line
    assert read_certification_data(reader) is not None


def test_a_changed_byte_is_found_from_header_to_trailer(sealed):
    start, end = gap(sealed)
    positions = [*range(16), *range(16, start, 5), start, *range(end - 1, len(sealed) - 30, 5), *range(-30, 0)]
    assert [at for at in positions if verify(replaced(sealed, at, sealed[at] ^ 1), []).intact] == []


def test_a_change_to_any_byte_of_the_container_or_its_padding_is_found(sealed):
    start, end = gap(sealed)
    padding = start + len(sealed[start : end - 1].rstrip(b"0"))
    assert end - padding > 100
    # Another hex digit keeps the file readable. The low digit of a byte is the one that parsers forgive.
    positions = [*range(start + 2, padding, 2), *range(padding, end - 1, 41), end - 2]
    other_digit = {at: ord(f"{int(chr(sealed[at]), 16) ^ 1:X}") for at in positions}
    assert [at for at in positions if verify(replaced(sealed, at, other_digit[at]), []).intact] == []


def test_the_same_container_spelled_another_way_is_a_change(sealed):
    start, end = gap(sealed)
    letter = re.compile(rb"[A-F]").search(sealed, start).start()
    assert verify(replaced(sealed, letter, sealed[letter] + 32), []).finding is Finding.CHANGED
    assert verify(replaced(sealed, end - 2, ord(" ")), []).finding is Finding.CHANGED


@pytest.mark.parametrize("extra", [b"\n", b" ", b"\0", b"% note\n", b"%%EOF\n", b"x" * 2000], ids=len)
def test_bytes_added_at_either_end_are_found(sealed, extra):
    assert not verify(sealed + extra, []).intact
    assert not verify(extra + sealed, []).intact


def test_a_shortened_file_is_never_intact(sealed):
    lengths = [*range(0, len(sealed), 53), *range(len(sealed) - 30, len(sealed))]
    assert [length for length in lengths if verify(sealed[:length], []).intact] == []


def test_an_update_that_changes_a_page_voids_an_approval(stranger):
    def blank_the_page(writer):
        page = writer.find_page_for_modification(0)[0].get_object()
        del page["/Contents"]
        writer.update_container(page)

    result = verify(updated(seal(one_page(), stranger), blank_the_page), [stranger.certificate])
    assert (result.finding, result.trusted, result.approved) == (Finding.EXTENDED, True, False)


def test_an_update_cannot_rewrite_the_claim(sealed, ours):
    def claim_approval(writer):
        from pyhanko.pdf_utils.generic import TextStringObject

        signature = writer.root["/Perms"]["/DocMDP"]
        signature["/Reason"] = TextStringObject(Claim.APPROVED.value)
        writer.update_container(signature)

    result = verify(updated(sealed, claim_approval), [ours.certificate])
    assert (result.finding, result.record.claim) == (Finding.EXTENDED, Claim.NOT_REVIEWED)


def test_an_approval_counts_only_from_a_trusted_certificate_whatever_its_name(ours, stranger):
    pdf = seal(one_page(), stranger)
    result = verify(pdf, [ours.certificate])
    assert (result.record.name, result.intact, result.trusted, result.approved) == (NAME, True, False, False)
    assert verify(pdf, [ours.certificate, stranger.certificate]).approved


def test_our_certificate_with_a_strangers_key_proves_nothing(ours, stranger):
    forged = seal(one_page(), dataclasses.replace(stranger, certificate=ours.certificate))
    result = verify(forged, [ours.certificate])
    assert (result.finding, result.record, result.trusted) == (Finding.CHANGED, None, False)


def test_a_pdf_without_a_seal_and_a_file_that_is_no_pdf_are_told_apart():
    assert verify(one_page(), []).finding is Finding.NO_SEAL
    assert verify(b"", []).finding is Finding.DAMAGED
    assert verify(b"%PDF-1.7\nnothing more", []).finding is Finding.DAMAGED


def test_verifying_needs_no_network(sealed, monkeypatch):
    attempts = []
    monkeypatch.setattr(socket.socket, "connect", lambda *arguments: attempts.append(arguments))
    monkeypatch.setattr(socket, "getaddrinfo", lambda *arguments, **options: attempts.append(arguments))
    assert verify(sealed, []).intact
    assert attempts == []


def test_sealing_works_inside_an_event_loop(ours):
    async def seal_and_verify():
        return verify(seal(one_page(), ours), [])

    assert in_own_thread(asyncio.run, seal_and_verify()).intact
