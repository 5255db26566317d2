"""Immutable results: what the sheet, the result file and the site all show."""

from dataclasses import dataclass, field
from typing import Any

from calcs.annexes.annex import NationalValue
from calcs.working import Quantity, Status, Verdict
from calcs.working.lines import Line, Note, Step


@dataclass(frozen=True)
class Section:
    """Working that a member's checks share."""

    title: str
    lines: tuple[Line, ...]


@dataclass(frozen=True)
class CheckResult:
    id: str
    title: str
    clause: str
    verdict: Verdict
    lines: tuple[Line, ...]
    """The working of the governing combination."""
    combination: str | None = None
    cases_tried: int = 1

    @property
    def status(self) -> Status:
        return self.verdict.status

    @property
    def utilisation(self) -> float | None:
        return self.verdict.utilisation

    @property
    def is_under_load(self) -> bool:
        """Slenderness is a limit of size, even where the effective height differs between combinations."""
        return bool(self.combination) and not self.id.startswith("slenderness")

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(line for line in self.lines if isinstance(line, Step))


@dataclass(frozen=True)
class NotRun:
    """An optional check whose inputs were not given."""

    title: str
    clause: str
    needs: str


@dataclass(frozen=True)
class MemberResult:
    ref: str
    type: str
    sections: tuple[Section, ...]
    checks: tuple[CheckResult, ...]
    not_run: tuple[NotRun, ...]
    national_values: tuple[NationalValue, ...]
    as_loaded: Any = field(default=None, compare=False)
    """The member with the loads that the project gave it, if it gave any."""

    @property
    def governing(self) -> CheckResult | None:
        return max(self.checks, key=lambda check: check.verdict.rank, default=None)

    @property
    def under_load(self) -> CheckResult | None:
        """The worst check under load, where a member passes and a limit of size governs it."""
        if self.status is not Status.PASS or (self.governing and self.governing.is_under_load):
            return None
        loaded = (check for check in self.checks if check.is_under_load)
        return max(loaded, key=lambda check: check.verdict.rank, default=None)

    @property
    def status(self) -> Status:
        return self.governing.status if self.governing else Status.INCOMPLETE

    @property
    def utilisation(self) -> float | None:
        """The greatest that is known; None if a check has no resistance."""
        if any(check.status is Status.FAIL and check.utilisation is None for check in self.checks):
            return None
        return max((check.utilisation for check in self.checks if check.utilisation is not None), default=None)

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(line for section in self.sections for line in section.lines if isinstance(line, Step))

    @property
    def assumptions(self) -> tuple[Note, ...]:
        parts: tuple[Section | CheckResult, ...] = (*self.sections, *self.checks)
        notes = (line for part in parts for line in part.lines if isinstance(line, Note))
        return tuple(dict.fromkeys(note for note in notes if note.kind == "assumption"))

    def check(self, check_id: str) -> CheckResult | None:
        return next((check for check in self.checks if check.id == check_id), None)

    def find(self, symbol: str, check_id: str = "") -> Quantity | None:
        """The last value of a symbol in the check, or else in the shared working."""
        check = self.check(check_id)
        steps = (*self.steps, *(check.steps if check else ()))
        return next((step.result for step in reversed(steps) if step.result.symbol == symbol), None)
