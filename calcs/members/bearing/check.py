"""A bearing's checks, in the order of its sheet."""

from functools import partial

from calcs.calculation import Calculation
from calcs.context import Context
from calcs.en1996.bearing import verify_eccentricity
from calcs.en1996.detailing import check_least_thickness, check_masonry_detailing
from calcs.en1996.vertical import verify_least_area
from calcs.members.bearing import local
from calcs.members.bearing.inputs import Bearing
from calcs.members.bearing.layout import Layout
from calcs.members.bearing.loading import Case, cases
from calcs.members.bearing.mid_height import MidHeight
from calcs.results import MemberResult


def check_bearing(bearing: Bearing, context: Context) -> MemberResult:
    calculation = Calculation(context)
    loading = cases(calculation, bearing)
    layout = Layout(calculation, bearing)
    _check_under_the_load(calculation, layout, loading)
    if layout.e.base:
        eccentricity = partial(verify_eccentricity, e=layout.e, t=layout.t)
        calculation.check("bearing_eccentricity", "Eccentricity of the load", "6.1.3(4)", eccentricity)
    calculation.check("least_bearing", "Least bearing", "8.1.6", partial(local.least_bearing, layout))
    wall = MidHeight(calculation, layout, loading)
    calculation.check("slenderness", "Slenderness", "5.5.1.4", wall.strut.verify_slenderness)
    calculation.check_each("vertical_mid", "The wall at mid-height", "6.1.3(5)", wall.stretches, wall.verify)
    calculation.check("least_area", "Least area", "8.1.3", partial(verify_least_area, A_net=layout.A))
    check_least_thickness(calculation, layout.t, in_cavity_wall=False)
    check_masonry_detailing(calculation, layout.masonry)
    return calculation.result(bearing.ref, bearing.type)


def _check_under_the_load(calculation: Calculation, layout: Layout, loading: list[Case]) -> None:
    direct = partial(local.under_the_bearing, layout)
    if padstone := layout.bearing.padstone:
        below = partial(local.under_the_block, layout, padstone)
        calculation.check_each("bearing", "Masonry under the padstone", "6.1.3", loading, below)
        length = partial(local.padstone_length, layout, padstone)
        calculation.check("padstone_length", "Length of the padstone", "6.1.3(6)", length)
        stress = partial(local.padstone_stress, layout, padstone)
        calculation.check_each("padstone_stress", "Stress on the padstone", "6.1.3(6)", loading, stress)
    elif beam := layout.bearing.spreader_beam:
        calculation.check_each("bearing", "Load on the spreader beam", "6.1.3(7)", loading, direct)
        below = partial(local.under_the_block, layout, beam)
        calculation.check_each("under_spreader", "Masonry under the spreader beam", "6.1.3", loading, below)
    else:
        calculation.check_each("bearing", "Masonry under the bearing", "6.1.3", loading, direct)
