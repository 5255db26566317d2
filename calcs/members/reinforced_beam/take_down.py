"""A beam's part in the take-down: its loads, and its two reactions."""

from collections.abc import Iterator, Sequence

from calcs.actions.action import actions_of
from calcs.context import Context
from calcs.members.reinforced_beam.inputs import BeamLoad, ReinforcedBeam
from calcs.takedown.carrier import Carrier, Pad
from calcs.takedown.inputs import End
from calcs.takedown.parcels import ZERO, Entry, Kind
from calcs.takedown.spreading import per_metre
from calcs.working import Expr, Quantity, quantity
from calcs.working.plain_text import literal
from calcs.working.units import KN, KN_M, MM

ON_A_BEAM = (
    "A load that is uneven along the span is checked at its greatest intensity over the whole span, and also as "
    "absent. Its mean is relied on only where it misses no more of the span than the beam is wide."
)


class BeamCarrier(Carrier[ReinforcedBeam]):
    needs_positions = True
    reduces_imposed = False
    ends = ("left", "right")

    def __init__(self, member: ReinforcedBeam, context: Context) -> None:
        super().__init__(member, context)
        self.cannot_pass_on = "" if member.support == "simple" else "is not simply supported"

    @property
    def length(self) -> Quantity:
        return quantity("l_ef", self.member.effective_span.base, MM)

    @property
    def footprint(self) -> float:
        return self.member.width_mm

    @property
    def thickness(self) -> float:
        return self.member.width_mm

    def entered(self) -> Iterator[Entry]:
        for action, load in zip(actions_of(self.member.loads), self.member.loads, strict=True):
            w, P = quantity(f"w_{action.tag}", load.line_kn_m, KN_M), load.given("point_kn", f"_{action.tag}")
            x, name = (load.position_mm or 0) - self.length.base / 2, literal(load.name)
            yield Entry(Kind.of(load, "", w.base), action.mark, name, w * self.length)
            yield Entry(Kind.of(load, "", P.base), action.mark, name, P, x=x)

    def weights(self) -> Iterator[tuple[int, Expr]]:
        yield 1, self.unit_weight() * self.member.b * self.member.given("depth_mm") * self.length

    def reaction(self, entry: Entry, end: End | None) -> Expr:
        if self.member.is_cantilever:
            return entry.N if end == "left" else ZERO
        if entry.x is None:
            half, turning = entry.N / 2, entry.M / self.length
            if not turning.base:
                return half
            return half + turning if end == "right" else half - turning
        share = quantity(f"a_{entry.tag}", self.length.base / 2 + entry.x, MM) / self.length
        return entry.N * (share if end == "right" else 1 - share)

    def loaded(self, pad: Pad, entries: Sequence[Entry]) -> ReinforcedBeam:
        rows: list[BeamLoad] = []
        for entry in entries:
            if entry.x is None:
                sizes = per_metre(pad.working, entry, self.length, self.thickness, ON_A_BEAM)
                rows += (pad.row(BeamLoad, entry, is_local=is_local, line_kn_m=size) for size, is_local in sizes)
            else:
                a = self.length.base / 2 + entry.x
                rows.append(pad.row(BeamLoad, entry, point_kn=KN.from_base(entry.N.base), position_mm=a))
        return self.with_loads(BeamLoad, rows)
