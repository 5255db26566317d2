"""A load outside the middle third lifts the far end, and so takes from what the other loads leave there."""

from collections.abc import Sequence
from dataclasses import replace

from calcs.actions.expressions import greatest_factors
from calcs.annexes.parameters import Parameters
from calcs.takedown.link import Link
from calcs.takedown.parcels import WEIGHT, Entry
from calcs.working import Quantity, Working, maximum, quantity, total
from calcs.working.units import NONE

RELIEF = (
    "A load outside the middle third relieves the far end by $r$ = 6 $x$ / $l_c$ − 1 times its mean. That is taken "
    "from the least of the permanent loads, $k_0$ times their mean, with the factors that leave least. A load's $x$ is "
    "its distance from the centre and its $k_0$ its least over the mean, as found above, or 1 if it is even."
)


def relieved(working: Working, link: Link, entries: Sequence[Entry]) -> list[Entry]:
    """The entries of one link. Only permanent loads are lessened, as the others are also tried absent."""
    carrier, found = link.carrier, list(entries)
    for leaf in () if carrier.braces else sorted({entry.leaf for entry in entries if entry.relief}):
        on_it = [entry for entry in entries if entry.leaf == leaf]
        shares = {entry.tag: entry.all_along(carrier.length.base, carrier.thickness) for entry in on_it}
        holding = [entry for entry in on_it if entry.kind == WEIGHT and entry.N.base > 0 and shares[entry.tag]]
        if not holding:
            continue
        k_r = _remaining(working, link, on_it, {entry.tag: shares[entry.tag] for entry in holding})
        for entry in holding:
            title = f"From {entry.name}: the least over the mean, after that relief"
            least = working.step(f"k_{entry.tag}", title, "", NONE, k_r * _k_0(entry, shares[entry.tag])).base
            spread = entry.spread or carrier.length.base
            found[found.index(entry)] = replace(entry, spread=spread, least=least, widens=False)
    return found


def _remaining(working: Working, link: Link, entries: Sequence[Entry], holding: dict[str, float]) -> Quantity:
    context = link.carrier.context
    gamma_G, gamma_inf, gamma_Q = greatest_factors(Parameters(context.annex, context.basis.facts))
    lifting = [entry for entry in entries if entry.relief]
    lifts = total(
        (gamma_G if entry.kind == WEIGHT else gamma_Q) * quantity(f"r_{entry.tag}", entry.relief) * entry.N
        for entry in lifting
    )
    holds = total(_k_0(entry, holding[entry.tag]) * entry.N for entry in entries if entry.tag in holding)
    working.note(RELIEF)
    title = f"From {link.name}: the share of that least which remains"
    return working.step(f"k_{lifting[0].tag}_rest", title, "", NONE, maximum(1 - lifts / (gamma_inf * holds), 0))


def _k_0(entry: Entry, share: float) -> Quantity:
    return quantity(f"k_0{entry.tag}", share)
