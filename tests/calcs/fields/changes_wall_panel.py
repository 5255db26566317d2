from tests.calcs.fields.changes_wall import CAVITY, blown, of
from tests.support import edges, load, opening, wall, wind_post

# A strip under a light load solves in one round, and is never refined.
STRIP = {"t": 300, "edges": edges(left="free", right="free")}
WINDOW = opening(1000, 900, 1000, 1000)
UNEVEN = {"pressure_top_kn_m2": 0.1, "line_kn_m": 0.2, "line_height_mm": 1100}
NEW_UNEVEN = {"pressure_top_kn_m2": 0.2, "line_kn_m": 0.3, "line_height_mm": 900}
STEEL = {"wire_diameter_mm": 5, "spacing_mm": 225, "effective_depth_mm": 80, "fyk_mpa": 500}
GABLE = {"left_mm": 2000, "right_mm": 2000, "ridge_x_mm": 2000}


def with_uneven_case():
    member = blown(**STRIP)
    member["design_loads"][0] |= UNEVEN
    return member


CHANGES = [
    *of(blown(**STRIP), analysis="yield_line"),
    *of(wall(openings=[WINDOW]), "wall.openings.0", y_mm=500, bearing_mm=200),
    *of(blown(**STRIP, openings=[WINDOW]), "wall.openings.0", spans="none"),
    *of(blown(**STRIP, sloping_top=GABLE), "wall.sloping_top", left_mm=1500, right_mm=1500, ridge_x_mm=1000),
    *of(with_uneven_case(), "wall.design_loads.0", **NEW_UNEVEN),
    *of(wall(**STRIP, loads=[load("wind", pressure_kn_m2=0.3, **UNEVEN)]), "wall.loads.0", **NEW_UNEVEN),
    *of(
        blown(t=300, edges=edges("free", "free"), wind_posts=[wind_post(2000)]),
        "wall.wind_posts.0",
        x_mm=1000,
        fixing="cantilever",
        continuous=True,
        section_modulus_cm3=30,
        second_moment_cm4=200,
        strength_mpa=150,
        elastic_modulus_mpa=70000,
        deflection_ratio=500,
    ),
    *of(
        blown(**CAVITY, edges=edges(), reinforcement=[STEEL]),
        "wall.reinforcement.0",
        leaf=2,
        wire_diameter_mm=4,
        spacing_mm=450,
        effective_depth_mm=110,
        fyk_mpa=400,
    ),
]
