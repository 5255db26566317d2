"""A seal as bytes for the database, encrypted and authenticated under the installation's sealing secret."""

from base64 import urlsafe_b64encode

from cryptography import x509
from cryptography.fernet import Fernet, InvalidToken
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.kdf.hkdf import HKDF
from cryptography.hazmat.primitives.serialization import Encoding, load_pem_private_key

from reports.sealing.seals import Seal, SealingError, SigningKey


def export_seal(seal: Seal, secret: str) -> bytes:
    """`secret` must be long and random: it is not stretched as a password would be."""
    return _cipher(secret).encrypt(seal.to_pem() + b"".join(each.public_bytes(Encoding.PEM) for each in seal.chain))


def import_seal(blob: bytes | memoryview, secret: str) -> Seal:
    try:
        pem = _cipher(secret).decrypt(bytes(blob))
    except InvalidToken:
        raise SealingError(
            "The firm's key cannot be decrypted: it is damaged, or the sealing secret in the data folder has changed. "
            "Restore the secret from a backup, or make or upload the firm's certificate again."
        ) from None
    # Checking an RSA key is slow, and this one was checked before it was encrypted.
    key = load_pem_private_key(pem, password=None, unsafe_skip_rsa_key_validation=True)
    assert isinstance(key, SigningKey)
    certificate, *chain = x509.load_pem_x509_certificates(pem)
    return Seal(key, certificate, tuple(chain))


def _cipher(secret: str) -> Fernet:
    key = HKDF(hashes.SHA256(), length=32, salt=None, info=b"ec6web stored seal").derive(secret.encode())
    return Fernet(urlsafe_b64encode(key))
