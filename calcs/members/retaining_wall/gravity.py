"""The bed joints of a stem that stands by its weight (6.3.4, 6.2)."""

from calcs.actions.combinations import Combination
from calcs.en1996 import compressive_strength, shear_strength
from calcs.en1996.stability import gravity_moment
from calcs.inputs.damp_proof_course import DampProofCourse
from calcs.members.retaining_wall.structure import Structure
from calcs.working import NoResistance, Verdict, Working, minimum
from calcs.working.units import KN_M, MM, MPA


def verify_stability(structure: Structure, lift: int, working: Working, combination: Combination) -> Verdict:
    joint = structure.joint(lift)
    structure.loads.note("Under earth pressure the bed joints take no flexural tension.", "6.3.4")
    structure.loads.assume("The stem is stocky: no initial eccentricity or second-order moment is added.", "6.1.2.2")
    M_Ed, N_Ed = joint.M_Ed(working, combination), joint.N_Ed(working, combination)
    f_d = compressive_strength.f_d(structure.masonry, combination.situation)
    return working.verify("6.3.4", M_Ed, gravity_moment(working, N_Ed, joint.t, f_d))


def verify_shear(
    structure: Structure, lift: int, dpc: DampProofCourse | None, working: Working, combination: Combination
) -> Verdict:
    """On a bed joint, or on the damp-proof course if one is passed."""
    joint, masonry, situation = structure.joint(lift), structure.masonry, combination.situation
    V_Ed, N_Ed = joint.V_Ed(working, combination), joint.N_Ed(working, combination)
    if N_Ed.base <= 0:
        raise NoResistance("The water lifts the joint")
    M_Ed = joint.M_Ed(working, combination)
    e = working.step("e", "Eccentricity", "6.2(3)", MM, abs(M_Ed) / N_Ed)
    if e >= joint.t / 2:
        raise NoResistance("The load lies outside the joint, so no part of it is compressed")
    t_c = working.step("t_c", "Compressed width", "6.2(3)", MM, minimum(3 * (joint.t / 2 - e), joint.t))
    sigma_d = working.step("sigma_d", "Mean stress on it", "3.6.2", MPA, N_Ed / t_c)
    if dpc:
        f_vd = shear_strength.f_vd_dpc(working, masonry, dpc, situation, sigma_d)
    else:
        f_vd = shear_strength.f_vd(working, masonry, situation, sigma_d)
    V_Rd = working.step("V_Rd", "Design shear resistance", "6.2 (6.13)", KN_M, f_vd * t_c, key=True)
    return working.verify("6.2 (6.12)", V_Ed, V_Rd)
