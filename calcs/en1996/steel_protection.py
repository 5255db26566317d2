"""Cover to reinforcing steel, and its protection against corrosion (4.3.3, 8.2.2)."""

from calcs.annexes.parameters import Parameters, state
from calcs.en1996.masonry import Masonry
from calcs.en1996.rules import Rules
from calcs.inputs.reinforcement import STEELS, Embedment, Protection
from calcs.working import Incomplete, Quantity, Verdict, Working, maximum, number
from calcs.working.units import MM

RENDERED_COVER = number(30, MM)


def verify_protection(
    masonry: Masonry, phi: Quantity, embedment: Embedment | None, protection: Protection, working: Working
) -> Verdict:
    if embedment is None:
        raise Incomplete('Enter "Embedment" (embedment): the protection needed depends on it')
    rules, c = Rules(working, "4.3.3(3)"), protection.given("cover_mm")
    rules.hold("Cover for bond", c >= maximum(phi, number(20, MM)), "8.2.2(2)")
    parameters = masonry.parameters.given(
        exposure_class=protection.exposure_class,
        embedded_in=embedment.kind,
        concrete_mix=protection.concrete_mix,
        rendered=protection.rendered and masonry.material.mortar != "lightweight" and bool(c >= RENDERED_COVER),
    )
    if embedment.kind == "mortar":
        if protection.rendered:
            working.note("Render counts with 30 mm of cover, in general purpose or thin layer mortar.", "4.3.3(3)")
        rules.fact(*_kind_of_steel(parameters, protection))
    else:
        _hold_in_concrete(rules, parameters, protection)
    if protection.steel == "galvanised":
        working.assume("The bars are galvanised after bending, and their cut ends are protected.", "4.3.3(5)")
    if protection.exposure_class == "MX5":
        working.assume("The steel has been chosen for the chemicals that are present.", "4.3.3(3)")
    return rules.verdict()


def _kind_of_steel(parameters: Parameters, protection: Protection) -> tuple[str, bool]:
    least, order = str(parameters.get("least_durable_steel").value), list(STEELS)
    rule = f"Steel for {protection.exposure_class} ({STEELS[least]}, or better)"
    # For salt water the table names AISI 316 and rendered galvanised steel, but not AISI 304.
    if protection.exposure_class == "MX4" and protection.steel == "stainless_304" and least == "galvanised":
        return f"Steel for MX4 ({STEELS[least]}, or AISI 316)", False
    return rule, order.index(protection.steel) >= order.index(least)


def _hold_in_concrete(rules: Rules, parameters: Parameters, protection: Protection) -> None:
    """Unprotected steel always needs the full cover. Other steel needs it unless it is durable enough alone."""
    if protection.steel != "carbon":
        rule, is_durable = _kind_of_steel(parameters, protection)
        if is_durable:
            rules.fact(rule, True)
            return
    if protection.concrete_mix is None:
        raise protection.missing("concrete_mix", "this steel relies on its cover")
    c_nom = parameters.get("concrete_cover")
    if c_nom.value == "mix_not_allowed":
        rules.fact(f"A concrete mix that suits {protection.exposure_class}", False)
    else:
        rules.hold("Cover for durability", protection.given("cover_mm") >= state(rules.working, c_nom), c_nom.clause)
