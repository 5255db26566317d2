"""A wall's part in the take-down."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, TypeVar

from calcs.actions.action import actions_of
from calcs.analysis.supports import SIDES
from calcs.context import Context
from calcs.members.wall.floor_inputs import Floor
from calcs.members.wall.inputs import Wall
from calcs.members.wall.leaves import AS_ONE_LEAF
from calcs.members.wall.load_inputs import WallLoad
from calcs.members.wall.load_paths import face_of, gathering_of, room_in
from calcs.members.wall.openings import gaps, piers
from calcs.takedown.carrier import Carrier, Face, Gathering, Pad, Room
from calcs.takedown.parcels import Entry, Kind
from calcs.takedown.spreading import per_metre
from calcs.working import Expr, Quantity, minimum, quantity, total
from calcs.working.plain_text import literal
from calcs.working.units import KN_M, M2

AnyFloor = TypeVar("AnyFloor", bound=Floor)


class WallCarrier(Carrier[Wall]):
    is_wall = True

    def __init__(self, member: Wall, context: Context) -> None:
        super().__init__(member, context)
        self.has_a_veneer = member.form == "veneer"
        self.has_openings = bool(member.openings)
        is_a_cantilever = member.supports.top is None and len(member.supports.held(SIDES)) < 2
        self.cannot_pass_on = "has a free top, and so a moment at its base" if is_a_cantilever else ""

    @property
    def length(self) -> Quantity:
        return self.member.given("length_mm")

    @property
    def height(self) -> Expr:
        return self.member.given("height_mm")

    @property
    def thickness(self) -> float:
        return self.member.thicknesses[0]

    @property
    def material(self) -> str:
        return self.member.leaves[0].material

    def materials_of(self, leaf: int) -> tuple[str, ...]:
        names = tuple(each.material for each in self.member.leaves)
        return names if self.member.form in AS_ONE_LEAF else (names[leaf - 1],)

    @property
    def leaves(self) -> tuple[float, ...]:
        wall = self.member
        return wall.thicknesses if wall.form in AS_ONE_LEAF else tuple(leaf.thickness_mm for leaf in wall.leaves)

    @cached_property
    def gathering(self) -> Gathering | None:
        return self.gathering_within(0, 0)

    def gathering_within(self, left: float, right: float) -> Gathering | None:
        return gathering_of(self.member, left, right) if self.has_openings else None

    @cached_property
    def least_carried(self) -> float | None:
        standing = piers(self.member, gaps(self.member)) if self.has_openings else ()
        return min((pier.carries for pier in standing), default=None)

    def height_at(self, x: float) -> float:
        return self.member.height_at(self.member.length_mm / 2 + x)

    @property
    def fall(self) -> Expr:
        slope = self.member.sloping_top
        return minimum(slope.given("left_mm"), slope.given("right_mm")) if slope else self.height

    @cached_property
    def face(self) -> Face | None:
        return face_of(self.member) if self.has_openings or self.member.sloping_top else None

    def room_for(self, bearing: Carrier[Any], x: float | None, *, to_lintels: bool) -> Room:
        h_c, l_b = bearing.member.given("height_mm"), bearing.length.base
        return room_in(self.member, h_c, l_b, x, bearing.reach, to_lintels=to_lintels)

    def repeats_openings_of(self, other: Carrier[Any]) -> bool:
        if not isinstance(other, WallCarrier) or other.member.length_mm != self.member.length_mm:
            return False
        own = gaps(self.member)
        return all(any(x.left <= gap.left and gap.right <= x.right for x in own) for gap in gaps(other.member))

    def leaf_under(self, leaf: int) -> int:
        return min(leaf, len(self.leaves))

    def entered(self) -> Iterator[Entry]:
        for action, load in zip(actions_of(self.member.loads), self.member.loads, strict=True):
            kind = Kind.of(load, f"{self.member.ref} {action.tag}", load.vertical_kn_m)
            N = quantity(action.symbol, load.vertical_kn_m, KN_M) * self.length
            yield Entry(kind, action.mark, literal(load.name), N, e=load.eccentricity_mm, leaf=load.leaf)

    def weights(self) -> Iterator[tuple[int, Expr]]:
        face = self.face
        area = quantity("A_face", M2.from_base(face.area.base), M2) if face else self.length * self.height
        return ((leaf, weight * area) for leaf, weight in self._per_area())

    def weights_per_height(self) -> Iterator[tuple[int, Expr]]:
        return ((leaf, weight * self.length) for leaf, weight in self._per_area() if not self.member.sloping_top)

    def _per_area(self) -> Iterator[tuple[int, Expr]]:
        wall, layers = self.member, []
        for number, leaf in enumerate(wall.leaves, 1):
            mark = f"_{number}" if len(wall.leaves) > 1 else ""
            t: Expr = leaf.given("thickness_mm", mark)
            if number == 1 and (ribs := wall.piers):
                t += (ribs.given("depth_mm") - t) * ribs.given("width_mm") / ribs.given("spacing_mm")
            layers.append(self.context.materials[leaf.material].given("unit_weight_kn_m3", mark) * t)
        if grout := wall.grout:
            layers.append(grout.given("unit_weight_kn_m3") * grout.given("width_mm"))
        return enumerate([total(layers)] if wall.form in AS_ONE_LEAF else layers, 1)

    def loaded(self, pad: Pad, entries: Sequence[Entry]) -> Wall:
        """Its own check works its floors. A veneer is not checked, so what stands on it only passes down."""
        wall, floors = self.member, {f"f{floor.number}" for floor in self.floors()}
        rows = [
            pad.row(WallLoad, entry, is_local=is_local, vertical_kn_m=size, eccentricity_mm=entry.e, leaf=entry.leaf)
            for entry in entries
            if entry.mark not in floors and entry.leaf <= len(wall.thicknesses)
            for size, is_local in per_metre(pad.working, entry, self.length, self.thickness)
        ]
        frame = wall.frame and wall.frame.model_copy(update={"bottom_floors": self._filled(wall.frame.bottom_floors)})
        return self.with_loads(WallLoad, rows, top_floors=self._filled(wall.top_floors), frame=frame)

    def _filled(self, floors: Sequence[AnyFloor]) -> tuple[AnyFloor, ...]:
        build_up = self.context.structure.build_up
        return tuple(
            floor.model_copy(update=build_up(floor.build_up).model_dump(exclude={"name"})) if floor.build_up else floor
            for floor in floors
        )
