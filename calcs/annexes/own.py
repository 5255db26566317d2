"""A firm's own annex: values laid over another annex. docs/own-annex.md describes it."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from types import MappingProxyType
from typing import Any, Literal

from calcs.annexes.annex import Annex, NationalValue, Standing
from calcs.annexes.cells import split_key
from calcs.annexes.entered import clash, entered_value, value_fault
from calcs.annexes.layering import laid_over, own_key_fault
from calcs.annexes.shipped import definitions, shipped_annexes
from calcs.context import Context
from calcs.inputs.faults import Fault, Refused, fault
from calcs.inputs.fields import choice, rows, text
from calcs.inputs.messages import shown
from calcs.inputs.model import Input, rule
from calcs.inputs.reading import read

OWN_CODE = re.compile(r"[A-Z][A-Z0-9-]*")
"""It has no underscore. Annexes that are shipped later have one, so that none takes a code that a firm uses."""
LONGEST_CODE = 20
LONGEST_SOURCE = 400
MOST_VALUES = 1000


class OwnValue(Input):
    key: str = text("Parameter or cell", 300, help="A name sets the whole parameter, and name[cell] one cell of it.")
    value: Any = None
    clause: str = text("Clause", 60, default="", help="Of the annex. Left empty, the standard's is printed.")
    source: str = text("Source", LONGEST_SOURCE, help="The document that the value was read in.")
    standing: Literal["text", "secondary", "unconfirmed"] = choice(
        "Standing",
        {"text": "From the text"},
        help="From the text: read in the annex itself. Secondary: in someone's notes. Unconfirmed: recalled only.",
    )


class OwnAnnex(Input):
    code: str = text("Code", LONGEST_CODE, help="Capitals, digits and hyphens. Projects name the annex by it.")
    title: str = text("Title", 120, help="Printed on every sheet.")
    base: str = text("Base", LONGEST_CODE, help="Gives every value that this annex does not set.")
    values: tuple[OwnValue, ...] = rows("Values", 0, MOST_VALUES, help="Each takes the place of the base's value.")

    @rule
    def _code_is_free(self, context: Context) -> Iterator[Fault]:
        if not OWN_CODE.fullmatch(self.code):
            yield fault("code", f"must be a capital, then capitals, digits or hyphens, not {shown(self.code)}.")
        elif self.code in shipped_annexes():
            yield fault("code", f"annex {self.code} comes with the program. Choose another code.")


def read_own_annex(data: dict[str, Any], base: Annex | None) -> tuple[OwnAnnex, Annex | None]:
    """Raises Refused. Without its base, only its fields are judged."""
    faults: list[Fault] = []
    try:
        own = read(OwnAnnex, data, Context({}))
    except Refused as refused:
        faults += refused.faults
    parameters = dict(base.parameters) if base else {}
    if base is not None:
        for name, places in _sound_values(data, base, faults).items():
            parameters[name], found = laid_over(base, list(places.values()))
            faults += [fault(("values", at, "key"), found[x.key]) for at, x in places.items() if x.key in found]
    if faults:
        raise Refused(faults)
    return own, base and Annex(own.code, own.title, MappingProxyType(parameters), base)


def _sound_values(data: dict[str, Any], base: Annex, faults: list[Fault]) -> dict[str, dict[int, NationalValue]]:
    """By parameter and row. It reads the plain data, so that a row's other faults do not hide those of its key."""
    found: dict[str, dict[int, NationalValue]] = defaultdict(dict)
    entries = data.get("values")
    faulty = {item.path for item in faults}
    for place, row in enumerate(entries[:MOST_VALUES] if isinstance(entries, list) else ()):
        if (
            not isinstance(row, dict)
            or not isinstance(key := row.get("key"), str)
            or ("values", place, "key") in faulty
        ):
            continue
        name = split_key(key)[0]
        message = own_key_fault(base, key) or _clash(key, [value.key for value in found.get(name, {}).values()])
        if message:
            faults.append(fault(("values", place, "key"), message))
        if name in definitions() and (wrong := value_fault(key, row.get("value"))):
            faults.append(fault(("values", place, "value"), wrong))
        if not message:
            source, clause, code = (
                str(x).strip() for x in (row.get("source"), row.get("clause", ""), data.get("code"))
            )
            standing = next((known for known in Standing if known == row.get("standing")), Standing.UNCONFIRMED)
            found[name][place] = entered_value(key, row.get("value", 0), source, standing, code, clause)
    return found


def _clash(key: str, earlier: list[str]) -> str | None:
    if earlier and not split_key(key)[1]:
        return f"sets the whole parameter, and {shown(earlier[0])} sets some of it too. Keep one of the two."
    return clash(key, earlier)
