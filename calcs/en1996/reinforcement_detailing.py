"""Details of reinforced masonry (4.3.3, 8.1.1, 8.2), as checks that any member can call.

A check whose inputs are None is listed as not run. `suffix` tells the checks of two sets of bars apart.
"""

from functools import partial

from calcs.calculation import Calculation
from calcs.en1996.anchorage import verify_anchorage, verify_lap
from calcs.en1996.masonry import Masonry
from calcs.en1996.reinforced_bending import bar_area
from calcs.en1996.rules import Rules
from calcs.en1996.steel_protection import verify_protection
from calcs.en1996.units_and_mortar import f_m
from calcs.inputs.reinforcement import Anchorage, Bars, Embedment, Links, Placing, Protection
from calcs.working import Expr, Quantity, Verdict, Working, maximum, minimum, number, quantity
from calcs.working.units import MM, MM2, MPA, PERCENT

LEAST_SHARE = quantity("rho_min", 0.05, PERCENT)


def steel_area(bars: Bars) -> Expr:
    return bars.given("count") * bar_area(bars.given("diameter_mm"))


def link_area(links: Links) -> Expr:
    return links.given("legs") * bar_area(links.given("diameter_mm"))


def _titled(title: str, suffix: str) -> str:
    return f"{title} ({suffix.replace('_', ' ').strip()})" if suffix else title


def check_least_mortar(calculation: Calculation, masonry: Masonry) -> None:
    def verify(working: Working) -> Verdict:
        rules = Rules(working, "8.1.1(2)")
        rules.hold("Mortar strength", f_m(masonry) >= number(4, MPA))
        return rules.verdict()

    calculation.check("least_mortar", "Mortar for reinforced masonry", "8.1.1", verify)


def check_least_steel(calculation: Calculation, A_s: Expr, b: Expr, d: Expr, suffix: str = "") -> None:
    def verify(working: Working) -> Verdict:
        least = working.step("A_s_min", "Least main steel", "8.2.3(1)", MM2, LEAST_SHARE * b * d)
        return working.verify("8.2.3(1)", least, A_s)

    calculation.check(f"least_steel{suffix}", _titled("Least reinforcement", suffix), "8.2.3", verify)


def check_greatest_steel(
    calculation: Calculation, A_s: Expr, placing: Placing | None, *, lapped: bool = False, suffix: str = ""
) -> None:
    title = "Greatest reinforcement in cores or pockets"
    if placing is None or placing.core_area_mm2 is None:
        calculation.skip(_titled(title, suffix), "8.2.7", '"Area of the cores" (placing.core_area_mm2)')
        return

    def verify(working: Working) -> Verdict:
        greatest = quantity("rho_max", 4, PERCENT) * placing.given("core_area_mm2")
        if lapped:
            working.note("A lap at most doubles the steel, and twice as much is allowed there.", "8.2.7(4)")
        return working.verify("8.2.7(4)", A_s, working.step("A_s_max", "Greatest steel", "8.2.7(4)", MM2, greatest))

    calculation.check(f"greatest_steel{suffix}", _titled(title, suffix), "8.2.7", verify)


def check_bar_size(calculation: Calculation, phi: Quantity, suffix: str = "") -> None:
    def verify(working: Working) -> Verdict:
        rules = Rules(working, "8.2.4(2)")
        rules.hold("Bar diameter", phi >= number(5, MM))
        return rules.verdict()

    calculation.check(f"bar_size{suffix}", _titled("Size of the bars", suffix), "8.2.4", verify)


def check_bar_spacing(
    calculation: Calculation,
    phi: Quantity,
    placing: Placing | None,
    *,
    in_pockets: bool = False,
    suffix: str = "",
    embedment: Embedment | None = None,
    protection: Protection | None = None,
) -> None:
    """`in_pockets` is for a member whose flanges are limited as in 6.6.3. Thin cover limits the aggregate."""
    title = "Spacing of the bars"
    if placing is None or placing.clear_distance_mm is None:
        calculation.skip(_titled(title, suffix), "8.2.7", '"Clear distance between bars" (placing.clear_distance_mm)')
        return

    def verify(working: Working) -> Verdict:
        rules, s_cl, d_g = Rules(working, "8.2.7"), placing.given("clear_distance_mm"), placing.given("aggregate_mm")
        least = maximum(d_g + number(5, MM), phi, number(10, MM))
        rules.hold("Clear distance", s_cl >= working.step("s_min", "Least clear distance", "8.2.7(2)", MM, least))
        greatest, clause = (1500, "8.2.7(5)") if in_pockets else (600, "8.2.7(3)")
        rules.hold("Greatest spacing", s_cl + phi <= number(greatest, MM), clause)
        rules.hold("Size of the aggregate", d_g <= number(20, MM), "3.3.2(5)")
        if d_g > number(10, MM) and not (embedment and embedment.kind == "mortar"):
            _hold_room_for_coarse_aggregate(rules, placing, protection)
        return rules.verdict()

    calculation.check(f"bar_spacing{suffix}", _titled(title, suffix), "8.2.7", verify)


