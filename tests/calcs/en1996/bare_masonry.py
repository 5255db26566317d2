"""Runs clause code on a material alone, with no member around it."""

from calcs.calculation import Calculation
from calcs.en1996.masonry import Masonry
from calcs.inputs.reading import read
from calcs.project import read_project
from calcs.working import quantity
from calcs.working.units import MM
from tests.support import EN, assert_working_adds_up, project, wall


def result_of(run, material, t=200, basis=EN):
    """`run` takes the calculation and the masonry."""
    context = read_project(project(wall(), material, basis=basis)).context
    calculation = Calculation(context)
    run(calculation, Masonry(calculation, context.materials["M"], quantity("t", t, MM)))
    result = calculation.result("W1", "wall")
    assert_working_adds_up(result)
    return result


def entered(model, data):
    return None if data is None else read(model, data, read_project(project()).context)
