"""A seal: a key, its certificate, and the one claim that it makes."""

from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from enum import Enum
from typing import Self

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.x509.oid import NameOID

KEY_BITS = 3072
# Calculations are kept for the life of a building.
LIFETIME = timedelta(days=100 * 365)
CLOCK_SLACK = timedelta(days=1)


class Claim(Enum):
    """The value is the signature's reason, which is signed and which PDF readers show."""

    NOT_REVIEWED = "ec6web calculations: not reviewed"
    APPROVED = "ec6web calculations: approved"


@dataclass(frozen=True)
class Seal:
    key: rsa.RSAPrivateKey = field(repr=False)
    certificate: x509.Certificate
    claim: Claim = Claim.NOT_REVIEWED

    def to_pem(self) -> bytes:
        """The certificate and the unencrypted key."""
        return self.certificate.public_bytes(serialization.Encoding.PEM) + self.key.private_bytes(
            serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
        )

    @classmethod
    def from_pem(cls, pem: bytes) -> Self:
        """Raises ValueError unless it holds a sound certificate and the key that belongs to it."""
        certificate = certificate_from_pem(pem)
        try:
            key = serialization.load_pem_private_key(pem, password=None)
        except (ValueError, TypeError, UnsupportedAlgorithm):
            raise ValueError("its key cannot be read") from None
        if not isinstance(key, rsa.RSAPrivateKey) or key.public_key() != certificate.public_key():
            raise ValueError("its key does not belong to its certificate")
        return cls(key, certificate)


def certificate_from_pem(pem: bytes) -> x509.Certificate:
    """A self-signed certificate. Raises ValueError if it is damaged."""
    try:
        certificate = x509.load_pem_x509_certificate(pem)
        certificate.verify_directly_issued_by(certificate)
    except Exception:  # cryptography has several unrelated errors for a damaged certificate.
        raise ValueError("its certificate cannot be read") from None
    return certificate


def new_seal(name: str, claim: Claim = Claim.NOT_REVIEWED) -> Seal:
    """A new key with a self-signed certificate."""
    key = rsa.generate_private_key(public_exponent=65537, key_size=KEY_BITS)
    subject = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, name)])
    now = datetime.now(UTC)
    signing_only = x509.KeyUsage(
        digital_signature=True,
        content_commitment=True,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        key_cert_sign=False,
        crl_sign=False,
        encipher_only=False,
        decipher_only=False,
    )
    certificate = (
        x509.CertificateBuilder()
        .subject_name(subject)
        .issuer_name(subject)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - CLOCK_SLACK)
        .not_valid_after(now + LIFETIME)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(signing_only, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA256())
    )
    return Seal(key, certificate, claim)


def fingerprint(certificate: x509.Certificate) -> str:
    """SHA-256, written as `openssl x509 -fingerprint -sha256` writes it."""
    return certificate.fingerprint(hashes.SHA256()).hex(":").upper()
