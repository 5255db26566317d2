"""RFC 3161 timestamps: asking a server for one, and reading it."""

import hashlib
from dataclasses import dataclass
from datetime import UTC, datetime

from asn1crypto import cms
from pyhanko.sign.general import extract_certificate_info, extract_signer_info
from pyhanko.sign.timestamps.aiohttp_client import HTTPTimeStamper
from pyhanko.sign.validation.generic_cms import validate_sig_integrity

from reports.sealing.certificates import describe_certificate, from_asn1
from reports.sealing.seals import SealingError

# For each of two requests: pyHanko asks once to learn how much room a token needs.
PATIENCE_SECONDS = 10


@dataclass(frozen=True)
class Timestamp:
    time: datetime
    authority: str
    """The name in the server's certificate. Nothing here judges whether to trust it."""
    fingerprint: str


def read_timestamp(token: cms.ContentInfo, digest: bytes) -> Timestamp:
    """Raises ValueError unless the token's signature holds and it stamps this SHA-256 digest."""
    signed = token["content"]
    signer, certificate = extract_signer_info(signed), extract_certificate_info(signed).signer_cert
    content = signed["encap_content_info"]["content"]
    content_digest = hashlib.new(signer["digest_algorithm"]["algorithm"].native, bytes(content)).digest()
    holds = all(validate_sig_integrity(signer, certificate, "tst_info", content_digest))
    if not holds or content.parsed["message_imprint"]["hashed_message"].native != digest:
        raise ValueError("not a timestamp of this signature")
    authority = describe_certificate(from_asn1(certificate))
    return Timestamp(content.parsed["gen_time"].native.astimezone(UTC), authority.name, authority.fingerprint)


class TimestampClient(HTTPTimeStamper):
    """Gives a sound token, or a SealingError."""

    def __init__(self, url: str) -> None:
        if not url.lower().startswith(("http://", "https://")):
            raise SealingError("Nothing was sealed: the timestamp server's address must start with http or https.")
        super().__init__(url, timeout=PATIENCE_SECONDS)

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> cms.ContentInfo:
        try:
            token = await super().async_timestamp(message_digest, md_algorithm)
            read_timestamp(token, message_digest)
        except Exception as error:  # A server's answer can upset the HTTP and ASN.1 parsers in many ways.
            # The address is left out, as it may hold a password.
            raise SealingError(
                f"Nothing was sealed: the timestamp server {_failure(error)}. Try again, or check its address."
            ) from error
        return token


def _failure(error: Exception) -> str:
    cause = error.__cause__
    if isinstance(cause or error, TimeoutError):
        return f"did not answer within {PATIENCE_SECONDS} seconds"
    if isinstance(cause, OSError):
        return "could not be reached"
    if (status := getattr(cause, "status", 0)) >= 400:
        return f"answered with HTTP error {status}"
    return "gave no valid timestamp"
