"""The bundled fonts: which characters they hold, and how wide text is in them."""

from collections.abc import Mapping
from functools import cache
from typing import Literal

from reports.assets import STATIC

Face = Literal["regular", "bold", "italic", "signs"]

FILES: Mapping[Face, str] = {
    "regular": "NotoSans-Regular.ttf",
    "bold": "NotoSans-Bold.ttf",
    "italic": "NotoSerif-Italic.ttf",
    "signs": "NotoSansMath-Regular.ttf",
}


@cache
def _advances(face: Face) -> Mapping[str, float]:
    from fontTools.ttLib import TTFont

    with TTFont(STATIC / "sheet" / "fonts" / FILES[face]) as font:
        em, metrics = font["head"].unitsPerEm, font["hmtx"]
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def missing_characters(text: str) -> list[str]:
    """Those that would print as an empty box. The regular and the bold face hold the same characters."""
    return [c for c in dict.fromkeys(text) if c not in _advances("regular") and c not in _advances("signs")]


def text_width(text: str, face: Face = "regular") -> float:
    """In ems, without kerning."""
    own, signs = _advances(face), _advances("signs")
    return sum(own.get(character, signs.get(character, 1.0)) for character in text)


def wrapped(text: str, width: float, face: Face = "regular") -> list[str]:
    """Lines of at most `width` ems, broken at spaces, or inside a word that is longer than a line."""
    lines = [""]
    for word in text.split():
        if lines[-1] and text_width(f"{lines[-1]} {word}", face) <= width:
            lines[-1] += f" {word}"
            continue
        lines.append("")
        for character in word:
            if text_width(lines[-1] + character, face) > width:
                lines.append("")
            lines[-1] += character
    return [line for line in lines if line]
