"""A reason names a field by its key, for a project file. The site and the sheets know it by its label."""

import re
from collections import defaultdict
from functools import cache

from calcs.inputs.basis import Basis
from calcs.inputs.fields import describe
from calcs.inputs.material import Material
from calcs.inputs.model import Input
from calcs.inputs.structure import Structure
from calcs.members import member_types

_KEY = r"[a-z][a-z0-9_]*(?:\.[a-z][a-z0-9_]*)*"
_PIECE = re.compile(
    rf'(?P<label>"[^"]*")(?: \((?P<its_key>{_KEY})\))?'
    r"|(?<!\\)\$\w+\$"
    r"|(?<![\w.-])(?P<key>[a-z][a-z0-9]*(?:[._][a-z0-9]+)+)(?![\w-])"
)


def by_label(text: str) -> str:
    """`"Label" (key)` loses its key, and a key of several words that stands alone becomes its label in quotes."""
    return _PIECE.sub(_reworded, text)


def _reworded(found: re.Match[str]) -> str:
    if found["its_key"] and found["its_key"] in _labels():
        return found["label"]
    if found["key"] and (labels := _labels().get(found["key"])):
        # Where models differ, as "Position" and "Its position" do, the shortest is what they share.
        return f'"{min(sorted(labels), key=len)}"'
    return found[0]


@cache
def _labels() -> dict[str, set[str]]:
    """By a field's key, alone and after that of the group which holds it."""
    labels: dict[str, set[str]] = defaultdict(set, structure={"Storeys and loads"})

    def gather(model: type[Input], holder: str) -> None:
        for name, spec in describe(model).items():
            labels[name].add(spec.label)
            labels[f"{holder}.{name}"].add(spec.label)
            if spec.model:
                gather(spec.model, name)

    models: list[type[Input]] = [Basis, Material, Structure, *(kind.inputs for kind in member_types().values())]
    for model in models:
        gather(model, "")
    return dict(labels)
