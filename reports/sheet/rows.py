"""Turns lines of working into rows of the pad."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from markupsafe import Markup

from calcs.labels import by_label
from calcs.results import CheckResult, Section
from calcs.working import Verdict
from calcs.working.figures import utilisation_figure
from calcs.working.lines import Condition, Diagram, Line, Note, Step, Table
from calcs.working.plain_text import plain
from reports.drawings.diagrams import diagram_svg
from reports.mathematics.equations import Equation, condition_equation, limit_words, on_one_line, step_equation
from reports.mathematics.text import NO_BREAK, amount
from reports.templating import call

UTILISATION = "U"
"""The symbol of the step that `Working.verify` writes."""


@dataclass(frozen=True)
class Row:
    key: str
    """Names the row by what it is, so that it stays the same when figures change or other rows come and go."""
    clause: str
    text: str
    equation: Equation | None = None
    limit: Markup | None = None
    is_assumption: bool = False
    table: Table | None = None
    drawing: Markup | None = None
    output: Step | None = None
    verdict: Verdict | None = None

    @cached_property
    def cells(self) -> Markup:
        return call("pad.html", "cells", self)


@dataclass(frozen=True)
class Part:
    key: str
    title: str
    rows: tuple[Row, ...]
    check: CheckResult | None = None
    ratio: Markup | None = None
    """Demand over resistance, for the summary."""


def identifier(*names: str) -> str:
    """Fit for an id and for the fragment of an address. Different names give different ids."""
    return "-".join(re.sub(r"[^A-Za-z0-9_]", lambda found: f".{ord(found[0]):x}.", name) for name in names)


def section_parts(sections: Sequence[Section]) -> list[Part]:
    keys = _distinct(_slug(section.title.partition(":")[0]) for section in sections)
    return [Part(key, section.title, _rows(section.lines)) for key, section in zip(keys, sections, strict=True)]


def utilisation_step(check: CheckResult) -> Step | None:
    """The step that gave the verdict, if one did."""
    last, verdict = check.lines[-1] if check.lines else None, check.verdict
    gave_it = verdict.utilisation is not None and not verdict.reason
    return last if gave_it and isinstance(last, Step) and _is_utilisation(last) else None


def check_part(check: CheckResult) -> Part:
    """The verdict stands beside the utilisation, or else on a row of its own with its reason."""
    rows, verdict = _rows(check.lines), check.verdict
    if (last := utilisation_step(check)) and verdict.utilisation is not None:
        # The verdict's own figure, in which a limit that is met to within rounding is met.
        U = verdict.utilisation if math.isclose(verdict.utilisation, last.result.value) else last.result.value
        equation = step_equation(last, NO_BREAK.join((utilisation_figure(U), "≤" if U <= 1 else ">", "1")))
        closing = replace(rows[-1], equation=equation, verdict=verdict)
        return Part(check.id, check.title, (*rows[:-1], closing), check, on_one_line(last))
    return Part(check.id, check.title, (*rows, Row("verdict", "", by_label(verdict.reason), verdict=verdict)), check)


def _rows(lines: Sequence[Line]) -> tuple[Row, ...]:
    rows = [_row(line) if isinstance(line, Table | Diagram) else _known_row(line) for line in lines]
    keys = _distinct(row.key for row in rows)
    return tuple(row if row.key == key else replace(row, key=key) for row, key in zip(rows, keys, strict=True))


def _step_row(step: Step) -> Row:
    result, limit = step.result, step.governing_limit
    figure = utilisation_figure(result.value) if _is_utilisation(step) else amount(result.value, result.unit)
    return Row(
        result.symbol,
        step.clause,
        step.description,
        step_equation(step, figure),
        None if limit is None else limit_words(limit, result.unit),
        output=step if step.key else None,
    )


def _row(line: Line) -> Row:
    match line:
        case Step():
            return _step_row(line)
        case Condition(comparison=comparison):
            key = _slug(f"if {plain(comparison.left)}")
            return Row(key, line.clause, _as_a_sentence(line.description), condition_equation(comparison))
        case Note():
            return Row(_slug(f"{line.kind} {line.clause}"), line.clause, line.text, is_assumption=line.kind != "note")
        case Table():
            return Row(_slug(line.title), line.clause, line.title, table=line)
        case Diagram():
            return Row(_slug(line.title), "", line.title, drawing=diagram_svg(line))


_known_row = lru_cache(maxsize=4096)(_row)
"""An edit leaves most of a sheet's lines as they were, and the members of a project share many."""


def _is_utilisation(step: Step) -> bool:
    return step.result.symbol.partition("_leaf")[0] == UTILISATION


def _as_a_sentence(text: str) -> str:
    """A requirement is worded to follow a colon in a verdict."""
    return text[:1].upper() + text[1:] if text[:1].isascii() else text


@lru_cache(maxsize=4096)
def _slug(text: str) -> str:
    return "_".join(re.findall(r"[a-z0-9]+", text.lower()))


def _distinct(keys: Iterable[str]) -> list[str]:
    seen: Counter[str] = Counter()
    distinct = []
    for key in keys:
        seen[key] += 1
        distinct.append(key if seen[key] == 1 else f"{key}.{seen[key]}")
    return distinct
