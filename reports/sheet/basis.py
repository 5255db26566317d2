"""The design basis, as the sheets state it."""

from dataclasses import dataclass

from calcs.annexes.annex import Annex, Standing
from calcs.context import Context
from calcs.inputs.basis import Basis
from calcs.inputs.fields import describe
from reports.sheet.inputs import Entry, entries
from reports.sheet.national import NationalTable, national_table


@dataclass(frozen=True)
class DesignBasis:
    standard: str
    extent: str
    """How much of the edition is applied, where that is not all of it."""
    annex: str
    choices: tuple[Entry, ...]
    departures: NationalTable


def annex_words(annex: Annex) -> str:
    name = f"{annex.code} ({annex.title})"
    return f"{name}, a firm's own annex laid over {annex_words(annex.base)}" if annex.base else name


def design_basis(context: Context) -> DesignBasis:
    basis, annex = context.basis, context.annex
    edition = describe(Basis)["edition"]
    rule = annex.find("combination_rule", {})
    stated_apart = {"annex", "edition"} | ({"combination"} if rule and rule.value != "en1990" else set())
    return DesignBasis(
        edition.choices[basis.edition],
        edition.help if basis.edition == "A1" else "",
        annex_words(annex),
        tuple(entry for entry in entries(basis, context) if entry.name not in stated_apart),
        national_table([value for value in annex.values if value.standing is Standing.OVERRIDE], annex),
    )
