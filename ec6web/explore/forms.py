"""Turns what the engineer types into a study's question."""

import re
from collections.abc import Iterable
from typing import Any

from django import forms

from calcs.context import Context
from calcs.inputs.fields import FieldSpec
from calcs.inputs.typed_text import Ambiguous, read_number
from calcs.members import member_types
from calcs.members.member import Member
from calcs.sizing.greatest_load import ALL, loads_of
from calcs.sizing.masonry import is_brick
from calcs.sizing.paths import Data, entered_among, spec_at, value_at
from calcs.sizing.sweep import inputs_of, usual_range
from ec6web.explore.stock import LIBRARY, PROJECT, Item, stock_of
from ec6web.forms.typed import as_text

MOST_SIZES = 30
OWN_MORTAR = "own"
USUAL_JOINT_MM = 10
GONE = "One of these was changed while you were choosing. Choose again."


class StudyForm(forms.Form):
    use_required_attribute = False

    def __init__(self, data: Any, member: Member, context: Context, firm_id: int) -> None:
        super().__init__(data)
        self.member, self.context, self.firm_id = member, context, firm_id
        self.declare()

    def declare(self) -> None:
        """Adds the fields that this member needs."""

    def question(self) -> Data:
        return dict(self.cleaned_data)


def read_within(text: str, spec: FieldSpec) -> float:
    try:
        value = read_number(text)
    except Ambiguous as ambiguous:
        raise forms.ValidationError(f"{text} {ambiguous}") from None
    low, high = spec.low or 0, spec.high or 0
    if isinstance(value, str) or not low <= value <= high:
        raise forms.ValidationError(f"{text} is not a number from {low:g} to {high:g} {spec.unit.label}".strip() + ".")
    return value


class SizesField(forms.CharField):
    def __init__(self, spec: FieldSpec, label: str, initial: Iterable[float]) -> None:
        self.spec = spec
        super().__init__(label=label, initial=" ".join(map(as_text, initial)), required=False, max_length=400)

    def clean(self, value: Any) -> list[float]:
        typed = filter(None, re.split(r",?\s+|;|,$", super().clean(value)))
        sizes = sorted({read_within(text, self.spec) for text in typed})
        if len(sizes) > MOST_SIZES:
            raise forms.ValidationError(f"Enter at most {MOST_SIZES} sizes, not {len(sizes)}.")
        return sizes


class SizingForm(StudyForm):
    def declare(self) -> None:
        self.stock, data = stock_of(self.firm_id, self.context), self.member.as_data()
        parts = member_types()[self.member.type].variation.parts(self.member)
        self.parts = [[f"size-{index}-{side}" for side in range(len(part.sizes))] for index, part in enumerate(parts)]
        for index, (part, names) in enumerate(zip(parts, self.parts, strict=True)):
            for name, path in zip(names, part.sizes, strict=True):
                spec = spec_at(type(self.member), path)
                label = f"{part.label}: {spec.label.lower()}" if len(parts) > 1 else spec.label
                usual = [] if index else self._usual_sizes(value_at(data, path))
                self.fields[name] = SizesField(spec, f"{label} ({spec.unit.label})", usual)
        used = {value_at(data, part.material) for part in parts}
        own = [key for key, item in self.stock.units.items() if item.shelf == PROJECT and item.label in used]
        self.fields["units"] = _ticks("Units", self.stock.units, [], own)
        each = [(OWN_MORTAR, "The mortar that each unit has")]
        self.fields["mortars"] = _ticks("Mortars", self.stock.mortars, each, [OWN_MORTAR])
        if declared := entered_among(self.member, member_types()[self.member.type].variation.for_the_masonry):
            self.fields["keep_declared"] = forms.BooleanField(
                label="Declared strengths hold for all that I ticked",
                required=False,
                help_text=f"The {' and '.join(declared.values())}. "
                "Otherwise another unit or mortar is tried without them.",
            )

    @property
    def size_fields(self) -> list[forms.BoundField]:
        return [self[name] for names in self.parts for name in names]

    @property
    def tick_fields(self) -> list[forms.BoundField]:
        return [self["units"], self["mortars"]]

    def clean(self) -> None:
        given = [[self.cleaned_data.get(name, "faulty") for name in names] for names in self.parts]
        for names, sizes in zip(self.parts, given, strict=True):
            for name, size in zip(names, sizes, strict=True):
                if not size and (any(sizes) or not any(map(any, given))):
                    self.add_error(name, "Enter at least one size.")
        if not self.parts:
            self.add_error(None, "This type of member has nothing to vary.")

    def question(self) -> Data:
        chosen, mortars = self.cleaned_data, self.stock.mortars
        return {
            "sizes": [[chosen[name] for name in names] if chosen[names[0]] else None for names in self.parts],
            "units": [self.stock.units[key].data for key in chosen["units"]],
            "mortars": [None if key == OWN_MORTAR else mortars[key].data for key in chosen["mortars"]],
            "keep_declared": chosen.get("keep_declared", False),
        }

    def _usual_sizes(self, present: float) -> list[float]:
        """The widths of the units on offer, two bricks' thickness, and sizes about the present one."""
        units = [item.data for item in self.stock.units.values() if "unit_width_mm" in item.data]
        sizes = {unit["unit_width_mm"] for unit in units}
        sizes |= {2 * unit["unit_width_mm"] + USUAL_JOINT_MM for unit in units if is_brick(unit)}
        if present >= max(sizes, default=0):
            sizes |= {min(max(round(present * factor, -1), 40), 3000) for factor in (0.8, 0.9, 1.1, 1.25)}
        return sorted(sorted(sizes | {present}, key=lambda size: abs(size - present))[:MOST_SIZES])


def _ticks(label: str, items: dict[str, Item], first: list[Any], initial: list[str]) -> forms.MultipleChoiceField:
    shelves = [
        (shelf, [(key, item.label) for key, item in items.items() if item.shelf == shelf])
        for shelf in (PROJECT, LIBRARY)
    ]
    return forms.MultipleChoiceField(
        label=label,
        choices=first + [shelf for shelf in shelves if shelf[1]],
        initial=initial,
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": "Tick at least one.", "invalid_choice": GONE},
    )


class LoadForm(StudyForm):
    def declare(self) -> None:
        choices = [
            (group, "All loads" if group == ALL else f"{group.capitalize()} only") for group in loads_of(self.member)
        ]
        errors = {"required": "Choose the loads. A member with none has nothing to raise."}
        self.fields["group"] = forms.ChoiceField(label="Loads to raise", choices=choices, error_messages=errors)


class ChartForm(StudyForm):
    def declare(self) -> None:
        self.inputs = inputs_of(self.member, self.context)
        choices = [
            (key, f"{number.label} = {as_text(number.value)} {number.spec.unit.label}".strip())
            for key, number in self.inputs.items()
        ]
        self.fields["key"] = forms.ChoiceField(label="Input", choices=choices)
        for name, label, usual in (("low", "From", "half"), ("high", "To", "twice")):
            help_text = f"If empty, {usual} its value."
            self.fields[name] = forms.CharField(label=label, required=False, max_length=60, help_text=help_text)

    def clean(self) -> None:
        if self.errors:
            return
        chosen = self.cleaned_data
        number = self.inputs[chosen["key"]]
        for name, usual in zip(("low", "high"), usual_range(number), strict=True):
            try:
                chosen[name] = read_within(chosen[name], number.spec) if chosen[name] else usual
            except forms.ValidationError as error:
                self.add_error(name, error)
        if not self.errors and chosen["high"] - chosen["low"] < 1e-6:
            self.add_error("high", f"Must be more than {as_text(chosen['low'])}.")
