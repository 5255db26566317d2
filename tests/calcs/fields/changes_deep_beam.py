from tests.calcs.fields.change import Change, changes
from tests.calcs.members.special_members import BRICK, LINTEL, WEAK, deep_beam, steel_details
from tests.support import project

PLACING = {"clear_distance_mm": 40, "aggregate_mm": 10, "core_area_mm2": 15000}
GIVEN = project(deep_beam(placing=PLACING), BRICK, WEAK)
COMPOSITE = project(deep_beam(lintel=LINTEL), BRICK)
LOADS = [{"action": "permanent", "vertical_kn_m": 10}, {"action": "imposed", "category": "A", "vertical_kn_m": 5}]
COMBINED = project(deep_beam(loads=[*LOADS, {"action": "snow", "vertical_kn_m": 20}]), BRICK)
IN_MORTAR = project(deep_beam(embedment={"kind": "mortar"}), BRICK)
RENDERED = {"exposure_class": "MX2", "steel": "carbon", "cover_mm": 35, "rendered": True}

CHANGES = [
    *changes(
        GIVEN,
        "deep_beam",
        material="Weak",
        thickness_mm=250,
        clear_span_mm=2500,
        height_mm=2000,
        bearing_length_mm=200,
        tie_height_mm=400,
        top_restrained=True,
    ),
    *changes(GIVEN, "deep_beam.bars", count=3, diameter_mm=16, fyk_mpa=400, surface="plain"),
    *changes(GIVEN, "deep_beam.embedment", concrete_class="C12/15", confined=False),
    Change(
        "deep_beam.embedment.kind", "concrete", IN_MORTAR, (Change("deep_beam.embedment.concrete_class", "C25/30", {}),)
    ),
    *changes(GIVEN, "deep_beam.placing", clear_distance_mm=5, aggregate_mm=20, core_area_mm2=9000),
    *changes(GIVEN, "deep_beam.crack_steel", area_mm2=5, spacing_mm=300, height_mm=500),
    *changes(GIVEN, "deep_beam.design_loads.0", w_kn_m=40),
    *changes(COMPOSITE, "deep_beam.lintel", tension_kn=30, shear_kn=50, least_bearing_mm=200, width_mm=180),
    *changes(COMBINED, "deep_beam.loads.0", action="wind", vertical_kn_m=12),
    *changes(COMBINED, "deep_beam.loads.1", category="E"),
    *steel_details(deep_beam),
    *changes(
        project(deep_beam(embedment={"kind": "mortar"}, protection=RENDERED), BRICK),
        "deep_beam.protection",
        rendered=False,
    ),
]
