"""A beam's cross-section: its steel, its strengths and its resistance to bending."""

from collections.abc import Hashable
from typing import Any

from calcs.actions.expressions import Situation
from calcs.calculation import Calculation
from calcs.en1996 import reinforced_bending, reinforced_strength
from calcs.en1996.masonry import Masonry, once
from calcs.en1996.reinforcement_detailing import steel_area
from calcs.inputs.reinforcement import Bars
from calcs.members.reinforced_beam.inputs import ReinforcedBeam
from calcs.members.reinforced_beam.loading import Case, Sense
from calcs.working import Incomplete, NoResistance, Quantity, Verdict, Working
from calcs.working.units import MM2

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
        self.working.assume("The bars run the whole length of the beam, and are anchored beyond it.", "8.2.5.4")
        f_d = self.f_d(case.situation, along_the_beds=True)
        f_yd = reinforced_bending.f_yd(working, self.masonry, self.bars[sense].given("fyk_mpa"), case.situation)
        M_Rd = reinforced_bending.moment_of_resistance(
            working, self.masonry.material, self.A_s(sense), f_yd, self.beam.b, self.d(sense), f_d
        )
        return working.verify("6.6.2 (6.21)", M_Ed, M_Rd)
