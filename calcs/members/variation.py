"""How a member type says what a search may vary, what it weighs, and which of its fields are loads."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from calcs.inputs.faults import Path
from calcs.working.units import KN_M2, Unit


@dataclass(frozen=True)
class Part:
    """Masonry of one material. It weighs the material's weight times each of its sizes."""

    label: str
    material: Path = ("material",)
    sizes: tuple[Path, ...] = (("thickness_mm",),)


@dataclass(frozen=True)
class Variation:
    parts: Callable[[Any], Sequence[Part]] = lambda member: ()
    weight_unit: Unit = KN_M2
    other_weight: Callable[[Any], float] = lambda member: 0.0
    """Of what belongs to no part, in `weight_unit`."""
    for_the_sizes: tuple[Path, ...] = ()
    """Inputs that hold for the present sizes only. A trial of other sizes goes without them."""
    for_the_masonry: tuple[Path, ...] = ()
    """Strengths declared for the present unit and mortar."""
    other_loads: Mapping[str, str] = field(default_factory=dict)
    """Every force, moment and pressure in a row of loads is a load. These fields elsewhere are too, of this action."""
