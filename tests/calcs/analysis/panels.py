"""Builds the solver's problems directly."""

from itertools import pairwise

from calcs.analysis.supports import Supports
from calcs.analysis.yield_line.problem import Loading, Problem, Strength

SIMPLY_SUPPORTED = Supports(0, 0, 0, 0)


def panel(length, height, supports=SIMPLY_SUPPORTED, m_1=1, m_2=1, holes=(), spacing=None, **more):
    xs = sorted({0, length, *(x for hole in holes for x in (hole.left, hole.right))})
    ys = sorted({0, height, *(y for hole in holes for y in (hole.bottom, hole.top))})

    def cells(moment):
        def is_open(across, up):
            return any(h.left < sum(across) / 2 < h.right and h.bottom < sum(up) / 2 < h.top for h in holes)

        return tuple(tuple(0 if is_open(across, up) else moment for up in pairwise(ys)) for across in pairwise(xs))

    fields = {"top": ((0, height), (length, height)), "loading": Loading(1)} | more
    strength = Strength(tuple(xs), tuple(ys), cells(m_1), cells(m_2))
    spacing = spacing or (length * height / 120) ** 0.5
    return Problem(supports=supports, strength=strength, holes=tuple(holes), spacing=spacing, **fields)
