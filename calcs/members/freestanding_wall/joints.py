"""A bed joint of the cantilever: a metre of plain wall, or a pier with its flanges."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any

from calcs.calculation import Calculation
from calcs.en1996.masonry import Masonry, once
from calcs.members.freestanding_wall.inputs import FreestandingPiers, FreestandingWall
from calcs.members.freestanding_wall.loading import Case
from calcs.working import Expr, Quantity, Working, minimum, total
from calcs.working.units import KN, KN_M, KNM, KNM_M, MM, MM2, MM3, MM4, Unit


@dataclass(frozen=True)
class PierSection:
    b: Quantity
    A: Quantity
    y: Quantity
    """From the centroid to the nearer face."""
    Z: Quantity


def pier_section(working: Working, piers: FreestandingPiers, t: Quantity, h: Quantity) -> PierSection:
    b, d, s = map(piers.given, ("width_mm", "depth_mm", "spacing_mm"))
    b_f = working.step("b_f", "Flange on each side of the pier", "6.3.1(5)", MM, minimum(h / 5, (s - b) / 2))
    A = working.step("A_p", "Area of pier and flanges", "6.3.1(5)", MM2, b * d + 2 * b_f * t)
    centroid = d / 2 if piers.centred else (b * d**2 / 2 + b_f * t**2) / A
    y = working.step("y", "Centroid from the nearer face", "", MM, centroid)
    about_it = (b * d**3 + 2 * b_f * t**3) / 12 if piers.centred else (b * d**3 + 2 * b_f * t**3) / 3 - A * y**2
    I = working.step("I_p", "Second moment of area", "", MM4, about_it)
    return PierSection(b, A, y, working.step("Z_p", "Section modulus at the weaker face", "", MM3, I / (d - y)))


@dataclass
class Joint:
    calculation: Calculation
    wall: FreestandingWall
    masonry: Masonry
    id: str
    place: str
    z: Quantity | None = None
    """Its height above the base; None at the base."""
    is_dpc: bool = False
    memo: dict[Hashable, Any] = field(default_factory=dict)

    @property
    def takes_tension(self) -> bool:
        return self.wall.method == "flexure" and not self.is_dpc

    @property
    def units(self) -> tuple[Unit, Unit]:
        """Of a force and of a moment."""
        return (KN, KNM) if self.wall.piers else (KN_M, KNM_M)

    @property
    def _geometry(self) -> Working:
        return self.calculation.section(f"Section {self.place}", f"_{self.id}" if self.z else "")

    @once
    def above(self) -> Quantity:
        h = self.wall.given("height_mm")
        return self._geometry.step("h", "Height above the joint", "", MM, h - self.z) if self.z else h

    @once
    def pier(self) -> PierSection | None:
        piers, t = self.wall.piers, self.wall.given("thickness_mm")
        return pier_section(self._geometry, piers, t, self.above()) if piers else None

    @property
    def lever(self) -> Expr:
        """From the weight to the nearer face."""
        return pier.y if (pier := self.pier()) else self.masonry.t / 2

    def N(self, working: Working, case: Case) -> Quantity:
        weight = case.weight * self.above() / self.wall.given("height_mm") if self.z else case.weight
        if pier := self.pier():
            working.assume("Only the weight of the pier and its flanges steadies it, without the coping.", "6.3.1(5)")
            weight = weight * pier.A / self.wall.given("thickness_mm")
        elif case.coping.base:
            weight += case.coping
        return working.step("N_Ed", "Design weight on the joint", "", self.units[0], weight)

    def is_pushed(self, case: Case) -> bool:
        return bool(case.pressure.base and self.above().base) or self._feels_the_barrier(case)

    def _feels_the_barrier(self, case: Case) -> bool:
        return bool(case.barrier.base) and (self.z is None or self.wall.given("barrier_height_mm").base >= self.z.base)

    def push(self, working: Working, case: Case) -> tuple[Expr, Expr]:
        """The shear and the moment."""
        shears, moments = list[Expr](), list[Expr]()
        if case.pressure.base:
            W = case.W(working)
            shears.append(W * self.above())
            moments.append(W * self.above() ** 2 / 2)
        if self._feels_the_barrier(case):
            F, h_b = case.F(working), self.wall.given("barrier_height_mm")
            shears.append(F)
            moments.append(F * (h_b - self.z if self.z else h_b))
        V, M = total(shears), total(moments)
        if self.wall.piers:
            s = self.wall.piers.given("spacing_mm")
            return V * s, M * s
        return V, M


def joints(calculation: Calculation, wall: FreestandingWall, masonry: Masonry) -> list[Joint]:
    """Utilisation between two of these levels is never more than at both."""
    z_dpc = wall.given("dpc_height_mm") if wall.dpc_height_mm else None
    found = [Joint(calculation, wall, masonry, "dpc", "at the damp-proof course", z_dpc, True)] if wall.dpc else []
    if z_dpc or not wall.dpc:
        found.insert(0, Joint(calculation, wall, masonry, "base", "at the base"))
    if wall.barrier_height_mm:
        z = wall.given("barrier_height_mm" if wall.barrier_height_mm < wall.height_mm else "height_mm")
        found.append(Joint(calculation, wall, masonry, "barrier", "under the barrier load", z))
    return found
