"""The length over which a load from a wall above is taken, so that it has the intensity of its peak."""

from calcs.takedown.carrier import Gathering
from calcs.takedown.link import Link
from calcs.takedown.parcels import Parcel
from calcs.working import Expr, Incomplete, Quantity, Working, maximum, minimum, quantity, total
from calcs.working.units import KN, KNM, MM, NONE

LINEAR = (
    "A load that is $x$ off the centre of the length $l_c$ that it stands on is taken at the peak of a linear stress "
    "with no tension. $R$ and $R_M$ are its force and moment on the sheet above, $x_a$ is that member's position, and "
    "$x_max$ is the most by which a position that is not given could move it."
)


class Peak:
    """Starts from the length that the load has in the wall above. Each method can only shorten it."""

    def __init__(self, working: Working, link: Link, parcel: Parcel, tag: str) -> None:
        self._working, self._link, self._parcel, self._tag = working, link, parcel, tag
        carrier, other, share = link.carrier, link.other, link.source.share
        is_repeated = parcel.ungathered and carrier.repeats_openings_of(other)
        self.length = share * (parcel.ungathered if parcel.ungathered and is_repeated else parcel.length)
        is_even = self.length + carrier.thickness >= max(link.covers, 1) * carrier.length.base
        self.least = parcel.least
        """Of a linear stress: the share of its mean that acts all along."""
        is_gathered = other.gathering is not None and not is_repeated
        if self.least and not is_even and (is_gathered or link.contact + carrier.thickness < carrier.length.base):
            self.least = 0
        self._is_even, self.relief = is_even, 0.0
        self.widens = parcel.widens
        self._linear: Expr | None = None
        """The mean over the peak of a linear stress, if it has one."""

    def under_a_wall(self) -> None:
        link, parcel = self._link, self._parcel
        if not link.carrier.braces or (link.other.has_openings and any(link.overhangs)):
            self._of_linear_stress()
        if link.carrier.is_wall and link.source.share == 1 and any(link.overhangs):
            self._under_end_piers(link.other.gathering_within(*link.overhangs))
        if (b_min := link.carrier.least_carried) and parcel.patch and parcel.first_leaf is None:
            self._over_piers(quantity("b_min", b_min, MM))

    def on_a_span(self, e: float) -> None:
        l_ef = self._link.carrier.length
        length = l_ef**2 / (l_ef + 2 * quantity("x", abs(e), MM))
        if length.base < min(self.length, l_ef.base - 0.5):
            self._working.note(
                "A line load whose centre is $x$ from mid-span is raised until its shear is the greater reaction."
            )
            self.length = self._step("l", "length at that intensity", length).base
            self.least = None if self.least is None else 0

    def _of_linear_stress(self) -> None:
        """Under a shear wall, whose check takes such a stress, or under a wall that overhangs."""
        link, parcel = self._link, self._parcel
        overhang = max(link.overhangs) if link.carrier.is_wall else 0
        is_slight = overhang < link.carrier.thickness + 0.5 and parcel.widens
        has_a_moment = link.other.braces or (bool(overhang) and not is_slight)
        if has_a_moment and parcel.M and not parcel.N:
            raise Incomplete(f"{link.name} brings a moment in its plane, which only a shear wall can take")
        self._require_within(self._offset(own=has_a_moment or bool(overhang), placed=any(link.overhangs)))
        if overhang and not has_a_moment and parcel.patch and not link.other.has_openings:
            self._less_the_overhang(overhang)
        offset = self._offset(own=has_a_moment, placed=any(link.overhangs))
        if offset.base <= 1:
            return
        self._require_within(offset)
        l_c = quantity("l_c", link.contact, MM)
        if 6 * offset.base > l_c.base and parcel.N < 0:
            raise Incomplete(f"{link.name} brings an uplift from outside the middle third of this member. Enter it")
        length = self._at_the_peak(offset, l_c, "lin")
        self.length, self.widens, self._linear = min(self.length, length.base), False, length / l_c
        self.relief = max(6 * offset.base / l_c.base - 1, 0)

    def _require_within(self, offset: Expr) -> None:
        link, unplaced = self._link, self._parcel.unplaced
        if 2 * offset.base < link.contact:
            return
        if unplaced:
            raise Incomplete(f"{link.name} is longer than this wall, so {unplaced} needs its position_mm up there")
        why = "its piers cannot pass on" if link.carrier.braces else "only a shear wall can take"
        raise Incomplete(f"{link.name} brings a load past the end of this member, which {why}")

    def _less_the_overhang(self, overhang: float) -> None:
        """A patch has widened from one end, which may be the end that stands on nothing."""
        if self.length < self._link.other.length.base - 0.5:
            l_0, a = quantity("l_0", self.length, MM), quantity("a_over", overhang, MM)
            if l_0.base <= a.base:
                raise Incomplete(f"The load from {self._parcel.patch} may lie on the overhang of {self._link.name}")
            self.length = self._step("l", "its length, less the overhang", l_0 - a, "on").base

    def _under_end_piers(self, gathering: Gathering | None) -> None:
        if gathering is None:
            return
        self._working.note(
            f"An end pier of {self._link.name}, as its sheet gives it, does not bear on its overhang $a_over$. "
            "$l_0$ is a load's length before the piers gather it."
        )
        l_0: Expr = quantity("l_0", self._parcel.ungathered or self._parcel.length, MM)
        if self._linear:
            peaked = minimum(l_0, quantity("l_above", self._link.other.length.base, MM) * self._linear)
            l_0 = self._step("l", "that length, with the linear stress", peaked, "0")
        length = maximum(l_0 / gathering.ratio, minimum(l_0, gathering.narrowest))
        if length.base < self.length - 0.5:
            self.length = self._step("l", "length at the intensity under a pier", length, "end").base

    def _over_piers(self, b_min: Quantity) -> None:
        """Piers take a patch by where it stands, however far it has widened in the walls between."""
        offset, l_c = self._offset(own=True, placed=False), quantity("l_c", self._link.other.length.base, MM)
        if not offset.base or max(_linear(l_c, offset).base, b_min.base) > self.length - 0.5:
            return
        self._working.note("A pier takes no more than all of a patch. $b_min$ is the least width that one carries.")
        is_at_an_end = 2 * offset.base >= l_c.base
        length = b_min if is_at_an_end else maximum(self._at_the_peak(offset, l_c, "above"), b_min)
        self.length = self._step("l", "length for the piers", length, "pier").base

    def _offset(self, *, own: bool, placed: bool) -> Expr:
        link, parcel, terms = self._link, self._parcel, list[Expr]()
        if own and parcel.N and parcel.is_off_centre:
            lever = quantity("R_M", parcel.M, KNM) / quantity("R", parcel.N, KN)
            terms.append(lever if link.source.share == 1 else link.source.share * lever)
        if placed and link.position:
            terms.append(quantity("x_a", link.position, MM))
        unknown = [quantity("x_max", parcel.slack, MM)] if own and parcel.slack else []
        return total([*([abs(total(terms))] if terms else []), *unknown])

    def _at_the_peak(self, offset: Expr, l_c: Quantity, mark: str) -> Quantity:
        self._working.note(LINEAR)
        x = self._step("x", "its distance from the centre", offset, mark)
        k_0 = float(self._is_even) if self.least is None else self.least
        if k_0 and 6 * x.base < l_c.base:
            rest = 1 - 6 * x / l_c
            least = rest if k_0 == 1 else quantity("k_0", k_0) * rest
            title = f"From {self._link.name}: the least over the mean"
            self.least = self._working.step(f"k_{self._tag}_{mark}", title, "", NONE, least).base
        else:
            self.least = 0
        return self._step("l", "length at its peak", _linear(l_c, x), mark)

    def _step(self, letter: str, title: str, length: Expr, mark: str = "") -> Quantity:
        symbol = f"{letter}_{self._tag}" + (f"_{mark}" if mark else "")
        return self._working.step(symbol, f"From {self._link.name}: {title}", "", MM, length)


def _linear(l: Quantity, x: Expr) -> Expr:
    return l**2 / (l + 6 * x) if 6 * x.base <= l.base else 0.75 * (l - 2 * x)
