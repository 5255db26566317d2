"""What a wall is built of."""

from calcs.inputs.fields import flag, material_name, measure
from calcs.inputs.model import Input
from calcs.working.units import KN, KN_M3, MM, MPA, PER_M2


class Leaf(Input):
    material: str = material_name(help="One of the project's materials.")
    thickness_mm: float = measure(
        "Thickness", MM, 40, 3000, symbol="t", help="Without finishes, and less any joint recessed over 5 mm."
    )


class Grout(Input):
    width_mm: float = measure("Width", MM, 20, 500, symbol="t_g", help="Of the filled cavity.")
    fck_mpa: float = measure("Strength", MPA, 12, 60, symbol="f_ck", clause="3.3.2", help="At least that of C12/15.")
    unit_weight_kn_m3: float = measure("Weight", KN_M3, 10, 30, symbol="rho_g", help="For the self-weight.")


class Piers(Input):
    spacing_mm: float = measure("Spacing", MM, 200, 20000, symbol="s_p", clause="Table 5.1", help="Centre to centre.")
    width_mm: float = measure("Width", MM, 100, 5000, symbol="w_p", clause="Table 5.1", help="Along the wall.")
    depth_mm: float = measure(
        "Depth", MM, 100, 5000, symbol="d_p", clause="Table 5.1", help="With the leaf's thickness."
    )
    at_ends: bool = flag(
        "A pier stands at each free end", help="Otherwise a wall with a free end cannot span between piers."
    )


class Ties(Input):
    per_m2: float = measure("Number", PER_M2, 0.5, 50, symbol="n_t", clause="8.5.2", help="Evenly spread.")
    strength_kn: float | None = measure(
        "Declared strength",
        KN,
        0.05,
        50,
        default=None,
        symbol="F_k",
        clause="6.5(4)",
        help="The lesser of tension and compression, for this cavity and mortar. Needed under lateral load.",
    )
