"""What the characteristic loads and design cases of every member type have in common."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, Self

from pydantic import PrivateAttr

from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import choice, rows, text
from calcs.inputs.messages import shown
from calcs.inputs.model import Input, rule

if TYPE_CHECKING:
    from calcs.context import Context

ActionKind = Literal["permanent", "imposed", "snow", "wind", "earth", "water"]
Category = Literal["A", "B", "C", "D", "E", "H"]

CATEGORIES = {
    "A": "A: dwellings",
    "B": "B: offices",
    "C": "C: assembly",
    "D": "D: shops",
    "E": "E: storage",
    "H": "H: roofs",
}
PERMANENT = ("permanent", "earth", "water")
VARIABLE = ("imposed", "snow", "wind")
MOST_LOADS = 30
MOST_CASES = 50
MOST_VARIABLE_LOADS = 8
"""Each is tried present and absent, so every one more doubles the combinations."""


@dataclass(frozen=True)
class Traits:
    """How a load that the program finds is combined. An entered load has none of these."""

    mark: str = ""
    """In place of its number."""
    group: str = ""
    """Variable loads of one group are present or absent together."""
    local: str = ""
    """It acts on part of the member only, so the member is checked with it and without. Those alike share a name."""
    storeys: int = 0
    """How many storeys load the member in this category, where that may reduce it."""
    reverses: bool = False
    """It is a share of the building's horizontal load."""
    either_way: bool = False
    """The member that it comes from takes it in both senses."""
    spread: float = 0
    """The length that it acts on, in millimetres, where the check takes it as a force."""
    keeps_sense: bool = False
    """Its moment comes from where a vertical force stands, so it stays when horizontal forces are reversed."""


def _action() -> Any:
    labels = {"snow": "Snow (site up to 1000 m)", "seismic": "Earthquake"}
    return choice("Action", labels, clause="EN 1990 4.1", help="Sets the partial and combination factors.")


class AnyLoad(Input):
    """A characteristic load, or the design value of an accident or an earthquake. Each type adds its components."""

    _traits: Traits = PrivateAttr(Traits())

    action: Literal[ActionKind, "accidental", "seismic"] = _action()
    category: Category | None = choice(
        "Category",
        CATEGORIES,
        default=None,
        when={"action": ("imposed",)},
        clause="EN 1990 A1.2",
        help="The use of the floor.",
    )
    name: str = text("Source", 60, default="", help="Where the load comes from.")

    @classmethod
    def found(cls, traits: Traits, **fields: Any) -> Self:
        """One that the program worked out. The ranges that catch slips of typing do not apply to it."""
        load = cls.model_construct(**fields)
        load._traits = traits
        return load

    @property
    def traits(self) -> Traits:
        return self._traits

    @rule
    def _imposed_has_a_category(self, context: Context) -> Iterator[Fault]:
        if self.action == "imposed" and self.category is None:
            yield fault("category", f"is required for an imposed load: one of {', '.join(map(shown, CATEGORIES))}.")


class Load(AnyLoad):
    """For a type that is checked in persistent and transient situations only."""

    action: ActionKind = _action()


class DesignCase(Input):
    """Loads that are already factored, used exactly as given."""

    name: str = text("Case", 60, help="Names the case on the sheet.")


def load_rows(help: str, *, most: int = MOST_LOADS, in_working: bool = True) -> Any:
    """Declares a member's `loads`."""
    return rows("Characteristic loads", 0, most, in_working=in_working, help=help)


def case_rows(help: str, *, in_working: bool = True) -> Any:
    """Declares a member's `design_loads`."""
    section = "Design loads, in place of characteristic loads"
    return rows("Design loads", 0, MOST_CASES, in_working=in_working, section=section, help=help)


def loading_faults(
    loads: Sequence[AnyLoad],
    design_loads: Sequence[DesignCase],
    *,
    may_be_unloaded: bool = False,
    other_variable: int = 0,
) -> Iterator[Fault]:
    """For a member's rule over its `loads` and `design_loads`."""
    if loads and design_loads:
        yield fault("design_loads", "give either loads or design_loads, not both.")
    if not loads and not design_loads and not may_be_unloaded:
        yield fault(
            "loads", "is required, or design_loads: the member has no load of its own, and none from the project."
        )
    variable = other_variable + sum(load.action in VARIABLE for load in loads)
    if variable > MOST_VARIABLE_LOADS:
        yield fault("loads", f"at most {MOST_VARIABLE_LOADS} may be variable, not {variable}. Add like ones together.")
    for name, count in Counter(case.name for case in design_loads).items():
        if count > 1:
            yield fault("design_loads", f"two cases are named {shown(name)}.")
