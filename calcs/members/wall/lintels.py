"""The masonry under the ends of each lintel (6.1.3)."""

from functools import partial

from calcs.en1996 import bearing, compressive_strength, vertical
from calcs.members.wall.cases import Case, Level, Pier
from calcs.members.wall.leaves import StructuralLeaf
from calcs.members.wall.model import WallModel
from calcs.members.wall.openings import Gap
from calcs.working import Verdict, Working, minimum, quantity
from calcs.working.units import KN, MM, MM2


def check_lintels(model: WallModel, leaf: StructuralLeaf) -> None:
    loaded = [case for case in model.cases if case.is_loaded(leaf)]
    for gap in (gap for gap in model.gaps(leaf) if gap.openings):
        ends = [pier for pier in model.piers(leaf) if gap.left == pier.right or gap.right == pier.left]
        numbers = sorted(number for number, _ in gap.openings)
        title = f"Lintel's bearing at opening {', '.join(map(str, numbers))}{leaf.label}"
        if ends:
            verify = partial(_verify, model, leaf, gap, ends)
            model.calculation.check_each(f"lintel{numbers[0]}{leaf.suffix}", title, "6.1.3", loaded, verify)


def _verify(
    model: WallModel, leaf: StructuralLeaf, gap: Gap, ends: list[Pier], working: Working, case: Case
) -> Verdict:
    """At the end with the less masonry. Openings over one another count as one, with the least bearing."""
    t, wall = leaf.t, model.wall
    l_b = quantity("l_b", min(opening.bearing_mm for _, opening in gap.openings), MM)
    # A pier between two openings gives each lintel half of its length.
    room = min(pier.length.value / (2 if pier.left > 0 and pier.right < wall.length_mm else 1) for pier in ends)
    l_a = working.state(quantity("l_a", room, MM), "Length of pier that this lintel has")
    working.require("6.1.3", l_b <= l_a, "the lintel's bearing fits on the pier")
    working.assume("The lintel is as wide as the leaf, and is itself designed for the load.", "6.1.3")
    h_c = working.state(quantity("h_c", gap.lowest_head, MM), "Height to the lintel")
    level: Level = "mid" if h_c >= model.h / 2 else "bottom"
    w_o = quantity("w_o", gap.width, MM)
    reaction = case.N(working, leaf, level, f"N_{level}") * ((w_o / 2 if len(ends) == 2 else w_o) + l_b)
    N_Edc = working.step("N_Edc", "Reaction, with the load over the bearing", "6.1.3", KN, reaction, key=True)

    width, trial = t, Working()
    N, M = case.N(trial, leaf, "top", "N_top"), case.M_resisted(trial, leaf, "top", "M_top")
    if M.base:
        working.include(trial)
        size = vertical.load_eccentricity(N, M)
        falls_linearly = wall.supports.top is not None and not wall.frame and not wall.design_loads
        e = working.step(
            "e", "Eccentricity at the lintel", "6.1.3(4)", MM, size * h_c / model.h if falls_linearly else size
        )
        working.require("6.1.3(4)", e <= t / 4, "the load on the bearing lies within a quarter of the thickness")
        width = working.step("b", "Loaded width", "6.1.3", MM, t - 2 * e)
    A_b = working.step("A_b", "Loaded area", "6.1.3(2)", MM2, l_b * width)
    spread = minimum(l_b + bearing.spread(h_c / 2), l_a)
    l_efm = working.step("l_efm", "Effective length, spreading away from the opening", "6.1.3(2)", MM, spread)
    A_ef = working.step("A_ef", "Effective area", "6.1.3(2)", MM2, l_efm * t)
    masonry = leaf.masonry()
    beta = bearing.beta(working, masonry.material, quantity("a_1", 0, MM), h_c, A_b, A_ef)
    return bearing.verify_bearing(working, N_Edc, beta, A_b, compressive_strength.f_d(masonry, case.situation))
