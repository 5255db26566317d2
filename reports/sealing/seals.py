"""A seal: a key, its certificate, and the certificates of its issuers."""

from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from typing import Self

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.x509.oid import NameOID

KEY_BITS = 3072
# Calculations are kept for the life of a building.
LIFETIME = timedelta(days=100 * 365)
CLOCK_SLACK = timedelta(days=1)
LONGEST_NAME_BYTES = 64  # X.509's limit on a common name.

SigningKey = rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey


class SealingError(Exception):
    """Nothing was sealed. The message gives the cause in words for the user."""


@dataclass(frozen=True)
class Seal:
    key: SigningKey = field(repr=False)
    certificate: x509.Certificate
    chain: tuple[x509.Certificate, ...] = ()
    """Its issuers, the nearest first."""

    def to_pem(self) -> bytes:
        """The certificate and the unencrypted key, of a self-signed seal."""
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
        if not isinstance(key, SigningKey) or key.public_key() != certificate.public_key():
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


def new_seal(name: str) -> Seal:
    """A new key with a self-signed certificate. A name too long for one is cut short."""
    name = name.encode()[:LONGEST_NAME_BYTES].decode(errors="ignore")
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
    return Seal(key, certificate)
