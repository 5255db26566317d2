"""A material as built into one member. Its properties are worked once, when a check first needs them."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, Concatenate, ParamSpec, Protocol, TypeVar

from calcs.calculation import Calculation
from calcs.inputs.material import Material
from calcs.working import Quantity, Working
from calcs.working.verdict import Stop

ONE_UNIT_THICK = 1.5
"""In unit widths. Up to this there is no room for a second unit, even a brick on edge, beside the first."""


class Remembers(Protocol):
    memo: dict[Hashable, Any]


Owner = TypeVar("Owner", bound=Remembers)
Result = TypeVar("Result")
Arguments = ParamSpec("Arguments")


def once(work: Callable[Concatenate[Owner, Arguments], Result]) -> Callable[Concatenate[Owner, Arguments], Result]:
    """Runs shared working once for its first argument, so its lines print once. A stop is remembered too."""

    @wraps(work)
    def remembered(owner: Owner, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        key = (work, args, *kwargs.items())
        if key not in owner.memo:
            try:
                owner.memo[key] = work(owner, *args, **kwargs)
            except Stop as stop:
                owner.memo[key] = stop
        found: Result | Stop = owner.memo[key]
        if isinstance(found, Stop):
            raise type(found)(*found.args)
        return found

    return remembered


def replayed(
    work: Callable[Concatenate[Owner, Working, Arguments], Result],
) -> Callable[Concatenate[Owner, Working, Arguments], Result]:
    """Working that several checks each print. It is computed once, and its lines are copied to each."""

    @wraps(work)
    def remembered(owner: Owner, working: Working, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        key = (work, working.suffix, args, *kwargs.items())
        if key not in owner.memo:
            pad = Working(working.suffix)
            try:
                owner.memo[key] = work(owner, pad, *args, **kwargs), pad
            except Stop:
                working.include(pad)
                raise
        found: Result
        found, pad = owner.memo[key]
        working.include(pad)
        return found

    return remembered


class Masonry:
    def __init__(
        self,
        calculation: Calculation,
        material: Material,
        t: Quantity | None,
        *,
        suffix: str = "",
        title: str = "Masonry",
        longitudinal_joint: bool = False,
    ) -> None:
        """`t` is the thickness as built; `longitudinal_joint` is for one that the wall's form brings."""
        self.material = material
        self._t = t
        is_stated = longitudinal_joint or material.longitudinal_joint
        self.joint_is_inferred = not (is_stated or material.through_units) and self.is_thicker_than_a_unit
        self.longitudinal_joint = is_stated or self.joint_is_inferred
        self.working = calculation.section(f"{title}: {material.name}", suffix)
        self.parameters = calculation.parameters.given(**material.facts, thickness_mm=t.value if t else None)
        self.memo: dict[Hashable, Any] = {}

    @property
    def t(self) -> Quantity:
        return self._t or self.material.given("unit_width_mm")

    @property
    def is_thicker_than_a_unit(self) -> bool:
        width = self.material.unit_width_mm
        return width is not None and self.t.base > ONE_UNIT_THICK * width
