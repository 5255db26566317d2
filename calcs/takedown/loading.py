"""Gives a member the loads that come from the project: floors, members above, the building's sway, and the wind."""

import hashlib
import json
from dataclasses import asdict, dataclass, replace

from calcs.calculation import Calculation, attempt
from calcs.context import Context
from calcs.members import member_types
from calcs.members.member import Member
from calcs.results import CheckResult, MemberResult, Section
from calcs.takedown.carrier import Pad
from calcs.takedown.contact import check_contacts
from calcs.takedown.foundations import footings_of
from calcs.takedown.inputs import LINK_IT, TAKE_DOWN
from calcs.takedown.network import BUILDING, carrier_of, take_down_of
from calcs.takedown.nodes import Node, work_out
from calcs.takedown.parcels import Parcel
from calcs.takedown.seats import between_openings, line_loads_beside
from calcs.takedown.unshared_wind import check_unshared_wind
from calcs.users_text import quotable
from calcs.working import Incomplete, Status, Verdict
from calcs.working.lines import Table
from calcs.working.plain_text import as_typed

ASTRAY = f"No member takes all of its load. {LINK_IT}"


@dataclass
class Loading:
    member: Member
    """With every load in its own rows, ready for its type's check."""
    calculation: Calculation
    node: Node | None = None
    stopped: Verdict | None = None

    def completed(self, result: MemberResult | None) -> MemberResult:
        """Sets the take-down round the member's own result, of which there is none if the loads are not known."""
        own, member = self.calculation, self.member
        if result is None:
            assert self.stopped is not None
            checks = (CheckResult("take_down", TAKE_DOWN, "", self.stopped, ()),)
            result = MemberResult(as_typed(member.ref), member.type, (), checks, (), ())
        passing = self.node.passing.lines if self.node and not self.stopped else ()
        used = {value.key: value for value in (*result.national_values, *own.parameters.used.values())}
        return replace(
            result,
            sections=(*own.sections, *result.sections, *([Section("Loads passed down", passing)] if passing else [])),
            checks=(*result.checks, *own.checks),
            not_run=(*own.not_run, *result.not_run),
            national_values=tuple(used.values()),
            as_loaded=member.model_copy(update={"ref": as_typed(member.ref)}),
        )


def loading_of(member: Member, context: Context) -> Loading | None:
    """None for a member whose loads are all its own."""
    kind = member_types()[member.type]
    is_carrier = bool(getattr(member, "is_linked", False))
    is_exposed = kind.site_loads is not None and bool(getattr(member, "has_site_loads", False))
    if not (is_carrier or is_exposed):
        return None
    loading = Loading(quotable(member), Calculation(context))

    def load() -> None:
        if is_carrier:
            _carry(loading, member, context)
        if is_exposed and kind.site_loads:
            loading.member = kind.site_loads(loading.member, loading.calculation)

    loading.stopped = attempt(load)
    return loading


def _carry(loading: Loading, member: Member, context: Context) -> None:
    calculation = loading.calculation
    working = calculation.section(TAKE_DOWN)
    take_down = take_down_of(context, member) if getattr(member, "storey", None) else None
    if take_down:
        node = take_down.node(member.ref)
    else:
        carrier = carrier_of(member, context)
        assert carrier is not None
        work_out(node := Node(carrier), {})
    loading.node = node
    working.include(node.working)
    if node.unknown:
        raise Incomplete(node.unknown)
    is_reduced = context.structure.reduce_imposed and node.carrier.reduces_imposed
    pad = Pad(working, calculation.parameters, node.storeys() if is_reduced else {}, in_plane=node.carrier.braces)
    entries = node.brought
    if take_down:
        check_contacts(calculation, take_down, node)
        if any(footing.fate == "astray" for footing in footings_of(member.ref, take_down)):
            calculation.check("load_path", "Load path", "5.1(2)", lambda _: Verdict(Status.INCOMPLETE, None, ASTRAY))
        if node.carrier.braces and not take_down.buildings:
            check_unshared_wind(calculation, working, node)
        elif node.carrier.braces:
            # The building and its earthquake are slow to load, and most projects have none.
            from calcs.members.building.forces import sway_of

            pad = replace(pad, sway=sway_of(member.ref, take_down, calculation))
        if node.carrier.is_seat:
            entries = [*entries, *line_loads_beside(member.ref, take_down, working)]
            loading.member = loading.member.model_copy(update=between_openings(member.ref, take_down, working))
    loading.member = type(node.carrier)(loading.member, context).loaded(pad, entries)


def fingerprint(member: Member, context: Context) -> str:
    """Changes when what the project gives the member does. Empty if it gives nothing. Its type's check is not run."""
    given: object
    if member.type == BUILDING:
        from calcs.members.building.forces import fingerprint_of_building

        given = fingerprint_of_building(take_down_of(context, member))
    elif loading := loading_of(member, context):
        passed = [list(map(_of_parcel, parcels)) for parcels in loading.node.passed.values()] if loading.node else []
        own = loading.calculation
        given = (
            # Without defaults, so that a field which a later release adds does not change it.
            loading.member.model_dump(warnings=False, exclude_defaults=True),
            [
                {name: x for name, x in asdict(load.traits).items() if x}
                for load in getattr(loading.member, "loads", ())
            ],
            passed,
            [line.rows for section in own.sections for line in section.lines if isinstance(line, Table)],
            [item.title for item in own.not_run],
            [
                verdict.utilisation or verdict.reason
                for verdict in (loading.stopped, *(check.verdict for check in own.checks))
                if verdict
            ],
        )
    else:
        return ""
    return hashlib.sha256(json.dumps(_steady(given), sort_keys=True).encode()).hexdigest()[:32]


def _of_parcel(parcel: Parcel) -> object:
    return parcel.symbol, parcel.N, parcel.H, parcel.M, parcel.length


def _steady(data: object) -> object:
    """Without the last digits of a figure, which the order of a sum can change."""
    if isinstance(data, dict):
        return {str(key): _steady(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_steady(value) for value in data]
    return f"{data + 0.0:.9g}" if isinstance(data, int | float) and not isinstance(data, bool) else data
