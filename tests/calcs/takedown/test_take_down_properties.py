"""What holds for any network of linked members."""

import copy

from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from calcs.project import read_project
from calcs.takedown.loading import fingerprint
from calcs.takedown.network import take_down_of
from tests.calcs.takedown.linked import footings, results
from tests.calcs.takedown.networks import FIELDS, load_in, networks
from tests.support import assert_working_adds_up

LIMITS = (
    "which only a",
    "needs its position_mm",
    "off its centre",
    "is not even along",
    "past the end",
    "a pier may stand past",
    "outside the middle third",
    "may lie on the overhang",
)


def whole(data):
    """A load that is off centre stops a member that cannot take it, and the table then says that it is not whole."""
    found = footings(data)
    assert all(any(limit in reason for limit in LIMITS) for reason in found.unknown)
    assume(not found.unknown)
    return found


@settings(max_examples=50)
@given(networks())
def test_load_in_equals_load_out_by_action(data):
    assert whole(data).totals == approx(load_in(data["members"]))


def passed_down(data):
    take_down, found = take_down_of(read_project(data).context), {}
    for ref in take_down.carriers:
        for end, parcels in take_down.node(ref).passed.items():
            for parcel in parcels:
                key = ref, end, parcel.kind.words
                found[key] = found.get(key, 0) + parcel.N
    return found


@settings(max_examples=20)
@given(networks(), st.integers(0, 2), st.sampled_from(["permanent", "snow"]))
def test_more_load_above_never_makes_less_below(data, index, action):
    more = copy.deepcopy(data)
    member = more["members"][index]
    member["loads"].append({"action": action, FIELDS.get(member["type"], "vertical_kn"): 7})
    assert whole(more).totals[action] > whole(data).totals.get(action, 0)
    after = passed_down(more)
    assert all(after[key] >= size - 1e-9 for key, size in passed_down(data).items())


@settings(max_examples=20)
@given(networks(), st.randoms())
def test_the_order_of_the_file_changes_no_members_loads(data, random):
    def given_to_each(members):
        project = read_project(data | {"members": members})
        return {member.ref: fingerprint(member, project.context) for member in project.members}

    assert given_to_each(random.sample(data["members"], len(data["members"]))) == given_to_each(data["members"])


@settings(max_examples=6)
@given(networks(most=4, mark="$M_"))
def test_any_linked_project_gives_verdicts_whose_working_adds_up(data):
    found = results(data)
    assert list(found) == [member["ref"] for member in data["members"]]
    for result in found.values():
        assert result.checks
        assert_working_adds_up(result)
