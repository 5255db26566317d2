"""What the shear walls, and whatever watches the building for changes, take from its analysis."""

from dataclasses import astuple

from calcs.calculation import Calculation, attempt
from calcs.members.building.analysis import analysis_of
from calcs.takedown.carrier import Sway
from calcs.takedown.foundations import foundations
from calcs.takedown.network import TakeDown
from calcs.working import Incomplete, Status, Verdict
from calcs.working.plain_text import literal
from calcs.working.verdict import Stop

SHARE = "Share of the building's horizontal load"


def sway_of(ref: str, take_down: TakeDown, calculation: Calculation) -> list[Sway]:
    """A shear wall's forces from the building, worked on its sheet."""
    if not take_down.buildings:
        return []
    analysis = analysis_of(take_down)
    name = literal(analysis.building.ref)
    try:
        if ref not in analysis.placed():
            member = take_down.carriers[ref].member
            if not member.secondary and member.load_path != "second_check":
                _note_doubt(
                    calculation,
                    f'Place it on the plan of {name}, or choose "It does not brace the building" (secondary)',
                )
            return []
        shares, working = analysis.shares(ref)
    except Stop as stop:
        raise Incomplete(f"Building {name} gives it no forces. {stop}") from None
    section = calculation.section(SHARE)
    section.include(working)
    for note in analysis.assumptions():
        section.assume(note.text, note.clause)
    if doubt := analysis.doubt():
        _note_doubt(calculation, f'Its forces cannot be relied on until building {name} passes "{doubt}"')
    # An approver must meet these even if the building is not in the revision.
    calculation.parameters.used.update(analysis.doubtful_values())
    return [
        Sway(x.action, f"{x.title}, from {name}", shares[x.action].V, shares[x.action].M_top)
        for x in analysis.actions()
    ]


def _note_doubt(calculation: Calculation, reason: str) -> None:
    calculation.check("building", SHARE, "5.5.3", lambda _: Verdict(Status.INCOMPLETE, None, reason))


def fingerprint_of_building(take_down: TakeDown) -> object:
    """All that its sheet takes from the rest of the project."""
    analysis, found = analysis_of(take_down), list[object]()

    def gather() -> None:
        for level in range(len(analysis.structure.storeys)):
            for wall in analysis.walls(level):
                sizes = wall.EI.base, wall.built.t.base, wall.built.l.base, wall.built.h.base, wall.built.h_ef.base
                found.append([wall.ref, wall.built.construction, wall.built.masonry.material.as_data(), *sizes])
        found.extend([level.G, level.variable, level.centre, level.carried_area] for level in analysis.levels())
        found.extend(wall.G for storey in analysis.layout().storeys for wall in storey.walls)
        found.extend(list(map(astuple, analysis.shares(ref)[0].values())) for ref in analysis.placed())

    stopped = attempt(gather)
    table = foundations(take_down)
    footings = sorted(map(astuple, table.footings), key=lambda footing: footing[:2])
    floors = (floor for carrier in take_down.carriers.values() for floor in carrier.floors())
    found.append(sorted({tuple((kind.words, load.value) for kind, load in floor.loads) for floor in floors}))
    return analysis.structure.as_data(), footings, sorted(table.unknown), found, stopped and stopped.reason
