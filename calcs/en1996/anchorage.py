"""Anchorage and laps of bars (8.2.5)."""

from calcs.actions.expressions import ORDINARY
from calcs.en1996.masonry import Masonry
from calcs.en1996.reinforced_bending import f_yd
from calcs.en1996.reinforced_strength import f_bod
from calcs.inputs.reinforcement import Anchorage, Bars, Embedment
from calcs.working import Expr, Incomplete, NoResistance, Quantity, Verdict, Working, maximum, number, quantity
from calcs.working.units import MM


def l_b(working: Working, masonry: Masonry, bars: Bars, embedment: Embedment | None) -> Quantity:
    """A combination's factor on resistance divides both strengths, so one length serves them all."""
    if embedment is None:
        raise Incomplete('Enter "Embedment" (embedment): the anchorage strength depends on it')
    bond = f_bod(working, masonry, embedment, bars.surface == "ribbed", ORDINARY)
    steel = f_yd(working, masonry, bars.given("fyk_mpa"), ORDINARY)
    length = bars.given("diameter_mm") * steel / (4 * bond)
    return working.step("l_b", "Straight anchorage length", "8.2.5.1 (8.1)", MM, length)


def verify_anchorage(
    masonry: Masonry,
    bars: Bars,
    embedment: Embedment | None,
    anchorage: Anchorage,
    share: float | None,
    in_compression: bool,
    working: Working,
) -> Verdict:
    basic, is_curved = l_b(working, masonry, bars, embedment), anchorage.end != "straight"
    if bars.surface == "plain" and bars.diameter_mm > 8 and anchorage.end != "hook":
        raise NoResistance("Plain bars over 8 mm need hooks or loops: 8.2.5.1(3)")
    if in_compression and is_curved:
        working.note("A curved end does not help a bar in compression.", "8.2.5.1(3)")
    length: Expr = 0.7 * basic if is_curved and not in_compression else basic
    if share is not None and share < 1:
        used = working.state(quantity("k_s", share), "Share of the steel that is required, at most", "8.2.5.1(6)")
        length = used * length
    least = (0.6 if in_compression else 0.3) * basic, 10 * bars.given("diameter_mm"), number(100, MM)
    needed = working.step("l_b_req", "Anchorage needed", "8.2.5.1(5), (6)", MM, maximum(length, *least), key=True)
    working.assume("Transverse steel of a quarter of one bar's area is spread along the anchorage.", "8.2.5.1(7)")
    return working.verify("8.2.5.1", needed, anchorage.given("length_mm"))


def verify_lap(
    masonry: Masonry, bars: Bars, embedment: Embedment | None, anchorage: Anchorage, working: Working
) -> Verdict:
    factor = (2, 1.4, 1)[anchorage.laps_staggered + anchorage.laps_spaced]
    working.assume(
        "Lapped bars are in tension at their full strength, and clear of each other by two diameters and by 20 mm. "
        "No lap lies where the stress is high or the section changes.",
        "8.2.5.2(4)",
    )
    lap = factor * l_b(working, masonry, bars, embedment)
    needed = working.step("l_0", "Lap needed", "8.2.5.2(3)", MM, lap, key=True)
    return working.verify("8.2.5.2", needed, anchorage.given("lap_mm"))
