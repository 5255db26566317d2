"""Reinforced beams in bending."""

from tests.calcs.members.reinforced_beams import bars, beam, brick, case
from tests.support import project
from tests.validation.example import COMPUTED, Example

EXAMPLES = [
    Example(
        "Reinforced beam with its lever arm at 0.95 d",
        COMPUTED,
        project(beam(450, bars=bars(1, 10)), brick()),
        {"bending.M_Rd": 14.598},
    ),
    Example(
        "Reinforced beam in which the steel governs",
        COMPUTED,
        project(beam(support="continuous", design_loads=case(-25)), brick()),
        {"bending.M_Rd": 33.876, "bending.utilisation": 0.73799},
    ),
    Example(
        "Reinforced beam with far too much steel",
        COMPUTED,
        project(beam(250, bars=bars(4, 25), design_loads=case(15)), brick()),
        {"bending.M_Rd": 22.132},
    ),
    Example(
        "Reinforced beam at the limit for Group 2 units",
        COMPUTED,
        project(beam(300, bars=bars(2, 16), design_loads=case(15)), brick(group=2)),
        {"bending.M_Rd": 23.903},
    ),
]
