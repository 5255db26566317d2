"""The working of a reinforced section under axial load and bending (6.6.1, 6.6.2).

`calcs.analysis.section` finds the neutral axis. Every other figure follows from it here, as a checker would work it.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from calcs.analysis import section
from calcs.annexes.parameters import Parameters
from calcs.working import Expr, NoResistance, Quantity, Working, maximum, minimum, number, quantity, total
from calcs.working.units import KN, KNM, MM, MM_M, MPA

EPSILON_SU = quantity("epsilon_su", MM_M.from_base(section.STEEL_STRAIN), MM_M)
METHOD = (
    "The masonry carries $f_d$ over $lambda$ times the depth to the neutral axis, and no tension. The steel is "
    "elastic up to $f_yd$, and then plastic. With nothing in tension, the strains turn about $epsilon_m1$. "
    "Compression is positive."
)


@dataclass(frozen=True)
class Laws:
    """The figures of the stress-strain laws that EN 1996-1-1 does not give."""

    block: Quantity
    E_s: Quantity
    epsilon_m1: Quantity

    @classmethod
    def stated(cls, working: Working, parameters: Parameters) -> "Laws":
        names = ("stress_block_depth", "steel_modulus", "uniform_strain")
        return cls(*(parameters.state(working, name) for name in names))


@dataclass(frozen=True)
class Bent:
    """A section bent one way. Depths run from the compressed face."""

    bands: tuple[tuple[Expr, Quantity], ...]
    """The lower edge and the width of each rectangle of masonry, from the compressed face."""
    depths: tuple[Quantity, ...]
    """Of the layers of bars, the deepest first."""
    A_s: Quantity
    """Of each layer."""
    axis: Quantity
    f_d: Quantity
    f_yd: Quantity
    epsilon_mu: Quantity
    laws: Laws
    bars_are_restrained: bool
    M_lim: Expr
    limit_clause: str

    def _rectangles(self) -> Iterator[tuple[Expr, Expr, Quantity]]:
        top: Expr = number(0)
        for bottom, width in self.bands:
            yield top, bottom, width
            top = bottom

    @cached_property
    def model(self) -> section.Section:
        return section.Section(
            tuple(section.Band(top.base, bottom.base, width.base) for top, bottom, width in self._rectangles()),
            tuple(section.Layer(depth.base, self.A_s.base) for depth in self.depths),
            self.axis.base,
            self.f_d.base,
            self.f_yd.base,
            self.laws.E_s.base,
            self.epsilon_mu.base,
            self.laws.epsilon_m1.base,
            self.laws.block.base,
            self.bars_are_restrained,
            self.M_lim.base,
        )

    def N_Rd(self, working: Working, *, in_tension: bool) -> Quantity:
        steel = len(self.depths) * self.A_s if len(self.depths) > 1 else self.A_s
        if in_tension:
            return working.step("N_Rd", "Resistance of the bars to tension", "6.6.2", KN, steel * self.f_yd, key=True)
        area = total(width * (bottom - top if top.base else bottom) for top, bottom, width in self._rectangles())
        force = area * self.f_d
        if self.bars_are_restrained:
            force += steel * minimum(self.laws.E_s * self.laws.epsilon_m1, self.f_yd)
        return working.step("N_Rd", "Resistance to uniform compression", "6.6.2", KN, force, key=True)

    def M_Rd(self, working: Working, N: Quantity) -> Quantity:
        """With the load N. It is negative where the load can be carried only with a moment the other way."""
        state = self.model.under(N.base)
        if state is None:
            raise NoResistance("The axial load alone uses the whole section, so no moment can be resisted")
        x = working.state(quantity("x", state.x, MM), "Depth of the neutral axis, found by iteration", "6.6.1(1)")
        curvature = self._curvature(working, x, state.stage)
        parts = [*self._masonry(working, x), *self._steel(working, x, curvature)]
        forces = total(force for force, _ in parts)
        if N.base:
            working.step("N_int", "Sum of the forces, which balances the load", "6.6.1(1)", KN, forces)
        else:
            working.note("With no axial load, these forces sum to zero.", "6.6.1(1)")
        M = working.step("M_int", "Their moment about the centroid", "6.6.2(2)", KNM, total(F * z for F, z in parts))
        limit: Expr = working.step("M_lim", "Limit from the compression", self.limit_clause, KNM, self.M_lim)
        if N.base and self.axis > self.depths[0]:
            limit += N * (self.axis - self.depths[0])
        return working.step("M_Rd", "Moment of resistance with this load", "6.6.2(5)", KNM, minimum(M, limit), key=True)

    def _curvature(self, working: Working, x: Quantity, stage: float) -> Expr:
        if stage <= 1:
            working.state(EPSILON_SU, "The steel is at its limiting strain", "6.6.2(2)")
            return EPSILON_SU / (self.depths[0] - x)
        if stage <= 2:
            working.state(self.epsilon_mu, "The compressed face is at its limiting strain", "6.6.1(1)")
            return self.epsilon_mu / x
        pivot = self.bands[-1][0] * (1 - self.laws.epsilon_m1 / self.epsilon_mu)
        x_p = working.step("x_p", "Nothing is in tension. Depth at which the strain is limited", "6.6.1(1)", MM, pivot)
        return self.laws.epsilon_m1 / (x - x_p)

    def _masonry(self, working: Working, x: Quantity) -> Iterator[tuple[Quantity, Quantity]]:
        for index, (top, bottom, width) in enumerate(self._rectangles(), 1):
            if (reach := minimum(self.laws.block * x, bottom)).base <= top.base:
                return
            tag = f"m{index}" if len(self.bands) > 1 else "m"
            a = working.step(
                f"a_{tag}", "Depth of the stress block", "6.6.2(3)", MM, reach - top if top.base else reach
            )
            force = working.step(f"F_{tag}", "Force in the masonry", "6.6.2(3)", KN, self.f_d * width * a)
            centre = maximum(total([top, a / 2]), 0.05 * self.depths[0])
            title = "Its lever arm about the centroid, at most 0.95 $d$ from the steel"
            yield force, working.step(f"z_{tag}", title, "6.6.2 (6.23)", MM, self.axis - centre)

    def _steel(self, working: Working, x: Quantity, curvature: Expr) -> Iterator[tuple[Quantity, Quantity]]:
        for index, depth in enumerate(self.depths, 1):
            tag, title = f"s{index}", f"Strain of the bars at ${depth.symbol}$"
            strain = working.step(f"epsilon_{tag}", title, "6.6.1(1)", MM_M, curvature * (x - depth))
            if strain.base > 0 and not self.bars_are_restrained:
                working.note(f"The bars at ${depth.symbol}$ are compressed and unrestrained: not counted.", "8.2.6(1)")
                continue
            elastic = self.laws.E_s * strain
            stress = minimum(elastic, self.f_yd) if strain.base > 0 else maximum(elastic, -self.f_yd)
            sigma = working.step(f"sigma_{tag}", "Their stress", "6.6.1(1)", MPA, stress)
            force = working.step(f"F_{tag}", "Their force", "6.6.1(1)", KN, self.A_s * sigma)
            yield force, working.step(f"z_{tag}", "Its lever arm about the centroid", "6.6.2", MM, self.axis - depth)
