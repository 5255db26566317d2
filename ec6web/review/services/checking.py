from uuid import UUID

from django.db import transaction
from django.utils import timezone

from ec6web.accounts.models import User
from ec6web.accounts.roles import Ability
from ec6web.review.access import members_of
from ec6web.review.models import Revision, RevisionMember
from ec6web.review.rules import OWN_WORK, acceptance_stands, is_barred
from ec6web.review.services.acting import log, read_text, refusal, take_member, take_revision, tell
from ec6web.review.waiting import task_of

_ACCEPTANCE = ("accepted_by", "checker_name", "accepted_at", "self_checked", "carried_from")


@transaction.atomic
def accept_member(actor: User, pk: UUID, token: str) -> RevisionMember:
    member = take_member(actor, pk, token, Ability.CHECK)
    sole_practitioner = member.revision.project.firm.sole_practitioner
    if is_barred(actor, [member], sole_practitioner):
        raise refusal(f"{member.ref} is your own work: {OWN_WORK}. Someone else must check it.")
    if acceptance_stands(member, sole_practitioner):
        raise refusal(f"{member.checker_name} has already accepted {member.ref}.")
    if member.needs_justification and not member.justification:
        raise refusal(f"{member.ref} does not pass, so it needs a written justification first.")
    _set_acceptance(member, actor)
    log(actor, "review.accepted", member.revision, member, hash=member.hash, self_checked=member.self_checked)
    call_approvers(actor, member.revision)
    return member


@transaction.atomic
def retract_acceptance(actor: User, pk: UUID, token: str) -> RevisionMember:
    member = take_member(actor, pk, token, Ability.CHECK)
    if not member.is_accepted:
        raise refusal(f"{member.ref} has not been accepted.")
    log(actor, "review.acceptance_retracted", member.revision, member, checker=member.checker_name)
    _set_acceptance(member, None)
    return member


@transaction.atomic
def justify_member(actor: User, pk: UUID, token: str, justification: str) -> RevisionMember:
    """The checker accepted the member with the words that it had, so new words void the acceptance."""
    member = take_member(actor, pk, token, Ability.DESIGN)
    if not member.needs_justification:
        raise refusal(f"{member.ref} passes, so it needs no justification.")
    if (text := read_text("justification", justification, printed=True)) == member.justification:
        return member
    member.justification, member.justified_by, member.justifier_name = text, actor, actor.name
    member.save(update_fields=["justification", "justified_by", "justifier_name"])
    log(actor, "review.justified", member.revision, member, justification=text, voided=member.is_accepted)
    _set_acceptance(member, None)
    call_reviewers(actor, member.revision, f"{actor.name} wrote a justification for {member.ref}.")
    return member


@transaction.atomic
def return_revision(actor: User, pk: UUID, token: str, note: str) -> Revision:
    revision = take_revision(actor, pk, token, Ability.CHECK)
    revision.close(Revision.State.RETURNED, actor, read_text("note", note))
    log(actor, "revision.returned", revision, note=revision.closing_note)
    tell(actor, [revision.submitted_by], revision, "returned", f"{actor.name} returned it:\n\n{revision.closing_note}")
    return revision


def call_reviewers(actor: User, revision: Revision, body: str) -> None:
    _call(actor, revision, "check", body)
    call_approvers(actor, revision)


def call_approvers(actor: User, revision: Revision) -> None:
    if not revision.members.filter(accepted_at=None).exists():
        _call(actor, revision, "approve", "Every member has been accepted, and no comment is open.")


def _call(actor: User, revision: Revision, verb: str, body: str) -> None:
    members, people = list(members_of(revision)), revision.project.firm.people.all()
    tell(actor, (x for x in people if task_of(x, revision, members, verb)), revision, f"for you to {verb}", body)


def _set_acceptance(member: RevisionMember, checker: User | None) -> None:
    member.accepted_by, member.carried_from = checker, None
    member.checker_name, member.accepted_at = (checker.name, timezone.now()) if checker else ("", None)
    member.self_checked = member.is_work_of(member.accepted_by_id)
    member.save(update_fields=_ACCEPTANCE)
