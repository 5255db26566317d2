"""What an engineer enters for a post-tensioned wall. Nothing that EN 1996-1-1 leaves open has a default."""

from collections.abc import Iterator
from typing import Any, Literal

from calcs.actions.loads import DesignCase, Load, case_rows, load_rows, loading_faults
from calcs.context import Context
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import choice, material_name, measure, nested, offset
from calcs.inputs.model import Input, rule
from calcs.members.member import Member
from calcs.working.units import DEGREES, KELVIN, KN, KN_M, KN_M2, KNM_M, MICRO_PER_K, MM, MM2, MM_M, MPA, NONE, PERCENT


class Tendons(Input):
    spacing_mm: float = measure("Spacing", MM, 100, 5000, symbol="s", help="Between centres, along the wall.")
    area_mm2: float = measure("Area of a tendon", MM2, 10, 5000, symbol="A_p", help="At the thread, if it has one.")
    fpk_mpa: float = measure("Tensile strength", MPA, 300, 2500, symbol="f_pk", clause="3.5", help="Characteristic.")
    modulus_mpa: float = measure("Modulus", MPA, 150000, 220000, symbol="E_p", clause="3.5", help="From the maker.")
    jacking_force_kn: float = measure("Jacking force", KN, 1, 5000, symbol="P_j", help="In each, before any loss.")
    duct_mm: float = measure("Width of a duct", MM, 5, 500, symbol="b_d", help="Of the void, along the wall.")
    play_mm: float = measure(
        "Freedom to move", MM, 0, 300, symbol="e_p", clause="6.8.2(1)", help="From the wall's centre, with tolerance."
    )
    plate_length_mm: float = measure("Anchor length", MM, 40, 5000, symbol="l_a", help="Its bearing along the wall.")
    plate_width_mm: float = measure("Anchor width", MM, 40, 1500, symbol="b_a", help="Its bearing across the wall.")

    @rule
    def _fit_along_the_wall(self, context: Context) -> Iterator[Fault]:
        if self.plate_length_mm > self.spacing_mm:
            yield fault("plate_length_mm", f"must be at most the spacing, {self.spacing_mm:g} mm.")
        if self.duct_mm >= self.plate_length_mm:
            yield fault("duct_mm", f"must be less than the anchor's length, {self.plate_length_mm:g} mm.")


class Losses(Input):
    relaxation_percent: float = measure(
        "Relaxation", PERCENT, 0, 30, symbol="rho_r", help="The final loss, as a share of the jacking stress."
    )
    draw_in_mm: float = measure("Draw-in", MM, 0, 30, symbol="delta_a", help="Slip and bedding of both anchorages.")
    friction_coefficient: float = measure("Friction coefficient", NONE, 0, 1, symbol="mu_p", help="In the duct.")
    deviation_degrees: float = measure(
        "Change of direction", DEGREES, 0, 45, symbol="theta", help="Unintended, summed over the tendon's length."
    )
    shrinkage_mm_m: float = measure(
        "Shrinkage", MM_M, 0, 3, symbol="epsilon_sh", clause="3.7.4", help="The most that the masonry may shorten."
    )
    expansion_mm_m: float = measure(
        "Moisture expansion", MM_M, 0, 3, symbol="epsilon_ex", clause="3.7.4", help="The most that it may lengthen."
    )
    thermal_mismatch_micro_k: float = measure(
        "Thermal mismatch", MICRO_PER_K, 0, 20, symbol="alpha_d", help="Between the coefficients of steel and masonry."
    )
    temperature_change_k: float = measure(
        "Change of temperature", KELVIN, 0, 100, symbol="Delta_T", help="The greatest either way, from stressing."
    )


def _share(label: str, symbol: str, clause: str, help: str) -> Any:
    return measure(label, NONE, 0.05, 1, symbol=symbol, clause=clause, help=help)


