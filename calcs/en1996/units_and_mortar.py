"""The strengths of units (3.1.2) and mortar (3.2)."""

from calcs.annexes.parameters import state
from calcs.en1996.masonry import Masonry, once
from calcs.working import Expr, Quantity, interpolate_grid, quantity
from calcs.working.units import MM, MPA, NONE

FRACTILE_5_PERCENT = 1.645
"""Standard deviations from the mean, in a normal distribution."""


@once
def f_b(masonry: Masonry) -> Quantity:
    material, working = masonry.material, masonry.working
    if material.fb_mpa is not None:
        return working.state(material.given("fb_mpa"), "Normalised mean strength of the units", "3.1.2")
    mean = _mean_strength(masonry)
    m_c = masonry.parameters.state(working, "conditioning_factor")
    return working.step("f_b", "Normalised mean strength of the units", "3.1.2", MPA, m_c * _delta(masonry) * mean)


def _mean_strength(masonry: Masonry) -> Quantity:
    material, working = masonry.material, masonry.working
    f_c = working.state(material.given("declared_strength_mpa"), f"Declared {material.declared_as} strength", "3.1.2")
    if material.declared_as == "mean":
        return f_c
    if material.variation_percent is None:
        working.assume("With no variation given, the characteristic strength stands for the mean.", "3.1.2(2)")
        return f_c
    working.assume("The strength of the units is normally distributed.", "3.1.2(2)")
    V = material.given("variation_percent")
    return working.step("f_c_mean", "Mean strength", "3.1.2(2)", MPA, f_c / (1 - FRACTILE_5_PERCENT * V))


def _delta(masonry: Masonry) -> Quantity:
    material, working = masonry.material, masonry.working
    table = masonry.parameters.grid("shape_factor")
    tallest = max(table)
    h_u = _within(masonry, material.given("unit_height_mm"), tallest)
    w_u = _within(masonry, material.given("unit_width_mm"), max(table[tallest]))
    return interpolate_grid(working, "delta", "Shape factor", "3.1.2", NONE, h_u, w_u, table)


def _within(masonry: Masonry, size: Quantity, last: float) -> Quantity:
    if size.value <= last:
        return size
    masonry.working.note(f"The table's figures for ${size.symbol}$ = {last:g} mm hold for larger units too.", "3.1.2")
    return quantity(size.symbol, last, MM)


@once
def f_m(masonry: Masonry) -> Quantity:
    material, working = masonry.material, masonry.working
    if not material.mortar_mix:
        return working.state(material.given("fm_mpa"), "Strength of the mortar", "3.2.3")
    of_the_mix = masonry.parameters.get("mortar_strength")
    working.assume(f"Mortar {material.mortar_mix} is made as the annex prescribes.", of_the_mix.clause)
    if not material.frost_agent:
        return state(working, of_the_mix)
    reduction = masonry.parameters.get("frost_agent_factor")
    weakened: Expr = reduction.quantity * quantity("f_m_mix", of_the_mix.quantity.value, MPA)
    return working.step("f_m", "Strength of the mix with a frost agent", reduction.clause, MPA, weakened)


def mortar_strength_class(masonry: Masonry) -> str:
    """MC or ML: how the strength that `f_m` gives was declared."""
    if masonry.material.mortar_mix and (of_the_mix := masonry.parameters.find("mortar_strength_class")):
        return str(of_the_mix.value)
    return masonry.material.mortar_strength_class


def assume_lightweight(masonry: Masonry) -> None:
    if masonry.material.unit == "aggregate_concrete" and masonry.material.lightweight_aggregate:
        masonry.working.assume("The concrete units count as lightweight, as they are not marked dense.", "3.1.1")
