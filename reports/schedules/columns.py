"""A column for each input of a member type: its heading, and the headings that mean it."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from calcs.inputs.faults import Fault, Path
from calcs.inputs.fields import FieldSpec, describe
from calcs.inputs.model import Input
from calcs.members import member_types
from calcs.working.plain_text import plain_words

REF, TYPE = ("ref",), ("type",)
RESULTS = ("Result: Verdict", "Result: Utilisation", "Result: Governing check")


@dataclass(frozen=True)
class Column:
    path: Path
    heading: str
    spec: FieldSpec
    """That of a group or of rows where the column only says whether the group or the row is there."""
    order: tuple[int, ...]


def folded(text: str) -> str:
    """The words alone, without their letter case, spacing and punctuation."""
    return " ".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", text).casefold()))


@cache
def fields_of(model: type[Input]) -> Mapping[str, FieldSpec]:
    """The declared fields, and a member's type after its reference."""
    specs = dict(describe(model))
    if not any(model is kind.inputs for kind in member_types().values()):
        return specs
    titles = {name: kind.title for name, kind in member_types().items()}
    kind = FieldSpec("choice", "Type", TYPE[0], None, choices=titles, help="If empty, the columns decide.")
    return {REF[0]: specs[REF[0]], TYPE[0]: kind} | specs


@lru_cache(maxsize=8192)
def column_at(model: type[Input], path: Path) -> Column:
    """The second load's action is headed `Characteristic loads 2: Action`."""
    words: list[str] = []
    order: list[int] = []
    holder = model
    for part in path:
        if isinstance(part, int):
            words[-1] += f" {part + 1}"
            order.append(part)
        else:
            specs = fields_of(holder)
            spec = specs[part]
            is_distinct = sum(folded(_title(other)) == folded(_title(spec)) for other in specs.values()) == 1
            words.append(_title(spec) if is_distinct else spec.name)
            order.append(list(specs).index(part))
            holder = spec.model
    return Column(path, ": ".join(words), spec, tuple(order))


def heading_at(model: type[Input], path: Path) -> str:
    """The path itself where it leads to no field, as in inputs that an older version stored."""
    try:
        return column_at(model, path).heading
    except (KeyError, AttributeError):
        return Fault(path, "").place


def find_column(model: type[Input], heading: str) -> Column | None:
    """By labels with their unit, or by the keys of the project file. None unless it means exactly one field."""
    words = folded(heading)
    paths = set(_paths(model, words))
    if len(paths) > 1:
        paths = {path for path in paths if folded(column_at(model, path).heading) == words}
    if not paths:
        # What every member must have needs no prefix: "Thickness (mm)" is that of a wall's first leaf.
        holders = (spec for spec in fields_of(model).values() if spec.model and spec.required)
        paths = {(*_first(spec), *path) for spec in holders for path in _paths(spec.model, words)}
    return column_at(model, paths.pop()) if len(paths) == 1 else None


def every_column(model: type[Input], rows: int = 1) -> list[Column]:
    """With up to `rows` of each list in view, and one of a list that forms fold away."""

    def paths(holder: type[Input]) -> Iterator[Path]:
        for name, spec in fields_of(holder).items():
            if spec.kind == "rows":
                count = 1 if spec.section else min(rows, int(spec.high or 1))
                yield from ((name, index, *path) for index in range(count) for path in paths(spec.model))
            elif spec.kind == "group":
                yield from ((name, *path) for path in paths(spec.model))
            else:
                yield (name,)

    return [column_at(model, path) for path in paths(model)]


def flattened(data: Any, path: Path = ()) -> dict[Path, Any]:
    """A member's values by their paths. A group or a row that is there, with nothing entered in it, is True."""
    if not isinstance(data, dict | list):
        return {} if data in (None, "") else {path: data}
    parts = data.items() if isinstance(data, dict) else enumerate(data)
    values = {place: value for key, part in parts for place, value in flattened(part, (*path, key)).items()}
    return values or ({path: True} if isinstance(data, dict) else {})


def _title(spec: FieldSpec) -> str:
    return plain_words(spec.label) + (f" ({spec.unit.label})" if spec.unit.label else "")


def _first(spec: FieldSpec) -> Path:
    return (spec.name, 0) if spec.kind == "rows" else (spec.name,)


@cache
def _names(model: type[Input]) -> tuple[tuple[str, FieldSpec], ...]:
    return tuple((folded(name), spec) for spec in fields_of(model).values() for name in (_title(spec), spec.name))


def _paths(model: type[Input], words: str) -> Iterator[Path]:
    for name, spec in _names(model):
        if not f"{words} ".startswith(f"{name} "):
            continue
        rest, path = words[len(name) + 1 :], _first(spec)
        if spec.kind == "rows" and (numbered := re.fullmatch(r"([0-9]{1,4})(?: (.*))?", rest)):
            if not 1 <= int(numbered[1]) <= (spec.high or 1):
                continue
            rest, path = numbered[2] or "", (spec.name, int(numbered[1]) - 1)
        if not rest:
            yield path
        elif spec.model:
            yield from ((*path, *inner) for inner in _paths(spec.model, rest))
