"""What an engineer enters for a reinforced wall or column. A positive moment compresses the front face."""

from collections.abc import Iterator
from typing import Any, Literal

from calcs.actions.loads import AnyLoad, DesignCase, case_rows, load_rows, loading_faults
from calcs.context import Context
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import choice, flag, material_name, measure, nested, offset
from calcs.inputs.model import Input, rule
from calcs.inputs.reinforcement import Anchorage, Bars, Embedment, Links, Placing, Protection
from calcs.members.strut import Restraint, height_factor
from calcs.takedown.inputs import BearingFloor, Bracer, bearing_faults, carried_floors
from calcs.working.units import KN, KN_M, KN_M2, KNM, KNM_M, MM, MPA, Unit

Form = Literal["wall", "pocket", "flanged", "column"]
FORMS = {
    "wall": "Wall with evenly spread bars",
    "pocket": "Wall with bars in pockets",
    "flanged": "Wall with ribs, or pockets that act as ribs",
    "column": "Column",
}
WALLS = {"form": ("wall", "pocket", "flanged")}
FLANGED = {"form": ("flanged",)}
DETAILS = "Details of the steel"
SIGNED = "Positive if it compresses the front face."
PRESSURE = "Positive on the front face, uniform over the height."
OF_A_WALL = ("vertical_kn_m", "n_kn_m", "m_knm_m", "v_kn_m")
OF_A_COLUMN = ("vertical_kn", "eccentricity_b_mm", "n_kn", "m_knm", "m_b_knm", "v_kn")
IN_PLANE = ("in_plane_kn", "in_plane_knm")


def _effect(label: str, unit: Unit, symbol: str, help: str) -> Any:
    return measure(label, unit, -20000, 20000, default=0, symbol=symbol, help=help)


def _pressure() -> Any:
    return measure("Pressure", KN_M2, -200, 200, default=0, symbol="w", help=PRESSURE)


class ReinforcedLoad(AnyLoad):
    vertical_kn_m: float = _effect("Load on a wall", KN_M, "N_w", "At the top, downwards; uplift is negative.")
    vertical_kn: float = _effect("Load on a column", KN, "N", "At the top, downwards; uplift is negative.")
    eccentricity_mm: float = offset("Eccentricity", 3000, symbol="e", help="From the centroid towards the front face.")
    eccentricity_b_mm: float = offset("Eccentricity along b", 3000, symbol="e_b", help="Of a column; signed.")
    pressure_kn_m2: float = _pressure()
    in_plane_kn: float = _effect("Force in the plane", KN, "H", "Horizontal, at the top of the whole wall; signed.")
    in_plane_knm: float = _effect("Moment in the plane", KNM, "M_in", "At the top; signed as that force's own.")


class ReinforcedCase(DesignCase):
    n_kn_m: float = _effect("Load on a wall", KN_M, "N_w", "With the self-weight. It acts over the full height.")
    m_knm_m: float = _effect("Moment in a wall", KNM_M, "M_w", f"About the centroid, over the full height. {SIGNED}")
    v_kn_m: float = _effect("Shear across a wall", KN_M, "V_w", "Adds to that of the pressure.")
    n_kn: float = _effect("Load on a column", KN, "N", "With the self-weight. It acts over the full height.")
    m_knm: float = _effect("Moment in a column", KNM, "M", f"Along t, over the full height. {SIGNED}")
    m_b_knm: float = _effect("Moment along b", KNM, "M_b", "In a column, over the full height.")
    v_kn: float = _effect("Shear in a column", KN, "V", "Along t. Adds to that of the pressure.")
    pressure_kn_m2: float = _pressure()
    in_plane_kn: float = _effect("Shear in the plane", KN, "H", "On the whole wall.")
    in_plane_knm: float | None = measure(
        "Moment in the plane",
        KNM,
        -100000,
        100000,
        default=None,
        symbol="M_in",
        help="At the base. If empty, the shear in the plane times the height.",
    )


