"""The work of a unit rotation of each line: internal from the strengths, external from the loads.

The deflection at a point is the sum, over the lines below it, of each rotation times its distance from
that line. So a line does work on the loads that lie above it.
"""

import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np

from calcs.analysis.yield_line.layout import CLOSE, Floats, Lines
from calcs.analysis.yield_line.problem import Hole, Loading, Point, Problem, Strength

Kernel = Callable[[Floats, Floats], Floats]
"""The moment about a level y of the load up to a distance u above it."""

_GAUSS = (0.5 - 0.5 / math.sqrt(3), 0.5 + 0.5 / math.sqrt(3))
"""Two points integrate a cubic exactly, which is the most that a linear pressure gives."""


def resistance(lines: Lines, strength: Strength) -> Floats:
    """Each line's moment of resistance times its length, by Johansen's criterion."""
    length = lines.length
    cos_2 = ((lines.x_b - lines.x_a) / length) ** 2
    m_1, m_2 = _means(lines, strength, np.array(strength.m_1), np.array(strength.m_2))
    if strength.m_1_bottom is not None:
        on_bottom = (abs(lines.y_a) < CLOSE) & (abs(lines.y_b) < CLOSE)
        along = np.repeat(np.array(strength.m_1_bottom)[:, None], len(strength.ys) - 1, axis=1)
        m_1[on_bottom] = _means(lines[on_bottom], strength, along)[0]
    return length * (m_1 * cos_2 + m_2 * (1 - cos_2))


def solid_length(lines: Lines, strength: Strength) -> Floats:
    return lines.length * _means(lines, strength, (np.array(strength.m_2) > 0).astype(float))[0]


def _means(lines: Lines, strength: Strength, *fields: Floats) -> list[Floats]:
    """Of each field along each line. A line on the border between two cells takes the lesser."""
    xs, ys = np.array(strength.xs), np.array(strength.ys)
    means = [np.zeros(len(lines.x_a)) for _ in fields]
    run = lines.x_b - lines.x_a
    upright = run < CLOSE
    for column, (left, right) in enumerate(pairwise(xs)):
        (which,) = np.nonzero(~upright & (lines.x_a < right - CLOSE) & (lines.x_b > left + CLOSE))
        part = lines[which]
        x_0, x_1 = np.maximum(part.x_a, left), np.minimum(part.x_b, right)
        y_0, y_1, share = part.y_at(x_0), part.y_at(x_1), (x_1 - x_0) / run[which]
        for mean, field in zip(means, fields, strict=True):
            mean[which] += share * _mean_up_a_column(ys, field[column], y_0, y_1)
    for x in np.unique(lines.x_a[upright]):
        (which,) = np.nonzero(upright & (lines.x_a == x))
        beside = _cell(xs, np.array([x - CLOSE, x + CLOSE]))
        for mean, field in zip(means, fields, strict=True):
            mean[which] = _mean_up_a_column(ys, field[beside].min(axis=0), lines.y_a[which], lines.y_b[which])
    return means


def _cell(breaks: Floats, at: Floats) -> np.ndarray:
    return np.clip(np.searchsorted(breaks, at) - 1, 0, len(breaks) - 2)


def _mean_up_a_column(ys: Floats, values: Floats, y_0: Floats, y_1: Floats) -> Floats:
    rise = y_1 - y_0
    level = abs(rise) < CLOSE
    running = np.append(0, np.cumsum(values * np.diff(ys)))
    mean: Floats = (np.interp(y_1, ys, running) - np.interp(y_0, ys, running)) / np.where(level, 1, rise)
    mean[level] = np.minimum(values[_cell(ys, y_0[level] - CLOSE)], values[_cell(ys, y_0[level] + CLOSE)])
    return mean


def pressure_work(lines: Lines, problem: Problem) -> Floats:
    """On the masonry alone."""
    kernel = _pressure_kernel(problem.loading)
    work = -_swept(lines, (0, 0), (problem.length, 0), kernel)
    for start, end in pairwise(problem.top):
        work += _swept(lines, start, end, kernel)
    for hole in problem.holes:
        work += _across(lines, hole, hole.bottom, kernel) - _across(lines, hole, hole.top, kernel)
    return work


