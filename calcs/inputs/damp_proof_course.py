"""A damp-proof course, as a plane on which a wall can slide."""

from calcs.inputs.fields import measure
from calcs.inputs.model import Input
from calcs.working.units import MPA, NONE


class DampProofCourse(Input):
    friction_coefficient: float | None = measure(
        "Friction coefficient",
        NONE,
        0,
        1,
        default=None,
        symbol="mu_k_dpc",
        clause="3.6.2(2)",
        help="Characteristic, from the maker's tests to EN 1052-4. If empty, the annex's value, where it has one.",
    )
    fvk0_mpa: float | None = measure(
        "Initial shear strength",
        MPA,
        0,
        2,
        default=None,
        symbol="f_vk0_dpc",
        clause="3.6.2(2)",
        help="From the same tests; 0 for a loose sheet. If empty, the annex's value, where it has one.",
    )

    @property
    def whose(self) -> str:
        return " for the damp-proof course"
