"""The nodes of a panel, and every line between them that could be a yield line.

A free edge has a fan of weightless triangles outside it, so the deflection is continuous and zero all
round. Each line then has one unknown, its rotation, and each node two equations.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from calcs.analysis.supports import EDGES, Edge
from calcs.analysis.yield_line.problem import Problem, Unsolved

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]

CLOSE = 1e-7
MOST_PAIRS = 2_000_000
LEAST_REACH = 8
"""In spaces of the grid. With fewer, lines would have too few directions."""


@dataclass(frozen=True)
class Lines:
    """Each runs from left to right, or upwards."""

    x_a: Floats
    y_a: Floats
    x_b: Floats
    y_b: Floats

    def __getitem__(self, which: Indices | Mask) -> "Lines":
        return Lines(self.x_a[which], self.y_a[which], self.x_b[which], self.y_b[which])

    @property
    def length(self) -> Floats:
        return np.hypot(self.x_b - self.x_a, self.y_b - self.y_a)

    def y_at(self, x: Floats | float) -> Floats:
        """Not for upright lines."""
        return self.y_a + (self.y_b - self.y_a) * (x - self.x_a) / (self.x_b - self.x_a)


@dataclass(frozen=True)
class Layout:
    x: Floats
    y: Floats
    in_panel: int
    """The nodes after so many belong to the fans."""
    a: Indices
    b: Indices
    lines: Lines
    fixity: Floats
    """The share of the masonry's strength that each line has: less than 1 along an edge, and 0 in a fan."""
    starters: Mask
    """Enough lines to form any mechanism roughly, from which the optimisation starts."""


def top_at(problem: Problem, x: Floats) -> Floats:
    xs, ys = zip(*problem.top, strict=True)
    return np.asarray(np.interp(x, xs, ys))


def lay_out(problem: Problem) -> Layout:
    x, y, column, row, grid = _nodes(problem)
    on_edge = _edges(problem, x, y)
    a, b = _pairs(grid)
    wanted = ~_passes_through_a_node(x, y, column, row, grid, a, b)
    for nodes in on_edge:
        wanted &= ~(nodes.mask[a] & nodes.mask[b])
    for post in problem.posts:
        wanted &= (x[a] > post.x - CLOSE) | (x[b] < post.x + CLOSE)
    a, b = a[wanted], b[wanted]
    fixity = np.ones(len(a))
    for post in problem.posts:
        fixity[(abs(x[a] - post.x) < CLOSE) & (abs(x[b] - post.x) < CLOSE)] = post.continuous
    near = (column[b] - column[a] <= 1) & (abs(row[b] - row[a]) <= 1)
    starters = near | _in_one_hole(problem, x, y, a, b) | _beside_a_slope(problem, x, y, column, a, b)

    outer, border = _border(problem, on_edge, len(x))
    in_panel, x, y = len(x), np.append(x, [px for px, _ in outer]), np.append(y, [py for _, py in outer])
    first, second, share = (np.array(part) for part in zip(*border, strict=True))
    backwards = x[first] > x[second]
    a, b = np.append(a, np.where(backwards, second, first)), np.append(b, np.where(backwards, first, second))
    lines = Lines(x[a], y[a], x[b], y[b])
    return Layout(
        x, y, in_panel, a, b, lines, np.append(fixity, share), np.append(starters, np.ones(len(border), bool))
    )


def divisions(breaks: list[float], spacing: float) -> Floats:
    """Through every break, evenly between them, and with a node inside all but the narrowest gap."""
    known = sorted({round(at, 6) for at in breaks})
    parts = [
        np.linspace(low, high, max(math.ceil((high - low) / spacing - CLOSE), 1 + (high - low > spacing / 2)), False)
        for low, high in pairwise(known)
    ]
    return np.concatenate([*parts, known[-1:]])


def _nodes(problem: Problem) -> tuple[Floats, Floats, Indices, Indices, Indices]:
    """Sorted by column and then by row, with the grid of their numbers; -1 where it has no node."""
    across = [x for x, _ in problem.top] + [post.x for post in problem.posts]
    up = [0, *(y for _, y in problem.top), *(y for y, _ in problem.loading.lines)]
    for hole in problem.holes:
        across += [hole.left, hole.right]
        up += [hole.bottom, hole.top]
    xs, ys = divisions(across, problem.spacing), divisions(up, problem.spacing)
    x, y = np.meshgrid(xs, ys, indexing="ij")
    top = top_at(problem, x)
    # Under a slope, the first node at or above it in each column moves down onto it.
    keep = np.ones(x.shape, bool)
    keep[:, 1:] = y[:, :-1] < top[:, 1:] - CLOSE
    y = np.minimum(y, top)
    for hole in problem.holes:
        inside_x = (x > hole.left + CLOSE) & (x < hole.right - CLOSE)
        on_a_post = np.isin(x.round(6), [round(post.x, 6) for post in problem.posts])
        keep &= ~(inside_x & (y > hole.bottom + CLOSE) & (y < hole.top - CLOSE)) | on_a_post
    grid = np.where(keep, np.cumsum(keep).reshape(keep.shape) - 1, -1)
    column, row = np.nonzero(keep)
    return x[keep], y[keep], column, row, grid


