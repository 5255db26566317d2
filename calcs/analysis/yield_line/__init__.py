"""Yield-line analysis of any panel, by discontinuity layout optimisation (Gilbert, He, Smith and Le, 2014).

`problem` is plain data and cheap to import. The other modules load NumPy and HiGHS, so import them only to solve.
"""

from functools import lru_cache

from calcs.analysis.yield_line.problem import Mechanism, Problem


@lru_cache(maxsize=128)
def solve_here(problem: Problem) -> Mechanism:
    """The solver that a check uses unless its context names another."""
    from calcs.analysis.yield_line.solver import solve

    return solve(problem)
