"""What chases and recesses leave of a leaf (6.1.2.1(7), 6.3.1(7), 8.6)."""

from collections.abc import Hashable
from typing import Any

from calcs.calculation import Calculation
from calcs.en1996.chases import ChasedLeaf, Cut, Stretch
from calcs.en1996.masonry import once
from calcs.en1996.vertical import LEAST_AREA
from calcs.members.wall.leaves import StructuralLeaf
from calcs.working import Expr, NoResistance, Quantity, quantity, total
from calcs.working.units import M2, MM, NONE


class NetSection:
    def __init__(self, calculation: Calculation, leaf: StructuralLeaf) -> None:
        wall = leaf.wall
        self._leaf, self._l = leaf, wall.given("length_mm")
        self._working = calculation.section(f"Chases and recesses{leaf.label}", leaf.suffix)
        self.cuts = [Cut(number, chase) for number, chase in enumerate(wall.chases, 1) if chase.leaf == leaf.index + 1]
        openings = [(opening.x_mm, opening.x_mm + opening.width_mm) for opening in wall.openings]
        self.chased = ChasedLeaf(leaf.t, wall.given("height_mm"), self._l, self.cuts, openings, calculation.parameters)
        self.counted = [cut for cut in self.cuts if not self.chased.is_allowed(self._working, cut)]
        """Those that may not be neglected."""
        self.memo: dict[Hashable, Any] = {}

    @property
    def free_edges(self) -> list[Cut]:
        """5.5.1.2(8). One that leaves under half the thickness is a free edge even if the table allows it."""
        vertical = (cut for cut in self.cuts if cut.is_vertical)
        return [cut for cut in vertical if cut in self.counted or cut.chase.depth_mm > self._leaf.t.value / 2]

    @once
    def loaded_area(self) -> Quantity:
        """For the small-area factor: of the least stretch that carries load."""
        if not self.wall_ends:
            return self._leaf.geometry.step("A", "Area on plan", "6.1.2.1(3)", M2, self._l * self._leaf.t)
        shortest = min(self._stretches(), key=lambda stretch: stretch.base)
        return self._working.step("A", "Area of the least stretch", "6.1.2.1(3)", M2, shortest * self._leaf.t)

    @once
    def length_factor(self) -> Quantity | None:
        if not self.wall_ends:
            return None
        carrying = total(self._stretches()) / self._l
        return self._working.step("k_l", "Share of the length that carries load", "6.1.2.1(7)", NONE, carrying)

    @once
    def net_area(self) -> Quantity:
        if not self.cuts:
            return self.loaded_area()
        lost: list[Expr] = [cut.size("depth_mm") * cut.size("width_mm") for cut in self.cuts if cut.is_vertical]
        lost += [
            cut.size("depth_mm") * self._l for cut in self._deepest([cut for cut in self.cuts if not cut.is_vertical])
        ]
        return self._working.step("A_net", "Net area on plan", "8.1.3", M2, self._l * self._leaf.t - total(lost))

    @once
    def bending_thickness(self) -> Quantity:
        return self._left_by(self.counted, "t_x", "Thickness in bending and shear, for the whole leaf", "6.3.1(7)")

    @once
    def arching_thickness(self) -> Quantity:
        """A hinge is only a tenth of the thickness deep, so no chase is too small to count."""
        return self._left_by(self.cuts, "t_a", "Thickness of the arch", "6.3.2(3)")

    def _left_by(self, cuts: list[Cut], symbol: str, title: str, clause: str) -> Quantity:
        if not cuts:
            return self._leaf.t
        left = self._leaf.t - total(cut.size("depth_mm") for cut in self._deepest(cuts))
        thickness = self._working.step(symbol, title, clause, MM, left)
        if thickness.base <= 0:
            raise NoResistance("The chases leave no thickness")
        return thickness

    @property
    def wall_ends(self) -> list[Stretch]:
        return sorted(cut.along(self._l.value) for cut in self.counted if cut.is_vertical)

    @once
    def _stretches(self) -> list[Quantity]:
        self._working.note(
            "Each such vertical chase is a wall end. A stretch under 0.04 m² carries nothing.", "6.1.2.1(7)"
        )
        lengths, reached = [], 0.0
        for start, end in (*self.wall_ends, (self._l.value, self._l.value)):
            lengths.append(start - reached)
            reached = max(reached, end)
        carrying = [length for length in lengths if quantity("l", length, MM) * self._leaf.t >= LEAST_AREA]
        if not carrying:
            raise NoResistance("The chases leave no stretch of wall with the least area of 8.1.3")
        return [
            self._working.state(quantity(f"l_{number}", length, MM), "Stretch between wall ends")
            for number, length in enumerate(carrying, 1)
        ]

    @staticmethod
    def _deepest(cuts: list[Cut]) -> list[Cut]:
        """In each face."""
        faces = ([cut for cut in cuts if cut.chase.face == face] for face in ("inner", "outer"))
        return [max(face, key=lambda cut: cut.chase.depth_mm) for face in faces if face]
