"""A wall's leaves as they act structurally: two in a cavity wall, and otherwise one."""

from collections.abc import Callable, Hashable
from typing import Any

from calcs.calculation import Calculation
from calcs.en1996 import compressive_strength
from calcs.en1996.masonry import Masonry, once
from calcs.members.wall.inputs import Wall
from calcs.working import Expr, Quantity, Working, quantity, total
from calcs.working.units import MM

SUFFIXES = ("", "_leaf2")
AS_ONE_LEAF = {"double_leaf": "6.1.2.1(6)", "faced": "6.1.2.1(5)", "grouted": "5.5.1.3(1)"}


class StructuralLeaf:
    def __init__(self, calculation: Calculation, wall: Wall, index: int) -> None:
        self.wall, self.index, self.suffix = wall, index, SUFFIXES[index]
        self.label = f", leaf {index + 1}" if wall.form == "cavity" else ""
        self.t = quantity("t" + self.suffix, wall.thicknesses[index], MM)
        self.memo: dict[Hashable, Any] = {}
        self._own = range(len(wall.leaves)) if wall.form in AS_ONE_LEAF else (index,)
        self.parts = tuple(masonry_of(calculation, wall, own, self.t) for own in self._own)
        self._calculation = calculation

    @property
    def geometry(self) -> Working:
        return self._calculation.section(f"Geometry{self.label}", self.suffix)

    @once
    def masonry(self) -> Masonry:
        """That which sets the strength in compression, with its stiffness and creep."""
        if len(self.parts) == 1:
            return self.parts[0]
        working, clause = self.geometry, AS_ONE_LEAF[self.wall.form]
        working.step("t", "The leaves act as one", "5.5.1.3(1)", MM, total(t for t, _ in self._layers()))
        if self.wall.form == "double_leaf":
            working.assume("Both leaves carry loads of like size, and the joint between them is filled.", clause)
        weaker = compressive_strength.weaker_leaf(working, clause, *self.parts)
        if grout := self.wall.grout:
            strong_enough = grout.given("fck_mpa") >= compressive_strength.f_k(weaker)
            working.require(clause, strong_enough, "the grout is at least as strong as the masonry")
        return weaker

    def least(self, strength: Callable[[Masonry], Quantity]) -> Quantity:
        """Of the leaf's materials, that of the weaker (5.5.5(2))."""
        return min((strength(part) for part in self.parts), key=lambda found: found.base)

    @property
    def weight_per_area(self) -> Expr:
        return total(weight * t for t, weight in self._layers())

    def _layers(self) -> list[tuple[Quantity, Quantity]]:
        """Each thickness with its unit weight."""
        if len(self.parts) == 1:
            return [(self.t, self.parts[0].material.given("unit_weight_kn_m3", self.suffix))]
        layers = [
            (leaf.given("thickness_mm", f"_{number}"), part.material.given("unit_weight_kn_m3", f"_{number}"))
            for number, (leaf, part) in enumerate(zip(self.wall.leaves, self.parts, strict=True), 1)
        ]
        grout = self.wall.grout
        return layers + ([(grout.given("width_mm"), grout.given("unit_weight_kn_m3"))] if grout else [])


def masonry_of(calculation: Calculation, wall: Wall, index: int, t: Quantity) -> Masonry:
    return Masonry(
        calculation,
        calculation.context.materials[wall.leaves[index].material],
        t,
        suffix=SUFFIXES[index],
        title="Masonry" if len(wall.leaves) == 1 else f"Leaf {index + 1}",
        longitudinal_joint=wall.form in AS_ONE_LEAF,
    )
