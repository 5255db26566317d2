"""The fields that several members have in common, and setting one in each as its own form would."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calcs.inputs.faults import Fault, Refused
from calcs.members import member_types
from calcs.working.plain_text import plain_words
from ec6web.forms.building import Offer, build_record
from ec6web.forms.fields import Record, Scalar
from ec6web.forms.sources import Stored
from ec6web.projects.models import Member


@dataclass(frozen=True)
class Setting:
    """An `Edit` that types `text` into the field `name`."""

    name: str
    text: str
    offer: Offer

    def __call__(self, data: dict[str, Any]) -> dict[str, Any]:
        record = _record(data, self.offer)
        target = _scalars(record).get(self.name)
        if target is None:
            raise Refused([Fault((), "no longer has this field.")])
        target.text = self.text
        # The new value may take away the use of others, which are then dropped, as the preview shows.
        for holder in (record, *(inner for item in record.walk() for inner in item.records)):
            holder.settle()
        changed = record.data() | {"type": data["type"]}
        if target.unreadable:
            raise Refused([Fault(target.path, target.unreadable)])
        return changed


def shared_fields(members: Sequence[Member], offer: Offer) -> dict[str, Scalar]:
    """By name. Each holds the value that all the members have, or no text where they differ."""
    first, *others = (_scalars(_record(member.data, offer)) for member in members)
    shared = {}
    for name, item in first.items():
        twins = [fields[name] for fields in others if name in fields and _meaning(fields[name]) == _meaning(item)]
        if name != "ref" and len(twins) == len(others):
            item.text = item.text if all(twin.text == item.text for twin in twins) else ""
            shared[name] = item
    return shared


def title_of(item: Scalar) -> str:
    return plain_words(item.place) + (f" ({item.spec.unit.label})" if item.spec.unit.label else "")


def _meaning(item: Scalar) -> tuple[str, str, str]:
    """Two types may use one key for different things."""
    return item.spec.kind, item.spec.label, item.spec.unit.label


def _record(data: dict[str, Any], offer: Offer) -> Record:
    if data["type"] not in member_types():
        raise Refused([Fault((), f"{data['ref']} is of a type that this version does not have.")])
    return build_record(member_types()[data["type"]].inputs, Stored(data), offer)


def _scalars(record: Record) -> dict[str, Scalar]:
    return {item.name: item for item in record.in_use() if isinstance(item, Scalar)}