class Limits(Input):
    tendon_ratio: float = _share("Tendon stress in use", "k_p", "6.8.1(3)", "The share of its strength allowed.")
    tendon_ultimate_ratio: float = _share(
        "Tendon stress at the ultimate state", "k_pu", "6.8.2(1)", "The share allowed, after its material factor."
    )
    transfer_ratio: float = _share(
        "Compression at transfer", "k_t", "7.4(2)", "The share of f_k allowed, given the masonry's age at stressing."
    )
    service_ratio: float = _share("Compression in service", "k_s", "7.4(2)", "The share of f_k allowed.")
    gamma_p_favourable: float = measure(
        "Factor on favourable prestress", NONE, 0.5, 1, symbol="gamma_P_inf", clause="6.8.2(3)", help="See EN 1992-1-1."
    )
    gamma_p_unfavourable: float = measure(
        "Factor on unfavourable prestress", NONE, 1, 2, symbol="gamma_P_sup", clause="6.8.2(3)", help="See EN 1992-1-1."
    )


def _line_load(label: str, symbol: str, help: str, default: Any = ...) -> Any:
    return measure(label, KN_M, -2000, 10000, symbol=symbol, help=help, default=default)


class PrestressedLoad(Load):
    vertical_kn_m: float = _line_load("Load at the top", "N", "Downwards; uplift is negative.", 0)
    eccentricity_mm: float = offset("Eccentricity", 1500, symbol="e", help="Of that load, from the wall's centre.")
    pressure_kn_m2: float = measure("Even pressure", KN_M2, -200, 200, default=0, symbol="w", help="Over the height.")
    base_pressure_kn_m2: float = measure(
        "Triangular pressure", KN_M2, -500, 500, default=0, symbol="p", help="At the base; it is zero at the top."
    )


class PrestressedCase(DesignCase):
    n_kn_m: float = _line_load("Vertical load", "N_Ed", "At the section, with self-weight and without prestress.")
    m_knm_m: float = measure("Moment", KNM_M, -2000, 2000, symbol="M_Ed", help="First order, without prestress.")
    v_kn_m: float = _line_load("Shear", "V_Ed", "Across the wall, at the section.")
    n_service_kn_m: float = _line_load("Vertical load in service", "N_ser", "Unfactored, without prestress.")
    m_service_knm_m: float = measure("Moment in service", KNM_M, -2000, 2000, symbol="M_ser", help="Unfactored.")


class PrestressedWall(Member):
    type: Literal["prestressed_wall"]
    material: str = material_name(
        help="If the wall is over one unit thick, give the material its unit width or a joint parallel to the face."
    )
    thickness_mm: float = measure("Thickness", MM, 90, 1500, symbol="t", help="Of the solid section.")
    height_mm: float = measure("Height", MM, 500, 20000, symbol="h", help="Also the tendons' free length.")
    support: Literal["cantilever", "propped"] = choice(
        "Support",
        {"cantilever": "Fixed base, free top", "propped": "Pinned at top and base"},
        help="The wall spans vertically.",
    )
    tendons: Tendons = nested("Tendons", default=..., clause="3.5", help="Straight, central and unbonded.")
    losses: Losses = nested("Data for the losses", default=..., clause="6.8.1(6)", help="From the makers or tests.")
    limits: Limits = nested("Limits and factors", default=..., clause="6.8", help="EN 1996-1-1 gives no figures.")
    loads: tuple[PrestressedLoad, ...] = load_rows("The program adds the self-weight and the prestress.")
    design_loads: tuple[PrestressedCase, ...] = case_rows(
        "Already factored, each with its forces in service. The program adds the prestress."
    )

    @rule
    def _is_loaded_one_way(self, context: Context) -> Iterator[Fault]:
        yield from loading_faults(self.loads, self.design_loads)

    @rule
    def _tendons_fit_across_the_wall(self, context: Context) -> Iterator[Fault]:
        if self.tendons.plate_width_mm > self.thickness_mm:
            yield fault(("tendons", "plate_width_mm"), f"must be at most the thickness, {self.thickness_mm:g} mm.")
        if self.tendons.play_mm >= self.thickness_mm / 2:
            yield fault(("tendons", "play_mm"), f"must be less than half the thickness, {self.thickness_mm / 2:g} mm.")
