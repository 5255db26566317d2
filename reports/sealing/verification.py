"""Whether a PDF is as it was sealed, and whose seal it bears. Nothing here uses the network."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from enum import Enum
from io import BytesIO

from cryptography import x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import EmbeddedPdfSignature, SignatureCoverageLevel

from reports.sealing.certificates import describe_certificate, from_asn1
from reports.sealing.claims import Approval, approval_in
from reports.sealing.container import Container
from reports.sealing.personal_signatures import PersonalSignature, holds, personal_signatures, signed_length
from reports.sealing.signing import FIELD
from reports.sealing.timestamps import Timestamp


class Finding(Enum):
    INTACT = "intact"
    """As it was sealed, but for personal signatures in the fields left for them."""
    CHANGED = "changed"
    EXTENDED = "extended"
    """The sealed bytes are as they were, but more than signatures follow, which can change what a page shows."""
    BROKEN_SIGNATURE = "broken signature"
    """Only personal signatures follow the sealed bytes, but one of them does not hold."""
    NO_SEAL = "no seal"
    DAMAGED = "damaged"
    """Not a PDF, or too damaged to parse."""


class Sealer(Enum):
    INSTALLATION = "installation"
    FIRM = "firm"
    UNKNOWN = "unknown"


@dataclass(frozen=True, kw_only=True)
class KnownCertificates:
    installation: x509.Certificate | None = None
    firms: Collection[x509.Certificate] = ()

    def owner_of(self, certificate: x509.Certificate) -> Sealer:
        """Compared byte for byte. The installation comes first, as its seal must never approve."""
        if certificate == self.installation:
            return Sealer.INSTALLATION
        return Sealer.FIRM if certificate in self.firms else Sealer.UNKNOWN


@dataclass(frozen=True)
class SealRecord:
    """What a seal says of itself. Anybody can make a seal that says anything."""

    name: str
    fingerprint: str
    time: datetime
    """In UTC, by the clock of the machine that sealed it."""
    claimed_approval: Approval | None
    """None for "not reviewed". Only `Verification.approval` may be repeated as fact."""
    timestamp: Timestamp | None


@dataclass(frozen=True)
class Verification:
    finding: Finding
    record: SealRecord | None = None
    """None unless the signature holds, as a broken one proves nothing about who made it."""
    sealer: Sealer = Sealer.UNKNOWN
    signatures: tuple[PersonalSignature, ...] = ()
    sealed_length: int | None = None
    """With a record: the file's first so many bytes are the PDF as it was issued."""

    @property
    def intact(self) -> bool:
        return self.finding is Finding.INTACT

    @property
    def trusted(self) -> bool:
        return self.sealer is not Sealer.UNKNOWN

    @property
    def approval(self) -> Approval | None:
        """Only from an intact file under a known firm's certificate."""
        return self.record.claimed_approval if self.record and self.intact and self.sealer is Sealer.FIRM else None

    @property
    def approved(self) -> bool:
        return self.approval is not None


def verify(pdf: bytes, known: KnownCertificates) -> Verification:
    """Never raises for the content of `pdf`."""
    try:
        return _verify(pdf, known)
    except Exception:  # On damaged bytes the PDF and ASN.1 parsers raise errors of every kind.
        return Verification(Finding.DAMAGED)


def _verify(pdf: bytes, known: KnownCertificates) -> Verification:
    reader = PdfFileReader(BytesIO(pdf))
    signature = next((each for each in reader.embedded_regular_signatures if each.field_name == FIELD), None)
    if signature is None:
        return Verification(Finding.NO_SEAL)
    start, gap_start, gap_end, _ = signature.byte_range
    length = signed_length(signature)
    container = Container.read(signature.signed_data, signature.signer_cert)
    if not (
        0 == start < gap_start < gap_end < length <= len(pdf)
        and container.is_untouched(pdf[gap_start:gap_end])
        and holds(signature)
    ):
        return Verification(Finding.CHANGED)
    if length == len(pdf):
        return _as_sealed(signature, container, known)
    # An update can replace the signature's dictionary too, so read the record from the sealed bytes alone.
    original = _verify(pdf[:length], known)
    if not original.intact:
        return original
    whole_revision = signature.evaluate_signature_coverage() is SignatureCoverageLevel.ENTIRE_REVISION
    added = personal_signatures(pdf, reader, signature) if whole_revision else None
    if added is None:
        return replace(original, finding=Finding.EXTENDED)
    finding = Finding.INTACT if all(each.intact for each in added) else Finding.BROKEN_SIGNATURE
    return replace(original, finding=finding, signatures=added)


def _as_sealed(signature: EmbeddedPdfSignature, container: Container, known: KnownCertificates) -> Verification:
    time = signature.self_reported_timestamp
    try:
        approval = approval_in(str(signature.sig_object.get("/Reason")))
    except ValueError:
        return Verification(Finding.NO_SEAL)
    if time is None or signature.docmdp_level is None:
        return Verification(Finding.NO_SEAL)
    certificate = from_asn1(signature.signer_cert)
    sealer = describe_certificate(certificate)
    record = SealRecord(sealer.name, sealer.fingerprint, time.astimezone(UTC), approval, container.timestamp())
    return Verification(Finding.INTACT, record, known.owner_of(certificate), sealed_length=signed_length(signature))
