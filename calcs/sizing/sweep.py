"""A member's verdict as one input runs through a range, with every other as entered."""

import math
from contextlib import suppress
from dataclasses import dataclass

from calcs.context import Context
from calcs.members import member_types
from calcs.members.member import Member
from calcs.sizing.paths import Number, changed, numbers, value_at
from calcs.sizing.trials import Outcome, Spent, Trials

MOST_STEPS = 30
MATERIALS = "materials"


@dataclass(frozen=True)
class Point:
    value: float
    outcome: Outcome


@dataclass(frozen=True)
class Sweep:
    label: str
    unit: str
    present: float
    points: tuple[Point, ...]
    cut_short: bool


def inputs_of(member: Member, context: Context) -> dict[str, Number]:
    """The member's numbers and its materials', each under its path in words."""
    parts, data = member_types()[member.type].variation.parts(member), member.as_data()
    found = list(numbers(member))
    for name in dict.fromkeys(value_at(data, part.material) for part in parts):
        found += numbers(context.materials[name], (MATERIALS, name), place=f"Material {name}")
    return {".".join(map(str, number.path)): number for number in found}


def usual_range(number: Number) -> tuple[float, float]:
    """Half to twice the value, within the field's limits."""
    low, high = number.spec.low or 0, number.spec.high or 0
    ends = sorted((number.value / 2, number.value * 2)) if number.value else (0, high / 50)
    return max(ends[0], low), min(ends[1], high)


def sweep(member: Member, context: Context, key: str, low: float, high: float, trials: Trials) -> Sweep:
    number, data, points = inputs_of(member, context)[key], member.as_data(), list[Point]()
    every = {low, high, number.value, *round_values(low, high, MOST_STEPS)}
    values = sorted(value for value in every if low <= value <= high)
    with suppress(Spent):
        for value in values:
            if number.path[0] == MATERIALS:
                material = changed(number.holders[0].as_data(), {number.path[2:]: value})
                points.append(Point(value, trials.run(data, context, [material])))
            else:
                points.append(Point(value, trials.run(changed(data, {number.path: value}), context)))
    return Sweep(number.label, number.spec.unit.label, number.value, tuple(points), len(points) < len(values))


def round_values(low: float, high: float, most_steps: int) -> list[float]:
    """The multiples of a round step that lie in the range."""
    least = (high - low) / most_steps
    power = 10.0 ** math.floor(math.log10(least))
    step = next(power * size for size in (1, 2, 5, 10, 20) if power * size >= least * (1 - 1e-9))
    counts = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    return [float(f"{count * step:.12g}") for count in counts]
