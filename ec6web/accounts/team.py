"""Changing people's roles, and removing them."""

from collections.abc import Collection

from allauth.mfa.models import Authenticator
from django.db import transaction

from calcs.inputs.faults import Fault, Refused, fault
from ec6web.accounts.access import find_person, lock_firm
from ec6web.accounts.models import Invitation, PasswordReset, User
from ec6web.accounts.roles import Ability, Role, in_order, require
from ec6web.api.tokens import revoke_all_tokens
from ec6web.audit.services import record


@transaction.atomic
def set_roles(actor: User, pk: int, roles: Collection[str], seen: Collection[str]) -> User:
    """`seen` is what the person held when the admin looked."""
    person, roles = _take(actor, pk), judged_roles(roles)
    if set(seen) != set(person.roles):
        now = f"Someone has just made {person} {', '.join(person.roles)}. Save again to replace that."
        raise Refused([Fault((), now)])
    if roles != person.roles:
        if Role.ADMIN not in roles:
            _step_down(person)
        record(actor, "roles.changed", firm_id=actor.firm_id, subject=person, before=person.roles, after=roles)
        person.roles = roles
        person.save(update_fields=["roles"])
    return person


@transaction.atomic
def remove_person(actor: User, pk: int) -> None:
    person = _take(actor, pk)
    _step_down(person)
    person.is_active, person.roles = False, []
    # Sessions are tied to the password, so they stay dead even if the person is invited back.
    person.set_unusable_password()
    person.save(update_fields=["is_active", "roles", "password"])
    Authenticator.objects.filter(user=person).delete()
    revoke_all_tokens(person)
    record(actor, "person.removed", firm_id=actor.firm_id, subject=person)


def judged_roles(roles: Collection[str]) -> list[str]:
    if not roles or not set(roles) <= set(Role.values):
        raise Refused([fault("roles", f"Choose one or more of {', '.join(Role.values)}.")])
    return in_order(roles)


def _take(actor: User, pk: int) -> User:
    lock_firm(actor.firm_id)
    person = find_person(actor, pk)
    require(actor, Ability.ADMINISTER)
    return person


def _step_down(person: User) -> None:
    """Leaves the firm an admin, and ends the links by which this one could come back."""
    others = User.objects.filter(firm=person.firm_id).exclude(pk=person.pk)
    if Role.ADMIN in person.roles and not any(other.may(Ability.ADMINISTER) for other in others):
        raise Refused([Fault((), f"{person} is the firm's only admin. Make someone else an admin first.")])
    Invitation.objects.filter(issued_by=person).delete()
    PasswordReset.objects.filter(issued_by=person).delete()
