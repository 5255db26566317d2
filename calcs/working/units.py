"""Units of measure. Arithmetic runs in newtons and millimetres; a unit only scales what is printed."""

from dataclasses import dataclass

Dimension = tuple[float, float]
"""Powers of force and of length."""

DIMENSIONLESS: Dimension = (0, 0)


@dataclass(frozen=True, slots=True)
class Unit:
    label: str
    dimension: Dimension = DIMENSIONLESS
    scale: int = 0
    """One of this unit is ten to this power in newtons and millimetres."""

    def __hash__(self) -> int:
        return hash(self.label)

    def to_base(self, value: float) -> float:
        return shift(value, self.scale)

    def from_base(self, base: float) -> float:
        return shift(base, -self.scale)


def shift(value: float, power: float) -> float:
    # Dividing by 1000 is exact more often than multiplying by 0.001.
    return float(value * 10**power if power >= 0 else value / 10**-power)


NONE = Unit("")
PERCENT = Unit("%", scale=-2)
MM = Unit("mm", (0, 1))
M = Unit("m", (0, 1), 3)
MM2 = Unit("mm²", (0, 2))
M2 = Unit("m²", (0, 2), 6)
MM3 = Unit("mm³", (0, 3))
MM4 = Unit("mm⁴", (0, 4))
CM3 = Unit("cm³", (0, 3), 3)
CM4 = Unit("cm⁴", (0, 4), 4)
M3 = Unit("m³", (0, 3), 9)
MM3_M = Unit("mm³/m", (0, 2), -3)
MM_M = Unit("mm/m", scale=-3)
PER_M2 = Unit("per m²", (0, -2), -6)
MPA = Unit("N/mm²", (1, -2))
KN = Unit("kN", (1, 0), 3)
KN_M = Unit("kN/m", (1, -1))
KN_M2 = Unit("kN/m²", (1, -2), -3)
KN_M3 = Unit("kN/m³", (1, -3), -6)
KNM = Unit("kNm", (1, 1), 6)
KNM_M = Unit("kNm/m", (1, 0), 3)
KNM2_M = Unit("kNm²/m", (1, 1), 6)
M4 = Unit("m⁴", (0, 4), 12)
KN_MM = Unit("kN/mm", (1, -1), 3)
MN = Unit("MN", (1, 0), 6)
MNM2 = Unit("MNm²", (1, 2), 12)
MNM_RAD = Unit("MNm/rad", (1, 1), 9)
PER_M = Unit("per m", (0, -1), -3)

# These only select rows of tables or scale a pure number, so they need no dimension.
KG_M3 = Unit("kg/m³")
DEGREES = Unit("°")
KELVIN = Unit("K")
MICRO_PER_K = Unit("10⁻⁶/K", scale=-6)
SECONDS = Unit("s")
M_S = Unit("m/s")
GRAVITY = Unit("g")

BY_LABEL = {unit.label: unit for unit in list(globals().values()) if isinstance(unit, Unit)}
