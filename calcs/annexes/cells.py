"""Names the cells of a parameter's table, and matches them to the facts of a design.

A cell has one pattern for each fact: `*`, a value, alternatives (`aac|clay`) or bounds (`>=600 <=800`).
"""

import operator
import re
from functools import lru_cache

Cell = tuple[str, ...]
Fact = str | float | bool | None

ANY = "*"
_BOUND = re.compile(r"(<=|>=|<|>)(-?\d+(?:\.\d+)?)")
_RELATIONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_KEY = re.compile(r"(\w+)(?:\[([^\[\]]+)\])?")


def cell_from(text: str) -> Cell:
    return tuple(" ".join(pattern.split()) for pattern in text.split(",")) if text else ()


def key_of(name: str, cell: Cell) -> str:
    return f"{name}[{', '.join(cell)}]" if cell else name


def split_key(key: str) -> tuple[str, Cell]:
    """`k[clay, 1]` gives the name and the cell. What is not of that form is all name."""
    found = _KEY.fullmatch(key.strip())
    return (found[1], cell_from(found[2] or "")) if found else (key, ())


def bounds_of(pattern: str) -> list[float]:
    """Empty unless the pattern is made of bounds."""
    bounds = [_BOUND.fullmatch(part) for part in pattern.split()]
    return [float(bound[2]) for bound in bounds if bound] if all(bounds) else []


def written(fact: Fact) -> str:
    if isinstance(fact, bool):
        return str(fact).lower()
    return f"{fact:g}" if isinstance(fact, int | float) else str(fact)


@lru_cache(maxsize=8192, typed=True)
def matches(pattern: str, fact: Fact) -> bool:
    if pattern == ANY:
        return True
    if pattern.startswith(("<", ">")):
        bounds = [_BOUND.fullmatch(part) for part in pattern.split()]
        is_number = isinstance(fact, int | float) and not isinstance(fact, bool)
        return is_number and all(bound and _RELATIONS[bound[1]](fact, float(bound[2])) for bound in bounds)  # type: ignore[arg-type]
    return written(fact) in pattern.split("|")
