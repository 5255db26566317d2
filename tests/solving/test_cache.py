from dataclasses import replace
from datetime import timedelta

import pytest
from django.db.models import F

from calcs.analysis.supports import Supports
from calcs.analysis.yield_line.problem import Loading, Problem, Strength, Unsolved
from ec6web.solving import cache
from ec6web.solving.models import Solution
from ec6web.solving.solvers import Reading, Solving

SQUARE = Problem(
    ((0, 1), (1, 1)), Supports(0, 0, 0, 0), Strength((0, 1), (0, 1), ((1,),), ((1,),)), Loading(1), spacing=0.25
)


def test_a_mechanism_comes_back_exactly_and_to_its_own_firm_alone(owner, outsider, solves):
    found = Solving(owner.firm_id)(SQUARE)
    assert found.load_factor == pytest.approx(24, rel=0.005)
    assert Reading(owner.firm_id)(SQUARE) == Solving(owner.firm_id)(SQUARE) == found
    with pytest.raises(Unsolved, match="under way"):
        Reading(outsider.firm_id)(SQUARE)
    assert solves == [SQUARE]


def test_the_key_follows_the_problem_and_the_solver(monkeypatch):
    keys = {cache.key_of(each) for each in (SQUARE, replace(SQUARE, spacing=0.2), replace(SQUARE, loading=Loading(-1)))}
    keys.add(cache.key_of(replace(SQUARE, supports=Supports(None, 0, 0, 0))))
    monkeypatch.setattr(cache, "solver_version", lambda: b"another")
    assert len(keys | {cache.key_of(SQUARE)}) == 5


def test_the_longest_unused_makes_way(owner, outsider, monkeypatch):
    monkeypatch.setattr(cache, "MOST_KEPT", 2)
    mechanism = Solving(outsider.firm_id)(SQUARE)
    for key in "ab":
        cache.keep(owner.firm_id, key, mechanism)
    Solution.objects.update(used_at=F("used_at") - timedelta(days=2))
    cache.find(owner.firm_id, "a")
    cache.keep(owner.firm_id, "c", mechanism)
    assert set(Solution.objects.values_list("key", flat=True)) == {"a", "c", cache.key_of(SQUARE)}


def test_a_damaged_entry_is_solved_again(owner, solves):
    found = Solving(owner.firm_id)(SQUARE)
    Solution.objects.update(mechanism_json='{"lines": 3')
    assert (Solving(owner.firm_id)(SQUARE), len(solves)) == (found, 2)


def test_a_failure_lasts_an_hour(owner):
    cache.keep(owner.firm_id, "a", "Out of time")
    assert cache.find(owner.firm_id, "a") == "Out of time"
    Solution.objects.update(used_at=F("used_at") - timedelta(minutes=61))
    assert cache.find(owner.firm_id, "a") is None
