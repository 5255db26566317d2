"""The bending resistance of one leaf as a panel (5.5.5, 6.3.1, 6.4.3)."""

from dataclasses import replace

from calcs.analysis.patterns import fixity
from calcs.analysis.strips import moment_coefficient
from calcs.analysis.supports import ENDS, SIDES, SIMPLE, Supports
from calcs.en1996 import lateral
from calcs.en1996.lateral import Bending
from calcs.en1996.masonry import replayed
from calcs.members.wall.apparent_strength import apparent_strength, opening_forces
from calcs.members.wall.cases import Case, Level
from calcs.members.wall.leaves import StructuralLeaf
from calcs.members.wall.model import WallModel
from calcs.members.wall.reinforcement import horizontal_strength
from calcs.working import Expr, NoResistance, Quantity, Working
from calcs.working.units import MPA


def panel(model: WallModel) -> tuple[Supports, Quantity]:
    """The edges and the length of what spans: the whole wall, or one bay between piers."""
    supports, piers = model.wall.supports, model.wall.piers
    if model.plan.between_piers and piers:
        return replace(supports, left=SIMPLE, right=SIMPLE), piers.given("spacing_mm")
    return supports, model.l


@replayed
def bending(model: WallModel, working: Working, leaf: StructuralLeaf, case: Case, W: Quantity) -> Bending:
    """`W` is the whole pressure on the wall, which decides whether a damp-proof course stays closed."""
    supports = with_true_fixity(working, leaf, case, panel(model)[0])
    f_xd1 = None
    if supports.held(ENDS):
        on_a_dpc = model.wall.dpc is not None and stands_on_its_base(supports)
        f_xd1 = apparent_strength(working, model, leaf, case, critical_level(supports), on_a_dpc=on_a_dpc)
    fixed = _with_strength(working, model, leaf, case, supports, f_xd1)
    spans_horizontally = fixed.direction == 2 and fixed.mu is None
    if not (model.wall.dpc and supports.bottom) or stands_on_its_base(supports) or spans_horizontally:
        return fixed
    tension = _stress_at_the_base(working, model, leaf, fixed, W, supports)
    compression = case.N_permanent(working, leaf, "bottom") / leaf.t
    closed, opens = "The damp-proof course stays closed, and is fixed", "It opens, so the panel is worked again"
    if working.branch("5.5.5(8)", compression >= tension, closed, opens):
        return fixed
    return _with_strength(working, model, leaf, case, replace(supports, bottom=SIMPLE), f_xd1)


def with_true_fixity(working: Working, leaf: StructuralLeaf, case: Case, supports: Supports) -> Supports:
    """A fixed end is credited with the strength at mid-height, so one that has less counts as simple."""
    if len(supports.held()) == 1:
        return supports
    if supports.top and case.lateral.sustained and supports.is_two_way:
        working.note("With no $f_xk1$ the top is weaker than the span, and counts as simply supported.", "6.3.4")
        supports = replace(supports, top=SIMPLE)
    if supports.top and opening_forces(working, leaf, case, "top", "so that edge counts as simply supported"):
        supports = replace(supports, top=SIMPLE)
    if supports.bottom and opening_forces(working, leaf, case, "bottom", "so that edge counts as simply supported"):
        supports = replace(supports, bottom=SIMPLE)
    return supports


def stands_on_its_base(supports: Supports) -> bool:
    return supports.held() == ("bottom",)


def _stress_at_the_base(
    working: Working, model: WallModel, leaf: StructuralLeaf, fixed: Bending, W: Quantity, supports: Supports
) -> Quantity:
    t = model.sections[leaf].bending_thickness()
    if fixed.mu is None:
        alpha: Expr = moment_coefficient(working, "alpha_dpc", supports, ENDS, "bottom")
    else:
        alpha = fixity(supports, "bottom") * fixed.mu * fixed.alpha
    title = "Bending stress at a fixed bottom, under all the pressure"
    return working.step("sigma_t", title, "5.5.5(8)", MPA, alpha * W * fixed.span**2 / (t**2 / 6))


def _with_strength(
    working: Working, model: WallModel, leaf: StructuralLeaf, case: Case, supports: Supports, f_xd1: Quantity | None
) -> Bending:
    if not supports.held():
        raise NoResistance("No edge of the wall is held")
    _, l = panel(model)
    t, edition = model.sections[leaf].bending_thickness(), model.edition
    Z = lateral.section_modulus(working, t)
    if f_xd1 is not None and not supports.held(SIDES):
        return lateral.one_way(working, supports, 1, model.h, f_xd1, Z, edition)
    f_xd2 = horizontal_strength(model, leaf, case.situation)
    if f_xd1 is not None and f_xd1.base > 0:
        return lateral.two_way(working, supports, model.h, l, t, f_xd1, f_xd2, Z, edition)
    if f_xd1 is not None:
        working.note("With no strength across the bed joints, the wall spans horizontally alone.", "5.5.5")
    return lateral.one_way(working, supports, 2, l, f_xd2, Z, edition)


def critical_level(supports: Supports) -> Level:
    """Where the vertical stress is taken: at a cantilever's root, or at the highest hinge of a vertical span."""
    if supports.is_two_way:
        return "mid"
    if supports.top is None:
        return "bottom"
    return "top" if supports.top else "mid"
