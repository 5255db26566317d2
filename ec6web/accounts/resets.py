"""Links that replace a lost password. None of them gets past two-factor."""

from datetime import timedelta

from django.db import transaction
from django.urls import reverse
from django.utils import timezone

from ec6web.accounts.access import find_person, lock_firm
from ec6web.accounts.attempts import CONFIRM, RESET, SIGN_IN, forget_attempts, take_attempt
from ec6web.accounts.links import DeadLink, hashed, new_token
from ec6web.accounts.mail import mail_is_set_up, notify
from ec6web.accounts.models import PasswordReset, User
from ec6web.accounts.roles import Ability, require
from ec6web.api.tokens import revoke_all_tokens
from ec6web.audit.services import record

LIFE_HOURS = 2


def ask_for_reset(email: str) -> None:
    """For anyone, so it does not say whether the address has an account."""
    allowed = mail_is_set_up() and take_attempt(RESET, email)
    if allowed and (person := User.objects.filter(email=email.lower(), is_active=True).first()):
        _mail(person, _new_link(person, None))


@transaction.atomic
def reset_by_admin(actor: User, pk: int) -> str | None:
    """Gives the link's path only where there is no mail, since its holder can sign as that person."""
    lock_firm(actor.firm_id)
    person = find_person(actor, pk)
    require(actor, Ability.ADMINISTER)
    path = _new_link(person, actor)
    record(actor, "reset.mailed" if mail_is_set_up() else "reset.shown", firm_id=actor.firm_id, subject=person)
    _mail(person, path)
    return None if mail_is_set_up() else path


@transaction.atomic
def reset_at_console(person: User) -> str:
    record(None, "reset.shown", firm_id=person.firm_id, subject=person)
    return _new_link(person, None)


def open_reset(token: str) -> PasswordReset:
    reset = PasswordReset.objects.filter(token_hash=hashed(token), user__is_active=True).first()
    if reset is None or reset.has_expired or reset.replaces != hashed(reset.user.password):
        raise DeadLink
    return reset


@transaction.atomic
def reset_password(token: str, password: str) -> User:
    """Signs the person out everywhere, and ends their API tokens."""
    lock_firm(open_reset(token).user.firm_id)
    # Read again: it may have been used while this waited for the lock.
    reset = open_reset(token)
    person = reset.user
    person.set_password(password)
    person.save(update_fields=["password"])
    revoke_all_tokens(person)
    for purpose in (SIGN_IN, CONFIRM):
        forget_attempts(purpose, person.email)
    issuer = reset.issued_by.name if reset.issued_by else None
    PasswordReset.objects.filter(user=person).delete()
    record(person, "password.reset", firm_id=person.firm_id, subject=person, link_made_by=issuer)
    return person


def _new_link(person: User, issuer: User | None) -> str:
    token, now = new_token(), timezone.now()
    PasswordReset.objects.create(
        user=person,
        issued_by=issuer,
        token_hash=hashed(token),
        replaces=hashed(person.password),
        expires_at=now + timedelta(hours=LIFE_HOURS),
    )
    return reverse("password_reset", args=[token])


def _mail(person: User, path: str) -> None:
    body = f"Choose a new password at this link within {LIFE_HOURS} hours. To keep the one you have, do nothing."
    notify([person], "Your ec6web password", body, path)
