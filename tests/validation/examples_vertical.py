"""Single leaves under vertical load."""

from tests.support import EN, design_case, load, material, project, wall
from tests.validation.example import COMPUTED, COURSE, Example

OPENAEC = "Reference sheets quoted in OpenAEC-Foundation/Open-Calculations-Studio"
SOFT = EN | {"overrides": {"k_e": 700, "lambda_c": 27}}
DECLARED = material(fk_mpa=5.94)
HOUSE_LOADS = [load("permanent", 120, 10), load("imposed", 40, 30)]


def stone(f_b, f_m):
    return material(
        unit="natural_stone", category="II", fb_mpa=f_b, fm_mpa=f_m, mortar_spec="prescribed", unit_weight_kn_m3=17
    )


def at_each_level(name, top, mid, bottom):
    return {f"vertical_top.{name}": top, f"vertical_mid.{name}": mid, f"vertical_bottom.{name}": bottom}


EXAMPLES = [
    Example("Stone of f_b 22.6 in M2", COURSE, project(wall(230, 3000), stone(22.6, 2)), {"f_k": 4.91}),
    Example("Stone of f_b 22.6 in M4", COURSE, project(wall(230, 3000), stone(22.6, 4)), {"f_k": 6.05}),
    Example("Stone of f_b 9.8 in M2", COURSE, project(wall(230, 3000), stone(9.8, 2)), {"f_k": 2.74}),
    Example(
        "180 mm stone wall",
        COURSE,
        project(wall(180, 3000, design_loads=[design_case(320)]), stone(20.8, 2)),
        {
            "f_k": 4.64,
            "slenderness.h_ef": 2250,
            "vertical_top.Phi": 0.9,
            "vertical_mid.Phi": 0.79,
        },
        tolerance=0.01,
    ),
    Example(
        "180 mm stone wall's resistance",
        "Computed by the course's method",
        project(wall(180, 3000, design_loads=[design_case(320)]), stone(20.8, 2)),
        {"vertical_mid.N_Rd": 302, "status": "fail"},
        remark="The course prints 383 kN/m, having taken t as 230 mm.",
    ),
    Example(
        "Calcium silicate in thin layer mortar",
        "Calduran, Metselwerksterkte",
        project(wall(150, 2600), material(unit="calcium_silicate", fb_mpa=35, mortar="thin_layer", fm_mpa=10)),
        {"f_k": 16.43},
    ),
    Example(
        "Concentric load with E = 700 f_k",
        OPENAEC,
        project(wall(120, 2800, design_loads=[design_case(200)]), DECLARED, basis=SOFT),
        {"vertical_mid.Phi": 0.605, "vertical_mid.utilisation": 0.79},
        tolerance=0.01,
    ),
    Example(
        "Moment at the top",
        OPENAEC,
        project(wall(120, 2800, design_loads=[design_case(200, m_top=5)]), DECLARED, basis=SOFT),
        {"vertical_top.Phi": 0.506, "vertical_top.N_Rd": 211.91},
        tolerance=0.01,
    ),
    Example(
        "Stiffened on two edges",
        OPENAEC,
        project(wall(120, 2800, 2000, stiffened_edges=2, design_loads=[design_case(200)]), DECLARED, basis=SOFT),
        {"slenderness.h_ef": 1000, "vertical_mid.Phi": 0.839},
        tolerance=0.01,
    ),
    Example(
        "Characteristic loads by (6.10)",
        COMPUTED,
        project(wall(loads=HOUSE_LOADS)),
        at_each_level("utilisation", 0.37592, 0.37998, 0.35432) | {"status": "pass"},
    ),
    Example(
        "Characteristic loads by (6.10a) and (6.10b)",
        COMPUTED,
        project(wall(loads=HOUSE_LOADS), basis=EN | {"combination": "6.10ab"}),
        at_each_level("utilisation", 0.33997, 0.34722, 0.3272),
    ),
    Example(
        "The least permanent load governs",
        COMPUTED,
        project(wall(floors="timber", loads=[load("permanent", 20), load("imposed", 40, 100)])),
        at_each_level("utilisation", 0.57106, 0.26499, 0.15088),
    ),
    Example(
        "Danish annex in CC3",
        COMPUTED,
        project(
            wall(loads=HOUSE_LOADS), material(fb_mpa=20, fm_mpa=2), basis={"annex": "DK", "consequence_class": "CC3"}
        ),
        at_each_level("utilisation", 0.36446, 0.4242, 0.33648),
    ),
    Example(
        "Mortar strength limited to 2 f_b",
        COMPUTED,
        project(wall(200, 2600), material(unit="aac", fb_mpa=3, fm_mpa=12)),
        at_each_level("N_Rd", 215.09, 201.2, 215.09),
    ),
    Example(
        "Negative moments",
        COMPUTED,
        project(wall(150, 2600, design_loads=[design_case(150, -4, -2)])),
        at_each_level("N_Rd", 324.42, 355.66, 497.69),
    ),
    Example(
        "Slender wall with creep",
        COMPUTED,
        project(wall(110, floors="timber", design_loads=[design_case(40, 0.4, 0.2)]), material(creep_coefficient=1.5)),
        at_each_level("N_Rd", 287.55, 145.59, 361.28),
    ),
    Example(
        "Small pier",
        COMPUTED,
        project(wall(150, 2400, 440, design_loads=[design_case(200)])),
        at_each_level("N_Rd", 446.92, 399.95, 446.92),
    ),
    Example(
        "Load outside the section",
        COMPUTED,
        project(wall(100, 2400, design_loads=[design_case(10, 0.6, 0.3)])),
        {"vertical_top.status": "fail", "status": "fail"},
    ),
    Example(
        "Too slender",
        COMPUTED,
        project(wall(100, 3200, floors="timber", design_loads=[design_case(1)])),
        {"slenderness.status": "fail", "status": "fail"},
    ),
]
