"""Resistance to vertical load: eccentricities and the reduction factor Φ (6.1.2, Annex G, 8.1.3)."""

from collections.abc import Callable

from calcs.working import (
    Expr,
    NoResistance,
    Quantity,
    Verdict,
    Working,
    exp,
    maximum,
    number,
    quantity,
    sqrt,
    total,
)
from calcs.working.units import KN_M, M2, MM, MPA, NONE

SMALL_AREA = number(0.1, M2)
LEAST_AREA = quantity("A_min", 0.04, M2)


def e_init(working: Working, h_ef: Quantity) -> Quantity:
    return working.step("e_init", "Initial eccentricity", "5.5.1.1(4)", MM, h_ef / 450)


def require_compression(N: Quantity, M: Expr) -> None:
    """Masonry has no tensile strength here (6.1.1(2))."""
    if N.base < 0:
        raise NoResistance("Net uplift: unreinforced masonry carries no tension")
    if N.base == 0 and M.base:
        raise NoResistance("A moment acts where no vertical load holds the section closed")


def load_eccentricity(N: Quantity, M: Expr) -> Expr:
    """M/N as a size: the initial eccentricity and the wind's always add to it."""
    return abs(M / N) if M.base else number(0)


def Phi_i(working: Working, t: Quantity, *eccentricities: Expr) -> Quantity:
    """At the top or bottom, from the terms of (6.5)."""
    e_i = working.step("e_i", "Eccentricity", "6.1.2.2 (6.5)", MM, maximum(total(eccentricities), 0.05 * t))
    _require_within_section(working, e_i, t)
    return working.step("Phi", "Reduction factor", "6.1.2.2 (6.4)", NONE, 1 - 2 * e_i / t)


def e_mk(
    working: Working,
    t: Quantity,
    slenderness: Expr,
    lambda_c: Quantity,
    phi_inf: Callable[[], Quantity],
    *eccentricities: Expr,
) -> Quantity:
    """At mid-height, from the terms of (6.7). The creep coefficient is asked for only if it is needed."""
    e_m = working.step("e_m", "Eccentricity from the loads", "6.1.2.2 (6.7)", MM, total(eccentricities))
    with_creep: Expr = e_m
    if working.branch("6.1.2.2(2)", slenderness > lambda_c, "Creep must be allowed for", "Creep may be neglected"):
        creep = 0.002 * phi_inf() * slenderness * sqrt(t * e_m)
        with_creep = e_m + working.step("e_k", "Eccentricity from creep", "6.1.2.2 (6.8)", MM, creep)
    return working.step("e_mk", "Eccentricity at mid-height", "6.1.2.2 (6.6)", MM, maximum(with_creep, 0.05 * t))


def Phi_m(
    working: Working, t: Quantity, e_mk: Quantity, slenderness: Expr, f_k: Quantity, E: Quantity, symbol: str = "Phi"
) -> Quantity:
    _require_within_section(working, e_mk, t)
    A_1 = working.step("A_1", "Factor for eccentricity", "Annex G (G.2)", NONE, 1 - 2 * e_mk / t)
    lambda_ = working.step("lambda", "Relative slenderness", "Annex G (G.4)", NONE, slenderness * sqrt(f_k / E))
    u = working.step("u", "Buckling parameter", "Annex G (G.3)", NONE, (lambda_ - 0.063) / (0.73 - 1.17 * e_mk / t))
    return working.step(symbol, "Reduction factor", "Annex G (G.1)", NONE, A_1 * exp(-(u**2 / 2)))


def _require_within_section(working: Working, e: Quantity, t: Quantity) -> None:
    if e >= t / 2:
        working.branch("6.1.1(2)", e >= t / 2, "The load lies outside the section", "")
        raise NoResistance("The load lies outside the section")


def small_area_strength(working: Working, f_d: Quantity, A: Quantity) -> Quantity:
    """f_d, reduced if the loaded area A is small."""
    if A >= SMALL_AREA:
        return f_d
    working.branch("6.1.2.1(3)", A < SMALL_AREA, "The section is small, so its strength is reduced", "")
    return working.step("f_d_A", "Design strength of the small section", "6.1.2.1 (6.3)", MPA, (0.7 + 3 * A.bare) * f_d)


def verify_per_length(working: Working, N_Ed: Quantity, Phi: Expr, t: Quantity, f_d: Quantity) -> Verdict:
    N_Rd = working.step("N_Rd", "Design resistance", "6.1.2.1 (6.2)", KN_M, Phi * t * f_d, key=True)
    return working.verify("6.1.2.1 (6.1)", N_Ed, N_Rd)


def verify_least_area(working: Working, A_net: Quantity) -> Verdict:
    return working.verify("8.1.3", working.state(LEAST_AREA, "Least area of a load-bearing wall", "8.1.3"), A_net)
