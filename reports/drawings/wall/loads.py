"""A wall's loads: design loads and the pressure on its section, characteristic loads on its elevation."""

from collections import defaultdict
from collections.abc import Sequence

from calcs.actions.combinations import LETTERS
from calcs.members.wall.floors import Span
from calcs.members.wall.inputs import Wall
from calcs.members.wall.leaves import SUFFIXES
from calcs.results import MemberResult
from calcs.working import Quantity
from calcs.working.plain_text import literal
from calcs.working.units import KN_M, MM
from reports.drawings.kit import Canvas, Rect, arrow, dimension, label, label_width, line_load
from reports.drawings.kit.canvas import CENTRE_LINE
from reports.drawings.kit.labels import SIZE
from reports.drawings.wall.parts import FLOOR_DEPTH, line_loads, pressures
from reports.mathematics import amount, printed

_SECOND_ROW = 4
_PRESSURE_BAND = 4.5
_SHORTEST_ARROW = 1.4
_LOADS_ON_A_LINE = 3
_WIDEST_LINE = 62
"""Any wider would reach the loads on the section."""


def headroom(result: MemberResult) -> float:
    """What a load on the second leaf adds above the views."""
    return _SECOND_ROW if _design_load(result, 1) else 0


def draw_design_loads(
    canvas: Canvas, wall: Wall, result: MemberResult, leaves: Sequence[Rect], top: float
) -> list[str]:
    """Each leaf's, in the combination that governs at its top. Returns the notes that name those."""
    notes: list[str] = []
    clear_of = 0.0
    for index, leaf in reversed(list(enumerate(leaves))):
        centre = leaf.centre[0]
        found = _design_load(result, index)
        if found or not index:
            canvas.line((centre, top - 6), (centre, leaf.bottom + FLOOR_DEPTH + 1), dashes=CENTRE_LINE)
        if not found:
            continue
        N, e, combination = found
        # A load near the centre is drawn just off it, and one far outside the wall just past its face.
        shift = min(max(abs(e) * leaf.width / wall.thicknesses[index], 1.2), leaf.width / 2 + 1) if e else 0
        x, tail = centre + (shift if e > 0 else -shift), top - 9 - _SECOND_ROW * index
        ends = (x, tail), (x, top)
        arrow(canvas, *(ends if N.base > 0 else ends[::-1]))
        text, eccentricity = f"$N_Ed$ = {amount(N.value, N.unit)}", f"$e$ = {amount(MM.from_base(e))}"
        if index:
            text = f"Leaf 2: {text}" + (f", {eccentricity}" if e else "")
        elif e:
            dimension(canvas, (centre, top - 4.5), (x, top - 4.5), 0, eccentricity)
        label(canvas, (max(centre - label_width(text) / 2, clear_of + 1), tail - 1.4), text, "start")
        clear_of = x
        notes[:0] = (
            [f"Design load on leaf {index + 1}:", combination] if leaves[1:] else [f"Design load: {combination}"]
        )
    return notes


def draw_pressure(canvas: Canvas, wall: Wall, whole: Rect) -> float:
    """On the outer face, with a head for each way that it acts. Returns the room that it takes."""
    ends, lines, near = pressures(wall), line_loads(wall), whole.left - 0.5
    if ends:
        peak, spaces = max(abs(size) for pair in ends for size in pair), round(whole.height / 5)
        tails = []
        for step in range(spaces + 1):
            y = whole.top + 1.2 + (whole.height - 3.4) * step / spaces
            sizes = [top + (bottom - top) * step / spaces for bottom, top in ends]
            reach = (whole.left - _PRESSURE_BAND - near) * max(map(abs, sizes)) / peak
            tails.append((near + reach, y))
            for sign in (1, -1) if -reach > _SHORTEST_ARROW else ():
                if any(sign * size > 0 for size in sizes):
                    arrow(canvas, *(tails[-1], (near, y))[::sign], heavy=False)
        canvas.line(*tails)
    for height, size in lines:
        y = whole.bottom - whole.height * height / wall.height_mm
        arrow(canvas, *((whole.left - _PRESSURE_BAND, y), (near, y))[:: 1 if size > 0 else -1])
    return _PRESSURE_BAND if ends or lines else 0


def pressure_notes(wall: Wall) -> list[str]:
    heights = ", ".join(map(printed, sorted({y for y, _ in line_loads(wall)})))
    varies = any(bottom != top for bottom, top in pressures(wall))
    return [
        "The pressure varies, as tabulated." if varies else "",
        f"Line load at $y_q$ = {heights}." if heights else "",
    ]


def draw_characteristic_loads(canvas: Canvas, wall: Wall, result: MemberResult, face: Rect) -> None:
    """Summed by kind, over both leaves and with those of the floors."""
    totals: dict[str, float] = defaultdict(float)
    for load in wall.loads:
        if load.vertical_kn_m:
            totals[LETTERS[load.action]] += load.vertical_kn_m
    for number, floor in enumerate(wall.top_floors, 1):
        for action, _ in Span(floor, number, "top").loads:
            if reaction := result.find(action.symbol):
                totals[LETTERS[action.kind]] += reaction.value
    sizes = [*totals.values(), *(case.n_top_kn_m for case in wall.design_loads)]
    if not any(sizes):
        return
    band = Rect(face.left, face.top - FLOOR_DEPTH - 4.5, face.width, 4.5)
    line_load(canvas, band, upwards=max(sizes) <= 0)
    terms = [f"Σ${letter}_k$ = {amount(total, KN_M)}" for letter, total in totals.items()]
    lines = [",  ".join(terms[at : at + _LOADS_ON_A_LINE]) for at in range(0, len(terms), _LOADS_ON_A_LINE)]
    for place, line in enumerate(reversed(lines or ["Design loads, as tabulated"])):
        size = SIZE * min(_WIDEST_LINE / label_width(line), 1)
        label(canvas, (face.centre[0], band.top - 1.6 - 3.4 * place), line, size=size)


def _design_load(result: MemberResult, leaf: int) -> tuple[Quantity, float, str] | None:
    """With its eccentricity and the name of its combination."""
    check = result.check(f"vertical_top{SUFFIXES[leaf]}")
    if check is None:
        return None
    found = {step.result.symbol: step.result for step in check.steps}
    N, M = found.get("N_Ed"), found.get("M_Ed")
    if N is None or not N.base:
        return None
    return N, M.base / N.base if M else 0, literal(check.combination or "")
