"""What an engineer enters to have the bond and the joints of a material checked."""

from calcs.inputs.fields import GIVEN, flag, measure, nested
from calcs.inputs.model import Input
from calcs.working.units import MM, PERCENT


class BondingUnits(Input):
    length_mm: float = measure("Length into the wall", MM, 20, 3000, symbol="l_bu", help="Across the wall's thickness.")
    height_mm: float = measure("Height", MM, 20, 1000, symbol="h_bu", help="Of one bonding unit, as laid.")
    spacing_mm: float = measure("Spacing", MM, 50, 10000, symbol="s_bu", help="The greater of vertical and horizontal.")


class Joints(Input):
    thickness_mm: float | None = measure(
        "Joint thickness", MM, 0.1, 50, default=None, symbol="t_j", clause="8.1.5", help="Of the bed joints, as built."
    )
    perpend_mm: float | None = measure(
        "Width of the perpend joints",
        MM,
        0,
        50,
        default=None,
        symbol="t_p",
        clause="8.1.5",
        help="Filled ones are otherwise taken as thick as the bed joints. The fire tables need it for unfilled ones.",
    )
    special_mortar: bool = flag(
        "Mortar developed for joints of 3 to 6 mm",
        when={"thickness_mm": (GIVEN,)},
        clause="8.1.5(1)",
        help="It is designed as general purpose mortar.",
    )
    pocket_percent: float | None = measure(
        "Width of the mortar pockets",
        PERCENT,
        1,
        100,
        default=None,
        symbol="w_p",
        when={"thickness_mm": (GIVEN,)},
        clause="8.1.5(3)",
        help="As a share of the unit's width, for perpends that are filled only in pockets, over their full height.",
    )
    overlap_mm: float | None = measure(
        "Overlap of the units", MM, 1, 2000, default=None, symbol="l_o", clause="8.1.4", help="The least in the bond."
    )
    corner_overlap_mm: float | None = measure(
        "Overlap at corners and junctions",
        MM,
        1,
        2000,
        default=None,
        symbol="l_oc",
        when={"overlap_mm": (GIVEN,)},
        clause="8.1.4.1(3)",
        help="Where it is less than in the rest of the wall.",
    )
    smaller_stone_mm: float | None = measure(
        "Length of the smaller stone",
        MM,
        20,
        3000,
        default=None,
        symbol="l_u",
        when={"overlap_mm": (GIVEN,)},
        clause="8.1.4.2(2)",
        help="Natural stone only: the smaller of two that overlap.",
    )
    bonding_units: BondingUnits | None = nested(
        "Bonding stones", clause="8.1.4.2(3)", help="Natural stone only, where the stones do not pass through the wall."
    )
