"""PAdES seals: making or loading one, putting it on a PDF, and verifying it."""

import logging
import warnings

with warnings.catch_warnings():
    # pyHanko imports algorithms that cryptography has deprecated, and that no seal uses.
    warnings.filterwarnings("ignore", module="pyhanko")
    from reports.sealing.certificates import CertificateDescription, describe_certificate, fingerprint
    from reports.sealing.claims import Approval
    from reports.sealing.personal_signatures import PersonalSignature
    from reports.sealing.pkcs12 import load_pkcs12
    from reports.sealing.seals import Seal, SealingError, new_seal
    from reports.sealing.signing import seal
    from reports.sealing.storage import export_seal, import_seal
    from reports.sealing.timestamps import Timestamp
    from reports.sealing.verification import Finding, KnownCertificates, Sealer, SealRecord, Verification, verify

# What pyHanko logs about a damaged PDF is in the result; with no handler, Python would print it too.
logging.getLogger("pyhanko").addHandler(logging.NullHandler())

__all__ = [
    "Approval",
    "CertificateDescription",
    "Finding",
    "KnownCertificates",
    "PersonalSignature",
    "Seal",
    "SealRecord",
    "Sealer",
    "SealingError",
    "Timestamp",
    "Verification",
    "describe_certificate",
    "export_seal",
    "fingerprint",
    "import_seal",
    "load_pkcs12",
    "new_seal",
    "seal",
    "verify",
]
