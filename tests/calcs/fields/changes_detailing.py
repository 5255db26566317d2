from tests.calcs.fields.change import changes
from tests.support import material, project, wall

HOLES = {
    "volume_percent": 40,
    "largest_percent": 1.5,
    "gripholes_percent": 10,
    "web_mm": 6,
    "shell_mm": 9,
    "combined_percent": 20,
}
BRICK_JOINTS = {"thickness_mm": 5, "overlap_mm": 50}
STONE_JOINTS = {
    "overlap_mm": 150,
    "smaller_stone_mm": 400,
    "bonding_units": {"length_mm": 130, "height_mm": 100, "spacing_mm": 900},
}
MOVEMENT = {
    "spacing_mm": 10_000,
    "greatest_spacing_mm": 30_000,
    "joint_width_mm": 20,
    "temperature_range_k": 30,
    "filler_movement_percent": 50,
    "stone_origin": "sedimentary",
    "moisture_movement_mm_m": 0.1,
}

PERFORATED = project(wall(), material(group=2, holes=HOLES))
BRICK = project(wall(), material(unit_height_mm=65, unit_width_mm=102, joints=BRICK_JOINTS))
SOUND_JOINTS = project(wall(), material(joints={"thickness_mm": 10}))
STONE = project(wall(), material(unit="natural_stone", joints=STONE_JOINTS))
STONE_WALL = project(wall(movement=MOVEMENT), material(unit="natural_stone"))
BRICK_PANEL = project(
    wall(loads=[{"action": "permanent"}], movement={key: MOVEMENT[key] for key in list(MOVEMENT)[:5]})
)
FIRE_WALL = project(wall(fire={"resistance_min": 60}), material(unit="manufactured_stone", unit_density_kg_m3=2000))

CHANGES = [
    *changes(
        PERFORATED,
        "material.holes",
        volume_percent=60,
        direction="horizontal",
        largest_percent=3,
        gripholes_percent=13,
        web_mm=4,
        shell_mm=7,
        combined_percent=15,
    ),
    *changes(BRICK, "material.joints", thickness_mm=10, special_mortar=True, overlap_mm=30, corner_overlap_mm=30),
    *changes(SOUND_JOINTS, "material.joints", perpend_mm=20, pocket_percent=30),
    *changes(STONE, "material.joints", smaller_stone_mm=700),
    *changes(STONE, "material.joints.bonding_units", length_mm=100, height_mm=30, spacing_mm=1200),
    *changes(
        STONE_WALL,
        "wall.movement",
        spacing_mm=12_000,
        corner_distance_mm=5000,
        parapet=True,
        greatest_spacing_mm=15_000,
        joint_width_mm=10,
        temperature_range_k=40,
        filler_movement_percent=25,
        stone_origin="magmatic",
        moisture_movement_mm_m=0.3,
    ),
    *changes(BRICK_PANEL, "wall.movement", bed_joint_reinforcement=True, thermal_expansion_micro_k=5),
    *changes(FIRE_WALL, "wall.fire", resistance_min=240, finish="both_faces"),
]
