"""`ec6web verify`: who sealed a PDF, and whether it has changed since."""

import argparse
import sys
import warnings
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calcs.inputs.faults import Fault, Refused
from ec6web.cli.files import read_bytes

if TYPE_CHECKING:
    from reports.sealing import PersonalSignature, Verification

LARGEST_PDF = 500 * 2**20
LONGEST_NAME = 80

FINDINGS = {
    "intact": "Intact: it has not changed since it was sealed.",
    "changed": "NOT INTACT: it has changed since it was sealed. Do not rely on it.",
    "extended": "NOT INTACT: it has changed since it was sealed, by an addition at its end. Do not rely on it.",
    "broken signature": "NOT INTACT: it has changed since a personal signature was added. Do not rely on it.",
    "no seal": "NOT INTACT: it bears no ec6web seal. Printing to PDF, or saving from another program, removes one.",
    "damaged": "NOT INTACT: it is not a PDF, or it has changed so much that its seal cannot be read.",
}
INTACT_AND_SIGNED = "Intact: nothing but personal signatures has been added since it was sealed."
CERTIFICATES = {
    "installation": "this installation's",
    "firm": "that of a firm on this installation",
    "unknown": "NOT KNOWN to this installation. Anybody can use any name: ask the sender for their fingerprint.",
}
TIME = "%Y-%m-%d %H:%M:%S UTC"


def add_parser(commands: Any) -> None:
    parser = commands.add_parser("verify", help="say who sealed a PDF and whether it has changed")
    parser.add_argument("file", type=Path, metavar="FILE.pdf")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    pdf = read_bytes(options.file, LARGEST_PDF)
    if len(pdf) > LARGEST_PDF:
        raise Refused([Fault((), f"Cannot read {options.file}: it is larger than {LARGEST_PDF // 2**20} MB.")])

    from ec6web.installation import known_certificates
    from reports.sealing import verify

    # An odd certificate draws warnings from cryptography that mean nothing to an engineer.
    with warnings.catch_warnings(action="ignore"):
        result = verify(pdf, known_certificates())
    print(INTACT_AND_SIGNED if result.intact and result.signatures else FINDINGS[result.finding.value])
    _print(_particulars(result))
    for signature in result.signatures:
        print(f"Personal signature in the field {_quoted(signature.field)}: {'' if signature.intact else 'NOT '}intact")
        _print(_personal(signature))
    return 0 if result.intact else 1


def _print(particulars: dict[str, str]) -> None:
    for label, text in particulars.items():
        print(f"  {label + ':':<13}{text}")


def _particulars(result: "Verification") -> dict[str, str]:
    record = result.record
    if record is None:
        return {}
    lines = {
        "Sealed by": _quoted(record.name) if result.trusted else _self_styled(record.name),
        "Certificate": CERTIFICATES[result.sealer.value],
        "SHA-256": record.fingerprint,
        "Time": f"{record.time:{TIME}}, by the sealer's own clock",
    }
    if stamp := record.timestamp:
        lines["Timestamp"] = f"{stamp.time:{TIME}}, from a server that gives the name {_quoted(stamp.authority)}"
    lines["Review"] = _review(result)
    if approval := result.approval:
        lines["Firm"] = _quoted(approval.firm)
        lines["Revision"] = _quoted(approval.revision)
        lines["Code"] = _quoted(approval.code)
        lines["Content"] = _quoted(approval.content_hash)
    return lines


def _review(result: "Verification") -> str:
    if result.approved:
        return "approved. This is the firm's seal over recorded approvals, and no person's signature."
    if result.record and result.record.claimed_approval is None:
        return "not reviewed"
    if not result.intact:
        return "void, because the file has changed"
    return "unconfirmed. The seal claims approval, but its certificate is not that of a firm on this installation."


def _personal(signature: "PersonalSignature") -> dict[str, str]:
    return {
        "Signed by": _self_styled(signature.name),
        "Certificate": "not one that this installation vouches for. Ask the signer for their fingerprint.",
        "SHA-256": signature.fingerprint,
        "Time": f"{signature.time:{TIME}}, by the signer's own clock" if signature.time else "not given",
    }


def _self_styled(name: str) -> str:
    return f"somebody who gives the name {_quoted(name)}"


def _quoted(name: str) -> str:
    """A stranger chooses the name, so it must not start a line, close its quotes or steer the terminal."""
    safe = "".join(letter if letter.isprintable() and letter != '"' else "?" for letter in name)
    encoding = sys.stdout.encoding or "utf-8"
    return f'"{safe[:LONGEST_NAME].encode(encoding, "replace").decode(encoding)}"'
