"""What is stamped around a page's content: the title block, the rules and the watermark."""

import math
from collections.abc import Iterable

import pikepdf

from calcs import PROGRAM
from reports.fonts import text_width
from reports.pdf.stamp import HEIGHT, WIDTH, Stamp, baseline
from reports.pdf.title_block import FIRM_BOX, LINE_HEIGHT, LOGO_BOX, Cell, TitleBlock, firm_cells, shared_cells

_COLUMNS = (("Ref", 15, 24.05), ("Calculations", 39.05, 131.35), ("Output", 170.4, 29.6))
_TOP, _BOTTOM = 38, 285
_LABEL = 2
_FAINT = 0.2
_WATERMARK_LENGTH, _WATERMARK_TURN = 240, 55


def draw_frame(stamp: Stamp, block: TitleBlock, logo: pikepdf.Object | None, *, ruled: bool, foot: str) -> None:
    if ruled:
        for title, left, width in _COLUMNS:
            stamp.fill((left, _TOP, width, 4.7), grey=0.94)
            stamp.outline(left, _TOP, width, 4.7)
            stamp.outline(left, _TOP, width, _BOTTOM - _TOP)
            stamp.text(title, left + 1.5, _TOP + 3.3, 2.5, "bold")
    if logo is not None:
        stamp.image(logo, *LOGO_BOX)
    stamp.outline(*FIRM_BOX)
    draw_cells(stamp, [*firm_cells(block), *shared_cells(block)])
    stamp.outline(15, 10, 185, _BOTTOM - 10, 0.4)
    stamp.text(foot or PROGRAM, 15, _BOTTOM + 3.2, 2.2, grey=_FAINT)


def draw_cells(stamp: Stamp, cells: Iterable[Cell]) -> None:
    for cell in cells:
        left, top = cell.left + 1.5, cell.top
        if cell.is_boxed:
            stamp.outline(cell.left, cell.top, cell.width, cell.height)
            stamp.text(cell.label, left, baseline(top + 0.5, _LABEL, LINE_HEIGHT), _LABEL, grey=_FAINT)
            top += 0.5 + _LABEL * LINE_HEIGHT
        for number, line in enumerate(cell.lines):
            base = baseline(top + number * cell.size * LINE_HEIGHT, cell.size, LINE_HEIGHT)
            stamp.text(line, left, base, cell.size, cell.face)


def draw_watermark(stamp: Stamp, words: str) -> None:
    """Pale, and across the middle of the page."""
    size, turn = round(_WATERMARK_LENGTH / text_width(words, "bold"), 1), math.radians(_WATERMARK_TURN)
    along, across = _WATERMARK_LENGTH / 2, size * 0.36
    left = WIDTH / 2 - along * math.cos(turn) + across * math.sin(turn)
    base = HEIGHT / 2 + 12 + along * math.sin(turn) + across * math.cos(turn)
    stamp.text(words, left, base, size, "bold", grey=0.915, turn=_WATERMARK_TURN)
