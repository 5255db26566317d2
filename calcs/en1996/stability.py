"""The resistance of a bed joint that takes no flexural tension (6.1.2, 6.3.4)."""

from calcs.working import NoResistance, Quantity, Working
from calcs.working.units import KNM_M, MM

CLAUSE = "6.1.2.2 (6.4)"


def gravity_moment(working: Working, N: Quantity, t: Quantity, f_d: Quantity) -> Quantity:
    """About the middle of the joint, for `N` per metre of wall: (6.2) and (6.4) solved for the moment."""
    if N.base <= 0:
        raise NoResistance("Nothing presses the joint shut, and it takes no tension")
    x = working.step("x", "Width of the stress block", CLAUSE, MM, N / f_d)
    if x >= t:
        raise NoResistance("The vertical load alone crushes the joint")
    if x > 0.9 * t:
        raise NoResistance("The vertical load crushes the joint at the least eccentricity of (6.5), 0.05 t")
    return working.step("M_Rd", "Stability moment of resistance", CLAUSE, KNM_M, N * (t - x) / 2, key=True)
