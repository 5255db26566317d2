"""Reinforcing steel, and the bending of a singly reinforced section (3.4, 6.6.2)."""

import math

from calcs.actions.expressions import Situation
from calcs.en1996.compression_limit import limit_factor
from calcs.en1996.masonry import Masonry
from calcs.en1996.partial_factors import gamma_M
from calcs.inputs.material import Material
from calcs.working import Expr, Quantity, Working, minimum, quantity
from calcs.working.units import KNM, MM, MPA

PI = quantity("pi", math.pi)


def bar_area(diameter: Quantity) -> Expr:
    return PI * diameter**2 / 4


def f_yd(working: Working, masonry: Masonry, f_yk: Quantity, situation: Situation) -> Quantity:
    design = f_yk / gamma_M(masonry, "gamma_m_steel", situation)
    return working.step("f_yd", "Design strength of the steel", "2.4.1", MPA, design)


def moment_of_resistance(
    working: Working, material: Material, A_s: Quantity, f_yd: Quantity, b: Quantity, d: Quantity, f_d: Quantity
) -> Quantity:
    """(6.22) within the limit of (6.24). `f_d` is in the direction of the compression."""
    factor, equation = limit_factor(material)
    limit = working.step("M_lim", "Limit from the compression", f"6.6.2 (6.24{equation})", KNM, factor * f_d * b * d**2)
    # Past this much steel (6.23) would give a falling resistance.
    if A_s * f_yd > b * d * f_d:
        working.branch("6.6.2(4)", A_s * f_yd > b * d * f_d, "The steel cannot yield, so the compression governs", "")
        return working.step("M_Rd", "Moment of resistance", "6.6.2(5)", KNM, limit, key=True)
    lever_arm = minimum(d * (1 - 0.5 * (A_s * f_yd / (b * d * f_d))), 0.95 * d)
    z = working.step("z", "Lever arm", "6.6.2 (6.23)", MM, lever_arm)
    return working.step("M_Rd", "Moment of resistance", "6.6.2 (6.22)", KNM, minimum(A_s * f_yd * z, limit), key=True)
