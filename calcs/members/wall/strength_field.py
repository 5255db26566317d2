"""A leaf's moments of resistance over its face, with the vertical stress where it really acts."""

import math
from dataclasses import dataclass
from itertools import groupby, pairwise

from calcs.analysis.yield_line.problem import Strength
from calcs.en1996 import lateral
from calcs.members.wall import apparent_strength, openings
from calcs.members.wall.cases import Case, Level
from calcs.members.wall.inputs import Wall
from calcs.members.wall.leaves import StructuralLeaf
from calcs.members.wall.model import WallModel
from calcs.members.wall.reinforcement import horizontal_strength, steel_in, unreinforced_strength
from calcs.working import Quantity, Working, figure
from calcs.working.units import KNM_M, MPA, M

BANDS = 6
"""Up the wall, and along each half of a slope. Each takes the least stress within it."""
_COLUMNS_IN_A_TABLE = 7

Span = tuple[float, float]


@dataclass(frozen=True)
class _Stress:
    """In N/mm², from the permanent loads in kN/m."""

    wall: Wall
    t: float
    limit: float
    top: float
    mid: float
    bottom: float

    def in_cell(self, across: Span, y: float) -> float:
        """At level y, just under it."""
        x, wall = sum(across) / 2, self.wall
        if any(o.x_mm < x < o.x_mm + o.width_mm and y <= o.y_mm + o.height_mm for o in wall.openings):
            return 0
        depth = max(min(wall.height_at(end) for end in across) - y, 0) / wall.height_mm
        own = (
            2 * depth * (self.mid - self.top)
            if depth < 0.5
            else self.mid - self.top + (2 * depth - 1) * (self.bottom - self.mid)
        )
        return min(max((self.top * self._gathering(x, y) + own) / self.t, 0), self.limit)

    def _gathering(self, x: float, y: float) -> float:
        """Under the lintels, a pier also has half the load over each opening beside it."""
        between = openings.gaps(self.wall)
        pier = next((pier for pier in openings.piers(self.wall, between) if pier.left < x < pier.right), None)
        if pier is None:
            return 1
        beside = (gap for gap in between if y <= gap.lowest_head and (gap.right == pier.left or gap.left == pier.right))
        return 1 + sum(gap.width / 2 for gap in beside) / pier.length.value


def strength_field(working: Working, model: WallModel, leaf: StructuralLeaf, case: Case) -> Strength:
    wall, clause = model.wall, f"6.3.1 {lateral.equation('resistance', model.edition)}"
    Z = lateral.section_modulus(working, model.sections[leaf].bending_thickness())
    f_xd1 = apparent_strength.tensile_strength(working, leaf.parts, case, on_a_dpc=False)
    M_Rd1 = working.step(
        "M_Rd1", "Resistance of a horizontal line, with no vertical stress", clause, KNM_M, f_xd1 * Z if f_xd1 else 0
    )
    M_Rd2 = working.step(
        "M_Rd2", "Resistance of a vertical line", clause, KNM_M, horizontal_strength(model, leaf, case.situation) * Z
    )
    stress = _vertical_stress(working, model, leaf, case)
    level: Level = "bottom" if wall.supports.held() == ("bottom",) else "mid"
    left = apparent_strength.strength_left(working, model, leaf, case, level, f_xd1)
    greatest = (
        float("inf")
        if left is None
        else working.step("M_Rd1_max", "Most for a horizontal line", "6.4.3", KNM_M, left * Z).value
    )

    xs, ys = _breaks(wall, banded=stress is not None)
    columns, rows = list(pairwise(xs)), list(pairwise(ys))
    sigma = [[stress.in_cell(across, top) if stress else 0.0 for _, top in rows] for across in columns]
    solid = [[_is_solid(wall, across, up) for up in rows] for across in columns]
    if stress:
        _tabulate(working, columns, rows, sigma, solid)

    def moment(sigma_d: float) -> float:
        return KNM_M.from_base(sigma_d * Z.base)

    on_the_dpc = None
    if wall.dpc:
        working.note("Along the damp-proof course, only $sigma_d$ resists.", "5.5.5(8)")
        on_the_dpc = tuple(min(moment(stress.in_cell(across, 0)), greatest) if stress else 0 for across in columns)
    return Strength(
        tuple(map(M.from_base, xs)),
        tuple(map(M.from_base, ys)),
        tuple(
            tuple(
                round(min(M_Rd1.value + moment(sigma_d), greatest), 9) * there
                for sigma_d, there in zip(*column, strict=True)
            )
            for column in zip(sigma, solid, strict=True)
        ),
        tuple(_horizontal(working, model, leaf, case, M_Rd2, Z, rows, column) for column in solid),
        on_the_dpc,
    )


