"""The Jinja2 environment of the sheets."""

from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from calcs import PROGRAM
from calcs.labels import by_label
from calcs.working.figures import utilisation_figure
from reports.assets import TEMPLATES
from reports.mathematics import amount, inline, symbol


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES / "sheets"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        # Or every row of a sheet would ask the disk whether its template has changed.
        auto_reload=False,
    )
    environment.filters.update(
        amount=amount, by_label=by_label, inline=inline, symbol=symbol, utilisation=utilisation_figure
    )
    environment.globals.update(program=PROGRAM)
    return environment


def render(template: str, **values: object) -> Markup:
    return Markup(_environment().get_template(template).render(values))


def call(template: str, macro: str, *arguments: object) -> Markup:
    return Markup(getattr(_environment().get_template(template).module, macro)(*arguments))
