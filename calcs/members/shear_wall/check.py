"""A shear wall's checks, in the order of its sheet."""

from collections.abc import Callable, Sequence
from functools import partial

from calcs.calculation import Calculation
from calcs.context import Context
from calcs.en1996 import shear_resistance, slenderness, vertical
from calcs.en1996.detailing import check_least_thickness, check_masonry_detailing
from calcs.en1996.shear_section import ENDS, End
from calcs.en1996.shear_stresses import Stresses, stresses
from calcs.members.in_plane import A_FORCE, A_MOMENT
from calcs.members.shear_wall import equilibrium, levels
from calcs.members.shear_wall.inputs import ShearWall
from calcs.members.shear_wall.loading import Case, GivenCase, cases, forces_at_the_top
from calcs.members.shear_wall.structure import Structure
from calcs.results import MemberResult
from calcs.takedown.local_load import check_local_load
from calcs.working import Incomplete, NoResistance, Quantity, Verdict, Working

JUST_BELOW_THE_TOP = 1.0
"""In mm. With nothing on the top, the eccentricity is defined only once there is some weight."""


def check_shear_wall(wall: ShearWall, context: Context) -> MemberResult:
    calculation = Calculation(context)
    structure = Structure(calculation, wall)
    loading = cases(structure, calculation.parameters)

    def check(
        check_id: str, title: str, clause: str, evaluate: Callable[..., Verdict | None], *more: End, needs: str = ""
    ) -> None:
        calculation.check_each(check_id, title, clause, loading, partial(evaluate, structure, *more), needs=needs)

    check("shear", "Shear", "6.2", _shear, needs=A_FORCE)
    if wall.damp_proof_course:
        check("sliding", "Sliding on the damp-proof course", "6.2", _sliding, needs=A_FORCE)
    tipping, overturning = equilibrium.cases(loading), partial(_overturning, structure)
    calculation.check_each("overturning", "Overturning", equilibrium.CLAUSE, tipping, overturning, needs=A_MOMENT)
    check("toe", "Compressed toe at the base or top", "6.2(5)", _toe_at_the_floors)
    check("toe_mid", "Compressed toe at mid-height", "6.2(5)", _toe_at_mid_height)
    check_local_load(
        calculation,
        wall.loads,
        structure.masonry,
        structure.l,
        structure.h,
        lambda working: structure.Phi_m(working, structure.t, structure.e_top),
    )
    for end in structure.section.flanges:
        check(f"flange_{end}", f"Compression in the {end} flange", "5.5.3(2)", _flange, end)
        check(f"junction_{end}", f"Vertical shear at the {end} flange", "6.2(4)", _junction, end)
    if any(case.forces(Working(), wall.height_mm).N.base > 0 for case in loading):
        calculation.check("slenderness", "Slenderness", "5.5.1.4", partial(_slenderness, structure))
        calculation.check(
            "least_area", "Least area", "8.1.3", partial(vertical.verify_least_area, A_net=structure.section.A)
        )
    else:
        calculation.check("least_load", "Vertical load", "6.2(3)", _unloaded)
    check_least_thickness(calculation, structure.t, in_cavity_wall=False)
    check_masonry_detailing(calculation, structure.masonry)
    return calculation.result(wall.ref, wall.type)


def _unloaded(working: Working) -> Verdict:
    raise Incomplete("No case presses the wall down: enter its vertical load, with the self-weight")


def _slenderness(structure: Structure, working: Working) -> Verdict:
    return slenderness.verify_slenderness(working, structure.effective_height()[0], structure.t_ef())


def _stresses(structure: Structure, working: Working, case: Case, depth: float) -> Stresses | None:
    """None where nothing presses on the section or bends it."""
    N, _, M = case.forces(working, depth)
    return stresses(working, structure.section, N, M) if N.base or M.base else None


def _top(case: Case) -> float:
    N, _, M = case.forces(Working(), 0)
    return 0 if N.base or M.base else JUST_BELOW_THE_TOP


def _shear(structure: Structure, working: Working, case: Case) -> Verdict | None:
    limiting, h = structure.wall.shear_resistance == "limiting", structure.h.value
    verify = shear_resistance.verify_limiting_shear if limiting else shear_resistance.verify_shear

    def at(working: Working, depth: float) -> Verdict | None:
        N, V, M = case.forces(working, depth)
        return verify(structure.masonry, case.situation, stresses(working, structure.section, N, M), V)

    if not case.forces(Working(), h).V.base:
        return None
    if isinstance(case, GivenCase):
        return at(working, h)
    structure.loads.assume("Shear is checked at the depth, from top to base, where the resistance is least.", "6.2")
    ends = h, _top(case)
    closed = _is_wholly_compressed(structure, case, ends)
    return at(working, levels.worst_of(at, ends) if closed else levels.worst_between(at, ends[1], h))


