"""An abutment under the arch's thrust: sliding on its bed joints, and overturning."""

from dataclasses import dataclass

from calcs.en1996 import compressive_strength, stability
from calcs.members.arch.forces import Forces
from calcs.members.arch.inputs import METHOD
from calcs.members.arch.loading import Case
from calcs.members.arch.ring import Ring, verify_joint
from calcs.working import Expr, NoResistance, Quantity, Verdict, Working, minimum
from calcs.working.units import KN, KN_M, KNM, KNM_M, MM


@dataclass(frozen=True)
class Side:
    case: Case
    is_left: bool

    @property
    def name(self) -> str:
        return f"{self.case.name}; {'left' if self.is_left else 'right'} abutment"


def _actions(ring: Ring, working: Working, side: Side, at_the_base: bool) -> tuple[Quantity, Quantity, Quantity]:
    """The thrust, and the vertical load and moment about the middle of the joint."""
    arch, forces = ring.arch, Forces(working, side.case)
    reaction = forces.R_A if side.is_left else forces.R_B()
    l_a, t_a, h_a = map(arch.abutment.given, ("length_mm", "thickness_mm", "height_mm"))
    weight: Expr = arch.abutment.given("load_kn_m")
    if arch.loads:
        if at_the_base:
            weight += ring.masonry.material.given("unit_weight_kn_m3") * t_a * h_a
        weight = ring.masonry.parameters.quantity("gamma_g_stb") * weight
    N = working.step("N_Ed", "Vertical load, with the abutment's own as favourable", "", KN, reaction + weight * l_a)
    skewback = arch.given("depth_mm") * forces.l / (4 * ring.R)
    a = working.step("a", "Centre of the skewback, from the opening", "", MM, skewback)
    moment = reaction * (l_a / 2 - a)
    turning = abs(forces.H * h_a - moment if at_the_base else moment)
    return forces.H, N, working.step("M_Ed", "Moment about the middle of the joint", METHOD, KNM, turning)


def shear(ring: Ring, at_the_base: bool, working: Working, side: Side) -> Verdict:
    H, N, M = _actions(ring, working, side, at_the_base)
    l_a, t_a = map(ring.arch.abutment.given, ("length_mm", "thickness_mm"))
    if l_a / 2 <= M / N:
        raise NoResistance("The line of thrust leaves the abutment")
    l_c = working.step("l_c", "Compressed length", "6.2(3)", MM, minimum(3 * (l_a / 2 - M / N), l_a))
    return verify_joint(working, ring.masonry, side.case, H, N, t_a, l_c)


def overturning(ring: Ring, working: Working, side: Side) -> Verdict:
    _, N, M = _actions(ring, working, side, True)
    l_a, t_a = map(ring.arch.abutment.given, ("length_mm", "thickness_mm"))
    n = working.step("n_Ed", "Vertical load per metre of thickness", "", KN_M, N / t_a)
    m = working.step("m_Ed", "Moment per metre of thickness", "", KNM_M, M / t_a, key=True)
    f_d = compressive_strength.f_d(ring.masonry, side.case.situation)
    return working.verify(stability.CLAUSE, m, stability.gravity_moment(working, n, l_a, f_d))
