"""Builders of reinforced beams."""

from tests.support import material, without_empty

CONCRETE = {"kind": "concrete", "concrete_class": "C25/30", "confined": True}
LINKS = {"diameter_mm": 8, "spacing_mm": 200, "fyk_mpa": 500}


def brick(**changes):
    return material(**{"fb_mpa": 30, "fm_mpa": 12, "fk_parallel_mpa": 7} | changes)


def bars(count=2, diameter=12, **changes):
    return {"count": count, "diameter_mm": diameter, "fyk_mpa": 500} | changes


def case(m=10, v=5, **changes):
    return [{"name": "ULS", "m_knm": m, "v_kn": v} | changes]


def line(w, action="permanent"):
    return {"action": action, "line_kn_m": w} | ({"category": "A"} if action == "imposed" else {})


def point(p, a, action="permanent"):
    return {"action": action, "point_kn": p, "position_mm": a}


def beam(d=400, **changes):
    plain = {
        "ref": "B1",
        "type": "reinforced_beam",
        "material": "M",
        "width_mm": 215,
        "depth_mm": d + 75,
        "effective_depth_mm": d,
        "span_mm": 3000,
        "support": "simple",
        "bars": bars(),
        "design_loads": None if "loads" in changes else case(),
    }
    return without_empty(plain | changes)
