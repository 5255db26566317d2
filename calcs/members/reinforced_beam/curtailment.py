"""Bars that stop short of a beam's ends, and bars at a support with a load close by (8.2.5.4)."""

from functools import partial

from calcs.calculation import Calculation
from calcs.en1996 import reinforced_bending
from calcs.en1996.anchorage import l_b
from calcs.en1996.rules import Rules
from calcs.members.reinforced_beam.inputs import Curtailment, ReinforcedBeam
from calcs.members.reinforced_beam.loading import Case, LoadedCase
from calcs.members.reinforced_beam.section import Section
from calcs.members.reinforced_beam.statics import at
from calcs.working import Quantity, Verdict, Working, maximum
from calcs.working.units import KNM, MM

CLAUSE = "8.2.5.4(1)"


def check_curtailment(calculation: Calculation, section: Section, l_ef: Quantity, loading: list[Case]) -> None:
    beam = section.beam
    if beam.curtailment:
        loaded = [case for case in loading if isinstance(case, LoadedCase)]
        verify = partial(_verify_stop, section, beam.curtailment)
        calculation.check_each("curtailment", "Curtailment of the bars", "8.2.5.4", loaded, verify)
    is_near = _has_a_load_near_a_support(beam, l_ef.base)
    if (beam.curtailment and not beam.is_cantilever) or (is_near and (beam.curtailment or beam.anchorage)):
        calculation.check("bars_at_supports", "Bars at the supports", "8.2.5.4", partial(_verify_ends, beam, is_near))


def _has_a_load_near_a_support(beam: ReinforcedBeam, span: float) -> bool:
    """Any point load counts as principal. A face lies at most d/2 inside the span, or d between unequal supports."""
    d, widths = beam.effective_depth_mm, (beam.left_support_mm, beam.right_support_mm)
    left, right = (2 * d + min(width or d, d if beam.is_cantilever else 2 * d) / 2 for width in widths)
    places = [load.position_mm for load in beam.loads if load.position_mm is not None]
    return any(a < left or (not beam.is_cantilever and span - a < right) for a in places)


def _verify_ends(beam: ReinforcedBeam, is_near: bool, working: Working) -> Verdict:
    rules, count = Rules(working, "8.2.5.4(3)"), beam.bars.given("count")
    if beam.curtailment and not beam.is_cantilever:
        running_on = count - beam.curtailment.given("count")
        rules.hold("A quarter of the steel reaches the supports", running_on >= 0.25 * count, "8.2.5.4(2)")
    if is_near:
        working.note("A point load may lie within 2$d$ of a support's face, and is taken as principal.", "8.2.5.4(3)")
        rules.fact("Every bar reaches the support", beam.curtailment is None or beam.is_cantilever)
        if beam.anchorage:
            rules.at_least(beam.anchorage, "length_mm", 20 * beam.bars.given("diameter_mm"))
    return rules.verdict()


def _verify_stop(section: Section, cut: Curtailment, working: Working, case: LoadedCase) -> Verdict | None:
    beam, masonry, span = section.beam, section.masonry, case.span(working)
    working.note("Of the three conditions for stopping a bar in tension, that of a full anchorage is used.", CLAUSE)
    anchorage = l_b(working, masonry, beam.bars, beam.embedment)
    past = maximum(beam.d, 12 * beam.bars.given("diameter_mm"), anchorage)
    l_ext = working.step("l_ext", "Length past the point where a bar is needed", CLAUSE, MM, past)
    reach = working.step(
        "a_on", "Length at an end with no help from the stopped bars", CLAUSE, MM, cut.given("distance_mm") + l_ext
    ).base
    L = span.l_ef.base
    ends = [(max(L - reach, 0), L)] + ([] if beam.is_cantilever else [(0, min(reach, L))])
    places = [place for start, end in ends for place in span.turning_points(start, end)]
    x = working.state(max(map(at, places), key=lambda x: span.moment(x).base), "Section that governs, from the left")
    if span.moment(x).base <= 0:
        return None
    M_Ed = working.step("M_Ed", "Moment there", CLAUSE, KNM, span.moment(x), key=True)
    f_d = section.f_d(case.situation, along_the_beds=True)
    f_yd = reinforced_bending.f_yd(working, masonry, beam.bars.given("fyk_mpa"), case.situation)
    M_Rd = reinforced_bending.moment_of_resistance(
        working, masonry.material, section.A_s_throughout(1), f_yd, beam.b, beam.d, f_d
    )
    return working.verify(CLAUSE, M_Ed, M_Rd)
