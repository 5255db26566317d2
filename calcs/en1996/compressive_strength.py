"""The compressive strength of masonry, across and along the bed joints (3.6.1)."""

from calcs.actions.expressions import ORDINARY, Situation
from calcs.annexes.parameters import state
from calcs.en1996.masonry import Masonry, once
from calcs.en1996.partial_factors import design_strength
from calcs.en1996.units_and_mortar import assume_lightweight, f_b, f_m, mortar_strength_class
from calcs.working import Expr, Incomplete, Quantity, Working, empirical, interpolate, minimum, quantity
from calcs.working.units import MM, MPA, NONE

TITLE = "Characteristic compressive strength"
DECLARE = "Declare fk_mpa from tests"
NO_JOINT = 'If it has no such joint, correct the width, or choose "Every unit runs through the wall" (through_units)'


@once
def f_k(masonry: Masonry) -> Quantity:
    material, working = masonry.material, masonry.working
    assume_lightweight(masonry)
    reductions = _reductions(masonry)
    if material.fk_mpa is None and material.fk_method == "formula":
        f_b_used = _filled(masonry, f_b(masonry))
        return _by_formula(masonry, "f_k", TITLE, f_b_used, reductions)
    symbol = "f_k_0" if reductions else "f_k"
    if material.fk_mpa is None:
        basic = _tabulated(masonry, symbol)
    else:
        basic = working.state(quantity(symbol, material.fk_mpa, MPA), f"{TITLE}, declared", "3.6.1.1", key=True)
    if not reductions:
        return basic
    return working.step("f_k", f"{TITLE}, as laid", "3.6.1.2", MPA, _times(reductions, basic), key=True)


@once
def f_k_parallel(masonry: Masonry) -> Quantity:
    material, working, title = masonry.material, masonry.working, f"{TITLE} along the bed joints"
    if material.fk_parallel_mpa is not None:
        return working.state(material.given("fk_parallel_mpa"), f"{title}, declared", "3.6.1.2(3)")
    if material.fb_parallel_mpa is not None:
        reductions = list(_reductions(masonry))
        if material.group in (2, 3):
            reductions.append(
                working.state(quantity("k_holes", 0.5), "Group 2 or 3 loaded across the holes", "3.6.1.2(3)")
            )
        f_b_par = working.state(material.given("fb_parallel_mpa"), "Unit strength along the bed joints", "3.6.1.2(3)")
        return _by_formula(masonry, "f_k_par", title, f_b_par, tuple(reductions), along=True)
    if ratio := masonry.parameters.find("fk_parallel_ratio"):
        return working.step("f_k_par", title, ratio.clause, MPA, ratio.quantity * f_k(masonry))
    raise material.missing("fk_parallel_mpa", "or fb_parallel_mpa, from which it follows")


@once
def f_d(masonry: Masonry, situation: Situation) -> Quantity:
    return design_strength(
        masonry, "f_d", "Design compressive strength", f_k(masonry), "gamma_m_compression", situation
    )


@once
def f_d_parallel(masonry: Masonry, situation: Situation) -> Quantity:
    title = "Design compressive strength along the bed joints"
    return design_strength(masonry, "f_d_par", title, f_k_parallel(masonry), "gamma_m_compression", situation)


def weaker_leaf(working: Working, clause: str, first: Masonry, second: Masonry) -> Masonry:
    """Of two that act as one."""
    whole = "The whole wall is taken as built of the {} leaf's units"
    is_first = f_d(first, ORDINARY) <= f_d(second, ORDINARY)
    return first if working.branch(clause, is_first, whole.format("first"), whole.format("second")) else second


def _by_formula(
    masonry: Masonry, symbol: str, title: str, strength: Quantity, reductions: tuple[Quantity, ...], along: bool = False
) -> Quantity:
    """(3.1), which with the recommended exponents is (3.2), (3.3) or (3.4)."""
    material, working, mark = masonry.material, masonry.working, "_par" if along else ""
    parameters = masonry.parameters if along else masonry.parameters.given(group=material.strength_group)
    K = state(working, parameters.get("k", DECLARE))
    alpha, beta = parameters.get("fk_alpha", DECLARE), parameters.get("fk_beta", DECLARE)
    if material.variation_percent is None:
        working.assume("The strength of the units varies by at most 25 %, and section 8 is followed.", "3.6.1.2(2)")
    unit = strength
    if (cap := parameters.find("fb_max")) and strength > cap.quantity:
        unit = working.step(
            f"f_b{mark}_lim", "Unit strength that counts", cap.clause, MPA, minimum(strength, cap.quantity)
        )
    formula = _times(reductions, K) * unit.bare**alpha.quantity.value
    if beta.quantity.value:
        formula *= _mortar_that_counts(masonry, unit, mark).bare ** beta.quantity.value
    clause = alpha.clause if alpha.clause.endswith(")") else "3.6.1.2 (3.1)"
    return working.step(symbol, title, clause, MPA, empirical(formula, MPA), key=True)


