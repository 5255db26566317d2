"""Axial load with bending across the thickness, and about both axes of a column (6.6.2)."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from calcs.analysis.section import Interaction
from calcs.calculation import Calculation, attempt
from calcs.members.reinforced_wall.loading import Place, design_pressure, effect
from calcs.members.reinforced_wall.model import Face, Model
from calcs.working import Expr, NoResistance, Quantity, Verdict, Working, maximum, quantity, total
from calcs.working.units import KN, KNM, NONE
from calcs.working.verdict import Stop

SLENDER = 12
SENSES: dict[Face, int] = {"front": 1, "back": -1}
LINEAR = (
    "The standard has no rule for bending about both axes. The two utilisations are added, which is on the safe "
    "side, and each has its own imperfection and slenderness."
)


@dataclass(frozen=True)
class _Bending:
    place: Place
    face: Face

    @property
    def name(self) -> str:
        return self.place.name

    def verify(self, model: Model, working: Working) -> Verdict | None:
        return verify_bending(model, self.face, working, self.place)


def verify_axial(model: Model, working: Working, place: Place) -> Verdict | None:
    if not place.N.base:
        return None
    N = axial_load(working, place)
    N_Rd = model.bent("front", place.case.situation).N_Rd(working, in_tension=N.base < 0)
    return working.verify("6.6.2 (6.21)", N, N_Rd)


def axial_load(working: Working, place: Place) -> Quantity:
    if 0 < place.share < 1:
        working.state(quantity("xi", place.share), "Share of the height above the level where the moment peaks")
    return effect(working, "N_Ed", f"Design load {place.where}", KN, place.N)


def design_moment(model: Model, working: Working, N: Quantity, M: Expr, face: Face) -> Quantity:
    """`M` is positive where it compresses `face`. The imperfections always act towards that face."""
    title = f"Design moment that compresses the {face}"
    if N.base <= 0:
        return working.step("M_Ed", title, "6.6.2", KNM, M, key=True)
    h_ef, e_init = model.strut.heights()
    t, t_ef = (model.bay, model.bay) if face == "side" else (model.t, model.t_ef)
    moment = total([M, N * e_init])
    if moment.base > 0:
        moment = maximum(moment, 0.05 * t * N)
    moment = working.step("M_1", "With the initial and the least eccentricity", "6.1.2.2 (6.5)", KNM, moment)
    if working.branch("6.6.2(7)", h_ef / t_ef > SLENDER, "The member is slender", "No slenderness moment"):
        model.working.assume("The slenderness moment is added in full at every level.", "6.6.2(7)")
        moment += working.step("M_ad", "Slenderness moment", "6.6.2 (6.25)", KNM, N * h_ef**2 / (2000 * t_ef))
    return working.step("M_Ed", title, "6.6.2", KNM, moment, key=True)


def demand(model: Model, working: Working, place: Place, face: Face) -> tuple[Quantity, Quantity]:
    """N_Ed and M_Ed."""
    N, moment = axial_load(working, place), place.M(model, design_pressure(working, place.case))
    M: Expr = moment
    if moment.base:
        M = effect(working, "M_0", f"Moment {place.where}, positive where it compresses the front", KNM, moment)
        M = M if face == "front" else -M
    return N, design_moment(model, working, N, M if moment.base else total([]), face)


def verify_bending(model: Model, face: Face, working: Working, place: Place) -> Verdict | None:
    N, M_Ed = demand(model, working, place, face)
    M_Rd = model.bent(face, place.case.situation).M_Rd(working, N)
    if M_Rd.base <= 0 and M_Ed > M_Rd:
        raise NoResistance("The load and its moment lie outside the interaction diagram")
    if not model.wall.is_column:
        return working.verify("6.6.2 (6.21)", M_Ed, M_Rd) if M_Ed.base > 0 else None
    if M_Ed.base < 0:
        return None
    working.note("Along the width $b$:")
    if place.case.fades and place.M_b.base and 0 < place.share < 1:
        working.note("The top moment is taken in full, which covers every level above this one.", "6.6.2")
    along_b = Working("_b")
    try:
        M_b = effect(along_b, "M_0", f"Moment {place.where}", KNM, abs(place.M_b)) if place.M_b.base else total([])
        M_Ed_b = design_moment(model, along_b, N, M_b, "side")
        M_Rd_b = model.bent("side", place.case.situation).M_Rd(along_b, N)
    finally:
        working.include(along_b)
    return verify_together(model, working, M_Ed / M_Rd, M_Ed_b, M_Rd_b)


def verify_together(model: Model, working: Working, other: Expr, M_Ed: Quantity, M_Rd: Quantity) -> Verdict:
    if M_Rd.base <= 0:
        raise NoResistance("The axial load leaves no resistance to bending")
    model.working.assume(LINEAR, "6.6.2")
    both = working.step("eta", "Both directions together", "6.6.2(1)", NONE, other + M_Ed / M_Rd)
    return working.verify("6.6.2 (6.21)", both, quantity("eta_max", 1))


def check_bending(calculation: Calculation, model: Model, places: Sequence[Place]) -> None:
    """One check for both senses. The diagram is built once, for the place that governs."""
    tried = [_Bending(place, face) for place in places for face in SENSES if _is_loaded(model, place)]
    verdicts = [(attempt(partial(each.verify, model, Working())), each) for each in tried]
    ranked = [(verdict.rank, each) for verdict, each in verdicts if verdict]
    if not ranked:
        return
    worst = max(ranked, key=lambda pair: pair[0])[1]

    def verify(working: Working, each: _Bending) -> Verdict | None:
        if each is not worst:
            return known[id(each)]
        # Whatever stops the diagram stops the check too, which then says why.
        with suppress(Stop):
            working.diagram("Interaction diagram", _interaction(model, tried, worst))
        return each.verify(model, working)

    known = {id(each): verdict for verdict, each in verdicts}
    calculation.check_each("bending", "Axial load with bending", "6.6.2", tried, verify)


def _is_loaded(model: Model, place: Place) -> bool:
    return bool(place.N.base or place.M_b.base or place.M(model, place.case.pressure).base)


def _interaction(model: Model, tried: Sequence[_Bending], worst: _Bending) -> Interaction:
    """Cases of another design situation have other strengths, so they belong to another diagram."""
    situation = worst.place.case.situation
    front, back = (model.bent(face, situation).model.boundary() for face in SENSES)

    def point(each: _Bending) -> tuple[float, float]:
        N, M = demand(model, Working(), each.place, each.face)
        return N.base, SENSES[each.face] * M.base

    alike = (each for each in tried if each.place.case.situation.suffix == situation.suffix)
    points = (point(each) for each in alike)
    return Interaction((*front, *((N, -M) for N, M in reversed(back))), tuple(dict.fromkeys(points)), point(worst))
