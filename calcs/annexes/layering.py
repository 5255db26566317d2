"""Lays a firm's values over a base annex, and finds those that would never be used or would spoil a table."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calcs.annexes.annex import Annex, NationalValue, Parameter
from calcs.annexes.cells import ANY, Cell, key_of, split_key, written
from calcs.annexes.entered import key_fault
from calcs.annexes.facts import domain_of, field_of, is_number, is_reached, overlap
from calcs.annexes.shipped import definitions, shipped_annexes
from calcs.inputs.messages import shown

Layout = tuple[str, ...]


def layouts(base: Annex, name: str) -> list[Layout]:
    """The facts that a cell may name: the base's, or where it has no table, those of a shipped annex that has."""
    own = base.parameters.get(name, Parameter((), ()))
    if own.by:
        return [own.by]
    others = (annex.parameters[name].by for annex in shipped_annexes().values() if name in annex.parameters)
    # Under a base with a single value, the clause may not supply the facts that it does under another annex.
    return [by for by in dict.fromkeys(others) if by and (not own.values or all(map(field_of, by)))]


def own_key_fault(base: Annex, key: str) -> str | None:
    """As `key_fault`, but a cell may be new."""
    name, cell = split_key(key)
    unknown = key_fault(base, key)
    if unknown is None or not cell or name not in definitions() or definitions()[name].fixed:
        return unknown
    known = layouts(base, name)
    if not known:
        return f"{name} has one value and no cells. Leave out the brackets."
    faults = [_cell_fault(name, by, cell) for by in sorted(known, key=lambda by: len(by) != len(cell))]
    return faults[0] if all(faults) else None


def laid_over(base: Annex, values: Sequence[NationalValue]) -> tuple[Parameter, dict[str, str]]:
    """One parameter with the firm's values, whose keys are sound. Also the faults among them, by key."""
    name = values[0].definition.name
    if not values[0].cell:
        return Parameter((), (values[0],)), {}
    under = base.parameters.get(name, Parameter((), ()))
    by = under.by or next(by for by in layouts(base, name) if not _cell_fault(name, by, values[0].cell))
    kept = [value if under.by else replace(value, cell=(ANY,) * len(by)) for value in under.values]
    known = {value.cell for value in kept}
    new = [value for value in values if value.cell not in known]
    if faults := {value.key: message for value in new if (message := _cell_fault(name, by, value.cell))}:
        return under, faults

    own = {value.cell: value for value in values}
    reached: list[NationalValue] = []
    for value in [*new, *(own.get(value.cell, value) for value in kept)]:
        # A covered cell of the base goes, or an override of it would be accepted and ignored.
        if not new or is_reached(by, value.cell, [earlier.cell for earlier in reached]):
            reached.append(value)
        elif value.cell in own:
            faults[value.key] = "would never be used: new cells are tried first, in order, and others cover this one."
    parameter = Parameter(by, tuple(reached))
    return parameter, dict(_table_faults(parameter, new, known)) | faults


def _cell_fault(name: str, by: Layout, cell: Cell) -> str | None:
    if len(cell) != len(by):
        return f"must have one pattern for each of {key_of(name, by)}. It has {len(cell)}."
    first_axis = len(by) - definitions()[name].axes
    for place, (fact, pattern) in enumerate(zip(by, cell, strict=True)):
        if message := domain_of(fact).fault(pattern):
            return f"its {fact} {message}"
        if place >= first_axis and not is_number(pattern):
            return f"its {fact} must be one number, since the table is interpolated, not {shown(pattern)}."
    return None


def _table_faults(parameter: Parameter, new: Sequence[NationalValue], known: set[Cell]) -> Iterator[tuple[str, str]]:
    """A clause may hold an input to the end of a row, so a short row would give wrong values and not just gaps."""
    for value in new:
        if not (axes := value.definition.axes):
            return
        case = list(zip(parameter.by[:-axes], value.cell, strict=False))
        table = [
            other.cell
            for other in parameter.values
            if all(overlap(fact, pattern, other.cell[place]) for place, (fact, pattern) in enumerate(case))
        ]
        rows: dict[float, set[float]] = {}
        for cell in table:
            rows.setdefault(_row(cell, axes), set()).add(float(cell[-1]))
        row = _row(value.cell, axes)
        if row not in rows or any(_row(cell, axes) == row for cell in known.intersection(table)):
            continue
        beside = [max((x for x in rows if x < row), default=row), min((x for x in rows if x > row), default=row)]
        neighbours = [rows[x] for x in beside if x != row] or [rows[row]]
        if missing := sorted(set.intersection(*neighbours) - rows[row]):
            columns = ", ".join(map(written, missing))
            yield value.key, f"starts a new row of the table, which also needs {parameter.by[-1]} {columns}."
        elif len(rows[row]) < 2:
            yield value.key, f"starts a new row of the table, which needs two or more values of {parameter.by[-1]}."


def _row(cell: Cell, axes: int) -> float:
    return float(cell[-2]) if axes > 1 else 0
