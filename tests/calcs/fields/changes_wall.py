from tests.calcs.fields.change import Change, changes
from tests.support import design_case, edges, floor, load, material, project, two_leaves, wall

MATERIALS = material(fk_parallel_mpa=3), material(name="other", fb_mpa=8)


def of(member, prefix="wall", **new_values):
    return changes(project(member, *MATERIALS), prefix, **new_values)


def blown(n=0, **parts):
    return wall(**{"design_loads": [design_case(n, pressure_kn_m2=0.4)]} | parts)


FORCES = {"n_top_kn_m": 50, "n_mid_kn_m": 50, "n_bottom_kn_m": 50}
NEW_FORCES = dict.fromkeys(FORCES, 60) | {"m_top_knm_m": 1, "m_mid_knm_m": 1, "m_bottom_knm_m": 1}
LOADS = [load("imposed", 20, 10), load("permanent", 50), load("wind", pressure_kn_m2=0.3)]
CAVITY = {"leaves": two_leaves(), "ties": {"per_m2": 3, "strength_kn": 1}}
GROUTED = {
    "leaves": two_leaves(),
    "construction": "grouted",
    "grout": {"width_mm": 50, "fck_mpa": 25, "unit_weight_kn_m3": 24},
}
PIERS = {"spacing_mm": 2000, "width_mm": 250, "depth_mm": 280}
STIFFENED = {"stiffened_edges": 2, "stiffening_walls": {"thickness_mm": 100, "length_mm": 2000}}
OPENING = {"x_mm": 500, "y_mm": 1000, "width_mm": 900, "height_mm": 900}
PARTIAL = edges(*["partial"] * 4, top_fixity=0.5, bottom_fixity=0.5, left_fixity=0.5, right_fixity=0.5)

SLAB = floor(bearing=150, stiffness_knm2_m=9000)
STOREY = {"height_mm": 2700, "thickness_mm": 200}
FRAMED = wall(
    loads=[], top_floors=[SLAB], frame={"wall_above": STOREY, "wall_below": STOREY, "bottom_floors": [dict(SLAB)]}
)
NEW_STOREY = {"height_mm": 3000, "thickness_mm": 150, "elastic_modulus_mpa": 2000, "far_end": "pinned"}
NEW_FLOOR = {
    "side": "outer",
    "span_mm": 3000,
    "bearing_mm": 170,
    "permanent_kn_m2": 4,
    "imposed_kn_m2": 3,
    "stiffness_knm2_m": 5000,
    "far_end": "pinned",
}
LOADED_FRAME = FRAMED | {"loads": [load("permanent", 100), load("imposed", 80, category="B")]}

VERTICAL = {"direction": "vertical", "depth_mm": 30, "width_mm": 120, "x_mm": 1000}
HORIZONTAL = {"direction": "horizontal", "depth_mm": 20, "width_mm": 30, "y_mm": 2500}
TWO_CHASES = [VERTICAL, VERTICAL | {"x_mm": 1350, "recess": True}]
CHASED = project(wall(chases=[VERTICAL]))

CHANGES = [
    *of(wall(), height_mm=3000, length_mm=400, floors="timber", stiffened_edges=2, height_factor=1.2),
    *of(wall(), "wall.leaves.0", material="other", thickness_mm=150),
    *of(wall(design_loads=[{"name": "ULS", **FORCES}]), "wall.design_loads.0", **NEW_FORCES, pressure_kn_m2=0.5),
    *of(
        wall(**CAVITY, design_loads=[design_case(second_leaf=FORCES)]), "wall.design_loads.0.second_leaf", **NEW_FORCES
    ),
    *of(wall(**CAVITY, loads=LOADS), "wall.loads.0", category="E", vertical_kn_m=30, eccentricity_mm=40, leaf=2),
    *of(wall(loads=LOADS), "wall.loads.2", action="earth", pressure_kn_m2=0.6),
    *of(blown(**CAVITY), construction="veneer", load_sharing="stiffness"),
    *of(blown(**CAVITY), "wall.ties", per_m2=4, strength_kn=2),
    *of(wall(**GROUTED, loads=LOADS), "wall.grout", width_mm=80, unit_weight_kn_m3=20),
    *changes(project(wall(**GROUTED), material(fk_mpa=20)), "wall.grout", fck_mpa=12),
    *of(blown(t=100, piers=PIERS), "wall.piers", at_ends=True),
    *of(wall(100, piers=PIERS), "wall.piers", spacing_mm=3000, width_mm=300, depth_mm=200),
    *of(LOADED_FRAME, "wall.top_floors.0", **NEW_FLOOR, category="E", load_width_mm=2400),
    *of(LOADED_FRAME, "wall.frame.bottom_floors.0", **NEW_FLOOR, category="E"),
    *of(FRAMED, "wall.frame.wall_above", **NEW_STOREY),
    *of(FRAMED, "wall.frame.wall_below", **NEW_STOREY),
    *of(FRAMED, "wall.frame", reduce_fixity=False, partial_bearing=True),
    *of(wall(design_loads=[design_case(20, 3, 0.5)]), stress_block=True),
    *of(blown(edges=edges()), "wall.edges", top="free", bottom="fixed", left="free", right="fixed"),
    *of(blown(edges=PARTIAL), "wall.edges", top_fixity=0.2, bottom_fixity=0.2, left_fixity=0.2, right_fixity=0.2),
    *of(
        blown(5, dpc={"friction_coefficient": 0.2, "fvk0_mpa": 0}), "wall.dpc", friction_coefficient=0.3, fvk0_mpa=0.01
    ),
    *of(blown(50, combined_method="phi"), combined_method="apparent_strength", height_ratio_limit=20),
    *of(
        blown(30, edges=edges(), arching={"direction": "vertical", "support_resistance_kn_m": 50}),
        "wall.arching",
        direction="horizontal",
        support_resistance_kn_m=20,
    ),
    *of(wall(**STIFFENED), "wall.stiffening_walls", thickness_mm=50, length_mm=400, beyond_openings_mm=100),
    *of(wall(**STIFFENED, openings=[OPENING]), "wall.openings.0", x_mm=1500, width_mm=1200, height_mm=500),
    *of(wall(chases=[VERTICAL]), "wall.chases.0", depth_mm=50, width_mm=200, built_in=True),
    *of(wall(chases=[VERTICAL | {"depth_mm": 50}]), "wall.chases.0", x_mm=100),
    *of(wall(**CAVITY, chases=[VERTICAL]), "wall.chases.0", leaf=2),
    *of(wall(chases=TWO_CHASES), "wall.chases.0", recess=True),
    *of(wall(chases=[HORIZONTAL]), "wall.chases.0", y_mm=1300, length_mm=1000, machine_cut=True),
    *of(wall(chases=[HORIZONTAL, dict(HORIZONTAL)]), "wall.chases.0", face="outer"),
    Change("wall.chases.0.direction", "horizontal", CHASED, (Change("wall.chases.0.y_mm", 1000, CHASED),)),
]
