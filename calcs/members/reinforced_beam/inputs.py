"""What an engineer enters for a reinforced beam."""

from collections.abc import Iterator
from typing import Literal

from calcs.actions.loads import DesignCase, Load, case_rows, load_rows, loading_faults
from calcs.context import Context
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import GIVEN, choice, flag, integer, material_name, measure, nested
from calcs.inputs.model import Input, rule
from calcs.inputs.reinforcement import Anchorage, Bars, Embedment, InclinedLinks, Placing, Protection
from calcs.takedown.inputs import Linkable, SpanningFloor, carried_floors
from calcs.working import Expr, Quantity, minimum
from calcs.working.units import KN, KN_M, KNM, MM

SUPPORTS = "More about the supports"
STEEL = "More steel"
DETAILS = "Details of the steel"
DOWN = "Downwards; uplift is negative."


class BeamLoad(Load):
    line_kn_m: float = measure("Line load", KN_M, -1000, 1000, default=0, symbol="w", help=f"Over the span. {DOWN}")
    point_kn: float = measure("Point load", KN, -5000, 5000, default=0, symbol="P", help=DOWN)
    position_mm: float | None = measure(
        "Position",
        MM,
        0,
        30000,
        default=None,
        symbol="a",
        help="Of the point load, from the left end of the effective span. A cantilever is held at the left.",
    )

    @rule
    def _a_point_load_has_a_position(self, context: Context) -> Iterator[Fault]:
        if self.point_kn and self.position_mm is None:
            yield fault("position_mm", "is required for a point load.")
        if not self.point_kn and self.position_mm is not None:
            yield fault("position_mm", "applies only to a point load: a line load covers the whole span.")


class BeamCase(DesignCase):
    m_knm: float = measure("Moment", KNM, -5000, 5000, symbol="M_Ed", help="Of either sign, with the bars in tension.")
    v_kn: float = measure("Shear", KN, -5000, 5000, symbol="V_Ed", help="Of either sign.")
    shear_distance_mm: float | None = measure(
        "Section for shear",
        MM,
        1,
        30000,
        default=None,
        symbol="a_x",
        clause="6.7.3(2)",
        help="From the face of a direct support, to raise the strength there. Add a case for the shear further out.",
    )


class Curtailment(Input):
    count: int = integer("Bars that stop short", 1, 99, symbol="n_cut", help="Of the tension bars. The rest run on.")
    distance_mm: float = measure(
        "Stopped short by",
        MM,
        1,
        15000,
        symbol="a_cut",
        help="From each end of a simple beam's effective span, or from a cantilever's tip.",
    )


