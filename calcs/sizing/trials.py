"""One run of the real check on changed inputs, and the bound on how many a question may have."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from calcs.context import Context
from calcs.inputs.faults import Refused
from calcs.project import check_member, read_material, read_member, with_materials
from calcs.sizing.paths import Data

MOST_CHECKS = 2000


@dataclass(frozen=True)
class CheckOutcome:
    title: str
    status: str
    utilisation: float | None


@dataclass(frozen=True)
class Outcome:
    status: str
    """That of the verdict, or `refused`."""
    utilisation: float | None = None
    """None unless the member passes or fails: that of the checks that ran would flatter an incomplete one."""
    governing: str = ""
    reason: str = ""
    checks: tuple[CheckOutcome, ...] = ()

    @property
    def passes(self) -> bool:
        return self.status == "pass"


class Spent(Exception):
    """The question may have no more checks."""


@dataclass
class Trials:
    may_go_on: Callable[[int], bool] = lambda done: True
    """Asked before each check, with the number done. The caller has the clock."""
    most: int = MOST_CHECKS
    done: int = 0

    def run(self, member: Data, context: Context, materials: Iterable[Data] = ()) -> Outcome:
        """`materials` join those of the context, and replace any of the same name."""
        if self.done >= self.most or not self.may_go_on(self.done):
            raise Spent
        self.done += 1
        try:
            added = [read_material(data, context) for data in materials]
            context = with_materials(context, [*context.materials.values(), *added])
            result = check_member(read_member(member, context), context)
        except Refused as refused:
            return refusal(refused)
        if (governing := result.governing) is None:
            return Outcome("incomplete", reason="No check applies.")
        status = result.status.value
        checks = tuple(CheckOutcome(check.title, check.status.value, check.utilisation) for check in result.checks)
        utilisation = None if status == "incomplete" else result.utilisation
        return Outcome(status, utilisation, governing.title, governing.verdict.reason, checks)


def refusal(refused: Refused) -> Outcome:
    return Outcome("refused", reason=" ".join(map(str, refused.faults)))
