"""The line of thrust through three hinges on the ring's centre line, in newtons and millimetres.

These plain figures find the worst joint and draw the line. `forces` prints the same statics for that joint.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

INTERVALS = 100


@dataclass(frozen=True)
class Patch:
    """A force spread evenly from start to end. For a point load the two are one."""

    force: float
    start: float
    end: float

    def left_of(self, x: float, *, past: bool = False) -> tuple[float, float]:
        """The share that lies left of x, and its centre. `past` counts a point load at x itself."""
        if self.start == self.end:
            return float(self.start < x or (past and self.start == x)), self.start
        end = min(max(x, self.start), self.end)
        return (end - self.start) / (self.end - self.start), (self.start + end) / 2


@dataclass(frozen=True)
class Cut:
    """A radial joint, whose centre is at x and y."""

    x: float
    y: float
    past: bool
    sine: float
    N: float
    S: float
    e: float
    """Of the thrust, towards the extrados."""


def radius(span: float, rise: float) -> float:
    return span**2 / (8 * rise) + rise / 2


def thrust_line(span: float, rise: float, patches: Sequence[Patch]) -> list[Cut]:
    R = radius(span, rise)
    R_A = sum(patch.force * (1 - (patch.start + patch.end) / (2 * span)) for patch in patches)

    def beam(x: float, past: bool) -> tuple[float, float]:
        V, M = R_A, R_A * x
        for patch in patches:
            share, centre = patch.left_of(x, past=past)
            V, M = V - patch.force * share, M - patch.force * share * (x - centre)
        return V, M

    H = beam(span / 2, False)[1] / rise
    places = {(span * step / INTERVALS, False) for step in range(INTERVALS + 1)}
    places |= {(patch.start, past) for patch in patches if patch.start == patch.end for past in (False, True)}
    cuts = []
    for x, past in sorted(places):
        sine = (span / 2 - x) / R
        cosine = math.sqrt(max(1 - sine**2, 0))
        y, (V, M) = rise - R * (1 - cosine), beam(x, past)
        N = H * cosine + V * sine
        cuts.append(Cut(x, y, past, sine, N, V * cosine - H * sine, (M - H * y) / N if N > 0 else math.inf))
    return cuts
