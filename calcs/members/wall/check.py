"""A wall's checks, in the order of its sheet."""

from functools import partial

from calcs.calculation import Calculation
from calcs.context import Context
from calcs.en1996 import compressive_strength, deformation, slenderness, vertical
from calcs.en1996.masonry import once
from calcs.members.wall.height import EffectiveHeight, t_ef
from calcs.members.wall.inputs import Wall
from calcs.members.wall.leaves import StructuralLeaf
from calcs.members.wall.loading import PLACES, Case, Level, cases
from calcs.results import MemberResult
from calcs.working import Incomplete, Quantity, Verdict, Working
from calcs.working.units import M2


def check_wall(wall: Wall, context: Context) -> MemberResult:
    calculation = Calculation(context)
    calculation.section("Loads")
    leaf = StructuralLeaf(calculation, wall)
    loading = cases(calculation, wall, leaf)
    height = EffectiveHeight(leaf, loading)
    loaded = [case for case in loading if case.N(Working(), "top").base > 0]

    def slender(working: Working, case: Case) -> Verdict:
        return slenderness.verify_slenderness(working, height.of(working, case)[0], t_ef(leaf))

    if height.varies:
        calculation.check_each("slenderness", "Slenderness", "5.5.1.4", loaded, slender)
    elif loaded:
        calculation.check("slenderness", "Slenderness", "5.5.1.4", lambda working: slender(working, loaded[0]))
    for level, place in PLACES.items():
        calculation.check_each(
            f"vertical_{level}", f"Vertical load {place}", "6.1.2", loading, partial(_vertical, height, level)
        )
    if loaded:
        calculation.check("least_area", "Least area", "8.1.3", lambda w: vertical.verify_least_area(w, _area(leaf)))
    return calculation.result(wall.ref, wall.type)


@once
def _area(leaf: StructuralLeaf) -> Quantity:
    return leaf.geometry.step("A", "Area on plan", "6.1.2.1(3)", M2, leaf.wall.given("length_mm") * leaf.t)


def _vertical(height: EffectiveHeight, level: Level, working: Working, case: Case) -> Verdict | None:
    leaf, t, masonry = height.leaf, height.leaf.t, height.leaf.masonry
    N, M = case.N(working, level), case.M(working, level)
    vertical.require_compression(N, M)
    if not N.base:
        if level != "top" and any(case.N(Working(), above).base > 0 for above in list(PLACES)[:2]):
            raise Incomplete(f"The load above does not arrive {PLACES[level]}: enter n_{level}_kn_m")
        return None
    if leaf.wall.openings:
        raise Incomplete("The load beside the openings is not worked out. Check each pier as a wall of its own")
    f_d = compressive_strength.f_d(masonry, case.situation)
    h_ef, e_init = height.of(working, case)
    e_load = vertical.load_eccentricity(N, M)
    if level == "mid":
        ratio, lambda_c = h_ef / t_ef(leaf), masonry.parameters.quantity("lambda_c")
        e_mk = vertical.e_mk(working, t, ratio, lambda_c, lambda: deformation.phi_inf(masonry), e_load, e_init)
        Phi = vertical.Phi_m(working, t, e_mk, ratio, compressive_strength.f_k(masonry), deformation.E(masonry))
    else:
        Phi = vertical.Phi_i(working, t, e_load, e_init)
    return vertical.verify_per_length(working, N, Phi, t, vertical.small_area_strength(working, f_d, _area(leaf)))
