"""`ec6web verify`: who sealed a PDF, and whether it has changed since."""

import argparse
import sys
import warnings
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calcs.inputs.faults import Fault, Refused
from ec6web.cli.files import read_bytes

if TYPE_CHECKING:
    from reports.sealing import Verification

LARGEST_PDF = 500 * 2**20
LONGEST_NAME = 80

FINDINGS = {
    "intact": "Intact: it has not changed since it was sealed.",
    "changed": "NOT INTACT: it has changed since it was sealed. Do not rely on it.",
    "extended": "NOT INTACT: it has changed since it was sealed, by an addition at its end. Do not rely on it.",
    "no seal": "NOT INTACT: it bears no ec6web seal. Printing to PDF, or saving from another program, removes one.",
    "damaged": "NOT INTACT: it is not a PDF, or it has changed so much that its seal cannot be read.",
}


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
    print(FINDINGS[result.finding.value])
    for label, text in _particulars(result).items():
        print(f"  {label + ':':<13}{text}")
    return 0 if result.intact else 1


def _particulars(result: "Verification") -> dict[str, str]:
    record = result.record
    if record is None:
        return {}
    name = _quoted(record.name)
    if result.trusted:
        certificate = "this installation's"
    else:
        name = f"somebody who gives the name {name}"
        certificate = "NOT KNOWN to this installation. Anybody can use any name: ask the sender for their fingerprint."
    return {
        "Sealed by": name,
        "Certificate": certificate,
        "SHA-256": record.fingerprint,
        "Time": f"{record.time:%Y-%m-%d %H:%M:%S} UTC, by the sealer's own clock",
        "Review": _review(result),
    }


def _review(result: "Verification") -> str:
    from reports.sealing import Claim

    if result.approved:
        return "approved"
    if result.record and result.record.claim is Claim.NOT_REVIEWED:
        return "not reviewed"
    if result.trusted:
        return "void, because the file has changed"
    return "unconfirmed. The seal claims approval, but this installation cannot vouch for that."


def _quoted(name: str) -> str:
    """A stranger chooses the name, so it must not start a line, close its quotes or steer the terminal."""
    safe = "".join(letter if letter.isprintable() and letter != '"' else "?" for letter in name)
    encoding = sys.stdout.encoding or "utf-8"
    return f'"{safe[:LONGEST_NAME].encode(encoding, "replace").decode(encoding)}"'
