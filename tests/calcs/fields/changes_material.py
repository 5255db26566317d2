from tests.calcs.fields.change import changes
from tests.support import DK, EN, design_case, load, material, project, wall

UK = {"annex": "UK", "execution_class": 2}

SLENDER = wall(100, 2700, loads=[load("permanent", 30, 5)])
WIND = [design_case(0, pressure_kn_m2=1)]
PANEL = wall(design_loads=WIND, edges=dict.fromkeys(("top", "bottom", "left", "right"), "simple"))
ARCH = PANEL | {
    "design_loads": [design_case(30, pressure_kn_m2=1)],
    "arching": {"direction": "horizontal", "support_resistance_kn_m": 500},
}
SHEAR_WALL = {
    "ref": "S1",
    "type": "shear_wall",
    "material": "M",
    "thickness_mm": 200,
    "length_mm": 4000,
    "height_mm": 2700,
    "floors": "concrete",
    "design_loads": [{"name": "ULS", "n_kn": 200, "v_kn": 40, "m_knm": 60}],
}

CONCRETE = {"unit": "aggregate_concrete"}
DECLARED = {"fb_mpa": None, "declared_strength_mpa": 10, "unit_height_mm": 215, "unit_width_mm": 100}
MIX = {"fm_mpa": None, "mortar_spec": "prescribed", "mortar_mix": "KC 50/50/700"}
AAC = {"unit": "aac", "fb_mpa": 4, "unit_density_kg_m3": 500}
DANISH_BLOCK = AAC | {"declared_strength_mpa": 3, "unit_height_mm": 200, "variation_percent": 8}
DANISH_BRICK = {"unit_height_mm": 55}


def of(start, member=SLENDER, basis=EN, prefix="material", **new_values):
    return changes(project(member, material(**start), basis=basis), prefix, **new_values)


CHANGES = [
    *of({}, unit="natural_stone", group=2, category="II", fb_mpa=20, unit_weight_kn_m3=22),
    *of({}, mortar="thin_layer", mortar_spec="prescribed", fm_mpa=4, longitudinal_joint=True),
    *of({}, fk_mpa=4, elastic_modulus_mpa=3000, creep_coefficient=3),
    *of({"unit_width_mm": 50}, through_units=True),
    *of(CONCRETE, lightweight_aggregate=False),
    *of(CONCRETE, basis=UK, laid_flat=True),
    *of(CONCRETE | {"group": 2}, infill_fck_mpa=12),
    *of({"mortar": "lightweight", "mortar_density_kg_m3": 700}, mortar_density_kg_m3=900),
    *of(DECLARED, declared_strength_mpa=12, conditioning="immersed", unit_height_mm=140, unit_width_mm=140),
    *of(DECLARED | {"variation_percent": 10}, declared_as="characteristic"),
    *of(DECLARED | {"declared_as": "characteristic"}, variation_percent=10),
    *of(
        {"shell_bedding": {"strip_width_mm": 30}},
        prefix="material.shell_bedding",
        strip_width_mm=40,
        strips=3,
        tested_shell_bedded=True,
    ),
    *of({}, basis=DK, mortar_binder="lime"),
    *of(MIX, basis=DK, mortar_mix="KC 35/65/650", frost_agent=True),
    *of(DANISH_BLOCK, basis=DK, fk_method="annex_table"),
    *of({}, PANEL, fxk1_mpa=0.3, fxk2_mpa=0.8, unit_flexural_strength_mpa=0.3),
    *of(AAC, PANEL, unit_density_kg_m3=350),
    *of(AAC | {"mortar": "thin_layer"}, PANEL, flexure_method="equations"),
    *of(DANISH_BRICK, PANEL, DK, mortar_strength_class="MC", bond_strength_mpa=0.4),
    *of({"water_absorption_percent": 5}, PANEL, UK, water_absorption_percent=15),
    *of(CONCRETE | {"declared_strength_mpa": 7.3}, PANEL, UK, unit_format="brick"),
    *of({"fk_parallel_mpa": 2}, ARCH, fk_parallel_mpa=3),
    *of({"fb_parallel_mpa": 5}, ARCH, fb_parallel_mpa=8),
    *of({}, SHEAR_WALL, perpends="unfilled", fvk0_mpa=0.1),
]
