"""PAdES seals: making one, putting it on a PDF, and verifying it."""

import logging
import warnings

with warnings.catch_warnings():
    # pyHanko imports algorithms that cryptography has deprecated, and that no seal uses.
    warnings.filterwarnings("ignore", module="pyhanko")
    from reports.sealing.seals import Claim, Seal, fingerprint, new_seal
    from reports.sealing.signing import seal
    from reports.sealing.verification import Finding, SealRecord, Verification, verify

# What pyHanko logs about a damaged PDF is in the result; with no handler, Python would print it too.
logging.getLogger("pyhanko").addHandler(logging.NullHandler())

__all__ = ["Claim", "Finding", "Seal", "SealRecord", "Verification", "fingerprint", "new_seal", "seal", "verify"]
