"""A wall's serviceability, detailing and durability."""

import math

from calcs.en1996.detailing import check_least_thickness, check_masonry_detailing
from calcs.en1996.fire import check_fire
from calcs.en1996.lateral import verify_proportions
from calcs.en1996.movement import check_movement
from calcs.members.wall.leaves import SUFFIXES, masonry_of
from calcs.members.wall.model import WallModel
from calcs.working import Verdict, Working


def check_proportions(model: WallModel) -> None:
    wall = model.wall

    def verify(working: Working) -> Verdict:
        t = model.t_ef(model.leaves[0]) if wall.form == "cavity" else model.leaves[0].t
        thickest = max((leaf.t for leaf in model.leaves), key=lambda found: found.base)
        own_limit = None if wall.height_ratio_limit is None else wall.given("height_ratio_limit")
        return verify_proportions(working, wall.supports, model.h, model.l, t, thickest, own_limit)

    carries_only_itself = not any(model.bears_load(leaf) for leaf in model.leaves)
    stands = any(case.load(leaf, "bottom") for case in model.cases for leaf in model.leaves)
    if model.under_pressure or (carries_only_itself and stands) or wall.height_ratio_limit:
        model.calculation.check("serviceability", "Proportions in service", "Annex F", verify)


def check_detailing(model: WallModel) -> None:
    calculation, wall = model.calculation, model.wall
    masonries = [part for leaf in model.leaves for part in leaf.parts]
    if wall.form == "veneer":
        masonries.append(masonry_of(calculation, wall, 1, wall.leaves[1].given("thickness_mm", SUFFIXES[1])))
    for leaf in filter(model.bears_load, model.leaves):
        check_least_thickness(calculation, leaf.t, wall.form == "cavity", leaf.suffix)
    for masonry, suffix in zip(masonries, SUFFIXES, strict=False):
        check_masonry_detailing(calculation, masonry, suffix)
    outer_bears_load = wall.form != "veneer" and model.bears_load(model.leaves[-1])
    check_movement(calculation, wall.movement, masonries[-1], outer_bears_load)
    check_fire(calculation, wall.fire, masonries[0], _load_ratio(model), wall.form == "single_leaf")


def _load_ratio(model: WallModel) -> float | None:
    if not any(model.bears_load(leaf) for leaf in model.leaves):
        return None
    checks = [check for check in model.calculation.checks if check.id.startswith("vertical_")]
    # A check with no utilisation has not shown any reserve.
    return max(math.inf if check.utilisation is None else check.utilisation for check in checks)
