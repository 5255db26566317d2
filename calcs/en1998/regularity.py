"""Regularity in plan (4.2.3.2), and whether the layout bears out regularity in elevation (4.2.3.3)."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING

from calcs.en1996.rules import Rules
from calcs.en1998.building import SeismicBuilding, listed, storey_weights, wall_area, walls_along
from calcs.inputs.structure import DIRECTIONS, Direction
from calcs.working import Incomplete, Quantity, Status, Verdict, Working, quantity, sqrt
from calcs.working.units import KN, M2, PERCENT, M

if TYPE_CHECKING:
    from calcs.members.building.layout import Layout, PlacedWall, StoreyLayout

_PLAN, _ELEVATION = "EN 1998-1 4.2.3.2", "EN 1998-1 4.2.3.3"


def check_regularity(building: SeismicBuilding) -> None:
    building.check("seismic_plan", "regularity in plan", _PLAN, _verify_plan)
    building.check("seismic_elevation", "regularity in elevation", _ELEVATION, _verify_elevation)


def sides(layout: Layout) -> dict[Direction, Quantity]:
    return {"x": quantity("L_x", M.from_base(layout.length), M), "y": quantity("L_y", M.from_base(layout.width), M)}


@dataclass(frozen=True)
class _Axis:
    storey: str
    direction: Direction
    e_0: Quantity
    r: Quantity

    @property
    def name(self) -> str:
        return f"{self.storey}, along {self.direction}"


def _axes(storey: StoreyLayout) -> list[_Axis]:
    if (torsion := storey.torsion) is None:
        raise Incomplete(
            "Outside the limits of EN 1998-1 9.5.1: the floors of a masonry building must act as diaphragms in an "
            "earthquake, and its regularity in plan cannot be judged under flexible floors"
        )
    return [
        _Axis(
            storey.name,
            way,
            quantity(f"e_0{way}", M.from_base(abs(mass - stiffness)), M),
            quantity(f"r_{way}", M.from_base(r), M),
        )
        for way, mass, stiffness, r in zip(
            DIRECTIONS, torsion.centre_of_mass, torsion.centre_of_stiffness, torsion.radii, strict=True
        )
    ]


def _verify_plan(working: Working, building: SeismicBuilding) -> Verdict:
    by_storey = [_axes(storey) for storey in building.layout.storeys]
    axes = [axis for pair in by_storey for axis in pair]
    if not axes:
        raise Incomplete("The building has no storeys")
    L_x, L_y = sides(building.layout).values()
    working.assume("Each floor's mass is spread evenly over the rectangle round the building.", _PLAN)
    l_s = working.step("l_s", "Radius of gyration of a floor", _PLAN, M, sqrt((L_x**2 + L_y**2) / 12))
    working.table(
        "Eccentricities and torsional radii",
        _PLAN,
        ("Storey", "$e_0x$ (m)", "$r_x$ (m)", "$e_0y$ (m)", "$r_y$ (m)"),
        ((x.storey, x.e_0.value, x.r.value, y.e_0.value, y.r.value) for x, y in by_storey),
    )
    k_e0 = building.parameters.state(working, "regular_eccentricity")
    softest = min(axes, key=lambda axis: axis.r.value)
    most_eccentric = max(axes, key=lambda axis: axis.e_0.value - k_e0.value * axis.r.value)
    is_stiff, is_centred = softest.r >= l_s, most_eccentric.e_0 <= k_e0 * most_eccentric.r
    if building.quake.method == "simple_building":
        working.note("These stand for the near symmetry that a simple building must have.", "EN 1998-1 9.7.2")
        rules = Rules(working, _PLAN)
        rules.hold(f"Torsional radius ({softest.name})", is_stiff)
        rules.hold(f"Eccentricity ({most_eccentric.name})", is_centred)
        return rules.verdict()
    if not working.branch(_PLAN, is_stiff, f"Stiff in torsion ({softest.name})", f"NOT stiff ({softest.name})"):
        raise Incomplete(
            f"The plan is torsionally flexible ({softest.name}), so its first mode may twist, which the lateral force "
            "method does not cover. Put shear walls nearer the perimeter, or make a modal analysis"
        )
    where = most_eccentric.name
    if working.branch(_PLAN, is_centred, f"The eccentricity is small ({where})", f"NOT regular in plan ({where})"):
        return Verdict(Status.PASS, None, "The eccentricities and torsional radii are those of a regular plan")
    working.note("Such a plan needs a spatial model: torsion and both directions are in each wall's share.", _PLAN)
    return Verdict(Status.PASS, None, "Not regular in plan, which the spatial model allows for")


@dataclass(frozen=True)
class Change:
    """From one storey to the next above."""

    name: str
    below: Quantity
    above: Quantity

    @property
    def growth(self) -> float:
        return self.above.value / self.below.value - 1

    def step(self, working: Working, clause: str) -> Quantity:
        working.state(self.below, "In the lower storey", clause)
        working.state(self.above, "In the upper storey", clause)
        return working.step("p", f"Change of {self.name}", clause, PERCENT, (self.above - self.below) / self.below)


def changes_with_height(working: Working, layout: Layout, clause: str) -> list[Change]:
    """Prints each storey's weight and wall areas, and gives every change in them."""
    rows = [
        (storey.name, G, M2.from_base(wall_area(storey, "x")), M2.from_base(wall_area(storey, "y")))
        for storey, G in zip(layout.storeys, storey_weights(layout), strict=True)
    ]
    headings = ("Storey", "Its own $G$ (kN)", "Walls along x (m²)", "Walls along y (m²)")
    working.table("Weight and area of shear walls", clause, headings, rows)
    if empty := [name for name, *figures in rows if min(figures) <= 0]:
        raise Incomplete(f"Every storey needs weight, and shear walls both ways. See {listed(empty)}")
    kinds = (("weight", "G", KN), ("wall area along x", "A", M2), ("wall area along y", "A", M2))
    return [
        Change(f"{kind}, {lower} to {upper}", quantity(f"{x}_below", a, unit), quantity(f"{x}_above", b, unit))
        for (lower, *below), (upper, *above) in pairwise(rows)
        for (kind, x, unit), a, b in zip(kinds, below, above, strict=True)
    ]


