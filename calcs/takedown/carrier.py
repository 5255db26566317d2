"""What the take-down asks of a member type. Each type that joins it has a subclass in its own package."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import inf
from typing import Any, Generic, TypeVar

from calcs.actions.loads import VARIABLE, AnyLoad, Traits
from calcs.annexes.parameters import Parameters
from calcs.calculation import Calculation
from calcs.context import Context
from calcs.en1996.masonry import Masonry
from calcs.inputs.structure import Construction
from calcs.takedown.inputs import BearingFloor, End, Linkable
from calcs.takedown.parcels import ZERO, Entry, Kind, sign
from calcs.working import Expr, Quantity, Working

Own = TypeVar("Own", bound=Linkable)
Row = TypeVar("Row", bound=AnyLoad)
Room = tuple[Sequence[Expr], Sequence[Expr]]
"""The limits on how far a bearing's load can spread from its left edge, and from its right."""

DEEPEST_FLOOR = 500
"""In millimetres. More than this between a wall's top and the next floor is not taken to be its masonry."""


def within(limits: Sequence[Expr]) -> float:
    return min((limit.base for limit in limits), default=inf)


@dataclass(frozen=True)
class Floor:
    """A floor with its characteristic loads, whether a build-up gives them or the member does."""

    number: int
    name: str
    loads: tuple[tuple[Kind, Quantity], ...]
    width: Expr
    e: float


@dataclass(frozen=True)
class Bracing:
    """A wall's section, for its stiffness in its own plane."""

    construction: Construction
    masonry: Masonry
    t: Quantity
    l: Quantity
    h: Quantity
    I: Expr
    h_ef: Expr


@dataclass(frozen=True)
class Face:
    """The masonry of a wall with openings or a sloping top."""

    area: Expr
    moment: Expr
    """Of that area, about the left end."""
    least: Expr
    most: Expr
    """Bounds on the height of masonry that loads any part of the length."""
    slopes: bool


@dataclass(frozen=True)
class Gathering:
    """What a wall's openings do to the load at its base."""

    ratio: Expr
    """The greatest load per metre over the mean."""
    narrowest: Expr
    """The least length of base that a pier bears on."""


@dataclass(frozen=True)
class Sway:
    """A horizontal force and a moment at the top of a shear wall, either way, in kN and kNm."""

    action: str
    name: str
    H: float
    M: float


@dataclass(frozen=True)
class Pad:
    """Where a member's received loads are worked."""

    working: Working
    parameters: Parameters
    storeys: dict[str | None, int]
    """By category, where imposed load is to be reduced."""
    sway: Sequence[Sway] = ()
    in_plane: bool = False
    """The check takes moments in the wall's plane."""

    def traits(self, entry: Entry, *, is_local: bool = False) -> Traits:
        storeys = self.storeys.get(entry.kind.category, 0) if entry.storeys else 0
        mark = entry.mark + "p" * (is_local and not entry.is_beside)
        local, keeps_sense = f"{entry.e} {sign(entry.N.base)}" if is_local else "", bool(entry.N.base)
        about = {"either_way": entry.kind.either_way, "keeps_sense": keeps_sense}
        return Traits(mark, self._group(entry), local, storeys, spread=entry.spread or 0, **about)

    def _group(self, entry: Entry) -> str:
        """Central loads only add to the vertical force, and a check is worst with the most of that or the least."""
        kind, place = entry.kind, f"{entry.is_beside} {entry.leaf}"
        if kind.action not in VARIABLE:
            return kind.event
        lever = entry.lever if self.in_plane else 0
        if entry.e or lever or kind.sense or entry.x is not None:
            return f"{kind} {place} {entry.e} {lever} {entry.x}"
        self.working.note("Variable loads that arrive centrally are tried all present, and all absent.")
        return place

    def row(self, model: type[Row], entry: Entry, *, is_local: bool = False, **sizes: Any) -> Row:
        name = f"{entry.name}, locally" if is_local else entry.name
        about = {"action": entry.kind.action, "category": entry.kind.category, "name": name}
        return model.found(self.traits(entry, is_local=is_local), **about, **sizes)


