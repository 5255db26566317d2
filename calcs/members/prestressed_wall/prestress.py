"""The wall's section, and the range of its prestress after the losses of 6.8.1(6)."""

from collections.abc import Hashable
from typing import Any, NamedTuple

from calcs.calculation import Calculation
from calcs.en1996 import bearing, deformation, slenderness, vertical
from calcs.en1996.masonry import Masonry, once
from calcs.en1996.reinforced_bending import PI
from calcs.members.prestressed_wall.inputs import PrestressedWall
from calcs.members.strut import CANTILEVER
from calcs.working import Expr, NoResistance, Quantity, exp, quantity
from calcs.working.units import KN_M, MPA, NONE

LOSSES = "6.8.1(6)"


class Forces(NamedTuple):
    """For a metre of wall."""

    at_transfer: Quantity
    least: Quantity
    greatest: Quantity
    sigma_max: Quantity


class Prestress:
    def __init__(self, calculation: Calculation, wall: PrestressedWall, N_service: Expr) -> None:
        """`N_service` is the greatest vertical load in service, which shortens the wall too."""
        self.wall, self._N_service = wall, N_service
        self.t, self.h, self.s = wall.given("thickness_mm"), wall.given("height_mm"), wall.tendons.given("spacing_mm")
        self.e_p = wall.tendons.given("play_mm")
        self.masonry = Masonry(calculation, calculation.context.materials[wall.material], self.t)
        self.geometry = calculation.section("Section")
        self._working = calculation.section("Prestress and its losses")
        self.memo: dict[Hashable, Any] = {}

    @once
    def k_n(self) -> Quantity:
        working, tendons = self.geometry, self.wall.tendons
        working.assume("The tendons are straight, central and unbonded, and act in one direction only.", "6.8.1(2)")
        reach = tendons.given("plate_length_mm") + 2 * bearing.spread(self.h / 2)
        working.require("6.1.3(2)", self.s <= reach, "the prestress has spread along the whole wall by mid-height")
        working.assume("A capping beam or the anchors spread the prestress evenly near the ends too.", "6.8.1(4)")
        net = 1 - tendons.given("duct_mm") / self.s
        return working.step("k_n", "Share of the length that no duct crosses", "6.8.2(4)", NONE, net)

    @once
    def heights(self) -> tuple[Quantity, Quantity]:
        """h_ef and e_init."""
        working, is_free = self.geometry, self.wall.support == "cantilever"
        if is_free:
            working.assume("The foundation holds the base against rotation, and anchors the tendons.", "5.5.1.2(1)")
        title = "Cantilever" if is_free else "Pinned at both ends"
        rho = working.state(quantity("rho_2", CANTILEVER if is_free else 1), title, "5.5.1.2(1)")
        h_ef = slenderness.h_ef(working, rho, self.h)
        return h_ef, vertical.e_init(working, h_ef)

    @once
    def N_cr(self) -> Quantity:
        stiffness = deformation.E_long_term(self.masonry) * self.k_n() * self.t**3 / 12
        load = PI**2 * stiffness / self.heights()[0] ** 2
        return self.geometry.step("N_cr", "Buckling load of the uncracked wall, long term", "7.4(3)", KN_M, load)

    @once
    def forces(self) -> Forces:
        working, tendons, data = self._working, self.wall.tendons, self.wall.losses.given
        A_p, E_p, P_j = (tendons.given(name) for name in ("area_mm2", "modulus_mpa", "jacking_force_kn"))

        def stress(symbol: str, title: str, formula: Expr) -> Quantity:
            return working.step(symbol, title, LOSSES, MPA, formula)

        def force(symbol: str, title: str, sigma: Expr) -> Quantity:
            return working.step(symbol, title, "6.8.1(5)", KN_M, sigma * A_p / self.s, key=True)

        working.assume(
            "The standard names the losses and gives no formulas. Each is taken in full, from the jacking force, "
            "with no restressing. Steel and masonry are at one temperature.",
            LOSSES,
        )
        sigma_pj = stress("sigma_pj", "Stress at the jack", P_j / A_p)
        N = working.step("N_ser_max", "Greatest vertical load in service", "", KN_M, self._N_service)
        sigma_m = stress("sigma_m", "Mean stress in the masonry", (P_j / self.s + N) / (self.k_n() * self.t))
        angle = data("deviation_degrees") * PI / 180
        friction = stress("Delta_mu", "Loss by friction", sigma_pj * (1 - exp(-(data("friction_coefficient") * angle))))
        anchorage = stress("Delta_a", "Loss at anchoring", E_p * data("draw_in_mm") / self.h)
        elastic = stress("Delta_el", "Loss by elastic shortening", E_p / deformation.E(self.masonry) * sigma_m)
        creep = stress("Delta_c", "Loss by creep", deformation.phi_inf(self.masonry) * elastic)
        moisture = stress("Delta_sh", "Loss by shrinkage", E_p * data("shrinkage_mm_m"))
        relaxation = stress("Delta_r", "Loss by relaxation", data("relaxation_percent") * sigma_pj)
        strain = data("thermal_mismatch_micro_k") * data("temperature_change_k")
        thermal = stress("Delta_th", "Loss or gain with temperature", E_p * strain)
        initial = stress("sigma_p0", "Stress after transfer", sigma_pj - friction - anchorage - elastic)
        final = stress("sigma_p_min", "Stress after all losses", initial - creep - moisture - relaxation - thermal)
        if final.base <= 0:
            raise NoResistance("The losses use up the whole prestress")
        gained = sigma_pj + thermal + E_p * data("expansion_mm_m")
        sigma_max = stress("sigma_p_max", "Greatest stress, with every gain and no loss", gained)
        return Forces(
            force("P_0", "Prestress after transfer", initial),
            force("P_min", "Least prestress", final),
            force("P_max", "Greatest prestress", sigma_max),
            sigma_max,
        )
