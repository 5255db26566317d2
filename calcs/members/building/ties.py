"""What holds a building together: ring ties and straps (8.5.1), and then the ties for robustness."""

from collections.abc import Callable
from functools import partial

from calcs.annexes.parameters import Parameters
from calcs.calculation import Calculation
from calcs.en1996.reinforced_bending import PI
from calcs.en1996.rules import Rules
from calcs.members.building.layout import Layout
from calcs.members.building.robustness import check_robustness
from calcs.members.building.tie_inputs import RingTie, RobustnessTies, Straps
from calcs.working import Expr, Incomplete, Quantity, Verdict, Working, number, quantity, total
from calcs.working.units import KN, MM, MM2

RING_FORCE = quantity("F_Ed", 45, KN)
LEAST_BARS = 2
LOW_STOREYS = 4
STRAP_SPACING_LOW, STRAP_SPACING_HIGH = quantity("s_max", 2000, MM), quantity("s_max", 1250, MM)


def check_ties(
    calculation: Calculation,
    layout: Layout,
    *,
    ring_tie: RingTie | None,
    straps: Straps | None,
    robustness: RobustnessTies | None,
    rigid_floors: bool,
    floor_load: Callable[[Working], Expr],
    wind_on_walls: Callable[[Working], Expr | None],
) -> None:
    """`floor_load` prints the greatest g_k + ψ q_k, and `wind_on_walls` the greatest design wind if there is any."""
    check, skip, parameters = calculation.check, calculation.skip, calculation.parameters
    if ring_tie is None:
        skip("Ring ties", "8.5.1.4", "the ring tie")
    else:
        check("ring_tie", "Ring tie in tension", "8.5.1.4(1)", partial(_ring_tie, parameters, ring_tie))
        if ring_tie.kind == "concrete":
            check("ring_tie_steel", "Least steel in the ring tie", "8.5.1.4(3)", partial(_bars, parameters, ring_tie))
    if straps is None:
        skip("Straps", "8.5.1.2", "the straps")
    else:
        check("strap_spacing", "Spacing of straps", "8.5.1.2(3)", partial(_strap_spacing, layout, straps))
        strength = partial(_strap_strength, calculation, layout, straps, wind_on_walls)
        check("strap_strength", "Strength of straps", "8.5.1.2(1)", strength)
    if not rigid_floors:
        _check_stiffening(calculation, is_held=bool(ring_tie or straps))
    if robustness is None:
        skip("Ties for robustness", "EN 1991-1-7 A.5, A.6", "the robustness ties")
    else:
        check_robustness(calculation, layout, robustness, floor_load)


def _check_stiffening(calculation: Calculation, *, is_held: bool) -> None:
    def unheld(_: Working) -> Verdict:
        raise Incomplete(
            "Floors with no diaphragm action need ring beams or equivalent measures. Enter the ring tie or the straps"
        )

    title, clause = "Stiffening of the walls at flexible floors", "8.5.1.4(4)"
    if is_held:
        calculation.section(title).assume(
            "The ring beams, or the bracing that the straps are fixed to, span between the shear walls. The engineer "
            "designs them for that bending and shear, which are not checked here.",
            clause,
        )
    else:
        calculation.check("stiffening", title, clause, unheld)


def _bar_area(working: Working, tie: RingTie) -> Quantity:
    return working.step("A_bar", "Area of one bar", "", MM2, PI * tie.given("diameter_mm") ** 2 / 4)


def _ring_tie(parameters: Parameters, tie: RingTie, working: Working) -> Verdict:
    working.assume(
        "A ring tie runs at or just below every floor and the roof. Its laps and joints make it continuous.", "8.5.1.4"
    )
    F_Ed = working.state(RING_FORCE, "Design tension", "8.5.1.4(1)")
    if tie.kind == "concrete":
        steel = tie.given("count") * _bar_area(working, tie) * tie.given("fyk_mpa")
        gamma: Expr = parameters.state(working, "gamma_m_steel")
        for factor in (parameters.given(expression=1).find("gamma_0"), parameters.find("gamma_3")):
            gamma = gamma * factor.quantity if factor else gamma
        F_Rd = working.step("F_Rd", "Resistance of the bars", "2.4.1", KN, steel / gamma, key=True)
    else:
        F_Rd = working.state(tie.given("resistance_kn"), "Design resistance, as given", key=True)
    return working.verify("8.5.1.4(1)", F_Ed, F_Rd)


def _bars(parameters: Parameters, tie: RingTie, working: Working) -> Verdict:
    rules = Rules(working, "8.5.1.4(3)")
    working.note(
        "The clause does not say whether its least area is that of each bar or of the two together. "
        "It is asked of each bar, which is the safer reading.",
        "8.5.1.4(3)",
    )
    rules.at_least(tie, "count", number(LEAST_BARS))
    rules.hold("Area of each bar", _bar_area(working, tie) >= parameters.quantity("ring_tie_bar_area"))
    return rules.verdict()


def _strap_spacing(layout: Layout, straps: Straps, working: Working) -> Verdict:
    clause = "8.5.1.2(3)"
    n_s = quantity("n_s", len(layout.storeys))
    is_low = working.branch(clause, n_s <= LOW_STOREYS, "Up to four storeys", "Over four storeys")
    s_max = working.state(STRAP_SPACING_LOW if is_low else STRAP_SPACING_HIGH, "Greatest spacing", clause)
    return working.verify(clause, straps.given("spacing_mm"), s_max)


def _strap_strength(
    calculation: Calculation,
    layout: Layout,
    straps: Straps,
    wind_on_walls: Callable[[Working], Expr | None],
    working: Working,
) -> Verdict | None:
    clause = "8.5.1.2(1)"
    loads: list[Expr] = []
    if (W := wind_on_walls(working)) is not None:
        h_s = quantity("h_s", max(storey.height for storey in layout.storeys), MM)
        loads.append((abs(W) if W.base < 0 else W) * working.state(h_s, "Height of the tallest storey"))
    else:
        calculation.skip("Strength of straps under wind", clause, "the site's wind")
    if straps.other_load_kn_m:
        loads.append(straps.given("other_load_kn_m"))
    if not loads:
        return None
    working.assume(
        "A line of straps holds one storey's height of wall, with no help from friction. It takes only the wind and "
        "any other lateral load that is entered.",
        clause,
    )
    working.assume("Straps at a gable, a parapet or another lightly loaded wall are detailed apart.", "8.5.1.2(2)")
    F_Ed = working.step("F_Ed", "Force in one strap", clause, KN, total(loads) * straps.given("spacing_mm"), key=True)
    return working.verify(clause, F_Ed, straps.given("resistance_kn"))
