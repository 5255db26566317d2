"""Checks a national value that a person entered."""

from collections.abc import Iterable

from calcs.annexes.annex import Annex, NationalValue, Standing, Value
from calcs.annexes.cells import split_key
from calcs.annexes.shipped import definitions
from calcs.inputs.messages import shown, suggestion


def key_fault(annex: Annex, key: str) -> str | None:
    """Why `key` names no parameter, nor a cell of one, in this annex."""
    name, cell = split_key(key)
    definition = definitions().get(name)
    if definition is None:
        return f"there is no national parameter {shown(key)}.{suggestion(name, list(definitions()))}"
    if definition.fixed:
        return f"{name} comes with the annex, and cannot be changed alone."
    parameter = annex.parameters.get(name)
    known = parameter.values if parameter else ()
    if not cell and definition.axes:
        return f"{name} is a table" + (f": name one cell, such as {shown(known[0].key)}." if known else ".")
    if cell and all(value.cell != cell for value in known):
        hint = suggestion(key, [value.key for value in known])
        return f"annex {annex.code} has no cell {shown(key)}.{hint}"
    return None


def clash(key: str, others: Iterable[str]) -> str | None:
    """Two values for one cell would leave one of them unused."""
    name, cell = split_key(key)
    for other in others:
        if split_key(other) in ((name, ()), (name, cell)):
            return f"{shown(other)} sets the same value. Keep one of the two."
    return None


def value_fault(key: str, value: object) -> str | None:
    definition = definitions()[split_key(key)[0]]
    return None if definition.accepts(value) else f"{key} must be {definition.allowed}, not {shown(value)}."


def entered_value(
    key: str, value: Value, source: str, standing: Standing, annex: str, clause: str = ""
) -> NationalValue:
    name, cell = split_key(key)
    definition = definitions()[name]
    return NationalValue(definition, cell, value, clause or definition.clause, source, standing, annex)
