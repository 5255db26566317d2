"""The design loads on a wall, for each combination or design case."""

from dataclasses import dataclass
from typing import Literal, Protocol

from calcs.actions.combinations import SELF_WEIGHT, Action, Combination, combinations, numbered
from calcs.actions.expressions import ORDINARY, Situation
from calcs.calculation import Calculation
from calcs.members.wall.inputs import Wall
from calcs.members.wall.leaves import StructuralLeaf
from calcs.members.wall.load_inputs import WallCase
from calcs.working import Expr, Quantity, Working, number, quantity
from calcs.working.units import KN_M, KNM_M, MM

Level = Literal["top", "mid", "bottom"]
PLACES: dict[Level, str] = {"top": "at the top", "mid": "at mid-height", "bottom": "at the bottom"}


class Case(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def situation(self) -> Situation: ...

    def N(self, working: Working, level: Level, symbol: str = "N_Ed") -> Quantity: ...

    def M(self, working: Working, level: Level, symbol: str = "M_Ed") -> Expr: ...


@dataclass(frozen=True)
class GivenCase:
    case: WallCase
    situation: Situation = ORDINARY

    @property
    def name(self) -> str:
        return self.case.name

    def N(self, working: Working, level: Level, symbol: str = "N_Ed") -> Quantity:
        given = quantity(symbol, getattr(self.case, f"n_{level}_kn_m"), KN_M)
        return working.state(given, f"Design load {PLACES[level]}, as given", key=symbol == "N_Ed")

    def M(self, working: Working, level: Level, symbol: str = "M_Ed") -> Expr:
        moment = getattr(self.case, f"m_{level}_knm_m")
        if moment is None:
            return self._mean_of_the_ends(working, symbol)
        if not moment:
            return number(0)
        return working.state(quantity(symbol, moment, KNM_M), f"Design moment {PLACES[level]}, as given")

    def _mean_of_the_ends(self, working: Working, symbol: str) -> Expr:
        ends = self.case.given("m_top_knm_m"), self.case.given("m_bottom_knm_m")
        if not any(end.value for end in ends):
            return number(0)
        working.assume("No moment is given at mid-height, so it is taken to vary linearly between the ends.", "6.1.2.2")
        return working.step(symbol, "Design moment at mid-height", "6.1.2.2", KNM_M, (ends[0] + ends[1]) / 2)


@dataclass(frozen=True)
class CombinedCase:
    combination: Combination
    loads: tuple[tuple[Action, Quantity, Quantity], ...]
    """Each with its size and its eccentricity."""
    G_sw: Quantity

    @property
    def name(self) -> str:
        return self.combination.name

    @property
    def situation(self) -> Situation:
        return self.combination.situation

    def N(self, working: Working, level: Level, symbol: str = "N_Ed") -> Quantity:
        effects: list[tuple[Action, Expr]] = [(action, size) for action, size, _ in self.loads]
        if level != "top":
            effects.append((SELF_WEIGHT, self.G_sw / 2 if level == "mid" else self.G_sw))
        design = self.combination.combine(effects)
        return working.step(
            symbol, f"Design load {PLACES[level]}", "EN 1990 6.4.3.2", KN_M, design, key=symbol == "N_Ed"
        )

    def M(self, working: Working, level: Level, symbol: str = "M_Ed") -> Expr:
        at_top = self.combination.combine((action, size * e) for action, size, e in self.loads)
        if level == "bottom" or not at_top.base:
            return number(0)
        moment = at_top if level == "top" else at_top / 2
        return working.step(symbol, f"Design moment {PLACES[level]}", "5.5.1.1", KNM_M, moment)


def cases(calculation: Calculation, wall: Wall, leaf: StructuralLeaf) -> tuple[Case, ...]:
    working = calculation.section("Loads")
    if wall.design_loads:
        headings = [
            "Case",
            *(f"${n}_{level}$ ({unit})" for n, unit in (("N", "kN/m"), ("M", "kNm/m")) for level in PLACES),
        ]
        working.table(
            "Design loads, as given",
            "",
            headings,
            (["–" if cell is None else cell for cell in case.model_dump().values()] for case in wall.design_loads),
        )
        return tuple(GivenCase(case) for case in wall.design_loads)
    actions = numbered((load.action, load.category) for load in wall.loads)
    loads = tuple(
        (
            action,
            quantity(action.symbol, load.vertical_kn_m, KN_M),
            quantity(f"e_{action.tag}", load.eccentricity_mm, MM),
        )
        for action, load in zip(actions, wall.loads, strict=True)
    )
    working.table(
        "Characteristic loads at the top",
        "",
        ["Load", "Action", "Source", "kN/m", "$e$ (mm)"],
        (
            (f"${action.symbol}$", f"{load.action} {load.category or ''}".strip(), load.name, size.value, e.value)
            for (action, size, e), load in zip(loads, wall.loads, strict=True)
        ),
    )
    weight = leaf.masonry.material.given("unit_weight_kn_m3") * leaf.t * wall.given("height_mm")
    G_sw = working.step("G_sw", "Self-weight over the full height", "", KN_M, weight)
    if any((size * e).base for _, size, e in loads):
        working.assume("The moment of the eccentric loads falls linearly to zero at the bottom.", "5.5.1.1")
    found = combinations([*actions, SELF_WEIGHT], calculation.parameters, working)
    return tuple(CombinedCase(combination, loads, G_sw) for combination in found)
