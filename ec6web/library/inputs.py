"""What is entered for an entry, and how it is judged under its annex."""

from collections.abc import Mapping
from typing import Any

from pydantic import create_model

from calcs.annexes.annex import Annex
from calcs.context import Context
from calcs.inputs.faults import Fault, Refused
from calcs.inputs.fields import describe, flag, text
from calcs.inputs.material_fields import MaterialFields
from calcs.inputs.model import Input
from calcs.inputs.reading import read
from calcs.project import read_basis, read_material
from calcs.sizing.annexes import basis_under
from calcs.sizing.masonry import MORTAR_FIELDS
from calcs.sizing.paths import Data

ANY_UNIT = {"unit": "clay", "group": 1, "category": "II", "fb_mpa": 10, "unit_weight_kn_m3": 18, "fk_mpa": 1}
"""A mortar is judged by the rules of a material, with a unit that none of them can fault."""


class Provenance(Input):
    source: str = text("Source", 300, help="Where the figures come from, such as the maker's declaration and its date.")
    generic: bool = flag("Generic", help="The figures are only typical, and the maker's declaration must replace them.")


class MasonryEntry(Provenance, MaterialFields):
    pass


_OF_A_MORTAR: dict[str, Any] = {
    name: (info.annotation, info)
    for name, info in MaterialFields.model_fields.items()
    if name in ("name", *MORTAR_FIELDS)
}
_Mortar = create_model("Mortar", __base__=Input, **_OF_A_MORTAR)
MODELS: dict[str, type[Input]] = {
    "masonry": MasonryEntry,
    "mortar": create_model("MortarEntry", __base__=(Provenance, _Mortar)),
}


def context_of(code: str, annexes: Mapping[str, Annex]) -> Context:
    """An entry belongs to no project, so it is read under a basis that its annex accepts."""
    if code not in annexes:
        raise Refused([Fault((), f"The firm has no annex {code} in working order.")])
    return read_basis(basis_under(annexes[code], None, []), annexes)


def read_entry(kind: str, entered: Data, context: Context) -> Data:
    """Raises Refused with every fault."""
    faults, about = list[Fault](), describe(Provenance)
    own = {name: value for name, value in entered.items() if name not in about}
    try:
        data = read_material(own if kind == "masonry" else own | ANY_UNIT, context).as_data()
    except Refused as refused:
        faults += refused.faults
    try:
        provenance = read(Provenance, {name: entered[name] for name in about if name in entered}, context)
    except Refused as refused:
        faults += refused.faults
    if faults:
        raise Refused(faults)
    return {name: value for name, value in data.items() if name in describe(MODELS[kind])} | provenance.as_data()
