"""What an engineer enters for a segmental arch."""

from collections.abc import Iterator
from typing import Any, Literal

from calcs.actions.loads import DesignCase, Load, case_rows, load_rows, loading_faults
from calcs.context import Context
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import material_name, measure, nested
from calcs.inputs.model import Input, rule
from calcs.members.member import Member
from calcs.working.units import KN, KN_M, MM, NONE

METHOD = "Three hinges"
"""In place of a clause: the standard has none for arches."""
WITH_THE_RING = "On plan, with the ring's weight."


def _place(label: str, symbol: str, help: str) -> Any:
    return measure(label, MM, 0, 15000, default=None, symbol=symbol, help=f"From the left springing. {help}")


def _point_load() -> Any:
    return measure("Point load", KN, 0, 2000, default=0, symbol="P", help="Downwards, over the ring's whole width.")


class ArchLoad(Load):
    line_kn_m: float = measure("Line load", KN_M, 0, 2000, default=0, symbol="w", help="Downwards, per metre on plan.")
    start_mm: float | None = _place("Line load from", "x_1", "If empty, 0.")
    end_mm: float | None = _place("Line load to", "x_2", "If empty, the span.")
    point_kn: float = _point_load()
    position_mm: float | None = _place("Point load at", "x_P", "It is checked there alone.")


class ArchCase(DesignCase):
    left_kn_m: float = measure("Load on the left half", KN_M, 0.01, 2000, symbol="w_l", help=WITH_THE_RING)
    right_kn_m: float = measure("Load on the right half", KN_M, 0.01, 2000, symbol="w_r", help=WITH_THE_RING)
    point_kn: float = _point_load()
    position_mm: float | None = _place("Point load at", "x_P", "It is checked there alone.")


class Abutment(Input):
    length_mm: float = measure("Abutment length", MM, 100, 10000, symbol="l_a", help="Along the span.")
    thickness_mm: float = measure("Abutment thickness", MM, 75, 5000, symbol="t_a", help="Across the span.")
    height_mm: float = measure(
        "Abutment height", MM, 0, 10000, symbol="h_a", help="From the springing down to what holds the abutment."
    )
    load_kn_m: float = measure(
        "Permanent load on the abutment",
        KN_M,
        0,
        2000,
        symbol="G_a",
        help="The least at the springing, per metre of length. Characteristic; with design loads, already factored.",
    )


class Arch(Member):
    type: Literal["arch"]
    material: str = material_name(help="Of the ring and the abutments. The ring's bed joints are radial.")
    span_mm: float = measure("Span", MM, 300, 15000, symbol="l", help="Of the ring's centre line, a circular arc.")
    rise_mm: float = measure("Rise", MM, 10, 7500, symbol="r", help="Of the centre line, above its level springings.")
    depth_mm: float = measure("Depth of the ring", MM, 50, 2000, symbol="d", help="Of one bonded ring, along a radius.")
    width_mm: float = measure("Width of the ring", MM, 75, 5000, symbol="b", help="Across the span.")
    buckling_factor: float = measure(
        "Buckling length over the ring's length",
        NONE,
        0.6,
        2,
        default=1,
        symbol="rho_s",
        clause="5.5.1.2(1)",
        help="For both directions. Less than 1 needs a ring that is held sideways.",
    )
    abutment: Abutment = nested("Abutment", default=..., help="The weaker of the two, with no damp-proof course in it.")
    loads: tuple[ArchLoad, ...] = load_rows(
        "Include the masonry and fill above, in steps. The program adds the ring's weight.", most=20
    )
    design_loads: tuple[ArchCase, ...] = case_rows(
        "Already factored. Include a case with the variable load on one side."
    )

    @rule
    def _is_loaded_one_way(self, context: Context) -> Iterator[Fault]:
        yield from loading_faults(self.loads, self.design_loads)

    @rule
    def _is_at_most_a_semicircle(self, context: Context) -> Iterator[Fault]:
        if self.rise_mm > self.span_mm / 2:
            yield fault("rise_mm", f"must be at most half the span, {self.span_mm / 2:g} mm.")

    @rule
    def _ring_sits_on_the_abutment(self, context: Context) -> Iterator[Fault]:
        for field, least, name in (("thickness_mm", self.width_mm, "width"), ("length_mm", self.depth_mm, "depth")):
            if getattr(self.abutment, field) < least:
                yield fault(("abutment", field), f"must be at least the ring's {name}, {least:g} mm.")

    @rule
    def _loads_are_on_the_span(self, context: Context) -> Iterator[Fault]:
        for name in ("loads", "design_loads"):
            for index, row in enumerate(getattr(self, name)):
                if row.point_kn and row.position_mm is None:
                    yield fault((name, index, "position_mm"), "is required with a point load.")
                for field in ("position_mm", "end_mm"):
                    if (getattr(row, field, None) or 0) > self.span_mm:
                        yield fault((name, index, field), f"must be at most the span, {self.span_mm:g} mm.")
        for index, load in enumerate(self.loads):
            if (load.start_mm or 0) >= (end := self.span_mm if load.end_mm is None else load.end_mm):
                yield fault(("loads", index, "start_mm"), f"must be less than the load's end, {end:g} mm.")
