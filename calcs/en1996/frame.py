"""Moments at a joint of walls and floors, by the simplified frame of Annex C."""

from collections.abc import Sequence

from calcs.working import Expr, Quantity, Working, minimum, quantity, total
from calcs.working.units import KN_M, KNM_M, MM, NONE

_STIFFNESS = KNM_M
"""EI per metre of wall over a length."""


def stiffness_factor(symbol: str, far_end: str) -> Quantity:
    return quantity(symbol, 4 if far_end == "fixed" else 3)


def stiffness(working: Working, symbol: str, name: str, n: Quantity, EI: Expr, span: Quantity) -> Quantity:
    far_end = "fixed" if n.value == 4 else "pinned"
    return working.step(
        symbol,
        f"Stiffness of {name}, with ${n.symbol}$ for a {far_end} far end",
        "Annex C (C.1)",
        _STIFFNESS,
        n * EI / span,
    )


def fixed_end_moment(w: Quantity, span: Quantity, n: Quantity) -> Expr:
    return w * span**2 / (4 * (n - 1))


def share_of_the_wall(
    working: Working, joint: str, walls: Sequence[Quantity], floors: Sequence[Quantity], reduced: bool
) -> Quantity:
    """What the first wall takes of the floors' unbalanced moment."""
    share: Expr = walls[0] / total([*walls, *floors])
    if reduced:
        ratio = minimum(total(floors) / total(walls), 2)
        k_m = working.step(f"k_m_{joint}", f"Floors over walls at the {joint}", "Annex C (C.2)", NONE, ratio)
        share = working.step(f"eta_{joint}", "The joint is not rigid", "Annex C(3)", NONE, 1 - k_m / 4) * share
    return working.step(f"k_{joint}", f"Share of the moment at the {joint}", "Annex C (C.1)", NONE, share)


def below_a_partial_bearing(working: Working, N_Edf: Expr, N_Edu: Expr, t: Quantity, a: Quantity) -> Quantity:
    floor = working.step("N_Edf", "Design load from the floor", "Annex C(6)", KN_M, N_Edf)
    upper = working.step("N_Edu", "Design load in the wall above", "Annex C(6)", KN_M, N_Edu)
    moment = floor * a / 2 + upper * (t + a) / 4
    return working.step("M_Edf", "Moment below a floor that bears on part", "Annex C (C.4)", KNM_M, moment)


def above_a_partial_bearing(working: Working, N_Edu: Quantity, t: Quantity, a: Quantity) -> Quantity:
    moment = N_Edu * (t - 3 * a) / 4
    return working.step("M_Edu", "Moment above a floor that bears on part", "Annex C (C.3)", KNM_M, moment)


def needs_stress_block(working: Working, N: Quantity, M: Expr, t: Quantity) -> bool:
    if N.base <= 0 or not M.base or abs(M / N) <= 0.45 * t:
        return False
    return working.branch("Annex C(4)", abs(M / N) > 0.45 * t, "The load is taken on a stress block at the face", "")


def stress_block_moment(working: Working, symbol: str, N: Quantity, M: Expr, t: Quantity, f_d: Quantity) -> Quantity:
    x = working.step("x", "Depth of the stress block", "Annex C(5)", MM, minimum(N / f_d, 0.1 * t))
    moment = N * (t - x) / 2
    return working.step(symbol, "Moment of the stress block", "Annex C(5)", KNM_M, moment if M.base > 0 else -moment)
