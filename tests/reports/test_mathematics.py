import pytest

from calcs.working import Working, cbrt, maximum, number, quantity, sqrt, total
from calcs.working.units import KN_M, KNM_M, M2, MM, NONE
from reports.mathematics import amount, inline, symbol
from reports.mathematics.equations import condition_equation, step_equation
from reports.mathematics.formulas import formula
from tests.reports.reading import text_of

a, b, c = quantity("a", 2), quantity("b", -3), quantity("c", 5)


def written(equation):
    return text_of(" ".join([equation.subject, *equation.lines]))


@pytest.mark.parametrize(
    ("name", "html"),
    [
        ("f_k", "<var>f</var><sub>k</sub>"),
        ("phi_inf", "<var>φ</var><sub>∞</sub>"),
        ("gamma_G_inf", "<var>γ</var><sub>G,inf</sub>"),
        ("gamma_G_sup", "<var>γ</var><sub>G,sup</sub>"),
        ("f_k_par", "<var>f</var><sub>k,∥</sub>"),
        ("f_d_leaf2", "<var>f</var><sub>d,leaf\u00a02</sub>"),
        ("lambda", "<var>λ</var>"),
        ("Phi", "<var>Φ</var>"),
        ("SR_max", "SR<sub>max</sub>"),
    ],
)
def test_a_symbol_is_set_as_the_standard_prints_it(name, html):
    assert symbol(name) == html


def test_text_is_escaped_around_its_symbols():
    assert inline("<b> $f_k$ & $5") == "&lt;b&gt; <var>f</var><sub>k</sub> &amp; $5"


@pytest.mark.parametrize(
    ("expr", "text"),
    [
        (a - (b + c), "a − (b + c)"),
        ((a + b) * c, "(a + b) c"),
        ((a + b) / (c - a), "[a + b][c − a]"),
        (a / (b / c), "[a][b / c]"),
        (a / (c / (a * b)), "[a][c / (a b)]"),
        ((a / b * c) / a, "[(a / b) c][a]"),
        ((a / c) ** 2, "([a][c])^2"),
        (number(-3) ** 2, "(−3)^2"),
        (a * number(-3), "a × (−3)"),
        (-(a + b), "−(a + b)"),
        (abs(a + b), "|a + b|"),
        (maximum(a, 0.05 * c), "max(a; 0.05 c)"),
        (a * (2 * c), "a × 2 c"),
        (a * (1 - c), "a (1 − c)"),
        (number(2) * (number(1) + 3), "2 × (1 + 3)"),
        (number(100, MM) * a, "100 mm × a"),
        (number(100, MM) ** 2, "(100 mm)^2"),
    ],
)
def test_a_formula_keeps_its_meaning(expr, text):
    assert text_of(formula(expr).html) == text


def test_only_a_cube_root_shows_its_degree():
    assert '<span class="degree">3</span>' in formula(cbrt(a)).html
    assert "radicand" in formula(sqrt(a)).html and "degree" not in formula(sqrt(a)).html


def test_what_is_too_wide_to_stay_whole_takes_a_form_that_wraps():
    many, sum_text = total([a] * 30), " + ".join("a" * 30)
    assert text_of(formula(many / c).html) == f"({sum_text}) / c"
    assert text_of(formula(sqrt(many)).html) == f"({sum_text})^1/2"


def test_a_step_prints_its_formula_its_numbers_and_their_unit_factor():
    working = Working()
    working.step("e", "", "", MM, quantity("M", -2, KNM_M) / quantity("N", 100, KN_M))
    assert written(step_equation(working.lines[0], "−20 mm")) == "e = [M][N] = [−2][100] × 10^3 = −20 mm"


@pytest.mark.parametrize(("expr", "text"), [(a, "x = a = 2"), (2, "x = 2"), (number(1) + 1, "x = 1 + 1 = 2")])
def test_no_part_of_a_step_prints_twice(expr, text):
    working = Working()
    working.step("x", "", "", NONE, expr)
    assert written(step_equation(working.lines[0], "2")) == text


def test_a_condition_prints_both_sides_with_their_figures():
    e, t = quantity("e", 20, MM), quantity("t", 140, MM)
    assert written(condition_equation(e <= 0.25 * t)) == "e = 20 mm ≤ 0.25 t = 0.25 × 140 = 35 mm"


def test_a_close_condition_prints_the_digits_that_decide_it():
    assert written(condition_equation(quantity("A", 0.09999912, M2) < number(0.1, M2))) == "A = 0.099999 m² < 0.1 m²"


def test_a_figure_has_a_true_minus_and_a_power_of_ten():
    assert text_of(amount(-12345678.9, MM)) == "−1.235 × 10⁷ mm"
