"""A beam's resistance to shear (6.7.3, Annex J)."""

from calcs.actions.expressions import Situation
from calcs.en1996 import reinforced_strength
from calcs.en1996.partial_factors import gamma_M
from calcs.en1996.reinforcement_detailing import LEAST_SHARE, link_area
from calcs.inputs.reinforcement import InclinedLinks
from calcs.members.reinforced_beam.inputs import ReinforcedBeam
from calcs.members.reinforced_beam.loading import Case, GivenCase, LoadedCase, Sense
from calcs.members.reinforced_beam.section import Section
from calcs.members.reinforced_beam.shear_forces import continuous_shear, is_direct, places
from calcs.working import Expr, Quantity, Verdict, Working, maximum, minimum, number, quantity
from calcs.working.expression import operate
from calcs.working.units import KN, KNM, MM, MM2, MPA, NONE

ENHANCED_AT_MOST = number(0.3, MPA)


def links_count(beam: ReinforcedBeam) -> bool:
    return beam.links is not None and bool(link_area(beam.links) >= LEAST_SHARE * beam.b * greatest_d(beam))


def greatest_d(beam: ReinforcedBeam) -> Quantity:
    return beam.given("opposite_depth_mm") if (beam.opposite_depth_mm or 0) > beam.effective_depth_mm else beam.d


def verify_shear(section: Section, working: Working, case: Case) -> Verdict:
    if isinstance(case, GivenCase):
        V_Ed = working.state(case.given.given("v_kn"), "Design shear, as given", key=True)
        a_x = case.given.shear_distance_mm
        if a_x is not None:
            working.assume("The support is direct, and other cases cover the shear further from it.", "6.7.3(2)")
        V_Rd = _Resistance(section, case.situation, (1,)).V_Rd(working, a_x, None)
    else:
        V_Ed, V_Rd = _under_loads(section, working, case)
    return working.verify("6.7.1 (6.32)", V_Ed, V_Rd)


def _under_loads(section: Section, working: Working, case: LoadedCase) -> tuple[Quantity, Quantity]:
    beam, span = section.beam, case.span(working)
    both: tuple[Sense, ...] = (1, -1)
    resistance = _Resistance(section, case.situation, tuple(s for s in both if case.moment(Working(), s)) or (1,))
    d = resistance.d
    enhanced = beam.shear_near_supports == "enhanced"
    if enhanced and (beam.support == "continuous" or not is_direct(beam, span)):
        working.note("The strength is not raised near the supports of a continuous beam, or with uplift.", "6.7.3(2)")
        enhanced = False
    if beam.support == "continuous":
        V = continuous_shear(working, beam, span, d.base)
        return working.step("V_Ed", "Design shear", "5.5.4", KN, V, key=True), resistance.V_Rd(working, None, None)
    by_shear_span = enhanced and beam.support == "simple" and resistance.uses_annex_j
    found = places(working, beam, span, d.base, enhanced and not by_shear_span)
    strengths = {a_x: resistance.V_Rd(Working(), a_x, None).base for a_x in {place.a_x for place in found}}
    # Where there is no resistance, any section shows it.
    worst = max(found, key=lambda place: abs(place.V.base) / (strengths[place.a_x] or 1e-9))
    working.state(worst.x, "Section that governs, from the left")
    V_Ed = working.step("V_Ed", "Design shear", "5.5.4", KN, worst.V, key=True)
    a_v = None
    if by_shear_span and V_Ed.base:
        M = working.state(quantity("M_max", KNM.from_base(span.moment(span.peak(1)).base), KNM), "Greatest moment")
        a_v = working.step("a_v", "Shear span", "Annex J(2)", MM, M / abs(V_Ed))
    return V_Ed, resistance.V_Rd(working, worst.a_x, a_v)


class _Resistance:
    def __init__(self, section: Section, situation: Situation, senses: tuple[Sense, ...]) -> None:
        """`senses` are those of the moments that act. Where both do, the lesser depth and steel count."""
        self.section, self.situation, self.beam = section, situation, section.beam
        self.served = [sense for sense in senses if sense in section.bars]
        self.d = min(map(section.d, self.served), key=lambda d: d.base, default=self.beam.d)
        has_steel = len(self.served) == len(senses)
        self.uses_annex_j = has_steel and reinforced_strength.annex_j_applies(section.masonry, self.beam.embedment)

    def V_Rd(self, working: Working, a_x: float | None, a_v: Quantity | None) -> Quantity:
        b, d = self.beam.b, self.d
        f_vd = self._f_vd(working, a_v)
        if a_x is not None:
            f_vd = self._near_a_support(working, f_vd, a_x)
        resistance: Expr = working.step("V_Rd1", "Resistance without links", "6.7.3 (6.39)", KN, f_vd * b * d)
        if self.beam.links and links_count(self.beam):
            resistance += self._V_Rd2(working, self.beam.links)
        elif self.beam.links:
            working.note("The links have less than the least area of 8.2.3(5), so they are ignored.", "6.7.1(2)")
        # The struts are inclined, so the weaker direction counts.
        f_d = minimum(*(self.section.f_d(self.situation, along_the_beds=along) for along in (True, False)))
        limit = working.step("V_Rd_max", "Upper limit", "6.7.3 (6.43)", KN, 0.25 * f_d * b * d)
        return working.step("V_Rd", "Shear resistance", "6.7.3", KN, minimum(resistance, limit), key=True)

    def _f_vd(self, working: Working, a_v: Quantity | None) -> Quantity:
        masonry = self.section.masonry
        if not self.uses_annex_j:
            return reinforced_strength.f_vd(masonry, self.situation, self.beam.embedment)
        ratios = (self.section.A_s_throughout(sense) / (self.beam.b * self.section.d(sense)) for sense in self.served)
        rho = working.step("rho_s", "Ratio of tension steel", "Annex J (J.2)", NONE, minimum(*ratios))
        return reinforced_strength.f_vd_annex_j(working, masonry, self.situation, rho, a_v / self.d if a_v else None)

    def _near_a_support(self, working: Working, f_vd: Quantity, distance: float) -> Quantity:
        a_x = working.state(quantity("a_x", distance, MM), "Distance from the face of the support", "6.7.3(2)")
        k = working.step("k_v", "Factor near a support", "6.7.3 (6.40)", NONE, minimum(2 * self.d / a_x, 4))
        raised = maximum(minimum(k * f_vd, ENHANCED_AT_MOST), f_vd)
        return working.step("f_vd_x", "Shear strength at this section", "6.7.3(2)", MPA, raised)

    def _V_Rd2(self, working: Working, links: InclinedLinks) -> Quantity:
        A_sw = working.step("A_sw", "Area of one link", "6.7.3(3)", MM2, link_area(links))
        strength = links.given("fyk_mpa") / gamma_M(self.section.masonry, "gamma_m_steel", self.situation)
        f_ywd = working.step("f_ywd", "Design strength of the links", "2.4.1", MPA, strength)
        force = 0.9 * self.d * A_sw / links.given("spacing_mm") * f_ywd
        if links.angle_deg < 90:
            # (1 + cot α) sin α
            force *= operate("sin", links.given("angle_deg")) + operate("cos", links.given("angle_deg"))
        return working.step("V_Rd2", "Resistance of the links", "6.7.3 (6.42)", KN, force)
