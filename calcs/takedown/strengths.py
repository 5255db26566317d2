"""The masonry that sets the strength of a linked member's leaf."""

from typing import Any

from calcs.actions.expressions import ORDINARY
from calcs.calculation import Calculation
from calcs.en1996.compressive_strength import f_d
from calcs.en1996.masonry import Masonry
from calcs.takedown.carrier import Carrier
from calcs.working import quantity
from calcs.working.units import MM


def weakest(carrier: Carrier[Any], leaf: int, calculation: Calculation | None = None, suffix: str = "") -> Masonry:
    """Two leaves that act as one have a joint between them (6.1.2.1(5), (6)). Its working goes to `calculation`."""
    context, names = carrier.context, carrier.materials_of(leaf)
    t, has_a_joint = quantity("t" + suffix, carrier.leaves[leaf - 1], MM), len(names) > 1

    def built(name: str, within: Calculation) -> Masonry:
        material, title = context.materials[name], "Masonry at a contact"
        return Masonry(within, material, t, suffix=suffix, title=title, longitudinal_joint=has_a_joint)

    name = min(names, key=lambda name: f_d(built(name, Calculation(context)), ORDINARY).base)
    return built(name, calculation or Calculation(context))
