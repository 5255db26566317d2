"""The flexural strength of masonry (3.6.3, which A1 makes 3.6.4)."""

from calcs.actions.expressions import Situation
from calcs.annexes.annex import NationalValue
from calcs.annexes.parameters import Parameters, state
from calcs.en1996.masonry import Masonry, once
from calcs.en1996.partial_factors import design_strength
from calcs.en1996.units_and_mortar import assume_lightweight, f_b, f_m, mortar_strength_class
from calcs.working import Comparison, Incomplete, Quantity, interpolate_grid, maximum, minimum, number, quantity
from calcs.working.units import MM, MPA

PLANES = {1: "failing along the bed joints", 2: "failing across the bed joints"}


@once
def f_xk1(masonry: Masonry) -> Quantity:
    return _characteristic(masonry, 1, "f_xk1")


@once
def f_xk2(masonry: Masonry) -> Quantity:
    material, working, clause = masonry.material, masonry.working, _clause(masonry, "3.6.3(3) note 4")
    if material.unit_flexural_strength_mpa is None:
        strength = _characteristic(masonry, 2, "f_xk2")
        if material.fxk2_mpa is None:
            working.assume("The flexural strength of the units is at least $f_xk2$.", clause)
        return strength
    limited = minimum(_characteristic(masonry, 2, "f_xk2_0"), material.given("unit_flexural_strength_mpa"))
    return working.step("f_xk2", "Flexural strength, up to that of the units", clause, MPA, limited, key=True)


@once
def f_xd1(masonry: Masonry, situation: Situation) -> Quantity:
    title = f"Design flexural strength, {PLANES[1]}"
    return design_strength(masonry, "f_xd1", title, f_xk1(masonry), "gamma_m_flexure", situation)


@once
def f_xd2(masonry: Masonry, situation: Situation) -> Quantity:
    title = f"Design flexural strength, {PLANES[2]}"
    return design_strength(masonry, "f_xd2", title, f_xk2(masonry), "gamma_m_flexure", situation)


def _characteristic(masonry: Masonry, plane: int, symbol: str) -> Quantity:
    material, working, field = masonry.material, masonry.working, f"fxk{plane}_mpa"
    title = f"Characteristic flexural strength, {PLANES[plane]}"
    if (declared := getattr(material, field)) is not None:
        return working.state(quantity(symbol, declared, MPA), f"{title}, declared", _clause(masonry), key=True)
    if material.shell_bedding:
        raise material.missing(field, "the tabulated strengths are for full beds of mortar, not shell bedding")
    if material.flexure_method == "equations":
        remedy = f'Set flexure_method to "table"{material.whose}'
        ratio = masonry.parameters.get(f"fxk{plane}_per_fb", remedy)
        _require_strong_enough(masonry, masonry.parameters, plane)
        return working.step(symbol, title, _clause(masonry, ratio.clause), MPA, ratio.quantity * f_b(masonry), key=True)
    _allow_for_perpends(masonry, plane)
    parameters = _knowing_units_and_mortar(masonry, plane)
    found = _look_up(masonry, parameters, f"fxk{plane}", plane)
    clause = _clause(masonry, found.clause)
    if found.value == "from_bricks":
        table = parameters.grid(f"fxk{plane}_bricks", _declare(masonry, plane))
        if plane == 1:
            row = _up_to(masonry, "f_m_xk1_tab", _bond_strength(masonry, parameters), max(table), clause)
        else:
            row = _up_to(masonry, "f_xk1_tab", f_xk1(masonry), max(table), clause)
        column = _brick_strength(masonry, tuple(table[max(table)]), clause, plane)
        return interpolate_grid(working, symbol, title, clause, MPA, row, column, table)
    if found.value == "from_blocks":
        table = parameters.grid(f"fxk{plane}_blocks", _declare(masonry, plane))
        column = _block_strength(masonry, tuple(table[max(table)]), clause, plane)
        row = _block_thickness(masonry, min(table), max(table), clause)
        return interpolate_grid(working, symbol, title, clause, MPA, row, column, table)
    _require_strong_enough(masonry, parameters, plane)
    _assume_no_admixture(masonry)
    departure = " (departs from the annex)" if found.standing == "override" else ""
    return working.state(quantity(symbol, found.quantity.value, MPA), title + departure, clause, key=True)


def _allow_for_perpends(masonry: Masonry, plane: int) -> None:
    if masonry.material.perpends == "filled":
        return
    if plane == 2:
        raise masonry.material.missing("fxk2_mpa", "the tables give no strength for unfilled perpends")
    masonry.working.assume(
        "Unfilled perpends leave $f_xk1$ as tabulated: that failure runs in a bed joint.", _clause(masonry)
    )


def _knowing_units_and_mortar(masonry: Masonry, plane: int) -> Parameters:
    """Adds the facts that follow from the material's fields and that tables of flexural strength choose by."""
    material, working, parameters = masonry.material, masonry.working, masonry.parameters
    # An empty mix is a known fact: the mortar is none of the annex's mixes.
    parameters = parameters.given(
        mortar_mix=material.mortar_mix or "", mortar_strength_class=mortar_strength_class(masonry)
    )
    if material.mortar_mix:
        parameters = parameters.given(fm_mpa=f_m(masonry).value)
    if material.unit_format is None and (usual := parameters.find("unit_format")):
        working.assume(f"The units count as {usual.value}s, as no format is given.", usual.clause)
        parameters = parameters.given(unit_format=usual.value)
    if parameters.annex.patterns(f"fxk{plane}", "lightweight_aggregate"):
        assume_lightweight(masonry)
    if parameters.annex.patterns(f"fxk{plane}", "flexure_mortar_class"):
        column = _look_up(masonry, parameters, "flexure_mortar_class", plane)
        working.assume(f"For flexural strength the mortar counts as class {column.value}.", column.clause)
        parameters = parameters.given(flexure_mortar_class=column.value)
    return parameters


