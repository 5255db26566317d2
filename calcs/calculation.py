"""Gathers one member's working and verdicts into its result."""

from collections.abc import Callable, Iterable
from typing import Protocol, TypeVar

from calcs import effort
from calcs.annexes.parameters import Parameters
from calcs.context import Context
from calcs.results import CheckResult, MemberResult, NotRun, Section
from calcs.working import Status, Verdict, Working
from calcs.working.verdict import Stop


class Named(Protocol):
    @property
    def name(self) -> str: ...


Case = TypeVar("Case", bound=Named)


class Calculation:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.parameters = Parameters(context.annex, context.basis.facts)
        self._sections: dict[tuple[str, str], Working] = {}
        self._checks: list[CheckResult] = []
        self._not_run: list[NotRun] = []

    def section(self, title: str, suffix: str = "") -> Working:
        """Shared working. Sections print in the order in which they were first asked for; empty ones do not."""
        return self._sections.setdefault((title, suffix), Working(suffix))

    def check(
        self,
        check_id: str,
        title: str,
        clause: str,
        evaluate: Callable[[Working], Verdict | None],
        combination: str | None = None,
    ) -> None:
        """A check with no load combination, or with the one named. `evaluate` returns None if it does not apply."""
        working = Working()
        if verdict := attempt(lambda: evaluate(working)):
            self._checks.append(CheckResult(check_id, title, clause, verdict, working.lines, combination))

    def check_each(
        self,
        check_id: str,
        title: str,
        clause: str,
        cases: Iterable[Case],
        evaluate: Callable[[Working, Case], Verdict | None],
        *,
        needs: str = "",
    ) -> None:
        """Tries every case and keeps the working of the worst.

        With no case that applies there is no check, and it is listed as not run if `needs` says what it lacks.
        """
        worst: tuple[Verdict, Working, Case] | None = None
        tried, cases = 0, list(cases)
        effort.foresee(len(cases))
        for case in cases:
            working = Working()
            if verdict := attempt(lambda: evaluate(working, case)):  # noqa: B023 (called at once)
                tried += 1
                if worst is None or verdict.rank > worst[0].rank:
                    worst = verdict, working, case
        if worst:
            verdict, working, case = worst
            self._checks.append(CheckResult(check_id, title, clause, verdict, working.lines, case.name, tried))
        elif needs:
            self.skip(title, clause, needs)

    def skip(self, title: str, clause: str, needs: str) -> None:
        self._not_run.append(NotRun(title, clause, needs))

    def result(self, ref: str, member_type: str) -> MemberResult:
        if not self._checks:
            self.check("member", "The member", "", lambda _: Verdict(Status.INCOMPLETE, None, "No load acts on it"))
        return MemberResult(
            ref,
            member_type,
            self.sections,
            tuple(self._checks),
            self.not_run,
            (*self.parameters.used.values(),),
        )

    @property
    def checks(self) -> tuple[CheckResult, ...]:
        """Those made so far."""
        return tuple(self._checks)

    @property
    def not_run(self) -> tuple[NotRun, ...]:
        return tuple(self._not_run)

    @property
    def sections(self) -> tuple[Section, ...]:
        return tuple(Section(title, working.lines) for (title, _), working in self._sections.items() if working.lines)


def attempt(evaluate: Callable[[], Verdict | None]) -> Verdict | None:
    """Whatever stops a check becomes its verdict, and that is never a pass."""
    effort.spend()
    try:
        return evaluate()
    except Stop as stop:
        return Verdict(stop.status, None, str(stop))
    except ArithmeticError as error:
        return Verdict(Status.INCOMPLETE, None, f"A formula has no value for these inputs ({error})")


def attempt_member(check: Callable[[], None]) -> Verdict | None:
    """What stopped a whole member's check, if anything did. It has one allowance of work."""
    try:
        with effort.bounded():
            return attempt(check)
    except effort.TooMuchWork as limit:
        return Verdict(Status.INCOMPLETE, None, str(limit))
