"""Bending, overturning and sliding at one joint of the cantilever."""

from calcs.en1996 import central_load, compressive_strength, flexural_strength, lateral, shear_strength, stability
from calcs.en1996.masonry import Masonry, once
from calcs.en1996.slenderness import verify_slenderness
from calcs.en1996.vertical import e_init
from calcs.members.freestanding_wall.joints import Joint
from calcs.members.freestanding_wall.loading import Case
from calcs.working import NoResistance, Quantity, Verdict, Working, minimum
from calcs.working.units import KNM, MM, MPA

EQU = "EN 1990 6.4.2"


@once
def _heights(masonry: Masonry, h: Quantity) -> tuple[Quantity, Quantity]:
    """h_ef and e_init."""
    masonry.working.assume("The base does not rotate, so the effective height is twice the height.", "5.5.1.2(1)")
    h_ef = masonry.working.step("h_ef", "Effective height of the cantilever", "5.5.1.2(1)", MM, 2 * h)
    return h_ef, e_init(masonry.working, h_ef)


@once
def _Phi_m(masonry: Masonry, h: Quantity) -> Quantity:
    return central_load.Phi_m(masonry.working, masonry, masonry.t, *_heights(masonry, h))


def slenderness(masonry: Masonry, h: Quantity, working: Working) -> Verdict:
    return verify_slenderness(working, _heights(masonry, h)[0], masonry.t)


def bending(joint: Joint, working: Working, case: Case) -> Verdict | None:
    if not joint.is_pushed(case) or not (M := joint.push(working, case)[1]).base:
        return None
    masonry, N, title = joint.masonry, joint.N(working, case), "Design moment"
    if not joint.takes_tension:
        working.note("The joint takes no tension: the weight alone resists the moment.", "6.1.1(2)")
        M += N * _heights(masonry, joint.wall.given("height_mm"))[1]
        title += ", with the initial eccentricity"
    M_Ed = working.step("M_Ed", title, "5.5.5", joint.units[1], M, key=True)
    resistance = _by_flexure if joint.takes_tension else _by_gravity
    return working.verify("6.3.1(1)", M_Ed, resistance(joint, working, case, N))


def _by_flexure(joint: Joint, working: Working, case: Case, N: Quantity) -> Quantity:
    masonry, pier = joint.masonry, joint.pier()
    edition, f_d = str(masonry.parameters.facts["edition"]), compressive_strength.f_d(masonry, case.situation)
    limit = 0.2 * f_d if edition == "2005" else 0.15 * _Phi_m(masonry, joint.wall.given("height_mm")) * f_d
    stress = minimum(N / (pier.A if pier else masonry.t), limit)
    sigma_d = working.step("sigma_d", "Vertical stress that counts", "6.3.1(4)", MPA, stress)
    raised = flexural_strength.f_xd1(masonry, case.situation) + sigma_d
    f_app = working.step("f_xd1_app", "Apparent flexural strength", "6.3.1(4)", MPA, raised)
    Z = pier.Z if pier else lateral.section_modulus(working, masonry.t)
    return working.step("M_Rd", "Moment of resistance", "6.3.1(3)", joint.units[1], f_app * Z, key=True)


def _by_gravity(joint: Joint, working: Working, case: Case, N: Quantity) -> Quantity:
    f_d = compressive_strength.f_d(joint.masonry, case.situation)
    if (pier := joint.pier()) is None:
        return stability.gravity_moment(working, N, joint.masonry.t, f_d)
    x = working.step("x", "Depth of a stress block as wide as the pier", stability.CLAUSE, MM, N / (pier.b * f_d))
    title = "Stability moment of resistance, at the nearer face"
    return working.step("M_Rd", title, stability.CLAUSE, KNM, N * (pier.y - x / 2), key=True)


def overturning(joint: Joint, working: Working, case: Case) -> Verdict | None:
    if not joint.is_pushed(case) or not (M := joint.push(working, case)[1]).base:
        return None
    M_dst = working.step("M_dst", "Overturning moment", EQU, joint.units[1], M, key=True)
    restoring = joint.N(working, case) * joint.lever
    return working.verify(
        EQU, M_dst, working.step("M_stb", "Restoring moment", EQU, joint.units[1], restoring, key=True)
    )


def sliding(joint: Joint, working: Working, case: Case) -> Verdict | None:
    if not joint.is_pushed(case):
        return None
    (V, M), N, pier = joint.push(working, case), joint.N(working, case), joint.pier()
    V_Ed = working.step("V_Ed", "Design shear", "5.5.5", joint.units[0], V, key=True)
    depth, title = joint.lever, "Compressed depth: at least to the centroid"
    if M.base and not joint.takes_tension:
        if not N.base or joint.lever <= M / N:
            raise NoResistance("The load lies outside the section, so no part of the joint is compressed")
        e = working.step("e", "Eccentricity of the weight", "6.2(3)", MM, M / N)
        depth, title = minimum(3 * (joint.lever - e), 2 * joint.lever), "Compressed depth"
    l_c = working.step("l_c", title, "6.2(3)", MM, depth)
    area = pier.b * l_c if pier else l_c
    sigma_d = working.step("sigma_d", "Mean stress on the compressed part", "3.6.2", MPA, N / area)
    if joint.is_dpc and joint.wall.dpc:
        f_vd = shear_strength.f_vd_dpc(working, joint.masonry, joint.wall.dpc, case.situation, sigma_d)
    else:
        f_vd = shear_strength.f_vd(working, joint.masonry, case.situation, sigma_d)
    V_Rd = working.step("V_Rd", "Design shear resistance", "6.2 (6.13)", joint.units[0], f_vd * area, key=True)
    return working.verify("6.2 (6.12)", V_Ed, V_Rd)
