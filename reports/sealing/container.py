"""The signature's container: the only bytes of a sealed PDF that the signature cannot cover.

PDF readers accept many changes there: to the padding, to a version number, to the case of a hex digit.
So the container is written again from its signed parts, and has to match byte for byte. Whatever
`signing` puts in it must be listed here, and be authenticated if the signature does not cover it.
"""

from asn1crypto import cms, x509


def is_untouched(written: bytes, signer: cms.SignerInfo, certificate: x509.Certificate) -> bool:
    """`written` is the gap between the signed ranges, with its angle brackets."""
    expected = _container(signer, certificate).hex().upper().encode().ljust(len(written) - 2, b"0")
    return written == b"<" + expected + b">" and _signed_certificate_hash(signer) == certificate.sha256


def _container(signer: cms.SignerInfo, certificate: x509.Certificate) -> bytes:
    digest = {"algorithm": "sha256"}
    signer_id = {"issuer": certificate.issuer, "serial_number": certificate.serial_number}
    signer_info = {
        "version": "v1",
        "sid": cms.SignerIdentifier({"issuer_and_serial_number": signer_id}),
        "digest_algorithm": digest,
        "signed_attrs": signer["signed_attrs"],
        "signature_algorithm": {"algorithm": "sha256_rsa"},
        "signature": signer["signature"].native,
    }
    signed_data = {
        "version": "v1",
        "digest_algorithms": [digest],
        "encap_content_info": {"content_type": "data"},
        "certificates": [certificate],
        "signer_infos": [signer_info],
    }
    return bytes(cms.ContentInfo({"content_type": "signed_data", "content": signed_data}).dump())


def _signed_certificate_hash(signer: cms.SignerInfo) -> bytes | None:
    for attribute in signer["signed_attrs"]:
        if attribute["type"].native == "signing_certificate_v2":
            return bytes(attribute["values"][0]["certs"][0]["cert_hash"].native)
    return None
