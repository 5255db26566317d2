"""The immutable lines that a calculation is made of."""

from dataclasses import dataclass
from typing import Literal

from calcs.working.expression import Comparison, Expr, Operation, Quantity
from calcs.working.substitution import substitute


@dataclass(frozen=True, slots=True)
class Step:
    result: Quantity
    description: str
    clause: str
    formula: Expr | None
    """None for an input, a table look-up or a solver's result."""
    key: bool = False
    """A key result also stands in the sheet's Output column."""

    @property
    def substituted(self) -> Expr | None:
        return None if self.formula is None else substitute(self.formula, self.result.unit)

    @property
    def governing_limit(self) -> Expr | None:
        """The cap or floor that decided the value, if one did."""
        formula = self.formula
        while isinstance(formula, Operation) and formula.operator in ("min", "max"):
            first, *limits = formula.operands
            if first.base != formula.base:
                return next(limit for limit in limits if limit.base == formula.base)
            formula = first
        return None


@dataclass(frozen=True, slots=True)
class Condition:
    """A comparison as it held, and what follows from it."""

    comparison: Comparison
    description: str
    clause: str


@dataclass(frozen=True, slots=True)
class Note:
    text: str
    clause: str
    kind: Literal["note", "assumption"] = "note"


@dataclass(frozen=True, slots=True)
class Table:
    title: str
    clause: str
    headings: tuple[str, ...]
    rows: tuple[tuple[str | float, ...], ...]


@dataclass(frozen=True, slots=True)
class Diagram:
    """A solver's result, for the sheet to draw."""

    title: str
    subject: object


Line = Step | Condition | Note | Table | Diagram