def _is_wholly_compressed(structure: Structure, case: Case, depths: Sequence[float]) -> bool:
    try:
        found = [_stresses(structure, Working(), case, depth) for depth in depths]
    except NoResistance:
        return False
    return all(level and level.at_heel is not None for level in found)


def _sliding(structure: Structure, working: Working, case: Case) -> Verdict | None:
    N, V, M = case.forces(working, structure.h.value)
    dpc = structure.wall.damp_proof_course
    if dpc is None or not V.base:
        return None
    found = stresses(working, structure.section, N, M)
    return shear_resistance.verify_sliding(structure.masonry, dpc, case.situation, found, V)


def _overturning(structure: Structure, working: Working, case: Case) -> Verdict | None:
    if isinstance(case, GivenCase):
        return equilibrium.verify_given(working, structure, case)

    def about(working: Working, end: End) -> Verdict | None:
        return equilibrium.verify_combined(working, case, structure.masonry.parameters, end)

    return about(working, levels.worst_of(about, reversed(ENDS)))


def _toe_at_the_floors(structure: Structure, working: Working, case: Case) -> Verdict | None:
    is_given, h = isinstance(case, GivenCase), structure.h.value

    def at(working: Working, depth: float) -> Verdict | None:
        e = structure.e_top if is_given or depth < h else None
        return _toe(structure, working, case, depth, lambda: structure.Phi_i(working, structure.t, e))

    return at(working, h if is_given else levels.worst_of(at, (h, 0)))


def _toe_at_mid_height(structure: Structure, working: Working, case: Case) -> Verdict | None:
    def Phi() -> Quantity:
        if e_top := structure.e_top:
            structure.geometry.assume("The eccentricity across the wall falls linearly to zero at the base.", "5.5.1.1")
        return structure.Phi_m(working, structure.t, e_top / 2 if e_top else None)

    return _toe(structure, working, case, structure.h.value / 2, Phi)


def _toe(
    structure: Structure, working: Working, case: Case, depth: float, Phi: Callable[[], Quantity]
) -> Verdict | None:
    masonry = structure.masonry
    if structure.wall.toe == "stress_block":
        N, _, M = case.forces(working, depth)
        vertical.require_compression(N, M)
        if not N.base:
            return None
        return shear_resistance.verify_stress_block(working, masonry, case.situation, structure.section, N, M, Phi())
    if (found := _stresses(structure, working, case, depth)) is None:
        return None
    return shear_resistance.verify_compression(masonry, case.situation, found, found.sigma_max, Phi())


def _flange(structure: Structure, end: End, working: Working, case: Case) -> Verdict | None:
    """As a wall of its own thickness, which must not buckle."""
    t_f, h = structure.section.flanges[end].t_f, structure.h.value

    def at(working: Working, depth: float) -> Verdict | None:
        found = _stresses(structure, working, case, depth)
        if found is None or (sigma := found.greatest_in_flange(end)) is None:
            return None
        stocky = structure.effective_height()[0] / t_f <= slenderness.GREATEST_SLENDERNESS
        working.require("5.5.3(2)", stocky, "the cross wall is stocky enough to act as a flange")
        Phi = (structure.Phi_m if depth == h / 2 else structure.Phi_i)(working, t_f, None)
        return shear_resistance.verify_compression(structure.masonry, case.situation, found, sigma, Phi)

    return at(working, levels.worst_of(at, (h / 2, h, 0)))


def _junction(structure: Structure, end: End, working: Working, case: Case) -> Verdict | None:
    section, h = structure.section, structure.h
    structure.loads.assume(
        "The vertical load reaches the top spread linearly over web and flanges, "
        "and the shear at a junction is even over the storey's height.",
        "6.2(4)",
    )
    forces = case.forces(working, h.value)
    if not forces.N.base and not forces.M.base:
        return None
    base = stresses(working, section, forces.N, forces.M)
    F_base = base.force_in_flange(end)
    N_top, M_top = forces_at_the_top(working, case, forces, h)
    F_top = None
    if N_top.base or M_top.base:
        F_top = stresses(working, section, N_top, M_top, "_top").force_in_flange(end)
    gain = F_base - F_top if F_top else F_base
    weight = None if isinstance(case, GivenCase) else forces.N - N_top
    return shear_resistance.verify_junction(working, structure.masonry, case.situation, section, end, h, gain, weight)
