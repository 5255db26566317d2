"""Reads the rows of a frozen sheet."""

import re
from collections.abc import Iterator
from html import unescape

_ROW_TAG = re.compile(r"<tr\b[^>]*>|</tr>")
_LINE = re.compile(r'\bdata-line="([^"]*)"')
_DESCRIPTION = re.compile(r"</td>\s*<td[^>]*>(.*?)(?:</td>|<div|<table)", re.DOTALL)


def steps_of(sheet_html: str) -> Iterator[tuple[str, int, int]]:
    """The `data-line` of each row that has one, with where the row starts and ends. Rows may hold tables."""
    opened: list[re.Match[str]] = []
    for tag in _ROW_TAG.finditer(sheet_html):
        if tag[0] != "</tr>":
            opened.append(tag)
        elif line := _LINE.search((start := opened.pop())[0]):
            yield unescape(line[1]), start.start(), tag.end()


def step_words(sheet_html: str) -> dict[str, str]:
    """The description of each step, by its `data-line`."""
    words = {}
    for line, start, end in steps_of(sheet_html):
        found = _DESCRIPTION.search(sheet_html, start, end)
        words[line] = " ".join(unescape(re.sub(r"<[^>]*>", "", found[1])).split()) if found else ""
    return words
