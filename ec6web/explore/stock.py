"""The units and mortars that a search can draw on: the project's, then the library's."""

import hashlib
import json
from contextlib import suppress
from dataclasses import dataclass

from calcs.context import Context
from calcs.inputs.faults import Refused
from calcs.project import read_material
from calcs.sizing.masonry import mortar_name, mortar_of
from calcs.sizing.paths import Data
from ec6web.library.access import entries_under
from ec6web.library.inputs import read_entry
from ec6web.library.services import copy_of

PROJECT, LIBRARY = "In this project", "In the library"


@dataclass(frozen=True)
class Item:
    label: str
    shelf: str
    data: Data


@dataclass(frozen=True)
class Stock:
    """Each item is under a hash of its content, so a form cannot choose one that has changed since it was drawn."""

    units: dict[str, Item]
    mortars: dict[str, Item]


def stock_of(firm_id: int, context: Context) -> Stock:
    stock = Stock({}, {})

    def add(shelf: str, data: Data, is_unit: bool) -> None:
        mortar = mortar_of(data)
        if is_unit:
            stock.units.setdefault(key_of(data), Item(data["name"], shelf, data))
        if not is_unit or shelf == PROJECT:
            stock.mortars.setdefault(key_of(mortar), Item(mortar_name(mortar), shelf, mortar))

    for material in context.materials.values():
        add(PROJECT, material.as_data(), True)
    for entry in entries_under(firm_id, context.annex):
        with suppress(Refused):
            if entry.kind == entry.Kind.MASONRY:
                add(LIBRARY, read_material(copy_of(entry), context).as_data(), True)
            else:
                add(LIBRARY, read_entry(entry.kind, entry.data, context), False)
    return stock


def key_of(data: Data) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:16]
