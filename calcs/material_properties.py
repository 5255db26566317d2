"""A material's properties on their own, for its page and for a project's list of materials."""

from collections.abc import Callable
from dataclasses import dataclass

from calcs.actions.expressions import ORDINARY
from calcs.annexes.annex import NationalValue
from calcs.calculation import Calculation
from calcs.context import Context
from calcs.en1996 import compressive_strength, deformation, flexural_strength
from calcs.en1996.masonry import Masonry
from calcs.inputs.material import Material
from calcs.results import Section
from calcs.users_text import quotable, with_plain_titles
from calcs.working import Incomplete, Quantity

PROPERTIES: dict[str, Callable[[Masonry], Quantity]] = {
    "f_k": compressive_strength.f_k,
    "f_d": lambda masonry: compressive_strength.f_d(masonry, ORDINARY),
    "f_k_par": compressive_strength.f_k_parallel,
    "f_xk1": flexural_strength.f_xk1,
    "f_xk2": flexural_strength.f_xk2,
    "f_xd1": lambda masonry: flexural_strength.f_xd1(masonry, ORDINARY),
    "f_xd2": lambda masonry: flexural_strength.f_xd2(masonry, ORDINARY),
    "E": deformation.E,
    "G": deformation.G,
    "E_long": deformation.E_long_term,
}


@dataclass(frozen=True)
class MaterialResult:
    name: str
    sections: tuple[Section, ...]
    properties: tuple[Quantity, ...]
    unavailable: tuple[tuple[str, str], ...]
    """Each symbol that has no value, with the reason."""
    national_values: tuple[NationalValue, ...]


def material_properties(material: Material, context: Context) -> MaterialResult:
    calculation = Calculation(context)
    masonry = Masonry(calculation, quotable(material), None)
    found, unavailable = [], []
    for symbol, work in PROPERTIES.items():
        try:
            found.append(work(masonry))
        except Incomplete as reason:
            unavailable.append((symbol, str(reason)))
    used = tuple(calculation.parameters.used.values())
    return MaterialResult(
        material.name, with_plain_titles(calculation.sections), tuple(found), tuple(unavailable), used
    )
