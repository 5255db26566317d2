"""What an engineer enters for a deep beam or a composite lintel."""

from collections.abc import Iterator
from typing import Literal

from calcs.actions.loads import DesignCase, Load, case_rows, load_rows, loading_faults
from calcs.context import Context
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import GIVEN, flag, material_name, measure, nested
from calcs.inputs.model import Input, rule
from calcs.inputs.reinforcement import Anchorage, Bars, Embedment, Placing, Protection
from calcs.members.member import Member
from calcs.working.units import KN, KN_M, MM, MM2

WITH_BARS = {"bars": (GIVEN,)}
DETAILS = "Details of the steel"


class Lintel(Input):
    tension_kn: float = measure(
        "Design resistance in tension", KN, 0.1, 5000, symbol="F_Rd", help="The maker's, after its partial factor."
    )
    shear_kn: float = measure(
        "Design resistance in shear", KN, 0.1, 5000, symbol="V_Rd_l", help="The maker's, with this wall on it."
    )
    least_bearing_mm: float = measure(
        "Bearing that anchors it", MM, 10, 2000, symbol="l_b_l", help="The maker's, for the full tension."
    )
    width_mm: float = measure("Width of the lintel", MM, 40, 1000, symbol="b_l", help="Of all that lie side by side.")


class CrackSteel(Input):
    area_mm2: float = measure("Area in a joint", MM2, 1, 1000, symbol="A_cr", help="Of the wires along the wall.")
    spacing_mm: float = measure("Vertical spacing", MM, 40, 2000, symbol="s_cr", help="Between reinforced joints.")
    height_mm: float = measure("Height reached", MM, 40, 20000, symbol="h_cr", help="Top joint, above the soffit.")


class DeepBeamLoad(Load):
    vertical_kn_m: float = measure(
        "Line load", KN_M, -1000, 5000, symbol="w", help="Even and central; down is positive."
    )


class DeepBeamCase(DesignCase):
    w_kn_m: float = measure("Line load", KN_M, -1000, 5000, symbol="w_Ed", help="Even, with the self-weight.")


class DeepBeam(Member):
    type: Literal["deep_beam"]
    material: str = material_name(help="Of the beam and its supports. It needs a strength along the bed joints.")
    thickness_mm: float = measure("Thickness", MM, 70, 1000, symbol="b", help="Without finishes.")
    clear_span_mm: float = measure("Clear span", MM, 300, 15000, symbol="l_cl", help="The width of the opening.")
    height_mm: float = measure(
        "Height", MM, 200, 20000, symbol="h", clause="5.5.2.3", help="Of unbroken wall above the soffit."
    )
    bearing_length_mm: float = measure("Bearing length", MM, 20, 5000, symbol="l_b", help="At the shorter support.")
    tie_height_mm: float = measure("Height of the tie", MM, 5, 500, symbol="h_s", help="Its steel, above the soffit.")
    top_restrained: bool = flag(
        "Compression zone is restrained", clause="6.6.4(5)", help="A floor holds it sideways along the whole span."
    )
    bars: Bars | None = nested("Main bars", clause="6.6.4", help="Give these or a lintel.")
    embedment: Embedment | None = nested("Embedment", when=WITH_BARS, help="What the main bars lie in.")
    anchorage: Anchorage | None = nested("Anchorage", when=WITH_BARS, help="Past each end of the effective span.")
    lintel: Lintel | None = nested("Prefabricated lintel", clause="6.6.5", help="The tie of a composite lintel.")
    crack_steel: CrackSteel | None = nested(
        "Steel against cracking", clause="6.6.4(3)", help="In the bed joints above the tie."
    )
    loads: tuple[DeepBeamLoad, ...] = load_rows("All above the span. The program adds the self-weight.")
    design_loads: tuple[DeepBeamCase, ...] = case_rows("Already factored.")
    placing: Placing | None = nested("Placing", when=WITH_BARS, section=DETAILS, help="Of the main bars.")
    protection: Protection | None = nested("Protection", when=WITH_BARS, section=DETAILS, help="Of the main bars.")

    @rule
    def _is_loaded_one_way(self, context: Context) -> Iterator[Fault]:
        yield from loading_faults(self.loads, self.design_loads)

    @rule
    def _has_one_tie(self, context: Context) -> Iterator[Fault]:
        if self.bars is None and self.lintel is None:
            yield fault("bars", "is required, or lintel: the beam has no tie.")
        if self.bars and self.lintel:
            yield fault("lintel", "give either bars or lintel, not both.")
        if self.bars and self.embedment is None:
            yield fault("embedment", "is required with bars.")

    @rule
    def _steel_lies_within_the_beam(self, context: Context) -> Iterator[Fault]:
        if self.tie_height_mm >= self.height_mm:
            yield fault("tie_height_mm", f"must be less than the height, {self.height_mm:g} mm.")
        if self.crack_steel and self.crack_steel.height_mm > self.height_mm:
            yield fault(("crack_steel", "height_mm"), f"must be at most the height, {self.height_mm:g} mm.")
