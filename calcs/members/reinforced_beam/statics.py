"""Moments and shears in one span. Loads are positive downwards, and x runs from the left end."""

from dataclasses import dataclass
from itertools import pairwise

from calcs.working import Expr, Quantity, quantity, total
from calcs.working.units import MM


@dataclass(frozen=True)
class PointLoad:
    P: Quantity
    a: Quantity


@dataclass(frozen=True)
class Span:
    """Simply supported, or a cantilever held at the left."""

    l_ef: Quantity
    w: Expr
    points: tuple[PointLoad, ...]
    is_cantilever: bool = False

    def _line(self, effect: Expr) -> list[Expr]:
        return [effect] if self.w.base else []

    def moment(self, x: Quantity) -> Expr:
        """Positive where downward load causes it: sagging in a span, hogging in a cantilever."""
        L, w = self.l_ef, self.w
        if self.is_cantilever:
            beyond = [load for load in self.points if load.a.base > x.base]
            if not x.base:
                return total([*self._line(w * L**2 / 2), *(load.P * load.a for load in beyond)])
            return total([*self._line(w * (L - x) ** 2 / 2), *(load.P * (load.a - x) for load in beyond)])
        points = (
            load.P * (load.a * (L - x) if load.a.base <= x.base else x * (L - load.a)) / L for load in self.points
        )
        return total([*self._line(w * x * (L - x) / 2), *points])

    def shear(self, x: Quantity, just_right: bool) -> Expr:
        """To one side of x, as a point load there makes a step."""
        L = self.l_ef

        def is_passed(load: PointLoad) -> bool:
            return load.a.base < x.base or (just_right and load.a.base == x.base)

        if self.is_cantilever:
            return total([*self._line(self.w * (L - x)), *(load.P for load in self.points if not is_passed(load))])
        points = (-load.P * load.a / L if is_passed(load) else load.P * (L - load.a) / L for load in self.points)
        return total([*self._line(self.w * (L / 2 - x)), *points])

    def stations(self) -> list[float]:
        return sorted({0, self.l_ef.base, *(load.a.base for load in self.points)})

    def turning_points(self, first: float, last: float) -> list[float]:
        """Where the moment in a stretch can be greatest: at an end, under a point load, or at zero shear."""
        places = self.stations()
        if self.w.base:
            for start, end in pairwise(self.stations()):
                if start < (zero := start + self.shear(at(start), True).base / self.w.base) < end:
                    places.append(zero)
        return [first, *(x for x in places if first < x < last), last]

    def peak(self, sense: int) -> Quantity:
        """Where the moment of this sign is greatest."""
        return max(map(at, self.turning_points(0, self.l_ef.base)), key=lambda x: sense * self.moment(x).base)

    def part(self, sense: int) -> "Span":
        """The loads of one sign alone."""
        w = self.w if sense * self.w.base > 0 else total([])
        return Span(self.l_ef, w, tuple(load for load in self.points if sense * load.P.base > 0))

    def fixing_moment(self, at_left: bool) -> Expr:
        """At one end that is fixed, while the other is pinned. Positive is hogging."""
        L = self.l_ef
        points = (
            load.P * load.a * (L - load.a) * (2 * L - load.a if at_left else L + load.a) / (2 * L**2)
            for load in self.points
        )
        return total([*self._line(self.w * L**2 / 8), *points])


def at(x: float) -> Quantity:
    return quantity("x", x, MM)
