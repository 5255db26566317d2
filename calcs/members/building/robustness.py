"""The horizontal and vertical ties of EN 1991-1-7."""

from collections.abc import Callable
from functools import partial

from calcs.annexes.parameters import Parameters
from calcs.calculation import Calculation
from calcs.en1996.rules import Rules
from calcs.members.building.layout import Layout, PlacedWall
from calcs.members.building.tie_inputs import RobustnessTies
from calcs.working import Expr, Incomplete, Quantity, Verdict, Working, maximum, minimum, number, quantity
from calcs.working.units import KN, KN_M, MM, MM2, NONE, M

HORIZONTAL, VERTICAL = "EN 1991-1-7 A.5.2", "EN 1991-1-7 A.6"


def check_robustness(
    calculation: Calculation, layout: Layout, ties: RobustnessTies, floor_load: Callable[[Working], Expr]
) -> None:
    check, given = calculation.check, (calculation.parameters, layout, ties)
    check("peripheral_ties", "Peripheral ties", HORIZONTAL, partial(_peripheral, *given))
    check("internal_ties", "Internal ties", HORIZONTAL, partial(_internal, *given, floor_load))
    if ties.vertical_kn is None:
        calculation.skip("Vertical ties", VERTICAL, "the resistance and spacing of the vertical ties")
        return
    check("vertical_ties", "Vertical ties", VERTICAL, partial(_vertical, *given))
    check("vertical_tie_limits", "Limits for vertical ties", VERTICAL, partial(_vertical_limits, *given))


def _basic_force(working: Working, parameters: Parameters, layout: Layout) -> Quantity:
    F_0, F_1, F_max = (parameters.quantity(f"tie_force_{name}") for name in ("base", "per_storey", "limit"))
    n_s = quantity("n_s", len(layout.storeys))
    return working.step("F_t", "Basic tie force", HORIZONTAL, KN_M, minimum(F_0 + F_1 * n_s, F_max))


def _peripheral(parameters: Parameters, layout: Layout, ties: RobustnessTies, working: Working) -> Verdict:
    working.assume(
        "The engineer has chosen the ties that the building's consequence class needs. They are continuous and "
        "anchored, at every floor and the roof.",
        "EN 1991-1-7 A.4",
    )
    force = _basic_force(working, parameters, layout) * number(1, M)
    T_p = working.step("T_p", "Force in a peripheral tie", HORIZONTAL, KN, force, key=True)
    return working.verify(HORIZONTAL, T_p, ties.given("peripheral_kn"))


def _worst_wall(layout: Layout, measure: Callable[[PlacedWall], float]) -> tuple[str, Quantity, Quantity]:
    """The name, clear height and thickness of the wall whose measure is the greatest."""
    walls = [(wall, storey) for storey in layout.storeys for wall in storey.walls]
    if not walls:
        raise Incomplete("The building has no walls")
    wall, storey = max(walls, key=lambda placed: measure(placed[0]))
    return f"{wall.ref}, {storey.name}", quantity("H", wall.h, MM), quantity("t", wall.t, MM)


def _internal(
    parameters: Parameters,
    layout: Layout,
    ties: RobustnessTies,
    floor_load: Callable[[Working], Expr],
    working: Working,
) -> Verdict:
    F_t, p = _basic_force(working, parameters, layout), floor_load(working)
    name, H, _ = _worst_wall(layout, lambda wall: wall.h)
    greatest = parameters.quantity("tie_span_heights") * working.state(H, f"Greatest clear height: {name}")
    z = working.step("z_t", "Span that counts", HORIZONTAL, M, minimum(ties.given("span_mm"), greatest))
    scaled = F_t * (p / parameters.quantity("tie_reference_load")) * (z / parameters.quantity("tie_reference_span"))
    T_i = working.step("T_i", "Force in the internal ties", HORIZONTAL, KN_M, maximum(scaled, F_t), key=True)
    return working.verify(HORIZONTAL, T_i, ties.given("internal_kn_m"))


def _vertical(parameters: Parameters, layout: Layout, ties: RobustnessTies, working: Working) -> Verdict:
    working.assume(
        "Vertical ties run from the foundations to the roof. The engineer checks those of load-bearing walls that are "
        "not on this plan, and the clause's conditions on the masonry's strength and on the distance to a free end.",
        VERTICAL,
    )
    # A grows with t, so the force goes as H² / t.
    name, H, t = _worst_wall(layout, lambda wall: wall.h**2 / wall.t)
    s = ties.given("vertical_spacing_mm")
    H = working.state(H, f"Clear height of the wall that needs most: {name}")
    A = working.step("A", "Area of that wall for one tie", VERTICAL, MM2, t * s)
    force = parameters.quantity("vertical_tie_factor") * A / 8000 * (H / t) ** 2
    least = parameters.quantity("vertical_tie_least_force") * s
    T_v = working.step("T_v", "Force in one vertical tie", VERTICAL, KN, maximum(force, least), key=True)
    return working.verify(VERTICAL, T_v, ties.given("vertical_kn"))


def _vertical_limits(parameters: Parameters, layout: Layout, ties: RobustnessTies, working: Working) -> Verdict:
    rules = Rules(working, VERTICAL)
    name, _, t = _worst_wall(layout, lambda wall: -wall.t)
    rules.hold(f"Thickness of the thinnest wall ({name})", t >= parameters.quantity("vertical_tie_least_thickness"))
    name, H, t = _worst_wall(layout, lambda wall: wall.h / wall.t)
    r = working.step("r_h", f"Greatest height over thickness: {name}", VERTICAL, NONE, H / t)
    rules.hold(f"Height over thickness ({name})", r <= parameters.quantity("vertical_tie_slenderness"))
    rules.at_most(ties, "vertical_spacing_mm", parameters.quantity("vertical_tie_spacing"))
    return rules.verdict()
