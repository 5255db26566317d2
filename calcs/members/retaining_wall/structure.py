"""A retaining wall's shape, and the characteristic forces on each plane that is checked."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import Any

from calcs.actions import earth
from calcs.actions.combinations import SELF_WEIGHT, Action, Combination, combinations
from calcs.actions.expressions import is_danish
from calcs.calculation import Calculation
from calcs.en1996.masonry import Masonry, once
from calcs.members.retaining_wall.inputs import Footing, RetainingWall
from calcs.working import Expr, Quantity, Working, number, total
from calcs.working.units import KN_M, KN_M2, KNM_M, MM

COMBINED = "EN 1990 6.4.3.2"
Effects = list[tuple[Action, Expr]]


@dataclass(frozen=True)
class Plane:
    """A level cut, with what acts on a metre of it. Moments are about its middle, and positive towards the front."""

    t: Quantity
    G: Quantity
    M_G: Quantity | None
    thrusts: tuple[earth.Thrust, ...]
    U_w: Quantity | None
    M_U: Quantity | None = None

    @property
    def pushing_moments(self) -> Effects:
        return [(thrust.action, thrust.M) for thrust in self.thrusts]

    def N_Ed(self, working: Working, combination: Combination) -> Quantity:
        net = combination.combine([(SELF_WEIGHT, self.G)])
        if self.U_w:
            net -= combination.combine([(earth.WATER, self.U_w)])
        return working.step("N_Ed", "Design vertical load", COMBINED, KN_M, net, key=True)

    def V_Ed(self, working: Working, combination: Combination) -> Quantity:
        push = combination.combine((thrust.action, thrust.P) for thrust in self.thrusts)
        return working.step("V_Ed", "Design horizontal load", COMBINED, KN_M, push, key=True)

    def M_Ed(self, working: Working, combination: Combination) -> Quantity:
        moments = self.pushing_moments + ([(SELF_WEIGHT, self.M_G)] if self.M_G else [])
        return working.step("M_Ed", "Design moment", COMBINED, KNM_M, combination.combine(moments), key=True)


@dataclass(frozen=True)
class _Block:
    """A rectangle of the section. `x` runs from the front of the plane to its middle."""

    name: str
    weight: Expr
    x: Expr


class Structure:
    def __init__(self, calculation: Calculation, wall: RetainingWall) -> None:
        self.calculation, self.wall = calculation, wall
        self.h, self.t = wall.given("height_mm"), wall.given("thickness_mm")
        self.masonry = Masonry(calculation, calculation.context.materials[wall.material], self.t)
        self.loads = calculation.section("Earth pressure and combinations")
        self.memo: dict[Hashable, Any] = {}
        self.surcharge = Action("imposed", wall.surcharge_category, "1") if wall.surcharge_kn_m2 else None
        self.is_wet = wall.soil.water_height_mm is not None
        self._state_assumptions()
        actions = [SELF_WEIGHT, earth.EARTH]
        actions += ([earth.WATER] if self.is_wet else []) + ([self.surcharge] if self.surcharge else [])
        self.combinations = combinations(actions, calculation.parameters, self.loads, from_soil=True)

    def _state_assumptions(self) -> None:
        self.loads.assume(
            "The fill is level with the top of the stem. Cohesion, wall friction and the ground in front are left "
            "out. Nothing else loads the wall: no wind, barrier, slope or earthquake."
        )
        self.loads.note("Earth (Ge), water (Gw) and surcharge (Q) are each factored apart from the weights (G).")
        if self.is_wet:
            self.loads.state(earth.GAMMA_W, "Weight of water")
            self.loads.note("Fill that steadies the wall has its moist weight, so a lower water level is never worse.")
        else:
            self.loads.assume("The fill is drained to its foot, so no water presses on the wall or lifts it.")

    @once
    def K(self, design: bool) -> Quantity:
        return earth.pressure_coefficient(self.loads, self.wall.soil, design=design)

    def ultimate_K(self) -> Quantity:
        soil = self.wall.soil
        if not soil.has_design_strength:
            if is_danish(self.calculation.parameters):
                because = "the Danish combinations put the margin on the soil's strength, and none on its weight"
                raise soil.missing(f"design_{soil.strength_field}", because)
            self.loads.assume(
                "The soil has its characteristic strength, and its pressure is factored as an action. "
                "Where EN 1997 asks for a factored strength too, enter the design value."
            )
        return self.K(soil.has_design_strength)

    def thickness(self, lift: int) -> Quantity:
        """Lift 0 stands on the base, and lift 1 on the first step."""
        return self.wall.steps[lift - 1].given("thickness_mm", f"_{lift}") if lift else self.t

    def _foot(self, lift: int) -> Expr:
        if lift > len(self.wall.steps):
            return self.h
        return self.wall.steps[lift - 1].given("level_mm", f"_{lift}") if lift else number(0)

    def _above(self, level: Expr, lift: int) -> Expr:
        return level - self._foot(lift) if lift else level

    @once
    def joint(self, lift: int) -> Plane:
        """The bed joint at the foot of a lift."""
        K, t = self.ultimate_K(), self.thickness(lift)
        place, suffix = (f"step {lift}", f"_s{lift}") if lift else ("the base of the stem", "")
        working = self.calculation.section(f"Loads at {place}", suffix)
        G, M_G = _weigh(working, t, list(self._stem(lift, None, saturated=False)))
        z_w = self._above(self.wall.soil.given("water_height_mm"), lift) if self.is_wet else None
        thrusts, p_w = self._thrusts(working, K, self._above(self.h, lift), z_w)
        if p_w is None or self.wall.stem == "reinforced":
            return Plane(t, G, M_G, thrusts, None)
        working.assume("A joint that takes no tension can open, so the full water pressure lifts its whole width.")
        return Plane(t, G, M_G, thrusts, working.step("U_w", "Uplift in the joint", "", KN_M, p_w * t))

    @once
    def formation(self, footing: Footing) -> Plane:
        """The underside of the footing, for the ultimate checks."""
        K = self.ultimate_K()
        return self.under(self.calculation.section("Loads under the footing", "_f"), footing, K, self.is_wet)

    def under(self, working: Working, footing: Footing, K: Quantity, is_wet: bool, *, saturated: bool = False) -> Plane:
        """`saturated` gives the fill on the wall its greater weight below the water."""
        h_f = footing.given("depth_mm")
        B = working.step("B", "Width", "", MM, footing.given("toe_mm") + self.t + footing.given("heel_mm"))
        slab = _Block("the footing", footing.given("unit_weight_kn_m3") * B * h_f, B / 2)
        G, M_G = _weigh(working, B, [*self._stem(0, footing, saturated=saturated), slab])
        z_w = self.wall.soil.given("water_height_mm") + h_f if is_wet else None
        thrusts, p_w = self._thrusts(working, K, self.h + h_f, z_w)
        if p_w is None:
            return Plane(B, G, M_G, thrusts, None)
        working.assume("No water stands in front: the uplift falls linearly from the heel to nothing at the toe.")
        U_w = working.step("U_w", "Uplift under the footing", "", KN_M, p_w * B / 2)
        return Plane(B, G, M_G, thrusts, U_w, working.step("M_U", "Moment of the uplift", "", KNM_M, U_w * B / 6))

    def _thrusts(
        self, working: Working, K: Quantity, depth: Expr, head: Expr | None
    ) -> tuple[tuple[earth.Thrust, ...], Quantity | None]:
        """With the water pressure at the plane, if there is any."""
        z = working.step("z_e", "Depth below the surface", "", MM, depth)
        z_w = working.step("z_w", "Depth below the water", "", MM, head) if head and head.base > 0 else None
        thrusts, p_w = [earth.earth_thrust(working, self.wall.soil, K, z, z_w)], None
        if self.surcharge:
            thrusts.append(earth.surcharge_thrust(working, self.surcharge, self.wall.given("surcharge_kn_m2"), K, z))
        if z_w:
            p_w = working.step("p_w", "Water pressure", "", KN_M2, earth.GAMMA_W * z_w)
            thrusts.append(earth.water_thrust(working, p_w, z_w))
        return tuple(thrusts), p_w

    def _stem(self, first: int, footing: Footing | None, *, saturated: bool) -> Iterator[_Block]:
        """The lifts from `first` up, and the fill that stands on their ledges and on the heel."""
        wall, t_0 = self.wall, self.thickness(first)
        toe: list[Expr] = [footing.given("toe_mm")] if footing and footing.toe_mm else []
        for lift in range(first, len(wall.steps) + 1):
            t = self.thickness(lift)
            weight = self.masonry.material.given("unit_weight_kn_m3") * t * self._above(self._foot(lift + 1), lift)
            x = t_0 - t / 2 if lift > first and wall.stepped_face == "front" else t / 2
            name = "the stem" if not wall.steps else f"the lift above step {lift}" if lift else "the lowest lift"
            yield _Block(name, weight, total([*toe, x]))
            if lift > first and wall.stepped_face == "back":
                below = self.thickness(lift - 1)
                fill = self._fill(lift, saturated) * (below - t)
                yield _Block(f"the fill on step {lift}", fill, total([*toe, (below + t) / 2]))
        if footing and footing.heel_mm:
            heel = footing.given("heel_mm")
            yield _Block("the fill on the heel", self._fill(0, saturated) * heel, total([*toe, t_0, heel / 2]))

    def _fill(self, lift: int, saturated: bool) -> Expr:
        """The total vertical stress at the foot of a lift."""
        soil = self.wall.soil
        moist = soil.given("unit_weight_kn_m3")
        if saturated and (h_w := soil.given("water_height_mm")).base > self._foot(lift).base:
            return moist * (self.h - h_w) + soil.given("saturated_weight_kn_m3") * self._above(h_w, lift)
        return moist * self._above(self.h, lift)


def _weigh(working: Working, t: Quantity, blocks: list[_Block]) -> tuple[Quantity, Quantity | None]:
    if len(blocks) == 1:
        return working.step("G", f"Weight of {blocks[0].name}", "", KN_M, blocks[0].weight), None
    weights, moments = [], []
    for count, block in enumerate(blocks, 1):
        weights.append(working.step(f"G_{count}", f"Weight of {block.name}", "", KN_M, block.weight))
        if block.x.base != t.base / 2:
            e = working.step(f"e_{count}", "Its distance in front of the middle", "", MM, t / 2 - block.x)
            moments.append(weights[-1] * e)
    G = working.step("G", "Weight on the plane", "", KN_M, total(weights))
    return G, working.step("M_G", "Moment of the weights", "", KNM_M, total(moments)) if moments else None
