"""A building's checks, in the order of its sheet."""

from functools import partial

from calcs.actions import wind
from calcs.actions.envelope import envelope_of
from calcs.actions.expressions import greatest_factors
from calcs.analysis.sharing import AXES, Axis
from calcs.calculation import Calculation, attempt
from calcs.context import Context
from calcs.inputs.wind import PanelWind
from calcs.members.building import drift
from calcs.members.building.analysis import Analysis
from calcs.members.building.inputs import Building
from calcs.members.building.ties import check_ties
from calcs.results import MemberResult
from calcs.takedown import foundations
from calcs.takedown.inputs import LINK_IT
from calcs.takedown.network import take_down_of
from calcs.working import Expr, Incomplete, Status, Verdict, Working, maximum, number, quantity
from calcs.working.plain_text import as_typed, literal
from calcs.working.units import KN_M2, M2

FORCES = "Forces in the shear walls"


def check_building(building: Building, context: Context) -> MemberResult:
    calculation, plain = Calculation(context), building.model_copy(update={"ref": as_typed(building.ref)})
    take_down = take_down_of(context, plain)
    analysis = Analysis(take_down.network.members[plain.ref], take_down, calculation)  # type: ignore[arg-type]
    calculation.check("load_path", "Load path to the foundations", "5.1(2)", partial(_load_path, analysis))
    calculation.check("bracing", "Bracing both ways, and in torsion", "5.5.3", partial(_bracing, analysis))
    if calculation.checks[-1].status is Status.PASS:
        _check_stability(analysis)
    if building.earthquake is None:
        calculation.skip("Earthquake", "EN 1998-1", "its inputs, where the site is seismic")
    attempt(lambda: foundations.tabulate(calculation.section("Load take-down"), foundations.foundations(take_down)))
    return calculation.result(building.ref, building.type)


def _check_stability(analysis: Analysis) -> None:
    calculation, building = analysis.calculation, analysis.building
    for axis in AXES:
        calculation.check(f"sway_{axis}", f"Sway along {axis}", "5.4", partial(analysis.verify_sway, axis))
    calculation.check("shares", "Each wall's share is found", "5.5.3", partial(_shares, analysis))
    if calculation.checks[-1].status is not Status.PASS:
        return
    for axis in AXES:
        title = f"Drift along {axis}, under wind"
        calculation.check(f"drift_{axis}", title, "7.1", partial(drift.verify_wind_drift, analysis, axis))
    _check_seismic_drift(analysis)
    analysis.check_method(calculation)
    check_ties(
        calculation,
        analysis.layout(),
        ring_tie=building.ring_tie,
        straps=building.straps,
        robustness=building.robustness,
        rigid_floors=analysis.is_rigid,
        floor_load=partial(_floor_load, analysis),
        wind_on_walls=partial(_wind_on_walls, analysis),
    )


def _load_path(analysis: Analysis, working: Working) -> Verdict:
    analysis.stacks()
    found = foundations.foundations(analysis.take_down)
    if found.unknown:
        raise Incomplete(found.unknown[0])
    if astray := list(dict.fromkeys(literal(footing.ref) for footing in found.astray)):
        raise Incomplete(
            f"No member takes all the load of {', '.join(astray[:10])}{' and others' * (len(astray) > 10)}. " + LINK_IT
        )
    return Verdict(Status.PASS, None, "Every member's load reaches a foundation, or is said to go to other structure")


def _bracing(analysis: Analysis, working: Working) -> Verdict:
    analysis.storeys()
    working.assume("The floors, and their joints with the walls, carry these forces in their own plane.", "8.5.1.1(2)")
    return Verdict(Status.PASS, None, "In every storey the shear walls resist force along x and y, and torsion")


def _shares(analysis: Analysis, working: Working) -> Verdict:
    actions, rows = analysis.actions(), list[list[str | float]]()
    for ref in analysis.placed():
        shares = analysis.shares(ref)[0]
        rows.append([literal(ref), *(size for x in actions for size in (shares[x.action].V, shares[x.action].M_base))])
    headings = [heading for x in actions for heading in (f"$V_{x.letter}$ (kN)", f"$M_{x.letter}$ (kNm)")]
    title = "Shear, and moment at the base of the storey, under " + ", ".join(
        f"{x.title.lower()} (${x.letter}$)" for x in actions
    )
    analysis.calculation.section(FORCES).table(title, "5.5.3", ["Wall", *headings], rows)
    return Verdict(Status.PASS, None, "Each wall is checked for its share on its own sheet, and must pass there too")


def _check_seismic_drift(analysis: Analysis) -> None:
    calculation, building = analysis.calculation, analysis.building
    if (quake := analysis.earthquake()) is None:
        return

    calculation.skip("Second order effects in an earthquake", "EN 1998-1 4.4.2.2", "the engineer's own check")

    def verify(axis: Axis, working: Working) -> Verdict:
        found = drift.seismic_drift(analysis, axis, working, quake)
        return working.verify("EN 1998-1 4.4.3.2", found, building.given("seismic_drift_percent"))

    for axis in AXES:
        title = f"Drift along {axis}, in an earthquake"
        if building.seismic_drift_percent:
            calculation.check(f"seismic_drift_{axis}", title, "EN 1998-1 4.4.3.2", partial(verify, axis))
        else:
            drift.seismic_drift(analysis, axis, calculation.section(title), quake)
    if not building.seismic_drift_percent:
        calculation.skip("Limit to the drift in an earthquake", "EN 1998-1 4.4.3.2", "seismic_drift_percent")


def _floor_load(analysis: Analysis, working: Working) -> Expr:
    parameters, loads = analysis.calculation.parameters, list[Expr]()
    for carrier in analysis.take_down.carriers.values():
        for floor in carrier.floors():
            (_, permanent), *variable = floor.loads
            load: Expr = quantity("g_k", permanent.value, KN_M2)
            for kind, size in variable:
                psi = parameters.given(action=kind.category or kind.action).quantity("psi_1")
                load += psi * quantity("q_k" if kind.category else "s", size.value, KN_M2)
            loads.append(load)
    if not loads:
        raise Incomplete("No member carries a floor, so the load that the internal ties must hold is not known")
    return working.step(
        "g_acc", "The heaviest floor, in an accident", "EN 1990 6.4.3.3", KN_M2, max(loads, key=lambda x: x.base)
    )


def _wind_on_walls(analysis: Analysis, working: Working) -> Expr | None:
    site, parameters = analysis.structure.wind, analysis.calculation.parameters
    if site is None:
        return None

    def greatest(working: Working, axis: Axis) -> Expr:
        envelope, least_area = envelope_of(analysis.structure), number(1, M2)
        pressure, suction = wind.panel_pressures(working, parameters, site, envelope, PanelWind(along=axis), least_area)
        return maximum(-suction, pressure)

    worse = max(AXES, key=lambda axis: greatest(Working(), axis).base)
    design = greatest_factors(parameters)[2] * greatest(working, worse)
    return working.step("W_Ed", "Greatest design wind on a wall", "EN 1990 6.4.3.2", KN_M2, design)