class HorizontalSteel(Input):
    diameter_mm: float = measure("Horizontal bar diameter", MM, 3, 50, symbol="phi_h", help="One bar at each level.")
    spacing_mm: float = measure("Vertical spacing", MM, 50, 3000, symbol="s_h", help="Between the levels.")
    fyk_mpa: float = measure("Their yield strength", MPA, 200, 600, symbol="f_yk_h", help="Characteristic.")


class InPlane(Input):
    length_mm: float = measure("Length of the wall", MM, 300, 50000, symbol="l", help="With no opening in it.")
    end_distance_mm: float = measure(
        "End distance", MM, 20, 3000, symbol="a_end", help="From each end to the last set of the vertical bars."
    )
    horizontal_steel: HorizontalSteel | None = nested(
        "Horizontal steel", clause="6.7.2(2)", help="Over the full length, and anchored at both ends."
    )

    @rule
    def _ends_are_apart(self, context: Context) -> Iterator[Fault]:
        if self.end_distance_mm >= self.length_mm / 2:
            yield fault("end_distance_mm", f"must be under half the length, {self.length_mm / 2:g} mm.")


class ReinforcedWall(Bracer):
    type: Literal["reinforced_wall"]
    material: str = material_name(help="The masonry round the bars.")
    form: Form = choice("Form", FORMS, default="wall", clause="6.6.2", help="Sets the width that acts with the bars.")
    thickness_mm: float = measure(
        "Thickness", MM, 75, 3000, symbol="t", help="Overall, through any rib. Count at most 100 mm of a filled cavity."
    )
    width_mm: float | None = measure(
        "Width", MM, 75, 3000, default=None, symbol="b", when={"form": ("column",)}, help="Of the front face."
    )
    spacing_mm: float | None = measure(
        "Spacing", MM, 50, 5000, default=None, symbol="s_b", when=WALLS, help="Of the bars, pockets or ribs."
    )
    rib_width_mm: float | None = measure(
        "Rib width", MM, 50, 3000, default=None, symbol="t_r", when=FLANGED, help="Of the rib or the pocket."
    )
    flange_thickness_mm: float | None = measure(
        "Thickness between ribs", MM, 75, 3000, default=None, symbol="t_w", when=FLANGED, help="At the front face."
    )
    end_rib: bool = flag("Rib at an end", when=FLANGED, clause="6.6.3(2)", help="An L, with a flange on one side.")
    height_mm: float = measure("Clear height", MM, 200, 30000, symbol="h", clause="5.5.1.2", help="Between supports.")
    free_top: bool = flag("Top is free", help="A cantilever from its base. It needs your height factor.")
    height_factor: float | None = height_factor("Height factor", "rho_2", "")
    bars: Bars = nested("Vertical bars", default=..., help="One set: those at one spacing, or at one face of a column.")
    effective_depth_mm: float = measure(
        "Depth to the bars", MM, 20, 3000, symbol="d", help="From the front face to their centres."
    )
    both_faces: bool = flag(
        "Bars at both faces", when=WALLS, help="A second set, mirrored about mid-thickness. A column always has it."
    )
    links: Links | None = nested(
        "Links", clause="8.2.6", help="Round the bars of both faces, so that they count in compression."
    )
    embedment: Embedment | None = nested("Embedment", clause="3.3", help="What the bars lie in.")
    loads: tuple[ReinforcedLoad, ...] = load_rows("The program adds the self-weight.", in_working=False)
    top_floors: tuple[BearingFloor, ...] = carried_floors()
    design_loads: tuple[ReinforcedCase, ...] = case_rows("Already factored.", in_working=False)
    in_plane: InPlane | None = nested(
        "Loading in the plane", when={"form": ("wall", "pocket")}, clause="6.7.2", help="For a shear wall."
    )
    protection: Protection | None = nested("Protection", section=DETAILS, help="Exposure, kind of steel and cover.")
    placing: Placing | None = nested("Placing", section=DETAILS, help="The room round the bars.")
    anchorage: Anchorage | None = nested("Anchorage", section=DETAILS, help="The ends and laps of the vertical bars.")

    @property
    def is_column(self) -> bool:
        return self.form == "column"

    @property
    def has_two_layers(self) -> bool:
        return self.both_faces or self.is_column

    @property
    def restraint(self) -> Restraint:
        return Restraint(self, "height_factor", None, self.free_top)

    @rule
    def _floors_bear_on_it(self, context: Context) -> Iterator[Fault]:
        yield from bearing_faults(self.top_floors, self.thickness_mm)

    @rule
    def _is_loaded_one_way(self, context: Context) -> Iterator[Fault]:
        yield from loading_faults(self.loads, self.design_loads, may_be_unloaded=self.is_linked)

    @rule
    def _height_factor_suits_the_top(self, context: Context) -> Iterator[Fault]:
        yield from self.restraint.faults()

    @rule
    def _form_has_its_sizes(self, context: Context) -> Iterator[Fault]:
        ribs = ("rib_width_mm", "flange_thickness_mm") if self.form == "flanged" else ()
        for name in ("width_mm" if self.is_column else "spacing_mm", *ribs):
            if getattr(self, name) is None:
                yield fault(name, f'is required where form is "{self.form}".')
        if (self.flange_thickness_mm or 0) > self.thickness_mm:
            yield fault("flange_thickness_mm", f"must be at most the overall thickness, {self.thickness_mm:g} mm.")
        if self.spacing_mm and (self.rib_width_mm or 0) > self.spacing_mm:
            yield fault("rib_width_mm", f"must be at most the spacing, {self.spacing_mm:g} mm.")

    @rule
    def _bars_fit(self, context: Context) -> Iterator[Fault]:
        t, d, phi = self.thickness_mm, self.effective_depth_mm, self.bars.diameter_mm
        least = (t + phi) / 2 if self.has_two_layers else phi / 2
        if not least < d < t - phi / 2:
            yield fault("effective_depth_mm", f"must lie between {least:g} and {t - phi / 2:g} mm for the bars to fit.")
        room = self.width_mm - 2 * (t - d) + phi if self.width_mm else self.rib_width_mm or self.spacing_mm
        if room is not None and self.bars.count * phi > room:
            yield fault(("bars", "count"), f"is too many to lie side by side in {max(room, 0):g} mm.")
        if self.is_column and self.bars.count < 2:
            yield fault(("bars", "count"), "must be at least 2: a column has a bar in each corner.")

    @rule
    def _loads_suit_the_form(self, context: Context) -> Iterator[Fault]:
        other, owner = (OF_A_WALL, "a wall") if self.is_column else (OF_A_COLUMN, "a column")
        refused = dict.fromkeys(other, f"applies only to {owner}.")
        if self.in_plane is None:
            refused |= dict.fromkeys(IN_PLANE, 'applies only to a wall with "Loading in the plane" (in_plane).')
        for field in ("loads", "design_loads"):
            for index, row in enumerate(getattr(self, field)):
                yield from (fault((field, index, name), why) for name, why in refused.items() if getattr(row, name, 0))

    @rule
    def _a_linked_wall_has_a_length(self, context: Context) -> Iterator[Fault]:
        if self.is_column and self.secondary:
            yield fault("secondary", "applies only to a wall.")
        if self.is_column and self.top_floors:
            yield fault("top_floors", "apply only to a wall. A column takes a floor through a beam.")
        elif self.is_linked and not (self.is_column or self.in_plane):
            needs = 'needs the length of the wall, which "Loading in the plane" (in_plane) gives.'
            yield fault("storey" if self.storey else "top_floors", needs)

    @rule
    def _length_holds_a_bay(self, context: Context) -> Iterator[Fault]:
        if self.in_plane and self.spacing_mm and self.in_plane.length_mm < self.spacing_mm:
            yield fault(("in_plane", "length_mm"), f"must be at least the spacing, {self.spacing_mm:g} mm.")
