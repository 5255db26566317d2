"""One value, between the text in a control and the data in a project file."""

import re

from calcs.inputs.fields import FieldSpec

_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
_THOUSANDS_OR_DECIMAL = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}", re.ASCII)
_LONGEST_NUMBER = 60
_FLAGS = {"true": True, "false": False}


class Ambiguous(ValueError):
    """The text reads as two different numbers."""


def as_text(value: object) -> str:
    if value is None or value is ... or value == ():
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    return repr(value).removesuffix(".0") if isinstance(value, float) else str(value)


def read_number(text: str) -> float | str:
    """What is no number stays text, for the engine to refuse in its own words."""
    plain = text.strip().replace("−", "-")
    if len(plain) > _LONGEST_NUMBER or not _NUMBER.fullmatch(plain):
        return text
    value = float(plain.replace(",", "."))
    if _THOUSANDS_OR_DECIMAL.fullmatch(plain):
        raise Ambiguous(
            f"is ambiguous: the comma in {plain} could mark decimals or thousands. "
            f"Enter {as_text(value)} or {plain.replace(',', '')}."
        )
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


def read_value(spec: FieldSpec, text: str) -> object:
    if spec.kind in ("number", "integer"):
        return read_number(text)
    return _FLAGS.get(text, text) if spec.kind == "flag" else text


def read_parameter(text: str) -> object:
    """A national parameter is a number, true or false, or the name of a rule."""
    return _FLAGS[text.lower()] if text.lower() in _FLAGS else read_number(text)
