"""Where one member stands on another (6.1.3). Each one's own checks take its own masonry and its own thickness."""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from typing import Any

from calcs.actions.expressions import ORDINARY
from calcs.actions.loads import PERMANENT
from calcs.calculation import Calculation
from calcs.en1996 import compressive_strength, vertical
from calcs.en1996.masonry import Masonry
from calcs.takedown.carrier import Carrier
from calcs.takedown.link import Link
from calcs.takedown.local_load import IN_FULL, in_full
from calcs.takedown.network import TakeDown
from calcs.takedown.nodes import Node
from calcs.takedown.parcels import Entry
from calcs.working import Expr, Incomplete, NoResistance, Verdict, Working, minimum, quantity
from calcs.working.plain_text import literal
from calcs.working.units import KN_M, M2, MM

ROUNDING = 0.5
"""In millimetres."""


def check_contacts(calculation: Calculation, take_down: TakeDown, node: Node) -> None:
    """Between walls it is checked. Elsewhere it is listed as not run, unless one member's own check covers it."""
    carrier = node.carrier
    links = {row.member: Link(carrier, take_down.carriers[row.member], row) for row in carrier.member.from_above}
    on_leaves: dict[tuple[str, int], list[Entry]] = defaultdict(list)
    for entry in node.received:
        on_leaves[entry.source, entry.leaf_above].append(entry)
    for number, ((ref, leaf), entries) in enumerate(on_leaves.items(), 1):
        link = links[ref]
        if carrier.is_wall and link.other.is_wall:
            verify = partial(_verify, calculation, link, entries, f"_c{number}")
            calculation.check(f"contact_{number}", f"Contact with {entries[0].name}", "6.1.3", verify, IN_FULL)
        elif leaf == 1 and not (carrier.is_seat or link.other.is_seat or _fits_on_its_like(link)):
            needs = "a bearing between it and this wall" if carrier.is_wall else "a bearing as a second check"
            calculation.skip(f"Bearing under {literal(ref)}", "6.1.3", needs)


def _fits_on_its_like(link: Link) -> bool:
    """A wall on a beam, or a column on a column, of the same masonry and no wider."""
    lower, upper = link.carrier, link.other
    if lower.is_wall or upper.is_beam or upper.is_wall != lower.is_beam:
        return False
    names = {name for leaf, _ in enumerate(upper.leaves, 1) for name in upper.materials_of(leaf)}
    across = sum(upper.leaves) + 2 * abs(link.source.eccentricity_mm or 0) <= lower.thickness
    return names == {lower.material} and across and (lower.is_beam or upper.breadth <= lower.breadth)


def _verify(
    calculation: Calculation, link: Link, entries: Sequence[Entry], suffix: str, working: Working
) -> Verdict | None:
    """None unless the weaker of the two is loaded on less than its own section."""
    lower, upper, leaf, leaf_above = link.carrier, link.other, entries[0].leaf, entries[0].leaf_above
    if (lower.has_a_veneer and leaf == 2) or (upper.has_a_veneer and leaf_above == 2):
        return None
    t, t_a = quantity("t", lower.leaves[leaf - 1], MM), quantity("t_a", upper.leaves[leaf_above - 1], MM)
    e = quantity("e_a", max(abs(entry.e) for entry in entries), MM)
    width = minimum(t_a, t - 2 * e if e.base else t)
    is_narrower, overhangs = t_a.base < t.base - ROUNDING, width.base < t_a.base - ROUNDING or any(link.overhangs)
    if not (is_narrower or overhangs):
        return None
    (below, name_below), (above, name_above) = _weakest(lower, leaf), _weakest(upper, leaf_above)
    if not ((is_narrower and below < above) or (overhangs and above < below)):
        return None
    if lower.braces and (upper.braces or (any(link.overhangs) and any(entry.lever for entry in entries))):
        raise Incomplete(
            f"The weaker of this wall and {link.name} is loaded on less than its section, and their contact is not "
            "checked for a moment in their plane. Give both the weaker material, with any joint parallel to its face"
        )
    weaker, own_leaf, name = (lower, leaf, name_below) if below < above else (upper, leaf_above, name_above)
    working.note(
        f"The masonry of {literal(weaker.member.ref)} is the weaker, and is loaded on less than its section. "
        f"$t_a$ is the thickness of {entries[0].name}. Every downward load acts in full, at its greatest intensity, "
        "with β = 1. Between walls, eccentricity narrows the loaded width and is not limited by 6.1.3(4).",
        "6.1.3(1)",
    )
    N_Ed = _design_load(calculation, working, link, entries)
    w_c = working.step("w_c", "Loaded width, centred on the load", "6.1.3(2)", MM, width)
    if w_c.base <= 0:
        raise NoResistance("The load lies outside the section")
    masonry = _masonry(calculation, weaker, own_leaf, name, suffix)
    A = working.step("A", "Area of that wall on plan", "6.1.2.1(3)", M2, weaker.length * masonry.t)
    f_d = vertical.small_area_strength(working, compressive_strength.f_d(masonry, ORDINARY), A)
    N_Rdc = working.step("N_Rdc", "Design resistance", "6.1.3 (6.10)", KN_M, w_c * f_d, key=True)
    return working.verify("6.1.3 (6.9)", N_Ed, N_Rdc)


def _weakest(carrier: Carrier[Any], leaf: int) -> tuple[Expr, str]:
    """The least f_d of a leaf's materials, and whose it is. None of this working is printed."""
    each = {name: _masonry(Calculation(carrier.context), carrier, leaf, name) for name in carrier.materials_of(leaf)}
    strengths = ((compressive_strength.f_d(masonry, ORDINARY), name) for name, masonry in each.items())
    return min(strengths, key=lambda found: found[0].base)


def _masonry(calculation: Calculation, carrier: Carrier[Any], leaf: int, name: str, suffix: str = "") -> Masonry:
    """Two leaves that act as one have a joint between them (6.1.2.1(5), (6))."""
    t, has_a_joint = quantity("t" + suffix, carrier.leaves[leaf - 1], MM), len(carrier.materials_of(leaf)) > 1
    material, title = carrier.context.materials[name], "Masonry at a contact"
    return Masonry(calculation, material, t, suffix=suffix, title=title, longitudinal_joint=has_a_joint)


def _design_load(calculation: Calculation, working: Working, link: Link, entries: Sequence[Entry]) -> Expr:
    l, weights, others = link.carrier.length, list[Expr](), list[Expr]()
    for entry in entries:
        if entry.N.base > 0:
            least = min(entry.spread or l.base, entry.at_the_base)
            length = quantity(f"l_c{entry.tag}", least, MM) if least < l.base - ROUNDING else l
            (weights if entry.kind.action in PERMANENT else others).append(entry.N / length)
    design = in_full(calculation.parameters, weights, others)
    return working.step("N_Edc", "Design load on the contact", "EN 1990 6.4.3.2", KN_M, design, key=True)
