"""A panel's collapse mechanism, on its elevation. The numbers are those of the table of internal work."""

import math
from collections.abc import Iterable

from markupsafe import Markup

from calcs.analysis.yield_line.problem import Collapse, Problem
from reports.drawings.kit import WIDTH, Canvas, Point, Rect, Sample, View, fit, key, label, label_width, notes
from reports.drawings.kit.callouts import RADIUS, callouts
from reports.drawings.kit.canvas import LIGHT, PAPER, THIN
from reports.drawings.kit.segments import outside
from reports.drawings.wall.outline import Outline, draw_post, post_sample
from reports.drawings.wall.parts import SMALL

_ROOM = Rect(16, 6, 104, 60)
_LEAST = (16, 16)
_HEAVIEST = 0.9
_HOGGING = "1.1 0.7"
_SCALES = 6.5
"""From the panel: clear of its supports and of the numbers beside them."""


def draw_collapse(collapse: Collapse) -> Markup:
    canvas, problem, lines = Canvas(), collapse.problem, collapse.mechanism.lines
    view = fit(problem.length, problem.height, _ROOM, _LEAST)
    outline, face = Outline(view, problem.top), view.outline
    holes = [view.rect(h.left, h.bottom, h.right - h.left, h.top - h.bottom) for h in problem.holes]
    canvas.shape(outline.corners, fill=LIGHT, weight=0)
    for hole in holes:
        canvas.rect(hole, fill=PAPER)
    outline.draw_supports(canvas, problem.supports)
    for post in problem.posts:
        draw_post(canvas, outline.post(post.x))
    _draw_scales(canvas, problem, view)

    pieces = [outside((view.point(*line.start), view.point(*line.end)), holes) for line in lines]
    drawn = [
        (line.rotation, visible, THIN + (_HEAVIEST - THIN) * line.work / lines[0].work)
        for line, visible in zip(lines, pieces, strict=True)
    ]
    for rotation, visible, weight in drawn:
        if rotation < 0:
            # Clears a fixed edge or a post, so that the dashes show along it.
            canvas.lines(visible, weight=weight + 0.3, colour=PAPER)
    for rotation, visible, weight in drawn:
        canvas.lines(visible, weight=weight, dashes=_HOGGING if rotation < 0 else "")
    named = {
        str(number): max(visible, key=lambda piece: math.dist(*piece))
        for number, visible in enumerate(pieces[: collapse.numbered], 1)
        if visible
    }
    lesser = [piece for visible in pieces[collapse.numbered :] for piece in visible]
    margin = _SCALES - RADIUS - 0.8
    room = Rect(face.left - margin, face.top - margin, face.width + 2 * margin, face.height + 2 * margin)
    all_named = callouts(canvas, named, [*lesser, *((start, end) for _, start, end in outline.sides)], room)

    samples: dict[str, Sample] = {
        "Sagging": lambda canvas, *ends: canvas.line(*ends, weight=0.6),
        "Hogging": lambda canvas, *ends: canvas.line(*ends, weight=0.6, dashes=_HOGGING),
        **outline.support_samples(problem.supports),
        **({"Wind post": post_sample} if problem.posts else {}),
    }
    end = key(canvas, (WIDTH / 2, face.bottom + _SCALES + 5), WIDTH, samples)
    said = [
        "Sagging opens the face away from the load. Heavier lines do more work; those that do none are left out.",
        "" if all_named else "Numbers with no room are left out.",
        "" if view.in_proportion else "Not to scale.",
    ]
    end = notes(canvas, (WIDTH / 2, end), WIDTH - 2, *said)
    return canvas.svg(end, f"Collapse mechanism of {len(lines)} yield lines, on the panel's elevation")


def _draw_scales(canvas: Canvas, problem: Problem, view: View) -> None:
    """The table's coordinates, at the places that set the panel out."""
    face = view.outline
    under, left = face.bottom + _SCALES, face.left - _SCALES
    xs = [0, problem.length, *(x for x, _ in problem.top), *(post.x for post in problem.posts)]
    ys = [0, problem.height, *(y for _, y in problem.top), *(y for y, _ in problem.loading.lines)]
    xs += [x for hole in problem.holes for x in (hole.left, hole.right)]
    ys += [y for hole in problem.holes for y in (hole.bottom, hole.top)]
    ticks: list[tuple[Point, Point]] = [
        ((face.left, under), (face.right, under)),
        ((left, face.top), (left, face.bottom)),
    ]
    for x in _apart(xs, (label_width("00.00", SMALL) + 0.3) / view.x_scale):
        at, _ = view.point(x, 0)
        ticks.append(((at, under - 0.8), (at, under + 0.8)))
        label(canvas, (at, under + 3.2), f"{x:.2f}", size=SMALL)
    for y in _apart(ys, 2.4 / view.y_scale):
        _, at = view.point(0, y)
        ticks.append(((left - 0.8, at), (left + 0.8, at)))
        label(canvas, (left - 1.4, at + 0.75), f"{y:.2f}", "end", size=SMALL)
    canvas.lines(ticks)
    label(canvas, (face.right + 1.4, under + 0.7), "$x$ (m)", "start", size=SMALL)
    label(canvas, (left, face.top - 2.4), "$y$ (m)", size=SMALL)


def _apart(places: Iterable[float], least: float) -> list[float]:
    """Without those that crowd an earlier one."""
    kept: list[float] = []
    for place in places:
        if all(abs(place - other) >= least for other in kept):
            kept.append(place)
    return kept
