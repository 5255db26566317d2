"""Walls whose load is uneven, and what the take-down then gives a member."""

from calcs.project import read_project
from calcs.takedown.loading import loading_of
from calcs.working.lines import Step
from tests.calcs.takedown.linked import linked
from tests.support import opening

TAN_30 = 3**-0.5
DOORS = [opening(1150, 0, 600, 2700, bearing_mm=200), opening(2250, 0, 600, 2700, bearing_mm=200)]
"""With a pier of 500 mm between them, at mid-length."""
WINDOW = [opening(2500, 900, 1000, 1200, bearing_mm=150)]
HELD = {"edges": dict.fromkeys(("top", "bottom", "left", "right"), "simple")}
GABLE = {"sloping_top": {"left_mm": 0, "right_mm": 0, "ridge_x_mm": 1500}, "length_mm": 3000} | HELD
MONO = {"sloping_top": {"left_mm": 0, "right_mm": 3000}, "length_mm": 3000} | HELD
DOOR = {"openings": [opening(300, 0, 1200, 2400)], "length_mm": 3000}


def force(size):
    return [{"action": "permanent", "vertical_kn": size}]


def loading(ref, *members):
    """No check is run."""
    project = read_project(linked(*members))
    return loading_of(next(member for member in project.members if member.ref == ref), project.context)


def least_and_most(ref, *members, field="vertical_kn_m"):
    """The load per metre that its check is given, without the local loads and with them."""
    rows = loading(ref, *members).member.loads
    return sum(getattr(row, field) for row in rows if not row.traits.local), sum(getattr(row, field) for row in rows)


def steps_of(result):
    return {line.result.symbol: line for part in result.sections for line in part.lines if isinstance(line, Step)}
