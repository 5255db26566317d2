import pytest

from tests.calcs.members.bearings_and_columns import bearing, column, column_case
from tests.calcs.members.shear_walls import forces, shear_wall
from tests.support import check, value

UK = {"annex": "UK", "execution_class": 2}
MEMBERS = {
    "shear_wall": lambda t: shear_wall(forces(60, 5, 10), t=t, h=2000),
    "bearing": lambda t: bearing(5, thickness_mm=t, height_mm=2000, bearing_width_mm=80, span="along"),
    "column": lambda t: column(column_case(10), t=600, b=t, h=2000),
}


@pytest.mark.parametrize("member", MEMBERS.values(), ids=MEMBERS)
@pytest.mark.parametrize(("t", "status"), [(90, "pass"), (89, "fail")])
def test_the_uk_least_thickness_holds_for_every_member_that_bears_load(member, t, status):
    result = check(member(t), basis=UK)
    assert (result.status, value(result, "least_thickness.utilisation")) == (status, pytest.approx(90 / t))
