import pytest

from calcs.analysis.yield_line import solver
from calcs.members.wall import yield_lines
from tests.api.conftest import *  # noqa: F403
from tests.solving.panels import PANEL, imported

_solve, _known = solver.solve, {}


@pytest.fixture(autouse=True)
def solves(monkeypatch):
    """The problems that reached the solver. It is the real one, but solves each only once for all these tests."""
    asked = []

    def solve(problem):
        asked.append(problem)
        if problem not in _known:
            _known[problem] = _solve(problem)
        return _known[problem]

    # These tests are not of its accuracy.
    monkeypatch.setattr(yield_lines, "NODES", 20)
    monkeypatch.setattr(solver, "solve", solve)
    return asked


@pytest.fixture
def project(owner):
    return imported(owner, PANEL)
