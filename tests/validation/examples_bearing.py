"""Concentrated loads on walls."""

from tests.calcs.members.bearings_and_columns import bearing
from tests.support import material, project
from tests.validation.example import COMPUTED, Example

EXAMPLES = [
    Example(
        "Bearing near a wall's end",
        "Test figures of Simson987/open-fem2d-studio",
        project(
            bearing(80, thickness_mm=120, end_distance_mm=300, bearing_length_mm=150, bearing_width_mm=100),
            material(unit="calcium_silicate", fb_mpa=20, mortar="thin_layer", fm_mpa=10, creep_coefficient=1.5),
        ),
        {"bearing.l_efm": 1200.56, "bearing.beta": 1.3077, "bearing.N_Rdc": 117.79},
    ),
    Example(
        "Bearing on Group 2 units",
        COMPUTED,
        project(bearing(60), material(group=2)),
        {"bearing.beta": 1.0, "bearing.N_Rdc": 90.489},
    ),
]
