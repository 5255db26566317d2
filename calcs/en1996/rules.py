"""A check made of several rules. Each prints as met or not, and there is no utilisation."""

from calcs.inputs.fields import describe
from calcs.inputs.model import Input
from calcs.working import Comparison, Expr, Status, Verdict, Working


class Rules:
    def __init__(self, working: Working, clause: str) -> None:
        self.working = working
        self._clause = clause
        self._broken: list[str] = []
        self._waiting: list[str] = []

    def hold(self, name: str, comparison: Comparison, clause: str = "") -> None:
        if not self.working.branch(clause or self._clause, comparison, f"{name}: met", f"{name}: NOT met"):
            self._broken.append(name)

    def fact(self, name: str, is_met: bool) -> None:
        self.working.note(f"{name}: {'met' if is_met else 'NOT met'}.", self._clause)
        if not is_met:
            self._broken.append(name)

    def at_most(self, inputs: Input, field: str, limit: Expr) -> None:
        if self._is_given(inputs, field):
            self.hold(describe(type(inputs))[field].label, inputs.given(field) <= limit)

    def at_least(self, inputs: Input, field: str, limit: Expr) -> None:
        if self._is_given(inputs, field):
            self.hold(describe(type(inputs))[field].label, inputs.given(field) >= limit)

    def _is_given(self, inputs: Input, field: str) -> bool:
        if getattr(inputs, field) is None:
            self._waiting.append(str(inputs.missing(field)))
            return False
        return True

    def verdict(self) -> Verdict:
        """A broken rule fails the check even while another waits for its input."""
        if self._broken:
            return Verdict(Status.FAIL, None, f"Not met: {'; '.join(self._broken)}")
        if self._waiting:
            return Verdict(Status.INCOMPLETE, None, ". ".join(self._waiting))
        return Verdict(Status.PASS, None, "Every rule is met")
