"""A firm's own certificate and key, from a PKCS#12 (.p12, .pfx) file."""

from asn1crypto.pkcs12 import Pfx
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization.pkcs12 import load_key_and_certificates
from cryptography.x509.oid import ExtendedKeyUsageOID as Purpose

from calcs.inputs.faults import Refused, fault
from reports.sealing.certificates import out_of_date
from reports.sealing.seals import Seal

FEWEST_RSA_BITS = 2048
CURVES = (ec.SECP256R1, ec.SECP384R1, ec.SECP521R1)
# Authorities have many private identifiers for signing documents, so only the known other purposes are listed.
OTHER_PURPOSES = {
    Purpose.SERVER_AUTH,
    Purpose.CLIENT_AUTH,
    Purpose.CODE_SIGNING,
    Purpose.TIME_STAMPING,
    Purpose.OCSP_SIGNING,
}


def load_pkcs12(data: bytes, password: str) -> Seal:
    """Raises Refused, with a fault at `file` or at `password`."""
    if not _is_pkcs12(data):
        raise _bad_file("is not a PKCS#12 (.p12 or .pfx) file")
    if "\0" in password:  # cryptography panics on it.
        raise Refused([fault("password", "must not hold a null character")])
    try:
        key, first, others = load_key_and_certificates(data, password.encode() or None)
    except UnsupportedAlgorithm:
        raise _bad_file("uses an algorithm that is not supported") from None
    except (ValueError, x509.InvalidVersion):
        raise Refused([fault("password", "does not open the file: it is wrong, or the file is damaged")]) from None
    if key is None:
        raise _bad_file("holds no private key: export it again, with the key")
    if not (
        (isinstance(key, rsa.RSAPrivateKey) and key.key_size >= FEWEST_RSA_BITS)
        or (isinstance(key, ec.EllipticCurvePrivateKey) and isinstance(key.curve, CURVES))
    ):
        raise _bad_file(f"must hold an RSA key of at least {FEWEST_RSA_BITS} bits, or an EC key on P-256, 384 or 521")
    certificates = [first, *others] if first else others
    try:
        certificate = next((each for each in certificates if each.public_key() == key.public_key()), None)
        may_sign = certificate is not None and _may_sign(certificate)
    except (ValueError, UnsupportedAlgorithm, x509.DuplicateExtension, x509.UnsupportedGeneralNameType):
        raise _bad_file("holds a certificate that cannot be read") from None
    if certificate is None:
        raise _bad_file("holds no certificate that belongs to its key")
    if cause := out_of_date(certificate):
        raise _bad_file(f"holds a certificate that {cause}")
    if not may_sign:
        raise _bad_file("holds a certificate that may not sign documents: its key usage is for other purposes")
    return Seal(key, certificate, _issuers(certificate, certificates))


def _bad_file(message: str) -> Refused:
    return Refused([fault("file", message)])


def _is_pkcs12(data: bytes) -> bool:
    try:
        return bool(Pfx.load(data)["version"].native == "v3")
    except (ValueError, TypeError):
        return False


def _may_sign(certificate: x509.Certificate) -> bool:
    for extension in certificate.extensions:
        usage = extension.value
        if isinstance(usage, x509.KeyUsage) and not (usage.digital_signature or usage.content_commitment):
            return False
        if isinstance(usage, x509.ExtendedKeyUsage) and set(usage) <= OTHER_PURPOSES:
            return False
    return True


def _issuers(certificate: x509.Certificate, candidates: list[x509.Certificate]) -> tuple[x509.Certificate, ...]:
    """Anything else in the file is left out, as the chain is published in every pack."""
    others = [each for each in candidates if each != certificate]
    issuer = next((each for each in others if each.subject == certificate.issuer), None)
    return () if issuer is None else (issuer, *_issuers(issuer, others))
