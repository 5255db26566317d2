"""Builders of reinforced walls and columns."""

from tests.support import material, without_empty

LINKS = {"diameter_mm": 8, "spacing_mm": 150, "fyk_mpa": 500}
CONCRETE = {"kind": "concrete", "concrete_class": "C25/30", "confined": True}
FLANGED = {"form": "flanged", "thickness_mm": 400, "flange_thickness_mm": 100, "rib_width_mm": 300, "spacing_mm": 1200}
COLUMN = {"form": "column", "thickness_mm": 400, "width_mm": 400, "spacing_mm": None, "effective_depth_mm": 300}


def masonry(**changes):
    """Under `EN`, f_d is 5."""
    return material(**{"fk_mpa": 8.5} | changes)


def bars(diameter=12, count=1):
    return {"count": count, "diameter_mm": diameter, "fyk_mpa": 500}


def reinforced(case=None, **changes):
    plain = {
        "ref": "R1",
        "type": "reinforced_wall",
        "material": "M",
        "thickness_mm": 200,
        "spacing_mm": 500,
        "height_mm": 2250,
        "bars": bars(),
        "effective_depth_mm": 150,
        "design_loads": None if "loads" in changes else [{"name": "ULS", **(case or {"m_knm_m": 5})}],
    }
    return without_empty(plain | changes)


def column(case=None, **changes):
    return reinforced(case or {"n_kn": 300, "m_knm": 10}, **COLUMN | {"bars": bars(20, 2)} | changes)
