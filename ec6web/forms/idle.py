"""Fields that a model's rules leave no use for, such as those of a second leaf while there is one leaf.

`when` covers a field's own siblings. For the rest the engine is asked, so that each condition is written once.
"""

import re
from collections.abc import Callable
from typing import Any

from calcs.inputs.faults import Path, Refused
from ec6web.forms.changing import with_value
from ec6web.forms.fields import LEFT_OUT, Field, Group, Record, Scalar
from ec6web.forms.typed import read_value

Reader = Callable[[dict[str, Any]], object]
_NOT_FOR_THIS_MEMBER = re.compile(r"\bonly\b")
"""How a rule says that a field is for other members, and not that it waits for another field."""


def idle_fields(record: Record, read: Reader) -> list[Field]:
    """Those that are empty, and refused whatever they are given. One that holds a value is never hidden."""
    data = record.data()
    empty = (item for item in record.in_use() if not item.faults and not item.spec.required and item.data() is LEFT_OUT)
    trials = {item.path: (item, values) for item in empty if (values := _other_values(item))}
    # A few readings clear most of them. Not all at once, since a group that is switched on gives other fields a use.
    suspects: set[Path] = set()
    for kinds in (("group",), ("number",), ("choice", "integer", "flag", "material")):
        together = {path: values[0] for path, (item, values) in trials.items() if item.spec.kind in kinds}
        suspects |= _refused_at(read, data, together)
    return [
        item
        for path, (item, values) in trials.items()
        if path in suspects and all(path in _refused_at(read, data, {path: value}) for value in values)
    ]


def _other_values(item: Field) -> list[object]:
    if isinstance(item, Group):
        return [{}] if item.optional else []
    if not isinstance(item, Scalar):
        return []
    if item.control == "text":
        return [item.spec.high] if item.is_number and item.spec.default is None else []
    texts = item.choices if item.choices is not None else ("true", "false")
    return [read_value(item.spec, text) for text in texts if text != item.default_state]


def _refused_at(read: Reader, data: dict[str, Any], changes: dict[Path, object]) -> set[Path]:
    for path, value in changes.items():
        data = with_value(data, path, value)
    try:
        read(data)
    except Refused as refused:
        return {found.path for found in refused.faults if _NOT_FOR_THIS_MEMBER.search(found.message)}
    return set()
