"""The length over which a load that is off its centre is taken, so that it has the intensity of its peak."""

from calcs.takedown.parcels import Parcel
from calcs.working import Incomplete, Quantity, Working, maximum, quantity
from calcs.working.units import MM


def of_linear_stress(working: Working, name: str, tag: str, parcel: Parcel, contact: float, share: float) -> float:
    """Under a shear wall, whose check takes such a stress, or under a wall that overhangs."""
    if 6000 * share * abs(parcel.M) > abs(parcel.N) * contact:
        raise Incomplete(
            f"{name} brings a load outside the middle third of the length that it stands on, "
            "which only a shear wall can take"
        )
    working.note(
        "A load $x$ off the centre of the length $l_c$ that it stands on is taken at the peak of a linear stress."
    )
    l_c, x = quantity("l_c", contact, MM), quantity("x", share * _offset(parcel), MM)
    return working.step(f"l_{tag}_lin", f"From {name}: length at that peak", "", MM, l_c**2 / (l_c + 6 * x)).base


def over_piers(
    working: Working, name: str, tag: str, parcel: Parcel, l_above: Quantity, b_min: float, spread: float
) -> float:
    """Piers take a patch by where it stands, however far it has widened in the walls between."""
    l, x = quantity("l_above", l_above.base, MM), quantity("x", _offset(parcel), MM)
    b = quantity("b_min", b_min, MM)
    linear = l**2 / (l + 6 * x) if 6 * x.base <= l.base else 0.75 * (l - 2 * x)
    length = b if parcel.unplaced else maximum(linear, b)
    if length.base > spread - 0.5:
        return spread
    working.note(
        "A patch $x$ off the centre of the wall above is taken at the peak of a linear stress with no tension, until "
        "all of it is on the least width $b_min$ that a pier carries. So is all of one whose position is not given."
    )
    return working.step(f"l_{tag}_pier", f"From {name}: length for the piers", "", MM, length).base


def on_a_span(working: Working, name: str, tag: str, l_ef: Quantity, e: float, spread: float) -> float:
    length = l_ef**2 / (l_ef + 2 * quantity("x", abs(e), MM))
    if length.base >= min(spread, l_ef.base - 0.5):
        return spread
    working.note("A line load whose centre is $x$ from mid-span is raised until its shear is the greater reaction.")
    return working.step(f"l_{tag}", f"From {name}: length at that intensity", "", MM, length).base


def _offset(parcel: Parcel) -> float:
    return abs(1000 * parcel.M / parcel.N) if parcel.N else 0
