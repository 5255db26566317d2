"""What an engineer enters to have a material's detailing checked."""

from calcs.inputs.fields import measure
from calcs.inputs.model import Input
from calcs.working.units import MM, PERCENT


class Joints(Input):
    thickness_mm: float | None = measure("Joint thickness", MM, 0.1, 50, default=None, symbol="t_j", clause="8.1.5")


class UnitHoles(Input):
    volume_percent: float = measure("Volume of all holes", PERCENT, 0, 90, symbol="v_h", clause="Table 3.1")
