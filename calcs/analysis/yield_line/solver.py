"""Finds a panel's collapse mechanism."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from calcs.analysis.yield_line import work
from calcs.analysis.yield_line.layout import Floats, Lines, lay_out
from calcs.analysis.yield_line.problem import Loading, Mechanism, Problem, Unsolved, YieldLine
from calcs.analysis.yield_line.program import TIME_LIMIT, formulate, least_work


def solve(problem: Problem, *, adaptive: bool = True, time_limit: float = TIME_LIMIT) -> Mechanism:
    """Without `adaptive`, one program holds every line from the start: the same answer, more slowly."""
    layout = lay_out(problem)
    starters = np.nonzero(layout.starters)[0] if adaptive else np.arange(len(layout.a))
    tried, rotations = least_work(formulate(problem, layout), starters, time_limit)
    turning = abs(rotations) > 1e-7 * abs(rotations).max()
    which, rotations = tried[turning], rotations[turning]
    lines = layout.lines[which]
    nodes = zip(layout.x[: layout.in_panel].tolist(), layout.y[: layout.in_panel].tolist(), strict=True)
    rotations = rotations / max(abs(work.deflection_at(lines, problem, node) @ rotations) for node in nodes)
    mechanism = Mechanism(
        _yield_lines(problem, lines, rotations, layout.fixity[which]),
        swept_volume=float(work.pressure_work(lines, replace(problem, loading=Loading(1))) @ rotations),
        pressure_work=float(work.pressure_work(lines, problem) @ rotations),
        hole_work=float(work.hole_work(lines, problem) @ rotations),
        line_work=float(work.line_work(lines, problem) @ rotations),
        nodes=layout.in_panel,
        candidates=len(layout.a),
    )
    if not mechanism.external_work > 0:
        raise Unsolved("The yield-line analysis found no mechanism on which the load does work")
    return mechanism


def _yield_lines(problem: Problem, lines: Lines, rotations: Floats, fixity: Floats) -> tuple[YieldLine, ...]:
    """Pieces in one straight line with one rotation are joined, and what has no strength is left out."""
    works = abs(rotations) * work.resistance(lines, problem.strength) * fixity
    lengths = work.solid_length(lines, problem.strength)
    straight: dict[tuple[float, ...], list[YieldLine]] = defaultdict(list)
    for index in np.lexsort((lines.y_a, lines.x_a)):
        if lengths[index] < 1e-6 or not fixity[index]:
            continue
        start, end = (
            (float(lines.x_a[index]), float(lines.y_a[index])),
            (float(lines.x_b[index]), float(lines.y_b[index])),
        )
        # The solver's rotation is a rise in slope, so a line that opens away from the load has a negative one.
        piece = YieldLine(start, end, -float(rotations[index]), float(lengths[index]), float(works[index]))
        angle = np.arctan2(end[1] - start[1], end[0] - start[0])
        run = straight[
            round(angle, 5), round(start[1] * np.cos(angle) - start[0] * np.sin(angle), 5), round(piece.rotation, 5)
        ]
        if run and run[-1].end == start:
            run[-1] = replace(run[-1], end=end, length=run[-1].length + piece.length, work=run[-1].work + piece.work)
        else:
            run.append(piece)
    return tuple(sorted((line for run in straight.values() for line in run), key=lambda line: -line.work))
