"""Where a form's text comes from: stored data, or what a browser posted."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from django.http import QueryDict

from calcs.inputs.fields import FieldSpec
from calcs.inputs.model import Input
from ec6web.forms.typed import as_text


@dataclass(frozen=True)
class Stored:
    values: dict[str, Any]

    def text(self, spec: FieldSpec) -> str | None:
        value = self.values.get(spec.name)
        return None if value is None else as_text(value)

    def group(self, spec: FieldSpec) -> tuple[Stored, bool]:
        value = self._plain(self.values.get(spec.name, spec.default))
        return (Stored(value), True) if isinstance(value, dict) else (Stored({}), False)

    def rows(self, spec: FieldSpec) -> list[Stored]:
        value = self.values.get(spec.name, spec.default)
        if isinstance(value, dict):
            return [Stored({"name": name, "value": given}) for name, given in value.items()]
        if isinstance(value, list | tuple):
            return [Stored(row) for row in map(self._plain, value) if isinstance(row, dict)]
        return [Stored({})] * int(spec.low or 0)

    @staticmethod
    def _plain(value: object) -> object:
        return value.as_data() if isinstance(value, Input) else value


@dataclass(frozen=True)
class Posted:
    """Names are paths: `loads.2.action`. `loads` itself lists its rows' keys, in order."""

    post: QueryDict
    prefix: str = ""

    def text(self, spec: FieldSpec) -> str | None:
        return self.post.get(self.prefix + spec.name)

    def group(self, spec: FieldSpec) -> tuple[Posted, bool]:
        return Posted(self.post, f"{self.prefix}{spec.name}."), self.text(spec) == "true"

    def rows(self, spec: FieldSpec) -> list[Posted]:
        name = self.prefix + spec.name
        return [Posted(self.post, f"{name}.{key}.") for key in dict.fromkeys(self.post.getlist(name))]


Source = Stored | Posted
