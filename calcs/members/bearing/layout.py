"""The wall under a bearing, and how the loads spread in it (Figure 6.2)."""

from collections.abc import Hashable, Sequence
from itertools import pairwise
from typing import Any

from calcs.calculation import Calculation
from calcs.en1996.bearing import spread, spread_length
from calcs.en1996.compressive_strength import weaker_leaf
from calcs.en1996.masonry import Masonry, once
from calcs.inputs.material import Material
from calcs.members.bearing.inputs import Bearing, Block, Extent, extent, overlap
from calcs.working import Expr, Quantity, minimum, number, quantity
from calcs.working.figures import rounded
from calcs.working.units import KN_M, M2, MM, MM2


def _masonry(calculation: Calculation, materials: Sequence[Material], t: Quantity) -> Masonry:
    if len(materials) == 1:
        return Masonry(calculation, materials[0], t)
    first, second = (
        Masonry(calculation, material, t, suffix=suffix, title=title, longitudinal_joint=True)
        for material, suffix, title in zip(materials, ("", "_leaf2"), ("Leaf 1", "Leaf 2"), strict=True)
    )
    return weaker_leaf(second.working, "6.1.2.1(5)", first, second)


class Layout:
    def __init__(self, calculation: Calculation, bearing: Bearing) -> None:
        self.bearing = bearing
        self.memo: dict[Hashable, Any] = {}
        self.t, self.l, self.h_c, self.a_L, self.l_b, self.w_b = (
            bearing.given(f"{name}_mm")
            for name in ("thickness", "wall_length", "height", "end_distance", "bearing_length", "bearing_width")
        )
        self.h = self.h_c if bearing.wall_height_mm is None else bearing.given("wall_height_mm")
        self.e = quantity("e", bearing.eccentricity_mm or 0, MM)
        materials = [calculation.context.materials[name] for name in bearing.materials]
        self.masonry = _masonry(calculation, materials, self.t)
        self.least_solid = max(materials, key=lambda material: material.group != 1)
        """It sets β, since the load may lie on either leaf."""
        self._heavier = max(materials, key=lambda material: material.unit_weight_kn_m3 or 0)
        self.working = working = calculation.section("Spread of the load")
        if bearing.eccentricity_mm is None:
            narrow = "The bearing is narrower than the wall, and no" if self.w_b < self.t else "No"
            working.assume(f"{narrow} eccentricity is given: the load is on the wall's centre line.", "6.1.3(4)")
        self.a_R = working.step(
            "a_R", "From the bearing to the right end", "Figure 6.2", MM, self.l - self.a_L - self.l_b
        )
        self.a_1 = working.step("a_1", "To the nearer end", "6.1.3(2)", MM, minimum(self.a_L, self.a_R))
        self.s = working.step("s", "Spread to each side, at 60° to mid-height", "Figure 6.2", MM, spread(self.h_c / 2))
        self.l_efm = working.step(
            "l_efm",
            "Effective length at mid-height, within the wall's ends",
            "6.1.3(2)",
            MM,
            spread_length(self.l_b, self.s, self.a_L, self.a_R),
            key=True,
        )
        self.A_ef = working.step("A_ef", "Effective area", "6.1.3(2)", MM2, self.l_efm * self.t)
        self.A = working.step("A", "Area of the wall on plan", "6.1.2.1(3)", M2, self.l * self.t)

    @once
    def through(self, block: Block) -> tuple[Quantity, Quantity]:
        """The spread to each side at the base of a padstone or spreader beam, and the length that it covers there."""
        name = "padstone" if self.bearing.padstone else "spreader beam"
        self.working.assume(
            f"The {name} is centred on the load as far as the wall allows, and weighs as much as masonry.", "6.1.3(6)"
        )
        s_p = self.working.step(
            "s_p", f"Spread to each side through the {name}", "6.1.3(6)", MM, spread(block.given("height_mm"))
        )
        length = spread_length(self.l_b, s_p, self.a_L, self.a_R)
        return s_p, self.working.step("l_s", f"Length of the spread at the {name}'s base", "6.1.3(6)", MM, length)

    @once
    def l_efm_of(self, place: int) -> Quantity:
        neighbour = self.bearing.neighbours[place - 1]
        a, l_n = neighbour.given("end_distance_mm", str(place)), neighbour.given("bearing_length_mm", str(place))
        length = spread_length(l_n, self.s, a, self.l - a - l_n)
        return self.working.step(f"l_efm_n{place}", f"Effective length of neighbour {place}", "6.1.3(5)", MM, length)

    @once
    def weight_above(self, level: str) -> Expr:
        """Of the wall above the `bearing`, the `base` of its block or the `mid`-height section, for each metre."""
        depth: Expr = self.h - self.h_c if self.h > self.h_c else number(0)
        place = "the bearing"
        if level == "mid":
            depth, place = self.h - self.h_c / 2 if depth.base else self.h_c / 2, "mid-height"
        elif level == "base" and (block := self.bearing.block):
            h_p = block.given("height_mm")
            depth, place = depth + h_p if depth.base else h_p, "the base of the spread"
        if not depth.base:
            return number(0)
        weight = self._heavier.given("unit_weight_kn_m3") * self.t * depth
        return self.working.step(f"g_{level}", f"Weight of the wall above {place}", "", KN_M, weight)

    def overlaps(self) -> list[tuple[int, ...]]:
        """Each set of neighbours whose spreads lie together over some part of this bearing's effective length."""
        own = self._at_mid_height(extent(self.bearing))
        others = [self._at_mid_height(extent(neighbour)) for neighbour in self.bearing.neighbours]
        if others:
            rows: list[list[str | float]] = [["This bearing", *map(rounded, own), ""]]
            for place, other in enumerate(others, 1):
                self.l_efm_of(place)
                rows.append([f"Neighbour {place}", *map(rounded, other), "Yes" if overlap(own, other) else "No"])
            headings = ["Spread of", "From (mm)", "To (mm)", "Overlaps"]
            self.working.table("Spreads at mid-height, measured from the left end", "6.1.3(5)", headings, rows)
        edges = sorted({edge for reach in (own, *others) for edge in reach})
        found = (
            tuple(place for place, other in enumerate(others, 1) if overlap(part, other))
            for part in pairwise(edges)
            if overlap(part, own)
        )
        return list(dict.fromkeys(found))

    def _at_mid_height(self, loaded: Extent) -> Extent:
        return max(loaded[0] - self.s.value, 0), min(loaded[1] + self.s.value, self.l.value)
