import pytest

from tests.docs.validation_page import difference, page
from tests.validation.example import all_examples


@pytest.mark.parametrize(
    ("known", "ours", "printed"),
    [
        (200, 201, "+0.50 %"),
        (20, 19.5, "-2.50 %"),
        (1, 1 - 1e-9, "+0.00 %"),
        (0, 0, "same"),
        ("fail", "pass", "differs"),
    ],
)
def test_a_difference_is_a_share_of_the_known_figure(known, ours, printed):
    assert difference(known, ours) == printed


def test_computed_figures_never_stand_among_published_ones():
    published, computed = page().split("## Computed figures")
    for example in all_examples():
        row = f"\n| {example.name} |"
        assert (row in published, row in computed) == (example.is_published, not example.is_published), example.name
