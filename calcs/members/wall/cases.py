"""What the checks ask of a load case, and the design cases that an engineer gives ready factored."""

from abc import ABC, abstractmethod
from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any, Literal

from calcs.actions.expressions import ORDINARY, Situation
from calcs.en1996 import compressive_strength, frame
from calcs.en1996.masonry import once
from calcs.members.wall.lateral_load import LateralLoad
from calcs.members.wall.leaves import StructuralLeaf
from calcs.members.wall.load_inputs import LeafForces, WallCase
from calcs.working import Expr, Incomplete, Quantity, Working, number, quantity
from calcs.working.units import KN_M, KN_M2, KNM_M, MM

Level = Literal["top", "mid", "bottom"]
PLACES: dict[Level, str] = {"top": "at the top", "mid": "at mid-height", "bottom": "at the bottom"}


@dataclass(frozen=True)
class Pier:
    """Masonry between openings. Sizes are in millimetres along the wall."""

    number: int
    left: float
    right: float
    carries: float
    """The length of wall whose load it takes."""
    is_part: bool = False
    """Only the part of that pier which a lintel's reaction spreads over."""

    @property
    def mark(self) -> str:
        return "efm" if self.is_part else f"p{self.number}"

    @property
    def length(self) -> Quantity:
        return quantity(f"l_{self.mark}", self.right - self.left, MM)


class Case(ABC):
    name: str
    situation: Situation = ORDINARY
    lateral: LateralLoad
    pier: Pier | None = None
    """Set where the case is that of one pier between openings."""

    def __init__(self) -> None:
        self.memo: dict[Hashable, Any] = {}

    @abstractmethod
    def N(self, working: Working, leaf: StructuralLeaf, level: Level, symbol: str = "N_Ed") -> Quantity: ...

    @abstractmethod
    def M(self, working: Working, leaf: StructuralLeaf, level: Level, symbol: str = "M_Ed") -> Expr:
        """From the vertical loads, without that of the pressure."""

    @abstractmethod
    def N_permanent(self, working: Working, leaf: StructuralLeaf, level: Level) -> Quantity:
        """The load that can be relied on to hold the joints closed."""

    @property
    def whole(self) -> "Case":
        """The case of the whole wall."""
        return self

    def in_service(self) -> "Case":
        """Without its partial factors, where they are known."""
        return self

    def can_shed_moment(self, leaf: StructuralLeaf, level: Level) -> bool:
        return leaf.wall.stress_block and level != "mid"

    @once
    def load(self, leaf: StructuralLeaf, level: Level) -> float:
        return self.N(Working(), leaf, level).base

    def is_loaded(self, leaf: StructuralLeaf) -> bool:
        return self.load(leaf, "top") > 0

    def on_stress_block(self, working: Working, leaf: StructuralLeaf, level: Level, N: Quantity, M: Expr) -> bool:
        if not (self.can_shed_moment(leaf, level) and frame.needs_stress_block(working, N, M, leaf.t)):
            return False
        require_annex_c(leaf)
        working.assume("The moment comes from the floor's fixity, and is shed as the floor turns.", "Annex C(5)")
        return True

    def M_resisted(self, working: Working, leaf: StructuralLeaf, level: Level, symbol: str) -> Expr:
        """The moment that the section really takes, which at a stress block is less than the frame's."""
        if not self.can_shed_moment(leaf, level):
            return self.M(working, leaf, level, symbol)
        trial = Working()
        N, M = self.N(trial, leaf, level, f"N_{level}"), self.M(trial, leaf, level, f"{symbol}_0")
        if not self.on_stress_block(trial, leaf, level, N, M):
            return self.M(working, leaf, level, symbol)
        working.include(trial)
        return frame.stress_block_moment(
            working, symbol, N, M, leaf.t, compressive_strength.f_d(leaf.masonry(), self.situation)
        )


def require_annex_c(leaf: StructuralLeaf) -> None:
    parameters = leaf.parts[0].parameters
    if not parameters.allows("annex_c"):
        raise Incomplete(
            f"Annex C does not apply under annex {parameters.annex.code}. "
            'Remove "Frame of Annex C" (frame) and stress_block'
        )


_NO_FORCES = LeafForces(n_top_kn_m=0, n_mid_kn_m=0, n_bottom_kn_m=0)


class GivenCase(Case):
    def __init__(self, case: WallCase) -> None:
        super().__init__()
        self.name = case.name
        line = ((case.line_height_mm, case.given("line_kn_m")),) if case.line_kn_m and case.line_height_mm else ()
        self.lateral = LateralLoad(number(case.pressure_kn_m2, KN_M2), number(case.at_the_top, KN_M2), line)
        self._forces = case, case.second_leaf or _NO_FORCES

    def N(self, working: Working, leaf: StructuralLeaf, level: Level, symbol: str = "N_Ed") -> Quantity:
        given = quantity(symbol, getattr(self._forces[leaf.index], f"n_{level}_kn_m"), KN_M)
        return working.state(given, f"Design load {PLACES[level]}, as given", key=symbol == "N_Ed")

    def M(self, working: Working, leaf: StructuralLeaf, level: Level, symbol: str = "M_Ed") -> Expr:
        forces = self._forces[leaf.index]
        moment = getattr(forces, f"m_{level}_knm_m")
        if moment is None and (forces.m_top_knm_m or forces.m_bottom_knm_m):
            working.assume("No moment is given at mid-height, so it varies linearly between the ends.", "6.1.2.2")
            mean = (forces.given("m_top_knm_m") + forces.given("m_bottom_knm_m")) / 2
            return working.step(symbol, "Design moment at mid-height", "6.1.2.2", KNM_M, mean)
        if not moment:
            return number(0)
        return working.state(quantity(symbol, moment, KNM_M), f"Design moment {PLACES[level]}, as given")

    def N_permanent(self, working: Working, leaf: StructuralLeaf, level: Level) -> Quantity:
        given = quantity(f"N_G_{level}", self.load(leaf, level), KN_M)
        return working.state(given, f"Load {PLACES[level]} as given, taken as permanent")
