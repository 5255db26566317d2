"""The section that is checked: a column, or one bay of a wall with its set of bars."""

from collections.abc import Hashable
from typing import Any, Literal

from calcs.actions.expressions import Situation
from calcs.calculation import Calculation
from calcs.en1996 import reinforced_bending, reinforced_strength, slenderness, vertical
from calcs.en1996.axial_bending import METHOD, Bent, Laws
from calcs.en1996.compression_limit import limit_factor
from calcs.en1996.masonry import Masonry, once
from calcs.en1996.reinforcement_detailing import steel_area
from calcs.members.reinforced_wall.inputs import InPlane, ReinforcedWall
from calcs.members.strut import Strut
from calcs.working import Expr, Quantity, Working, maximum, minimum, number, quantity
from calcs.working.units import M2, MM, MM2, MM_M

Face = Literal["front", "back", "side"]
"""The face that a moment compresses. Only a column is bent towards a side."""


class Model:
    def __init__(self, calculation: Calculation, wall: ReinforcedWall) -> None:
        self.wall = wall
        self.memo: dict[Hashable, Any] = {}
        self.t, self.d, self.h = map(wall.given, ("thickness_mm", "effective_depth_mm", "height_mm"))
        self.t_w = wall.given("flange_thickness_mm") if wall.form == "flanged" else self.t
        self.masonry = Masonry(calculation, calculation.context.materials[wall.material], self.t_w)
        self.working = working = calculation.section("Section")
        self.bay = self._bay()
        self.b_w = self.b_ef = self.bay
        """The widths at the back face and at the front."""
        self.t_f: Quantity | None = None
        if not wall.is_column:
            self._limit_the_width()
        self.A, self.y = self._area_and_centroid()
        self.A_s = working.step("A_s", "Area of one set of bars", "", MM2, steel_area(wall.bars))
        self.d_2 = working.step("d_2", "Depth to those bars from the back face", "", MM, self.t - self.d)
        self.t_ef = self._t_ef()
        self.least_side = minimum(self.t, self.bay) if wall.is_column else self.t_w
        heights = calculation.section("Effective height")
        self.strut = Strut(self.masonry, heights, self.t_ef, self.h, wall.restraint, (), _no_floors)
        working.assume(METHOD, "6.6.1")

    def _bay(self) -> Quantity:
        wall = self.wall
        if wall.is_column:
            self.working.assume("The corner bars are as far from the sides as from the faces.", "6.6.2")
            return wall.given("width_mm")
        self.working.note("One bay is checked: a set of bars with the length of wall that it carries.", "6.6.2")
        s = wall.given("spacing_mm")
        if wall.end_rib:
            return self.working.step("s_L", "Length of the end bay", "6.6.3", MM, (s + wall.given("rib_width_mm")) / 2)
        return s

    def _limit_the_width(self) -> None:
        wall, working, s, title = self.wall, self.working, self.wall.given("spacing_mm"), "Effective width"
        if wall.form == "wall":
            self.b_w = self.b_ef = working.step("b_ef", title, "6.6.2(6)", MM, minimum(s, 3 * self.t))
            return
        self.t_f = t_f = working.step("t_f", "Flange thickness", "6.6.3(1)", MM, minimum(self.t_w, 0.5 * self.d))
        if wall.form == "pocket":
            working.note("Pockets may be over 600 mm apart, so the limits of a flange apply too.", "8.2.7(5)")
            self.b_w = self.b_ef = working.step("b_ef", title, "6.6.2(6)", MM, self._pocket_width(t_f))
            return
        self.b_w = t_r = wall.given("rib_width_mm")
        width = minimum(t_r + 6 * t_f, s / 2, self.h / 6) if wall.end_rib else minimum(t_r + 12 * t_f, s, self.h / 3)
        self.b_ef = working.step("b_ef", title, "6.6.3(2)", MM, width)
        if self.b_ef < t_r:
            self.b_w = self.b_ef

    def _area_and_centroid(self) -> tuple[Quantity, Quantity]:
        step, t, t_w, title = self.working.step, self.t, self.t_w, "Depth of the centroid from the front face"
        if self.wall.form != "flanged":
            return step("A", "Area on plan", "", M2, self.bay * t), step("y", title, "", MM, t / 2)
        rib = self.wall.given("rib_width_mm") * (t - t_w)
        A = step("A", "Area on plan", "", M2, self.bay * t_w + rib)
        return A, step("y", title, "", MM, (self.bay * t_w**2 + rib * (t + t_w)) / (2 * A))

    def _t_ef(self) -> Quantity:
        if self.t_w >= self.t:
            return self.t
        s, t_r = self.wall.given("spacing_mm"), self.wall.given("rib_width_mm")
        rho_t = slenderness.rho_t(self.working, self.t_w, s, t_r, self.t)
        return self.working.step("t_ef", "Effective thickness", "5.5.1.3 (5.10)", MM, rho_t * self.t_w)

    def depth(self, face: Face) -> Quantity:
        """Of the bars that are in tension when this face is compressed."""
        return self.d_2 if face == "back" and not self.wall.has_two_layers else self.d

    def shear_width(self, d: Quantity) -> Quantity:
        """With the bars at the depth `d`, which `depth` gave."""
        return self._back_flange()[1] if self.wall.form == "pocket" and d is self.d_2 else self.b_w

    @once
    def l_ef(self) -> Quantity:
        span = self.h + self.d / 2 if self.wall.restraint.sways else self.h + self.d
        return self.working.step("l_ef", "Effective span", "5.5.2.2", MM, span)

    @once
    def bars_are_restrained(self) -> bool:
        links, phi = self.wall.links, self.wall.bars.given("diameter_mm")
        if links is None:
            self.working.note("No links restrain the bars, so they count in tension only.", "8.2.6(1)")
            return False
        if not self.wall.has_two_layers:
            self.working.note("Links cannot hold a single layer of bars, so it counts in tension only.", "8.2.6(4)")
            return False
        self.working.assume("The links pass round the bars as 8.2.6(4) asks.", "8.2.6(4)")
        thick, close = maximum(phi / 4, number(4, MM)), minimum(self.least_side, number(300, MM), 12 * phi)
        return all(
            self.working.branch("8.2.6(3)", holds, f"The links are {so} enough", "The bars count in tension only")
            for so, holds in (
                ("thick", links.given("diameter_mm") >= thick),
                ("close", links.given("spacing_mm") <= close),
            )
        )

    @once
    def strengths(self, situation: Situation) -> tuple[Quantity, Quantity]:
        """f_d and f_yd."""
        wall, masonry = self.wall, self.masonry
        f_d = reinforced_strength.f_d(masonry, situation, along_the_beds=False, embedment=wall.embedment)
        working = Working(situation.suffix)
        if wall.is_column:
            f_d = vertical.small_area_strength(working, f_d, self.A)
        elif wall.in_plane:
            f_d = vertical.small_area_strength(working, f_d, self.whole_area(wall.in_plane))
        f_yd = reinforced_bending.f_yd(working, masonry, wall.bars.given("fyk_mpa"), situation)
        masonry.working.include(working)
        return f_d, f_yd

    @once
    def whole_area(self, plane: InPlane) -> Quantity:
        return self.working.step("A_w", "Area of the whole wall", "6.1.2.1(3)", M2, self.t * plane.given("length_mm"))

    @once
    def bent(self, face: Face, situation: Situation) -> Bent:
        t, t_f, b_ef = self.t, self.t_f, self.b_ef
        if face == "side":
            return self.rectangle(self.bay, t, *self._corner_bars(), situation, restrained=self.bars_are_restrained())
        depths = (self.d, self.d_2) if self.wall.has_two_layers else (self.depth(face),)
        if self.wall.form == "pocket" and depths[0] is self.d_2:
            t_f, b_ef = self._back_flange()
        bands: tuple[tuple[Expr, Quantity], ...] = ((t, b_ef),)
        if t_f and self.wall.form == "flanged":
            bands = ((t_f, b_ef), (t, self.b_w)) if face == "front" else ((t - t_f, self.b_w), (t, b_ef))
        f_d, f_yd = self.strengths(situation)
        limit, clause = self._limit(f_d, bands[0][1], depths[0])
        if t_f and (face == "front" or self.wall.form == "pocket"):
            limit, clause = minimum(limit, f_d * b_ef * t_f * (depths[0] - 0.5 * t_f)), f"{clause}, (6.28)"
        axis = self.y if face == "front" or self.t_w >= t else self._y_2()
        laws, restrained = self._laws(), self.bars_are_restrained()
        return Bent(bands, depths, self.A_s, axis, f_d, f_yd, self._strain(), laws, restrained, limit, clause)

    @once
    def _laws(self) -> Laws:
        return Laws.stated(self.working, self.masonry.parameters)

    @once
    def _back_flange(self) -> tuple[Quantity, Quantity]:
        """Of a pocket wall with one layer of bars, whose depth from the back differs."""
        step = self.working.step
        t_f = step("t_f2", "Flange thickness at the back", "6.6.3(1)", MM, 0.5 * self.d_2)
        return t_f, step("b_ef2", "Effective width at the back", "6.6.2(6)", MM, self._pocket_width(t_f))

    def _pocket_width(self, t_f: Quantity) -> Expr:
        return minimum(self.wall.given("spacing_mm"), 3 * self.t, 12 * t_f, self.h / 3)

    def rectangle(
        self,
        depth: Quantity,
        width: Quantity,
        depths: tuple[Quantity, ...],
        A_s: Quantity,
        axis: Quantity,
        situation: Situation,
        *,
        restrained: bool,
    ) -> Bent:
        f_d, f_yd = self.strengths(situation)
        limit, clause = self._limit(f_d, width, depths[0])
        bands = ((depth, width),)
        return Bent(bands, depths, A_s, axis, f_d, f_yd, self._strain(), self._laws(), restrained, limit, clause)

    @once
    def _y_2(self) -> Quantity:
        return self.working.step("y_2", "Depth of the centroid from the back face", "", MM, self.t - self.y)

    @once
    def _corner_bars(self) -> tuple[tuple[Quantity, ...], Quantity, Quantity]:
        step, phi = self.working.step, self.wall.bars.given("diameter_mm")
        d_b = step("d_b", "Depth to the corner bars along $b$", "", MM, self.bay - self.d_2)
        title = "Area of the two corner bars at a side. No others count along $b$"
        A_s = step("A_s_b", title, "", MM2, 2 * reinforced_bending.bar_area(phi))
        return (d_b, self.d_2), A_s, step("y_b", "Depth of the centroid along $b$", "", MM, self.bay / 2)

    def _strain(self) -> Quantity:
        return quantity("epsilon_m_u", 3.5 if self.masonry.material.strength_group == 1 else 2, MM_M)

    def _limit(self, f_d: Quantity, b: Quantity, d: Quantity) -> tuple[Expr, str]:
        factor, equation = limit_factor(self.masonry.material)
        return factor * f_d * b * d**2, f"6.6.2 (6.24{equation})"


def _no_floors(working: Working, case: object) -> tuple[Quantity, Expr]:
    raise AssertionError("only concrete floors make the height depend on the load")
