import pytest

from tests.support import assert_working_adds_up, value
from tests.validation.example import all_examples


@pytest.mark.parametrize("example", all_examples(), ids=lambda example: example.name)
def test_a_worked_example_gives_its_known_figures(example):
    result = example.result()
    for key, known in example.figures.items():
        assert value(result, key) == (known if isinstance(known, str) else pytest.approx(known, rel=example.tolerance))
    assert_working_adds_up(result)
