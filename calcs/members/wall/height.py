"""A wall's effective height, from its floors, stiffening walls and openings (5.5.1.2)."""

from collections.abc import Hashable, Sequence
from typing import Any

from calcs.en1996 import slenderness, vertical
from calcs.en1996.masonry import once
from calcs.members.wall.leaves import StructuralLeaf
from calcs.members.wall.loading import Case
from calcs.working import Quantity, Working, maximum
from calcs.working.units import MM


class EffectiveHeight:
    """Worked once for the wall, unless the load's eccentricity makes it differ between combinations."""

    def __init__(self, leaf: StructuralLeaf, cases: Sequence[Case]) -> None:
        self.leaf, self.wall = leaf, leaf.wall
        self.memo: dict[Hashable, Any] = {}
        eccentricities = [self._e_top(Working(), case) for case in cases]
        sizes = [e.base if e else 0 for e in eccentricities]
        self._most_eccentric = cases[sizes.index(max(sizes))]
        restrained = {e is None or bool(e <= 0.25 * leaf.t) for e in eccentricities}
        self.varies = self._depends_on_the_load and len(restrained) > 1

    def of(self, working: Working, case: Case) -> tuple[Quantity, Quantity]:
        """h_ef and e_init."""
        return self._work(working, case, "") if self.varies else self._shared()

    @property
    def _depends_on_the_load(self) -> bool:
        return self.wall.floors == "concrete" and self.wall.height_factor is None

    @once
    def _shared(self) -> tuple[Quantity, Quantity]:
        case = self._most_eccentric
        return self._work(self.leaf.geometry, case, f", greatest under {case.name}")

    def _work(self, working: Working, case: Case, which: str) -> tuple[Quantity, Quantity]:
        wall, t, h = self.wall, self.leaf.t, self.wall.given("height_mm")
        if wall.height_factor is not None:
            rho_2 = working.state(
                wall.given("height_factor"), "Height factor, as the engineer assesses it", "5.5.1.2(1)"
            )
        else:
            least = "2/3 of the thickness" + (", and 85 mm" if wall.floors == "timber" else "")
            self.leaf.geometry.assume(f"The floors span from both sides, or bear on at least {least}.", "5.5.1.2(11)")
            e_top = self._e_top(working, case, which) if self._depends_on_the_load else None
            rho_2 = slenderness.rho_2(working, wall.floors, t, e_top)
        edges, l = self._stiffened_length()
        h_ef = slenderness.h_ef(working, slenderness.rho_n(working, rho_2, edges, h, l, t), h)
        return h_ef, vertical.e_init(working, h_ef)

    def _e_top(self, working: Working, case: Case, which: str = "") -> Quantity | None:
        if not case.M(Working(), "top").base or case.N(Working(), "top").base <= 0:
            return None
        N, M = case.N(working, "top", "N_top"), case.M(working, "top", "M_top")
        return working.step("e_top", f"Eccentricity of the load at the top{which}", "5.5.1.2(11)", MM, abs(M / N))

    @once
    def _stiffened_length(self) -> tuple[int, Quantity]:
        """The stiffened edges and the length of the least stiffened stretch of the wall."""
        wall, working, l = self.wall, self.leaf.geometry, self.wall.given("length_mm")
        if not wall.stiffened_edges or not self._stiffening_walls_count():
            return 0, l
        if (wall.height_factor or 0) > 1:
            working.note("(5.6) to (5.9) need a wall held at top and bottom, so the edges do not count.", "5.5.1.2(11)")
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

    def _stiffening_walls_count(self) -> bool:
        working, walls, h = self.leaf.geometry, self.wall.stiffening_walls, self.wall.given("height_mm")
        working.assume("Each stiffened edge is bonded, or tied for tension and compression.", "5.5.1.2(3)")
        if walls is None:
            working.assume(
                "Stiffening walls are at least $h$/5 long and 0.3 $t_ef$ thick, or are members as stiff.", "5.5.1.2(4)"
            )
            return True
        tests = [
            ("5.5.1.2(4)", walls.given("length_mm") >= h / 5, "long enough", "too short"),
            ("5.5.1.2(4)", walls.given("thickness_mm") >= 0.3 * t_ef(self.leaf), "thick enough", "too thin"),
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

    def _free_edges(self) -> list[tuple[Quantity, Quantity]]:
        """The left side and the width of each opening that is large enough to make a free edge."""
        working, h, l = self.leaf.geometry, self.wall.given("height_mm"), self.wall.given("length_mm")
        free = []
        for place, opening in enumerate(self.wall.openings, 1):
            w_o, h_o = opening.given("width_mm", str(place)), opening.given("height_mm", str(place))
            # An opening within both quarters has under a sixteenth of the area, so the third test never decides.
            tests = ((h_o > h / 4, "low"), (w_o > l / 4, "narrow"))
            if any(
                working.branch("5.5.1.2(9)", test, f"Opening {place} makes a free edge", f"Opening {place} is {small}")
                for test, small in tests
            ):
                free.append((opening.given("x_mm", str(place)), w_o))
        return free


@once
def t_ef(leaf: StructuralLeaf) -> Quantity:
    return leaf.geometry.step("t_ef", "Effective thickness of a single leaf", "5.5.1.3(1)", MM, leaf.t, key=True)
