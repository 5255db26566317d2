"""The submission pack: a project frozen as plain data, and one PDF/A-3 file made from that alone."""

from reports.pack.details import ConfirmedValue, Firm, HistoryEntry, MemberReview, PackDetails
from reports.pack.freezing import freeze
from reports.pack.hashing import content_hash
from reports.pdf.title_block import SignOff

__all__ = ["ConfirmedValue", "Firm", "HistoryEntry", "MemberReview", "PackDetails", "SignOff", "content_hash", "freeze"]
