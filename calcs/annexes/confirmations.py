"""A firm's word that it has held a value against the standard."""

from __future__ import annotations

import re
from calendar import monthrange
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from calcs.annexes.annex import Annex, NationalValue, Standing
from calcs.annexes.cells import written
from calcs.annexes.entered import value_fault
from calcs.annexes.own import LONGEST_CODE
from calcs.annexes.shipped import RECOMMENDED
from calcs.context import Context
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import text
from calcs.inputs.messages import shown, suggestion
from calcs.inputs.model import Input, rule


class Confirmation(Input):
    annex: str = text("Annex", LONGEST_CODE)
    key: str = text("Parameter or cell", 300)
    value: Any = None
    by: str = text("Confirmed by", 80)
    on: str = text("Date", 10)
    document: str = text("Document", 200)

    @rule
    def _date_exists(self, context: Context) -> Iterator[Fault]:
        date = re.fullmatch(r"([1-9]\d{3})-(0[1-9]|1[0-2])-(\d\d)", self.on, re.ASCII)
        if not date or not 1 <= int(date[3]) <= monthrange(int(date[1]), int(date[2]))[1]:
            yield fault("on", f"must be a date such as 2025-03-31, not {shown(self.on)}.")

    def applied_to(self, value: NationalValue) -> NationalValue:
        deed = "Confirmed" if self.value == value.value else f"Corrected from {written(value.value)}"
        return replace(
            value,
            value=self.value,
            standing=Standing.CONFIRMED,
            source=f"{deed} for annex {self.annex} by {self.by} on {self.on}, against {self.document}",
            confirmations=(*value.confirmations, (self.annex, value.key)),
        )


def confirmation_fault(annex: Annex, key: str, value: object) -> Fault | None:
    known = annex.value_at(key)
    if known is None:
        hint = suggestion(key, [other.key for other in annex.values])
        return fault("key", f"annex {annex.code} has no value {shown(key)}.{hint}")
    if message := value_fault(key, value):
        return fault("value", message)
    if known.definition.fixed and value != known.value:
        return fault("value", f"{key} comes with the annex. It can be confirmed, but not corrected.")
    return None


def with_recommended_corrections(annex: Annex, recommended: Annex) -> Annex:
    """A value that is known to be wrong is not handed on. But only the annex's own text can confirm it there."""
    taken = []
    for value in annex.values:
        right = recommended.value_at(value.key) if value.annex == RECOMMENDED else None
        if right and right.value != value.value:
            taken.append(
                replace(right, standing=value.standing if value.standing.needs_confirming else Standing.SECONDARY)
            )
    return annex.with_values(taken)
