"""Walls that arch between supports (6.3.2)."""

from calcs.en1996.lateral import equation
from calcs.working import Expr, Quantity, Verdict, Working, number
from calcs.working.units import KN_M, KN_M2, MM, MPA


def require_conditions(working: Working, t: Quantity, l_a: Quantity, sigma_d: Expr) -> None:
    working.require("6.3.2(6)", l_a / t <= 20, "the arch's span is at most 20 times its thickness")
    working.require("6.3.2(6)", sigma_d >= number(0.1, MPA), "the vertical stress is at least 0.1 N/mm²")


def greatest_thrust(working: Working, t: Quantity, f_d: Quantity, edition: str) -> Quantity:
    return working.step(
        "N_ad", "Greatest design thrust", f"6.3.2 {equation('thrust', edition)}", KN_M, 1.5 * f_d * (t / 10)
    )


def verify_strength(working: Working, W: Quantity, t: Quantity, l_a: Quantity, f_d: Quantity, edition: str) -> Verdict:
    clause = f"6.3.2 {equation('arch', edition)}"
    q_lat = working.step("q_lat_d", "Design lateral strength", clause, KN_M2, f_d * (t / l_a) ** 2, key=True)
    return working.verify("6.3.2(1)", W, q_lat)


def thrust(working: Working, W: Quantity, t: Quantity, l_a: Quantity, edition: str) -> Quantity:
    """Within a slenderness of 20 the deflection d_a counts as zero."""
    r = working.step("r", "Rise of the arch", f"6.3.2 {equation('rise', edition)}", MM, 0.9 * t)
    return working.step("H_Ed", "Thrust of the three-pin arch", "6.3.2(3)", KN_M, W * l_a**2 / (8 * r), key=True)
