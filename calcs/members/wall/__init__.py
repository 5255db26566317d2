"""An unreinforced wall of one or two leaves, under vertical and lateral load."""

from calcs.members.member import MemberType
from calcs.members.variation import Part, Variation
from calcs.members.wall.check import check_wall
from calcs.members.wall.inputs import Wall
from calcs.members.wall.site_loads import with_site_loads
from calcs.members.wall.take_down import WallCarrier


def _leaves(wall: Wall) -> list[Part]:
    labels = ["Wall"] if len(wall.leaves) == 1 else ["First leaf", "Second leaf"]
    return [
        Part(label, ("leaves", index, "material"), (("leaves", index, "thickness_mm"),))
        for index, label in enumerate(labels)
    ]


VARIATION = Variation(
    _leaves,
    other_weight=lambda wall: wall.grout.unit_weight_kn_m3 * wall.grout.width_mm / 1000 if wall.grout else 0,
    for_the_sizes=(("height_ratio_limit",), *(("reinforcement", row, "effective_depth_mm") for row in range(2))),
    for_the_masonry=(("ties", "strength_kn"), ("dpc", "fvk0_mpa")),
    other_loads={"permanent_kn_m2": "permanent", "imposed_kn_m2": "imposed", "snow_kn_m2": "snow"},
)
TYPE = MemberType(
    "wall",
    "Wall",
    "A wall of one or two leaves, under vertical load, wind or both.",
    Wall,
    check_wall,
    VARIATION,
    WallCarrier,
    with_site_loads,
)
