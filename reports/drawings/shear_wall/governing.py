"""The section that a shear wall's drawing shows: the one that governs in shear, or else at the toe."""

from dataclasses import dataclass

from calcs.members.shear_wall.inputs import ShearWall
from calcs.results import MemberResult
from calcs.working import Quantity
from calcs.working.plain_text import literal


@dataclass(frozen=True)
class Governing:
    title: str
    forces: tuple[Quantity, ...]
    """N, V and M."""
    depth: float
    """Below the top."""
    place: str
    l_c: float | None
    """None where the wall overturns or lifts."""
    toe_is_right: bool

    def start(self, length: float) -> float:
        """Of the compressed part, from the left end."""
        return length - (self.l_c or 0) if self.toe_is_right else 0


def governing(wall: ShearWall, result: MemberResult) -> Governing | None:
    check = result.check("shear") or result.check("toe")
    found = {step.result.symbol: step.result for step in check.steps} if check else {}
    if check is None or "M_Ed" not in found:
        return None
    z, l_c, e, x_G = found.get("z"), found.get("l_c"), found.get("e_N"), result.find("x_G")
    return Governing(
        f"{check.title.lower()}: {literal(check.combination or '')}",
        (found["N_Ed"], found["V_Ed"], found["M_Ed"]),
        z.value if z else wall.height_mm,
        "at the base" if z is None else "at the dashed section" if z.value else "at the top",
        l_c.value if l_c else None,
        (e.value if e else 0) >= (x_G.value if x_G else 0),
    )
