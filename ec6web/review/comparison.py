"""What changed in a member between two revisions."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calcs.working.figures import figure
from ec6web.projects.differences import Difference, Values, differences, written
from ec6web.review.inputs import national_label
from ec6web.review.models import Revision, RevisionMember


@dataclass(frozen=True)
class CheckPair:
    title: str
    before: dict[str, Any] | None
    after: dict[str, Any] | None

    @property
    def sides(self) -> tuple[dict[str, Any] | None, ...]:
        return self.before, self.after


@dataclass(frozen=True)
class Comparison:
    before: RevisionMember
    is_same: bool
    inputs: list[Difference]
    national_values: list[Difference]
    checks: list[CheckPair]
    steps: list[Difference]


def last_seen(earlier: Sequence[RevisionMember]) -> RevisionMember | None:
    """A withdrawn revision may never have been opened, so it must not hide a change."""
    seen = [member for member in earlier if member.revision.state != Revision.State.WITHDRAWN]
    return next(reversed(seen), None)


def compare(before: RevisionMember, after: RevisionMember) -> Comparison:
    old, new = ({check["id"]: check for check in x.frozen["result"]["checks"]} for x in (before, after))
    return Comparison(
        before,
        is_same=before.hash == after.hash,
        inputs=differences(_inputs(before), _inputs(after)),
        national_values=differences(_national_values(before), _national_values(after)),
        checks=[CheckPair((old | new)[key]["title"], old.get(key), new.get(key)) for key in new | old],
        steps=differences(_steps(before), _steps(after)),
    )


def _inputs(member: RevisionMember) -> Values:
    return {place: (label, "", value) for place, label, value in member.listed_inputs}


def _national_values(member: RevisionMember) -> Values:
    used = member.frozen["result"]["national_values"]
    return {x["name"]: (national_label(x["name"]), "", written(x["value"], x["unit"])) for x in used}


def _steps(member: RevisionMember) -> Values:
    """As rounded on the sheet."""
    result, values, seen = member.frozen["result"], {}, Counter[tuple[str, str]]()
    for part in (result, *result["checks"]):
        for step in part["steps"]:
            key = (part.get("id", ""), step["symbol"])
            seen[key] += 1
            label = f"{part['title']}: {step['description']}" if "title" in part else step["description"]
            values[*key, seen[key]] = (label, step["symbol"], f"{figure(step['value'])} {step['unit']}".strip())
    return values
