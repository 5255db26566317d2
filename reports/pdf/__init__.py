"""The calculation sheets as one unsealed PDF."""

from reports.pdf.document import project_pdf
from reports.pdf.pages import PageCache
from reports.pdf.title_block import SignOff, TitleBlock

__all__ = ["PageCache", "SignOff", "TitleBlock", "project_pdf"]
