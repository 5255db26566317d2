"""The shear strength of a bed joint, a damp-proof course and a vertical junction (3.6.2)."""

from calcs.actions.expressions import Situation
from calcs.annexes.parameters import Parameters, state
from calcs.en1996.compressive_strength import bedded_width
from calcs.en1996.flexural_strength import f_xk1
from calcs.en1996.masonry import Masonry, once
from calcs.en1996.partial_factors import gamma_M
from calcs.en1996.units_and_mortar import f_b, f_m
from calcs.inputs.damp_proof_course import DampProofCourse
from calcs.working import Expr, Incomplete, NoResistance, Quantity, Working, minimum
from calcs.working.units import MPA


def f_vd(working: Working, masonry: Masonry, situation: Situation, sigma_d: Expr) -> Quantity:
    """Of a bed joint. `sigma_d` is the mean design stress on its compressed part."""
    title = "Design shear strength"
    (cohesion, clause), mu_k, limit = _cohesion(masonry), _mu_k(masonry), _limit(masonry)
    gamma_M_v = gamma_M(masonry, "gamma_m_shear", situation)
    if _has_a_factor_for_friction(masonry):
        strength = _factored_apart(masonry, situation, cohesion, mu_k, sigma_d)
        clause = _by_mortar(masonry).get("friction_coefficient").clause
        return working.step("f_vd", title, clause, MPA, minimum(strength, limit / gamma_M_v), key=True)
    strength = minimum(_with_friction(cohesion, mu_k, sigma_d), limit)
    f_vk = working.step("f_vk", "Characteristic shear strength", clause, MPA, strength)
    return working.step("f_vd", title, "2.4.1", MPA, f_vk / gamma_M_v, key=True)


def f_vk_unloaded(masonry: Masonry) -> Expr:
    return minimum(_cohesion(masonry)[0], _limit(masonry))


def f_vd_unloaded(working: Working, masonry: Masonry, situation: Situation) -> Quantity:
    """Of a part of a bed joint that has neither compression nor tension."""
    strength = f_vk_unloaded(masonry) / gamma_M(masonry, "gamma_m_shear", situation)
    return working.step("f_vd_0", "Design shear strength where nothing presses", "3.6.2", MPA, strength)


def f_vd_dpc(working: Working, masonry: Masonry, dpc: DampProofCourse, situation: Situation, sigma_d: Expr) -> Quantity:
    """Against sliding on a damp-proof course. It is never more than that of the bed joint beside it."""
    mu_k = _of_the_dpc(masonry, dpc, "friction_coefficient", "dpc_friction_coefficient", "Friction coefficient")
    cohesion = _of_the_dpc(masonry, dpc, "fvk0_mpa", "dpc_fvk0", "Initial shear strength")
    if _has_a_factor_for_friction(masonry):
        strength = _factored_apart(masonry, situation, cohesion, mu_k, sigma_d)
    else:
        strength = _with_friction(cohesion, mu_k, sigma_d) / gamma_M(masonry, "gamma_m_shear", situation)
    if strength > f_vd(Working(), masonry, situation, sigma_d):
        working.note("The bed joint beside the damp-proof course is the weaker plane.", "3.6.2")
        strength = minimum(strength, f_vd(working, masonry, situation, sigma_d))
    return working.step("f_vd_dpc", "Design shear strength on the damp-proof course", "3.6.2", MPA, strength, key=True)


@once
def f_vd_vertical(masonry: Masonry, situation: Situation) -> Quantity:
    """Of a bonded vertical junction. The units must shear through, so the limit of a bed joint holds here too."""
    strength = minimum(f_vk0(masonry), _limit(masonry)) / gamma_M(masonry, "gamma_m_shear", situation)
    masonry.working.assume("Walls that meet are bonded together, as 8.5.2.1 asks.", "3.6.2(7)")
    title = "Design shear strength of a vertical junction" + (f", {situation.title}" if situation.title else "")
    return masonry.working.step(f"f_vd_j{situation.suffix}", title, "3.6.2(7)", MPA, strength, key=True)


