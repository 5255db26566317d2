"""What the services share."""

from collections.abc import Iterable
from typing import Any
from uuid import UUID

from calcs.inputs.faults import Fault, Refused, fault
from ec6web.accounts.mail import notify
from ec6web.accounts.models import User
from ec6web.accounts.roles import Ability, require
from ec6web.audit.services import record
from ec6web.projects.access import lock_project
from ec6web.review.access import find_revision, find_revision_member
from ec6web.review.models import Revision, RevisionMember
from ec6web.review.tokens import member_token, require_seen, revision_token
from reports.pdf.characters import text_faults

LONGEST = {"description": 200, "introduction": 20_000, "justification": 4000, "note": 4000, "text": 4000}


def take_revision(actor: User, pk: UUID, token: str, ability: Ability) -> Revision:
    """Under its project's lock, in review, and as the actor saw it."""
    _lock(actor, find_revision(actor, pk), ability)
    revision = find_revision(actor, pk)
    require_seen(token, revision_token(revision))
    _require_open(revision)
    return revision


def take_member(actor: User, pk: UUID, token: str, ability: Ability) -> RevisionMember:
    _lock(actor, find_revision_member(actor, pk).revision, ability)
    member = find_revision_member(actor, pk)
    require_seen(token, member_token(member))
    _require_open(member.revision)
    return member


def refusal(message: str) -> Refused:
    return Refused([Fault((), message)])


def read_text(name: str, text: str, *, required: bool = True, printed: bool = False, owner: str = "") -> str:
    """What the pack prints must be printable now, since it cannot be mended once it is signed."""
    text = text.replace("\r\n", "\n").replace("\t", " ").strip()
    try:
        if required and not text:
            raise refusal("is required.")
        if len(text) > LONGEST[name]:
            raise refusal(f"must be at most {LONGEST[name]} characters, not {len(text)}.")
        if any((mark < " " and mark != "\n") or "\ud800" <= mark <= "\udfff" for mark in text):
            raise refusal("must not hold control characters.")
        if printed and (faults := text_faults(text.replace("\n", " "), (), "")):
            raise Refused(faults)
    except Refused as refused:
        raise Refused(fault(name, found.message).under(owner=owner) for found in refused.faults) from None
    return text


def log(actor: User, action: str, revision: Revision, subject: RevisionMember | None = None, **details: Any) -> None:
    details["label"] = revision.label
    record(actor, action, firm_id=actor.firm_id, project=revision.project, subject=subject or revision, **details)


def tell(actor: User, people: Iterable[User], revision: Revision, news: str, body: str, path: str = "") -> None:
    if others := [person for person in dict.fromkeys(people) if person != actor and person.is_active]:
        notify(others, f"{revision.project.title}, {revision.label}: {news}", body, path or revision.get_absolute_url())


def _lock(actor: User, revision: Revision, ability: Ability) -> None:
    lock_project(actor, revision.project_id)
    require(actor, ability)


def _require_open(revision: Revision) -> None:
    if not revision.is_open:
        raise refusal(f"Revision {revision.label} is {revision.state}, so it is no longer in review.")
