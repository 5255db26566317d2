"""Turns pydantic's errors into sentences that say what is allowed."""

import json
from difflib import get_close_matches

from pydantic import BaseModel
from pydantic_core import ErrorDetails

from calcs.inputs.faults import Fault, Path
from calcs.inputs.fields import GIVEN, FieldSpec, describe
from calcs.working.figures import figure
from calcs.working.units import MM


def shown(value: object) -> str:
    if isinstance(value, dict | list):
        return "an object" if isinstance(value, dict) else f"a list of {len(value)}"
    written = json.dumps(value, ensure_ascii=False, default=repr).encode(errors="backslashreplace").decode()
    return written if len(written) <= 60 else f"{written[:57]}..."


def suggestion(word: str, known: list[str]) -> str:
    close = get_close_matches(word[:100], known, n=1)
    return f' Did you mean "{close[0]}"?' if close else ""


def allowed(spec: FieldSpec) -> str:
    low, high = figure(spec.low or 0), figure(spec.high or 0)
    return {
        "number": f"a number from {low} to {high} {spec.unit.label}".strip(),
        "integer": f"a whole number from {low} to {high}",
        "text": f"one line of text, {low} to {high} characters",
        "choice": f"one of {', '.join(map(shown, spec.choices))}",
        "flag": "true or false",
        "material": "the name of one of the project's materials",
        "group": "an object",
        "rows": f"a list of {low} to {high} objects",
        "parameters": "an object of up to 200 parameter names, each with its value",
    }[spec.kind]


def condition(spec: FieldSpec) -> str:
    return " and ".join(
        f"with {name}" if GIVEN in values else f"when {name} is {' or '.join(map(shown, values))}"
        for name, values in spec.when.items()
    ).replace(" is null", " is left out")


def fault_from(model: type[BaseModel], error: ErrorDetails) -> Fault:
    path, holder, spec = _locate(model, error["loc"])
    if error["type"] in ("extra_forbidden", "invalid_key"):
        known = list(holder.model_fields)
        return Fault(path, "unknown key." + (suggestion(str(path[-1]), known) or f" Allowed: {', '.join(known)}."))
    value = error["input"]
    if error["type"] == "string_unicode":
        return Fault(path, f"holds a character that is not valid text: {shown(value)}.")
    if not path or isinstance(path[-1], int):
        return Fault(path, f"must be an object, not {shown(value)}.")
    if spec is None:
        return Fault(path, f"{error['msg']}.")
    if error["type"] == "missing":
        return Fault(path, f"is required: {allowed(spec)}.")
    return Fault(path, f"must be {allowed(spec)}, not {shown(value)}.{_hint(spec, value)}")


def _locate(model: type[BaseModel], location: Path) -> tuple[Path, type[BaseModel], FieldSpec | None]:
    spec = None
    for depth, part in enumerate(location):
        if isinstance(part, int):
            continue
        if spec is not None:
            if spec.model is None:
                return location[:depth], model, spec
            model = spec.model
        spec = describe(model).get(part)
        if spec is None:
            return location[: depth + 1], model, None
    return location, model, spec


def _hint(spec: FieldSpec, value: object) -> str:
    if spec.kind == "choice" and isinstance(value, str):
        return suggestion(value, list(spec.choices))
    if spec.unit is MM and type(value) in (int, float):
        assert isinstance(value, int | float) and spec.low is not None and spec.high is not None
        if 0 < value < spec.low <= value * 1000 <= spec.high:
            return f" If that is in metres, enter {figure(value * 1000)}."
    return ""
