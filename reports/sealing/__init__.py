"""PAdES seals: making one, putting it on a PDF, and verifying it."""

from reports.sealing.seals import Claim, Seal, fingerprint, new_seal
from reports.sealing.signing import seal

__all__ = ["Claim", "Seal", "fingerprint", "new_seal", "seal"]
