"""Fire resistance of separating walls of manufactured stone, by the two tables in Camilleri's course."""

import math

from calcs.annexes.parameters import state
from calcs.calculation import Calculation
from calcs.en1996.masonry import Masonry
from calcs.inputs.fire import Fire
from calcs.inputs.joints import Joints
from calcs.working import Incomplete, Verdict, Working, number, quantity
from calcs.working.units import MM

TITLE = "Fire resistance"
COURSE = "Camilleri, module 1"
ROWS = {
    "none": "Table 8, for a wall that bears no load",
    "light": "Table 9, for a light load",
    "full": "Table 9, for full load",
}


def check_fire(
    calculation: Calculation, fire: Fire | None, masonry: Masonry, load_ratio: float | None, single_leaf: bool
) -> None:
    """`load_ratio` is None only for a wall with no load at its top. Pass infinity if it is loaded but has no figure."""
    if fire is None:
        calculation.skip(TITLE, "EN 1996-1-2", '"Fire resistance required" (fire.resistance_min)')
        return
    title = f"{TITLE}, {'EI' if load_ratio is None else 'REI'} {fire.resistance_min}"
    calculation.check("fire", title, COURSE, lambda working: _verify(working, fire, masonry, load_ratio, single_leaf))


def _verify(working: Working, fire: Fire, masonry: Masonry, load_ratio: float | None, single_leaf: bool) -> Verdict:
    _require_tabulated_masonry(working, masonry)
    working.assume("The wall is separating, with fire on one side at a time, and has no chases or recesses.", COURSE)
    loading = "none" if load_ratio is None else _loading(working, masonry, load_ratio, single_leaf)
    is_finished = _finish_counts(working, fire, masonry, single_leaf)
    row = masonry.parameters.given(fire_loading=loading, fire_finish=is_finished, fire_minutes=fire.resistance_min)
    t_F = row.get("fire_thickness")
    working.note(f"{ROWS[loading]}, {'with' if is_finished else 'without'} a finish.", COURSE)
    working.assume("Where the fire table gives a range of thickness, its greater end is taken.", COURSE)
    return working.verify(COURSE, state(working, t_F), masonry.t)


def _require_tabulated_masonry(working: Working, masonry: Masonry) -> None:
    material = masonry.material
    if (material.unit, material.group) != ("manufactured_stone", 1):
        raise Incomplete("The fire tables held cover only Group 1 manufactured stone. Use EN 1996-1-2 for these units")
    if material.shell_bedding:
        raise Incomplete("The fire tables held do not cover shell bedded masonry")
    rho_u = material.given("unit_density_kg_m3")
    least, greatest = (masonry.parameters.quantity(f"fire_density_{end}") for end in ("least", "greatest"))
    working.require(COURSE, rho_u >= least, f"Density must be at least {least.value:g} kg/m³")
    working.require(COURSE, rho_u <= greatest, f"Density must be at most {greatest.value:g} kg/m³")


def _loading(working: Working, masonry: Masonry, load_ratio: float, single_leaf: bool) -> str:
    if not single_leaf:
        raise Incomplete("The fire table for load-bearing walls covers only a single leaf")
    if not math.isfinite(load_ratio):
        raise Incomplete("The fire table needs the load ratio, and a vertical check gives no utilisation")
    alpha = working.state(quantity("alpha", load_ratio), "Load ratio: the greatest of the vertical checks", "6.1.2")
    working.require(COURSE, alpha <= 1, "The load must be within the wall's resistance")
    light = masonry.parameters.quantity("fire_light_load_ratio")
    is_light = working.branch(COURSE, alpha <= light, "The rows for a light load apply", "The rows for full load apply")
    return "light" if is_light else "full"


def _finish_counts(working: Working, fire: Fire, masonry: Masonry, single_leaf: bool) -> bool:
    has_open_joints = masonry.material.perpends == "unfilled" and _joints_are_open(working, fire, masonry)
    if not single_leaf:
        working.assume("In fire, this leaf is taken alone and without a finish.", COURSE)
        return False
    if fire.finish != "both_faces" or has_open_joints:
        return False
    working.assume("Both faces have at least 10 mm of a finish that EN 1996-1-2 4.2(1) accepts.", COURSE)
    return True


def _joints_are_open(working: Working, fire: Fire, masonry: Masonry) -> bool:
    joints = masonry.material.joints or Joints()
    if joints.perpend_mm is None:
        raise Incomplete(f"Enter joints.perpend_mm{masonry.material.whose}: the fire tables limit unfilled joints")
    t_p = joints.given("perpend_mm")
    if working.branch(COURSE, t_p <= number(2, MM), "Unfilled joints need no finish", "Unfilled joints need a finish"):
        return False
    working.require(COURSE, t_p < number(5, MM), "Unfilled joints must be less than 5 mm wide")
    if fire.finish == "none":
        raise Incomplete(
            "With unfilled joints over 2 mm wide, the fire tables need 1 mm of plaster or render on a face"
        )
    working.assume("The units are made to high precision.", COURSE)
    return True
