from tests.calcs.fields.change import Change, changes
from tests.calcs.members.reinforced_beams import CONCRETE, LINKS, bars, beam, brick, line, point
from tests.support import project

BEAM = "reinforced_beam"
GIVEN = project(beam(), brick(), brick(name="Weak", fk_parallel_mpa=3))
CARBON = {"exposure_class": "MX2", "steel": "carbon", "cover_mm": 32, "concrete_mix": "325/0.55"}
LOADED = beam(
    span_mm=None,
    clear_span_mm=2800,
    left_support_mm=200,
    right_support_mm=200,
    loads=[point(8, 1000), line(4, "imposed"), line(5, "snow"), line(-20, "wind")],
    opposite_bars=bars(),
    opposite_depth_mm=400,
    links=LINKS,
    embedment=CONCRETE | {"concrete_class": "C20/25"},
    protection=CARBON,
    placing={"clear_distance_mm": 30, "aggregate_mm": 10, "core_area_mm2": 20000},
    anchorage={"length_mm": 500, "lap_mm": 900},
)
DETAILED = project(LOADED, brick())
IN_MORTAR = project(beam(embedment={"kind": "mortar"}, protection=CARBON), brick())
CUT = {"count": 1, "distance_mm": 200}
CURTAILED = project(beam(loads=[line(5)], bars=bars(3), embedment=CONCRETE, curtailment=CUT), brick())
BARS = {"count": 3, "diameter_mm": 10, "fyk_mpa": 400, "surface": "plain"}

CHANGES = [
    *changes(
        GIVEN,
        BEAM,
        material="Weak",
        width_mm=330,
        effective_depth_mm=380,
        span_mm=3500,
        support="cantilever",
        restraint_spacing_mm=1000,
    ),
    *changes(GIVEN, f"{BEAM}.design_loads.0", m_knm=12, v_kn=7, shear_distance_mm=300),
    *changes(
        DETAILED,
        BEAM,
        depth_mm=550,
        clear_span_mm=2500,
        left_support_mm=150,
        right_support_mm=150,
        opposite_depth_mm=380,
    ),
    *changes(project(beam(loads=[line(5)]), brick()), BEAM, shear_near_supports="enhanced"),
    *changes(project(beam(support="continuous"), brick()), BEAM, redistributed=True),
    *changes(CURTAILED, f"{BEAM}.curtailment", count=2, distance_mm=300),
    *changes(DETAILED, f"{BEAM}.loads.0", action="wind", line_kn_m=3, point_kn=12, position_mm=1400),
    *changes(DETAILED, f"{BEAM}.loads.1", category="E"),
    *changes(DETAILED, f"{BEAM}.bars", **BARS),
    *changes(DETAILED, f"{BEAM}.opposite_bars", **BARS),
    *changes(DETAILED, f"{BEAM}.links", diameter_mm=6, spacing_mm=150, fyk_mpa=250, legs=3, angle_deg=45),
    *changes(DETAILED, f"{BEAM}.embedment", concrete_class="C12/15", confined=False),
    *changes(DETAILED, f"{BEAM}.protection", exposure_class="MX3", cover_mm=25, concrete_mix="300/0.60"),
    *changes(IN_MORTAR, f"{BEAM}.protection", steel="galvanised", rendered=True),
    Change(
        f"{BEAM}.embedment.kind", "concrete", IN_MORTAR, (Change(f"{BEAM}.embedment.concrete_class", "C12/15", {}),)
    ),
    *changes(DETAILED, f"{BEAM}.placing", clear_distance_mm=12, aggregate_mm=20, core_area_mm2=9000),
    *changes(
        DETAILED, f"{BEAM}.anchorage", length_mm=300, end="hook", lap_mm=700, laps_staggered=True, laps_spaced=True
    ),
]
