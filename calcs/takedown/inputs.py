"""How a member joins the take-down."""

from collections.abc import Iterator
from typing import Any, Literal

from calcs.context import Context
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import GIVEN, choice, flag, measure, offset, rows, text
from calcs.inputs.model import Input, rule
from calcs.members.member import Member
from calcs.working.units import MM, NONE

TAKE_DOWN = "Load take-down"
LINK_IT = 'Link what carries it, or choose other structure under "Its load goes" (load_path)'
IN_A_STOREY = {"storey": (GIVEN,)}
End = Literal["left", "right"]


class Source(Input):
    member: str = text("Member", 30, names="member", help="A wall, column, beam or bearing that stands on this one.")
    end: End | None = choice("End", default=None, help="Of a beam: the end that rests here.")
    share: float = measure("Share", NONE, 0.01, 1, default=1, symbol="k_a", help="Under 1 where others carry the rest.")
    eccentricity_mm: float | None = offset(
        "Eccentricity",
        2000,
        default=None,
        symbol="e_a",
        help="Across this member; positive towards its inner or front face. If empty, 0. A bearing has its own.",
    )
    position_mm: float | None = offset(
        "Position",
        50000,
        default=None,
        symbol="x_a",
        help="Of its centre, to the right of this member's mid-length. "
        "If it is empty on a wall, the worst is taken for a shorter member, and 0 for a longer.",
    )


class SpanningFloor(Input):
    build_up: str = text("Floor or roof", 40, names="build-up", help="One of the project's build-ups.")
    span_mm: float = measure("Clear span", MM, 300, 20000, symbol="l_f", help="To its other support.")
    load_width_mm: float | None = measure(
        "Loaded width", MM, 100, 20000, default=None, symbol="b_f", help="That is carried. If empty, half the span."
    )


class BearingFloor(SpanningFloor):
    side: Literal["inner", "outer"] = choice(
        "Side", {"inner": "Inner, or front", "outer": "Outer, or back"}, default="inner", help="That it spans from."
    )
    bearing_mm: float = measure("Bearing", MM, 20, 3000, symbol="a_f", help="How far it runs onto the wall.")


def carried_floors() -> Any:
    return rows("Floors that it carries", 0, 2, section=TAKE_DOWN, help="Along its whole length, one to each side.")


def bearing_faults(floors: tuple[BearingFloor, ...], t: float) -> Iterator[Fault]:
    if sum(floor.bearing_mm for floor in floors) > t:
        yield fault(("top_floors", len(floors) - 1, "bearing_mm"), f"the bearings must fit in the wall's {t:g} mm.")
    if len(floors) == 2 and floors[0].side == floors[1].side:
        yield fault(("top_floors", 1, "side"), "must differ from that of the other floor.")


class Linkable(Member):
    storey: str | None = text(
        "Storey", 30, default=None, names="storey", section=TAKE_DOWN, help="It joins the take-down once it has one."
    )
    from_above: tuple[Source, ...] = rows(
        "Members that it carries", 0, 20, when=IN_A_STOREY, section=TAKE_DOWN, help="Their loads and their weight."
    )
    load_path: Literal["down", "elsewhere", "second_check"] = choice(
        "Its load goes",
        {
            "down": "To the members below, or the foundations",
            "elsewhere": "To structure outside this project",
            "second_check": "Nowhere: another member stands for the same masonry",
        },
        default="down",
        when=IN_A_STOREY,
        section=TAKE_DOWN,
        help="A second check, such as a shear wall's check as a panel, counts in no total.",
    )

    @property
    def is_linked(self) -> bool:
        """Some of its load comes from the project, so it need enter none."""
        return self.storey is not None or len(getattr(self, "top_floors", ())) > 0

    @rule
    def _links_are_characteristic(self, context: Context) -> Iterator[Fault]:
        is_factored = len(getattr(self, "design_loads", ())) > 0
        if self.storey and is_factored:
            yield fault("storey", "joins the take-down, whose characteristic loads cannot be mixed with design_loads.")
        if getattr(self, "top_floors", ()) and is_factored:
            yield fault("top_floors", "bring characteristic loads, which cannot be mixed with design_loads.")


class Bracer(Linkable):
    """A wall that a building can place on its plan."""

    secondary: bool = flag(
        "It does not brace the building",
        when=IN_A_STOREY,
        section=TAKE_DOWN,
        help="Otherwise it must be on the building's plan or, with wind but no building, have a wind load of its own.",
    )
