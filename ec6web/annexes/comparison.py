"""A parameter of an annex beside the recommended one, laid out as tables."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcs.annexes.annex import Annex, Definition, NationalValue, Parameter
from calcs.annexes.cells import ANY, Cell
from calcs.annexes.facts import overlap
from calcs.working.units import NONE
from reports.sheet.national import STANDINGS
from reports.sheet.national_words import fact_words, pattern_words, value_words

NO_VALUES = Parameter((), ())
MOST_COLUMNS = 13
MOST_LISTED = 6
WIDEST_BESIDE = 7


@dataclass(frozen=True)
class Credit:
    clause: str
    source: str
    standing: str
    is_open: bool


@dataclass(frozen=True)
class Figure:
    words: str
    differs: bool
    credit: Credit
    note: int
    """The number of its credit; 0 if the table has only one."""


@dataclass(frozen=True)
class Table:
    facts: list[str]
    across: str
    columns: list[str]
    rows: list[tuple[list[str], list[Figure | None]]]
    credits: list[Credit]

    @property
    def is_wide(self) -> bool:
        return len(self.facts) + len(self.columns) > WIDEST_BESIDE


@dataclass(frozen=True)
class Comparison:
    definition: Definition
    ours: Parameter
    recommended: Parameter

    @classmethod
    def of(cls, definition: Definition, annex: Annex, recommended: Annex) -> "Comparison":
        return cls(definition, *(side.parameters.get(definition.name, NO_VALUES) for side in (annex, recommended)))

    @property
    def differs(self) -> bool:
        ours, theirs = ({value.cell: value.value for value in side.values} for side in (self.ours, self.recommended))
        return ours != theirs or (bool(ours) and self.ours.by != self.recommended.by)

    @property
    def to_confirm(self) -> int:
        return sum(value.standing.needs_confirming for value in self.ours.values)

    def value_differs(self, value: NationalValue) -> bool:
        """From the recommended value of the same cell, or where there is none, of any that it overlaps."""
        theirs, by = self.recommended.values, self.recommended.by
        same = [other for other in theirs if other.cell == value.cell and by == self.ours.by]
        patterns = dict(zip(self.ours.by, value.cell, strict=True))
        same = same or [
            other
            for other in theirs
            if all(
                overlap(fact, patterns.get(fact, ANY), pattern) for fact, pattern in zip(by, other.cell, strict=True)
            )
        ]
        return {other.value for other in same} != {value.value}

    def table(self) -> Table | None:
        return _table(self.ours, {value.cell for value in self.ours.values if self.value_differs(value)})

    def recommended_table(self) -> Table | None:
        return _table(self.recommended, set())


def credit_of(value: NationalValue) -> Credit:
    return Credit(value.clause, value.source, STANDINGS[value.standing], value.standing.needs_confirming)


def cell_words(facts: Sequence[str], cell: Cell) -> list[str]:
    return [pattern_words(fact, pattern) for fact, pattern in zip(facts, cell, strict=True)]


def _table(parameter: Parameter, differing: set[Cell]) -> Table | None:
    if not parameter.values:
        return None
    credits = list(dict.fromkeys(map(credit_of, parameter.values)))
    split = _split(parameter)
    down, across = parameter.by[:split], parameter.by[split:]
    figures = {
        value.cell: Figure(
            value_words(value, NONE if across else None),
            value.cell in differing,
            credit_of(value),
            credits.index(credit_of(value)) + 1 if len(credits) > 1 else 0,
        )
        for value in parameter.values
    }
    rows, columns = (list(dict.fromkeys(cell[part] for cell in figures)) for part in (slice(split), slice(split, None)))
    if parameter.values[0].definition.axes and len(across) == 1:
        columns.sort(key=lambda column: float(column[0]))
    return Table(
        [fact_words(fact) for fact in down],
        "; ".join(map(fact_words, across)),
        [", ".join(word for word in cell_words(across, column) if word != "Any") or "Any" for column in columns],
        [(cell_words(down, row), [figures.get(row + column) for column in columns]) for row in rows],
        credits,
    )


def _split(parameter: Parameter) -> int:
    """How many facts run down the side. The rest run across, where that gives a short table with few gaps."""
    cells, best = [value.cell for value in parameter.values], len(parameter.by)
    if len(cells) <= MOST_LISTED:
        return best
    least = float(len(cells))
    for split in range(len(parameter.by) - 1, 0, -1):
        rows, columns = len({cell[:split] for cell in cells}), len({cell[split:] for cell in cells})
        size = rows + 1.5 * columns
        if columns <= MOST_COLUMNS and len(cells) >= 0.4 * rows * columns and size < least:
            best, least = split, size
    return best
