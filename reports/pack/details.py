"""What a pack says beyond its frozen content: who issues it, and who stands behind it."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from reports.pdf.title_block import SignOff


@dataclass(frozen=True)
class Firm:
    name: str
    address: str = ""
    logo: bytes | None = None
    """A PNG."""


@dataclass(frozen=True)
class HistoryEntry:
    label: str
    date: datetime.date | None = None
    description: str = ""
    status: str = ""
    prepared: str = ""
    checked: str = ""
    approved: str = ""


@dataclass(frozen=True)
class MemberReview:
    accepted: SignOff | None = None
    justification: str = ""
    accepted_in: str = ""
    """The earlier revision whose acceptance an unchanged member keeps."""
    self_checked: bool = False


@dataclass(frozen=True)
class ConfirmedValue:
    """A national value that the firm has held against the standard."""

    name: str
    value: str
    by: str
    date: datetime.date | None = None
    document: str = ""


@dataclass(frozen=True, kw_only=True)
class PackDetails:
    firm: Firm
    revision: str
    date: datetime.date
    content_hash: str
    description: str = ""
    introduction: str = ""
    """Plain text. Its line breaks are kept."""
    history: Sequence[HistoryEntry] = ()
    """Oldest first. This revision is added, unless it is there."""
    prepared: SignOff | None = None
    checked: SignOff | None = None
    approved: SignOff | None = None
    members: Mapping[str, MemberReview] = field(default_factory=dict)
    """By reference."""
    confirmations: Sequence[ConfirmedValue] = ()
    self_checked: bool = False
    """Marks every sheet. To mark only some members, leave it off and set it in their reviews."""
    draft: bool = True
    summary: bool = False
    verification_code: str = ""
    verification_url: str = ""

    @property
    def is_self_checked(self) -> bool:
        return self.self_checked or any(review.self_checked for review in self.members.values())

    def self_checks(self, ref: str) -> bool:
        return self.self_checked or self.members.get(ref, MemberReview()).self_checked

    def checker_of(self, ref: str) -> SignOff | None:
        return self.members.get(ref, MemberReview()).accepted or self.checked
