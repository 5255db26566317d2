"""Walls under concentrated loads (6.1.3, 8.1.6)."""

from calcs.inputs.material import Material
from calcs.working import Expr, Quantity, Verdict, Working, maximum, minimum, number, quantity, tan
from calcs.working.units import KN, MM, NONE

SPREAD_ANGLE = 60
"""Degrees to the horizontal (Figure 6.2)."""
LEAST_BEARING = quantity("l_min", 90, MM)


def spread(depth: Expr) -> Expr:
    """How far the load has spread to each side at this depth."""
    return depth / tan(SPREAD_ANGLE)


def spread_length(l_b: Quantity, s: Quantity, to_left_end: Expr, to_right_end: Expr) -> Expr:
    """The loaded length after a spread of `s` to each side, which the wall's ends stop."""
    return minimum(s, to_left_end) + l_b + minimum(s, to_right_end)


def beta(working: Working, material: Material, a_1: Quantity, h_c: Quantity, A_b: Quantity, A_ef: Quantity) -> Quantity:
    if material.group != 1 or material.shell_bedding:
        cause = "shell bedding" if material.shell_bedding else f"Group {material.group} units"
        return working.state(quantity("beta", 1.0), f"No enhancement with {cause}", "6.1.3(3)", key=True)
    r_A = working.step("r_A", "Ratio of the areas, at most 0.45", "6.1.3(2)", NONE, minimum(A_b / A_ef, 0.45))
    formula = (1 + 0.3 * a_1 / h_c) * (1.5 - 1.1 * r_A)
    beta_0 = working.step("beta_0", "Enhancement before its limits", "6.1.3 (6.11)", NONE, formula)
    beta_max = working.step("beta_max", "Upper limit", "6.1.3(2)", NONE, minimum(1.25 + a_1 / (2 * h_c), 1.5))
    return working.step(
        "beta", "Enhancement factor", "6.1.3(2)", NONE, maximum(minimum(beta_0, beta_max), 1.0), key=True
    )


def beta_under_spreader(
    working: Working, t: Quantity, l_b: Quantity, length: Quantity, height: Quantity, width: Quantity
) -> Quantity:
    """The stress limit of 6.1.3(7), as a factor on f_d."""
    working.require("6.1.3(7)", width >= t, "the spreader beam is as wide as the wall")
    working.require("6.1.3(7)", height > number(200, MM), "the spreader beam is over 200 mm high")
    working.require("6.1.3(7)", length > 3 * l_b, "the spreader beam is over three times as long as the bearing")
    working.assume("The spreader beam is stiff enough, and is itself designed for the load.", "6.1.3(7)")
    return working.state(
        quantity("beta", 1.5), "The stress on a spreader beam may reach 1.5 $f_d$", "6.1.3(7)", key=True
    )


def verify_bearing(working: Working, N_Edc: Quantity, beta: Quantity, A_b: Quantity, f_d: Quantity) -> Verdict:
    N_Rdc = working.step("N_Rdc", "Design resistance", "6.1.3 (6.10)", KN, beta * A_b * f_d, key=True)
    return working.verify("6.1.3 (6.9)", N_Edc, N_Rdc)


def verify_eccentricity(working: Working, e: Quantity, t: Quantity) -> Verdict:
    return working.verify("6.1.3(4)", e, working.step("e_max", "Greatest eccentricity allowed", "6.1.3(4)", MM, t / 4))


def verify_least_bearing(working: Working, provided: Quantity) -> Verdict:
    return working.verify("8.1.6", working.state(LEAST_BEARING, "Least bearing", "8.1.6"), provided)