class ReinforcedBeam(Linkable):
    type: Literal["reinforced_beam"]
    material: str = material_name(help="It needs a compressive strength along the bed joints.")
    width_mm: float = measure("Width", MM, 40, 3000, symbol="b", help="The least over the effective depth.")
    depth_mm: float = measure("Overall depth", MM, 50, 5000, symbol="h", help="Of the masonry that acts as the beam.")
    effective_depth_mm: float = measure(
        "Effective depth", MM, 30, 5000, symbol="d", help="From the compressed face to the centre of the bars."
    )
    support: Literal["simple", "continuous", "cantilever"] = choice(
        "Support", clause="5.5.2.5", help="Sets the moments from the loads, and the limit of span over depth."
    )
    span_mm: float | None = measure(
        "Effective span", MM, 100, 30000, default=None, symbol="l_ef", clause="5.5.2.2", help="Or give the clear span."
    )
    bars: Bars = nested(
        "Tension bars", default=..., help="At the top of a cantilever, else at the bottom; or where design loads pull."
    )
    loads: tuple[BeamLoad, ...] = load_rows("The program adds the self-weight.")
    top_floors: tuple[SpanningFloor, ...] = carried_floors()
    design_loads: tuple[BeamCase, ...] = case_rows("Already factored, with the self-weight.")
    clear_span_mm: float | None = measure(
        "Clear span",
        MM,
        100,
        30000,
        default=None,
        symbol="l_cl",
        when={"span_mm": (None,)},
        section=SUPPORTS,
        clause="5.5.2.2",
        help="Between the faces of the supports, or from the face to a cantilever's end.",
    )
    left_support_mm: float | None = measure(
        "Width of the left support",
        MM,
        20,
        10000,
        default=None,
        symbol="t_1",
        when={"clear_span_mm": (GIVEN,)},
        section=SUPPORTS,
        help="Along the span. A cantilever has only this one.",
    )
    right_support_mm: float | None = measure(
        "Width of the right support",
        MM,
        20,
        10000,
        default=None,
        symbol="t_2",
        when={"clear_span_mm": (GIVEN,), "support": ("simple", "continuous")},
        section=SUPPORTS,
        help="Along the span.",
    )
    restraint_spacing_mm: float | None = measure(
        "Distance between lateral restraints",
        MM,
        50,
        30000,
        default=None,
        symbol="l_r",
        when={"support": ("simple", "continuous")},
        section=SUPPORTS,
        clause="5.5.2.5(2)",
        help="Clear. If empty, only the supports restrain the beam.",
    )
    shear_near_supports: Literal["at_half_depth", "enhanced", "indirect"] = choice(
        "Shear near the supports",
        {
            "at_half_depth": "Uniform load counts from d/2",
            "enhanced": "The same, with the strength raised",
            "indirect": "Indirect support: no relief",
        },
        default="at_half_depth",
        section=SUPPORTS,
        clause="5.5.4",
        help="For characteristic loads. Relief needs the load on top, the supports below and the bars anchored.",
    )
    opposite_bars: Bars | None = nested(
        "Bars at the opposite face", section=STEEL, help="For a continuous beam's supports, or for uplift."
    )
    opposite_depth_mm: float | None = measure(
        "Effective depth of the opposite bars",
        MM,
        30,
        5000,
        default=None,
        symbol="d_2",
        when={"opposite_bars": (GIVEN,)},
        section=STEEL,
        help="From the face that is compressed while they are in tension.",
    )
    curtailment: Curtailment | None = nested(
        "Curtailment",
        when={"support": ("simple", "cantilever")},
        section=STEEL,
        clause="8.2.5.4",
        help="For characteristic loads. If empty, every bar runs the whole length.",
    )
    redistributed: bool = flag(
        "Moments are redistributed",
        when={"support": ("continuous",)},
        section=SUPPORTS,
        clause="5.5.2.4",
        help="In the design loads. The section is then checked for ductility.",
    )
    links: InclinedLinks | None = nested("Links", section=STEEL, clause="6.7.3(3)", help="Along the whole span.")
    embedment: Embedment | None = nested("Embedment", section=DETAILS, help="What the bars lie in.")
    protection: Protection | None = nested("Protection", section=DETAILS, help="For the check of durability.")
    placing: Placing | None = nested("Placing", section=DETAILS, help="For the checks of spacing and greatest steel.")
    anchorage: Anchorage | None = nested("Anchorage", section=DETAILS, help="The least of any of the main bars.")

    @property
    def is_cantilever(self) -> bool:
        return self.support == "cantilever"

    @property
    def b(self) -> Quantity:
        return self.given("width_mm")

    @property
    def d(self) -> Quantity:
        return self.given("effective_depth_mm")

    @property
    def effective_span(self) -> Expr:
        if self.span_mm is not None:
            return self.given("span_mm")
        l_cl, t_1 = self.given("clear_span_mm"), self.given("left_support_mm")
        if self.is_cantilever:
            return l_cl + minimum(t_1, self.d) / 2
        return l_cl + minimum((t_1 + self.given("right_support_mm")) / 2, self.d)

    def _missing_spans(self) -> list[str]:
        if self.span_mm is not None:
            return []
        if self.clear_span_mm is None:
            return ["span_mm"]
        widths = ["left_support_mm"] if self.is_cantilever else ["left_support_mm", "right_support_mm"]
        return [name for name in widths if getattr(self, name) is None]

    @rule
    def _has_a_span_that_holds_its_loads(self, context: Context) -> Iterator[Fault]:
        missing = self._missing_spans()
        for name in missing:
            yield fault(
                name, "is required, or clear_span_mm." if name == "span_mm" else "is required with a clear span."
            )
        if missing:
            return
        span = self.effective_span.base
        for index, load in enumerate(self.loads):
            if (load.position_mm or 0) > span:
                yield fault(("loads", index, "position_mm"), f"must be within the effective span, {span:g} mm.")

    @rule
    def _is_loaded_one_way(self, context: Context) -> Iterator[Fault]:
        yield from loading_faults(self.loads, self.design_loads, may_be_unloaded=self.is_linked)
        if self.design_loads and self.opposite_bars:
            yield fault("opposite_bars", "applies only with characteristic loads: a design case pulls on bars.")
        if self.design_loads and self.shear_near_supports != "at_half_depth":
            yield fault("shear_near_supports", "applies only with characteristic loads.")
        if self.design_loads and self.curtailment:
            yield fault("curtailment", "applies only with characteristic loads, which give the moment along the span.")
        if self.redistributed and not self.design_loads:
            yield fault("redistributed", "applies only with design loads: the program redistributes nothing.")

    @rule
    def _some_steel_is_left(self, context: Context) -> Iterator[Fault]:
        if self.curtailment is None or self._missing_spans():
            return
        if self.curtailment.count >= self.bars.count:
            yield fault(("curtailment", "count"), f"must be fewer than the {self.bars.count} tension bars.")
        if self.curtailment.distance_mm >= (reach := self.effective_span.base / (1 if self.is_cantilever else 2)):
            yield fault(("curtailment", "distance_mm"), f"must be less than {reach:g} mm, or no bar is left.")

    @rule
    def _bars_lie_in_the_section(self, context: Context) -> Iterator[Fault]:
        cover = self.protection.cover_mm if self.protection else 0
        around = cover + (self.links.diameter_mm if self.links and self.protection else 0)
        with_cover = " with their cover and any links" if self.protection else ""
        for bars, name in ((self.bars, "effective_depth_mm"), (self.opposite_bars, "opposite_depth_mm")):
            if bars is None:
                continue
            if (d := getattr(self, name)) is None:
                yield fault(name, "is required with opposite_bars.")
            elif d > (greatest := self.depth_mm - bars.diameter_mm / 2 - around):
                yield fault(name, f"must be at most {greatest:g} mm, for the bars to lie in the beam{with_cover}.")

    @rule
    def _bars_fit_across(self, context: Context) -> Iterator[Fault]:
        if self.placing and (gap := self.placing.clear_distance_mm) is not None:
            cover = self.protection.cover_mm if self.protection else 0
            cover += self.links.diameter_mm if self.links and self.links.legs > 1 else 0
            for bars in filter(None, (self.bars, self.opposite_bars)):
                if (needed := bars.count * (bars.diameter_mm + gap) - gap + 2 * cover) > self.width_mm:
                    yield fault(("placing", "clear_distance_mm"), f"needs a beam {needed:g} mm wide for these bars.")
