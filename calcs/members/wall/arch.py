"""A first leaf that carries the pressure as an arch (6.3.2)."""

from functools import partial

from calcs.en1996 import arching, compressive_strength
from calcs.members.wall.cases import Case
from calcs.members.wall.model import WallModel
from calcs.members.wall.support_inputs import Arching
from calcs.working import Quantity, Verdict, Working


def check_arch(model: WallModel) -> None:
    if arch := model.wall.arching:
        check_each, cases = model.calculation.check_each, model.under_pressure
        if not cases:
            model.calculation.skip("Arching", "6.3.2", "a pressure on the wall")
        check_each("arching", "Arching", "6.3.2", cases, partial(_strength, model, arch))
        check_each("arch_thrust", "Thrust on the supports", "6.3.2", cases, partial(_thrust, model, arch))


def _size(model: WallModel, arch: Arching) -> tuple[Quantity, Quantity]:
    """Thickness and span."""
    return model.sections[model.leaves[0]].arching_thickness(), model.h if arch.direction == "vertical" else model.l


def _strength(model: WallModel, arch: Arching, working: Working, case: Case) -> Verdict:
    leaf, (t, l_a), is_vertical = model.leaves[0], _size(model, arch), arch.direction == "vertical"
    model.require_a_plain_panel("6.3.2")
    working.assume(
        "The first leaf is built solidly between supports that do not give, and takes all the pressure.", "6.3.2(2)"
    )
    W = case.lateral.W(working)
    arching.require_conditions(working, t, l_a, case.N_permanent(working, leaf, "mid") / leaf.t)
    if is_vertical:
        f_d = model.f_d(working, leaf, case)
    else:
        f_d = leaf.least(lambda masonry: compressive_strength.f_d_parallel(masonry, case.situation))
    N_ad = arching.greatest_thrust(working, t, f_d, model.edition)
    if is_vertical:
        N = case.N(working, leaf, "bottom", "N_bottom")
        working.require(
            "6.3.2(3)", N_ad >= N, "the vertical load fits on the arch's hinges; past that, use the Φ method"
        )
    return arching.verify_strength(working, W, t, l_a, f_d, model.edition)


def _thrust(model: WallModel, arch: Arching, working: Working, case: Case) -> Verdict:
    H_Ed = arching.thrust(working, case.lateral.W(working), *_size(model, arch), model.edition)
    H_Rd = working.state(arch.given("support_resistance_kn_m"), "Resistance of the supports, as given", "6.3.2(1)")
    return working.verify("6.3.2(1)", H_Ed, H_Rd)
