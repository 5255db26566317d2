"""A masonry material, with the rules between its fields. `material_fields.py` declares them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from calcs.annexes.annex import MissingFact
from calcs.annexes.cells import Fact
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import describe
from calcs.inputs.material_fields import MaterialFields
from calcs.inputs.messages import shown
from calcs.inputs.model import Input, rule

if TYPE_CHECKING:
    from calcs.context import Context

GROUPS: dict[str, tuple[int, ...]] = {
    "clay": (1, 2, 3, 4),
    "calcium_silicate": (1, 2),
    "aggregate_concrete": (1, 2, 3, 4),
    "aac": (1,),
    "manufactured_stone": (1,),
    "natural_stone": (1,),
}
"""The groups that 3.1.1(4) and Table 3.1 know for each kind of unit."""


class Material(MaterialFields):
    @property
    def whose(self) -> str:
        return f' for material "{self.name}"'

    @property
    def facts(self) -> dict[str, Fact]:
        """What an annex's tables may choose by."""
        return {name: value for name, value in self.__dict__.items() if not isinstance(value, Input)}

    @property
    def strength_group(self) -> int:
        """3.6.1.2(4): units filled with concrete count as Group 1 in compression."""
        return self.group if self.infill_fck_mpa is None else 1

    @rule
    def _group_exists(self, context: Context) -> Iterator[Fault]:
        if self.group not in GROUPS[self.unit]:
            groups = " or ".join(map(str, GROUPS[self.unit]))
            yield fault("group", f"must be {groups} for {self.unit} units (3.1.1), not {self.group}.")

    @rule
    def _category_is_given(self, context: Context) -> Iterator[Fault]:
        if self.category is None and context.annex.find("category", {}) is None:
            yield fault("category", 'is required: "I" or "II".')

    @rule
    def _unit_strength_is_given(self, context: Context) -> Iterator[Fault]:
        if self.fb_mpa is not None:
            return
        if self.declared_strength_mpa is None:
            yield fault("fb_mpa", "is required, or declared_strength_mpa with unit_height_mm and unit_width_mm.")
            return
        sizes = {"unit_height_mm": self.unit_height_mm, "unit_width_mm": self.unit_width_mm}
        for name, size in sizes.items():
            least = min(map(float, context.annex.patterns("shape_factor", name)))
            if size is None or size < least:
                yield fault(name, f"must be at least {least:g} mm for the shape factor. Enter it, or enter fb_mpa.")

    @rule
    def _mortar_strength_is_given(self, context: Context) -> Iterator[Fault]:
        if self.mortar_mix and self.fm_mpa is not None:
            yield fault("mortar_mix", "sets the mortar's strength. Leave out either it or fm_mpa.")
        elif self.mortar_mix:
            mixes = context.annex.patterns("mortar_strength", "mortar_mix")
            if self.mortar_mix not in mixes:
                known = f"Allowed: {', '.join(mixes)}." if mixes else "Enter fm_mpa instead."
                yield fault("mortar_mix", f"annex {context.annex.code} has no mix {shown(self.mortar_mix)}. {known}")
            elif self.frost_agent and not context.annex.find("frost_agent_factor", self.facts):
                yield fault("frost_agent", f"the annex allows none in {self.mortar_mix}.")
        elif self.fm_mpa is None and self.mortar != "thin_layer":
            yield fault("fm_mpa", f"is required: a number from 0.1 to {describe(Material)['fm_mpa'].high:g} N/mm².")

    @rule
    def _shell_bedding_is_allowed_for(self, context: Context) -> Iterator[Fault]:
        by_formula = self.fk_mpa is None and self.fk_method == "formula"
        if self.shell_bedding and self.shell_bedding.tested_shell_bedded and not by_formula:
            yield fault(
                ("shell_bedding", "tested_shell_bedded"), "applies only where f_k follows from the unit strength."
            )

    @rule
    def _pockets_are_filled(self, context: Context) -> Iterator[Fault]:
        if self.joints and self.joints.pocket_percent is not None and self.perpends == "unfilled":
            yield fault(("joints", "pocket_percent"), 'applies only when perpends is "filled".')

    @rule
    def _annex_has_a_strength(self, context: Context) -> Iterator[Fault]:
        if self.fk_mpa is not None or self.group not in GROUPS[self.unit]:
            return
        annex, mortar = context.annex, self.mortar
        if self.fk_method == "annex_table":
            if "fk_table" not in annex.parameters:
                yield fault("fk_method", f'annex {annex.code} has no table of strengths. Use "formula".')
            return
        try:
            found = annex.find("k", self.facts | {"group": self.strength_group})
        except MissingFact as missing:
            if (name := missing.args[0]) in self.__dict__:
                yield fault(name, f"is required to find K for {self.unit} units in {mortar} mortar.")
            return
        if found is None:
            yield fault(
                "mortar",
                f"annex {annex.code} has no K for Group {self.group} {self.unit} units in {mortar} mortar "
                "(Table 3.3). Choose another mortar, or declare fk_mpa from tests.",
            )
