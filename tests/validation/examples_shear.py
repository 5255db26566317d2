"""Shear walls."""

from tests.calcs.members.shear_walls import forces, shear_wall
from tests.support import DK, material, project
from tests.validation.example import COMPUTED, Example

GLUED = material(unit="calcium_silicate", fb_mpa=20, mortar="thin_layer", fm_mpa=10, fvk0_mpa=0.4, perpends="unfilled")

EXAMPLES = [
    Example(
        "Shear wall with unfilled perpends",
        "Test figures of Simson987/open-fem2d-studio",
        project(shear_wall(forces(150, 40, 120), t=120, length=3600), GLUED),
        {"shear.l_c": 3000, "shear.V_Rd": 77.647},
    ),
    Example(
        "Shear in the negative sense",
        COMPUTED,
        project(shear_wall(forces(150, -140, -120)), material(fvk0_mpa=0.2)),
        {"shear.V_Rd": 84.706, "shear.utilisation": 1.6528, "status": "fail"},
    ),
    Example(
        "Danish friction and cohesion",
        COMPUTED,
        project(shear_wall(forces(150, 60, 40), t=228), material(fb_mpa=25, fvk0_mpa=0.15), basis=DK),
        {"shear.V_Rd": 175.74},
    ),
    Example(
        "Shear wall that overturns",
        COMPUTED,
        project(shear_wall(forces(50, 25, 60), length=2000)),
        {"overturning.utilisation": 1.2, "status": "fail"},
    ),
]
