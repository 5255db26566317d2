"""Reads a symbol's plain name, such as `gamma_G_sup`, into its letter and its subscript."""

import re
from dataclasses import dataclass
from functools import lru_cache

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon "
    "phi chi psi omega"
)
_SMALL = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK = _SMALL | {name.capitalize(): letter.upper() for name, letter in _SMALL.items()}

_SUBSCRIPTS = GREEK | {"par": "∥", "perp": "⊥"}
_LEAF = re.compile(r"leaf(\d+)")


@dataclass(frozen=True)
class Symbol:
    letter: str
    subscript: str

    @property
    def is_italic(self) -> bool:
        """An abbreviation such as SR stands upright, or it would read as a product."""
        return len(self.letter) == 1


@lru_cache(maxsize=4096)
def read_symbol(name: str) -> Symbol:
    letter, *parts = name.split("_")
    if letter == "Delta" and parts:
        # A change in a quantity stands before it, on the line.
        letter = GREEK[letter] + GREEK.get(parts[0], parts[0])
        del parts[0]
    # On a creep coefficient `inf` is infinity; on a partial factor it is EN 1990's "inferior".
    words = _SUBSCRIPTS | ({"inf": "∞"} if letter == "phi" else {})
    subscripts = (_LEAF.sub("leaf\u00a0\\1", words.get(part, part)) for part in parts if part)
    return Symbol(GREEK.get(letter, letter), ",".join(subscripts))
