"""Design strengths of reinforced masonry, with its infill (2.4.3, 3.3, 3.6.4, Annex J)."""

from dataclasses import replace

from calcs.actions.expressions import Situation
from calcs.annexes.annex import Standing
from calcs.en1996.compressive_strength import f_k, f_k_parallel
from calcs.en1996.masonry import Masonry, once
from calcs.en1996.partial_factors import gamma_M
from calcs.en1996.shear_strength import f_vk_unloaded
from calcs.en1996.units_and_mortar import f_m
from calcs.inputs.reinforcement import Embedment
from calcs.working import Expr, Incomplete, Quantity, Working, empirical, minimum, number, quantity
from calcs.working.units import MPA, NONE

# Table 3.2, by class.
F_CK = {"C12/15": 12, "C16/20": 16, "C20/25": 20, "C25/30": 25}
F_CVK = {"C12/15": 0.27, "C16/20": 0.33, "C20/25": 0.39, "C25/30": 0.45}
# Tables 3.5 and 3.6, as (plain, ribbed). Mortar goes by the least strength of each column.
F_BOK_CONFINED = {"C12/15": (1.3, 2.4), "C16/20": (1.5, 3.0), "C20/25": (1.6, 3.4), "C25/30": (1.8, 4.1)}
F_BOK_UNCONFINED = {"C12/15": (0.7, 1.0), "C16/20": (1.2, 1.5), "C20/25": (1.4, 2.0), "C25/30": (1.4, 3.4)}
F_BOK_MORTAR = {2: (0.5, 0.5), 5: (0.7, 1.0), 10: (1.2, 1.5), 15: (1.4, 2.0), 20: (1.4, 3.4)}

NO_INFILL = "No embedment is given, so any concrete infill is taken to be at least as strong as the masonry."


def gamma_compression(masonry: Masonry, situation: Situation) -> Quantity:
    return gamma_M(masonry, _factor(masonry, "gamma_m_reinforced", "gamma_m_compression"), situation)


def gamma_shear(masonry: Masonry, situation: Situation) -> Quantity:
    return gamma_M(masonry, _factor(masonry, "gamma_m_reinforced_shear", "gamma_m_shear"), situation)


def _factor(masonry: Masonry, own: str, general: str) -> str:
    """The annex's factor for reinforced masonry where it has one, unless only the general one is overridden."""
    # A record of its own, so that the sheet does not list a value that is passed over.
    parameters = replace(masonry.parameters, used={})

    def is_overridden(name: str) -> bool:
        value = parameters.find(name)
        return value is not None and value.standing is Standing.OVERRIDE

    known = parameters.annex.parameters.get(own)
    if known is None or not known.values:
        return general
    if is_overridden(own):
        return own
    is_the_annexs = any(value.standing is not Standing.OVERRIDE for value in known.values)
    return own if is_the_annexs and not is_overridden(general) else general


def f_d(
    masonry: Masonry, situation: Situation, *, along_the_beds: bool, embedment: Embedment | None = None
) -> Quantity:
    """Of the masonry in the direction of the compression, or of the infill, whichever is the lesser."""
    return _f_d(masonry, situation, along_the_beds, embedment)


@once
def _f_d(masonry: Masonry, situation: Situation, along_the_beds: bool, embedment: Embedment | None) -> Quantity:
    strength = _with_infill(masonry, f_k_parallel(masonry) if along_the_beds else f_k(masonry), embedment, "f_ck")
    symbol, way = ("f_d_par", " along the bed joints") if along_the_beds else ("f_d", "")
    design = strength / gamma_compression(masonry, situation)
    return _design_step(masonry, symbol, f"Design compressive strength{way}", "6.6.2(4)", design, situation)


def f_vd(masonry: Masonry, situation: Situation, embedment: Embedment | None = None) -> Quantity:
    """With no help from compression: of the masonry or of the infill, whichever is the lesser."""
    return _f_vd(masonry, situation, embedment)


@once
def _f_vd(masonry: Masonry, situation: Situation, embedment: Embedment | None) -> Quantity:
    design = _with_infill(masonry, f_vk_unloaded(masonry), embedment, "f_cvk") / gamma_shear(masonry, situation)
    return _design_step(masonry, "f_vd", "Design shear strength", "6.7.3(1)", design, situation)


def _design_step(
    masonry: Masonry, symbol: str, title: str, clause: str, design: Expr, situation: Situation
) -> Quantity:
    title += f", {situation.title}" if situation.title else ""
    return masonry.working.step(symbol + situation.suffix, title, clause, MPA, design, key=True)


def _with_infill(masonry: Masonry, strength: Expr, embedment: Embedment | None, symbol: str) -> Expr:
    if embedment is None:
        masonry.working.assume(NO_INFILL, "6.6.1(4)")
    if embedment is None or embedment.concrete_class is None:
        return strength
    return minimum(strength, _of_the_infill(masonry, embedment.concrete_class, symbol))


@once
def _of_the_infill(masonry: Masonry, concrete_class: str, symbol: str) -> Quantity:
    table, kind = (F_CK, "Compressive") if symbol == "f_ck" else (F_CVK, "Shear")
    strength = quantity(symbol, table[concrete_class], MPA)
    return masonry.working.state(strength, f"{kind} strength of {concrete_class} infill", "Table 3.2")


def annex_j_applies(masonry: Masonry, embedment: Embedment | None) -> bool:
    return embedment is not None and embedment.kind == "concrete" and masonry.parameters.allows("annex_j")


def f_vd_annex_j(
    working: Working, masonry: Masonry, situation: Situation, rho: Quantity, a_v_over_d: Expr | None = None
) -> Quantity:
    """Where `annex_j_applies`. Only a simply supported beam or a cantilever retaining wall may pass `a_v_over_d`."""
    gamma = gamma_shear(masonry, situation)
    strength = minimum(empirical(0.35 + 17.5 * rho, MPA), number(0.7, MPA)) / gamma
    basic = working.step("f_vd_J", "Shear strength, with the main steel in concrete", "Annex J (J.1)", MPA, strength)
    if a_v_over_d is None or not working.branch(
        "Annex J(2)", a_v_over_d <= 6, "The shear span is short", "The shear span gives no increase"
    ):
        return basic
    chi = working.step("chi", "Factor for the shear span", "Annex J (J.3)", NONE, 2.5 - 0.25 * a_v_over_d)
    raised = minimum(chi * basic, number(1.75, MPA) / gamma)
    return working.step("f_vd_chi", "Shear strength for this shear span", "Annex J(2)", MPA, raised)


def f_bod(working: Working, masonry: Masonry, embedment: Embedment, ribbed: bool, situation: Situation) -> Quantity:
    if (concrete := embedment.concrete_class) is not None:
        pair, place = (F_BOK_CONFINED if embedment.confined else F_BOK_UNCONFINED)[concrete], f"{concrete} infill"
    else:
        columns = [least for least in F_BOK_MORTAR if least <= f_m(masonry).value]
        if not columns:
            raise Incomplete("Outside the limits of Table 3.6: the mortar is weaker than M2")
        pair, place = F_BOK_MORTAR[columns[-1]], "mortar"
    title = f"Anchorage strength of {'ribbed' if ribbed else 'plain'} bars in {place}"
    table = "Table 3.5" if embedment.confined else "Table 3.6"
    f_bok = working.state(quantity("f_bok", pair[ribbed], MPA), title, table)
    design = f_bok / gamma_M(masonry, "gamma_m_anchorage", situation)
    return working.step("f_bod", "Design anchorage strength", "2.4.1", MPA, design)
