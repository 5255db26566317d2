"""A firm's library: the starting entries, with its own rows laid over them."""

import tomllib
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from django.http import Http404

from calcs.annexes.annex import Annex
from ec6web.accounts.models import User
from ec6web.library.models import LibraryEntry


def entries_of(firm_id: int) -> list[LibraryEntry]:
    entries = {entry.key: entry for entry in starting_entries(firm_id)}
    entries |= {entry.key: entry for entry in LibraryEntry.objects.filter(firm=firm_id).order_by("data__name")}
    return [entry for entry in entries.values() if not entry.removed]


def entries_under(firm_id: int, annex: Annex) -> list[LibraryEntry]:
    """A firm's own annex also has those of the annexes that it rests on, short of the recommended values."""
    codes, current = [annex.code], annex
    while current.base and current.code not in _shipped_codes():
        current = current.base
        codes.append(current.code)
    return [entry for entry in entries_of(firm_id) if entry.annex in codes]


def find_entry(user: User, key: str) -> LibraryEntry:
    for entry in entries_of(user.firm_id):
        if entry.key == key:
            return entry
    raise Http404


def starting_entries(firm_id: int) -> Iterator[LibraryEntry]:
    """Not saved until the firm changes one."""
    file = _starting_file()
    for kind in LibraryEntry.Kind.values:
        for key, written in file[kind].items():
            data = {name: value for part in written["with"] for name, value in file["shared"][part].items()} | written
            data |= {"source": file["sources"][written["source"]], "generic": written.get("generic", True)}
            del data["with"]
            for code in data.pop("annexes"):
                yield LibraryEntry(firm_id=firm_id, key=f"{code.lower()}-{key}", kind=kind, annex=code, data=data)


@cache
def _starting_file() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("starting.toml").read_text(encoding="utf-8"))


@cache
def _shipped_codes() -> frozenset[str]:
    return frozenset(code for entry in _starting_file()["masonry"].values() for code in entry["annexes"])
