"""How the pressure reaches each leaf, and the checks that it calls for there (6.3.1, 6.4)."""

from dataclasses import replace

from calcs.analysis.strips import moment_coefficient
from calcs.analysis.supports import ENDS, SIMPLE, Supports
from calcs.en1996 import annex_e, deformation, flexural_strength, lateral
from calcs.en1996.lateral import Bending
from calcs.members.wall import flexure
from calcs.members.wall.cases import Case, Level
from calcs.members.wall.leaves import StructuralLeaf
from calcs.members.wall.model import WallModel
from calcs.members.wall.reinforcement import horizontal_strength
from calcs.working import Expr, Incomplete, NoResistance, Quantity, Verdict, Working, number, quantity, total
from calcs.working.units import KN_M2, MM, NONE

SHARING = "6.3.1(6)"


def sole_carrier(model: WallModel, case: Case) -> StructuralLeaf | None:
    """The leaf that takes all the pressure; None where the leaves share it."""
    sharing = model.wall.load_sharing
    if len(model.leaves) == 1 or sharing == "first_leaf" or model.plan.method == "arching":
        return model.leaves[0]
    # A leaf checked by Φ has no moment of resistance to share by.
    by_phi = [leaf for leaf in model.leaves if model.takes_pressure_as_eccentricity(leaf, case)]
    return by_phi[0] if by_phi and sharing == "strength" else None


def _takes_pressure(model: WallModel, leaf: StructuralLeaf, case: Case) -> bool:
    return bool(case.lateral) and sole_carrier(model, case) in (None, leaf)


def _share(
    working: Working, model: WallModel, leaf: StructuralLeaf, case: Case, W: Quantity, own: Bending | None
) -> Quantity:
    if sole_carrier(model, case):
        if len(model.wall.leaves) > len(leaf.parts):
            working.note("This leaf takes all the pressure, through the ties.", SHARING)
        return W
    other = model.leaves[1 - leaf.index]
    if own is None or model.wall.load_sharing == "stiffness":
        mine, theirs = (deformation.E(each.masonry()) * each.t**3 for each in (leaf, other))
        return working.step("W_leaf", "This leaf's share, by stiffness", SHARING, KN_M2, W * (mine / (mine + theirs)))
    W_Rd = own.capacity(working)
    found = flexure.bending(model, Working(), other, case, W).capacity(Working())
    title = f"That of leaf {other.index + 1}, as worked in its own check"
    W_Rd_other = working.state(quantity("W_Rd_other", found.value, KN_M2), title, SHARING)
    if not total([W_Rd, W_Rd_other]).base:
        raise NoResistance("Neither leaf has any strength in bending")
    return working.step("W_leaf", "This leaf's share, by strength", SHARING, KN_M2, W * (W_Rd / (W_Rd + W_Rd_other)))


def verify_flexure(model: WallModel, leaf: StructuralLeaf, working: Working, case: Case) -> Verdict | None:
    if not _takes_pressure(model, leaf, case) or model.plan.method == "arching":
        return None
    by_phi = model.takes_pressure_as_eccentricity(leaf, case)
    if by_phi and model.plan.method == "phi":
        return None
    W = case.lateral.W(working)
    if model.plan.between_piers:
        working.assume("Each bay, none longer than the piers' spacing, is simply supported at the piers.", "5.5.5(5)")
    own = _beside_annex_i(working, model, leaf, case) if by_phi else flexure.bending(model, working, leaf, case, W)
    W_leaf = _share(working, model, leaf, case, W, own)
    return own.verify(working, W_leaf) if W_leaf.base else None


def _beside_annex_i(working: Working, model: WallModel, leaf: StructuralLeaf, case: Case) -> Bending:
    working.note(
        "Annex I leaves the rest of the pressure to span horizontally, so that bending is verified.", "Annex I"
    )
    _, alpha = _annex_i_coefficient(working, model, leaf, case)
    Z = lateral.section_modulus(working, model.sections[leaf].bending_thickness())
    f_xd2 = horizontal_strength(model, leaf, case.situation)
    return Bending(
        2, alpha, model.l, lateral.resistance(working, 2, f_xd2, Z, model.edition), "5.5.5 (5.18)", model.edition
    )


def _annex_i_coefficient(
    working: Working, model: WallModel, leaf: StructuralLeaf, case: Case
) -> tuple[Quantity, Quantity]:
    """μ and α2."""
    supports = _for_phi(model)
    if not model.calculation.parameters.allows("annex_i"):
        raise Incomplete("Annex I does not apply under this annex. Choose another combined_method")
    if len(supports.held()) < 3 or case.lateral.sustained:
        raise Incomplete("Outside the limits of Annex I: it is for wind on a wall that is held on three or four edges")
    ratio = leaf.least(flexural_strength.f_xk1) / leaf.least(flexural_strength.f_xk2)
    mu = working.step("mu", "Orthogonal ratio of the characteristic strengths", "Annex I(4)", NONE, ratio)
    working.require("Annex I", mu > 0, "the masonry has flexural strength both ways")
    return mu, annex_e.alpha_2(working, supports, mu, model.h, model.l, model.sections[leaf].bending_thickness())


def _for_phi(model: WallModel) -> Supports:
    """An end that sheds the floor's moment on a stress block takes none from the pressure either."""
    supports = model.wall.supports
    return replace(supports, top=SIMPLE, bottom=SIMPLE) if model.wall.stress_block else supports


def eccentricity(
    working: Working, model: WallModel, leaf: StructuralLeaf, case: Case, level: Level, N: Quantity
) -> Expr:
    """e_he or e_hm of 6.1.2.2, under the methods of 6.4.2 and 6.4.4."""
    supports = _for_phi(model)
    if not (model.takes_pressure_as_eccentricity(leaf, case) and _takes_pressure(model, leaf, case)):
        return number(0)
    model.require_a_plain_panel("6.4.2")
    if model.plan.method == "phi" and not supports.spans(ENDS):
        raise Incomplete(f"Outside the limits of 6.4.2: the wall cannot span vertically with {supports.describe(ENDS)}")
    if level != "mid" and not supports[level]:
        return number(0)
    W = _share(working, model, leaf, case, case.lateral.W(working), None)
    if model.plan.method == "phi":
        alpha = moment_coefficient(working, "alpha_h", supports, ENDS, "span" if level == "mid" else level)
        moment = alpha * W * model.h**2
    else:
        k = lateral.annex_i_factor(working, *_annex_i_coefficient(working, model, leaf, case), model.h, model.l)
        moment = k * W * model.h**2 / 8
    working.assume("The eccentricity from the pressure adds to that of the loads, whatever their signs.", "6.1.2.2")
    return working.step("e_hm" if level == "mid" else "e_he", "Eccentricity from the pressure", "6.4.2", MM, moment / N)
