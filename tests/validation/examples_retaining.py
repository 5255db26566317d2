"""Retaining walls."""

from tests.calcs.members.retaining_walls import given_soil, reinforced_stem, retaining_wall
from tests.support import EN, material, project
from tests.validation.example import COMPUTED, COURSE, Example

EXAMPLES = [
    Example(
        "Gravity retaining wall",
        f"{COURSE}, module 3",
        project(
            retaining_wall(2500, 950, soil=given_soil(0.23, unit_weight_kn_m3=19)),
            material(fk_mpa=4.91, unit_weight_kn_m3=19),
            basis=EN | {"overrides": {"gamma_m_compression": 2.2}},
        ),
        {"P_e": 13.656, "stability.M_Ed": 15.36, "stability.x": 20.2, "stability.M_Rd": 20.98, "shear.V_Ed": 18.44},
        tolerance=0.002,
        remark="The course prints a stress block of 202 mm for 20.2 mm, and so 16.87 kNm/m for 20.98.",
    ),
    Example(
        "Compression limit of a reinforced stem",
        COMPUTED,
        project(
            reinforced_stem(t=215, axis_distance_mm=80),
            material(fk_mpa=18),
            basis=EN | {"overrides": {"gamma_m_compression": 2}},
        ),
        {"d": 135, "bending.M_lim": 65.6},
        remark="(6.24a) for a metre of wall: 0.4 × 18 / 2 × 1000 × 135².",
    ),
]
