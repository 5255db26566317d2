"""Panels with openings."""

from tests.support import edges, material, opening, project
from tests.validation.example import Example
from tests.validation.examples_lateral import panel


def example(name, length, height, held, f_xk1, openings, utilisation):
    member = panel(140, height, length, held, 0.6) | {"openings": openings}
    source = "Computed by a separate yield-line optimisation on a 100 mm grid"
    masonry = material(fxk1_mpa=f_xk1, fxk2_mpa=0.6)
    return Example(name, source, project(member, masonry), {"lateral.utilisation": utilisation}, tolerance=0.03)


TWO_WINDOWS = [opening(1000, 1000, 1200, 1200), opening(3600, 1000, 1400, 1200)]

EXAMPLES = [
    example("Central window", 4000, 2600, edges(), 0.24, [opening(1400, 1000, 1200, 1200)], 0.501),
    example("Door beside a fixed edge", 4000, 2600, edges(left="fixed"), 0.24, [opening(600, 0, 1000, 2000)], 0.456),
    example("Two windows", 6000, 2800, edges(left="fixed", right="fixed"), 0.21, TWO_WINDOWS, 0.607),
    example("Window under a free top", 3600, 2400, edges(top="free"), 0.3, [opening(1200, 800, 1200, 800)], 0.649),
]
