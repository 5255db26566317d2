"""Builders of basement walls, free-standing walls and arches."""

from tests.support import material, without_empty

FK_5 = material(fk_mpa=5.1, fxk1_mpa=0.34, fxk2_mpa=1.02, fvk0_mpa=0.17)
"""With γ_M 1.7: f_d 3, f_xd1 0.2, f_xd2 0.6, and a design cohesion of 0.1."""
PIERS = {"width_mm": 400, "depth_mm": 500, "spacing_mm": 3000}
SHEET = {"friction_coefficient": 0.3, "fvk0_mpa": 0}


def _member(kind, plain, changes):
    loads = {"loads": None} if "design_loads" in changes else {}
    return without_empty({"ref": "X1", "type": kind, "material": "M"} | plain | loads | changes)


def imposed(**parts):
    return {"action": "imposed", "category": "A", **parts}


def basement(**changes):
    sizes = {"thickness_mm": 300, "height_mm": 2600, "fill_height_mm": 2200, "cross_wall_spacing_mm": 4000}
    ground = {"soil_weight_kn_m3": 18, "surcharge_kn_m2": 5, "point_load_kn": 15}
    affirmed = dict.fromkeys(("level_ground", "no_water", "floor_diaphragm", "no_slip_plane"), True)
    loads = [{"action": "permanent", "vertical_kn_m": 30}, imposed(vertical_kn_m=10)]
    return _member("basement_wall", sizes | ground | affirmed | {"loads": loads}, changes)


def freestanding(wind=0.6, **changes):
    loads = [{"action": "wind", "pressure_kn_m2": wind}]
    plain = {"thickness_mm": 300, "height_mm": 1500, "method": "flexure", "loads": loads}
    return _member("freestanding_wall", plain, changes)


def abutment(**changes):
    return {"length_mm": 2000, "thickness_mm": 400, "height_mm": 1000, "load_kn_m": 30} | changes


def arch_case(left=20, right=20, **changes):
    return {"name": "ULS", "left_kn_m": left, "right_kn_m": right} | changes


def arch(**changes):
    sizes = {"span_mm": 3000, "rise_mm": 500, "depth_mm": 300, "width_mm": 400, "abutment": abutment()}
    loads = [{"action": "permanent", "line_kn_m": 12}, imposed(line_kn_m=4)]
    return _member("arch", sizes | {"loads": loads}, changes)
