"""An input model with every kind of field and of nesting, whatever the member types of the day use."""

from typing import Literal

from django.template.loader import render_to_string

from calcs.annexes.shipped import shipped_annexes
from calcs.inputs.fields import GIVEN, choice, flag, integer, material_name, measure, nested, rows, text
from calcs.inputs.model import Input
from calcs.working.units import MM
from ec6web.forms.building import Offer
from ec6web.forms.form import InputForm


class Bar(Input):
    size_mm: float = measure("Bar size", MM, 4, 40)
    hooked: bool = flag("Hooked", default=True)


class Layer(Input):
    material: str = material_name()
    bars: tuple[Bar, ...] = rows("Bars", 0, 2)
    note: str = text("Note", 20, default="", section="More")


class Cage(Input):
    cover_mm: float = measure("Cover", MM, 10, 100, default=25, symbol="c_nom", clause="4.3.3", help="Over $f_k$.")
    layers: tuple[Layer, ...] = rows("Layers", 0, 3)


class Ends(Input):
    left: Literal["free", "held"] = choice("Left end", default="free")


class Everything(Input):
    count: int = integer("Count", 0, 2, {0: "None", 1: "One", 2: "Two"}, default=0)
    gap_mm: float | None = measure("Gap", MM, 1, 50, default=None, when={"count": (1, 2)})
    filled: bool = flag("Filled", default=True, when={"gap_mm": (GIVEN,)})
    tested: bool | None = flag("Tested", default=None)
    cage: Cage | None = nested("Cage")
    ends: Ends = nested("Ends", default=Ends(left="held"), section="Supports")


def form_of(source):
    return InputForm(Everything, source, Offer(shipped_annexes(), shipped_annexes()["EN"], ["M", "N"]))


def form_html(form):
    return f"<form data-input-form>{render_to_string('site/forms/record.html', {'record': form.record})}</form>"
