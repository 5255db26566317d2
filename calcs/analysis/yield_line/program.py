"""The linear program: least internal work for unit external work, with lines added only as they are needed."""

from dataclasses import dataclass

import highspy
import numpy as np

from calcs.analysis.yield_line import work
from calcs.analysis.yield_line.layout import CLOSE, Floats, Indices, Layout
from calcs.analysis.yield_line.problem import Problem, Unsolved

TIME_LIMIT = 120.0
"""Seconds, for all the rounds of one panel."""
TOLERANCE = 1.001
"""No line that is left out could lower the load factor by more than this."""
_NEXT_TO_NOTHING = 1e-7
"""A cost for each metre of a line with no strength, which keeps such lines from turning for no reason."""


@dataclass(frozen=True)
class Program:
    """Each line has a column: two equations at each of its ends, one for the work, and one for each node on a post."""

    cost: Floats
    rows: Indices
    entries: Floats
    on_posts: Floats
    """By node on a post and line that reaches under it: the deflection there."""
    reaching: Indices
    work_row: int


def formulate(problem: Problem, layout: Layout) -> Program:
    lines, length = layout.lines, layout.lines.length
    cost = work.resistance(lines, problem.strength) * layout.fixity
    external = work.pressure_work(lines, problem) + work.hole_work(lines, problem) + work.line_work(lines, problem)
    cos, sin, work_row = (lines.x_b - lines.x_a) / length, (lines.y_b - lines.y_a) / length, 2 * len(layout.x)
    rows = [2 * layout.a, 2 * layout.a + 1, 2 * layout.b, 2 * layout.b + 1, np.full(len(cost), work_row)]
    reaches = np.zeros(len(cost), bool)
    for post in problem.posts:
        reaches |= (lines.x_a < post.x + 2 * CLOSE) & (lines.x_b > post.x + CLOSE / 2)
    (reaching,) = np.nonzero(reaches)
    x, y = layout.x[: layout.in_panel], layout.y[: layout.in_panel]
    held = [(post.x, level) for post in problem.posts for level in y[abs(x - post.x) < CLOSE]]
    on_posts = np.array([work.deflection_at(lines[reaching], problem, point) for point in held])
    strongest = max(max(column) for column in problem.strength.m_2) or 1
    return Program(
        cost / strongest + _NEXT_TO_NOTHING * length,
        np.stack(rows, axis=1),
        np.stack([cos, sin, -cos, -sin, external], axis=1),
        on_posts.reshape(len(held), len(reaching)),
        reaching,
        work_row,
    )


def least_work(program: Program, starters: Indices, time_limit: float = TIME_LIMIT) -> tuple[Indices, Floats]:
    """The lines that were tried, and the rotation of each.

    The duals are a moment field. Each round adds the lines whose strength it exceeds most, so the end is the
    optimum over all the lines. Interior-point duals need the fewest rounds; a last crossover leaves few lines turning.
    """
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    options: dict[str, bool | float | str] = {
        "output_flag": False,
        "threads": 1,
        "solver": "ipx",
        "presolve": "off",
        "time_limit": time_limit,
    }
    for name, setting in options.items():
        highs.setOptionValue(name, setting)
    targets = np.zeros(program.work_row + 1 + len(program.on_posts))
    targets[program.work_row] = 1
    highs.addRows(
        len(targets), targets, targets, 0, np.zeros(len(targets), np.int32), np.zeros(0, np.int32), np.zeros(0)
    )
    tried, batch = np.zeros(0, np.intp), starters
    while len(batch):
        _add(highs, program, batch)
        tried = np.append(tried, batch)
        is_last = len(tried) == len(program.cost)
        duals = np.array(_run(highs, crossover=is_last).row_dual)
        batch = _overstressed(program, duals, tried)[: max(len(starters) // 3, 200)]
    values = np.array((highs.getSolution() if is_last else _run(highs, crossover=True)).col_value)
    return tried, values[0::2] - values[1::2]


def _add(highs: highspy.Highs, program: Program, lines: Indices) -> None:
    """Two columns for each line, one for each sense of its rotation."""
    rows, entries = program.rows[lines], program.entries[lines]
    if count := len(program.on_posts):
        place = np.minimum(np.searchsorted(program.reaching, lines), len(program.reaching) - 1)
        entries = np.hstack([entries, program.on_posts[:, place].T * (program.reaching[place] == lines)[:, None]])
        rows = np.hstack([rows, np.tile(program.work_row + 1 + np.arange(count), (len(lines), 1))])
    rows, entries = np.repeat(rows, 2, axis=0), np.repeat(entries, 2, axis=0)
    entries[1::2] *= -1
    real, columns = abs(entries) > 1e-12, len(entries)
    starts = np.append(0, np.cumsum(real.sum(axis=1))[:-1]).astype(np.int32)
    cost, least, most = np.repeat(program.cost[lines], 2), np.zeros(columns), np.full(columns, highspy.kHighsInf)
    highs.addCols(columns, cost, least, most, int(real.sum()), starts, rows[real].astype(np.int32), entries[real])


def _run(highs: highspy.Highs, *, crossover: bool) -> highspy.HighsSolution:
    highs.setOptionValue("run_crossover", "on" if crossover else "off")
    highs.run()
    status = highs.getModelStatus()
    if status == highspy.HighsModelStatus.kUnknown and not crossover:
        # The interior point alone may stop just short of its tolerances.
        return _run(highs, crossover=True)
    if status == highspy.HighsModelStatus.kTimeLimit:
        raise Unsolved("The yield-line analysis ran out of time. Split the wall into smaller panels")
    if status != highspy.HighsModelStatus.kOptimal:
        raise Unsolved(f"The yield-line analysis found no mechanism ({highs.modelStatusToString(status).lower()})")
    return highs.getSolution()


def _overstressed(program: Program, duals: Floats, tried: Indices) -> Indices:
    """The worst first."""
    moment = np.einsum("ij,ij->i", program.entries, duals[program.rows])
    moment[program.reaching] += duals[program.work_row + 1 :] @ program.on_posts
    ratio = abs(moment) / (program.cost + 1e-6)
    ratio[tried] = 0
    (over,) = np.nonzero(ratio > TOLERANCE)
    return over[np.argsort(-ratio[over], kind="stable")]
