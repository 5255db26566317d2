"""Prints a yield-line solution so that a checker can follow it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calcs.analysis.supports import EDGES
from calcs.analysis.yield_line.problem import Collapse, Mechanism, Point, Problem, YieldLine
from calcs.working import Expr, Quantity, Working, figure, quantity, total
from calcs.working.units import KN, KN_M2, KNM, M3, MM, M

CLAUSE = "5.5.5(11)"
LINES_PRINTED = 14


@dataclass(frozen=True)
class Solution:
    """One panel on several grids, coarsest first."""

    grids: tuple[tuple[Problem, Mechanism], ...]
    scale: float
    """The design loads over those that were solved for."""

    @property
    def worst(self) -> tuple[Problem, Mechanism]:
        """Every grid gives an upper bound, so the least is the nearest."""
        return min(reversed(self.grids), key=lambda found: round(found[1].load_factor, 9))

    @property
    def load_factor(self) -> float:
        return self.worst[1].load_factor / self.scale

    def works(self, working: Working) -> tuple[Quantity, Quantity]:
        """External and internal."""
        problem, mechanism = self.worst
        loading = problem.loading
        parts: list[Expr] = []
        if (loading.pressure or loading.gradient) and abs(mechanism.swept_volume) > 1e-9:
            V = working.state(quantity("V", abs(mechanism.swept_volume), M3), "Volume swept by the masonry", CLAUSE)
            size = quantity("W_Ed", abs(loading.pressure) * self.scale, KN_M2)
            if loading.gradient:
                mean = quantity("W_mean", abs(mechanism.pressure_work) * self.scale / V.value, KN_M2)
                size = working.state(mean, "Mean pressure, weighted by the deflection", CLAUSE)
            on_masonry = size * V if mechanism.pressure_work > 0 else -(size * V)
            parts.append(working.step("A_p", "Work of the pressure on it", CLAUSE, KNM, on_masonry))
        else:
            parts += self._stated(working, "A_p", "Work of the pressure on the masonry", mechanism.pressure_work)
        on_holes = sum(
            (loading.pressure + loading.gradient * (hole.bottom + hole.top) / 2)
            * (hole.right - hole.left)
            * (hole.top - hole.bottom)
            for hole in problem.holes
            if hole.spans != "none"
        )
        parts += self._of_a_force(working, "o", "the pressure on the openings", on_holes, mechanism.hole_work)
        in_lines = sum(q for _, q in loading.lines) * problem.length
        parts += self._of_a_force(working, "q", "the line loads", in_lines, mechanism.line_work)
        external = working.step("A_ext", "External work", CLAUSE, KNM, total(parts), key=True)
        return external, working.state(
            quantity("A_int", mechanism.internal_work, KNM), "Internal work, from the table", CLAUSE, key=True
        )

    def _of_a_force(self, working: Working, mark: str, name: str, force: float, work: float) -> list[Expr]:
        if abs(force) < 1e-9:
            return self._stated(working, f"A_{mark}", f"Work of {name}", work)
        F = working.state(quantity(f"F_{mark}", abs(force) * self.scale, KN), f"Total of {name}", CLAUSE)
        delta = working.state(quantity(f"delta_{mark}", work / abs(force), M), "Mean deflection where it acts", CLAUSE)
        return [working.step(f"A_{mark}", "Its work", CLAUSE, KNM, F * delta)]

    def _stated(self, working: Working, symbol: str, title: str, work: float) -> list[Expr]:
        return [working.state(quantity(symbol, work * self.scale, KNM), title, CLAUSE)] if abs(work) > 1e-12 else []


def print_balance(working: Working, solution: Solution) -> None:
    problem, mechanism = solution.worst
    working.note(
        "The mechanism is found by discontinuity layout optimisation, among all the lines between the nodes of a grid. "
        "Its load factor, internal over external work, is an upper bound. The least found on any grid is used.",
        CLAUSE,
    )
    rows, coarser = [], None
    for grid, found in solution.grids:
        change = f"{100 * (found.load_factor / coarser - 1):+z.1f} %".replace("-", "−") if coarser else ""
        rows.append(
            (
                MM.from_base(M.to_base(grid.spacing)),
                found.nodes,
                found.candidates,
                found.load_factor / solution.scale,
                change,
            )
        )
        coarser = found.load_factor
    working.table("Grids", CLAUSE, ("Spacing (mm)", "Nodes", "Lines tried", "Load factor", "Change"), rows)
    working.diagram("Collapse mechanism", Collapse(problem, mechanism, LINES_PRINTED))
    _tabulate_lines(working, problem, mechanism)


def _tabulate_lines(working: Working, problem: Problem, mechanism: Mechanism) -> None:
    main, rest = mechanism.lines[:LINES_PRINTED], mechanism.lines[LINES_PRINTED:]
    rows: list[tuple[str | float, ...]] = [
        (number, f"{_place(line.start)} to {_place(line.end)}", f"{_sense(line)}, {_slope(line)}°", *_figures([line]))
        for number, line in enumerate(main, 1)
    ]
    for sense in ("sagging", "hogging"):
        if lesser := [line for line in rest if _sense(line) == sense]:
            rows.append(("", f"{len(lesser)} more", sense, *_figures(lesser)))
    rows.append(("", "Total", "", "", "", "", mechanism.internal_work))
    said = {
        "A line at $phi$ to the horizontal turns through $theta$. Its moment of resistance $m$ is the mean along it of "
        "$m_1$ cos² $phi$ + $M_Rd2$ sin² $phi$, where $m_1$ is $M_Rd1$ with any gain from vertical stress.": True,
        "Its length $l$ leaves out what lies in an opening.": bool(problem.holes),
        "Along a partly fixed edge, $m$ is times the fixity.": any(0 < (problem.supports[e] or 0) < 1 for e in EDGES),
        "For several lines together, $theta$ and $m$ are weighted means.": bool(rest),
    }
    working.note(" ".join(sentence for sentence, applies in said.items() if applies), CLAUSE)
    sizes = ("$l$ (m)", "$theta$ (rad)", "$m$ (kNm/m)", "$l$ $theta$ $m$ (kNm)")
    headings = ("Line", "From, to (m)", "Sense, $phi$", *sizes)
    working.table("Internal work, for a greatest deflection of 1 m", CLAUSE, headings, rows)


def _figures(lines: Sequence[YieldLine]) -> tuple[float, float, float, float]:
    """Length, rotation, moment, and the work that is their product."""
    length, work = sum(line.length for line in lines), sum(line.work for line in lines)
    turned = sum(line.length * abs(line.rotation) for line in lines)
    return length, turned / length, work / turned, work


def _sense(line: YieldLine) -> str:
    return "sagging" if line.rotation > 0 else "hogging"


def _slope(line: YieldLine) -> str:
    across, up = (abs(end - start) for start, end in zip(line.start, line.end, strict=True))
    return figure(round(math.degrees(math.atan2(up, across)), 1))


def _place(point: Point) -> str:
    return f"({figure(round(point[0], 2))}, {figure(round(point[1], 2))})"
