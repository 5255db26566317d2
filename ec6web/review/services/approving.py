from collections.abc import Sequence
from uuid import UUID

from django.db import transaction
from django.utils import timezone
from django.views.decorators.debug import sensitive_variables

from calcs.inputs.faults import Fault, Refused
from ec6web.accounts.models import User
from ec6web.accounts.passwords import confirm_password
from ec6web.accounts.roles import Ability, require
from ec6web.annexes.access import lock_annexes
from ec6web.packs.services import issue
from ec6web.review.access import find_revision, members_of
from ec6web.review.lineage import lineage_of
from ec6web.review.models import Revision, RevisionMember
from ec6web.review.rules import OWN_WORK, confirmations_relied_on, is_barred, obstacles_to
from ec6web.review.services.acting import log, refusal, take_revision, tell

_APPROVAL = ("state", "approved_by", "approver_name", "approved_at", "self_checked", "confirmations")


@sensitive_variables("password")
def approve_revision(actor: User, pk: UUID, token: str, password: str) -> Revision:
    """Signs it, supersedes what it replaces, and orders its pack."""
    find_revision(actor, pk)
    require(actor, Ability.APPROVE)
    # Before the transaction, so that a wrong guess is still counted.
    confirm_password(actor, password)
    with transaction.atomic():
        # No confirmation can be withdrawn, nor the firm's mode changed, between the checks and the signature.
        lock_annexes(actor)
        revision = take_revision(actor, pk, token, Ability.APPROVE)
        members = list(members_of(revision))
        if is_barred(actor, members, revision.project.firm.sole_practitioner):
            raise refusal(f"This is your own work: {OWN_WORK}. Someone else must approve it.")
        if obstacles := obstacles_to(revision):
            raise Refused(Fault((), obstacle.message) for obstacle in obstacles)
        if not revision.is_intact():
            raise refusal("The stored content does not match its hash. Withdraw the revision and submit it again.")
        revision.state, revision.approved_at = Revision.State.APPROVED, timezone.now()
        revision.approved_by, revision.approver_name = actor, actor.name
        revision.self_checked = any(member.self_checked or member.is_work_of(actor.pk) for member in members)
        revision.confirmations = confirmations_relied_on(revision, members)
        revision.save(update_fields=_APPROVAL)
        log(
            actor, "revision.approved", revision, content_hash=revision.content_hash, self_checked=revision.self_checked
        )
        _supersede(actor, revision, members)
        issue(actor, revision)
        checkers = User.objects.filter(pk__in={member.accepted_by_id for member in members})
        tell(actor, [revision.submitted_by, *checkers], revision, "approved", f"{actor.name} approved it.")
    return revision


def _supersede(actor: User, revision: Revision, members: Sequence[RevisionMember]) -> None:
    lineage = lineage_of(revision.project_id, before=revision.number)
    versions = {old for member in members for old in lineage.versions(member.source_id, member.ref)}
    replaced = [old for old in versions if old.revision.was_approved and old.superseded_by_id is None]
    RevisionMember.objects.filter(pk__in=[old.pk for old in replaced]).update(superseded_by=revision)
    for earlier in sorted({old.revision for old in replaced}, key=lambda earlier: earlier.number):
        if wholly := not earlier.members.filter(superseded_by=None).exists():
            earlier.state = Revision.State.SUPERSEDED
            earlier.save(update_fields=["state"])
        log(actor, "revision.superseded", earlier, by=revision.label, wholly=wholly)
