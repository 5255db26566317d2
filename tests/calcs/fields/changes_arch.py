from tests.calcs.fields.change import changes
from tests.calcs.members.outdoor_walls import arch, arch_case, imposed
from tests.support import material, project

POINT = {"point_kn": 3, "position_mm": 1000}
GIVEN = project(arch(design_loads=[arch_case(**POINT)]), material(), material(name="Weak", fb_mpa=5))
COMBINED = project(arch(loads=[{"action": "permanent", "line_kn_m": 12, **POINT}]))
TWO_VARIABLE = project(arch(loads=[imposed(line_kn_m=1), {"action": "snow", "line_kn_m": 3}]))

CHANGES = [
    *changes(GIVEN, "arch", material="Weak", span_mm=2800, rise_mm=600, depth_mm=350, width_mm=350),
    *changes(GIVEN, "arch", buckling_factor=0.7),
    *changes(GIVEN, "arch.abutment", length_mm=1800, thickness_mm=500, height_mm=1200, load_kn_m=40),
    *changes(GIVEN, "arch.design_loads.0", left_kn_m=22, right_kn_m=22, point_kn=4, position_mm=1200),
    *changes(COMBINED, "arch.loads.0", action="snow", line_kn_m=14, start_mm=300, end_mm=2700),
    *changes(COMBINED, "arch.loads.0", point_kn=4, position_mm=1200),
    *changes(TWO_VARIABLE, "arch.loads.0", category="E"),
]
