"""Bending of unreinforced masonry under lateral load (5.5.5, 6.3.1, Annexes F and I)."""

from dataclasses import dataclass

from calcs.analysis.strips import moment_coefficient
from calcs.analysis.supports import ENDS, SIDES, Supports
from calcs.en1996.annex_e import alpha_2
from calcs.working import Incomplete, Quantity, Verdict, Working, maximum, minimum, number, quantity
from calcs.working.units import KN_M2, KNM_M, MM, MM2, MM3, MM3_M, MM4, NONE

_EQUATIONS_OF_2005 = {
    "verification": 14,
    "resistance": 15,
    "apparent": 16,
    "rise": 17,
    "thrust": 18,
    "arch": 19,
    "ties": 20,
}


def equation(name: str, edition: str) -> str:
    """A1 adds (6.14), which moves the equations after it up by one."""
    return f"(6.{_EQUATIONS_OF_2005[name] + (edition == 'A1')})"


@dataclass(frozen=True)
class Bending:
    """M_Ed = alpha W span² against M_Rd, in direction 1 (spanning vertically) or 2."""

    direction: int
    alpha: Quantity
    span: Quantity
    M_Rd: Quantity
    clause: str
    edition: str
    mu: Quantity | None = None
    """Of a panel that spans both ways."""

    def capacity(self, working: Working) -> Quantity:
        formula = self.M_Rd / (self.alpha * self.span**2)
        return working.step("W_Rd", "Pressure that the leaf can carry", "6.3.1(6)", KN_M2, formula)

    def verify(self, working: Working, W: Quantity) -> Verdict:
        design = self.alpha * W * self.span**2
        M_Ed = working.step(f"M_Ed{self.direction}", "Design moment", self.clause, KNM_M, design, key=True)
        return working.verify(f"6.3.1 {equation('verification', self.edition)}", M_Ed, self.M_Rd)


def section_modulus(working: Working, t: Quantity) -> Quantity:
    return working.step("Z", "Section modulus", "6.3.1(3)", MM3_M, t**2 / 6)


def two_way(
    working: Working, supports: Supports, h: Quantity, l: Quantity, t: Quantity,
    f_xd1: Quantity, f_xd2: Quantity, Z: Quantity, edition: str,
) -> Bending:  # fmt: skip
    """With α1 = μ α2 both directions reach their strength together, so one is verified."""
    mu = working.step("mu", "Orthogonal ratio", "5.5.5(7)", NONE, f_xd1 / f_xd2)
    alpha = alpha_2(working, supports, mu, h, l, t)
    return Bending(2, alpha, l, resistance(working, 2, f_xd2, Z, edition), "5.5.5 (5.18)", edition, mu)


def one_way(
    working: Working, supports: Supports, direction: int, span: Quantity, f_xd: Quantity, Z: Quantity, edition: str
) -> Bending:
    alpha = moment_coefficient(working, f"alpha_{direction}", supports, (ENDS, SIDES)[direction - 1], "greatest")
    return Bending(direction, alpha, span, resistance(working, direction, f_xd, Z, edition), "5.5.5(9)", edition)


def resistance(working: Working, direction: int, f_xd: Quantity, Z: Quantity, edition: str) -> Quantity:
    clause = f"6.3.1 {equation('resistance', edition)}"
    return working.step(f"M_Rd{direction}", "Moment of resistance", clause, KNM_M, f_xd * Z, key=True)


def pier_modulus(
    working: Working, t: Quantity, width: Quantity, depth: Quantity, spacing: Quantity, h: Quantity, cantilever: bool
) -> Quantity:
    """Of the pier with its flanges, at the weaker face, since the pressure may act either way."""
    outstand = minimum(h / (5 if cantilever else 10), (spacing - width) / 2)
    b_f = working.step("b_f", "Flange on each side of the pier", "6.3.1(5)", MM, outstand)
    A = working.step("A_p", "Area of pier and flanges", "6.3.1(5)", MM2, width * depth + 2 * b_f * t)
    y = working.step("y", "Centroid from the flush face", "", MM, (width * depth**2 / 2 + b_f * t**2) / A)
    I = working.step("I_p", "Second moment of area", "", MM4, (width * depth**3 + 2 * b_f * t**3) / 3 - A * y**2)
    return working.step("Z_p", "Section modulus of the pier", "6.3.1(5)", MM3, I / maximum(depth - y, y))


def annex_i_factor(working: Working, mu: Quantity, alpha: Quantity, h: Quantity, l: Quantity) -> Quantity:
    return working.step(
        "k", "Share of the pressure that spans vertically", "Annex I (I.1)", NONE, 8 * mu * alpha * (l**2 / h**2)
    )


def verify_proportions(
    working: Working,
    supports: Supports,
    h: Quantity,
    l: Quantity,
    t: Quantity,
    thickest_leaf: Quantity,
    own_limit: Quantity | None,
) -> Verdict:
    """Annex F. Its figures are not held here, so past F(2) the engineer reads the limit from them."""
    ratio = working.step("r_h", "Height over thickness", "Annex F", NONE, h / t, key=True)
    general = quantity("r_max", 30)
    is_valid = thickest_leaf >= number(100, MM)
    if not is_valid:
        working.branch("Annex F(3)", is_valid, "", "The annex does not cover so thin a wall")
    if is_valid and len(supports.held(ENDS)) == 2:
        # With free sides no figure applies, so nothing that the engineer reads can raise the limit.
        is_the_limit = ratio <= general if own_limit is None else own_limit > general and not supports.held(SIDES)
        if is_the_limit:
            limit = working.state(general, "Limit for a wall held at its top", "Annex F(2)")
            return working.verify("Annex F(2)", ratio, limit)
    working.step("r_l", "Length over thickness", "Annex F", NONE, l / t, key=True)
    if own_limit is None:
        raise Incomplete(
            "F(2) passes only a wall held at top and bottom, with a leaf of at least 100 mm and $h$ up to 30 $t$. "
            "Enter the limit of $h$/$t$ as height_ratio_limit, from Figures F.1 to F.3 where they apply"
        )
    return working.verify("5.5.5(10)", ratio, working.state(own_limit, "Limit, as the engineer gives it", "5.5.5(10)"))
