"""The base of every input model."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, Any, TypeVar

from pydantic import BaseModel, ConfigDict

from calcs.inputs.faults import Fault, Path
from calcs.inputs.fields import FieldSpec, describe
from calcs.working import Incomplete, Quantity, quantity

if TYPE_CHECKING:
    from calcs.context import Context

Rule = Callable[[Any, "Context"], Iterator[Fault]]
_Rule = TypeVar("_Rule", bound=Rule)


def rule(method: _Rule) -> _Rule:
    """Marks a method that yields the faults between fields. One that needs a refused field is passed over."""
    method.is_rule = True  # type: ignore[attr-defined]
    return method


class Input(BaseModel):
    """Build one with `calcs.inputs.reading.read`, which also runs its rules."""

    model_config = ConfigDict(frozen=True, extra="forbid", str_strip_whitespace=True, defer_build=True)

    def given(self, name: str, suffix: str = "") -> Quantity:
        """A field under the symbol and unit that the sheet's input table shows. Incomplete if it is empty."""
        spec = describe(type(self))[name]
        value = getattr(self, name)
        if value is None:
            raise self.missing(name)
        return quantity((spec.symbol or name) + suffix, value, spec.unit)

    def missing(self, name: str, because: str = "") -> Incomplete:
        label = describe(type(self))[name].label
        return Incomplete(f'Enter "{label}" ({name}){self.whose}{": " if because else ""}{because}')

    @property
    def whose(self) -> str:
        """Completes a request for a field, where the member alone would not say whose it is."""
        return ""

    def as_data(self) -> dict[str, Any]:
        """As it stands in a project file: what was entered, and no defaults."""
        return self.model_dump(mode="json", exclude_unset=True, exclude_none=True)


def every_value(model: Input, path: Path = ()) -> Iterator[tuple[Path, FieldSpec, Any]]:
    """Every field at any depth."""
    for name, spec in describe(type(model)).items():
        value = getattr(model, name)
        if spec.kind == "rows":
            for index, row in enumerate(value):
                yield from every_value(row, (*path, name, index))
        elif isinstance(value, Input):
            yield from every_value(value, (*path, name))
        else:
            yield (*path, name), spec, value


def materials_named(models: Iterable[Input]) -> list[str]:
    """Each once, in order of first use."""
    names = (value for model in models for _, spec, value in every_value(model) if spec.kind == "material" and value)
    return list(dict.fromkeys(names))
