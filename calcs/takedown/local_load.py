"""The check of a load on part of a shear wall, whose other checks take forces on its whole length."""

from collections.abc import Callable, Sequence
from functools import partial

from calcs.actions.action import actions_of
from calcs.actions.expressions import ORDINARY, greatest_factors
from calcs.actions.loads import AnyLoad
from calcs.annexes.parameters import Parameters
from calcs.calculation import Calculation
from calcs.en1996 import compressive_strength, vertical
from calcs.en1996.masonry import Masonry
from calcs.working import Expr, Quantity, Verdict, Working, quantity, total
from calcs.working.units import KN_M, M2, MM

IN_FULL = "Every load in full"


def in_full(parameters: Parameters, weights: Sequence[Expr], others: Sequence[Expr]) -> Expr:
    """A bound on these downward loads in any combination."""
    gamma_G, _, gamma_Q = greatest_factors(parameters)
    return total(factor * total(terms) for factor, terms in ((gamma_G, weights), (gamma_Q, others)) if terms)


def check_local_load(
    calculation: Calculation,
    loads: Sequence[AnyLoad],
    masonry: Masonry,
    l: Quantity,
    h: Expr,
    Phi: Callable[[Working], Quantity],
) -> None:
    if any(load.traits.spread for load in loads):
        verify = partial(_verify, loads, masonry, l, h, Phi)
        calculation.check("local_load", "Load on part of the wall", "6.1.2", verify, IN_FULL)


def _verify(
    loads: Sequence[AnyLoad],
    masonry: Masonry,
    l: Quantity,
    h: Expr,
    Phi: Callable[[Working], Quantity],
    working: Working,
) -> Verdict:
    working.assume(
        "The patches lie on one another, with every downward load in full. Stress from the forces in the wall's plane "
        "is not added to theirs.",
        "6.1.2",
    )
    weights, others = [masonry.material.given("unit_weight_kn_m3") * masonry.t * h], list[Expr]()
    for action, load in zip(actions_of(loads), loads, strict=True):
        if (N := load.given("vertical_kn", f"_{action.tag}")).base > 0:
            length = quantity(f"l_{action.tag}", load.traits.spread, MM) if load.traits.spread else l
            (weights if action.is_permanent else others).append(N / length)
    design = in_full(masonry.parameters, weights, others)
    N_Ed = working.step("N_Ed", "Design load under the patches", "EN 1990 6.4.3.2", KN_M, design, key=True)
    shortest = quantity("l_min", min(load.traits.spread for load in loads if load.traits.spread), MM)
    A = working.step("A", "Area under the shortest", "6.1.2.1(3)", M2, shortest * masonry.t)
    f_d = vertical.small_area_strength(working, compressive_strength.f_d(masonry, ORDINARY), A)
    return vertical.verify_per_length(working, N_Ed, Phi(working), masonry.t, f_d)
