"""Finds the place at which a check is worst, such as its depth below the top of the wall."""

from collections.abc import Callable, Iterable
from functools import cache
from typing import TypeVar

from calcs.calculation import attempt
from calcs.working import Verdict, Working

Place = TypeVar("Place")
Evaluate = Callable[[Working, Place], Verdict | None]
_SCAN = 8


def _rank(evaluate: Evaluate[Place], place: Place) -> tuple[int, float]:
    verdict = attempt(lambda: evaluate(Working(), place))
    return verdict.rank if verdict else (-1, 0)


def worst_of(evaluate: Evaluate[Place], places: Iterable[Place]) -> Place:
    """The first of equals."""
    return max(places, key=lambda place: _rank(evaluate, place))


def worst_between(evaluate: Evaluate[float], top: float, base: float) -> float:
    """To the millimetre. Going down, weight adds friction while the compressed length shrinks, so the least
    resistance can lie anywhere. It has at most one dip below the top: a scan brackets it and halving closes in.
    """
    rank = cache(lambda depth: _rank(evaluate, depth))
    step = (base - top) / _SCAN
    worst = max([base, *(float(round(top + step * place)) for place in range(1, _SCAN))], key=rank)
    while step > 1 and rank(worst)[1] < float("inf"):
        step /= 2
        worst = max([worst, *(min(max(float(round(worst + move)), top), base) for move in (-step, step))], key=rank)
    return max([worst, top], key=rank)