def _stands_on(wall: PlacedWall, under: PlacedWall) -> bool:
    """Its line and both its ends are over that wall, to within half that wall's thickness."""
    return (
        abs(wall.across - under.across) <= under.t / 2
        and abs(wall.along - under.along) + wall.l / 2 <= (under.l + under.t) / 2
    )


def _hanging(lower: StoreyLayout, upper: StoreyLayout) -> list[str]:
    """The wall at the same centre is tried first, which nearly always spares a search of the storey."""
    centred = {(wall.direction, wall.x, wall.y): wall for wall in lower.walls}

    def is_held(wall: PlacedWall) -> bool:
        if (under := centred.get((wall.direction, wall.x, wall.y))) and _stands_on(wall, under):
            return True
        return any(_stands_on(wall, other) for other in walls_along(lower, wall.direction))

    return [wall.ref for wall in upper.walls if not is_held(wall)]


def _verify_elevation(working: Working, building: SeismicBuilding) -> Verdict:
    if not building.quake.regular_in_elevation:
        raise Incomplete('The building is not declared "Regular in elevation" (regular_in_elevation)')
    working.assume("Setbacks and the storeys' strengths are regular, as the engineer declares.", _ELEVATION)
    doubt = "The layout contradicts the declared regularity in elevation"
    storeys = building.layout.storeys
    if hanging := [ref for lower, upper in pairwise(storeys) for ref in _hanging(lower, upper)]:
        raise Incomplete(f"{doubt}: no shear wall stands under the whole of {listed(hanging)}")
    working.note("Every shear wall runs down to the foundations.", _ELEVATION)
    if changes := changes_with_height(working, building.layout, _ELEVATION):
        working.note(
            "Weight and stiffness should not grow upwards. They are screened with the limit for simple buildings, "
            "and wall area stands for stiffness.",
            _ELEVATION,
        )
        limit = building.parameters.state(working, "storey_greatest_change")
        rise, fall = max(changes, key=lambda change: change.growth), min(changes, key=lambda change: change.growth)
        if not working.branch(_ELEVATION, rise.step(working, _ELEVATION) <= limit, "No abrupt rise", "An abrupt rise"):
            raise Incomplete(f"{doubt}: there is an abrupt rise of {rise.name}")
        if -fall.growth > limit.base:
            working.assume(f"The engineer judges the fall of {fall.name}, and any lesser, to be gradual.", _ELEVATION)
    return Verdict(Status.PASS, None, "Declared regular, and the layout does not contradict it")
