"""The project's wind and the outline that it blows on, or what the engineer must enter to have them."""

from calcs.actions.wind import Envelope
from calcs.inputs.structure import Plan, Structure
from calcs.inputs.wind import Wind
from calcs.working import Incomplete, quantity
from calcs.working.units import MM

WHERE = 'under "Storeys and loads" (structure)'


def wind_of(structure: Structure) -> Wind:
    if structure.wind is None:
        raise Incomplete(f"Enter the site's wind {WHERE}")
    return structure.wind


def plan_of(structure: Structure) -> Plan:
    if structure.plan is None or not structure.storeys:
        raise Incomplete(f"Enter the plan and the storeys {WHERE}")
    return structure.plan


def envelope_of(structure: Structure) -> Envelope:
    plan = plan_of(structure)
    height = sum(storey.height_mm for storey in structure.storeys) + plan.roof_height_mm
    return Envelope(plan.given("length_mm"), plan.given("width_mm"), quantity("h_b", height, MM))
