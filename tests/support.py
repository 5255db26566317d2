"""Builders of project data, and ways to read results, for the tests of every package."""

import math
import re
from pathlib import Path

import pytest

from calcs.inputs.faults import Refused
from calcs.project import check_project, read_project
from calcs.result_file import member_data

ROOT = Path(__file__).parent.parent
EXAMPLES = sorted((ROOT / "examples").glob("*.json"))

EN = {"annex": "EN", "execution_class": 2}
DK = {"annex": "DK"}

BRICK_FK = 0.55 * 15**0.7 * 6**0.3
"""(3.2) for `material()`."""
BRICK_FD = BRICK_FK / 1.7


def without_empty(data):
    return {key: value for key, value in data.items() if value is not None}


def material(**changes):
    """Group 1 clay brick of f_b 15 in designed M6. Passing None takes a key out."""
    brick = {
        "name": "M",
        "unit": "clay",
        "group": 1,
        "category": "I",
        "fb_mpa": 15,
        "mortar": "general_purpose",
        "fm_mpa": 6,
        "mortar_spec": "designed",
        "unit_weight_kn_m3": 18,
    }
    return without_empty(brick | changes)


def design_case(n=100, m_top=0, m_mid=0, m_bottom=0, **changes):
    loads = {f"n_{level}_kn_m": n for level in ("top", "mid", "bottom")}
    return {"name": "ULS", **loads, "m_top_knm_m": m_top, "m_mid_knm_m": m_mid, "m_bottom_knm_m": m_bottom} | changes


def load(action, vertical=0, e=0, **changes):
    category = {"category": "A"} if action == "imposed" else {}
    return without_empty({"action": action, **category, "vertical_kn_m": vertical, "eccentricity_mm": e} | changes)


def wall(t=200, h=2700, length=4000, **changes):
    """One leaf of material M between concrete floors, under `design_case()` unless it is given loads."""
    plain = {
        "ref": "W1",
        "type": "wall",
        "leaves": [{"material": "M", "thickness_mm": t}],
        "height_mm": h,
        "length_mm": length,
        "floors": "concrete",
        "design_loads": None if "loads" in changes else [design_case()],
    }
    return without_empty(plain | changes)


def edges(top="simple", bottom="simple", left="simple", right="simple", **fixities):
    return {"top": top, "bottom": bottom, "left": left, "right": right} | fixities


def two_leaves(inner=140, outer=102.5, outer_material="M"):
    return [{"material": "M", "thickness_mm": inner}, {"material": outer_material, "thickness_mm": outer}]


def opening(x, y, width, height, **changes):
    return {"x_mm": x, "y_mm": y, "width_mm": width, "height_mm": height} | changes


def wind_post(x, **changes):
    steel = {"strength_mpa": 210, "elastic_modulus_mpa": 200000, "deflection_ratio": 360}
    return {"x_mm": x, "section_modulus_cm3": 20, "second_moment_cm4": 150, **steel} | changes


def floor(span=4000, bearing=200, **changes):
    loads = {"permanent_kn_m2": 5, "imposed_kn_m2": 2, "category": "A"}
    return {"span_mm": span, "bearing_mm": bearing, **loads} | changes


def project(member=None, *materials, basis=EN, **changes):
    parts = {"basis": basis, "materials": list(materials) or [material()], "members": [member or wall()]}
    return {"format": "ec6web/1", "title": "Test", **parts} | changes


def check(member=None, *materials, basis=EN, **changes):
    """The result of one member."""
    return check_project(read_project(project(member, *materials, basis=basis, **changes)))[0]


def refusal(data):
    """Every fault in a project, as the command line prints it."""
    with pytest.raises(Refused) as refused:
        read_project(data)
    return [str(fault) for fault in refused.value.faults]


def value(result, key):
    """`f_k` is a shared step; `shear.V_Rd` a step of that check. `status` and `utilisation` work for both."""
    check_id, _, name = key.rpartition(".")
    holder = result.check(check_id) if check_id else result
    assert holder is not None, f"no check {check_id} in {[found.id for found in result.checks]}"
    if name in ("status", "utilisation"):
        return getattr(holder, name)
    found = result.find(name, check_id)
    assert found is not None, f"no step {key}; {[(item.id, item.verdict.reason) for item in result.checks]}"
    return found.value


def reason(result, check_id):
    return result.check(check_id).verdict.reason


def words(result):
    """The text of every note, assumption and condition that prints."""
    data = member_data(result)
    parts = [data, *data["checks"]]
    notes = [note["text"] for part in parts for note in part["notes"]]
    return "\n".join(notes + [condition["description"] for part in parts for condition in part["conditions"]])


def _in_degrees(function):
    return lambda degrees: function(math.radians(degrees))


KEYS = {
    "min": min,
    "max": max,
    "abs": abs,
    "ln": math.log,
    **{name: getattr(math, name) for name in ("sqrt", "cbrt", "exp", "log10", "ceil", "floor", "pi")},
    **{name: _in_degrees(getattr(math, name)) for name in ("sin", "cos", "tan")},
}


def calculator(line):
    """Python's own arithmetic, so that a printed line is not judged by the code that printed it."""
    assert set(re.findall(r"[A-Za-z_]\w*", line)) <= KEYS.keys(), line
    return eval(line.replace("^", "**"), {"__builtins__": {}}, KEYS)


def assert_working_adds_up(result):
    data = member_data(result)
    for part in (data, *data["checks"]):
        for step in part["steps"]:
            if step["substituted"]:
                assert calculator(step["substituted"]) == pytest.approx(step["value"], rel=0.005, abs=1e-6), step
        for condition in part["conditions"]:
            relation = re.search(r" ([<>]=?) ", condition["holds"])[1]
            assert eval(f"{condition['left']} {relation} {condition['right']}"), condition