def _horizontal(
    working: Working,
    model: WallModel,
    leaf: StructuralLeaf,
    case: Case,
    M_Rd2: Quantity,
    Z: Quantity,
    rows: list[Span],
    solid: list[bool],
) -> tuple[float, ...]:
    """Up one column. A strip over or under an opening has only as many wires as are sure to lie in it."""
    steel, found = steel_in(leaf), []
    for there, run in groupby(zip(rows, solid, strict=True), key=lambda cell: cell[1]):
        cells = [row for row, _ in run]
        moment = M_Rd2.value * there
        if steel and there and len(cells) < len(rows):
            working.note("Over and under an opening, only the whole spacings of reinforcement count.", "6.6.2(9)")
            spacings = (cells[-1][1] - cells[0][0]) / steel.spacing_mm
            plain = KNM_M.from_base((unreinforced_strength(leaf, case.situation) * Z).base)
            moment = max(moment * math.floor(spacings) / spacings, plain)
        found += [round(moment, 9)] * len(cells)
    return tuple(found)


def _vertical_stress(working: Working, model: WallModel, leaf: StructuralLeaf, case: Case) -> _Stress | None:
    if case.load(leaf, "bottom") <= 0 or (limit := apparent_strength.stress_limit(working, model, leaf, case)) is None:
        return None
    sigma_max = working.step("sigma_max", "Greatest vertical stress that counts", "6.3.1(4)", MPA, limit)
    top, mid, bottom = (case.N_permanent(working, leaf, level).value for level in ("top", "mid", "bottom"))
    return _Stress(model.wall, leaf.t.value, sigma_max.value, top, mid, bottom)


def _breaks(wall: Wall, *, banded: bool) -> tuple[list[float], list[float]]:
    xs = {0, wall.length_mm, *(x for o in wall.openings for x in (o.x_mm, o.x_mm + o.width_mm))}
    ys = {0, wall.height_mm, *(y for o in wall.openings for y in (o.y_mm, o.y_mm + o.height_mm))}
    if banded:
        ys |= {round(wall.height_mm * band / BANDS) for band in range(1, BANDS)}
    if banded and wall.sloping_top:
        xs |= {round(wall.length_mm * band / BANDS) for band in range(1, BANDS)}
    return sorted(xs), sorted(ys)


def _is_solid(wall: Wall, across: Span, up: Span) -> bool:
    x, y = sum(across) / 2, sum(up) / 2
    return not any(o.x_mm < x < o.x_mm + o.width_mm and o.y_mm < y < o.y_mm + o.height_mm for o in wall.openings)


def _tabulate(
    working: Working, columns: list[Span], rows: list[Span], sigma: list[list[float]], solid: list[list[bool]]
) -> None:
    working.note(
        "A horizontal line gains $sigma_d$ $Z$. The stress is the load above over $t$, at the top of each cell: "
        "gathered into the piers under the lintels, none under a sill, and at most $sigma_max$.",
        "6.3.1(4)",
    )
    for first in range(0, len(columns), _COLUMNS_IN_A_TABLE):
        shown = range(first, min(first + _COLUMNS_IN_A_TABLE, len(columns)))
        headings = ["$y$ \\ $x$ (m)", *(_between(columns[column]) for column in shown)]
        cells = (
            [
                _between(rows[row]),
                *(figure(sigma[column][row], 3) if solid[column][row] else "open" for column in shown),
            ]
            for row in reversed(range(len(rows)))
        )
        working.table("Vertical stress $sigma_d$ (N/mm²)", "6.3.1(4)", headings, cells)


def _between(span: Span) -> str:
    return "–".join(figure(M.from_base(end), 3) for end in span)