def _pairs(grid: Indices) -> tuple[Indices, Indices]:
    """Every pair of nodes; on a very large grid, every pair within a reach that keeps their number in bounds."""
    columns, rows = grid.shape
    count, reach = int((grid >= 0).sum()), max(columns, rows)
    while count * min(count / 2, min(reach, columns) * min(2 * reach, rows)) > MOST_PAIRS:
        reach -= 1
    if reach < min(LEAST_REACH, max(columns, rows)):
        raise Unsolved(f"The openings need a grid of {count} nodes, which is too many. Split the wall into panels")
    firsts, seconds = [], []
    for across in range(min(reach + 1, columns)):
        for up in range(-min(reach, rows - 1) if across else 1, min(reach + 1, rows)):
            first = grid[: columns - across, max(-up, 0) : rows - max(up, 0)]
            second = grid[across:, max(up, 0) : rows - max(-up, 0)]
            both = (first >= 0) & (second >= 0)
            firsts.append(first[both])
            seconds.append(second[both])
    return np.concatenate(firsts), np.concatenate(seconds)


def _passes_through_a_node(
    x: Floats, y: Floats, column: Indices, row: Indices, grid: Indices, a: Indices, b: Indices
) -> Mask:
    """Such a line is the sum of shorter ones."""
    across, up = column[b] - column[a], row[b] - row[a]
    steps = np.gcd(across, up)
    (long,) = np.nonzero(steps > 1)
    a, b = a[long], b[long]
    node = grid[column[a] + across[long] // steps[long], row[a] + up[long] // steps[long]]
    off_line = (x[node] - x[a]) * (y[b] - y[a]) - (y[node] - y[a]) * (x[b] - x[a])
    found = np.zeros(len(steps), bool)
    found[long] = (node >= 0) & (abs(off_line) < 1e-10)
    return found


def _in_one_hole(problem: Problem, x: Floats, y: Floats, a: Indices, b: Indices) -> Mask:
    """Lines from a hole's corners across it, which let it follow its sides."""
    found = np.zeros(len(a), bool)
    for hole in problem.holes:
        within = (abs(2 * x - hole.left - hole.right) < hole.right - hole.left + CLOSE) & (
            abs(2 * y - hole.bottom - hole.top) < hole.top - hole.bottom + CLOSE
        )
        on_a_jamb = (abs(x - hole.left) < CLOSE) | (abs(x - hole.right) < CLOSE)
        corner = on_a_jamb & ((abs(y - hole.bottom) < CLOSE) | (abs(y - hole.top) < CLOSE))
        found |= within[a] & within[b] & (corner[a] | corner[b])
    return found


def _beside_a_slope(problem: Problem, x: Floats, y: Floats, column: Indices, a: Indices, b: Indices) -> Mask:
    """A steep top skips rows between one column and the next."""
    if len({level for _, level in problem.top}) == 1:
        return np.zeros(len(a), bool)
    on_top = y > top_at(problem, x) - CLOSE
    return np.asarray((on_top[a] | on_top[b]) & (column[b] - column[a] == 1))


@dataclass(frozen=True)
class _Along:
    edge: Edge
    mask: Mask


def _edges(problem: Problem, x: Floats, y: Floats) -> list[_Along]:
    """The nodes of each straight stretch of the outline."""
    on_top = y > top_at(problem, x) - CLOSE
    slopes = [
        _Along("top", on_top & (x > low - CLOSE) & (x < high + CLOSE)) for (low, _), (high, _) in pairwise(problem.top)
    ]
    return [
        *slopes,
        _Along("bottom", y < CLOSE),
        _Along("left", x < CLOSE),
        _Along("right", x > problem.length - CLOSE),
    ]


def _border(
    problem: Problem, on_edge: list[_Along], count: int
) -> tuple[list[tuple[float, float]], list[tuple[int, int, float]]]:
    """The apex of each fan, and the lines along the edges and in the fans, each with its fixity."""
    l, h = problem.length, problem.height
    far = 3 * max(l, h)
    ridge = max(problem.top, key=lambda point: point[1])[0] if len(problem.top) > 2 else l / 2
    places = {"top": (ridge, h + far), "bottom": (l / 2, -far), "left": (-far, 0.0), "right": (l + far, 0.0)}
    free = [edge for edge in EDGES if problem.supports[edge] is None]
    apex = {edge: count + place for place, edge in enumerate(free)}
    lines: set[tuple[int, int, float]] = set()
    for along in on_edge:
        nodes = np.nonzero(along.mask)[0].tolist()
        lines |= {(a, b, problem.supports[along.edge] or 0.0) for a, b in pairwise(nodes)}
        if along.edge in apex:
            lines |= {(node, apex[along.edge], 0.0) for node in nodes}
    lines |= {
        (apex[end], apex[side], 0.0)
        for end in ("top", "bottom")
        for side in ("left", "right")
        if {end, side} <= apex.keys()
    }
    return [places[edge] for edge in free], sorted(lines)
