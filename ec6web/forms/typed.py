"""One value, between the text in a control and the data in a project file."""

from calcs.inputs.fields import FieldSpec
from calcs.inputs.typed_text import Ambiguous as Ambiguous
from calcs.inputs.typed_text import number_text, read_number

_FLAGS = {"true": True, "false": False}


def as_text(value: object) -> str:
    if value is None or value is ... or value == ():
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    return number_text(value) if isinstance(value, float) else str(value)


def read_value(spec: FieldSpec, text: str) -> object:
    if spec.kind in ("number", "integer"):
        return read_number(text)
    return _FLAGS.get(text, text) if spec.kind == "flag" else text


def read_parameter(text: str) -> object:
    """A national parameter is a number, true or false, or the name of a rule."""
    return _FLAGS[text.lower()] if text.lower() in _FLAGS else read_number(text)
