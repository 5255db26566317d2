"""A firm's mechanisms, each under a hash of its problem and of the solver."""

import hashlib
from collections.abc import Collection
from datetime import timedelta
from functools import cache
from importlib.metadata import version
from pathlib import Path

from django.db.models import QuerySet
from django.utils import timezone
from pydantic import TypeAdapter, ValidationError

import calcs.analysis
from calcs.analysis.yield_line.problem import Mechanism, Problem
from ec6web.solving.models import Solution

MOST_KEPT = 10_000
"""For each firm. Those longest unused make way."""
FAILURE_LASTS = timedelta(hours=1)
USE_NOTED_EVERY = timedelta(days=1)
"""Not at each use, or every keystroke in the editor would write to the database."""

_PROBLEM, _MECHANISM = TypeAdapter(Problem), TypeAdapter(Mechanism)


@cache
def solver_version() -> bytes:
    """Of the solver alone, so that an upgrade of the rest of the engine keeps the cache."""
    digest = hashlib.sha256(f"{version('highspy')} {version('numpy')}".encode())
    for path in sorted(Path(calcs.analysis.__file__).parent.rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.digest()


def key_of(problem: Problem) -> str:
    return hashlib.sha256(solver_version() + _PROBLEM.dump_json(problem)).hexdigest()


def find(firm_id: int, key: str) -> Mechanism | str | None:
    """The mechanism, or why there is none, or None if the problem is still to be solved."""
    rows, now = _held_by(firm_id).filter(key=key), timezone.now()
    if (row := rows.first()) is None:
        return None
    if row.failure:
        return row.failure if now - row.used_at < FAILURE_LASTS else None
    try:
        mechanism = _MECHANISM.validate_json(row.mechanism_json)
    except ValidationError:
        return None
    if now - row.used_at > USE_NOTED_EVERY:
        rows.update(used_at=now)
    return mechanism


def keep(firm_id: int, key: str, found: Mechanism | str) -> None:
    failure, text = (found, "") if isinstance(found, str) else ("", _MECHANISM.dump_json(found).decode())
    Solution.objects.bulk_create(
        [Solution(firm_id=firm_id, key=key, mechanism_json=text, failure=failure, used_at=timezone.now())],
        update_conflicts=True,
        unique_fields=["firm", "key"],
        update_fields=["mechanism_json", "failure", "used_at"],
    )
    surplus = _held_by(firm_id).order_by("-used_at").values_list("pk", flat=True)[MOST_KEPT:]
    Solution.objects.filter(pk__in=list(surplus)).delete()


def forget_failures(firm_id: int, keys: Collection[str]) -> None:
    _held_by(firm_id).filter(key__in=keys).exclude(failure="").delete()


def _held_by(firm_id: int) -> QuerySet[Solution]:
    return Solution.objects.filter(firm=firm_id)
