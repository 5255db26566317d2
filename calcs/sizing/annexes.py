"""One member under each annex, with what had to be chosen to state its basis and materials there."""

from contextlib import suppress
from dataclasses import dataclass, replace

from calcs.annexes.annex import Annex
from calcs.context import Context
from calcs.inputs.basis import Basis
from calcs.inputs.faults import Refused
from calcs.inputs.fields import describe
from calcs.inputs.material import Material
from calcs.inputs.model import materials_named
from calcs.members.member import Member
from calcs.project import read_basis
from calcs.sizing.paths import Data
from calcs.sizing.trials import Outcome, Spent, Trials, refusal
from calcs.takedown.network import belongs


@dataclass(frozen=True)
class UnderAnnex:
    code: str
    title: str
    is_present: bool
    choices: tuple[str, ...]
    outcome: Outcome


@dataclass(frozen=True)
class Comparison:
    annexes: tuple[UnderAnnex, ...]
    cut_short: bool


def compare_annexes(member: Member, context: Context, trials: Trials) -> Comparison:
    data, found = member.as_data(), list[UnderAnnex]()
    linked = context.network.members.values() if context.network and belongs(member) else ()
    used = materials_named((member, *linked)) or list(context.materials)
    with suppress(Spent):
        for annex in sorted(context.annexes.values(), key=lambda annex: annex.code != context.basis.annex):
            choices = list[str]()
            if is_present := annex.code == context.basis.annex:
                outcome = trials.run(data, context)
            else:
                basis = basis_under(annex, context.basis, choices)
                materials = [_material_under(annex, context.materials[name], context.annex, choices) for name in used]
                try:
                    other = replace(context, design=read_basis(basis, context.annexes).design)
                    outcome = trials.run(data, other, materials)
                except Refused as refused:
                    outcome = refusal(refused)
            found.append(UnderAnnex(annex.code, annex.title, is_present, tuple(choices), outcome))
    return Comparison(tuple(found), len(found) < len(context.annexes))


def basis_under(annex: Annex, present: Basis | None, choices: list[str]) -> Data:
    """The nearest basis that `annex` accepts. Adds to `choices` what it had to decide."""
    given = present.as_data() if present else {}
    basis = {name: value for name, value in given.items() if name != "overrides"} | {"annex": annex.code}
    if given.get("overrides"):
        choices.append("The project's overrides are left out.")
    for name, spec in describe(Basis).items():
        if spec.annex_fact and not annex.asks_for(name):
            if basis.pop(name, spec.default) != spec.default:
                choices.append(f"{spec.label}: this annex does not use it.")
        elif spec.annex_fact and name != "execution_class":
            whose = "as in the project" if name in given else "the default"
            choices.append(f"{spec.label}: {spec.choices[basis.get(name, spec.default)]}, {whose}.")
    classes = annex.patterns("gamma_m_compression", "execution_class")
    if classes and "*" not in classes:
        if assumed := annex.find("execution_class", {}):
            chosen, why = int(assumed.value), "which this annex assumes"
        elif str(basis.get("execution_class")) in classes:
            chosen, why = int(basis["execution_class"]), "as in the project, though each annex defines its own"
        else:
            chosen, why = max(map(int, classes)), "this annex's least control on site"
        basis["execution_class"] = chosen
        choices.append(f"Execution class {chosen}, {why}.")
    return basis


def _material_under(annex: Annex, material: Material, own: Annex, choices: list[str]) -> Data:
    data = material.as_data()
    if material.category is None and (assumed := own.find("category", {})):
        data["category"] = assumed.value
        choices.append(f"{material.name}: category {assumed.value}, as {own.code} assumes.")
    foreign = material.mortar_mix and material.mortar_mix not in annex.patterns("mortar_strength", "mortar_mix")
    if foreign and not material.frost_agent and (strength := own.find("mortar_strength", material.facts)):
        data.pop("frost_agent", None)
        data["fm_mpa"], mix = strength.value, data.pop("mortar_mix")
        choices.append(f"{material.name}: {mix} is taken at the {strength.value:g} N/mm² that {own.code} gives it.")
        if annex.asks_for("mortar_binder"):
            data["mortar_binder"] = "lime"
            choices.append(f"{material.name}: the mix counts as lime mortar, the less stiff.")
    return data
