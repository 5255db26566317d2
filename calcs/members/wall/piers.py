"""Piers that carry the pressure from the bays between them (6.3.1(5))."""

from dataclasses import replace
from functools import partial

from calcs.analysis.strips import loaded_width, moment_coefficient
from calcs.analysis.supports import ENDS, SIMPLE, Supports
from calcs.en1996 import lateral
from calcs.en1996.masonry import Masonry, once
from calcs.members.wall import edges, flexure
from calcs.members.wall.apparent_strength import raised_strength, tensile_strength
from calcs.members.wall.cases import Case, Level
from calcs.members.wall.form_inputs import Piers
from calcs.members.wall.leaves import SUFFIXES
from calcs.members.wall.model import WallModel
from calcs.working import Expr, Verdict, Working, maximum, number
from calcs.working.units import KN, KNM, MPA


def check_piers(model: WallModel) -> None:
    if piers := model.plan.between_piers and model.wall.piers:
        check_each, cases = model.calculation.check_each, model.under_pressure
        check_each("lateral_pier", "Bending of a pier", "6.3.1", cases, partial(_bending, model, piers))
        check_each("pier_shear", "Shear at a pier's ends", "6.2", cases, partial(_shear, model, piers))


def _supports(model: WallModel) -> Supports:
    supports = model.wall.supports.only(ENDS)
    return (
        replace(supports, bottom=SIMPLE)
        if model.wall.dpc and supports.bottom and supports.top is not None
        else supports
    )


def _own_weight(working: Working, model: WallModel, case: Case, level: Level) -> Expr | None:
    """Load on the leaf stands off the pier's centre, and cannot be relied on at its projecting face."""
    leaf = model.leaves[0]
    if level == "top":
        return None
    working.assume("Only the masonry's own weight compresses the pier.", "6.3.1(4)")
    below = case.N_permanent(working, leaf, level)
    return below - case.N_permanent(working, leaf, "top") if case.is_loaded(leaf) else below


@once
def _pier_masonry(model: WallModel) -> list[Masonry]:
    """An annex may give a thicker section a lower flexural strength."""
    assert model.wall.piers is not None
    depth = model.wall.piers.given("depth_mm")
    return [
        Masonry(model.calculation, part.material, depth, suffix=f"_pier{suffix}", title="Piers")
        for part, suffix in zip(model.leaves[0].parts, SUFFIXES, strict=False)
    ]


def _bending(model: WallModel, piers: Piers, working: Working, case: Case) -> Verdict:
    leaf, supports, h, s = model.leaves[0], _supports(model), model.h, piers.given("spacing_mm")
    W, cantilever = case.lateral.W(working), len(supports.held()) == 1
    alpha = moment_coefficient(working, "alpha_1", supports, ENDS, "greatest")
    M_Ed = working.step(
        "M_Ed", "Design moment, from the whole of a bay", "5.5.5(9)", KNM, alpha * W * s * h**2, key=True
    )
    t = model.sections[leaf].bending_thickness()
    Z = lateral.pier_modulus(working, t, piers.given("width_mm"), piers.given("depth_mm"), s, h, cantilever)
    weight = _own_weight(working, model, case, flexure.critical_level(supports))
    own = tensile_strength(working, _pier_masonry(model), case, on_a_dpc=cantilever and model.wall.dpc is not None)
    f_xd1 = raised_strength(working, model, leaf, case, weight, own)
    M_Rd = working.step(
        "M_Rd",
        "Moment of resistance",
        f"6.3.1 {lateral.equation('resistance', model.edition)}",
        KNM,
        f_xd1 * Z,
        key=True,
    )
    return working.verify(f"6.3.1 {lateral.equation('verification', model.edition)}", M_Ed, M_Rd)


def _shear(model: WallModel, piers: Piers, working: Working, case: Case) -> Verdict | None:
    leaf, supports, tried = model.leaves[0], _supports(model), []
    for edge in supports.held():
        pad = Working()
        reaction = case.lateral.W(pad) * piers.given("spacing_mm") * loaded_width(pad, supports, edge, model.h, model.l)
        V_Ed = pad.step("V_Ed", f"Shear at the {edge}", "5.5.5(4)", KN, reaction, key=True)
        weight = _own_weight(pad, model, case, "top" if edge == "top" else "bottom")
        sigma_d: Expr = number(0, MPA)
        if weight is not None:
            sigma_d = pad.step("sigma_d", "Vertical stress on the joint", "3.6.2", MPA, maximum(weight / leaf.t, 0))
        f_vd = edges.sliding_strength(pad, model, leaf, case, sigma_d, at_the_bottom=edge == "bottom")
        resistance = f_vd * piers.given("width_mm") * piers.given("depth_mm")
        V_Rd = pad.step("V_Rd", "Shear resistance of the pier alone", "6.2 (6.13)", KN, resistance, key=True)
        tried.append((V_Rd.base / V_Ed.base, V_Ed, V_Rd, pad))
    if not tried:
        return None
    _, V_Ed, V_Rd, pad = min(tried, key=lambda found: found[0])
    working.include(pad)
    return working.verify("6.2 (6.12)", V_Ed, V_Rd)
