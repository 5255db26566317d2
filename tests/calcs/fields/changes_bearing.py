from tests.calcs.fields.change import changes
from tests.calcs.members.bearings_and_columns import PADSTONE, SPREADER, action, bearing, neighbour
from tests.support import material, project

LINE = {"line_kn_m": 20, "line_eccentricity_mm": 10}
PLAIN = project(bearing(), material(), material(name="Weak", fb_mpa=5))
GIVEN = project(bearing(design_loads=[{"name": "ULS", "n_kn": 60} | LINE], neighbours=[neighbour(1500, 30)]))
LOADS = [
    action("permanent", 20, **LINE),
    action("imposed", 10),
    action("snow", 30, neighbour=1),
    action("permanent", 5, neighbour=1),
]
COMBINED = project(bearing(loads=LOADS, neighbours=[neighbour(1500)]))

CHANGES = [
    *changes(
        PLAIN,
        "bearing",
        material="Weak",
        thickness_mm=215,
        height_mm=2400,
        wall_length_mm=1500,
        end_distance_mm=100,
        bearing_length_mm=250,
        bearing_width_mm=100,
        eccentricity_mm=30,
        span="along",
        wall_height_mm=3000,
        floors="concrete",
        second_material="Weak",
        free_top=True,
        height_factor=1.2,
    ),
    *changes(GIVEN, "bearing.design_loads.0", n_kn=70, line_kn_m=30, line_eccentricity_mm=40, weight_factor=0),
    *changes(GIVEN, "bearing.neighbours.0", end_distance_mm=3000, bearing_length_mm=400, eccentricity_mm=40, n_kn=50),
    *changes(COMBINED, "bearing.loads.0", action="wind", vertical_kn=25, line_kn_m=30, line_eccentricity_mm=40),
    *changes(COMBINED, "bearing.loads.1", category="E", neighbour=1),
    *changes(
        project(bearing(padstone=PADSTONE)),
        "bearing.padstone",
        length_mm=300,
        height_mm=140,
        width_mm=150,
        design_strength_mpa=20,
    ),
    *changes(
        project(bearing(spreader_beam=SPREADER)), "bearing.spreader_beam", length_mm=600, height_mm=200, width_mm=150
    ),
]
