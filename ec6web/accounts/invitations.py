"""The only way into a firm, after its first account."""

from collections.abc import Collection
from datetime import timedelta
from uuid import UUID

from django.db import transaction
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils import timezone

from calcs.inputs.faults import Refused, fault
from ec6web.accounts.access import lock_firm
from ec6web.accounts.attempts import SIGN_IN, forget_attempts
from ec6web.accounts.links import DeadLink, hashed, new_token
from ec6web.accounts.models import Invitation, User
from ec6web.accounts.roles import Ability, require
from ec6web.accounts.services import create_account, require_own_name
from ec6web.accounts.team import judged_roles
from ec6web.audit.services import record

LIFE_DAYS = 7


@transaction.atomic
def invite(actor: User, email: str, roles: Collection[str]) -> str:
    """Gives the link's path, which cannot be had again. It replaces any earlier link to that address."""
    firm = lock_firm(actor.firm_id)
    require(actor, Ability.ADMINISTER)
    email, roles, token = email.lower(), judged_roles(roles), new_token()
    if _is_taken(email, firm.pk):
        raise Refused([fault("email", "That address already has an account.")])
    firm.invitations.filter(email=email).delete()
    expires_at = timezone.now() + timedelta(days=LIFE_DAYS)
    firm.invitations.create(email=email, roles=roles, issued_by=actor, token_hash=hashed(token), expires_at=expires_at)
    record(actor, "invitation.made", firm_id=firm.pk, subject=email, roles=roles)
    return reverse("invitation_accept", args=[token])


@transaction.atomic
def revoke_invitation(actor: User, pk: UUID) -> None:
    invitation = get_object_or_404(lock_firm(actor.firm_id).invitations, pk=pk)
    require(actor, Ability.ADMINISTER)
    record(actor, "invitation.revoked", firm_id=actor.firm_id, subject=invitation.email)
    invitation.delete()


def open_invitation(token: str) -> Invitation:
    invitation = Invitation.objects.filter(token_hash=hashed(token)).first()
    if invitation is None or invitation.has_expired or _is_taken(invitation.email, invitation.firm_id):
        raise DeadLink
    return invitation


@transaction.atomic
def accept_invitation(token: str, *, name: str, password: str) -> User:
    firm = lock_firm(open_invitation(token).firm_id)
    # Read again: it may have been used while this waited for the lock.
    invitation = open_invitation(token)
    require_own_name(firm, name, invitation.email)
    # Someone who returns is the same person, so that their earlier work is still their own.
    if person := firm.people.filter(email=invitation.email).first():
        person.name, person.roles, person.is_active = name, invitation.roles, True
        person.set_password(password)
        person.save()
    else:
        person = create_account(firm, name=name, email=invitation.email, password=password, roles=invitation.roles)
    invitation.delete()
    forget_attempts(SIGN_IN, person.email)
    record(person, "person.joined", firm_id=firm.pk, subject=person, email=person.email, roles=person.roles)
    return person


def _is_taken(email: str, firm_id: int) -> bool:
    return User.objects.filter(email=email).exclude(firm=firm_id, is_active=False).exists()
