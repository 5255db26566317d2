"""Turns a service's refusal into what a page shows."""

from collections.abc import Callable
from dataclasses import dataclass

from calcs.inputs.faults import Fault, Refused
from ec6web.projects.views.editing import CONFLICT, REFUSED
from ec6web.review.tokens import StaleReview

_LABELS = {"text": "Comment", "line": "Step", "note": "Reason"}


@dataclass(frozen=True)
class Setback:
    status: int
    faults: tuple[Fault, ...]

    @property
    def messages(self) -> list[str]:
        return [_in_words(found) for found in self.faults]

    @property
    def fields(self) -> set[object]:
        return {found.path[0] for found in self.faults if found.path}


def attempt(act: Callable[[], object]) -> Setback | None:
    try:
        act()
    except Refused as refused:
        return Setback(REFUSED, refused.faults)
    except StaleReview as stale:
        return Setback(CONFLICT, (Fault((), str(stale)),))
    return None


def status_of(setback: Setback | None) -> int:
    return setback.status if setback else 200


def _in_words(found: Fault) -> str:
    if len(found.path) != 1:
        return str(found)
    label = _LABELS.get(found.place, found.place.capitalize()) + (f" of {found.owner}" if found.owner else "")
    return f"{label}{' ' if found.message.startswith(('is ', 'must ')) else ': '}{found.message}"
