from tests.calcs.fields.change import Change, changes
from tests.calcs.members.outdoor_walls import FK_5, PIERS, SHEET, freestanding, imposed
from tests.support import material, project

LOADS = [{"action": "wind", "pressure_kn_m2": 0.4}, imposed(barrier_kn_m=0.1)]
WALL = project(freestanding(loads=LOADS, barrier_height_mm=1100, dpc=SHEET), FK_5, material(name="Other"))
WITH_PIERS = project(freestanding(piers=PIERS), FK_5)
BANDED = project(freestanding(piers=PIERS | {"barrier_band_mm": 400}, loads=LOADS, barrier_height_mm=1100), FK_5)
CASE = {"name": "ULS", "pressure_kn_m2": 0.9, "weight_kn_m": 8}
GIVEN = project(freestanding(design_loads=[CASE], barrier_height_mm=1100), FK_5)

CHANGES = [
    *changes(WALL, "freestanding_wall", material="Other", thickness_mm=350, height_mm=1400, coping_kn_m=1),
    *changes(WALL, "freestanding_wall", barrier_height_mm=900, dpc_height_mm=150, height_ratio_limit=9),
    *changes(WALL, "freestanding_wall.dpc", friction_coefficient=0.2, fvk0_mpa=0.01),
    *changes(WALL, "freestanding_wall.loads.0", pressure_kn_m2=0.5, barrier_kn_m=0.1),
    *changes(WALL, "freestanding_wall.loads.1", category="E"),
    *changes(WITH_PIERS, "freestanding_wall", method="gravity"),
    *changes(WITH_PIERS, "freestanding_wall.piers", width_mm=450, depth_mm=600, spacing_mm=2500, centred=True),
    *changes(BANDED, "freestanding_wall.piers", barrier_band_mm=300),
    *changes(GIVEN, "freestanding_wall.design_loads.0", pressure_kn_m2=1, barrier_kn_m=1, coping_kn_m=1, weight_kn_m=9),
    Change(
        "freestanding_wall.loads.1.action", "wind", WALL, (Change("freestanding_wall.loads.1.category", None, WALL),)
    ),
]
