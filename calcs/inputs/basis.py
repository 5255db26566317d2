"""The design basis: which annex, edition and classes a project works to."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, Literal

from calcs.annexes.annex import Annex, Facts, Standing
from calcs.annexes.entered import clash, entered_value, key_fault, value_fault
from calcs.inputs.faults import Fault, fault
from calcs.inputs.fields import choice, describe, integer, parameters, text
from calcs.inputs.messages import shown
from calcs.inputs.model import Input, rule

if TYPE_CHECKING:
    from calcs.context import Context


class Basis(Input):
    annex: str = text("National annex", 20, help="The national values that the checks use.")
    edition: Literal["A1", "2005"] = choice(
        "Edition",
        {"A1": "EN 1996-1-1:2005+A1:2012", "2005": "EN 1996-1-1:2005"},
        default="A1",
        help="Of A1:2012, only the changes from 5.5.3 to 6.3.1 are applied. The rest follows the 2005 text.",
    )
    execution_class: int | None = integer(
        "Execution class",
        1,
        5,
        {number: f"Class {number}" for number in range(1, 6)},
        default=None,
        clause="2.4.3",
        help="Class 1 has the closest control on site, and the least partial factors. Maltese practice assumes 2.",
        annex_fact=True,
    )
    consequence_class: Literal["CC1", "CC2", "CC3"] = choice(
        "Consequence class",
        {name: name for name in ("CC1", "CC2", "CC3")},
        default="CC2",
        clause="EN 1990 B3",
        help="Changes the factors only where the annex or an override gives $K_FI$.",
    )
    combination: Literal["6.10", "6.10ab"] = choice(
        "Combination of actions",
        {"6.10": "(6.10)", "6.10ab": "The worse of (6.10a) and (6.10b)"},
        default="6.10",
        clause="EN 1990 6.4.3.2",
        help="An annex with combinations of its own, such as the Danish, offers no choice.",
        annex_fact=True,
    )
    construction: Literal["in_situ", "precast"] = choice(
        "Construction",
        {"in_situ": "Built in situ", "precast": "Precast elements"},
        default="in_situ",
        clause="2.4.3",
        help="Precast elements have smaller partial factors.",
        annex_fact=True,
    )
    checking_level: Literal["normal", "extended"] = choice(
        "Level of checking",
        default="normal",
        clause="2.4.3",
        help="In Denmark, extended checking is not open to works under section 16(1) of BR18.",
        annex_fact=True,
    )
    overrides: dict[str, Any] = parameters(
        "Overrides",
        section="Departures from the annex",
        help="Any national parameter by name. The sheet prints each as a departure from the annex.",
    )

    @property
    def facts(self) -> Facts:
        return {name: getattr(self, name) for name in describe(Basis) if name != "overrides"}

    def applied_to(self, annex: Annex) -> Annex:
        return annex.with_values(
            entered_value(key, value, "The project's design basis", Standing.OVERRIDE, annex.code)
            for key, value in self.overrides.items()
        )

    @rule
    def _annex_is_known(self, context: Context) -> Iterator[Fault]:
        if self.annex not in context.annexes:
            yield fault("annex", f"there is no annex {shown(self.annex)}. Allowed: {', '.join(context.annexes)}.")

    @rule
    def _facts_are_asked_for(self, context: Context) -> Iterator[Fault]:
        annex = context.annexes[self.annex]
        for name, spec in describe(Basis).items():
            if spec.annex_fact and not annex.asks_for(name) and getattr(self, name) != spec.default:
                yield fault(name, f"annex {annex.code} does not use it. Leave it out.")

    @rule
    def _execution_class_is_one_of_the_annex(self, context: Context) -> Iterator[Fault]:
        annex = context.annexes[self.annex]
        classes = annex.patterns("gamma_m_compression", "execution_class")
        given = self.execution_class
        if given is None and annex.find("execution_class", {}):
            return
        if classes and "*" not in classes and str(given) not in classes:
            wanted = f"one of {', '.join(classes)} under annex {annex.code}"
            yield fault("execution_class", f"must be {wanted}, not {given}." if given else f"is required: {wanted}.")

    @rule
    def _overrides_are_parameters(self, context: Context) -> Iterator[Fault]:
        for key, value in self.overrides.items():
            others = (other for other in self.overrides if other != key)
            message = key_fault(context.annexes[self.annex], key) or value_fault(key, value) or clash(key, others)
            if message:
                yield fault(("overrides", key), message)

    @rule
    def _checking_level_suits_the_class(self, context: Context) -> Iterator[Fault]:
        annex = context.annexes[self.annex]
        if annex.asks_for("checking_level") and annex.find("gamma_3", self.facts) is None:
            yield fault(
                "checking_level",
                f"annex {annex.code} has no {self.checking_level} checking in {self.consequence_class}.",
            )
