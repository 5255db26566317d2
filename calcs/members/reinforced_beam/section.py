"""A beam's cross-section: its steel, its strengths and its resistance to bending."""

from collections.abc import Hashable
from typing import Any

from calcs.actions.expressions import ORDINARY, Situation
from calcs.calculation import Calculation
from calcs.en1996 import reinforced_bending, reinforced_strength
from calcs.en1996.masonry import Masonry, once
from calcs.en1996.reinforcement_detailing import steel_area
from calcs.inputs.reinforcement import Bars
from calcs.members.reinforced_beam.inputs import ReinforcedBeam
from calcs.members.reinforced_beam.loading import Case, Sense
from calcs.working import Incomplete, NoResistance, Quantity, Verdict, Working
from calcs.working.units import MM, MM2

_ENTER = 'Enter "Bars at the opposite face" (opposite_bars)'


class Section:
    def __init__(self, calculation: Calculation, beam: ReinforcedBeam) -> None:
        self.beam = beam
        self.memo: dict[Hashable, Any] = {}
        self.masonry = Masonry(calculation, calculation.context.materials[beam.material], beam.b)
        self.working = calculation.section("Reinforcement")
        self.bars: dict[Sense, Bars] = {1: beam.bars}
        if beam.opposite_bars:
            self.bars[-1] = beam.opposite_bars

    def d(self, sense: Sense) -> Quantity:
        return self.beam.d if sense == 1 else self.beam.given("opposite_depth_mm")

    @once
    def A_s(self, sense: Sense) -> Quantity:
        symbol, title = ("A_s", "Tension steel") if sense == 1 else ("A_s2", "Steel at the opposite face")
        return self.working.step(symbol, title, "6.6.2(4)", MM2, steel_area(self.bars[sense]))

    @once
    def A_s_throughout(self, sense: Sense) -> Quantity:
        """The steel that reaches every section."""
        cut, bars = self.beam.curtailment, self.beam.bars
        if cut is None or sense != 1:
            return self.A_s(sense)
        area = (bars.given("count") - cut.given("count")) * reinforced_bending.bar_area(bars.given("diameter_mm"))
        return self.working.step("A_s_on", "Steel that runs on", "8.2.5.4", MM2, area)

    def verify_ductility(self, working: Working) -> Verdict:
        working.assume("The compression is taken as triangular, which gives the deepest neutral axis.", "5.5.2.4")
        working.assume("The redistribution keeps equilibrium, and follows EN 1992-1-1.", "5.5.2.4")
        f_d = self.f_d(ORDINARY, along_the_beds=True)
        f_yd = reinforced_bending.f_yd(working, self.masonry, self.beam.bars.given("fyk_mpa"), ORDINARY)
        x = working.step("x", "Depth of the neutral axis", "6.6.1", MM, 2 * self.A_s(1) * f_yd / (self.beam.b * f_d))
        return working.verify("5.5.2.4(1)", x, working.step("x_max", "Its limit", "5.5.2.4(1)", MM, 0.4 * self.beam.d))

    def f_d(self, situation: Situation, *, along_the_beds: bool) -> Quantity:
        return reinforced_strength.f_d(
            self.masonry, situation, along_the_beds=along_the_beds, embedment=self.beam.embedment
        )

    def verify_bending(self, sense: Sense, working: Working, case: Case) -> Verdict | None:
        M_Ed = case.moment(working, sense)
        if M_Ed is None:
            return None
        if sense not in self.bars:
            if self.beam.support == "continuous":
                raise Incomplete(f"{_ENTER}: a continuous beam needs top steel over its supports")
            raise NoResistance(f"The moment reverses, and the face in tension has no steel. {_ENTER}")
        which = "The bars that are not curtailed" if self.beam.curtailment else "The bars"
        self.working.assume(f"{which} run the whole length of the beam, and are anchored beyond it.", "8.2.5.4")
        f_d = self.f_d(case.situation, along_the_beds=True)
        f_yd = reinforced_bending.f_yd(working, self.masonry, self.bars[sense].given("fyk_mpa"), case.situation)
        M_Rd = reinforced_bending.moment_of_resistance(
            working, self.masonry.material, self.A_s(sense), f_yd, self.beam.b, self.d(sense), f_d
        )
        return working.verify("6.6.2 (6.21)", M_Ed, M_Rd)
