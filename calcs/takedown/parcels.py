"""Loads on their way down. One kind is never added to another."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from math import inf

from calcs.actions.action import LETTERS, Action
from calcs.actions.loads import PERMANENT, AnyLoad
from calcs.working import Expr, number, total
from calcs.working.plain_text import literal

ZERO = number(0)


def sign(value: float) -> int:
    return (value > 0) - (value < 0)


@dataclass(frozen=True)
class Kind:
    action: str
    category: str | None = None
    sense: tuple[int, ...] = ()
    """The signs of a load that may be absent, so that two which oppose one another do not cancel."""
    event: str = ""
    """Tells one accident from another."""
    either_way: bool = False

    @classmethod
    def of(cls, load: AnyLoad, event: str, N: float, H: float = 0, M: float = 0) -> "Kind":
        if load.action in PERMANENT:
            return cls(load.action)
        sense = () if N > 0 and not H else (sign(N), sign(H), 0 if N or H else sign(M))
        return cls(load.action, load.category, sense, event if load.action == "accidental" else "")

    @property
    def letter(self) -> str:
        return LETTERS[self.action]

    @property
    def words(self) -> str:
        return f"{self.action} {self.category or ''}".strip()


WEIGHT = Kind("permanent")


@dataclass(frozen=True)
class Entry:
    """One load on a member, as a force on its whole length."""

    kind: Kind
    mark: str
    name: str
    N: Expr
    H: Expr = ZERO
    """In a wall's plane, as M is. On a beam, M is that of a line load about mid-span."""
    M: Expr = ZERO
    e: float = 0
    """Across the member, in millimetres."""
    x: float | None = None
    """From a beam's mid-span, in millimetres. None if it is spread along it."""
    leaf: int = 1
    spread: float | None = None
    """The length that it acts on, in millimetres, where that is less than the member's."""
    storeys: Mapping[str, float] = field(default_factory=dict)
    """For a load from another member, the share of it that arises in each storey."""
    area: float = 0
    """Of the floor that it lies on, in m². Only a floor's permanent load gives it."""
    source: str = ""
    """The reference of the member that brings it."""
    is_beside: bool = False
    """It lies on the wall round a bearing, not on the bearing."""
    is_local: bool = False
    """Of such a load: it lies on part of that wall only."""
    unplaced: str = ""
    """The member that it comes from, where it lies on part of a wall and nobody has said where."""
    above_the_base: Expr | None = None
    """The height at which `spread` holds, where that is not the member's top."""
    patch: str = ""
    """The member that it comes from, where it is so uneven along a wall that no share can divide it."""
    widens: bool = True
    """Not so a linear stress or the uneven part of a wall's weight, whose peak is too broad to be eased."""
    first_leaf: float | None = None
    """Of that uneven part: the first leaf's share. The leaves are uneven alike, so they keep it all along the wall."""
    least: float | None = None
    """Of a linear stress: the share of its mean that acts all along the member."""
    relief: float = 0
    """Of one that is outside the middle third: the tension that it would have at the far end, over its mean."""
    slack: float = 0
    """The most by which the positions that were not given could move its centre, in millimetres."""
    by_openings: bool = False
    """Its moment is only that of a wall's weight, which openings put off centre."""
    leaf_above: int = 1
    """That of the wall which brings it."""
    at_the_base: float = inf
    """The length that gives its intensity there, under piers too where `spread` leaves them to this wall's check."""

    @property
    def lever(self) -> float:
        """From the mid-length to its vertical force, to the millimetre."""
        return round(self.M.base / self.N.base) if self.N.base else sign(self.M.base)

    @property
    def tag(self) -> str:
        return self.kind.letter + self.mark

    def all_along(self, l: float, t: float) -> float:
        """The share of its mean that can be relied on. A patch counts if it misses no more than the thickness."""
        if self.spread is None:
            return 1
        return float(self.spread + t >= l) if self.least is None else self.least


def in_plane_entries(
    ref: str,
    action: Action,
    load: AnyLoad,
    N: Expr,
    N_x: Expr,
    H: Expr,
    M: Expr,
    e: float = 0,
    *,
    wind_reverses: bool = False,
) -> Iterator[Entry]:
    """A load on a shear wall. What may be reversed goes down apart from its vertical force and that force's moment."""
    parts = [(N, N_x, ZERO, ZERO), (ZERO, ZERO, H, M)] if load.action in ("wind", "seismic") else [(N, N_x, H, M)]
    for vertical, placed, horizontal, moment in parts:
        kind = Kind.of(load, f"{ref} {action.tag}", vertical.base, horizontal.base, moment.base)
        kind = replace(kind, either_way=wind_reverses and load.action == "wind" and not vertical.base)
        moments = total(each for each in (moment, placed) if each.base)
        yield Entry(
            kind, action.mark, literal(load.name), vertical, horizontal if horizontal.base else ZERO, moments, e
        )


@dataclass(frozen=True)
class Parcel:
    """What a member passes down of one kind, in kN and kNm about its mid-length."""

    kind: Kind
    symbol: str
    """On that member's sheet."""
    N: float
    H: float
    M: float
    leaf: int
    length: float
    """In millimetres, such that N over it is its greatest intensity."""
    storeys: Mapping[str, float]
    unplaced: str = ""
    patch: str = ""
    widens: bool = True
    first_leaf: float | None = None
    ungathered: float | None = None
    """What `length` would be if the wall's openings did not gather the load onto piers."""
    least: float | None = None
    slack: float = 0
    by_openings: bool = False

    @property
    def is_off_centre(self) -> bool:
        """A moment that moves the load by under a millimetre is rounding."""
        return abs(self.M) > abs(self.N) / 1000
