"""Which inputs would help a failing member most, found by checking it again with each one changed a little."""

import time
from collections.abc import Iterator
from dataclasses import dataclass

from calcs.inputs.faults import Refused
from calcs.results import CheckResult, MemberResult
from calcs.takedown.network import BUILDING
from calcs.working import Status
from ec6web.editor.drafts import check_draft
from ec6web.forms.changing import with_value
from ec6web.forms.fields import Record, Scalar
from ec6web.projects.design import Design
from reports.mathematics import printed

STEP = 0.1
LEAST_GAIN = 0.005
MOST_SHOWN = 4
PATIENCE_SECONDS = 5.0
"""A member with many combinations and many inputs must not hold a thread of the server."""


@dataclass(frozen=True)
class Nudge:
    field: Scalar
    before: float
    after: float
    utilisation: float
    """Of the check, after the change."""
    status: Status
    """Of the whole member, after the change."""

    @property
    def change(self) -> str:
        return f"{printed(self.before)} → {printed(self.after, self.field.spec.unit)}"


@dataclass(frozen=True)
class Advice:
    by_check: dict[str, list[Nudge]]
    """For each failing check, the most helpful first."""
    tried_all: bool
    needs_analysis: bool
    """Some numbers were passed over, since each would take a yield-line analysis of its own."""


def advise(design: Design, record: Record, type_name: str) -> Advice:
    """Raises Refused if the member has faults."""
    data = record.data() | {"type": type_name}
    present = check_draft(design, data).checked
    start, needs_analysis = present.result, False
    failing = [check for check in start.checks if check.status is Status.FAIL and not present.missing]
    found: dict[str, list[Nudge]] = {check.id: [] for check in failing}
    deadline, tried_all = time.monotonic() + PATIENCE_SECONDS, True
    for field, before, after in _changes(record) if failing else ():
        if time.monotonic() > deadline:
            tried_all = False
            break
        try:
            trial = check_draft(design, with_value(data, field.path, after)).checked
        except Refused:
            continue
        if trial.missing:
            needs_analysis = True
            continue
        result = trial.result
        for check in failing if _harms_nothing(start, result) else ():
            if (utilisation := _improved(check, result)) is not None:
                found[check.id].append(Nudge(field, before, after, utilisation, result.status))
    return Advice({check_id: _best(nudges) for check_id, nudges in found.items()}, tried_all, needs_analysis)


def remedy(type_name: str, check_id: str) -> str:
    """What else to try, where no number helps."""
    if type_name == BUILDING:
        is_of_the_plan = check_id.startswith(("bracing", "sway", "drift", "seismic_drift"))
        return "Add a shear wall to the plan, or move or turn one." if is_of_the_plan else "Try a larger change."
    if check_id.startswith("overturning"):
        return "Try a larger change: a longer base, more weight on it, or less horizontal load."
    return "Try a larger change, another material or more support."


def _changes(record: Record) -> Iterator[tuple[Scalar, float, float]]:
    for field in record.in_use():
        if isinstance(field, Scalar) and field.is_number and field.choices is None:
            before = field.value
            if isinstance(before, int | float) and before:
                for factor in (1 + STEP, 1 - STEP):
                    after = round(before * factor) if field.spec.kind == "integer" else float(f"{before * factor:.3g}")
                    yield field, before, after


def _harms_nothing(start: MemberResult, result: MemberResult) -> bool:
    """No check gets a worse verdict, and none appears that does not pass."""
    was = {check.id: check.status.severity for check in start.checks}
    return all(check.status.severity <= was.get(check.id, 0) for check in result.checks)


def _improved(check: CheckResult, result: MemberResult) -> float | None:
    now = result.check(check.id)
    if now is None or now.utilisation is None or now.status is Status.INCOMPLETE:
        return None
    gains = check.utilisation is None or now.utilisation < check.utilisation * (1 - LEAST_GAIN)
    return now.utilisation if gains or now.status is Status.PASS else None


def _best(nudges: list[Nudge]) -> list[Nudge]:
    by_field: dict[str, Nudge] = {}
    for nudge in sorted(nudges, key=lambda nudge: nudge.utilisation):
        by_field.setdefault(nudge.field.name, nudge)
    return list(by_field.values())[:MOST_SHOWN]
