"""A form's data with one value changed."""

from typing import Any

from calcs.inputs.faults import Path


def with_value(data: Any, path: Path, value: object) -> Any:
    """A copy, which shares all that is not on the path."""
    if not path:
        return value
    step, rest = path[0], path[1:]
    if isinstance(step, int):
        return [with_value(row, rest, value) if index == step else row for index, row in enumerate(data)]
    return data | {step: with_value(data.get(step, {}), rest, value)}
