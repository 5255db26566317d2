"""A shear wall's elevation: its floors, flanges and loads, and the section that governs."""

from calcs.actions.combinations import actions_of
from calcs.members.shear_wall.inputs import ShearWall
from calcs.working.units import KN, KNM
from reports.drawings.kit import WIDTH, Canvas, Rect, View, arrow, caption, dimension, hatch, label, label_width
from reports.drawings.kit.canvas import CENTRE_LINE, GREY, LIGHT, MEDIUM, PAPER, THICK
from reports.drawings.shear_wall.governing import Governing
from reports.mathematics import amount, printed

_FLOOR = 2.4
_LINE = 3.4


def draw_elevation(canvas: Canvas, wall: ShearWall, shown: Governing | None, view: View) -> float:
    """Returns the y at which it ends."""
    face = view.outline
    for top in (face.top - _FLOOR, face.bottom):
        floor = Rect(face.left - 2, top, face.width + 4, _FLOOR)
        canvas.rect(floor, fill=GREY if wall.floors == "concrete" else PAPER, weight=0)
        canvas.lines((floor.corners[:2], floor.corners[2:]), weight=MEDIUM)
    canvas.rect(face, fill=LIGHT, weight=THICK)
    for end, cross_wall in wall.cross_walls.items():
        t_f = cross_wall.thickness_mm
        strip = view.rect(0 if end == "left" else wall.length_mm - t_f, 0, t_f, wall.height_mm)
        hatch(canvas, strip)
        canvas.rect(strip)
    if wall.damp_proof_course:
        canvas.line((face.left - 2, face.bottom), (face.right + 2, face.bottom), weight=0.9)
    canvas.line((face.centre[0], face.top), (face.centre[0], face.bottom), dashes=CENTRE_LINE)
    dimension(
        canvas,
        (face.left - 2, face.top),
        (face.left - 2, face.bottom),
        -4,
        f"$h$ = {printed(wall.height_mm)}",
        "height_mm",
    )
    under = face.bottom + _FLOOR
    dimension(canvas, (face.left, under), (face.right, under), 5, f"$l$ = {printed(wall.length_mm)}", "length_mm")
    _draw_loads(canvas, wall, view)

    notes = [f"{wall.floors.capitalize()} floors. Sizes in mm." + ("" if view.in_proportion else " Not to scale.")]
    if wall.damp_proof_course:
        notes[0] += " The heavy line is the damp-proof course."
    if shown:
        _draw_section(canvas, wall, shown, view)
        notes.append(f"Design forces {shown.place}, for {shown.title}")
        if shown.is_rigid_body:
            notes.append(f"Overturning is taken about the {'right' if shown.toe_is_right else 'left'} end of the base.")
    return caption(canvas, (WIDTH / 2, under + 11), WIDTH - 8, "Elevation", *notes)


def _draw_section(canvas: Canvas, wall: ShearWall, shown: Governing, view: View) -> None:
    face = view.outline
    y = face.top + shown.depth * view.y_scale
    canvas.line((face.left, y), (face.right + 5, y), weight=MEDIUM, dashes="1.2 0.8")
    lines = [f"${force.symbol}$ = {amount(force.value, force.unit)}" for force in shown.forces]
    if 0 < shown.depth < wall.height_mm:
        lines.append(f"$z$ = {printed(shown.depth)}")
    # A line's height below the top, to clear the arrow of the horizontal force.
    first = min(max(y - _LINE / 2, face.top + _LINE), face.bottom + 2 - _LINE * (len(lines) - 1))
    for place, line in enumerate(lines):
        label(canvas, (min(face.right + 6, WIDTH - label_width(line)), first + _LINE * place), line, "start")


def _draw_loads(canvas: Canvas, wall: ShearWall, view: View) -> None:
    """Characteristic loads, by their names in the table of loads; a design case has only its shear drawn."""
    face, floor = view.outline, view.outline.top - _FLOOR
    tags = [action.tag for action in actions_of(wall.loads)]
    loads = list(zip(tags, wall.loads, strict=True))
    places: dict[tuple[float, bool], list[str]] = {}
    for tag, load in loads:
        if load.vertical_kn:
            places.setdefault((load.position_mm, load.vertical_kn > 0), []).append(tag)
    for (position, downwards), names in places.items():
        x = face.centre[0] + position * view.x_scale
        ends = (x, floor - 6.5), (x, floor)
        arrow(canvas, *(ends if downwards else ends[::-1]))
        label(canvas, (x, floor - 7.4), ", ".join(names) if len(names) <= 3 else f"{len(names)} loads", size=2.2)
    sizes = ((tag, _sizes(load.vertical_kn, load.horizontal_kn, load.moment_knm)) for tag, load in loads)
    _list(canvas, [f"{tag}: {size}" for tag, size in sizes if size])

    pushes = [load.horizontal_kn for load in wall.loads] + [case.v_kn for case in wall.design_loads]
    reverses = wall.wind_reverses and any(load.action == "wind" and load.horizontal_kn for load in wall.loads)
    y = face.top - _FLOOR / 2
    if reverses or any(push > 0 for push in pushes):
        arrow(canvas, (face.left - 13, y), (face.left - 2, y))
    if reverses or any(push < 0 for push in pushes):
        arrow(canvas, (face.right + 13, y), (face.right + 2, y))


def _sizes(N: float, H: float, M: float) -> str:
    parts = (("N", N, KN), ("H", H, KN), ("M", M, KNM))
    return ", ".join(f"${symbol}$ = {amount(size, unit)}" for symbol, size, unit in parts if size)


def _list(canvas: Canvas, loads: list[str]) -> None:
    if not loads:
        return
    line = "Characteristic:  " + ";  ".join(loads)
    fits = label_width(line, 2.2) <= WIDTH - 2
    label(canvas, (WIDTH / 2, 2.6), line if fits else "Characteristic loads, as tabulated", size=2.2)
