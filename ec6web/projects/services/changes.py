"""What an edit changed, in words for the audit trail."""

from collections.abc import Mapping
from typing import Any

from calcs.inputs.fields import describe
from calcs.inputs.model import Input


def changes_between(model: type[Input], before: dict[str, Any], after: dict[str, Any]) -> list[str]:
    """Empty only if nothing differs. A list or a group is named, without its contents."""
    specs, changes = describe(model), []
    for key in dict.fromkeys([*after, *before]):
        pair, spec = (before.get(key), after.get(key)), specs.get(key)
        if pair[0] == pair[1]:
            continue
        if spec is None or any(isinstance(value, list | dict) for value in pair):
            changes.append(spec.label if spec else key)
        else:
            unit = f" {spec.unit.label}".rstrip()
            old, new = (_shown(value, spec.choices, unit) for value in pair)
            changes.append(f"{spec.label}: {old} → {new}")
    return changes


def _shown(value: Any, choices: Mapping[Any, str], unit: str) -> str:
    if value is None:
        return "not given"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return choices.get(value) or f"{value}".removesuffix(".0" if isinstance(value, float) else "") + unit
