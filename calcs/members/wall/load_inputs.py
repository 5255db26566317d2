"""The loads that an engineer enters for a wall."""

from calcs.actions.loads import DesignCase, Load
from calcs.inputs.fields import measure, offset
from calcs.working.units import KN_M, KNM_M

MOMENT = "Signed; positive as from a load towards the inner face."


class WallLoad(Load):
    vertical_kn_m: float = measure(
        "Load at the top", KN_M, -2000, 20000, default=0, symbol="N", help="Downwards; uplift is negative."
    )
    eccentricity_mm: float = offset(
        "Eccentricity", 2000, symbol="e", help="From the centre of the leaf; positive towards the inner face."
    )


class WallCase(DesignCase):
    n_top_kn_m: float = measure("Load at the top", KN_M, -2000, 30000, symbol="N_top", help="Downwards.")
    n_mid_kn_m: float = measure("Load at mid-height", KN_M, -2000, 30000, symbol="N_mid", help="With the self-weight.")
    n_bottom_kn_m: float = measure(
        "Load at the bottom", KN_M, -2000, 30000, symbol="N_bottom", help="With the self-weight."
    )
    m_top_knm_m: float = measure("Moment at the top", KNM_M, -5000, 5000, default=0, symbol="M_top", help=MOMENT)
    m_mid_knm_m: float | None = measure(
        "Moment at mid-height",
        KNM_M,
        -5000,
        5000,
        default=None,
        symbol="M_mid",
        help="If empty, the mean of the two ends.",
    )
    m_bottom_knm_m: float = measure(
        "Moment at the bottom", KNM_M, -5000, 5000, default=0, symbol="M_bottom", help=MOMENT
    )
