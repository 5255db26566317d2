from tests.calcs.fields.change import changes
from tests.calcs.members.special_members import BRICK, WEAK, confined_wall, steel_details
from tests.support import project

GIVEN = project(confined_wall(anchorage={"length_mm": 700}), BRICK, WEAK)
DOWELLED = project(confined_wall(toothed=False, dowels={"diameter_mm": 6, "spacing_mm": 225}), BRICK)
LOADS = [{"action": "permanent", "vertical_kn": 100}, {"action": "imposed", "category": "A", "vertical_kn": 20}]
COMBINED = project(confined_wall(loads=[*LOADS, {"action": "snow", "vertical_kn": 80}]), BRICK)
TYPE = "confined_wall"

CHANGES = [
    *changes(
        GIVEN,
        TYPE,
        material="Weak",
        thickness_mm=250,
        length_mm=3000,
        height_mm=2500,
        floors="timber",
        eccentricity_mm=30,
        concrete_class="C25/30",
        cast_after=False,
        toothed=False,
    ),
    *(
        change
        for part in (f"{TYPE}.columns", f"{TYPE}.beam")
        for change in (
            *changes(GIVEN, part, size_mm=250),
            *changes(GIVEN, f"{part}.bars", count=6, diameter_mm=16),
            *changes(GIVEN, f"{part}.stirrups", diameter_mm=5, spacing_mm=350),
        )
    ),
    *changes(GIVEN, f"{TYPE}.columns.bars", fyk_mpa=400, surface="plain"),
    *changes(DOWELLED, f"{TYPE}.dowels", diameter_mm=5, spacing_mm=350),
    *changes(GIVEN, f"{TYPE}.design_loads.0", n_kn=200, v_kn=50, m_knm=100),
    *changes(COMBINED, f"{TYPE}.loads.0", action="wind", vertical_kn=90, horizontal_kn=10, moment_knm=10),
    *changes(COMBINED, f"{TYPE}.loads.1", category="E"),
    *steel_details(confined_wall),
]
