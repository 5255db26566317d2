"""Builders of shear walls for tests."""

from tests.support import without_empty


def forces(n=150, v=40, m=60, name="ULS"):
    return {"name": name, "n_kn": n, "v_kn": v, "m_knm": m}


def top_load(action, n=0, h=0, x=0, m=0, **changes):
    category = {"category": "A"} if action == "imposed" else {}
    sizes = {"vertical_kn": n, "position_mm": x, "horizontal_kn": h, "moment_knm": m}
    return {"action": action, **category, **sizes} | changes


def cross_wall(t=150, front=2000, back=2000, **changes):
    return {"thickness_mm": t, "front_mm": front, "back_mm": back} | changes


def shear_wall(*cases, t=200, length=3000, h=2600, **changes):
    """Of material M between concrete floors, under `forces()` unless it is given cases or loads."""
    plain = {
        "ref": "S1",
        "type": "shear_wall",
        "material": "M",
        "thickness_mm": t,
        "length_mm": length,
        "height_mm": h,
        "floors": "concrete",
        "design_loads": None if "loads" in changes else list(cases) or [forces()],
    }
    return without_empty(plain | changes)
