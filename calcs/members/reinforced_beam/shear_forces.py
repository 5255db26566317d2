"""The sections at which a loaded beam is checked in shear (5.5.4, 6.7.3(2))."""

from dataclasses import dataclass
from itertools import pairwise

from calcs.members.reinforced_beam.inputs import ReinforcedBeam
from calcs.members.reinforced_beam.loading import at_a_support
from calcs.members.reinforced_beam.statics import Span, at
from calcs.working import Expr, Quantity, Working, total
from calcs.working.units import KN

STRIPS = 8
"""Within 2d of a support's face, where the strength may be raised."""


@dataclass(frozen=True)
class Place:
    x: Quantity
    V: Expr
    a_x: float | None = None
    """From the face of the nearer support to the far side of the strip, where the strength may be raised."""


def is_direct(beam: ReinforcedBeam, span: Span) -> bool:
    """Uplift hangs the beam from its supports, so there is no diagonal compression."""
    presses = span.w.base >= 0 and all(load.P.base > 0 for load in span.points)
    return presses and beam.shear_near_supports != "indirect"


def _face(beam: ReinforcedBeam) -> float:
    """The least that a support's face lies inside the effective span."""
    widths = [width for width in (beam.left_support_mm, beam.right_support_mm) if width]
    return min(*widths, beam.effective_depth_mm) / 2 if widths else 0


def _start(working: Working, beam: ReinforcedBeam, span: Span, d: float) -> float:
    start = _face(beam) + d / 2
    if span.points or not is_direct(beam, span) or start >= span.l_ef.base / 2:
        return 0
    faces = "" if _face(beam) else " The faces are taken at the ends of the effective span."
    working.assume(
        "The load is uniform, so the shear is taken at $d$/2 from the face of a support. "
        f"The supports are direct, and the bars are anchored as 5.5.4(2) asks.{faces}",
        "5.5.4",
    )
    return start


def places(working: Working, beam: ReinforcedBeam, span: Span, d: float, enhanced: bool) -> list[Place]:
    """Both ends of every strip. The shear is linear between them, and each takes the strip's least enhancement."""
    L, face, start = span.l_ef.base, _face(beam), _start(working, beam, span, d)
    end = L if beam.is_cantilever else L - start
    cuts = {start, end, *span.stations()}
    if enhanced:
        near = [face + 2 * d * step / STRIPS for step in range(1, STRIPS + 1)]
        cuts.update(near, () if beam.is_cantilever else (L / 2, *(L - x for x in near)))
    found = []
    for left, right in pairwise(sorted(x for x in cuts if start <= x <= end)):
        reach = right if beam.is_cantilever else min(right, L - left)
        a_x = max(reach - face, d / 2) if enhanced and reach - face < 2 * d else None
        found += [Place(at(x), span.shear(at(x), x == left), a_x) for x in (left, right)]
    return found


def continuous_shear(working: Working, beam: ReinforcedBeam, span: Span, d: float) -> Expr:
    """The shear with simple supports, and the most that the moments at the ends can add to it."""
    worst = max(places(working, beam, span, d, False), key=lambda place: abs(place.V.base))
    working.state(worst.x, "Section for shear, from the left")
    V_0 = working.step("V_0", "Shear with simple supports", "5.5.4", KN, worst.V)
    return abs(V_0) + total(at_a_support(working, span, sense) for sense in (1, -1)) / span.l_ef
