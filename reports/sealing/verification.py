"""Whether a PDF is as it was sealed, and whose seal it bears. Nothing here uses the network."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, datetime
from enum import Enum
from io import BytesIO

from cryptography import x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import EmbeddedPdfSignature
from pyhanko.sign.validation.generic_cms import validate_sig_integrity

from reports.sealing import container
from reports.sealing.seals import Claim, fingerprint
from reports.sealing.signing import FIELD


class Finding(Enum):
    INTACT = "intact"
    CHANGED = "changed"
    EXTENDED = "extended"
    """The sealed bytes are as they were, but more follow, and those can change what a page shows."""
    NO_SEAL = "no seal"
    DAMAGED = "damaged"
    """Not a PDF, or too damaged to parse."""


@dataclass(frozen=True)
class SealRecord:
    """What a seal says of itself. Anybody can make a seal that says anything."""

    name: str
    fingerprint: str
    time: datetime
    """In UTC, by the clock of the machine that sealed it."""
    claim: Claim


@dataclass(frozen=True)
class Verification:
    finding: Finding
    record: SealRecord | None = None
    """None unless the signature holds, as a broken one proves nothing about who made it."""
    trusted: bool = False
    """The certificate is, byte for byte, one of those trusted."""

    @property
    def intact(self) -> bool:
        return self.finding is Finding.INTACT

    @property
    def approved(self) -> bool:
        return self.intact and self.trusted and self.record is not None and self.record.claim is Claim.APPROVED


def verify(pdf: bytes, trusted: Iterable[x509.Certificate]) -> Verification:
    """Never raises for the content of `pdf`."""
    known = {fingerprint(certificate) for certificate in trusted}
    try:
        return _verify(pdf, known)
    except Exception:  # On damaged bytes the PDF and ASN.1 parsers raise errors of every kind.
        return Verification(Finding.DAMAGED)


def _verify(pdf: bytes, known: set[str]) -> Verification:
    signatures = PdfFileReader(BytesIO(pdf)).embedded_regular_signatures
    signature = next((each for each in signatures if each.field_name == FIELD), None)
    if signature is None:
        return Verification(Finding.NO_SEAL)
    start, gap_start, gap_end, rest = signature.byte_range
    sealed_length = gap_end + rest
    if not (
        0 == start < gap_start < gap_end < sealed_length <= len(pdf)
        and container.is_untouched(pdf[gap_start:gap_end], signature.signer_info, signature.signer_cert)
        and _holds(signature)
    ):
        return Verification(Finding.CHANGED)
    if sealed_length < len(pdf):
        # An update can replace the signature's dictionary too, so read the record from the sealed bytes alone.
        original = _verify(pdf[:sealed_length], known)
        return Verification(Finding.EXTENDED, original.record, original.trusted) if original.intact else original
    record = _record(signature)
    if record is None:
        return Verification(Finding.NO_SEAL)
    return Verification(Finding.INTACT, record, record.fingerprint in known)


def _holds(signature: EmbeddedPdfSignature) -> bool:
    digest_matches, signature_matches = validate_sig_integrity(
        signature.signer_info,
        signature.signer_cert,
        expected_content_type="data",
        actual_digest=signature.compute_digest(),
    )
    return digest_matches and signature_matches


def _record(signature: EmbeddedPdfSignature) -> SealRecord | None:
    """None for a signature of some other kind."""
    claim = next((each for each in Claim if each.value == signature.sig_object.get("/Reason")), None)
    time = signature.self_reported_timestamp
    if claim is None or time is None or signature.docmdp_level is None:
        return None
    certificate = x509.load_der_x509_certificate(signature.signer_cert.dump())
    names = certificate.subject.get_attributes_for_oid(x509.NameOID.COMMON_NAME)
    name = str(names[0].value) if names else certificate.subject.rfc4514_string()
    return SealRecord(name, fingerprint(certificate), time.astimezone(UTC), claim)
