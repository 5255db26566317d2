"""A whole form: its fields, its data, and the engine's faults set beside the fields that they name."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from calcs.inputs.faults import Fault, Path
from calcs.inputs.model import Input
from ec6web.forms.building import Offer, build_record
from ec6web.forms.fields import Field, Parameters, Record, Rows, Scalar
from ec6web.forms.grammar import agreeing
from ec6web.forms.sources import Source


@dataclass(frozen=True)
class SummaryLine:
    text: str
    place: str = ""
    target: str = ""
    """The name of the field to go to."""
    is_blank: bool = False


class InputForm:
    def __init__(self, model: type[Input], source: Source, offer: Offer) -> None:
        self.record = build_record(model, source, offer)
        self._elsewhere: list[SummaryLine] = []

    def data(self) -> dict[str, Any]:
        return self.record.data()

    def show(self, faults: Iterable[Fault]) -> None:
        for fault in faults:
            found = None if fault.owner else _locate(self.record, fault.path)
            if found is None:
                self._elsewhere.append(SummaryLine(str(fault)))
                continue
            holder, item = found
            item.faults.append(item.unreadable or agreeing(item.spec.label, holder.in_labels(fault.message)))
            # A fault is never out of sight, whatever the field's conditions say.
            item.offered = item.applies = True

    @property
    def summary(self) -> list[SummaryLine]:
        fields = (item for item in self.record.walk() if item.faults)
        lines = [SummaryLine(text, item.place, item.name, item.is_blank) for item in fields for text in item.faults]
        return lines + self._elsewhere

    @property
    def names_parameters(self) -> bool:
        blanks = (item.blank for item in self.record.walk() if isinstance(item, Rows))
        return any(isinstance(item, Scalar) and item.names_parameter for blank in blanks for item in blank.columns)


def _locate(record: Record, path: Path) -> tuple[Record, Field] | None:
    """The deepest field on the path, and the record that holds it."""
    item = record.fields.get(str(path[0])) if path else None
    if item is None:
        return None
    if isinstance(item, Parameters) and len(path) > 1:
        return record, item.field_for(path[1])
    depth = len(record.path)
    for inner in item.records:
        steps = inner.path[depth:]
        if path[: len(steps)] == steps and (found := _locate(inner, path[len(steps) :])):
            return found
    return record, item
