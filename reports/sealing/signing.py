"""Puts a seal on a PDF."""

from concurrent.futures import ThreadPoolExecutor
from io import BytesIO

from asn1crypto import keys, x509
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, PdfSigner, SimpleSigner
from pyhanko.sign.fields import MDPPerm, SigSeedSubFilter
from pyhanko_certvalidator.registry import SimpleCertificateStore

from reports.sealing.seals import Seal

FIELD = "Seal"


def seal(pdf: bytes, seal: Seal) -> bytes:
    """The PDF with a PAdES certification signature appended. It must hold no signature yet."""
    signer = SimpleSigner(
        signing_cert=x509.Certificate.load(seal.certificate.public_bytes(Encoding.DER)),
        signing_key=keys.PrivateKeyInfo.load(seal.key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())),
        cert_registry=SimpleCertificateStore(),  # type: ignore[no-untyped-call]
    )
    metadata = PdfSignatureMetadata(
        field_name=FIELD,
        reason=seal.claim.value,
        md_algorithm="sha256",
        subfilter=SigSeedSubFilter.PADES,
        certify=True,
        # The least permission that lets a person sign a field left for them.
        docmdp_permissions=MDPPerm.FILL_FORMS,
    )
    writer, sealed = IncrementalPdfFileWriter(BytesIO(pdf)), BytesIO()
    # pyHanko starts an event loop, which fails in a thread that already runs one.
    with ThreadPoolExecutor(max_workers=1) as thread:
        thread.submit(PdfSigner(metadata, signer).sign_pdf, writer, output=sealed).result()
    return sealed.getvalue()