@once
def f_vk0(masonry: Masonry) -> Quantity:
    material, working = masonry.material, masonry.working
    if material.fvk0_mpa is not None:
        return working.state(material.given("fvk0_mpa"), "Initial shear strength, declared", "3.6.2(2)")
    value = _by_mortar(masonry).get("fvk0", f"Declare fvk0_mpa{material.whose}")
    if value.value == "flexural_strength":
        return working.step("f_vk0", "Cohesion, taken as the flexural strength", value.clause, MPA, f_xk1(masonry))
    if material.mortar == "general_purpose":
        working.assume("The mortar holds no admixtures or additives.", "3.6.2(6)")
    return state(working, value)


def _by_mortar(masonry: Masonry) -> Parameters:
    """The annex, knowing the strength of a prescribed mix too."""
    return masonry.parameters.given(fm_mpa=f_m(masonry).value) if masonry.material.mortar_mix else masonry.parameters


def _has_a_factor_for_friction(masonry: Masonry) -> bool:
    return masonry.parameters.find("gamma_m_friction") is not None


@once
def _mu_k(masonry: Masonry) -> Quantity:
    return _by_mortar(masonry).state(masonry.working, "friction_coefficient")


@once
def _cohesion(masonry: Masonry) -> tuple[Expr, str]:
    """The share of f_vk0 that the joints give, and the equation that says so."""
    material, working, initial = masonry.material, masonry.working, f_vk0(masonry)
    if material.shell_bedding is None and material.perpends == "filled":
        working.assume("The perpend joints are filled, as 8.1.5 defines it.", "3.6.2(3)")
        return initial, "3.6.2 (3.5)"
    if _has_a_factor_for_friction(masonry):
        working.assume(
            "The annex's expression does not tell the kinds of joint apart. "
            "The cohesion is reduced as in (3.6) and (3.7), which is the safer reading.",
            "3.6.2(4)",
        )
    if material.shell_bedding is None:
        working.assume("At the unfilled perpend joints, the units are closely abutted.", "3.6.2(4)")
        return 0.5 * initial, "3.6.2 (3.6)"
    if material.mortar != "general_purpose":
        raise Incomplete("Outside the limits of 3.6.2(5): shell bedding is covered for general purpose mortar only")
    working.note("Shell bedded masonry is no stronger in shear than masonry with unfilled perpend joints.", "3.6.2(5)")
    return minimum(bedded_width(masonry) / masonry.t, 0.5) * initial, "3.6.2 (3.7)"


@once
def _limit(masonry: Masonry) -> Quantity:
    """The multiple of f_b, f_vlt, or both: whichever the annex gives."""
    working, parameters = masonry.working, masonry.parameters
    if masonry.material.shell_bedding:
        parameters = parameters.given(perpends="unfilled")
    ratio = parameters.get("fvk_limit_ratio")
    limits: list[Expr] = []
    if ratio.value != "f_vlt":
        unit_strength = f_b(masonry)
        limits.append(state(working, ratio) * unit_strength)
    if not limits or parameters.find("f_vlt"):
        limits.append(parameters.state(working, "f_vlt"))
    if _has_a_factor_for_friction(masonry):
        working.assume(
            "The annex does not show whether its limits to the shear strength are design values. "
            "They are divided by the factor for cohesion, which is the safer reading.",
            ratio.clause,
        )
    return working.step("f_vk_max", "Greatest characteristic shear strength", ratio.clause, MPA, minimum(*limits))


@once
def _of_the_dpc(masonry: Masonry, dpc: DampProofCourse, field: str, parameter: str, title: str) -> Quantity:
    if getattr(dpc, field) is None and (default := masonry.parameters.find(parameter)):
        return state(masonry.working, default)
    return masonry.working.state(dpc.given(field), f"{title} on the damp-proof course, declared", "3.6.2(2)")


def _with_friction(cohesion: Expr, mu: Expr, sigma_d: Expr) -> Expr:
    if sigma_d.base < 0:
        raise NoResistance("The joint is in tension, so it resists no shear")
    return cohesion + mu * sigma_d if sigma_d.base else cohesion


def _factored_apart(masonry: Masonry, situation: Situation, cohesion: Expr, mu_k: Quantity, sigma_d: Expr) -> Expr:
    design_cohesion = cohesion / gamma_M(masonry, "gamma_m_shear", situation)
    return _with_friction(design_cohesion, mu_k / gamma_M(masonry, "gamma_m_friction", situation), sigma_d)
