"""Which chases and recesses may be neglected without calculation (8.6)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calcs.annexes.parameters import Parameters
from calcs.inputs.chase import Chase
from calcs.working import Comparison, Expr, Quantity, Working, maximum, number, quantity, total
from calcs.working.units import MM

Limit = tuple[Comparison, str]
"""A relation, and the rule that it stands for."""

Stretch = tuple[float, float]
SHORT_CHASE = number(1250, MM)


@dataclass(frozen=True)
class Cut:
    """A chase with its number in the wall's list."""

    number: int
    chase: Chase

    @property
    def is_vertical(self) -> bool:
        return self.chase.direction == "vertical"

    def size(self, name: str) -> Quantity:
        return self.chase.given(name, str(self.number))

    def along(self, wall_length: float) -> Stretch:
        extent = self.chase.width_mm if self.is_vertical else self.chase.length_mm or wall_length
        return self.chase.x_mm, min(self.chase.x_mm + extent, wall_length)


@dataclass(frozen=True)
class ChasedLeaf:
    t: Quantity
    h: Quantity
    l: Quantity
    cuts: Sequence[Cut]
    openings: Sequence[Stretch]
    parameters: Parameters

    def is_allowed(self, working: Working, cut: Cut) -> bool:
        """Prints each limit up to the first that is passed."""
        clause, name = "8.6.2" if cut.is_vertical else "8.6.3", f"Chase {cut.number}"
        table = self.parameters.given(thickness_mm=self.t.value)
        if table.find("chase_depth" if cut.is_vertical else "horizontal_chase_depth_long") is None:
            working.note(f"{name} is allowed for by calculation: the table has no row for so thin a wall.", clause)
            return False
        limits = self._vertical(cut, table) if cut.is_vertical else self._horizontal(cut, table)
        allowed = all(
            working.branch(clause, limit, f"{name}: {rule}", f"{name} fails the test that {rule}")
            for limit, rule in limits
        )
        working.note(f"{name} {'may be neglected' if allowed else 'is allowed for by calculation'}.", clause)
        return allowed

    def _vertical(self, cut: Cut, table: Parameters) -> Iterator[Limit]:
        chase, depth, width = cut.chase, cut.size("depth_mm"), cut.size("width_mm")
        if chase.built_in:
            yield self.t - depth >= table.quantity("built_chase_remaining"), "enough thickness remains"
            yield width <= table.quantity("built_chase_width"), "its width is within the table"
        elif self._is_low(cut) and not (
            depth <= table.quantity("chase_depth") and width <= table.quantity("chase_width")
        ):
            yield cut.size("length_mm") <= self.h / 3, "it keeps to the lowest third (note 2)"
            yield depth <= table.quantity("low_chase_depth"), "its depth is within note 2"
            yield width <= table.quantity("low_chase_width"), "its width is within note 2"
        else:
            yield depth <= table.quantity("chase_depth"), "its depth is within the table"
            yield width <= table.quantity("chase_width"), "its width is within the table"
        apart = table.quantity("chase_spacing")
        for other in self._others(cut):
            gap, wider = self._gap(cut, other.along(self.l.value)), maximum(width, other.size("width_mm"))
            least, note = (2 * wider, 4) if chase.recess and other.chase.recess else (apart, 3)
            yield gap >= least, f"it is far enough from chase {other.number} (note {note})"
        for place, opening in enumerate(self.openings, 1):
            least, note = (2 * width, 4) if chase.recess else (apart, 3)
            yield self._gap(cut, opening) >= least, f"it is far enough from opening {place} (note {note})"
        widths = total(other.size("width_mm") for other in self.cuts if other.is_vertical)
        yield widths <= table.quantity("chase_length_share") * self.l, "all together are narrow enough (note 5)"

    def _is_low(self, cut: Cut) -> bool:
        reach = cut.chase.length_mm
        table = self.parameters.given(thickness_mm=self.t.value)
        return reach is not None and reach <= self.h.value / 3 and table.find("low_chase_depth") is not None

    def _horizontal(self, cut: Cut, table: Parameters) -> Iterator[Limit]:
        chase, depth, width = cut.chase, cut.size("depth_mm"), cut.size("width_mm")
        yield self.from_a_floor(cut) <= self.h / 8, "it lies within an eighth of the height from a floor"
        extra = table.find("machine_cut_extra_depth") if chase.machine_cut else None

        def deepest(name: str) -> Expr:
            return table.quantity(name) + extra.quantity if extra else table.quantity(name)

        is_short = chase.length_mm is not None and cut.size("length_mm") <= SHORT_CHASE
        if is_short and depth > deepest("horizontal_chase_depth_long"):
            yield depth <= deepest("horizontal_chase_depth_short"), "its depth is within the table for a short chase"
            for other in self._others(cut):
                longest = max(end - start for start, end in (item.along(self.l.value) for item in (cut, other)))
                gap = self._gap(cut, other.along(self.l.value))
                yield (
                    gap >= 2 * quantity("l_ch_max", longest, MM),
                    f"it is far enough from chase {other.number} (note 3)",
                )
        else:
            yield depth <= deepest("horizontal_chase_depth_long"), "its depth is within the table"
        if self.opposite(cut):
            both = table.find("both_faces_chase_depth") if chase.machine_cut else None
            yield depth <= (both.quantity if both else number(0, MM)), "it is shallow enough for both faces (note 4)"
        for place, opening in enumerate(self.openings, 1):
            clear = self._gap(cut, opening) >= table.quantity("horizontal_chase_from_opening")
            yield clear, f"it ends far enough from opening {place} (note 2)"
        yield width <= (self.t - depth) / 2, "its width is at most half of what remains (note 5)"

    def from_a_floor(self, cut: Cut) -> Expr:
        """To the side of a horizontal chase that is further from the nearer floor."""
        y = cut.size("y_mm")
        return self.h - y if self.is_upper(cut) else y + cut.size("width_mm")

    def is_upper(self, cut: Cut) -> bool:
        return bool(cut.size("y_mm") + cut.size("width_mm") / 2 > self.h / 2)

    def opposite(self, cut: Cut) -> list[Cut]:
        """Horizontal chases in the other face, by the same floor."""
        others = self._others(cut)
        return [o for o in others if o.chase.face != cut.chase.face and self.is_upper(o) == self.is_upper(cut)]

    def _others(self, cut: Cut) -> list[Cut]:
        return [other for other in self.cuts if other is not cut and other.is_vertical == cut.is_vertical]

    def _gap(self, cut: Cut, other: Stretch) -> Quantity:
        start, end = cut.along(self.l.value)
        return quantity("a_clear", max(other[0] - end, start - other[1], 0), MM)
