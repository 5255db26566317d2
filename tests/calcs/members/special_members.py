"""Deep beams, confined walls and prestressed walls for tests. Passing None takes a key out."""

from tests.calcs.fields.change import changes as each_change
from tests.support import material, project, without_empty

BRICK = material(fk_mpa=8.5, fk_parallel_mpa=3.4, fvk0_mpa=0.2)
"""With a factor of 1.7: f_d is 5, and 2 along the bed joints. E is 8500, and the creep coefficient 1.5."""
WEAK = material(name="Weak", fk_mpa=4, fk_parallel_mpa=2)
LINTEL = {"tension_kn": 40, "shear_kn": 70, "least_bearing_mm": 150, "width_mm": 150}
CRACK_STEEL = {"area_mm2": 25, "spacing_mm": 225, "height_mm": 1125}


def bars(count, diameter=12):
    return {"count": count, "diameter_mm": diameter, "fyk_mpa": 500}


def deep_beam(w=50, **changes):
    sizes = {"thickness_mm": 200, "clear_span_mm": 3000, "height_mm": 2400, "bearing_length_mm": 300}
    tie = {
        "bars": bars(2),
        "embedment": {"kind": "concrete", "concrete_class": "C25/30", "confined": True},
        "anchorage": {"length_mm": 700},
    }
    plain = {"ref": "D1", "type": "deep_beam", "material": "M", **sizes, "tie_height_mm": 75}
    loads = None if "loads" in changes else [{"name": "ULS", "w_kn_m": w}]
    steel = {"crack_steel": CRACK_STEEL} | ({} if "lintel" in changes else tie)
    return without_empty(plain | steel | {"design_loads": loads} | changes)


def element(size=200, count=4, diameter=12, stirrup=6, spacing=200):
    stirrups = {"diameter_mm": stirrup, "spacing_mm": spacing}
    return {"size_mm": size, "bars": bars(count, diameter), "stirrups": stirrups}


def ring_beam(size=200, count=4, diameter=12, **stirrups):
    return element(size, **stirrups) | {"bars": {"count": count, "diameter_mm": diameter}}


def confined_wall(n=300, v=100, m=500, **changes):
    sizes = {"thickness_mm": 200, "length_mm": 4000, "height_mm": 2700, "floors": "concrete"}
    frame = {"concrete_class": "C20/25", "columns": element(), "beam": ring_beam(), "cast_after": True, "toothed": True}
    loads = None if "loads" in changes else [{"name": "ULS", "n_kn": n, "v_kn": v, "m_knm": m}]
    plain = {"ref": "C1", "type": "confined_wall", "material": "M", "design_loads": loads}
    return without_empty(plain | sizes | frame | changes)


TENDONS = {
    "spacing_mm": 1000,
    "area_mm2": 400,
    "fpk_mpa": 1030,
    "modulus_mpa": 200000,
    "jacking_force_kn": 240,
    "duct_mm": 50,
    "play_mm": 5,
    "plate_length_mm": 450,
    "plate_width_mm": 250,
}
LOSSES = {
    "relaxation_percent": 3,
    "draw_in_mm": 0.6,
    "friction_coefficient": 0.2,
    "deviation_degrees": 2,
    "shrinkage_mm_m": 0.2,
    "expansion_mm_m": 0.3,
    "thermal_mismatch_micro_k": 5,
    "temperature_change_k": 20,
}
LIMITS = {
    "tendon_ratio": 0.7,
    "tendon_ultimate_ratio": 0.85,
    "transfer_ratio": 0.3,
    "service_ratio": 0.33,
    "gamma_p_favourable": 0.9,
    "gamma_p_unfavourable": 1.2,
}


def prestressed_wall(n=20, m=8, v=10, m_service=5, **changes):
    case = {"name": "ULS", "n_kn_m": n, "m_knm_m": m, "v_kn_m": v, "n_service_kn_m": 20, "m_service_knm_m": m_service}
    sizes = {"thickness_mm": 300, "height_mm": 3000, "support": "propped"}
    data = {"tendons": TENDONS, "losses": LOSSES, "limits": LIMITS}
    plain = {"ref": "P1", "type": "prestressed_wall", "material": "M"}
    return without_empty(plain | sizes | data | {"design_loads": None if "loads" in changes else [case]} | changes)


def steel_details(build):
    """A change to each field of the anchorage, and of the protection of steel in concrete."""
    kind, anchorage = build()["type"], {"length_mm": 700, "lap_mm": 1200}
    protection = {"exposure_class": "MX3", "steel": "carbon", "cover_mm": 30, "concrete_mix": "400/0.45"}
    base = project(build(anchorage=anchorage, protection=protection), BRICK)
    laps = {"lap_mm": 900, "laps_staggered": True, "laps_spaced": True}
    cover = {"exposure_class": "MX4", "steel": "stainless_316", "cover_mm": 10, "concrete_mix": "275/0.65"}
    return [
        *each_change(base, f"{kind}.anchorage", length_mm=600, end="hook", **laps),
        *each_change(base, f"{kind}.protection", **cover),
    ]
