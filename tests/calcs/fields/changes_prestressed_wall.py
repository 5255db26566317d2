from tests.calcs.fields.change import changes
from tests.calcs.members.special_members import BRICK, LIMITS, LOSSES, TENDONS, WEAK, prestressed_wall
from tests.support import project

GIVEN = project(prestressed_wall(), BRICK, WEAK)
LOADS = [{"action": "permanent", "vertical_kn_m": 30}, {"action": "imposed", "category": "A", "vertical_kn_m": 10}]
COMBINED = project(prestressed_wall(loads=[*LOADS, {"action": "snow", "vertical_kn_m": 40}]), BRICK)
TYPE = "prestressed_wall"

CHANGES = [
    *changes(GIVEN, TYPE, material="Weak", thickness_mm=330, height_mm=2500, support="cantilever"),
    *(
        change
        for name, group in (("tendons", TENDONS), ("losses", LOSSES), ("limits", LIMITS))
        for change in changes(GIVEN, f"{TYPE}.{name}", **{key: 0.9 * number for key, number in group.items()})
    ),
    *changes(GIVEN, f"{TYPE}.design_loads.0", n_kn_m=30, m_knm_m=5, v_kn_m=5, n_service_kn_m=10, m_service_knm_m=3),
    *changes(
        COMBINED,
        f"{TYPE}.loads.0",
        action="wind",
        vertical_kn_m=9,
        eccentricity_mm=9,
        pressure_kn_m2=1,
        base_pressure_kn_m2=1,
    ),
    *changes(COMBINED, f"{TYPE}.loads.1", category="E"),
]
