"""Members and their results as the rows of a schedule."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calcs.inputs.typed_text import read_number
from calcs.members import member_types
from calcs.working.figures import utilisation_figure
from calcs.working.plain_text import plain_words
from reports.schedules.columns import REF, RESULTS, TYPE, column_at, flattened

Value = str | float | None


@dataclass(frozen=True)
class Line:
    data: dict[str, Any]
    status: str
    utilisation: float | None
    governing: str


def schedule_table(lines: Sequence[Line]) -> list[list[Value]]:
    """The headings, then a row for each member. It has only the columns that some member fills."""
    orders: dict[str, tuple[int, ...]] = {}
    records: list[dict[str, Value]] = []
    for line in lines:
        kind = member_types()[line.data[TYPE[0]]]
        rank = list(member_types()).index(kind.name)
        utilisation = None if line.utilisation is None else read_number(utilisation_figure(line.utilisation))
        results: tuple[Value, ...] = line.status.capitalize(), utilisation, plain_words(line.governing)
        record = dict(zip(RESULTS, results, strict=True))
        for path, value in flattened(line.data).items():
            column = column_at(kind.inputs, path)
            order = (rank, *column.order)
            orders[column.heading] = min(order, orders.get(column.heading, order))
            record[column.heading] = written(value)
        records.append(record)
    leading = [column_at(next(iter(member_types().values())).inputs, path).heading for path in (REF, TYPE)]
    headings = [*leading, *RESULTS, *sorted(orders.keys() - leading, key=orders.__getitem__)]
    return [[*headings], *([record.get(heading) for heading in headings] for record in records)]


def written(value: str | float) -> str | float:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value
