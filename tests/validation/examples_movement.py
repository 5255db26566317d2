"""Movement joints in franka, the globigerina limestone of Malta."""

from tests.support import project, wall
from tests.validation.example import COURSE, Example
from tests.validation.examples_vertical import stone

FRANKA = {
    "spacing_mm": 75_000,
    "joint_width_mm": 20,
    "temperature_range_k": 20,
    "filler_movement_percent": 50,
    "thermal_expansion_micro_k": 4,
    "moisture_movement_mm_m": 0.1,
}
FRANKA_WALL = project(wall(230, 3000, movement=FRANKA), stone(20.8, 2), basis={"annex": "MT"})

EXAMPLES = [
    Example(
        "Movement of franka",
        COURSE,
        FRANKA_WALL,
        {"movement_width.epsilon_T": 0.08, "movement_width.epsilon": 0.13},
        remark="The course gives these as 0.008 % and 0.013 %.",
    ),
    Example(
        "Joints in franka at 75 m",
        COURSE,
        FRANKA_WALL,
        {"movement_width.Delta_l": 10, "movement_width.w_req": 20},
        tolerance=0.03,
        remark="The course divides 10 mm by 0.013 mm, where it means 0.13 mm/m, and rounds the 76.9 m down to 75 m. "
        "Its own table limits the spacing to 20 m.",
    ),
]
