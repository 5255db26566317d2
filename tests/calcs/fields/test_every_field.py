"""Nothing is accepted and ignored: for each input field, some change to it changes what is worked out."""

import pytest

from calcs.inputs.basis import Basis
from calcs.inputs.fields import describe
from calcs.inputs.material import Material
from calcs.members import member_types
from calcs.project import check_project, read_project
from calcs.working.lines import Condition
from tests.calcs.fields.change import all_changes
from tests.support import assert_working_adds_up

LABELS = ("ref", "title", "label", "name")
MODELS = {"basis": Basis, "material": Material} | {name: kind.inputs for name, kind in member_types().items()}


def fields(model, prefix):
    for name, spec in describe(model).items():
        if spec.model:
            yield from fields(spec.model, f"{prefix}.{name}")
        elif name not in LABELS:
            yield f"{prefix}.{name}"


def worked_out(data):
    """Verdicts, computed figures and branches. An input that is only printed back does not count."""
    result = check_project(read_project(data))[0]
    assert_working_adds_up(result)
    steps = [*result.steps, *(step for check in result.checks for step in check.steps)]
    lines = [line for part in (*result.sections, *result.checks) for line in part.lines]
    return (
        [(check.id, check.status, check.utilisation) for check in result.checks],
        [step.result.value for step in steps if step.formula is not None],
        [line.comparison.relation for line in lines if isinstance(line, Condition)],
    )


@pytest.mark.parametrize("change", all_changes(), ids=lambda change: change.path)
def test_changing_a_field_changes_the_result(change):
    assert worked_out(change.applied()) != worked_out(change.project)


@pytest.mark.parametrize("name", MODELS)
def test_every_field_has_such_a_change(name):
    assert set(fields(MODELS[name], name)) - {change.field for change in all_changes()} == set()