def _mortar_that_counts(masonry: Masonry, unit: Quantity, mark: str) -> Quantity:
    mortar, cap = f_m(masonry), masonry.parameters.find("fm_max")
    limits: list[Expr] = [cap.quantity] if cap else []
    if masonry.material.mortar == "general_purpose":
        limits.append(2 * unit)
    if not limits:
        return mortar
    return masonry.working.step(
        f"f_m{mark}_lim", "Mortar strength that counts", "3.6.1.2(2)", MPA, minimum(mortar, *limits)
    )


def _filled(masonry: Masonry, strength: Quantity) -> Quantity:
    if masonry.material.infill_fck_mpa is None:
        return strength
    lesser = minimum(strength, masonry.material.given("infill_fck_mpa"))
    return masonry.working.step("f_b_filled", "Filled units count as Group 1", "3.6.1.2(4)", MPA, lesser)


def _tabulated(masonry: Masonry, symbol: str) -> Quantity:
    material, working, parameters = masonry.material, masonry.working, masonry.parameters
    f_c = material.given("declared_strength_mpa")
    table = parameters.curve("fk_table", 'Set fk_method to "formula"')
    least = parameters.get("fk_table_least_height")
    clause = least.clause
    working.assume("The units are solid, in joints of 10 mm.", clause)
    working.require(
        clause, material.given("unit_height_mm") >= least.quantity, "the units are tall enough for the table"
    )
    V_max = parameters.quantity("fk_table_greatest_variation")
    working.require(clause, material.given("variation_percent") <= V_max, "the units' strength varies little enough")
    strength = interpolate(working, symbol, f"{TITLE}, by the {material.declared_as} strength", clause, MPA, f_c, table)
    k_mortar = parameters.given(mortar_strength_class=mortar_strength_class(masonry)).quantity("fk_table_mortar_ratio")
    working.require(clause, f_m(masonry) >= k_mortar * strength, "the mortar is strong enough for the table")
    return strength


@once
def _reductions(masonry: Masonry) -> tuple[Quantity, ...]:
    """Factors on K for the way in which the units are laid."""
    material, working = masonry.material, masonry.working
    if masonry.longitudinal_joint:
        if material.mortar != "general_purpose" or material.shell_bedding:
            advice = f". {_too_thick(masonry)}. {NO_JOINT}" if masonry.joint_is_inferred else ""
            raise Incomplete(
                "Outside the limits of 3.6.1.2(6): a joint parallel to the face is covered only "
                f"for full beds of general purpose mortar, which {material.name} does not have{advice}"
            )
        if masonry.joint_is_inferred:
            working.assume(f"{_too_thick(masonry)}, so it has a joint parallel to its face.", "3.6.1.2(6)")
        return (working.state(quantity("k_joint", 0.8), "Mortar joint parallel to the face", "3.6.1.2(6)"),)
    if masonry.is_thicker_than_a_unit:
        working.assume(f"{_too_thick(masonry)}. They are all laid across it, and none side by side.", "3.6.1.2(6)")
    if material.shell_bedding is None:
        working.assume(
            "The masonry is one unit thick, with no joint parallel to its face, and fully bedded.", "3.6.1.2(2)"
        )
        return ()
    if material.shell_bedding.tested_shell_bedded:
        working.note("The unit strength comes from tests on shell bedded units, so K stands.", "3.6.1.3(2)")
        return ()
    ratio = bedded_width(masonry) / masonry.t
    working.require("3.6.1.3(1)", ratio >= 0.4, "the strips cover at least 0.4 of the thickness")
    return (working.step("k_shell", "Shell bedding", "3.6.1.3(1)", NONE, 0.5 + 0.5 * ((ratio - 0.4) / 0.6)),)


def _too_thick(masonry: Masonry) -> str:
    return f"The masonry is {masonry.t.base:g} mm thick and its units are {masonry.material.unit_width_mm:g} mm wide"


@once
def bedded_width(masonry: Masonry) -> Quantity:
    """g, for shell bedded masonry."""
    bedding = masonry.material.shell_bedding
    assert bedding is not None
    strips = bedding.given("strips") * bedding.given("strip_width_mm")
    g = masonry.working.step("g", "Total width of the mortar strips", "3.6.1.3(1)", MM, strips)
    masonry.working.require("3.6.1.3(1)", g <= masonry.t, "the strips fit in the thickness")
    return g


def _times(factors: tuple[Quantity, ...], value: Expr) -> Expr:
    for factor in factors:
        value = factor * value
    return value
