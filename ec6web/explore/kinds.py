"""The kinds of study: each one's form, and the engine's function that answers it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from pydantic import TypeAdapter

from calcs.members import member_types
from calcs.members.variation import Variation
from calcs.sizing.annexes import Comparison, compare_annexes
from calcs.sizing.greatest_load import GreatestLoad, find_greatest_load
from calcs.sizing.lightest import Allowed, Lightest, find_lightest
from calcs.sizing.sweep import Sweep, sweep
from ec6web.explore.forms import ChartForm, LoadForm, SizingForm, StudyForm


@dataclass(frozen=True)
class Kind:
    title: str
    button: str
    form: type[StudyForm]
    solve: Callable[..., Any]
    """Takes the member, its context, the question's keys and `trials`."""
    answer: TypeAdapter[Any]


def _lightest(member: Any, context: Any, trials: Any, **allowed: Any) -> Lightest:
    return find_lightest(member, context, TypeAdapter(Allowed).validate_python(allowed), trials)


KINDS = {
    "lightest": Kind("Lightest that works", "Find the lightest", SizingForm, _lightest, TypeAdapter(Lightest)),
    "load": Kind("Greatest load", "Find the greatest load", LoadForm, find_greatest_load, TypeAdapter(GreatestLoad)),
    "chart": Kind("Chart", "Draw the chart", ChartForm, sweep, TypeAdapter(Sweep)),
    "annexes": Kind("Under each annex", "Compare the annexes", StudyForm, compare_annexes, TypeAdapter(Comparison)),
}


def kinds_for(type_name: str) -> dict[str, Kind]:
    """A type that declares nothing to vary, such as a building, has no sizes or loads to search."""
    member_type = member_types().get(type_name)
    left_out = ("lightest", "load") if member_type and member_type.variation == Variation() else ()
    return {name: kind for name, kind in KINDS.items() if name not in left_out}