def hole_work(lines: Lines, problem: Problem) -> Floats:
    """Of the pressure on the holes, spread evenly along the sides that take it."""
    loading, work = problem.loading, np.zeros(len(lines.x_a))
    kernel = _pressure_kernel(loading)
    for hole in (hole for hole in problem.holes if hole.spans != "none"):
        width, height = hole.right - hole.left, hole.top - hole.bottom
        to_jambs = share_of_the_jambs(hole)
        for x in (hole.left, hole.right):
            moment = _above(lines, problem, x, hole.top, kernel) - _above(lines, problem, x, hole.bottom, kernel)
            work += to_jambs * width / 2 * moment
        for level, towards in ((hole.bottom, 1), (hole.top, -1)):
            # A strip's reaction under a linear pressure is that at the nearer third point.
            q = (1 - to_jambs) * height / 2 * (loading.pressure + loading.gradient * (level + towards * height / 3))
            work += q * _across(lines, hole, level, _lever)
    return work


def share_of_the_jambs(hole: Hole) -> float:
    """For all four sides, by lines at 45° from the corners."""
    if hole.spans != "all_sides":
        return float(hole.spans == "horizontal")
    width, height = hole.right - hole.left, hole.top - hole.bottom
    return height / width / 2 if height < width else 1 - width / height / 2


def line_work(lines: Lines, problem: Problem) -> Floats:
    """A line load that crosses a hole reaches its jambs."""
    work = np.zeros(len(lines.x_a))
    for level, q in problem.loading.lines:
        work += q * _swept(lines, (0, level), (problem.length, level), _lever)
        for hole in (hole for hole in problem.holes if hole.bottom < level < hole.top):
            jambs = sum(deflection_at(lines, problem, (x, level)) for x in (hole.left, hole.right))
            work += q * ((hole.right - hole.left) / 2 * jambs - _across(lines, hole, level, _lever))
    return work


def deflection_at(lines: Lines, problem: Problem, point: Point) -> Floats:
    return _above(lines, problem, *point, _lever)


def _lever(y: Floats, u: Floats) -> Floats:
    return u


def _pressure_kernel(loading: Loading) -> Kernel:
    return lambda y, u: u * u * ((loading.pressure + loading.gradient * y) / 2 + loading.gradient * u / 3)


def _cosine(lines: Lines) -> Floats:
    return (lines.x_b - lines.x_a) / lines.length


def _above(lines: Lines, problem: Problem, x: float, level: float, kernel: Kernel) -> Floats:
    """At one x. It is taken just inside the panel, so that a line which ends there counts once."""
    inside = x + (CLOSE if x < problem.length - 2 * CLOSE else -CLOSE)
    (which,) = np.nonzero((lines.x_a < inside) & (lines.x_b > inside))
    part, work = lines[which], np.zeros(len(lines.x_a))
    y = part.y_at(x)
    work[which] = _cosine(part) * kernel(y, np.maximum(level - y, 0))
    return work


def _across(lines: Lines, hole: Hole, level: float, kernel: Kernel) -> Floats:
    return _swept(lines, (hole.left, level), (hole.right, level), kernel)


def _swept(lines: Lines, start: Point, end: Point, kernel: Kernel) -> Floats:
    """The kernel integrated along the part of each line that lies under the straight limit from start to end."""
    (left, at_left), (right, at_right) = start, end
    overlap = np.minimum(lines.x_b, right) - np.maximum(lines.x_a, left)
    (which,) = np.nonzero((overlap > CLOSE) & (np.minimum(lines.y_a, lines.y_b) < max(at_left, at_right)))
    part, work = lines[which], np.zeros(len(lines.x_a))
    x_0, x_1 = np.maximum(part.x_a, left), np.minimum(part.x_b, right)
    y_0, y_1 = part.y_at(x_0), part.y_at(x_1)
    slope = (at_right - at_left) / (right - left)
    u_0, u_1 = at_left + slope * (x_0 - left) - y_0, at_left + slope * (x_1 - left) - y_1
    crossing = np.clip(u_0 / np.where(u_0 == u_1, 1, u_0 - u_1), 0, 1)
    t_0, t_1 = np.where(u_0 < 0, crossing, 0), np.where(u_1 < 0, crossing, 1)
    points = (t_0 + (t_1 - t_0) * place for place in _GAUSS)
    mean = sum(kernel(y_0 + (y_1 - y_0) * t, np.maximum(u_0 + (u_1 - u_0) * t, 0)) for t in points) / 2
    work[which] = _cosine(part) * overlap[which] * (t_1 - t_0) * mean
    return work
