from tests.calcs.fields.change import Change, changes
from tests.calcs.members.shear_walls import cross_wall, forces, shear_wall, top_load
from tests.support import DK, material, project

GIVEN = project(shear_wall(damp_proof_course={"friction_coefficient": 0.3, "fvk0_mpa": 0.05}))
LOADS = [top_load("imposed", 30, 2, 300, 5), top_load("permanent", 150, x=300), top_load("wind", h=20)]
LOADED = project(shear_wall(loads=LOADS))
FLANGED = project(shear_wall(left_flange=cross_wall(), right_flange=cross_wall()))
CRACKED = project(shear_wall(forces(m=150)), material(fvk0_mpa=0.2), basis=DK)
STRONGER = project(shear_wall())
STRONGER["materials"].append(material(name="Stronger", fb_mpa=30))

CHANGES = [
    Change("shear_wall.material", "Stronger", STRONGER),
    *changes(
        GIVEN, "shear_wall", thickness_mm=250, length_mm=3500, height_mm=3000, floors="timber", eccentricity_mm=30
    ),
    *changes(GIVEN, "shear_wall.design_loads.0", n_kn=200, v_kn=50, m_knm=100),
    *changes(GIVEN, "shear_wall.damp_proof_course", friction_coefficient=0.2, fvk0_mpa=0),
    *changes(
        LOADED,
        "shear_wall.loads.0",
        category="E",
        vertical_kn=60,
        position_mm=900,
        horizontal_kn=9,
        moment_knm=20,
    ),
    Change("shear_wall.loads.2.action", "earth", LOADED),
    Change("shear_wall.wind_reverses", False, project(shear_wall(loads=[LOADS[1], top_load("wind", h=-20)]))),
    Change("shear_wall.shear_resistance", "limiting", CRACKED),
    Change("shear_wall.total_height_mm", 8000, FLANGED),
    *(
        change
        for end in ("left", "right")
        for change in changes(
            FLANGED, f"shear_wall.{end}_flange", thickness_mm=200, front_mm=300, back_mm=0, spacing_mm=800
        )
    ),
    *changes(project(shear_wall()), "material", fvk0_mpa=0.1, perpends="unfilled"),
]
