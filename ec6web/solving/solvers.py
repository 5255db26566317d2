"""The solvers that the site hands to a check. Each looks in the cache first, and they differ on a miss."""

import logging
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from calcs.analysis.yield_line.problem import Mechanism, Problem, Unsolved
from calcs.context import Context
from calcs.members.member import Member
from calcs.project import Project, check_member
from calcs.results import MemberResult
from ec6web.solving import cache

logger = logging.getLogger(__name__)

ANALYSING = "analysing"
"""Stands in place of a verdict while a mechanism is awaited."""
AWAITED = "The yield-line analysis is under way"


@dataclass
class Reading:
    """For a request: it never solves, and notes what it lacked."""

    firm_id: int
    missing: list[str] = field(default_factory=list, init=False)
    failures: dict[str, str] = field(default_factory=dict, init=False)
    """Reasons, by key."""

    def __call__(self, problem: Problem) -> Mechanism:
        key = cache.key_of(problem)
        found = cache.find(self.firm_id, key) or self._on_miss(key, problem)
        if isinstance(found, str):
            self.failures[key] = found
            raise Unsolved(found)
        return found

    def _on_miss(self, key: str, problem: Problem) -> Mechanism | str:
        self.missing.append(key)
        raise Unsolved(AWAITED)


@dataclass
class Solving(Reading):
    """For the worker and the command line, with no lock held."""

    before_each: Callable[[], None] = lambda: None
    """May raise, to end the check."""

    def _on_miss(self, key: str, problem: Problem) -> Mechanism | str:
        # NumPy and HiGHS are slow to load, and the web process has no use for them.
        from calcs.analysis.yield_line.solver import solve

        self.before_each()
        found: Mechanism | str
        try:
            found = solve(problem)
        except Unsolved as unsolved:
            found = str(unsolved)
        except Exception:
            logger.exception("Problem %s could not be solved", key)
            found = "The yield-line analysis met an error. The server's log has the cause"
        cache.keep(self.firm_id, key, found)
        return found


@dataclass
class GivingUp(Reading):
    """For a job that came to nothing: what it left unsolved now has a reason, and is no longer awaited."""

    why: str

    def _on_miss(self, key: str, problem: Problem) -> Mechanism | str:
        reason = f"The yield-line analysis did not finish. {self.why.removesuffix('.')}"
        cache.keep(self.firm_id, key, reason)
        return reason


@dataclass(frozen=True)
class Checked:
    result: MemberResult
    """While a mechanism is missing this is no verdict, even if it fails: a finer grid may yet change its figures."""
    missing: list[str]
    failures: dict[str, str]

    @property
    def status(self) -> str:
        return ANALYSING if self.missing else self.result.status.value


def check_with(solver: Reading, member: Member, context: Context) -> Checked:
    own = replace(solver)
    return Checked(check_member(member, replace(context, solver=own)), own.missing, own.failures)


def with_solver(project: Project, solver: Reading) -> Project:
    return replace(project, context=replace(project.context, solver=solver))
