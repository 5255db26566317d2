import pytest

from calcs.labels import by_label


@pytest.mark.parametrize(
    ("reason", "expected"),
    [
        ('"Overlap of the units" (joints.overlap_mm)', '"Overlap of the units"'),
        ('Enter the wind under "Storeys and loads" (structure)', 'Enter the wind under "Storeys and loads"'),
        ("Enter joints.perpend_mm.", 'Enter "Width of the perpend joints".'),
        ("Give its position_mm", 'Give its "Position"'),
        ('Set flexure_method to "table"', 'Set "Flexural strengths from" to "table"'),
    ],
)
def test_a_key_gives_way_to_its_label(reason, expected):
    assert by_label(reason) == expected


@pytest.mark.parametrize(
    "text", ['Brick "red" (old)', "The height of wall_1", "$f_k$ of 3.6.1.2(6), e.g. (5.1)", "Enter lambda_c under"]
)
def test_names_symbols_and_parameters_stay(text):
    assert by_label(text) == text
