"""The table of the national values that a calculation used."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcs.annexes.annex import Annex, NationalValue, Standing
from reports.sheet.national_words import case_words, value_words

STANDINGS = {
    Standing.TEXT: "From the text",
    Standing.SECONDARY: "Secondary",
    Standing.UNCONFIRMED: "Unconfirmed",
    Standing.CONFIRMED: "Confirmed by the firm",
    Standing.OVERRIDE: "Departure",
}


@dataclass(frozen=True)
class NationalRow:
    clause: str
    title: str
    case: str
    symbol: str
    value: str
    source: int
    """Its number in the table's sources."""
    standing: Standing

    @property
    def standing_words(self) -> str:
        return STANDINGS[self.standing]


@dataclass(frozen=True)
class NationalTable:
    rows: tuple[NationalRow, ...]
    sources: tuple[str, ...]

    def having(self, standing: str) -> list[NationalRow]:
        return [row for row in self.rows if row.standing == standing]


def national_table(values: Sequence[NationalValue], annex: Annex | None = None) -> NationalTable:
    """With the annex, each case names the facts that chose it."""
    sources = tuple(dict.fromkeys(value.source for value in values))
    rows = (
        NationalRow(
            value.clause,
            value.definition.title,
            _case(value, annex),
            "" if isinstance(value.value, str) else value.definition.symbol,
            value_words(value),
            sources.index(value.source) + 1,
            value.standing,
        )
        for value in values
    )
    return NationalTable(tuple(rows), sources)


def _case(value: NationalValue, annex: Annex | None) -> str:
    parameter = annex.parameters.get(value.definition.name) if annex else None
    facts = parameter.by if parameter and len(parameter.by) == len(value.cell) else [""] * len(value.cell)
    return case_words(facts, value.cell)
