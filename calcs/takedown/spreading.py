"""Turns forces into the loads that a wall's check takes: per metre, or central with one eccentricity."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from calcs.actions.expressions import greatest_factors
from calcs.actions.loads import AnyLoad, Traits
from calcs.takedown.carrier import Pad, Row
from calcs.takedown.parcels import ZERO, Entry, sign
from calcs.working import Expr, Incomplete, Quantity, Working, maximum, minimum, quantity, total
from calcs.working.plain_text import literal
from calcs.working.units import KN, KN_M, MM

ON_A_WALL = (
    "A load on part of the wall is checked at its own intensity, and also as absent. "
    "Its mean is relied on only where it misses no more of the length than the wall is thick."
)


def per_metre(
    working: Working, entry: Entry, l: Quantity, t: float, rule: str = ON_A_WALL
) -> Iterator[tuple[float, bool]]:
    """The load on the whole length, and what acts on part of it only. That part may be missing where it would help."""
    symbol = f"{entry.kind.letter}_{entry.mark}"
    if entry.spread is None:
        yield (entry.N / l).base, False
        return
    working.note(rule)
    peak = entry.N / quantity(f"l_{entry.tag}", entry.spread, MM)
    if (share := entry.all_along(l.base, t)) == 1:
        mean = working.step(symbol, f"From {entry.name}: the mean", "", KN_M, entry.N / l)
        yield mean.value, False
        peak -= mean
    elif share:
        formula = quantity(f"k_{entry.tag}", share) * entry.N / l
        least = working.step(symbol, f"From {entry.name}: the least of a linear stress", "", KN_M, formula)
        yield least.value, False
        peak -= least
    yield working.step(f"{symbol}p", f"From {entry.name}: locally", "", KN_M, peak).value, True


def eccentricity(pad: Pad, entries: Sequence[Entry], entered: Sequence[Entry], own: Quantity) -> float:
    """A bound on that of the vertical load at the top in any combination, for a check that takes only one."""
    if not any(entry.e and entry.N.base for entry in entries):
        return own.value
    # Beside a patch, nothing of it centres the other loads.
    choices = entries, [entry for entry in entries if entry.spread is None]
    bound = max((_bound(pad, chosen, entered) for chosen in choices), key=lambda found: found.base)
    if patches := list(filter(None, _of_patches(pad.working, entries))):
        bound = maximum(bound, quantity("e_patch", max(patches), MM))
    pad.working.assume("A floor's load acts a third of its bearing in from the face.", "5.5.1.1")
    title = "Greatest eccentricity across the wall, with the least weight and variable load on one side"
    if own.value:
        bound += maximum(own, -own)
    return pad.working.step("e_loads", title, "6.1.2.2", MM, bound, key=True).value


def _of_patches(working: Working, entries: Sequence[Entry]) -> Iterator[float]:
    """The eccentricity of each where it is the only load."""
    together: dict[tuple[str, float], list[Entry]] = defaultdict(list)
    for entry in entries:
        if entry.spread and entry.first_leaf is not None:
            together[entry.source, entry.first_leaf].append(entry)
        elif entry.spread:
            yield abs(entry.e)
    for number, leaves in enumerate((each for each in together.values() if any(entry.e for entry in each)), 1):
        title = f"Eccentricity of the uneven part of the weight from {literal(leaves[0].source)}"
        e = abs(total(map(_moment, leaves))) / total(map(_force, leaves))
        yield working.step(f"e_u{number}", title, "", MM, e).base


def _force(entry: Entry) -> Quantity:
    return quantity(f"F_{entry.tag}", KN.from_base(entry.N.base), KN)


def _moment(entry: Entry) -> Expr:
    return _force(entry) * quantity(f"e_{entry.tag}", entry.e, MM)


def _bound(pad: Pad, entries: Sequence[Entry], entered: Sequence[Entry]) -> Expr:
    off_centre, every = [entry for entry in entries if entry.e and entry.N.base], [*entries, *entered]
    if not off_centre:
        return ZERO
    _, gamma_G, gamma_Q = greatest_factors(pad.parameters)

    def moments(chosen: Sequence[Entry]) -> Expr:
        return abs(total(_moment(entry) for entry in chosen))

    weights = [entry for entry in every if entry.kind.action == "permanent" and entry.N.base]
    lifting = [entry for entry in every if entry not in weights and entry.N.base < 0]
    least = gamma_G * total(map(_force, weights))
    if lifting:
        least += gamma_Q * total(map(_force, lifting))
    if least.base <= 0:
        raise Incomplete("The load at the top can lift, so its eccentricity across the wall has no bound")
    others = [entry for entry in off_centre if entry not in weights]
    sides = [[entry for entry in others if sign(entry.e * entry.N.base) == side] for side in (1, -1)]
    worse = max(sides, key=lambda side: moments(side).base)
    parts = ((gamma_G, [entry for entry in off_centre if entry in weights]), (gamma_Q, worse))
    bound = total(factor * moments(chosen) for factor, chosen in parts if chosen) / least
    if all(entry.N.base >= 0 for entry in every):
        bound = minimum(bound, quantity("e_max", max(abs(entry.e) for entry in off_centre), MM))
    return bound


def sway_rows(pad: Pad, model: type[Row], force: str, moment: str) -> list[AnyLoad]:
    return [
        model.found(Traits("b", reverses=True), action=sway.action, name=sway.name, **{force: sway.H, moment: sway.M})
        for sway in pad.sway
    ]
