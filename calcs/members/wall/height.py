"""A leaf's effective height, from its floors, stiffening walls, openings and chases (5.5.1.2)."""

from collections.abc import Callable, Hashable, Sequence
from itertools import chain
from typing import Any

from calcs.analysis.supports import ENDS, SIDES
from calcs.en1996 import slenderness, vertical
from calcs.en1996.masonry import once
from calcs.members.wall.cases import Case, Pier
from calcs.members.wall.leaves import StructuralLeaf
from calcs.members.wall.section import NetSection
from calcs.working import Quantity, Working, maximum, number, quantity
from calcs.working.units import MM
from calcs.working.verdict import Stop


class EffectiveHeight:
    """Worked once for the leaf, unless the load's eccentricity makes it differ between combinations."""

    def __init__(
        self,
        leaf: StructuralLeaf,
        section: NetSection,
        cases: Sequence[Case],
        t_ef: Callable[[StructuralLeaf], Quantity],
    ) -> None:
        self._leaf, self._wall, self._section, self._cases, self._t_ef = leaf, leaf.wall, section, cases, t_ef
        self._is_held = len(leaf.wall.supports.held(ENDS)) == 2
        self.memo: dict[Hashable, Any] = {}

    def of(self, working: Working, case: Case) -> tuple[Quantity, Quantity]:
        """h_ef and e_init."""
        is_its_own = self.varies() or self._stretch(case.pier) != self._stiffened_length()
        return self._work(working, case, "") if is_its_own else self._shared()

    @once
    def _stretch(self, pier: Pier | None) -> tuple[int, Quantity]:
        """The stiffened edges and the length of the stretch that a pier lies in."""
        wall, free = self._wall, self._free_edges() if pier and self._edges_count() else []
        if pier is None or not free:
            return self._stiffened_length()
        left = max((x.value + width.value for x, width in free if x.value < pier.left), default=None)
        right = min((x.value for x, _ in free if x.value >= pier.right), default=None)
        # With one stiffened edge, only `edges` can say which it is.
        sides = SIDES if wall.stiffened_edges == 2 else wall.supports.held(SIDES) if wall.edges else ()
        reaches = ("left" in sides and left is None) or ("right" in sides and right is None)
        if not reaches or len(sides) > wall.stiffened_edges:
            return 0, wall.given("length_mm")
        return 1, quantity("l_s", (wall.length_mm if right is None else right) - (left or 0), MM)

    @once
    def varies(self) -> bool:
        try:
            return (
                self._fixed_rho_2() is None and len({e <= 0.25 * self._leaf.t.base for e in self._eccentricities()}) > 1
            )
        except Stop:
            # Each check that needs the height will meet the same stop, and report it.
            return False

    @once
    def _eccentricities(self) -> list[float]:
        return [e.base if (e := self._e_top(Working(), case)) else 0 for case in self._cases]

    @once
    def _shared(self) -> tuple[Quantity, Quantity]:
        sizes = [0.0] if self._fixed_rho_2() else self._eccentricities()
        case = self._cases[sizes.index(max(sizes))]
        return self._work(self._leaf.geometry, case, f", greatest under {case.name}")

    def _work(self, working: Working, case: Case, which: str) -> tuple[Quantity, Quantity]:
        t, h = self._leaf.t, self._wall.given("height_mm")
        rho_2 = self._fixed_rho_2() or slenderness.rho_2(working, "concrete", t, self._e_top(working, case, which))
        edges, l = self._stretch(case.pier)
        h_ef = slenderness.h_ef(working, slenderness.rho_n(working, rho_2, edges, h, l, t), h)
        return h_ef, vertical.e_init(working, h_ef)

    @once
    def _fixed_rho_2(self) -> Quantity | None:
        """None where concrete floors restrain the leaf, so that it depends on the load."""
        wall, working, t = self._wall, self._leaf.geometry, self._leaf.t
        if wall.height_factor is not None:
            return working.state(
                wall.given("height_factor"), "Height factor, as the engineer assesses it", "5.5.1.2(1)"
            )
        if not self._is_held:
            if any(case.is_loaded(self._leaf) for case in self._cases):
                raise wall.missing("height_factor", "5.5.1.2(11) covers only a wall that is held at top and bottom")
            working.assume("Under its own weight alone, a wall with a free end buckles as a cantilever.", "5.5.1.2(1)")
            return working.state(quantity("rho_2", 2), "Cantilever", "5.5.1.2(1)")
        if self._leaf.index and any(case.is_loaded(self._leaf) for case in self._cases):
            return working.state(
                quantity("rho_2", 1.0), "The floors hold this leaf, but do not bear on it", "5.5.1.2(1)"
            )
        if not self._bears_enough():
            return working.state(quantity("rho_2", 1.0), "The floor holds the wall, but lets it turn", "5.5.1.2(1)")
        return slenderness.rho_2(working, "timber", t, None) if wall.floors == "timber" else None

    def _bears_enough(self) -> bool:
        wall, working, clause = self._wall, self._leaf.geometry, "5.5.1.2(11)"
        joints = (wall.top_floors, wall.frame.bottom_floors if wall.frame else ()) if self._leaf.index == 0 else ((),)
        if not all(joints):
            least = "2/3 of the thickness" + (", and 85 mm" if wall.floors == "timber" else "")
            which = "Floors that are not entered" if any(joints) else "The floors"
            working.assume(f"{which} span from both sides, or bear on at least {least}.", clause)
        enough = True
        numbers = {id(floor): place for place, floor in enumerate(chain(*joints), 1)}
        for (floor,) in (joint for joint in joints if len(joint) == 1):
            a = floor.given("bearing_mm", str(numbers[id(floor)]))
            deep = working.branch(
                clause, a >= 2 * self._leaf.t / 3, "The floor bears deep enough", "The bearing is short"
            )
            must_reach_85 = wall.floors == "timber" or not deep
            if (wall.floors == "timber" and not deep) or (must_reach_85 and a < number(85, MM)):
                raise wall.missing("height_factor", "a floor from one side bears on less than 5.5.1.2(11) asks for")
            enough = enough and deep
        return enough

    def _e_top(self, working: Working, case: Case, which: str = "") -> Quantity | None:
        leaf, trial = self._leaf, Working()
        if not case.is_loaded(leaf):
            return None
        N, M = case.N(trial, leaf, "top", "N_top"), case.M(trial, leaf, "top", "M_top")
        if not M.base:
            return None
        working.include(trial)
        return working.step("e_top", f"Eccentricity of the load at the top{which}", "5.5.1.2(11)", MM, abs(M / N))

    @once
    def _stiffened_length(self) -> tuple[int, Quantity]:
        """The stiffened edges and the length of the least stiffened stretch of the wall."""
        wall, working, l = self._wall, self._leaf.geometry, self._wall.given("length_mm")
        if not self._edges_count():
            return 0, l
        free = self._free_edges()
        if not free:
            return wall.stiffened_edges, l
        if wall.stiffened_edges == 1 or len(free) > 1:
            working.note("A stretch of the wall has no stiffened edge, and governs.", "5.5.1.2(9)")
            return 0, l
        x, width = free[0]
        longer = maximum(x, l - x - width)
        return 1, working.step(
            "l_pier", "Longer stretch, from a stiffened edge to the free one", "5.5.1.2(9)", MM, longer
        )

    @once
    def _edges_count(self) -> bool:
        wall, working = self._wall, self._leaf.geometry
        if not wall.stiffened_edges:
            return False
        if not self._is_held or wall.sloping_top or (wall.height_factor or 0) > 1:
            working.note(
                "(5.6) to (5.9) need a rectangle held at top and bottom, so the edges do not count.", "5.5.1.2(11)"
            )
            return False
        return self._stiffening_walls_count()

    def _stiffening_walls_count(self) -> bool:
        working, walls, h = self._leaf.geometry, self._wall.stiffening_walls, self._wall.given("height_mm")
        working.assume("Each stiffened edge is bonded, or tied for tension and compression.", "5.5.1.2(3)")
        if walls is None:
            working.assume(
                "Stiffening walls are at least $h$/5 long and 0.3 $t_ef$ thick, or are members as stiff.", "5.5.1.2(4)"
            )
            return True
        tests = [
            ("5.5.1.2(4)", walls.given("length_mm") >= h / 5, "long enough", "too short"),
            ("5.5.1.2(4)", walls.given("thickness_mm") >= 0.3 * self._t_ef(self._leaf), "thick enough", "too thin"),
        ]
        if walls.beyond_openings_mm is not None:
            beyond = walls.given("beyond_openings_mm") >= h / 5
            tests.append(("5.5.1.2(5)", beyond, "long enough beyond their openings", "too short beyond an opening"))
        return all(
            working.branch(
                clause, test, f"The stiffening walls are {met}", f"The stiffening walls are {unmet} to count"
            )
            for clause, test, met, unmet in tests
        )

    @once
    def _free_edges(self) -> list[tuple[Quantity, Quantity]]:
        """The left side and the width of each chase or opening that makes a free edge."""
        working, h, l = self._leaf.geometry, self._wall.given("height_mm"), self._wall.given("length_mm")
        free = []
        for cut in self._section.free_edges:
            working.note(f"Chase {cut.number} makes a free edge.", "5.5.1.2(8)")
            free.append((cut.size("x_mm"), cut.size("width_mm")))
        for place, opening in enumerate(self._wall.openings, 1):
            w_o, h_o = opening.given("width_mm", str(place)), opening.given("height_mm", str(place))
            # An opening within both quarters has under a sixteenth of the area, so the third test never decides.
            tests = ((h_o > h / 4, "low"), (w_o > l / 4, "narrow"))
            if any(
                working.branch("5.5.1.2(9)", test, f"Opening {place} makes a free edge", f"Opening {place} is {small}")
                for test, small in tests
            ):
                free.append((opening.given("x_mm", str(place)), w_o))
        return free