def _require_strong_enough(masonry: Masonry, parameters: Parameters, plane: int) -> None:
    if least := parameters.find("flexure_least_fm"):
        limit = f"the mortar is strong enough for $f_xk{plane}$"
        _require(masonry, _clause(masonry, least.clause), f_m(masonry) >= least.quantity, limit, plane)
    if least := parameters.find("flexure_least_unit_strength"):
        f_c, limit = masonry.material.given("declared_strength_mpa"), f"the units are strong enough for $f_xk{plane}$"
        _require(masonry, _clause(masonry, least.clause), f_c >= least.quantity, limit, plane)


def _assume_no_admixture(masonry: Masonry) -> None:
    if (excluded := masonry.parameters.find("flexure_excludes_admixtures")) and excluded.value:
        other = "other " if masonry.material.frost_agent else ""
        masonry.working.assume(f"Neither the mortar nor its binder holds any {other}admixture.", excluded.clause)


def _bond_strength(masonry: Masonry, parameters: Parameters) -> Quantity:
    material, working = masonry.material, masonry.working
    if material.bond_strength_mpa is not None:
        return working.state(material.given("bond_strength_mpa"), "Bond strength, declared", _clause(masonry))
    bond = parameters.get("bond_strength", f"Declare bond_strength_mpa or fxk1_mpa{material.whose}")
    _assume_no_admixture(masonry)
    if not material.frost_agent:
        return state(working, bond)
    reduction = parameters.get("frost_agent_factor")
    weakened = reduction.quantity * working.state(
        quantity("f_m_xk1_mix", bond.quantity.value, MPA), "Bond strength of the mix", bond.clause
    )
    return working.step("f_m_xk1", "Bond strength with a frost agent", reduction.clause, MPA, weakened)


def _up_to(masonry: Masonry, symbol: str, strength: Quantity, last: float, clause: str) -> Quantity:
    """The tables rise with strength, so their last row or column is safe for anything stronger."""
    if strength.value <= last:
        return strength
    title = "Strength that counts: the table goes no higher"
    return masonry.working.step(symbol, title, clause, MPA, minimum(strength, number(last, MPA)))


def _brick_strength(masonry: Masonry, columns: tuple[float, ...], clause: str, plane: int) -> Quantity:
    limit = f"the bricks are in the table of $f_xk{plane}$"
    _require(masonry, clause, f_b(masonry) >= number(min(columns), MPA), limit, plane)
    return _brick_column(masonry, max(columns))


@once
def _brick_column(masonry: Masonry, last: float) -> Quantity:
    return _up_to(masonry, "f_b_tab", f_b(masonry), last, _clause(masonry, "3.6.3(3)"))


def _block_strength(masonry: Masonry, columns: tuple[float, ...], clause: str, plane: int) -> Quantity:
    f_c = masonry.material.given("declared_strength_mpa")
    _require(masonry, clause, f_c >= number(min(columns), MPA), f"the blocks are in the table of $f_xk{plane}$", plane)
    lower = max((column for column in columns if number(column, MPA) <= f_c), default=f_c.value)
    if lower == f_c.value or f_c <= masonry.parameters.quantity("flexure_blocks_interpolated_to"):
        return f_c
    return _lower_column(masonry, lower, clause)


@once
def _lower_column(masonry: Masonry, strength: float, clause: str) -> Quantity:
    title = "Next lower strength in the table, which is not interpolated here"
    return masonry.working.state(quantity("f_c_tab", strength, MPA), title, clause)


@once
def _block_thickness(masonry: Masonry, thinnest: float, thickest: float, clause: str) -> Quantity:
    if thinnest <= masonry.t.value <= thickest:
        return masonry.t
    within = maximum(minimum(masonry.t, number(thickest, MM)), number(thinnest, MM))
    return masonry.working.step("t_tab", "Row of the table that covers the thickness", clause, MM, within)


def _look_up(masonry: Masonry, parameters: Parameters, name: str, plane: int) -> NationalValue:
    """Says whose field is missing, as a wall may have two materials."""
    try:
        found = parameters.find(name)
    except Incomplete as waiting:
        raise Incomplete(f"{waiting}. Or declare fxk{plane}_mpa{masonry.material.whose}") from None
    return found or parameters.get(name, _declare(masonry, plane))


def _require(masonry: Masonry, clause: str, comparison: Comparison, limit: str, plane: int) -> None:
    try:
        masonry.working.require(clause, comparison, limit)
    except Incomplete as outside:
        raise Incomplete(f"{outside}. {_declare(masonry, plane)}") from None


def _declare(masonry: Masonry, plane: int) -> str:
    return f"Declare fxk{plane}_mpa{masonry.material.whose}"


def _clause(masonry: Masonry, of_2005: str = "3.6.3(2)") -> str:
    """As the project's edition numbers it."""
    return of_2005.replace("3.6.3", "3.6.4") if masonry.parameters.facts["edition"] == "A1" else of_2005
