"""Symbols and figures in running text."""

from functools import lru_cache

from markupsafe import Markup, escape

from calcs.working.figures import digits_and_power, rounded
from calcs.working.plain_text import INLINE_SYMBOL, as_typed
from calcs.working.units import NONE, Unit
from reports.mathematics.symbols import read_symbol

NO_BREAK = "\u00a0"
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@lru_cache(maxsize=4096, typed=True)
def symbol(name: str) -> Markup:
    parts = read_symbol(name)
    letter = Markup("<var>{}</var>").format(parts.letter) if parts.is_italic else escape(parts.letter)
    return letter + Markup("<sub>{}</sub>").format(parts.subscript) if parts.subscript else letter


@lru_cache(maxsize=4096, typed=True)
def inline(text: str) -> Markup:
    """Escapes the text, and sets each `$f_k$` in it as mathematics."""
    pieces = INLINE_SYMBOL.split(text)
    return Markup().join(symbol(piece) if place % 2 else as_typed(piece) for place, piece in enumerate(pieces))


@lru_cache(maxsize=4096)
def printed(value: float, unit: Unit = NONE) -> str:
    """A figure with all the digits that it has: an input, or one that is already rounded."""
    digits, power = digits_and_power(value)
    figure = digits.replace("-", "−") + (f"{NO_BREAK}×{NO_BREAK}10{str(power).translate(_RAISED)}" if power else "")
    if unit.label.startswith("10"):
        return f"{figure}{NO_BREAK}×{NO_BREAK}{unit.label}"
    return figure + ("" if unit.label in ("", "°") else NO_BREAK) + unit.label


def amount(value: float, unit: Unit = NONE) -> str:
    """A result, rounded as the engine rounds it."""
    return printed(rounded(value), unit)
