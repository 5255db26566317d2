"""A deep beam's span, lever arm and depth, and its design loads."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

from calcs.actions.combinations import SELF_WEIGHT, combinations
from calcs.actions.expressions import ORDINARY, Situation
from calcs.calculation import Calculation
from calcs.en1996 import reinforced_strength
from calcs.en1996.masonry import Masonry, once
from calcs.members.deep_beam.inputs import DeepBeam
from calcs.members.load_lines import design_value
from calcs.members.load_tables import tabulate_cases, tabulate_loads
from calcs.working import Expr, NoResistance, Quantity, Working, minimum, number, quantity
from calcs.working.units import KN_M, KNM, MM


@dataclass(frozen=True)
class Case:
    name: str
    w: Expr
    situation: Situation = ORDINARY

    def w_Ed(self, working: Working) -> Quantity:
        w_Ed = design_value(working, "w_Ed", "Design line load", KN_M, self.w)
        if w_Ed.base < 0:
            raise NoResistance("Net uplift: the beam has no tie at its top")
        return w_Ed


def cases(calculation: Calculation, inputs: DeepBeam) -> list[Case]:
    working = calculation.section("Loads")
    working.assume("The loads are even and central, and none hangs from the bottom of the beam.", "5.5.2.3(2)")
    if inputs.design_loads:
        tabulate_cases(working, inputs.design_loads)
        return [Case(case.name, number(case.w_kn_m, KN_M)) for case in inputs.design_loads]
    paired = tabulate_loads(working, inputs.loads)
    gamma = calculation.context.materials[inputs.material].given("unit_weight_kn_m3")
    G_sw = working.step(
        "G_sw", "Self-weight", "", KN_M, gamma * inputs.given("thickness_mm") * inputs.given("height_mm")
    )
    loads = [
        *((action, quantity(action.symbol, load.vertical_kn_m, KN_M)) for action, load in paired),
        (SELF_WEIGHT, G_sw),
    ]
    found = combinations([action for action, _ in loads], calculation.parameters, working)
    return [Case(each.name, each.combine(loads), each.situation) for each in found]


class Beam:
    def __init__(self, calculation: Calculation, inputs: DeepBeam) -> None:
        self.inputs = inputs
        self.t, self.h, self.l_cl = map(inputs.given, ("thickness_mm", "height_mm", "clear_span_mm"))
        self.masonry = Masonry(calculation, calculation.context.materials[inputs.material], self.t)
        self.geometry = working = calculation.section("Span and section")
        self.l_ef = working.step("l_ef", "Effective span", "5.5.2.3 (5.12)", MM, 1.15 * self.l_cl, key=True)
        self.b = self.t
        if lintel := inputs.lintel:
            working.assume(
                "The lintel is flexible beside the wall, bonded to it, and propped until the mortar has hardened. "
                "Its declared values hold for this masonry.",
                "6.6.5(1)",
            )
            self.b = working.step("b_ef", "Width on the lintel", "6.6.5", MM, minimum(self.t, lintel.given("width_mm")))
        self.memo: dict[Hashable, Any] = {}

    def require_depth(self, working: Working) -> None:
        working.require("5.5.2.3(1)", self.h / self.l_ef >= 0.5, "the height is at least half the effective span")

    @once
    def depths(self) -> tuple[Quantity, Quantity]:
        """z and d."""
        working, h, l_ef = self.geometry, self.h, self.l_ef
        self.require_depth(Working())
        z = working.step("z", "Lever arm", "6.6.4 (6.29), (6.30)", MM, minimum(0.7 * l_ef, 0.4 * h + 0.2 * l_ef))
        depth = minimum(1.3 * z, h - self.inputs.given("tie_height_mm"))
        d = working.step("d", "Effective depth, within the wall", "6.6.4(2)", MM, depth)
        working.require("6.6.4(1)", z < d, "the lever arm fits above the tie")
        return z, d

    def f_d(self, case: Case) -> Quantity:
        embedment = self.inputs.embedment
        return reinforced_strength.f_d(self.masonry, case.situation, along_the_beds=True, embedment=embedment)

    def M_Ed(self, working: Working, case: Case) -> Quantity:
        moment = case.w_Ed(working) * self.l_ef**2 / 8
        return working.step("M_Ed", "Design moment, simply supported", "5.5.2.3(3)", KNM, moment, key=True)
