"""A name for a copy, or for something restored whose own has since been taken."""

import re
from collections.abc import Container
from itertools import count

from calcs.inputs.fields import describe
from calcs.inputs.model import Input


def next_in_series(name: str, taken: Container[str], longest: int) -> str:
    """W07 gives W08, or the first after it that is free."""
    numbered = re.fullmatch(r"(.*?)([0-9]+)", name)
    stem, digits = numbered.groups() if numbered else (f"{name} ", "1")
    endings = (f"{number:0{len(digits)}}" for number in count(int(digits) + 1))
    return next(free for ending in endings if (free := _ending_in(stem, ending, longest)) not in taken)


def free_name(name: str, taken: Container[str], longest: int, word: str) -> str:
    """The name itself if it is free, and otherwise `name (word)`, `name (word 2)` and so on."""
    if name not in taken:
        return name
    endings = (f" ({word} {number})" if number > 1 else f" ({word})" for number in count(1))
    return next(free for ending in endings if (free := _ending_in(name, ending, longest)) not in taken)


def longest_of(model: type[Input], field: str) -> int:
    return int(describe(model)[field].high or 0)


def _ending_in(stem: str, ending: str, longest: int) -> str:
    return stem[: max(longest - len(ending), 0)] + ending
