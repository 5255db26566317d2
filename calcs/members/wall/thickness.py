"""A wall's effective thickness (5.5.1.3)."""

from collections.abc import Sequence

from calcs.annexes.parameters import state
from calcs.en1996 import deformation, slenderness
from calcs.members.wall.cases import Case
from calcs.members.wall.leaves import StructuralLeaf
from calcs.working import Quantity, Working, cbrt, minimum
from calcs.working.units import MM, NONE

TITLE = "Effective thickness"


def effective_thickness(leaves: Sequence[StructuralLeaf], cases: Sequence[Case]) -> Quantity:
    first, wall = leaves[0], leaves[0].wall
    working = first.geometry
    if wall.form == "veneer":
        working.note("The veneer adds no strength or stiffness, and carries only itself.", "1.5.10.8")
    if len(leaves) == 2:
        return _of_a_cavity_wall(working, leaves, cases)
    first.masonry()
    if wall.piers:
        return _with_piers(working, first, "t_ef")
    return working.step("t_ef", f"{TITLE} of a single leaf", "5.5.1.3(1)", MM, first.t, key=True)


def _with_piers(working: Working, leaf: StructuralLeaf, symbol: str) -> Quantity:
    piers = leaf.wall.piers
    if piers is None:
        return leaf.t
    rho_t = slenderness.rho_t(working, leaf.t, *(piers.given(name) for name in ("spacing_mm", "width_mm", "depth_mm")))
    return working.step(symbol, f"{TITLE} with the piers", "5.5.1.3 (5.10)", MM, rho_t * leaf.t, key=symbol == "t_ef")


def _of_a_cavity_wall(working: Working, leaves: Sequence[StructuralLeaf], cases: Sequence[Case]) -> Quantity:
    loaded = {tuple(_is_loaded(case, leaf) for leaf in leaves) for case in cases} - {(False, False)}
    bearing = [leaf for leaf in leaves if any(case.is_loaded(leaf) for case in cases)]
    # Unless both are truly loaded, the thinner one that bears any load sets the limit.
    main = leaves[0] if loaded == {(True, True)} else min(bearing or leaves[:1], key=lambda leaf: leaf.t.base)
    other = leaves[1 - main.index]
    working.assume("The leaves are tied as 6.5 asks, by ties that let each settle on its own.", "5.5.1.3(3)")
    thicknesses = [_with_piers(working, leaves[0], "t_p"), leaves[1].t]
    t_2, t_1 = thicknesses[main.index], thicknesses[other.index]
    if loaded != {(True, True)} and t_1 > main.t:
        t_1 = working.step(
            "t_1",
            "A leaf with less than its own weight on it counts no thicker than the other",
            "5.5.1.3(4)",
            MM,
            minimum(t_1, main.t),
        )
    formula = cbrt(_k_tef(working, main, other) * t_1**3 + t_2**3)
    return working.step("t_ef", f"{TITLE} of the cavity wall", "5.5.1.3 (5.11)", MM, formula, key=True)


def _is_loaded(case: Case, leaf: StructuralLeaf) -> bool:
    """A token load must not lift the limit of 5.5.1.3(4)."""
    return case.load(leaf, "top") >= (leaf.weight_per_area * leaf.wall.given("height_mm")).base


def _k_tef(working: Working, main: StructuralLeaf, other: StructuralLeaf) -> Quantity:
    parameters = main.masonry().parameters
    k_tef = parameters.get("k_tef")
    if k_tef.value != "from_moduli":
        return state(working, k_tef)
    ratio = deformation.E(other.masonry()) / deformation.E(main.masonry())
    return working.step(
        "k_tef", k_tef.definition.title, k_tef.clause, NONE, minimum(ratio, parameters.quantity("k_tef_max"))
    )