class Carrier(ABC, Generic[Own]):
    is_wall = False
    """It has a length along which loads spread."""
    braces = False
    """It takes forces in its plane, and can be placed on a building's plan."""
    needs_positions = False
    """Where a point load stands on it matters."""
    is_seat = False
    """It checks the masonry under a point load, and belongs to the wall that it lies in."""
    ends: tuple[End | None, ...] = (None,)
    has_a_veneer = False
    has_openings = False
    reduces_imposed = True
    """EN 1991-1-1 6.3.1.2(11) gives α_n to walls and columns only."""
    cannot_pass_on = ""
    """Why no member can take its load, if none can."""

    def __init__(self, member: Own, context: Context) -> None:
        self.member, self.context = member, context

    @property
    @abstractmethod
    def length(self) -> Quantity:
        """Of a wall or a beam's span; for the others, the length that they bear on."""

    @property
    def breadth(self) -> float:
        """On plan, at right angles to its thickness."""
        return self.length.base

    @property
    def is_beam(self) -> bool:
        return len(self.ends) > 1

    @property
    def height(self) -> Expr | None:
        """That which its own check weighs, if it stands from floor to floor."""
        return None

    @abstractmethod
    def entered(self) -> Iterator[Entry]:
        """The loads that the engineer gave it, other than its floors."""

    @abstractmethod
    def weights(self) -> Iterator[tuple[int, Expr]]:
        """The weight of each leaf."""

    def weights_per_height(self) -> Iterator[tuple[int, Expr]]:
        """For the strip between its own height and the storey's."""
        height = self.height
        return ((leaf, weight / height) for leaf, weight in self.weights() if height)

    @abstractmethod
    def loaded(self, pad: Pad, entries: Sequence[Entry]) -> Own:
        """The member with these loads after its own."""

    @property
    def weight_offset(self) -> Quantity | None:
        """Of the centre of its weight, to the right of mid-length."""
        return None

    @property
    def face(self) -> Face | None:
        """None where its weight is even along it."""
        return None

    @property
    def storey_height(self) -> Quantity:
        structure = self.context.structure
        assert self.member.storey is not None
        return structure.storeys[structure.level_of(self.member.storey)].given("height_mm")

    def gap_under(self, other: "Carrier[Any]") -> float:
        """From its own top, where its check applies a horizontal force, up to the base of a wall that it carries."""
        structure, height = self.context.structure, self.height.base if self.height else 0
        assert self.member.storey is not None
        own, above = structure.level_of(self.member.storey), structure.level_of(other.member.storey)
        if own == above:
            return max(min(self.storey_height.base - height, DEEPEST_FLOOR), 0)
        return max(sum(storey.height_mm for storey in structure.storeys[own:above]) - height, 0)

    @property
    def footprint(self) -> float:
        """The length that its load arrives on."""
        return self.length.base

    @property
    def reach(self) -> Room:
        """Of a bearing: its spread to each side, were there no openings."""
        return (), ()

    def room_for(self, bearing: "Carrier[Any]", x: float | None, *, to_lintels: bool) -> Room:
        """What its openings leave to a bearing at x, or anywhere. `to_lintels` stops at a lintel's end, not a jamb."""
        return (), ()

    @property
    def gathering(self) -> Gathering | None:
        """None where an even load on its top is even at its base."""
        return None

    def gathering_within(self, left: float, right: float) -> Gathering | None:
        """The same, where so much of its base at each end stands on nothing."""
        return None

    @property
    def least_carried(self) -> float | None:
        """The least length whose load one of its piers takes."""
        return None

    def height_at(self, x: float) -> float:
        """To the right of mid-length."""
        return self.height.base if self.height else inf

    @property
    def fall(self) -> Expr:
        """The height that a load can rely on to spread in, wherever it stands."""
        return self.height or ZERO

    def repeats_openings_of(self, other: "Carrier[Any]") -> bool:
        """Its own check then gathers the load onto the same piers."""
        return False

    @property
    def leaves(self) -> tuple[float, ...]:
        """The thickness of each that passes down its own load."""
        return (self.thickness,)

    @property
    def seat(self) -> tuple[float, float | None]:
        """Its own eccentricity and position on the wall under it, where it knows them."""
        return 0, None

    def leaf_under(self, leaf: int) -> int:
        return 1

    def reaction(self, entry: Entry, end: End | None) -> Expr:
        return entry.N

    def bracing(self, calculation: Calculation) -> Bracing:
        raise NotImplementedError

    def floors(self) -> Iterator[Floor]:
        for number, floor in enumerate(getattr(self.member, "top_floors", ()), 1):
            mark = str(number)
            width = floor.given("load_width_mm", mark) if floor.load_width_mm else floor.given("span_mm", mark) / 2
            yield Floor(number, floor.build_up or "", tuple(self._floor_loads(floor, mark)), width, self._lever(floor))

    @property
    def thickness(self) -> float:
        thickness: float = self.member.thickness_mm  # type: ignore[attr-defined]
        return thickness

    def _floor_loads(self, floor: Any, mark: str) -> Iterator[tuple[Kind, Quantity]]:
        loads = self.context.structure.build_up(floor.build_up) if floor.build_up else floor
        kinds = Kind("permanent"), Kind("imposed", loads.category), Kind("snow")
        for kind, field in zip(kinds, ("permanent_kn_m2", "imposed_kn_m2", "snow_kn_m2"), strict=True):
            if getattr(loads, field) or kind.action == "permanent":
                yield kind, loads.given(field, mark)

    def _lever(self, floor: Any) -> float:
        if "bearing_mm" not in type(floor).model_fields:
            return 0
        bearing: BearingFloor = floor
        return (self.thickness / 2 - bearing.bearing_mm / 3) * (1 if bearing.side == "inner" else -1)

    @property
    def material(self) -> str:
        material: str = self.member.material  # type: ignore[attr-defined]
        return material

    def materials_of(self, leaf: int) -> tuple[str, ...]:
        """Two, where two leaves act as that one."""
        return (self.material,)

    def unit_weight(self) -> Quantity:
        return self.context.materials[self.material].given("unit_weight_kn_m3")

    def with_loads(self, model: type[AnyLoad], rows: Sequence[AnyLoad], **changes: Any) -> Own:
        loads = (*self.member.loads, *rows)  # type: ignore[attr-defined]
        if not loads and "top_floors" not in changes:
            loads = (model.found(Traits(), action="permanent", name="None at the top", **self._no_load),)
        return self.member.model_copy(update={"loads": loads, **changes})

    @property
    def _no_load(self) -> dict[str, float]:
        return {}
