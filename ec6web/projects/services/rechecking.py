"""Checks again whatever depends on a material, a basis or an annex, and tells which verdicts changed."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from calcs.inputs.faults import Fault, Refused
from calcs.inputs.messages import shown
from ec6web.projects.design import Design
from ec6web.projects.models import Member, Project
from ec6web.projects.verdicts import engine_version, set_verdict, store_verdicts
from ec6web.solving.saved import analyse_waiting
from ec6web.solving.solvers import ANALYSING


@dataclass
class Recheck:
    """Filled in when `rechecking` ends."""

    checked: int
    turned: list[tuple[Member, str]] = field(default_factory=list)
    """Each member whose verdict changed, with the one that it had."""
    moved: list[Member] = field(default_factory=list)
    """Those whose verdict or utilisation changed, or may have."""

    @property
    def in_words(self) -> list[str]:
        return [f"{member.ref}: {before} → {member.status}" for member, before in self.turned]


Listener = Callable[[Recheck], None]


def unheard(recheck: Recheck) -> None:
    """The listener of a caller that has nobody to tell."""


@contextmanager
def rechecking(project: Project, members: Sequence[Member]) -> Iterator[Recheck]:
    """Around a change that `members` depend on. Refuses it if it makes a valid material or member invalid."""
    design = Design.of(project)
    already_faulty = {found.owner for found in design.all_faults(members)}
    for member in members:
        if member.checked_with != engine_version():
            set_verdict(member, design)
    recheck, verdicts = Recheck(len(members)), [(member.status, member.utilisation) for member in members]
    yield recheck
    if faults := _recheck(project, members, already_faulty):
        raise Refused([Fault((), "This change would make other parts of the project invalid:"), *faults])
    for member, (status, utilisation) in zip(members, verdicts, strict=True):
        if member.status != status:
            recheck.turned.append((member, status))
        if (member.status, member.utilisation) != (status, utilisation) or status == ANALYSING:
            recheck.moved.append(member)


@contextmanager
def rechecking_all(projects: Sequence[Project]) -> Iterator[None]:
    """The same for a change that whole projects depend on, with the faults of them all."""
    already_faulty = [_faulty_parts(project, list(project.members.all())) for project in projects]
    yield
    faults = [
        replace(found, owner=f"Project {shown(project.title)}, {found.owner}")
        for project, known in zip(projects, already_faulty, strict=True)
        for found in _recheck(project, list(project.members.all()), known)
    ]
    if faults:
        raise Refused([Fault((), "This change would make projects invalid:"), *faults])


def _faulty_parts(project: Project, members: Sequence[Member]) -> set[str]:
    return {found.owner for found in Design.of(project).all_faults(members)}


def _recheck(project: Project, members: Sequence[Member], already_faulty: set[str]) -> list[Fault]:
    """The new faults. With none, the verdicts are stored."""
    design = Design.of(project)
    # A faulty basis hides the faults under it, which must not then stand in the way of mending it.
    faults = [] if "design basis" in already_faulty else design.all_faults(members)
    if not (new := [found for found in faults if found.owner not in already_faulty]):
        store_verdicts(members, design)
        analyse_waiting(project)
    return new
