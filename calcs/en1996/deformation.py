"""Stiffness and creep of masonry (3.7)."""

from calcs.annexes.parameters import state
from calcs.en1996.compressive_strength import f_k
from calcs.en1996.masonry import Masonry, once
from calcs.en1996.units_and_mortar import f_b, f_m
from calcs.working import Expr, Quantity, minimum
from calcs.working.units import MPA, NONE


@once
def E(masonry: Masonry) -> Quantity:
    material, working = masonry.material, masonry.working
    if material.elastic_modulus_mpa is not None:
        return working.state(material.given("elastic_modulus_mpa"), "Modulus of elasticity, declared", "3.7.2(1)")
    strength = f_k(masonry)
    return working.step("E", "Modulus of elasticity", "3.7.2(2)", MPA, _K_E(masonry) * strength)


def _K_E(masonry: Masonry) -> Quantity:
    parameters = masonry.parameters
    K_E = parameters.get("k_e", f"Declare elastic_modulus_mpa{masonry.material.whose}, or override k_e")
    if K_E.value != "from_strengths":
        return state(masonry.working, K_E)
    terms: list[Expr] = [parameters.quantity("k_e_per_fm") * f_m(masonry).bare]
    if per_f_b := parameters.find("k_e_per_fb"):
        terms.insert(0, per_f_b.quantity * f_b(masonry).bare)
    if cap := parameters.find("k_e_max"):
        terms.append(cap.quantity)
    title = f"{K_E.definition.title}, for mortar with {masonry.material.mortar_binder}"
    return masonry.working.step("K_E", title, K_E.clause, NONE, minimum(*terms))


@once
def G(masonry: Masonry) -> Quantity:
    return masonry.working.step("G", "Shear modulus", "3.7.3", MPA, 0.4 * E(masonry))


@once
def phi_inf(masonry: Masonry) -> Quantity:
    material, working = masonry.material, masonry.working
    if material.creep_coefficient is not None:
        return working.state(material.given("creep_coefficient"), "Final creep coefficient, declared", "3.7.4")
    value = masonry.parameters.get("creep_coefficient", f"Declare creep_coefficient{material.whose}")
    working.assume(
        "No creep coefficient is declared: the annex's value, or the top of the standard's range, is taken.",
        "3.7.4(2)",
    )
    return state(working, value)


@once
def E_long_term(masonry: Masonry) -> Quantity:
    return masonry.working.step("E_long", "Long-term modulus", "3.7.2 (3.8)", MPA, E(masonry) / (1 + phi_inf(masonry)))
