from types import SimpleNamespace

import pytest

from calcs.calculation import Calculation
from calcs.project import read_project
from calcs.working import Incomplete, Working, interpolate, interpolate_grid, quantity
from calcs.working.plain_text import plain
from calcs.working.units import KN, NONE
from tests.support import project


def result_of(*evaluations):
    calculation = Calculation(read_project(project()).context)
    for index, evaluate in enumerate(evaluations):
        calculation.check(f"check{index}", "A check", "", evaluate)
    return calculation.result("X", "test")


def verifying(demand, resistance):
    return lambda working: working.verify("", quantity("E", demand, KN), quantity("R", resistance, KN))


def stopping(working):
    raise Incomplete("Waiting")


@pytest.mark.parametrize(
    ("demand", "resistance", "status", "utilisation"),
    [(5, 10, "pass", 0.5), (10, 10, "pass", 1), (10.001, 10, "fail", 1.0001), (-20, 10, "fail", 2),
     (5, 0, "fail", None), (0, 0, "fail", None), (5, -10, "fail", None), (-5, -10, "fail", None)],
)  # fmt: skip
def test_only_a_real_resistance_that_covers_the_demand_passes(demand, resistance, status, utilisation):
    result = result_of(verifying(demand, resistance))
    assert (result.status, result.utilisation) == (status, pytest.approx(utilisation))


def test_a_division_by_zero_is_no_pass():
    result = result_of(lambda working: working.verify("", quantity("E", 1) / quantity("x", 0), quantity("R", 1)))
    assert result.status == "incomplete"


def test_a_member_with_no_check_does_not_pass():
    assert result_of(lambda working: None).status == "incomplete"


def test_fail_outranks_incomplete_which_outranks_pass():
    assert result_of(verifying(1, 2), stopping).status == "incomplete"
    assert result_of(stopping, verifying(3, 2), verifying(1, 2)).status == "fail"


def test_the_worst_case_keeps_its_working():
    calculation = Calculation(read_project(project()).context)
    cases = [SimpleNamespace(name=f"case {n}", load=n) for n in (3, 9, 5)]
    calculation.check_each("c", "A check", "", cases, lambda working, case: verifying(case.load, 10)(working))
    (check,) = calculation.result("X", "test").checks
    assert (check.combination, check.utilisation, check.cases_tried) == ("case 9", 0.9, 3)


def test_a_branch_prints_the_relation_that_held():
    working = Working()
    assert not working.branch("", quantity("a", 3) <= 2, "small", "large")
    assert (working.lines[0].comparison.relation, working.lines[0].description) == (">", "large")


def test_an_interpolation_prints_its_neighbours():
    working = Working()
    assert interpolate(working, "y", "", "", NONE, quantity("x", 7), {6: 1.4, 10: 1.2, 20: 1}).value == pytest.approx(
        1.35
    )
    assert plain(working.lines[0].substituted) == "1.4 + (1.2 - 1.4) * (7 - 6) / (10 - 6)"


def test_a_grid_is_interpolated_both_ways():
    grid = {0: {0: 0, 10: 10}, 2: {0: 100, 10: 130}}
    found = interpolate_grid(Working(), "z", "", "", NONE, quantity("r", 0.5), quantity("c", 5), grid)
    assert found.value == pytest.approx(5 + (115 - 5) / 4)


@pytest.mark.parametrize("x", [5.9, 20.1])
def test_a_table_is_never_extrapolated(x):
    with pytest.raises(Incomplete, match="from 6 to 20"):
        interpolate(Working(), "y", "", "Table 5.1", NONE, quantity("x", x), {6: 1.4, 20: 1})
