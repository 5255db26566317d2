"""Loads the annexes in `data/`. docs/architecture.md describes the files."""

import tomllib
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from types import MappingProxyType
from typing import Any

from calcs.annexes.annex import Annex, Definition, NationalValue, Parameter, Standing
from calcs.annexes.cells import Cell, cell_from, written
from calcs.working.units import BY_LABEL

DATA = Path(__file__).parent / "data"
RECOMMENDED = "EN"


def _read(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text(encoding="utf-8"))


@cache
def definitions() -> Mapping[str, Definition]:
    found = {}
    for path in sorted((DATA / "parameters").glob("*.toml")):
        for name, entry in _read(path).items():
            unit, limits, choices = entry.pop("unit", ""), entry.pop("limits", ()), entry.pop("choices", ())
            entry["topic"] = path.stem
            found[name] = Definition(name, unit=BY_LABEL[unit], limits=tuple(limits), choices=tuple(choices), **entry)
    return MappingProxyType(found)


@cache
def rule_words() -> Mapping[str, str]:
    return MappingProxyType(_read(DATA / "rules.toml"))


@cache
def shipped_annexes() -> Mapping[str, Annex]:
    """By code, the recommended values first."""
    recommended = _load(RECOMMENDED, {})
    codes = sorted(path.parent.name for path in DATA.glob("*/annex.toml") if path.parent.name != RECOMMENDED)
    return MappingProxyType({RECOMMENDED: recommended} | {code: _load(code, recommended.parameters) for code in codes})


def _load(code: str, underneath: Mapping[str, Parameter]) -> Annex:
    """A parameter that the annex names replaces the recommended one whole, so no gap is filled from below."""
    about = _read(DATA / code / "annex.toml")
    parameters = dict(underneath)
    for path in sorted((DATA / code).glob("*.toml")):
        if path.name == "annex.toml":
            continue
        try:
            parameters |= _topic(_read(path), code)
        except (KeyError, ValueError) as error:
            cause = f"{error} is missing, or is no parameter" if isinstance(error, KeyError) else error
            raise ValueError(f"{path}: {cause}") from error
    return Annex(code, about["title"], MappingProxyType(parameters))


def _topic(topic: dict[str, Any], code: str) -> dict[str, Parameter]:
    credit = {"source": topic.pop("source"), "standing": topic.pop("standing")}
    return {name: _parameter(definitions()[name], credit | entry, code) for name, entry in topic.items()}


def _parameter(definition: Definition, entry: dict[str, Any], code: str) -> Parameter:
    values = []
    for cell, given in _cells(entry):
        own = {"clause": definition.clause} | entry | (given if isinstance(given, dict) else {"value": given})
        standing = Standing(own["standing"])
        values.append(NationalValue(definition, cell, own["value"], own["clause"], own["source"], standing, code))
    return Parameter(tuple(entry.get("by", ())), tuple(values))


def _cells(entry: dict[str, Any]) -> Iterator[tuple[Cell, Any]]:
    if "value" in entry:
        yield (), entry["value"]
    for row, given in entry.get("values", {}).items():
        if not isinstance(given, list):
            yield cell_from(row), given
            continue
        for column, value in zip(entry["columns"], given, strict=True):
            if value != "-":
                yield cell_from(row) + cell_from(written(column)), value
