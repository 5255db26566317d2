"""What every member type has."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from calcs.context import Context
from calcs.inputs.fields import text
from calcs.inputs.model import Input
from calcs.members.variation import Variation
from calcs.results import MemberResult


class Member(Input):
    ref: str = text("Reference", 30, help="Its mark on the drawings, such as W1. Unique in the project.")
    type: str
    title: str = text("Description", 120, default="", help="Where it is and what it carries.")
    label: str = text("Label", 40, default="", help="A storey or a zone, by which the schedule groups members.")

    def as_data(self) -> dict[str, Any]:
        return {"ref": self.ref, "type": self.type} | super().as_data()


@dataclass(frozen=True)
class MemberType:
    name: str
    """The `type` in a project file."""
    title: str
    summary: str
    inputs: type[Member]
    check: Callable[[Any, Context], MemberResult]
    variation: Variation = field(default_factory=Variation)
