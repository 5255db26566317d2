"""A wall's leaves as they act structurally."""

from collections.abc import Hashable
from typing import Any

from calcs.calculation import Calculation
from calcs.en1996.masonry import Masonry
from calcs.members.wall.inputs import Wall


class StructuralLeaf:
    def __init__(self, calculation: Calculation, wall: Wall) -> None:
        leaf = wall.leaves[0]
        self.wall = wall
        self.t = leaf.given("thickness_mm")
        self.masonry = Masonry(calculation, calculation.context.materials[leaf.material], self.t)
        self.geometry = calculation.section("Geometry")
        self.memo: dict[Hashable, Any] = {}
