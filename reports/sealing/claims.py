"""What a seal claims. It is written as the signature's reason, so PDF readers show the very text that is verified."""

import json
import re
from dataclasses import astuple, dataclass

NOT_REVIEWED = "ec6web calculations: not reviewed"
APPROVED = (
    "ec6web calculations: the firm's seal over recorded approvals, which is no person's signature; "
    "firm {}, revision {}, code {}, content hash {}"
)
QUOTED = r'("(?:[^"\\]|\\.)*")'


@dataclass(frozen=True)
class Approval:
    firm: str
    revision: str
    code: str
    content_hash: str


def reason_for(approval: Approval | None) -> str:
    if approval is None:
        return NOT_REVIEWED
    return APPROVED.format(*(json.dumps(part, ensure_ascii=False) for part in astuple(approval)))


def approval_in(reason: str) -> Approval | None:
    """None for "not reviewed". Raises ValueError for a reason that no seal gives."""
    if reason == NOT_REVIEWED:
        return None
    match = re.fullmatch(QUOTED.join(map(re.escape, APPROVED.split("{}"))), reason)
    if match is None:
        raise ValueError("not the reason of an ec6web seal")
    return Approval(*map(json.loads, match.groups()))
