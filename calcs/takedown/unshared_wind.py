"""A shear wall in a project that has wind, but no building to share it out."""

from calcs.calculation import Calculation
from calcs.takedown.nodes import Node
from calcs.working import Status, Verdict, Working

UNSHARED = (
    "The project has wind, but no building shares it out. Add a building and place this wall on its plan, "
    'enter the wind in the wall\'s plane as a load, or choose "It does not brace the building" (secondary)'
)


def check_unshared_wind(calculation: Calculation, working: Working, node: Node) -> None:
    """Earth or another horizontal load says nothing of the wind, so only a wind load counts."""
    member = node.carrier.member
    if calculation.context.structure.wind is None or member.secondary or member.load_path == "second_check":
        return
    if any(entry.kind.action == "wind" and entry.H.base for entry in node.entries):
        working.assume(
            "No building shares out the project's wind. The wind loads entered on this wall and on those above it "
            "are its whole share.",
            "5.5.3",
        )
    else:
        calculation.check(
            "building", "Share of the project's wind", "5.5.3", lambda _: Verdict(Status.INCOMPLETE, None, UNSHARED)
        )
