from tests.calcs.fields.change import changes
from tests.calcs.members.bearings_and_columns import action, column
from tests.support import material, project

GIVEN = project(column(), material(), material(name="Weak", fb_mpa=5))
COMBINED = project(column(loads=[action("permanent", 80), action("imposed", 20), action("snow", 40)]))
MOMENTS = {f"m_{level}_{axis}_knm": 5 for level in ("top", "mid", "bottom") for axis in "tb"}

CHANGES = [
    *changes(
        GIVEN,
        "column",
        material="Weak",
        thickness_mm=330,
        width_mm=330,
        height_mm=2500,
        floors="concrete",
        free_top="b",
        height_factor_t=0.9,
        height_factor_b=0.9,
    ),
    *changes(GIVEN, "column.design_loads.0", n_top_kn=190, n_bottom_kn=210, **MOMENTS),
    *changes(
        project(column({"name": "ULS", "n_top_kn": 190, "n_mid_kn": 195, "n_bottom_kn": 200})),
        "column.design_loads.0",
        n_mid_kn=198,
    ),
    *changes(
        COMBINED,
        "column.loads.0",
        action="wind",
        vertical_kn=90,
        eccentricity_t_mm=30,
        eccentricity_b_mm=30,
        moment_t_knm=3,
        moment_b_knm=3,
    ),
    *changes(COMBINED, "column.loads.1", category="E"),
]
