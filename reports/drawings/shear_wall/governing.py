"""The section that a shear wall's drawing shows: that of the worse of shear and overturning, or else of the toe."""

from dataclasses import dataclass, replace

from calcs.members.shear_wall.inputs import ShearWall
from calcs.results import CheckResult, MemberResult
from calcs.working import Quantity
from calcs.working.plain_text import literal


@dataclass(frozen=True)
class Governing:
    title: str
    forces: tuple[Quantity, ...]
    """N, V and M, or the moments that overturn and restore."""
    depth: float
    """Below the top."""
    place: str
    l_c: float | None
    """None where the wall overturns or lifts, and where it is shown as a rigid body."""
    toe_is_right: bool
    is_rigid_body: bool = False

    def start(self, length: float) -> float:
        """Of the compressed part, from the left end."""
        return length - (self.l_c or 0) if self.toe_is_right else 0


def governing(wall: ShearWall, result: MemberResult) -> Governing | None:
    check, tipping = result.check("shear") or result.check("toe"), result.check("overturning")
    section = _section(wall, result, check) if check else None
    if tipping is None or (check and check.verdict.rank >= tipping.verdict.rank):
        return section
    if section and check and wall.design_loads and check.combination == tipping.combination:
        # One design case gives both, so its compressed length can be drawn too.
        return replace(section, title=_title(tipping))
    return _rigid_body(wall, tipping) or section


def _title(check: CheckResult) -> str:
    return f"{check.title.lower()}: {literal(check.combination or '')}"


def _rigid_body(wall: ShearWall, check: CheckResult) -> Governing | None:
    steps = {step.result.symbol: step for step in check.steps}
    if "M_stb" not in steps:
        return None
    if "M_dst" in steps:
        symbols, is_right = ["M_dst", "M_stb"], "right end" in steps["M_dst"].description
    else:
        symbols, is_right = ["N_Ed", "V_Ed", "M_Ed", "M_stb"], steps["M_Ed"].result.value > 0
    forces = tuple(steps[symbol].result for symbol in symbols)
    return Governing(_title(check), forces, wall.height_mm, "at the base", None, is_right, is_rigid_body=True)


def _section(wall: ShearWall, result: MemberResult, check: CheckResult) -> Governing | None:
    found = {step.result.symbol: step.result for step in check.steps}
    if "M_Ed" not in found:
        return None
    z, l_c, e, x_G = found.get("z"), found.get("l_c"), found.get("e_N"), result.find("x_G")
    return Governing(
        _title(check),
        (found["N_Ed"], found["V_Ed"], found["M_Ed"]),
        z.value if z else wall.height_mm,
        "at the base" if z is None else "at the dashed section" if z.value else "at the top",
        l_c.value if l_c else None,
        (e.value if e else 0) >= (x_G.value if x_G else 0),
    )