def _hold_room_for_coarse_aggregate(rules: Rules, placing: Placing, protection: Protection | None) -> None:
    clause = "3.3.2(5)"
    rules.working.assume("Aggregate over 10 mm fills only voids of 100 mm or more, with 25 mm of cover.", clause)
    if protection:
        rules.hold("Cover for aggregate over 10 mm", protection.given("cover_mm") >= number(25, MM), clause)
    if placing.core_area_mm2 is not None:
        round_core = bar_area(quantity("d_core", 100, MM))
        rules.hold("Core for aggregate over 10 mm", placing.given("core_area_mm2") >= round_core, clause)


def check_protection(
    calculation: Calculation,
    masonry: Masonry,
    phi: Quantity,
    embedment: Embedment | None,
    protection: Protection | None,
    suffix: str = "",
) -> None:
    """`phi` is the largest bar."""
    title = "Cover and protection of the steel"
    if protection is None:
        calculation.skip(_titled(title, suffix), "4.3.3", '"Protection" (protection)')
    else:
        verify = partial(verify_protection, masonry, phi, embedment, protection)
        calculation.check(f"protection{suffix}", _titled(title, suffix), "4.3.3", verify)


def check_anchorage(
    calculation: Calculation,
    masonry: Masonry,
    bars: Bars,
    embedment: Embedment | None,
    anchorage: Anchorage | None,
    *,
    share: float | None = None,
    in_compression: bool = False,
    suffix: str = "",
) -> None:
    """`share` is no less than the steel required over the steel provided. Without it the bars are fully stressed."""
    if anchorage is None:
        calculation.skip(_titled("Anchorage and laps", suffix), "8.2.5", '"Anchorage" (anchorage)')
        return
    verify = partial(verify_anchorage, masonry, bars, embedment, anchorage, share, in_compression)
    calculation.check(f"anchorage{suffix}", _titled("Anchorage of the bars", suffix), "8.2.5.1", verify)
    if anchorage.lap_mm is None:
        calculation.skip(_titled("Laps", suffix), "8.2.5.2", '"Lap length" (anchorage.lap_mm)')
    else:
        calculation.check(
            f"laps{suffix}",
            _titled("Laps", suffix),
            "8.2.5.2",
            partial(verify_lap, masonry, bars, embedment, anchorage),
        )


def check_shear_links(calculation: Calculation, links: Links, b: Expr, d: Expr) -> None:
    """For links that the shear resistance counts on."""

    def verify(working: Working) -> Verdict:
        rules = Rules(working, "8.2")
        working.assume("The least area of shear reinforcement is asked of each link, the safer reading.", "8.2.3(5)")
        working.assume("The links end in hooks or bends round a longitudinal bar.", "8.2.5.3")
        A_sw = working.step("A_sw", "Area of one link", "8.2.3(5)", MM2, link_area(links))
        rules.hold("Area of the links", A_sw >= LEAST_SHARE * b * d, "8.2.3(5)")
        rules.hold("Link diameter", links.given("diameter_mm") >= number(5, MM), "8.2.4(2)")
        rules.hold("Link spacing", links.given("spacing_mm") <= minimum(0.75 * d, number(300, MM)), "8.2.7(6)")
        return rules.verdict()

    calculation.check("links", "Details of the links", "8.2.7", verify)


def check_restraining_links(calculation: Calculation, links: Links | None, phi: Quantity, least_side: Expr) -> None:
    """For a member that 8.2.6(2) asks to have links: over 0.25 % of steel, at over 25 % of its axial resistance."""

    def verify(working: Working) -> Verdict:
        rules = Rules(working, "8.2.6(3)")
        rules.fact("Links surround the bars", links is not None)
        if links:
            rules.at_least(links, "diameter_mm", maximum(phi / 4, number(4, MM)))
            rules.at_most(links, "spacing_mm", minimum(least_side, number(300, MM), 12 * phi))
        return rules.verdict()

    calculation.check("restraining_links", "Restraint of bars in compression", "8.2.6", verify)
