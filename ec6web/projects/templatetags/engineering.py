"""The engine's figures, symbols and names in templates."""

from django import template

from calcs.annexes.annex import Definition
from calcs.annexes.shipped import definitions
from calcs.labels import by_label
from calcs.members import member_types
from calcs.working import Quantity
from calcs.working.figures import figure, utilisation_figure
from reports import mathematics
from reports.sheet.rows import identifier

register = template.Library()
register.filter("utilisation", utilisation_figure)
# For the engine's words only: in users' text, a dollar sign would set mathematics.
register.filter("inline", mathematics.inline)
register.filter("by_label", by_label)
register.filter("symbol", mathematics.symbol)


@register.filter
def sheet_anchor(ref: str) -> str:
    return identifier("member", ref)


@register.filter
def figure_of(quantity: Quantity | str) -> str:
    """A template gives an empty string for a quantity that is not there."""
    return figure(quantity.value) if isinstance(quantity, Quantity) else "–"


@register.filter
def after_label(message: str) -> str:
    """Most of the engine's messages continue the field's name; the rest are sentences of their own."""
    return (
        f" {message}" if message.startswith(("must ", "is ", "are ", "applies ", "apply ", "runs ")) else f": {message}"
    )


@register.filter
def percent_of_bar(utilisation: float) -> str:
    return f"{min(utilisation, 1) * 100:.1f}"


@register.filter
def type_title(name: str) -> str:
    kind = member_types().get(name)
    return kind.title if kind else name


@register.simple_tag
def national_parameters() -> list[Definition]:
    return list(definitions().values())
