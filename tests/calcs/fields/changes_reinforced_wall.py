from tests.calcs.fields.change import Change, changes
from tests.calcs.members.reinforced_walls import CONCRETE, FLANGED, LINKS, column, masonry, reinforced
from tests.support import project

R = "reinforced_wall"
STEEL = {"diameter_mm": 10, "spacing_mm": 400, "fyk_mpa": 500}
PLANE = {"length_mm": 3000, "end_distance_mm": 100, "horizontal_steel": STEEL}
LOADS = [{"action": "permanent", "vertical_kn_m": 40}, {"action": "imposed", "category": "A", "vertical_kn_m": 9}]
PROTECTION = {"exposure_class": "MX2", "steel": "carbon", "cover_mm": 30}


def _project(member):
    return project(member, masonry(), masonry(name="Weak", fk_mpa=4))


WALL = _project(reinforced({"n_kn_m": 50, "m_knm_m": 5, "in_plane_kn": 20}, in_plane=PLANE))
COMBINED = _project(reinforced(loads=[*LOADS, {"action": "snow", "vertical_kn_m": 30}], in_plane=PLANE))
RIBBED = _project(reinforced(**FLANGED))
COLUMN = _project(column({"n_kn": 300, "v_kn": 20}, links=LINKS))
LOADED_COLUMN = _project(column(loads=[{"action": "permanent", "vertical_kn": 100}]))
DETAILED = _project(
    reinforced(
        embedment=CONCRETE,
        protection=PROTECTION | {"concrete_mix": "350/0.50"},
        placing={"clear_distance_mm": 60, "aggregate_mm": 10, "core_area_mm2": 12000},
        anchorage={"length_mm": 600, "lap_mm": 900},
    )
)
IN_MORTAR = _project(reinforced(embedment={"kind": "mortar"}, protection=PROTECTION))

CHANGES = [
    *changes(WALL, R, material="Weak", form="pocket", thickness_mm=215, spacing_mm=400, height_mm=2500),
    *changes(WALL, R, free_top=True, height_factor=0.8, effective_depth_mm=140, both_faces=True),
    *changes(WALL, f"{R}.bars", count=2, diameter_mm=16, fyk_mpa=400),
    *changes(WALL, f"{R}.design_loads.0", n_kn_m=60, m_knm_m=6, v_kn_m=4, pressure_kn_m2=1),
    *changes(WALL, f"{R}.design_loads.0", in_plane_kn=30, in_plane_knm=10),
    *changes(WALL, f"{R}.in_plane", length_mm=4000, end_distance_mm=200),
    *changes(WALL, f"{R}.in_plane.horizontal_steel", diameter_mm=12, spacing_mm=200, fyk_mpa=400),
    *changes(COMBINED, f"{R}.loads.0", action="wind", vertical_kn_m=50, eccentricity_mm=30),
    *changes(COMBINED, f"{R}.loads.0", pressure_kn_m2=1, in_plane_kn=10),
    *changes(COMBINED, f"{R}.loads.1", category="E"),
    *changes(RIBBED, R, rib_width_mm=200, flange_thickness_mm=140, end_rib=True),
    *changes(COLUMN, R, width_mm=500),
    *changes(COLUMN, f"{R}.design_loads.0", n_kn=200, m_knm=8, m_b_knm=8, v_kn=30),
    *changes(COLUMN, f"{R}.links", diameter_mm=6, spacing_mm=200, fyk_mpa=250, legs=3),
    *changes(LOADED_COLUMN, f"{R}.loads.0", vertical_kn=120, eccentricity_b_mm=50),
    *changes(DETAILED, f"{R}.bars", surface="plain"),
    *changes(DETAILED, f"{R}.embedment", concrete_class="C12/15", confined=False),
    Change(f"{R}.embedment.kind", "concrete", IN_MORTAR, (Change(f"{R}.embedment.concrete_class", "C12/15", {}),)),
    *changes(DETAILED, f"{R}.protection", exposure_class="MX4", cover_mm=15, concrete_mix="275/0.65"),
    *changes(IN_MORTAR, f"{R}.protection", steel="galvanised", rendered=True),
    *changes(DETAILED, f"{R}.placing", clear_distance_mm=12, aggregate_mm=20, core_area_mm2=9000),
    *changes(DETAILED, f"{R}.anchorage", length_mm=300, end="hook", lap_mm=500, laps_staggered=True, laps_spaced=True),
]
