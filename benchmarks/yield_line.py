"""The adaptive yield-line solver against one linear program with every line, on the same grid."""

import time
from itertools import pairwise

from calcs.analysis.supports import FIXED, SIMPLE, Supports
from calcs.analysis.yield_line.problem import Hole, Loading, Problem, Strength
from calcs.analysis.yield_line.solver import solve

WINDOWS = Hole(1.0, 1.0, 2.2, 2.2), Hole(3.6, 1.0, 5.0, 2.2)
XS, YS = (0, 1.0, 2.2, 3.6, 5.0, 6.0), (0, 1.0, 2.2, 2.8)
LEAST_GAIN = 3


def cells(moment: float) -> tuple[tuple[float, ...], ...]:
    corners = {(window.left, window.bottom) for window in WINDOWS}
    return tuple(tuple(0 if (x, y) in corners else moment for y, _ in pairwise(YS)) for x, _ in pairwise(XS))


def main() -> int:
    supports, strength = Supports(SIMPLE, SIMPLE, FIXED, FIXED), Strength(XS, YS, cells(0.40), cells(1.15))
    problem = Problem(((0, 2.8), (6.0, 2.8)), supports, strength, Loading(0.6), WINDOWS, spacing=0.2)
    seconds, factors = {}, {}
    for name, adaptive in (("adaptive", True), ("every line", False)):
        start = time.process_time()
        mechanism = solve(problem, adaptive=adaptive)
        seconds[name], factors[name] = time.process_time() - start, mechanism.load_factor
        print(f"{name}: {seconds[name]:.2f} s, load factor {factors[name]:.4f}, {mechanism.candidates} candidates")
    gain = seconds["every line"] / seconds["adaptive"]
    print(f"{gain:.1f} times as fast")
    return int(gain < LEAST_GAIN or abs(factors["adaptive"] / factors["every line"] - 1) > 0.001)


if __name__ == "__main__":
    raise SystemExit(main())
