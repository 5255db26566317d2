"""A reinforced beam's checks, in the order of its sheet."""

from functools import partial

from calcs.calculation import Calculation
from calcs.context import Context
from calcs.en1996 import reinforcement_detailing as detailing
from calcs.en1996.detailing import check_masonry_detailing
from calcs.members.reinforced_beam.curtailment import check_curtailment
from calcs.members.reinforced_beam.inputs import ReinforcedBeam
from calcs.members.reinforced_beam.loading import Sense, cases, effective_span
from calcs.members.reinforced_beam.section import Section
from calcs.members.reinforced_beam.shear import links_count, verify_shear
from calcs.results import MemberResult
from calcs.working import Quantity, Verdict, Working, maximum, minimum, quantity
from calcs.working.units import MM, NONE

SPAN_OVER_DEPTH = {"simple": 20, "continuous": 26, "cantilever": 7}
BENDING: dict[Sense, tuple[str, str]] = {1: ("bending", "Bending"), -1: ("bending_reversed", "Bending the other way")}


def check_beam(beam: ReinforcedBeam, context: Context) -> MemberResult:
    calculation = Calculation(context)
    l_ef = effective_span(calculation, beam)
    loading = cases(calculation, beam, l_ef)
    section = Section(calculation, beam)
    for sense, (check_id, title) in BENDING.items():
        calculation.check_each(check_id, title, "6.6.2", loading, partial(section.verify_bending, sense))
    calculation.check_each("shear", "Shear", "6.7.3", loading, partial(verify_shear, section))
    calculation.check("span_depth", "Span over depth", "5.5.2.5", partial(_verify_span, section, l_ef))
    calculation.check("lateral_restraint", "Lateral restraint", "5.5.2.5", partial(_verify_restraint, section, l_ef))
    if beam.redistributed:
        calculation.check("ductility", "Ductility for redistribution", "5.5.2.4", section.verify_ductility)
    _check_details(calculation, section)
    check_curtailment(calculation, section, l_ef, loading)
    check_masonry_detailing(calculation, section.masonry)
    return calculation.result(beam.ref, beam.type)


def _verify_span(section: Section, l_ef: Quantity, working: Working) -> Verdict:
    beam = section.beam
    # A cantilever is half of a span.
    deep = l_ef if beam.is_cantilever else 0.5 * l_ef
    working.require("5.5.2.3(1)", beam.given("depth_mm") < deep, "it is not a deep beam")
    d = minimum(*map(section.d, section.bars))
    ratio = working.step("lambda_d", "Effective span over effective depth", "5.5.2.5(1)", NONE, l_ef / d)
    limit = working.state(quantity("lambda_lim", SPAN_OVER_DEPTH[beam.support]), f"Limit, {beam.support}", "Table 5.2")
    return working.verify("5.5.2.5(1)", ratio, limit)


def _verify_restraint(section: Section, l_ef: Quantity, working: Working) -> Verdict:
    beam = section.beam
    if beam.restraint_spacing_mm is None:
        working.assume("The beam is restrained sideways at its supports, and nowhere else.", "5.5.2.5")
        l_r = l_ef if beam.clear_span_mm is None else beam.given("clear_span_mm")
    else:
        l_r = beam.given("restraint_spacing_mm")
    k_1, k_2, clause = (25, 100, "5.5.2.5(3)") if beam.is_cantilever else (60, 250, "5.5.2.5(2)")
    greatest = minimum(k_1 * beam.b, k_2 * beam.b**2 / maximum(*map(section.d, section.bars)))
    return working.verify("5.5.2.5", l_r, working.step("l_r_max", "Greatest unrestrained length", clause, MM, greatest))


def _check_details(calculation: Calculation, section: Section) -> None:
    beam, masonry = section.beam, section.masonry
    if beam.support == "simple":
        section.working.assume(
            "Where the masonry runs on over a support, it has anchored top steel of half that needed in the span.",
            "8.2.1(3)",
        )
    used = {check.id: check.utilisation for check in calculation.checks}
    for sense, bars in section.bars.items():
        suffix, A_s, phi = "" if sense == 1 else "_opposite", section.A_s(sense), bars.given("diameter_mm")
        detailing.check_least_steel(calculation, section.A_s_throughout(sense), beam.b, section.d(sense), suffix)
        detailing.check_greatest_steel(calculation, A_s, beam.placing, suffix=suffix)
        detailing.check_bar_size(calculation, phi, suffix)
        detailing.check_bar_spacing(
            calculation, phi, beam.placing, suffix=suffix, embedment=beam.embedment, protection=beam.protection
        )
        # Resistance grows no faster than the steel, so the utilisation bounds the share that is required.
        share = None if beam.curtailment else used.get(BENDING[sense][0])
        detailing.check_anchorage(
            calculation, masonry, bars, beam.embedment, beam.anchorage, share=share, suffix=suffix
        )
    largest = max(section.bars.values(), key=lambda bars: bars.diameter_mm).given("diameter_mm")
    detailing.check_protection(calculation, masonry, largest, beam.embedment, beam.protection)
    if beam.links and links_count(beam):
        detailing.check_shear_links(calculation, beam.links, beam.b, minimum(*map(section.d, section.bars)))
    detailing.check_least_mortar(calculation, masonry)
