"""Basement walls and arches."""

from tests.calcs.members.outdoor_walls import arch, arch_case, basement
from tests.support import project
from tests.validation.example import COMPUTED, COURSE, Example

EXAMPLES = [
    Example("Basement wall, least load", COMPUTED, project(basement()), {"least_load.N_req": 25.8}),
    Example(
        "Minor arch of 6 m",
        COURSE,
        project(arch(span_mm=6000, rise_mm=550, design_loads=[arch_case(4.6 * 1.2, 4.6 * 1.2)])),
        {"compression.M_c": 24.89, "compression.H_Ed": 45.25},
        remark="Moment and thrust only: the course limits the stress to 1.5 f_k, where 1.5 f_d is right.",
    ),
]
