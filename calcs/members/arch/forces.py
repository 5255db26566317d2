"""Prints an arch's reactions and thrust, and the forces on one joint."""

from collections.abc import Iterator

from calcs.members.arch.inputs import METHOD
from calcs.members.arch.loading import Case, where
from calcs.members.arch.statics import Cut
from calcs.working import Expr, NoResistance, Quantity, Working, number, quantity, sqrt, total
from calcs.working.units import KN, KNM, MM, NONE


class Forces:
    def __init__(self, working: Working, case: Case) -> None:
        self.working, self.case = working, case
        self.l, self.r = l, r = case.arch.given("span_mm"), case.arch.given("rise_mm")
        self.loads = [
            (working.step(f"F_{place}", f"Design load {where(patch)}", "EN 1990 6.4.3.2", KN, force), patch)
            for place, ((force, _, _), patch) in enumerate(zip(case.loads, case.patches, strict=True), 1)
        ]
        about_B = total(F * number(l.base - (patch.start + patch.end) / 2, MM) for F, patch in self.loads)
        self.R_A = working.step("R_A", "Vertical reaction on the left", METHOD, KN, about_B / l)
        M_c = working.step("M_c", "Moment of a simple beam at mid-span", METHOD, KNM, self._moment(l / 2))
        self.H = working.step("H_Ed", "Horizontal thrust", METHOD, KN, M_c / r, key=True)

    def R_B(self) -> Quantity:
        rest = total(F for F, _ in self.loads) - self.R_A
        return self.working.step("R_B", "Vertical reaction on the right", METHOD, KN, rest)

    def _left_of(self, x: float, past: bool = False) -> Iterator[tuple[Expr, float]]:
        for F, patch in self.loads:
            share, centre = patch.left_of(x, past=past)
            if share:
                yield (F if share == 1 else share * F), centre

    def _moment(self, x: Expr) -> Expr:
        moment = self.R_A * x
        for force, centre in self._left_of(x.base):
            moment -= force * number(x.base - centre, MM)
        return moment

    def at(self, cut: Cut, R: Quantity) -> tuple[Quantity, Quantity, Expr]:
        """The normal force, its eccentricity and the shear."""
        step, H = self.working.step, self.H
        x = self.working.state(quantity("x", cut.x, MM), "The worst joint, from the left springing", METHOD)
        sine = step("k_s", "Sine of the slope there", "", NONE, (self.l / 2 - x) / R)
        cosine = step("k_c", "Cosine of the slope", "", NONE, sqrt(1 - sine**2))
        shear: Expr = self.R_A
        for force, _ in self._left_of(cut.x, cut.past):
            shear -= force
        V = step("V_0", "Shear of the simple beam", METHOD, KN, shear)
        N = step("N_Ed", "Force normal to the joint", METHOD, KN, H * cosine + V * sine, key=True)
        if N.base <= 0:
            raise NoResistance("A joint of the ring is in tension")
        # At a springing the formulae would print rounding error in place of zero.
        if min(cut.x, self.l.base - cut.x) < 1e-6:
            e = self.working.state(quantity("e", 0, MM), "The thrust passes through the hinge", METHOD)
        else:
            y = step("y", "Height of the centre line", "", MM, self.r - R * (1 - cosine))
            M = step("M_0", "Moment of the simple beam", METHOD, KNM, self._moment(x))
            e = step("e", "Distance of the thrust from the centre line", METHOD, MM, abs(M - H * y) / N)
        return N, e, V * cosine - H * sine
