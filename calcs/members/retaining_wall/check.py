"""A retaining wall's checks, in the order of its sheet."""

from functools import partial

from calcs.calculation import Calculation
from calcs.context import Context
from calcs.en1996.detailing import check_least_thickness, check_masonry_detailing
from calcs.members.retaining_wall.footing import check_footing
from calcs.members.retaining_wall.gravity import verify_shear, verify_stability
from calcs.members.retaining_wall.inputs import RetainingWall
from calcs.members.retaining_wall.reinforced import check_reinforced_stem
from calcs.members.retaining_wall.structure import Structure
from calcs.results import MemberResult


def check_retaining_wall(wall: RetainingWall, context: Context) -> MemberResult:
    calculation = Calculation(context)
    structure = Structure(calculation, wall)
    if wall.bars:
        check_reinforced_stem(structure, wall.bars)
    else:
        _check_gravity_stem(structure)
    check_footing(structure)
    check_least_thickness(calculation, structure.thickness(len(wall.steps)), in_cavity_wall=False)
    check_masonry_detailing(calculation, structure.masonry)
    return calculation.result(wall.ref, wall.type)


def _check_gravity_stem(structure: Structure) -> None:
    check, cases = structure.calculation.check_each, structure.combinations
    for lift in reversed(range(len(structure.wall.steps) + 1)):
        suffix, place = (f"_step{lift}", f"step {lift}") if lift else ("", "the base")
        stability, shear = partial(verify_stability, structure, lift), partial(verify_shear, structure, lift, None)
        check(f"stability{suffix}", f"Stability moment at {place}", "6.3.4", cases, stability)
        check(f"shear{suffix}", f"Shear at {place}", "6.2", cases, shear)
    if dpc := structure.wall.damp_proof_course:
        check("sliding", "Sliding on the damp-proof course", "6.2", cases, partial(verify_shear, structure, 0, dpc))
