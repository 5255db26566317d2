from tests.calcs.fields.change import changes
from tests.calcs.members.outdoor_walls import basement, imposed
from tests.support import material, project

WALL = project(basement(), material(), material(name="Weak", fb_mpa=5))
TWO_VARIABLE = project(basement(loads=[imposed(vertical_kn_m=10), {"action": "snow", "vertical_kn_m": 30}]))
GIVEN = project(basement(design_loads=[{"name": "ULS", "n_max_kn_m": 80, "n_min_kn_m": 40}]))

CHANGES = [
    *changes(WALL, "basement_wall", material="Weak", thickness_mm=350, height_mm=2400, fill_height_mm=2000),
    *changes(WALL, "basement_wall", cross_wall_spacing_mm=3000, soil_weight_kn_m3=20),
    *changes(WALL, "basement_wall", surcharge_kn_m2=6, point_load_kn=16),
    *changes(WALL, "basement_wall", level_ground=False, no_water=False, floor_diaphragm=False, no_slip_plane=False),
    *changes(WALL, "basement_wall.loads.0", action="snow", vertical_kn_m=40),
    *changes(TWO_VARIABLE, "basement_wall.loads.0", category="E"),
    *changes(GIVEN, "basement_wall.design_loads.0", n_max_kn_m=90, n_min_kn_m=30),
]
