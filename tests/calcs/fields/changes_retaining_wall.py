from tests.calcs.fields.change import Change, changes
from tests.calcs.members.retaining_walls import footing, given_soil, reinforced_stem, retaining_wall, soil, wet_soil
from tests.support import EN, material, project

R = "retaining_wall"
PLAIN = project(retaining_wall())
STRONGER = project(retaining_wall(), material(), material(name="Stronger", fb_mpa=30))
STEPPED = project(retaining_wall(steps=[{"level_mm": 1000, "thickness_mm": 600}]))
ON_A_DPC = project(retaining_wall(damp_proof_course={"friction_coefficient": 0.3, "fvk0_mpa": 0.05}))
SURCHARGED = project(retaining_wall(surcharge_kn_m2=2), basis=EN | {"combination": "6.10ab"})
CONCRETE = {"kind": "concrete", "concrete_class": "C25/30"}
PROTECTION = {"exposure_class": "MX3", "steel": "carbon", "cover_mm": 40, "concrete_mix": "325/0.55"}
DETAILED = project(
    reinforced_stem(
        embedment=CONCRETE,
        protection=PROTECTION,
        placing={"clear_distance_mm": 100, "aggregate_mm": 10, "core_area_mm2": 20000},
        anchorage={"length_mm": 700, "lap_mm": 1200},
    )
)
IN_MORTAR = project(
    reinforced_stem(
        embedment={"kind": "mortar"}, protection={"exposure_class": "MX2", "steel": "carbon", "cover_mm": 40}
    )
)
STEEL = tuple(
    Change(f"{R}.{key}", reinforced_stem()[key], PLAIN) for key in ("bars", "bar_spacing_mm", "axis_distance_mm")
)

CHANGES = [
    Change(f"{R}.material", "Stronger", STRONGER),
    Change(f"{R}.stem", "reinforced", PLAIN, STEEL),
    *changes(PLAIN, R, height_mm=1800, thickness_mm=1000, surcharge_kn_m2=5),
    Change(f"{R}.surcharge_category", "A", SURCHARGED),
    *changes(PLAIN, f"{R}.soil", unit_weight_kn_m3=20, pressure="at_rest", friction_angle_deg=35),
    Change(f"{R}.soil.design_friction_angle_deg", 25, project(retaining_wall(soil=soil()))),
    *changes(project(retaining_wall(soil=given_soil(0.3))), f"{R}.soil", coefficient=0.25, design_coefficient=0.4),
    *changes(project(retaining_wall(soil=wet_soil())), f"{R}.soil", water_height_mm=500, saturated_weight_kn_m3=22),
    *changes(STEPPED, f"{R}.steps.0", level_mm=1200, thickness_mm=700),
    Change(f"{R}.stepped_face", "front", STEPPED),
    *changes(ON_A_DPC, f"{R}.damp_proof_course", friction_coefficient=0.2, fvk0_mpa=0),
    *changes(
        project(retaining_wall(footing=footing())),
        f"{R}.footing",
        toe_mm=0,
        heel_mm=0,
        depth_mm=300,
        unit_weight_kn_m3=22,
        friction_coefficient=0.4,
        allowable_pressure_kn_m2=100,
    ),
    *changes(DETAILED, R, bar_spacing_mm=300, axis_distance_mm=80),
    *changes(DETAILED, f"{R}.bars", count=2, diameter_mm=16, fyk_mpa=400, surface="plain"),
    Change(f"{R}.embedment.kind", "mortar", DETAILED, (Change(f"{R}.embedment.concrete_class", None, DETAILED),)),
    *changes(DETAILED, f"{R}.embedment", concrete_class="C16/20", confined=True),
    *changes(DETAILED, f"{R}.protection", exposure_class="MX5", cover_mm=10, concrete_mix="275/0.65"),
    *changes(IN_MORTAR, f"{R}.protection", steel="stainless_316", rendered=True),
    *changes(DETAILED, f"{R}.placing", clear_distance_mm=5, aggregate_mm=20, core_area_mm2=9000),
    *changes(DETAILED, f"{R}.anchorage", length_mm=500, end="hook", lap_mm=900, laps_staggered=True, laps_spaced=True),
]
