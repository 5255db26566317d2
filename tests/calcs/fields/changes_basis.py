from tests.calcs.fields.change import changes
from tests.support import DK, EN, design_case, load, project, wall

LOADED = wall(loads=[load("permanent", 60, 10), load("imposed", 15, 20)])

# The editions limit the stress that adds to f_xd1 differently, so the wall is loaded past both limits.
PANEL = wall(design_loads=[design_case(300, pressure_kn_m2=1)], combined_method="apparent_strength")

CHANGES = [
    *changes(project(LOADED), "basis", annex="UK", execution_class=4, combination="6.10ab", overrides={"k_e": 700}),
    *changes(project(LOADED, basis=DK), "basis", consequence_class="CC3", construction="precast"),
    *changes(project(LOADED, basis=DK), "basis", checking_level="extended"),
    *changes(project(PANEL, basis=EN), "basis", edition="2005"),
]
