"""Takes in the annex of an imported project, and changes nothing that the firm already has."""

from dataclasses import dataclass, field
from itertools import count
from typing import Any

from calcs.annexes.annex import Annex, NationalValue, Standing
from calcs.annexes.cells import written
from calcs.annexes.library import read_library
from calcs.annexes.own import LONGEST_CODE, LONGEST_SOURCE
from calcs.annexes.shipped import shipped_annexes
from calcs.inputs.faults import Fault, Refused
from calcs.project import Project
from ec6web.accounts.models import User
from ec6web.accounts.roles import Ability
from ec6web.annexes.access import library_of, lock_annexes
from ec6web.annexes.services.annexes import create_annex

Data = dict[str, Any]
MOST_NAMED = 12


@dataclass
class Adoption:
    code: str
    """Of the firm's annex that the project is to use."""
    notices: list[str] = field(default_factory=list)
    values_differ: bool = False
    """The firm's own corrections apply, so results may not be the file's."""


def adopt_annex(actor: User, project: Project) -> Adoption:
    """Within the import's transaction."""
    lock_annexes(actor)
    adoption, codes = Adoption(project.context.basis.annex), dict[str, str]()
    for data in project.annex_data.get("annexes", ()):
        codes[data["code"]] = _adopt(actor, data | {"base": codes.get(data["base"], data["base"])}, adoption.notices)
    theirs = project.context.annexes[adoption.code]
    plain = read_library({"annexes": project.annex_data.get("annexes", [])}).annexes[adoption.code]
    adoption.code = codes.get(adoption.code, adoption.code)
    ours = library_of(actor.firm_id).annexes.get(adoption.code)
    if ours is None:
        return adoption

    corrected = {value.key for value in _differing(theirs, plain)}
    differing = _differing(theirs, ours)
    if kept := [value for value in differing if value.key in corrected]:
        adoption.code = _adopt(actor, _annex_of_corrections(ours, kept), [])
        adoption.notices.append(
            f"The file corrects values of annex {ours.code}. The project keeps them, as unconfirmed values of "
            f"annex {adoption.code}: {_listed(kept, ours)}."
        )
    if replaced := [value for value in differing if value.key not in corrected]:
        adoption.values_differ = True
        adoption.notices.append(
            f"Your firm's corrections now apply, so results may differ from the file's: {_listed(replaced, ours)}."
        )
    if any(value.standing is Standing.CONFIRMED and not _is_confirmed(ours, value) for value in theirs.values):
        adoption.notices.append("The file's confirmations were not taken over. Your firm confirms values for itself.")
    return adoption


def _adopt(actor: User, data: Data, notices: list[str]) -> str:
    own, wanted = library_of(actor.firm_id).own, data["code"]
    for code in dict.fromkeys([wanted, *own]):
        if own.get(code) == data | {"code": code}:
            as_other = "" if code == wanted else f", as {code}"
            notices.append(f"Your firm already has the file's annex {wanted}{as_other}, so the project uses that.")
            return code
    taken = own.keys() | shipped_annexes().keys()
    numbered = (f"{wanted[: LONGEST_CODE - 4]}-{number}" for number in count(2))
    code = wanted if wanted not in taken else next(code for code in numbered if code not in taken)
    if not actor.may(Ability.CONFIRM_VALUES):
        needs = f"The file brings national values that your firm does not have, in annex {wanted}."
        raise Refused([Fault((), f"{needs} Ask an approver to import it.")])
    create_annex(actor, data | {"code": code})
    notices.append(
        f"Added the file's annex {code} to your firm's."
        if code == wanted
        else f"Your firm has a different annex {wanted}, which is unchanged. The file's was added as {code}."
    )
    return code


def _differing(annex: Annex, other: Annex) -> list[NationalValue]:
    known = {value.key: value.value for value in other.values}
    return [value for value in annex.values if known.get(value.key) != value.value]


def _is_confirmed(annex: Annex, value: NationalValue) -> bool:
    ours = annex.value_at(value.key)
    return ours is not None and (ours.standing, ours.value) == (Standing.CONFIRMED, value.value)


def _annex_of_corrections(base: Annex, values: list[NationalValue]) -> Data:
    rows = [
        {
            "key": value.key,
            "value": value.value,
            "clause": value.clause[:60],
            "source": f"An imported project file: {value.source}"[:LONGEST_SOURCE].strip(),
            "standing": Standing.UNCONFIRMED.value,
        }
        for value in values
    ]
    code = base.code.replace("_", "-")
    return {"code": code, "title": "With corrections from an imported file", "base": base.code, "values": rows}


def _listed(values: list[NationalValue], ours: Annex) -> str:
    named = [
        f"{value.key} is {written(value.value)} in the file and {written(own.value)} in your {ours.code}"
        for value in values[:MOST_NAMED]
        if (own := ours.value_at(value.key))
    ]
    return "; ".join(named) + (f"; and {len(values) - MOST_NAMED} more" if len(values) > MOST_NAMED else "")
