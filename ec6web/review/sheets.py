"""Reads the rows of a frozen sheet."""

import re
from html import unescape

_STEP = re.compile(r'<tr\b[^>]*\bdata-line="([^"]*)"[^>]*>.*?</td>\s*<td[^>]*>(.*?)(?:</td>|<div|<table)', re.DOTALL)


def step_words(sheet_html: str) -> dict[str, str]:
    """The description of each step, by its `data-line`, in the order of the sheet."""
    return {
        unescape(line): " ".join(unescape(re.sub(r"<[^>]*>", "", words)).split()) or "Verdict"
        for line, words in _STEP.findall(sheet_html)
    }
