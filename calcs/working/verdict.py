"""Verdicts, and the two ways in which a check can stop early."""

from dataclasses import dataclass
from enum import StrEnum


class Status(StrEnum):
    PASS = "pass"
    INCOMPLETE = "incomplete"
    FAIL = "fail"

    @property
    def severity(self) -> int:
        return _SEVERITY[self]


_SEVERITY = {Status.PASS: 0, Status.INCOMPLETE: 1, Status.FAIL: 2}


@dataclass(frozen=True, slots=True)
class Verdict:
    status: Status
    utilisation: float | None = None
    reason: str = ""

    @property
    def rank(self) -> tuple[int, float]:
        """Greater is worse. No resistance at all is worse than any utilisation."""
        if self.utilisation is None:
            return self.status.severity, -1 if self.status is Status.PASS else float("inf")
        return self.status.severity, self.utilisation


class Stop(Exception):
    status: Status


class Incomplete(Stop):
    """Outside the method's limits, or waiting for the engineer. The message says which."""

    status = Status.INCOMPLETE


class NoResistance(Stop):
    """Nothing resists the load, so there is no utilisation."""

    status = Status.FAIL
