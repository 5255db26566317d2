import dataclasses

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from calcs.working import Working, empirical, maximum, minimum, number, quantity, sqrt
from calcs.working.expression import DimensionError, operate
from calcs.working.figures import figure, utilisation_figure
from calcs.working.plain_text import plain
from calcs.working.substitution import compared_figures, substitute
from calcs.working.units import KN, KN_M, KN_M2, KNM_M, M2, MM, MPA, NONE, PERCENT, M
from tests.support import calculator

t = quantity("t", 140, MM)
N = quantity("N", 50, KN_M)
M_Ed = quantity("M", -1.2, KNM_M)


def printed(formula, unit):
    working = Working()
    working.step("x", "", "", unit, formula)
    return working.lines[0]


def test_one_formula_gives_symbols_numbers_and_value():
    step = printed(1 - 2 * quantity("e_i", 17.16, MM) / t, NONE)
    assert plain(step.formula) == "1 - 2 * e_i / t"
    assert plain(step.substituted) == "1 - 2 * 17.16 / 140"
    assert step.result.value == pytest.approx(0.754857)


def test_a_unit_factor_prints_in_the_numbers_only():
    step = printed(abs(M_Ed / N) + 0.05 * t, MM)
    assert plain(step.formula) == "abs(M / N) + 0.05 * t"
    assert plain(step.substituted) == "abs((-1.2) / 50 * 10^3) + 0.05 * 140"
    assert step.result.value == pytest.approx(31)


def test_unlike_units_of_one_dimension_add_up():
    step = printed(quantity("F", 2, KN) + N * quantity("l", 500, MM) + N * quantity("b", 2, M), KN)
    assert step.result.value == pytest.approx(127)
    assert calculator(plain(step.substituted)) == pytest.approx(127)


@pytest.mark.parametrize(
    "write", [lambda: t + N, lambda: t + 1, lambda: t <= N, lambda: minimum(t, 5), lambda: printed(t * t, MM)]
)
def test_unlike_dimensions_are_a_fault_in_the_program(write):
    with pytest.raises(DimensionError):
        write()


def test_an_empirical_formula_takes_its_unit():
    step = printed(empirical(0.8 * quantity("f_b", 35, MPA).bare ** 0.85, MPA), MPA)
    assert plain(step.substituted) == "0.8 * 35^0.85"


@pytest.mark.parametrize(
    "write",
    [lambda: t / (t - t), lambda: sqrt(-t), lambda: number(-8) ** 0.7, lambda: number(1e300) * 1e300,
     lambda: quantity("x", float("nan"))],
)  # fmt: skip
def test_arithmetic_without_a_finite_result_stops(write):
    with pytest.raises(ArithmeticError):
        write()


def test_near_equal_figures_print_the_digits_that_their_difference_needs():
    step = printed(1 - 2 * quantity("e", 69.996543, MM) / t, NONE)
    assert calculator(plain(step.substituted)) == pytest.approx(1 - 69.996543 / 70, rel=0.002)


def test_a_comparison_prints_enough_digits_to_be_seen_to_hold():
    left, right, unit = compared_figures(quantity("e", 35.000071, MM) > 0.25 * t)
    assert left > right == 35
    assert unit is MM


def test_a_limit_met_exactly_is_met():
    assert quantity("A", 0.1 + 0.2, M2) <= number(0.3, M2)
    assert not quantity("A", 0.1 + 0.2, M2) > number(0.3, M2)


def test_a_limit_that_governs_is_named():
    e = quantity("e", 5, MM)
    assert plain(printed(maximum(e, 0.05 * t), MM).governing_limit) == "0.05 * t"
    assert plain(printed(minimum(maximum(e, 0.05 * t), t), MM).governing_limit) == "0.05 * t"
    assert printed(maximum(e, 0.01 * t), MM).governing_limit is None


def test_steps_and_their_figures_cannot_be_changed():
    step = printed(2 * t, MM)
    for holder, name in ((step, "formula"), (step.result, "value"), (step.formula, "base")):
        with pytest.raises(dataclasses.FrozenInstanceError):
            setattr(holder, name, 0)


@pytest.mark.parametrize(
    ("number", "text"),
    [(0, "0"), (-0.0, "0"), (0.754857, "0.7549"), (102.5, "102.5"), (1234.5, "1234.5"), (123456.7, "123457"),
     (3266666.7, "3.267e6"), (0.00002, "2e-5"), (0.1 + 0.2, "0.3")],
)  # fmt: skip
def test_figures_are_written_as_an_engineer_would(number, text):
    assert figure(number) == text


def test_a_failure_never_prints_as_one():
    assert utilisation_figure(1.00001) == "1.001"
    assert utilisation_figure(1) == "1.000"


figures = st.floats(-1e4, 1e4).filter(lambda x: abs(x) > 1e-3)
pure_numbers = st.one_of(
    st.builds(number, figures),
    st.builds(quantity, st.just("x"), figures, st.sampled_from([NONE, PERCENT])),
    st.builds(lambda a, b: quantity("a", a, M) / quantity("b", b, MM), figures, figures),
    st.builds(lambda a, b: quantity("w", a, KN_M2) / quantity("f", b, MPA), figures, figures),
)


def _operation(operator, *operands):
    try:
        return operate(operator, *operands)
    except ArithmeticError:
        return operands[0]


trees = st.recursive(
    pure_numbers,
    lambda inner: (
        st.builds(_operation, st.sampled_from(["+", "-", "*", "/", "min", "max"]), inner, inner)
        | st.builds(_operation, st.sampled_from(["neg", "abs", "sqrt", "cbrt"]), inner)
        | st.builds(_operation, st.just("^"), inner, st.sampled_from([2, 3, -1]))
    ),
    max_leaves=8,
)


@given(trees)
def test_any_formula_prints_a_line_that_gives_its_value(tree):
    assume(1e-6 < abs(tree.base) < 1e30)
    assert calculator(plain(substitute(tree, NONE))) == pytest.approx(tree.base, rel=0.005)
